"""Start-up and frame time, each against its yardstick in the same run.

With SDL_VIDEODRIVER=dummy no time goes on showing the frames, which makes the ratios stricter.
"""

import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from unittest.mock import patch

import pygame
import pygame_gui

from game.content import Level, LevelFile
from game.play.modes import library
from game.recordings.library.index import entries, page_entries
from game.ui.game_app import GameApp
from game.ui.levels.level_flow import LevelFlow
from game.ui.menu import MenuScene
from game.ui.recordings.library import LibraryScene
from game.ui.review.page import PageReviewScene
from game.ui.review.scene import ReviewScene
from game.ui.toolkit.message import WaitingScene
from tools.bench.memory import peak_mb
from tools.driver import Driver

_PAGE = {"leads": 12, "rhythm": "normal_sinus", "one_of": ["stemi_inferior", "lbbb"]}
_SIZE = (1920, 1080)
_ALLOWED_RATIO = 2.0
_STARTS, _FRAMES, _ROUNDS = 9, 600, 500
_FRAME_S = 1 / 60

_BARE_START = """
import os, pygame, pygame_gui, numpy
pygame.display.init(); pygame.display.set_mode((1280, 800)); pygame.display.flip(); os._exit(0)
"""
# The real main.py, stopped as soon as its first frame is on the screen.
_GAME_START = """
import os, runpy, sys
from game.ui.game_app import GameApp
GameApp.run = lambda app: (app.step(0), os._exit(0 if app.frames_drawn else 1))
sys.argv = ["main.py"]; runpy.run_path("main.py", run_name="__main__")
"""
# What main.py does before it hands over to the Python in .venv.
_HAND_OVER = "import main, pathlib; main.set_up(pathlib.Path('.'), 'requirements.txt')"


def _seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def _run_s(script: str) -> float:
    command = [sys.executable, "-c", script]
    return _seconds(lambda: subprocess.run(command, check=True, stdout=subprocess.DEVNULL))


def _start_up() -> tuple[float, float]:
    runs = [(_run_s(_HAND_OVER) + _run_s(_GAME_START), _run_s(_BARE_START)) for _ in range(_STARTS)]
    ours, bare = zip(*runs, strict=True)
    return statistics.median(ours), statistics.median(bare)


def _bare_frame_s() -> float:
    pygame.display.init()
    pygame.font.init()
    screen = pygame.display.set_mode(_SIZE)
    background, strip = pygame.Surface(_SIZE), pygame.Surface((4000, 540))
    manager = pygame_gui.UIManager(_SIZE)
    for index in range(10):
        pygame_gui.elements.UIButton(pygame.Rect(20 + 185 * index, 900, 175, 54), "Button", manager)

    def frame() -> None:
        pygame.event.get()
        manager.update(_FRAME_S)
        screen.blit(background, (0, 0))
        screen.blit(strip, (32, 300), (100, 0, 1856, 540))
        manager.draw_ui(screen)
        pygame.display.flip()

    median_s = statistics.median(_seconds(frame) for _ in range(_FRAMES))
    pygame.quit()
    return median_s


def _open(**settings: object) -> Driver:
    spec = {"strip": {"rhythm": "pvc", "seconds": 20}, "repeat": 50, **settings}
    return _play([spec])


def _play(rounds: Sequence[object]) -> Driver:
    level = Level.model_validate({"title": "Benchmark", "rounds": rounds})
    app = GameApp(_SIZE)
    app.push(MenuScene(app))
    LevelFlow(app, LevelFile(level, Path("benchmark.yaml")), seed=1).start()
    driver = Driver(app)
    driver.settle()
    return driver


def _frame_s(*, live: bool) -> float:
    driver = _open(mark="qrs_peak", live=True) if live else _open(mark="p_onset, qrs_onset")
    app, times_s = driver.app, []
    for _ in range(_FRAMES):
        if app.scene and not app.scene.is_moving:
            driver.press("space")
        times_s.append(_seconds(lambda: app.step(_FRAME_S)))
    app.close()
    return statistics.median(times_s)


def _loupe_frame_s() -> float:
    driver = _play([{"strip": _PAGE, "find": True}])
    # To and fro along the second row, at about 6 units a frame.
    places = [(490 + 420 * math.sin(frame / 70), 350) for frame in range(_FRAMES)]
    times_s = [_seconds(partial(driver.move, place)) for place in places]
    driver.app.close()
    return statistics.median(times_s)


def _library_s(every: int) -> float:
    """From making its cards to its first frame, with every so-manyth strip and page."""
    app = GameApp(_SIZE)

    def open_it() -> None:
        library.cards.cache_clear()
        app.push(LibraryScene(app))
        app.step(0)

    with (
        patch.object(library, "entries", lambda: entries()[::every]),
        patch.object(library, "page_entries", lambda: page_entries()[::every]),
    ):
        median_s = statistics.median(_seconds(open_it) for _ in range(_STARTS))
    app.close()
    return median_s


def _many_rounds() -> None:
    """Fifty plays of a level of ten rounds, with every second answer wrong."""
    rounds = [
        {"strip": {"rhythm": ["pvc", "atrial_flutter", "av_block_3"]}, "name": True, "repeat": 4},
        {"strip": _PAGE, "find": True, "repeat": 2},
        {"strip": {"rhythm": "normal_sinus"}, "mark": "p_onset, t_offset", "repeat": 2},
        {"strip": {"rhythm": "av_block_1", "key": "detector"}, "measure": "qrs", "repeat": 2},
    ]
    driver = _play(rounds)
    app, waits_s, megabytes, kept_waiting = driver.app, [], [], 0
    for count in range(1, _ROUNDS + 1):
        while not isinstance(app.scene, ReviewScene | PageReviewScene):
            driver.answer(tolerances_off=4 * (count % 2))
        for _ in range(12):  # A glance at the review.
            time.sleep(_FRAME_S)
            app.step(0)
        if count % 10:
            waits_s.append(_seconds(lambda: driver.press("return")))
            kept_waiting += isinstance(app.scene, WaitingScene)
        elif count < _ROUNDS:
            driver.press("return", "r" if app.scene.context.run.stars else "return")
        megabytes.append(peak_mb())
    median_ms, longest_ms = 1000 * statistics.median(waits_s), 1000 * max(waits_s)
    print(f"First frame of the next round: median {median_ms:.0f} ms, longest {longest_ms:.0f} ms")
    print(f"Rounds whose strip was not ready: {kept_waiting} of {len(waits_s)}")
    peaks = ", ".join(f"{megabytes[count - 1]:.0f}" for count in (50, 250, _ROUNDS))
    print(f"Peak memory after 50, 250 and {_ROUNDS} rounds: {peaks} MB")

    driver.settle()
    frames, busy_s = app.frames_drawn, time.process_time()
    pygame.time.set_timer(pygame.QUIT, 3000, loops=1)
    wall_s = _seconds(app.run)
    share = (time.process_time() - busy_s) / wall_s
    print(f"A still screen: {app.frames_drawn - frames} frames drawn, {share:.1%} of a core")


def _main() -> int:
    os.chdir(Path(__file__).resolve().parents[2])
    with tempfile.TemporaryDirectory() as home:
        # The benchmark's answers do not belong in anyone's record.
        os.environ["WAVEMARK_HOME"] = home
        # This sets how SDL shows frames, so that the yardsticks show theirs in the same way.
        GameApp().close()
        return _report()


def _report() -> int:
    bare_frame_s = _bare_frame_s()
    rows = {
        "Start to the first menu frame": _start_up(),
        "Frame while a marking round scrolls": (_frame_s(live=False), bare_frame_s),
        "Frame of a live round": (_frame_s(live=True), bare_frame_s),
        "Frame of a page while the loupe moves": (_loupe_frame_s(), bare_frame_s),
    }
    print("| What | Wavemark, ms | Yardstick, ms | Ratio |\n|---|---|---|---|")
    for name, (ours_s, bare_s) in rows.items():
        print(f"| {name} | {1000 * ours_s:.1f} | {1000 * bare_s:.1f} | {ours_s / bare_s:.2f} |")
    whole_s, tenth_s = _library_s(1), _library_s(10)
    print(f"Opening the library: {1000 * whole_s:.0f} ms, {whole_s / tenth_s:.1f}x a tenth of it")
    _many_rounds()
    return int(any(ours_s > _ALLOWED_RATIO * bare_s for ours_s, bare_s in rows.values()))


if __name__ == "__main__":
    sys.exit(_main())
