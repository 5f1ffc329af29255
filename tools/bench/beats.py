"""Beats: MIT-BIH's first channel, whole records, matched within 150 ms."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from game.ecg.strip import Samples
from game.recordings import read
from tools.bench.labels import annotations
from tools.bench.scoring import Stopwatch, matches, print_table

BeatDetector = Callable[[Samples, float], ArrayLike]


def beat_counts(header: Path, detector: BeatDetector, within_s: float = 0.15) -> Counter[str]:
    """Matched, missed and false beats, outside ventricular flutter."""
    strip, marks = read(header, lead=0), annotations(header)
    found = np.asarray(detector(strip.samples, strip.fs))
    for first, last in marks.flutter:
        found = found[(found < first) | (found > last)]
    matched = matches(found.tolist(), marks.beats.tolist(), within_s * strip.fs)
    return Counter(matched=matched, missed=len(marks.beats) - matched, false=len(found) - matched)


def report(files: Sequence[Path], detectors: Mapping[str, BeatDetector]) -> None:
    """Print each detector's totals, and its errors by record."""
    watch, rows, errors = Stopwatch(), {}, {}
    for strip in (read(header, lead=0) for header in files[:5]):
        for name, detector in detectors.items():
            watch.time(name, partial(detector, strip.samples, strip.fs))
    for name, detector in detectors.items():
        counts = [beat_counts(header, detector) for header in files]
        matched, missed, false = (sum(c[k] for c in counts) for k in ("matched", "missed", "false"))
        shares = matched / (matched + missed), matched / (matched + false)
        error = (missed + false) / (matched + missed)
        rows[name] = [
            *(f"{100 * s:.2f}" for s in (*shares, error)),
            watch.against(name, "SleepECG"),
        ]
        errors[name] = [f"{count['missed']}+{count['false']}" for count in counts]
    heads = "Detector", "Se %", "PPV %", "Error %", "Time"
    print_table(f"Beats, {len(files)} MIT-BIH records", heads, rows)
    print_table("Missed + false", ["Detector", *(header.stem for header in files)], errors)
