"""A real window on a virtual screen, played with real key presses and clicks."""

import os
import shutil
import subprocess
import time
from contextlib import closing
from pathlib import Path

import numpy as np
import pygame
import pytest
from PIL import Image

from game.learner.progress import Progress
from game.resources import home_folder
from game.ui.game_app import GameApp
from game.ui.toolkit.scene import Scene

WIDTH, HEIGHT = 1280, 800
SQUARE = 40
PATIENCE_S = 60
# The menu's keys for the screens that Escape leaves at once.
SCREENS = "cqmasrgtklop"
LEVEL = """title: 心电 → ECG
rounds:
  - {strip: {rhythm: normal_sinus, seconds: 4}, mark: [qrs_peak], beats: all, name: true}
"""


class Desktop:
    """A screen that the game's window fills."""

    def __init__(self, frame_file, program):
        self._frame_file, self._program = frame_file, program
        self.game = None

    def start(self, *arguments):
        self.game = subprocess.Popen([*self._program, *arguments])
        self.until(lambda: self.picture().all(), "the first frame")
        self.take_keyboard()

    def take_keyboard(self):
        """With no window manager, nobody else gives it to the window."""
        self.do("mousemove", WIDTH // 2, 2)
        self.do("windowfocus", self.do("getmouselocation").split("window:")[1].strip())

    def do(self, *words):
        return subprocess.check_output(["xdotool", *map(str, words)], text=True, timeout=30)

    def screenshot(self):
        pixels = self._frame_file.read_bytes()[-4 * WIDTH * HEIGHT :]
        return Image.frombytes("RGB", (WIDTH, HEIGHT), pixels, "raw", "BGRX")

    def picture(self):
        """The brightness of squares so large that a moving trace hardly changes it."""
        return np.asarray(self.screenshot().convert("L").reduce(SQUARE), float)

    def shows(self, picture):
        return (np.abs(self.picture() - picture) > 60).mean() < 0.03

    def until(self, reached, what):
        deadline = time.monotonic() + PATIENCE_S
        while not reached():
            assert_no_error_was_logged()
            assert self.game.poll() is None, f"The game ended before {what}."
            if time.monotonic() > deadline:
                self.screenshot().save(file := Path("stuck.png").resolve())
                pytest.fail(f"Waited in vain for {what}. The screen is in {file}.")
            time.sleep(0.05)

    def wait_for_a_clean_end(self):
        assert self.game.wait(PATIENCE_S) == 0
        assert_no_error_was_logged()


def assert_no_error_was_logged():
    # The game survives an error in a screen, so its exit code would not tell.
    logs = [log.read_text(encoding="utf-8") for log in home_folder().glob("*.log")]
    assert not logs, logs[0]


@pytest.fixture
def desktop(program, monkeypatch, tmp_path):
    if not (shutil.which("Xvfb") and shutil.which("xdotool")):
        give_up = pytest.fail if os.environ.get("WAVEMARK_WINDOW_TEST") else pytest.skip
        give_up("needs Xvfb and xdotool")
    screen = ["-screen", "0", f"{WIDTH}x{HEIGHT}x24", "-fbdir", tmp_path]
    # It takes a free display, and prints the number when it is ready.
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-nocursor", *screen]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        desktop = Desktop(tmp_path / "Xvfb_screen0", program)
        try:
            monkeypatch.setenv("DISPLAY", f":{int(server.stdout.readline())}")
            monkeypatch.setenv("SDL_VIDEODRIVER", "x11")
            monkeypatch.setenv("SDL_AUDIODRIVER", "dummy")
            monkeypatch.setenv("HOME", str(tmp_path))
            yield desktop
        finally:
            if desktop.game:
                desktop.game.kill()
                desktop.game.wait()
            server.terminate()


def test_every_screen_of_the_menu_opens(desktop):
    desktop.start()
    menu = desktop.picture()
    for key in SCREENS:
        desktop.do("key", key)
        desktop.until(lambda: not desktop.shows(menu), f"the screen of {key}")
        desktop.do("key", "Escape")
        desktop.until(lambda: desktop.shows(menu), f"the menu after {key}")
    desktop.do("key", "x")
    desktop.wait_for_a_clean_end()


def test_no_graphics_driver_is_loaded_to_show_plain_pixels(desktop):
    desktop.start()
    libraries = Path(f"/proc/{desktop.game.pid}/maps").read_text(encoding="utf-8")
    assert "libSDL2" in libraries
    assert "libGL" not in libraries


def test_a_level_is_played_to_the_end_and_stored(desktop):
    Path("level.yaml").write_text(LEVEL, encoding="utf-8")
    with closing(Progress(home_folder())) as progress:
        desktop.start("play", "level.yaml", "--seed", "1")
        desktop.until(lambda: desktop.picture()[HEIGHT // SQUARE // 2].mean() > 150, "the paper")
        for x in (400, 600, 800):
            desktop.do("mousemove", x, HEIGHT // 2, "click", 1)

        def play_on():
            desktop.do("key", 1, "Return")
            time.sleep(0.3)
            return progress.plays()

        desktop.until(play_on, "the level's end")
        marked, named, *_ = progress.attempts()
    assert {answer["verdict"] for answer in marked.answers} & {"marked", "stray"}
    assert (named.task, named.rhythm) == ("name", "normal_sinus")
    # SDL takes this signal as a click on the window's close button.
    desktop.game.terminate()
    desktop.wait_for_a_clean_end()


class KeyLog(Scene):
    def __init__(self, app):
        super().__init__(app)
        self.heard = []

    def draw(self, canvas):
        pass

    def on_key(self, key, *, shift):
        self.heard.append(key)

    def on_command(self, key, *, shift):
        self.heard.append(f"command {key}")


# As X names what a key types. The numbers are the places of the keys that have Q, H and V on an
# American keyboard, and of AltGr.
ON_EVERY_LAYOUT = {"plus": "+", "minus": "-", "1": "1", "6": "6", "7": "7", "question": "?"}
ON_EVERY_LAYOUT |= {"KP_Add": "+", "43": "h", "ctrl+55": "command v", "108+43": None}


@pytest.mark.parametrize("layout", ["us", "fr", "ch", "cz", "ru", "gr", "de", "be", "hu", "se"])
def test_keys_mean_what_they_type_on_real_layouts(desktop, monkeypatch, layout):
    subprocess.run(["setxkbmap", layout], check=True)
    monkeypatch.setenv("SDL_FRAMEBUFFER_ACCELERATION", "0")
    keys = ON_EVERY_LAYOUT | {"24": "a" if layout in ("fr", "be") else "q", "Escape": "escape"}
    with closing(GameApp((WIDTH, HEIGHT))) as app:
        assert pygame.display.get_driver() == "x11"
        app.push(log := KeyLog(app))
        monkeypatch.setattr(app, "show_keys", lambda: log.heard.append("?"))
        app.step(0)
        desktop.take_keyboard()
        app.step(0)
        desktop.do("key", *keys)
        deadline = time.monotonic() + PATIENCE_S
        while "escape" not in log.heard and time.monotonic() < deadline:
            time.sleep(0.01)
            app.step(0)
    assert log.heard == list(filter(None, keys.values()))
