import time

import pygame
import pytest

from game.content import load_level
from game.ecg.points import Point
from game.recordings import write
from game.synth import generate
from game.teach.editor.editing import Editor
from game.teach.editor.key_editing import key_marks
from game.ui.editor.scene import EditorScene
from game.ui.tasks.choosing import ChoosingScene
from game.ui.toolkit.message import MessageScene


@pytest.fixture
def editing(game, tmp_path):
    driver = game()
    scene = EditorScene(driver.app, Editor(tmp_path / "mine.yaml"))
    driver.app.push(scene)
    driver.app.step(0)
    return driver, scene, scene.editor


def button(scene, label):
    return next(b for b in scene.buttons if b.label == label)


def test_a_slider_tunes_the_preview_by_mouse_or_keyboard(editing):
    driver, scene, editor = editing
    track = button(scene, "Rate").rect
    driver.drag(track.center, track.midright)
    assert editor.round.strip.rate == (98, 98)
    assert scene.navigator.view.strip.conduction.set_rate == pytest.approx(98, abs=2)
    while scene.focus != track.center:
        driver.press("tab")
    driver.press("left", "left")
    assert editor.round.strip.rate == (96, 96)
    driver.press("z", "z")
    assert editor.round.strip.rate is None


def test_text_is_edited_at_the_caret_and_a_bad_number_is_refused_in_place(editing):
    driver, scene, editor = editing
    driver.press("f3")
    driver.click_button("Hint")
    driver.press(*"lok", "left", "o", "return")
    assert editor.round.hint == "look"
    driver.press("f1")
    driver.click_button("10 s")
    driver.press(*"99", "return")
    assert (driver.app.scene is scene, editor.round.strip.seconds) == (False, 10)


def test_a_play_test_stores_nothing_and_comes_back(editing):
    driver, scene, _ = editing
    driver.press("t")
    driver.settle()
    assert isinstance(driver.app.scene, ChoosingScene)
    for _ in range(3):
        driver.answer()
    assert (driver.app.scene, driver.app.progress.attempt_count()) == (scene, 0)


def test_closing_the_window_asks_about_unsaved_work(editing):
    driver, scene, editor = editing
    driver.press("a", "t")
    driver.post(pygame.QUIT)
    driver.post(pygame.WINDOWCLOSE)
    driver.press("escape")
    assert driver.app.scene is scene
    driver.post(pygame.QUIT)
    driver.press("return")
    assert driver.app.scene is None
    assert len(load_level(editor.path).level.rounds) == 2


def test_a_dropped_recording_has_points_to_drag_add_and_delete(editing, tmp_path):
    driver, scene, editor = editing
    write(generate("normal_sinus", seed=4), tmp_path / "ward.csv")
    driver.post(pygame.DROPFILE, file=str(tmp_path / "ward.csv"))
    driver.press("f4")
    view, before = scene.navigator.view, key_marks(editor)
    mark = next(m for m in before if m.point is Point.T_OFFSET and m.at_s > 0.5)
    x, y = view.on_trace(mark.at_s)
    driver.drag((x, y), (x + 0.04 * view.zoom, y))
    (moved,) = set(key_marks(editor)) - set(before)
    assert (moved.point, moved.at_s) == (mark.point, pytest.approx(mark.at_s + 0.04, abs=0.005))
    driver.press("delete")
    assert set(key_marks(editor)) == set(before) - {mark}
    driver.click((x, view.rect.top + 40))
    (added,) = set(key_marks(editor)) - (set(before) - {mark})
    assert added.at_s == pytest.approx(mark.at_s, abs=0.005)


def test_a_level_in_play_follows_its_file(game, level_file):
    content = (
        "title: T\nrounds:\n- {strip: {rhythm: AF}, name: yes}\n- {strip: {rhythm: %s}, name: yes}"
    )
    driver = game(load_level(level_file(content % "VT")))
    driver.answer()
    driver.answer()

    def after_saving(rhythm):
        driver.settle()
        before = driver.app.scene
        level_file(content % rhythm)
        driver.until(lambda: time.sleep(0.01) or driver.app.scene is not before)
        driver.settle()
        return driver.app.scene

    assert "level.yaml:4" in after_saving("nonsense").body
    assert isinstance(driver.app.scene, MessageScene)
    driver.press("return")
    scene = after_saving("asystole")
    assert (scene.task.answer, len(scene.context.run.played)) == ("asystole", 1)


def test_a_task_that_cannot_be_set_is_told_in_the_play_test_and_on_saving(editing):
    driver, scene, editor = editing
    editor.replace_strip({"rhythm": "atrial_fibrillation"})
    editor.set_round({"measure": ["pr"]})
    driver.press("s")
    driver.until(lambda: time.sleep(0.01) or (driver.app.scene is scene and scene.notice))
    assert "cannot be handed out yet. Round 1" in scene.notice[0]
    driver.press("t")
    driver.settle()
    assert driver.app.scene.title == "A task is left out"
