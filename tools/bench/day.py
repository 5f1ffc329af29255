"""A 24-hour recording against a 30-minute one: opening, the full analysis, and its memory."""

import multiprocessing
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np

from game.ecg.strip import Strip
from game.play.modes.explorer import Exploration
from game.recordings import open_recording, read, write
from game.synth import generate
from tools.bench.memory import peak_mb
from tools.bench.scoring import Stopwatch, print_table

_FS = 360
_HALF_HOURS = {"short": 1, "day": 48}


def _make(folder: Path) -> None:
    rhythms = ("normal_sinus", "pvc", "atrial_fibrillation")
    half_hour = np.concatenate([generate(r, 1, 600, _FS, "mild").samples for r in rhythms])
    for name, count in _HALF_HOURS.items():
        for ending in ("hea", "edf"):
            write(Strip(np.tile(half_hour, count), _FS), folder / f"{name}.{ending}")


def _survey(path: Path) -> tuple[float, float]:
    """The seconds that the explorer's analysis takes, and the peak memory of the process in MB."""
    exploration = Exploration(open_recording(path), 0)
    exploration.survey.analyze_block(0)
    started_s = time.process_time()
    while (index := exploration.next_block(0, 10)) is not None:
        exploration.survey.blocks[index] = exploration.survey.analyze_block(index)
    exploration.take_stock()
    return time.process_time() - started_s, peak_mb()


def _main() -> None:
    context, rows = multiprocessing.get_context("spawn"), {}
    with (
        tempfile.TemporaryDirectory() as scratch,
        ProcessPoolExecutor(1, context, max_tasks_per_child=1) as alone,
    ):
        alone.submit(_make, Path(scratch)).result()
        for kind, ending in (("WFDB", "hea"), ("EDF", "edf")):
            paths, watch = (
                {name: Path(scratch, f"{name}.{ending}") for name in _HALF_HOURS},
                Stopwatch(),
            )
            for name in [*paths] * 21:
                watch.time(name, partial(read, paths[name], seconds=10))
            (short_s, _), (day_s, day_mb) = alone.map(_survey, paths.values())
            per_hour = day_s / short_s / _HALF_HOURS["day"]
            rows[kind] = watch.against("day", "short"), f"{per_hour:.2f}×", f"{day_mb:.0f} MB"
    heads = "Format", "Opening and the first 10 s", "Analysis, for each hour", "Peak memory"
    print_table("24 hours against 30 minutes", heads, rows)


if __name__ == "__main__":
    _main()
