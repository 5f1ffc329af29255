"""Modifiers, input methods and dense screens. Real layouts are tried in `tests/program`."""

import pygame
import pytest

from game.ui.key_list import KeysScene
from game.ui.progress.profiles import ProfilesScene
from game.ui.toolkit.text_dialog import TextDialog

NAMING = "strip: {rhythm: normal_sinus, seconds: 4}, name: true"
ALT_GR_ON_WINDOWS = pygame.KMOD_LCTRL | pygame.KMOD_RALT
COMMANDS = [pygame.KMOD_LCTRL, pygame.KMOD_LGUI]


def hold(driver, mod, key):
    for kind in (pygame.KEYDOWN, pygame.KEYUP):
        driver.post(kind, key=pygame.key.key_code(key), mod=mod)


def compose(driver, words, start=0, length=0):
    driver.post(pygame.TEXTEDITING, text=words, start=start, length=length)


def writing(driver, value=""):
    used = []
    driver.app.push(TextDialog(driver.app, "Title", "", value, 200, used.append))
    driver.app.step(0)
    return driver.app.scene, used


def test_a_hint_is_bought_only_by_h_alone(game, level_of):
    driver = game(level_of(NAMING))
    task = driver.app.scene.task
    for mod in (*COMMANDS, pygame.KMOD_LALT, pygame.KMOD_MODE, ALT_GR_ON_WINDOWS):
        for key in ("h", "1", "return"):
            hold(driver, mod, key)
    assert (task.hints_used, task.chosen) == (0, None)
    hold(driver, pygame.KMOD_CAPS | pygame.KMOD_NUM, "h")
    assert task.hints_used == 1


@pytest.mark.parametrize("mod", COMMANDS)
def test_a_screen_names_the_buttons_that_a_command_presses(game, level_of, mod):
    driver = game(level_of(NAMING))
    driver.app.scene.command_keys = ("h",)
    hold(driver, ALT_GR_ON_WINDOWS, "h")
    hold(driver, mod, "h")
    assert driver.app.scene.task.hints_used == 1


@pytest.mark.parametrize("mod", COMMANDS)
def test_commands_edit_text_and_alt_gr_types(game, monkeypatch, mod):
    driver = game()
    monkeypatch.setattr(pygame.scrap, "get_text", lambda: "می\u200cخواهم\r\n")
    scene, _ = writing(driver, "Zaj")
    hold(driver, ALT_GR_ON_WINDOWS, "a")
    driver.post(pygame.TEXTINPUT, text="ą")
    hold(driver, ALT_GR_ON_WINDOWS, "v")
    assert scene.typed == "Zają"
    hold(driver, mod, "a")
    hold(driver, mod, "v")
    assert scene.typed == "می\u200cخواهم"


def test_a_question_mark_needs_no_text_input(game):
    driver = game()
    menu = driver.app.scene
    hold(driver, pygame.KMOD_LSHIFT, "/")
    assert isinstance(driver.app.scene, KeysScene)
    hold(driver, pygame.KMOD_LSHIFT, "/")
    assert driver.app.scene is menu


def test_text_input_is_on_only_where_text_is_typed(game, monkeypatch):
    states = [True]
    monkeypatch.setattr(pygame.key, "start_text_input", lambda: states.append(True))
    monkeypatch.setattr(pygame.key, "stop_text_input", lambda: states.append(False))
    driver = game()
    assert states[-1] is False
    driver.press("p")
    assert (type(driver.app.scene), states[-1]) == (ProfilesScene, True)
    compose(driver, "li")
    driver.click_button("Back")
    assert (states[-1], driver.app.text_input.composition) == (False, "")


def test_keys_belong_to_the_input_method_while_it_composes(game):
    driver = game()
    scene, used = writing(driver, "AF ")
    compose(driver, "xin")
    driver.press("backspace", "left", "return", "escape")
    assert (driver.app.scene, scene.typed, used) == (scene, "AF ", [])
    driver.post(pygame.TEXTINPUT, text="心房")
    driver.press("backspace", "return")
    assert used == ["AF 心"]


def test_a_long_composition_comes_in_parts(game):
    driver = game()
    writing(driver)
    compose(driver, "しんぼうさいどうのは", 0, 10)
    compose(driver, "けい", 10, 2)
    assert driver.app.text_input.composition == "しんぼうさいどうのはけい"
    compose(driver, "", 12, 0)
    assert driver.app.text_input.composition == ""


def test_the_caret_steps_over_whole_letters(game):
    driver = game()
    scene, _ = writing(driver, "e\u0301👩\u200d⚕️x")
    driver.press("left", "backspace", "home", "delete")
    assert scene.typed == "x"


class DenseWindow:
    """Two pixels to a point, as on a Retina screen."""

    size = 1280, 800

    def __init__(self):
        self._surface = pygame.Surface((2560, 1600))

    def get_surface(self):
        return self._surface

    def flip(self):
        pass


@pytest.mark.parametrize("is_dense", [False, True])
def test_the_pointer_and_the_candidates_are_placed_in_points(game, monkeypatch, is_dense):
    placed = []
    monkeypatch.setattr(pygame.key, "set_text_input_rect", placed.append)
    driver = game()
    app = driver.app
    driver.press("p")
    with monkeypatch.context() as patch:
        patch.setattr(app, "window", DenseWindow() if is_dense else app.window)
        driver.post(pygame.WINDOWRESIZED)
        driver.post(pygame.MOUSEMOTION, pos=(600, 30))
        assert (app.canvas.scale, app.pointer) == (2 if is_dense else 1, (600, 30))
        before = app.canvas.surface.copy()
        compose(driver, "xin")
        x, y = app.canvas.caret_at
        assert placed[-1].midleft == pytest.approx((x, y), abs=1)
        changed = pygame.mask.from_threshold(before, 0, (1, 1, 1, 255), app.canvas.surface)
        changed.invert()
        assert changed.centroid() == pytest.approx(
            [at * app.canvas.scale for at in placed[-1].center], abs=8
        )


def test_the_window_is_asked_for_in_high_dpi(game, monkeypatch):
    asked, real = [], pygame.Window
    monkeypatch.setattr(pygame, "Window", lambda *a, **k: asked.append(k) or real(*a, **k))
    game()
    assert asked[0]["allow_high_dpi"]
