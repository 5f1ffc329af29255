"""Waves: the nine points, one lead at a time, between the experts' first and last mark."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path

import numpy as np

from game.analysis import analyze
from game.analysis.learned.channels import POINTS
from game.ecg.points import Point
from game.ecg.strip import Samples, Strip, Wave
from game.recordings import first_keyed_s, read
from tools.bench.rhythms import classifier
from tools.bench.scoring import Stopwatch, matches, print_table

NINE_POINTS = POINTS
_POINTS_OF = {kind: [p for p in POINTS if p.kind == kind] for kind in ("P", "QRS", "T")}
Delineator = Callable[[Samples, float], Mapping[Point, Sequence[int]]]
Counts = dict[Point, Counter[str]]


def _points(waves: Iterable[Wave], *, clear: bool = False) -> dict[Point, list[int]]:
    points: dict[Point, list[int]] = {point: [] for point in NINE_POINTS}
    for wave in waves:
        for point in _POINTS_OF.get(wave.kind, ()):
            if (at := wave.at(point.part)) is not None and (wave.is_clear(point.part) or not clear):
                points[point].append(at)
    return points


def delineator(method: str, *, asked_only: bool = False) -> Delineator:
    """One of `analyze`'s methods: all its points, or those that it is sure enough of to ask."""
    return lambda mv, fs: _points(analyze(mv, fs, method).waves, clear=asked_only)


def point_counts(strips: Iterable[Strip], find: Delineator) -> Counts:
    """True and found points, and pairs within 150 ms, 40 ms and the grading tolerance."""
    counts: Counts = defaultdict(Counter)
    for strip in (strip for strip in strips if strip.waves):
        true, found = _points(strip.waves), find(strip.samples, strip.fs)
        first, last = strip.waves[0].first, strip.waves[-1].last
        for point in NINE_POINTS:
            windows_ms = {"loose": 150, "tight": 40, "fair": point.tolerance_ms}
            every = sorted(found.get(point, ()))
            inside = [at for at in every if first <= at <= last]
            for name, ms in windows_ms.items():
                window = ms * strip.fs / 1000
                paired = matches(every, true[point], window)
                # A point just outside the marks counts only if it pairs with the first or last.
                counts[point][name] += paired
                counts[point][f"{name}_found"] += (
                    len(inside) + paired - matches(inside, true[point], window)
                )
            counts[point]["true"] += len(true[point])
    return counts


def mean_f1(counts: Counts, window: str) -> float:
    """Over the nine points, in percent, for the `loose` or the `tight` window."""
    scores = [2 * c[window] / (c["true"] + c[f"{window}_found"]) for c in counts.values()]
    return 100 * float(np.mean(scores))


def _mean_recall(counts: Counts, window: str) -> float:
    return 100 * float(np.mean([c[window] / c["true"] for c in counts.values() if c["true"]]))


def fairness(counts: Counter[str]) -> tuple[float, float]:
    """Of one point, in percent: how many are asked, and how many of those are out of tolerance."""
    asked = counts["fair_found"]
    return 100 * asked / counts["true"], 100 * (1 - counts["fair"] / max(asked, 1))


def report(ludb: Sequence[Path], qtdb: Sequence[Path], methods: Mapping[str, Delineator]) -> None:
    """Print each method's scores, and how fair the default's questions are."""
    twelve = [read(header, lead) for header in ludb for lead in range(12)]
    lead_ii = twelve[1::12]
    # The first minute that has marks. Most records have no others.
    holter = [
        read(h, lead, max(first_keyed_s(h, 10) - 2, 0), 60) for h in qtdb for lead in range(2)
    ]
    watch, rows = Stopwatch(), {}
    for strip in lead_ii:
        for name, find in methods.items():
            watch.time(name, partial(find, strip.samples, strip.fs))
        watch.time("rhythm", partial(classifier("network"), strip.samples, strip.fs))
    for name, find in methods.items():
        sets = (lead_ii, mean_f1), (twelve, mean_f1), (holter, _mean_recall)
        scored = ((point_counts(strips, find), score) for strips, score in sets)
        rows[name] = [f"{score(c, 'loose'):.1f} / {score(c, 'tight'):.1f}" for c, score in scored]
        rows[name].append(watch.against(name, "openecg"))
    heads = "Delineator", "LUDB lead II", "LUDB, all 12 leads", "QTDB", "Time"
    print_table(f"Waves, {len(ludb)} LUDB and {len(qtdb)} QTDB patients", heads, rows)
    print(f"\nThe network's waves and the rhythm together: {watch.against('rhythm', 'openecg')}")

    asked = [point_counts(s, delineator("network", asked_only=True)) for s in (lead_ii, twelve)]
    rows = {
        p.id: [f"{x:.1f}" for counts in asked for x in fairness(counts[p])] for p in NINE_POINTS
    }
    heads = (
        "Point",
        "Asked %, lead II",
        "Outside tolerance %",
        "Asked %, 12 leads",
        "Outside tolerance %",
    )
    print_table("Points that are sure enough to ask", heads, rows)
