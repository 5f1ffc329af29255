"""A classic method as a key. These methods err often, so each point needs a second opinion."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from game.analysis import analyze, points_of
from game.ecg.points import Point
from game.ecg.strip import ALL_PARTS, Part, Strip, Wave

# The least share of a tolerance that a level can set, so a mark on the true point is always right.
_AGREEMENT = 0.25


def by_method(best: Strip, method: str) -> Strip:
    """The strip keyed by those of the method's points that its best key bears out.

    The best key's other points stay as `unsure`: they are not asked, a mark on one costs nothing,
    and a beat that the method missed still counts towards the rate.
    """
    found, points = analyze(best.samples, best.fs, method).waves, points_of(method)
    waves = (_confirmed(wave, found, points, best.fs) for wave in best.waves)
    in_order = tuple(sorted(waves, key=lambda wave: wave.peak))
    return replace(best, waves=in_order, key_source="detector", complete_kinds=frozenset())


def _confirmed(true: Wave, found: Sequence[Wave], points: frozenset[Point], fs: float) -> Wave:
    agreed: dict[Part, int] = {}
    for point in (point for point in points if point.kind == true.kind):
        at = true.at(point.part)
        if at is None or not true.is_clear(point.part):
            continue
        reach = _AGREEMENT * point.tolerance_ms / 1000 * fs
        for own in (wave.at(point.part) for wave in found if wave.kind == true.kind):
            if own is not None and abs(own - at) <= reach:
                agreed[point.part] = own
    moved: dict[str, Any] = {str(part): at for part, at in agreed.items()}
    wave = replace(true, **moved, unsure=ALL_PARTS - agreed.keys(), confidence=None)
    return wave if wave.first <= wave.peak <= wave.last else replace(true, unsure=ALL_PARTS)
