import importlib
import pkgutil

import pygame

from game import ui
from game.resources import asset
from game.ui.key_list import KeysScene
from game.ui.toolkit.paused import PausedScene
from game.ui.toolkit.scene import Scene

NORMAL = "strip: {rhythm: normal_sinus}"


def steer(driver, place, goal_s, steps):
    """With the largest steps first, as a player would."""
    for size_s, keys, shift in steps:
        for _ in range(60):
            if abs(goal_s - place()) <= 0.51 * size_s:
                break
            driver.press(keys[goal_s > place()], shift=shift)


def test_points_are_marked_by_key_alone(game, level_of):
    driver = game(level_of(f"{NORMAL}, mark: [p_onset, t_offset], beats: 2"))
    scene = driver.app.scene
    task, sideways, upright = scene.task, ("left", "right"), ("up", "down")
    for target in task.question.targets:
        driver.press("m")
        steps = ((0.2, upright, False), (0.04, upright, True), (0.01, sideways, True))
        steer(driver, lambda: task.selected.at_s, target.at_s, steps)
        assert scene.view.shows(target.at_s, target.at_s)
    assert task.earned == 1


def test_putting_marks_down_without_steering_earns_nothing(game, level_of):
    driver = game(level_of(f"{NORMAL}, mark: [p_onset, p_offset, qrs_onset], beats: 3"))
    driver.press(*"m" * 9)
    assert driver.app.scene.task.earned == 0


def test_an_interval_is_measured_by_key_alone(game, level_of):
    driver = game(level_of(f"{NORMAL}, measure: [qt]"))
    scene, sideways = driver.app.scene, ("left", "right")
    for leg, end in enumerate(scene.task.active.ends):
        driver.press("down")
        steps = ((0.04, sideways, True), (0.004, sideways, False))
        steer(driver, lambda leg=leg: scene.calipers.legs_s[leg], end.at_s, steps)
    assert abs(scene.task.error_of(scene.task.active)) < 0.15


def test_a_live_round_is_played_by_key_alone(game, level_of):
    driver = game(level_of("strip: {rhythm: NSR, seconds: 4}, mark: [qrs_peak], live: true"))
    scene = driver.app.scene
    for target in scene.task.question.targets:
        driver.app.step(
            (target.at_s - scene.view.time_at(scene.view.rect.centerx)) / scene.task.speed
        )
        driver.press("m")
    assert scene.task.earned == 1


def test_a_question_mark_lists_the_keys_and_stops_the_clock(game, level_of):
    driver = game(level_of(f"{NORMAL}, mark: [p_onset], time_limit: 20"))
    driver.post(pygame.TEXTINPUT, text="?")
    assert isinstance(driver.app.scene, KeysScene)
    assert {("M", "Mark"), ("Enter", "Check"), ("+, −", "Zoom")} <= set(driver.app.scene.listed)
    driver.press("escape")
    assert isinstance(driver.app.scene, PausedScene)


def test_the_lists_of_keys_belong_to_screens_that_exist():
    for module in pkgutil.walk_packages(ui.__path__, "game.ui."):
        importlib.import_module(module.name)

    def names(kind):
        return {kind.__name__}.union(*map(names, kind.__subclasses__()))

    assert set(asset("texts/keys")["screens"]) <= names(Scene)
