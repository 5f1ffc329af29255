"""An hour at the monitor, with every frame drawn: whether memory and frame time stay flat."""

import os
import tempfile
import time
from pathlib import Path

import numpy as np

from game.ui.game_app import GameApp
from game.ui.monitor.scene import MARKER_LAG_S, MonitorScene
from tools.bench.memory import peak_mb
from tools.bench.scoring import print_table
from tools.driver import Driver

_FRAME_S = 1 / 60
_PART_S, _PARTS = 600, 6


def _play(player: Driver, scene: MonitorScene, until_s: float) -> list[float]:
    """Hit every wave and call every change. Returns the processor time of each frame."""
    shift, frames_s = scene.shift, []
    while shift.now_s < until_s:
        started_s = time.thread_time()
        player.app.step(_FRAME_S)
        frames_s.append(time.thread_time() - started_s)
        marker_s, coming = shift.now_s - MARKER_LAG_S, shift.coming
        passed = shift.tape.waves(marker_s - _FRAME_S, marker_s)
        if any(wave.kind == shift.known.asked for wave in passed):
            player.press("space")
        if shift.now_s > coming.alarm_s + 0.5:
            player.press(str(1 + coming.choices.index(coming.rhythm)))
    return frames_s


def _main() -> None:
    os.environ.setdefault("SDL_VIDEODRIVER", "dummy")
    os.environ.setdefault("SDL_AUDIODRIVER", "dummy")
    with tempfile.TemporaryDirectory() as home:
        app = GameApp((1280, 800), Path(home))
        scene = MonitorScene(app, seed=1, at_once=True)
        app.push(scene)
        player, rows, first_mb = Driver(app), {}, 0.0
        for part in range(1, _PARTS + 1):
            shares = np.array(_play(player, scene, part * _PART_S)) / _FRAME_S
            first_mb = first_mb or peak_mb()
            rows[str(part * _PART_S // 60)] = (
                str(scene.shift.called),
                f"{peak_mb():.0f} MB ({peak_mb() / first_mb:.2f}×)",
                f"{shares.mean():.0%}",
                f"{np.percentile(shares, 99):.0%}",
            )
        app.close()
    heads = "Minutes", "Changes", "Peak memory", "Mean frame", "99th percentile"
    print_table("An hour at the monitor; frames as a share of 1/60 s", heads, rows)


if __name__ == "__main__":
    _main()
