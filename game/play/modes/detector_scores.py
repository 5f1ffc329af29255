"""Detectors held against a key, and against a player."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean

from game.analysis import METHODS, analyze
from game.ecg.points import Point
from game.ecg.strip import Strip, Wave
from game.tasks.points.grading import Graded, PointQuestion

# As in the benchmarks, and in the standard for testing beat detectors.
_MATCH_S = 0.15
# A beat that is cut by the strip's end may fairly be found or not.
_EDGE_S = 0.2


@dataclass(frozen=True)
class Tally:
    """The times of a method's beats by verdict, and its mean error on each point that it gives."""

    hits_s: tuple[float, ...]
    misses_s: tuple[float, ...]
    false_s: tuple[float, ...]
    errors_ms: Mapping[Point, float]


def tally(key: Strip, found: Sequence[Wave]) -> Tally:
    """Only the stretch that the key covers is judged."""
    first, last = key.keyed_spans[0] if key.keyed_spans else (0, len(key.samples))
    first_s, last_s = max(first / key.fs, _EDGE_S), min(last / key.fs, key.seconds - _EDGE_S)
    true_s, found_s = (_times_s(waves, Point.QRS_PEAK, key.fs) for waves in (key.waves, found))
    pairs = _paired(true_s, found_s)
    errors_ms = {}
    for point in Point:
        clear = [wave for wave in key.waves if wave.is_clear(point.part)]
        near = _paired(_times_s(clear, point, key.fs), _times_s(found, point, key.fs))
        if near:
            errors_ms[point] = 1000 * fmean(abs(given - true) for true, given in near.items())
    return Tally(
        tuple(given for true, given in pairs.items() if first_s <= true <= last_s),
        tuple(true for true in true_s if true not in pairs and first_s <= true <= last_s),
        tuple(at for at in found_s if at not in pairs.values() and first_s <= at <= last_s),
        errors_ms,
    )


def detector_answers(strip: Strip, question: PointQuestion) -> dict[str, list[Graded]]:
    """Each method's grade on the points asked, leaving out the kinds that it finds nowhere."""
    answers = {}
    for method in METHODS:
        waves = analyze(strip.samples, strip.fs, method).waves
        graded = []
        for point in question.points:
            found_s = _times_s(waves, point, strip.fs)
            targets = [t for t in question.targets if t.point is point and t.at_s is not None]
            near = _paired([t.near_s for t in targets], found_s, question.reach_s(point))
            graded += [question.graded(t, near.get(t.near_s)) for t in targets if found_s]
        answers[method] = graded
    return answers


def mean_error_ms(graded: Sequence[Graded]) -> float | None:
    """How far off the marks are, early or late; None if there are none."""
    errors_ms = [abs(item.error_ms) for item in graded if item.error_ms is not None]
    return fmean(errors_ms) if errors_ms else None


def _times_s(waves: Sequence[Wave], point: Point, fs: float) -> list[float]:
    return [at / fs for w in waves if w.kind == point.kind and (at := w.at(point.part)) is not None]


def _paired(
    true_s: Sequence[float], found_s: Sequence[float], reach_s: float = _MATCH_S
) -> dict[float, float]:
    """One to one, the nearest first."""
    near = sorted((abs(t - f), t, f) for t in true_s for f in found_s if abs(t - f) <= reach_s)
    pairs: dict[float, float] = {}
    for _, true, found in near:
        if true not in pairs and found not in pairs.values():
            pairs[true] = found
    return pairs
