"""The key that an author's marks make."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import get_args

from game.ecg.points import Point
from game.ecg.strip import ALL_PARTS, Part, Strip, Wave, WaveKind
from game.errors import WavemarkError

Marks = Mapping[Point, Sequence[float]]

# No part of a wave lies further than this from its peak.
_REACH_S = {"P": 0.15, "QRS": 0.2, "T": 0.35, "U": 0.2, "F": 0.15}


def marks_of(strip: Strip, *, clear: bool = True) -> dict[Point, list[float]]:
    """The points of a strip's key that are clear, or else those that are not, in seconds."""
    return {
        point: [
            round(at / strip.fs, 3)
            for wave in strip.waves
            if wave.kind == point.kind
            and wave.is_clear(point.part) == clear
            and (at := wave.at(point.part)) is not None
        ]
        for point in Point
    }


def with_marks(strip: Strip, marks: Marks) -> Strip:
    """The strip with each listed kind of point replaced by the author's. The rest stay."""
    for point, times_s in marks.items():
        if max(times_s, default=0) >= strip.seconds:
            raise WavemarkError(
                f"the {point.id} at {max(times_s):g} s lies past the strip's end at "
                f"{strip.seconds:g} s. Marks count from the start of the strip."
            )
    waves = [wave for kind in get_args(WaveKind) for wave in _waves(strip, kind, marks)]
    span = 0, len(strip.samples) - 1
    if strip.key_source == "experts" and waves:
        # They often marked only some of the beats, and an author may leave it at that.
        span = min(wave.first for wave in waves), max(wave.last for wave in waves)
    return replace(
        strip,
        waves=tuple(sorted(waves, key=lambda wave: wave.peak)),
        key_source="author",
        keyed_spans=(span,),
        # A wave that was not marked may still be there.
        complete_kinds=frozenset(),
    )


def _waves(strip: Strip, kind: WaveKind, marks: Marks) -> list[Wave]:
    known = [wave for wave in strip.waves if wave.kind == kind]
    given = {
        point.part: sorted(
            {min(round(at_s * strip.fs), len(strip.samples) - 1) for at_s in times_s}
        )
        for point, times_s in marks.items()
        if point.kind == kind
    }
    if not given:
        return known
    reach = _REACH_S[kind] * strip.fs
    if "peak" in given:
        waves = [_at_peak(kind, peak, known, reach) for peak in given.pop("peak")]
    else:
        waves = known
    for part in given:
        waves = [_with(wave, part, None) for wave in waves]
    for part, samples in given.items():
        for at in samples:
            _attach(waves, kind, part, at, reach)
    return [_in_order(wave) for wave in waves]


def _at_peak(kind: WaveKind, peak: int, known: Sequence[Wave], reach: float) -> Wave:
    """It takes over the other parts of the known wave that it lies in."""
    around = (w for w in known if w.first <= peak <= w.last or abs(w.peak - peak) < reach / 4)
    return _with(next(around, Wave(kind, None, peak, None, unsure=ALL_PARTS)), "peak", peak)


def _attach(waves: list[Wave], kind: WaveKind, part: Part, at: int, reach: float) -> None:
    """Give a point to the nearest wave that it can belong to, or else to one of its own."""
    side = {"onset": 1, "offset": -1}.get(part, 0)
    fitting = [
        index
        for index, wave in enumerate(waves)
        if wave.at(part) is None
        and abs(wave.peak - at) <= reach
        and (side * (wave.peak - at) >= 0 or not wave.is_clear("peak"))
    ]
    if fitting:
        index = min(fitting, key=lambda index: abs(waves[index].peak - at))
        waves[index] = _with(waves[index], part, at)
    else:
        waves.append(_with(Wave(kind, None, at, None, unsure=ALL_PARTS), part, at))


def _with(wave: Wave, part: Part, at: int | None) -> Wave:
    unsure = wave.unsure | {part} if at is None else wave.unsure - {part}
    moved = replace(wave, **{part: at})  # type: ignore[arg-type]
    return replace(moved, unsure=unsure, hidden=wave.hidden - {part}, confidence=None)


def _in_order(wave: Wave) -> Wave:
    """What the author did not mark must not contradict what they did."""
    if not wave.is_clear("peak") and not wave.first < wave.peak < wave.last:
        wave = replace(wave, peak=(wave.first + wave.last) // 2)
    parts: tuple[Part, ...] = ("onset", "offset", "q", "r", "s")
    for part in parts:
        at = wave.at(part)
        low, high = {"onset": (0, wave.peak), "offset": (wave.peak, at)}.get(
            part, (wave.onset, wave.offset)
        )
        if at is not None and not (low or 0) <= at <= (at if high is None else high):
            wave = _with(wave, part, None)
    return wave
