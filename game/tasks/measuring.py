"""Measuring intervals, the rate and the ST level."""

import math
import random
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median_low

from game.ecg.beats import KeyedBeat, group_beats, rate_per_min
from game.ecg.points import Point
from game.ecg.quantities import Quantity
from game.ecg.strip import Strip
from game.ecg.trace import Trace
from game.resources import text
from game.tasks.base import Hint, Task
from game.tasks.points.grading import Mark, credit
from game.tasks.points.hints import band_around
from game.tasks.points.selection import beat_span_s

_RATE_TOLERANCE = 0.05
# Half a small square.
_ST_TOLERANCE_MV = 0.05
_TYPICAL_ST_MV = 0.015
# ST levels are usually spoken of in mm, and hardly any is as large as this in mV.
LEAST_ST_IN_MM = 0.5
_TYPED = re.compile(r"(?P<number>-?[0-9]{0,4}(\.[0-9]{0,3})?)(?P<unit>[a-z]*)")
# What each unit that can be typed is worth in the quantity's own.
_UNITS: dict[str, dict[str, float]] = {"ms": {"ms": 1, "s": 1000}, "mV": {"mV": 1, "mm": 0.1}}
_ENDS = {
    Quantity.PR: (Point.P_ONSET, Point.QRS_ONSET),
    Quantity.QRS: (Point.QRS_ONSET, Point.QRS_OFFSET),
    Quantity.QT: (Point.QRS_ONSET, Point.T_OFFSET),
}


@dataclass(frozen=True)
class Measure:
    """One quantity that is asked for, and its key."""

    quantity: Quantity
    value: float
    tolerance: float
    # The stretch that it is asked in, and the points that it is taken between.
    span_s: tuple[float, float] | None = None
    ends: tuple[Mark, ...] = ()
    # What another sound method gives. Anything between the two values is right.
    also: float | None = None

    def error(self, answer: float) -> float:
        """How far above (+) or below (-) the key an answer is."""
        low, high = sorted((self.value, self.value if self.also is None else self.also))
        return answer - min(max(answer, low), high)


def measures_for(
    strip: Strip, quantities: Sequence[Quantity], scale: float, rng: random.Random
) -> list[Measure]:
    """The quantities on one beat that shows them clearly. Those that none shows are left out."""
    wanted = {*quantities, *((Quantity.RR, Quantity.QT) if Quantity.QTC in quantities else ())}
    beats = group_beats(strip.waves, strip.fs)
    trace = Trace(strip.samples, strip.fs)
    on_beats = [
        [m for m in _beat_measures(strip, trace, before, beat, scale, rng) if m.quantity in wanted]
        for before, beat in pairwise(beats[:-1])
    ]
    if Quantity.ST in wanted and strip.key_source != "generator":
        on_beats = _without_stray_st(on_beats)
    measures = max(on_beats, key=lambda found: (len(found), rng.random()), default=[])
    rate = rate_per_min([beat.qrs.peak for beat in beats], strip.fs)
    if Quantity.RATE in wanted and rate:
        first, last = strip.keyed_spans[0]
        whole = last - first + 1 == len(strip.samples)
        counted = len(beats) * 60 / strip.seconds if whole else None
        measures.append(Measure(Quantity.RATE, rate, _RATE_TOLERANCE * rate * scale, also=counted))
    return sorted(measures, key=lambda measure: list(Quantity).index(measure.quantity))


def _without_stray_st(on_beats: list[list[Measure]]) -> list[list[Measure]]:
    """A recorded J point may ring or drift, so the ST is asked only where it is typical."""
    levels_mv = [m.value for measures in on_beats for m in measures if m.quantity is Quantity.ST]
    typical_mv = median_low(levels_mv) if levels_mv else 0.0
    return [
        [
            m
            for m in measures
            if m.quantity is not Quantity.ST or abs(m.value - typical_mv) <= _TYPICAL_ST_MV
        ]
        for measures in on_beats
    ]


def _beat_measures(
    strip: Strip, trace: Trace, before: KeyedBeat, beat: KeyedBeat, scale: float, rng: random.Random
) -> list[Measure]:
    fs, span_s = strip.fs, beat_span_s(strip, beat, rng)

    def interval(quantity: Quantity, first: Mark, last: Mark, at_s: tuple[float, float]) -> Measure:
        # Two independent errors add as the root of their squares.
        tolerance_ms = math.hypot(first.point.tolerance_ms, last.point.tolerance_ms) * scale
        return Measure(quantity, 1000 * (last.at_s - first.at_s), tolerance_ms, at_s, (first, last))

    found: dict[Quantity, Measure] = {}
    if before.qrs.is_clear("peak") and beat.qrs.is_clear("peak"):
        first, last = (Mark(Point.QRS_PEAK, b.qrs.peak / fs) for b in (before, beat))
        around_s = first.at_s - rng.uniform(0.1, 0.2), last.at_s + rng.uniform(0.1, 0.2)
        found[Quantity.RR] = interval(Quantity.RR, first, last, around_s)
    for quantity, (start, end) in _ENDS.items():
        if (keyed := beat.interval(quantity.name)) and keyed.clear:
            ends = Mark(start, keyed.first / fs), Mark(end, keyed.last / fs)
            found[quantity] = interval(quantity, *ends, span_s)
    if (rr := found.get(Quantity.RR)) and (qt := found.get(Quantity.QT)):
        factor = fridericia(1, rr.value)
        found[Quantity.QTC] = Measure(
            Quantity.QTC, qt.value * factor, qt.tolerance * factor, span_s
        )
    if (qrs := found.get(Quantity.QRS)) and strip.calibrated:
        level_mv = trace.st_level_mv(beat.qrs)
        found[Quantity.ST] = Measure(
            Quantity.ST, level_mv, _ST_TOLERANCE_MV * scale, span_s, qrs.ends
        )
    return list(found.values())


def fridericia(qt_ms: float, rr_ms: float) -> float:
    """The QT corrected to 60 a minute."""
    return qt_ms / math.cbrt(rr_ms / 1000)


def can_be_typed(quantity: Quantity, typed: str) -> bool:
    """Whether this is the start of a number, perhaps with one of the quantity's units."""
    parts = _TYPED.fullmatch(typed)
    if parts is None or not parts["unit"]:
        return parts is not None
    units = _UNITS.get(quantity.unit, ())
    return _number_typed(typed) is not None and any(
        unit.lower().startswith(parts["unit"]) for unit in units
    )


def unit_typed(quantity: Quantity, typed: str) -> str:
    """The unit that was typed after a number, or else the one that its size suggests."""
    units = _UNITS.get(quantity.unit, ())
    if named := next((unit for unit in units if re.search(rf"[\d.]{unit.lower()}$", typed)), None):
        return named
    if quantity is Quantity.ST:
        return "mm" if abs(_number_typed(typed) or 0) >= LEAST_ST_IN_MM else quantity.unit
    # Intervals are often given in seconds, and none is as short as 0.38 ms.
    return "s" if quantity.unit == "ms" and re.match(r"[0-4]?\.", typed) else quantity.unit


def _number_typed(typed: str) -> float | None:
    parts = _TYPED.fullmatch(typed)
    return float(parts["number"]) if parts and re.search(r"\d", typed) else None


class MeasureTask(Task):
    """A number for each quantity, read off the calipers or typed."""

    kind = "measure"

    def __init__(self, strip: Strip, measures: Sequence[Measure], hint: str) -> None:
        super().__init__(hint)
        self.strip = strip
        self.measures = tuple(measures)
        self.active = self.measures[0]
        self._given: dict[Quantity, float] = {}
        # Where the calipers stood, for each answer that was read off them.
        self.legs_s: dict[Quantity, tuple[float, float]] = {}

    def answer(self, quantity: Quantity) -> float | None:
        """The answer as it stands. Unless one is given, the QTc follows from the QT and the RR."""
        given = self._given
        if quantity is Quantity.QTC and quantity not in given and given.get(Quantity.RR, 0) > 0:
            qt_ms = given.get(Quantity.QT)
            return None if qt_ms is None else fridericia(qt_ms, given[Quantity.RR])
        return given.get(quantity)

    @property
    def unanswered(self) -> list[Measure]:
        """What is still to be measured."""
        return [measure for measure in self.measures if self.answer(measure.quantity) is None]

    def give(self, value: float | None) -> None:
        """Answer the active quantity, or take the answer back."""
        self._given.pop(self.active.quantity, None)
        self.legs_s.pop(self.active.quantity, None)
        if value is not None:
            self._given[self.active.quantity] = value

    def give_typed(self, typed: str) -> None:
        """Answer with a number as far as it has been typed."""
        quantity, number = self.active.quantity, _number_typed(typed)
        factor = _UNITS.get(quantity.unit, {}).get(unit_typed(quantity, typed), 1)
        self.give(None if number is None else factor * number)

    def read_calipers(self, legs_s: tuple[float, float], rise_mv: float) -> None:
        """Answer the active quantity from the calipers."""
        span_ms, quantity = 1000 * abs(legs_s[1] - legs_s[0]), self.active.quantity
        if span_ms > 0 and quantity is not Quantity.QTC:
            self.give(
                {Quantity.RATE: 60_000 / span_ms, Quantity.ST: rise_mv}.get(quantity, span_ms)
            )
            self.legs_s[quantity] = min(legs_s), max(legs_s)

    @property
    def draft(self) -> dict[str, list[float]]:
        return {q.value: [given, *self.legs_s.get(q, ())] for q, given in self._given.items()}

    def restore(self, draft: dict[str, list[float]]) -> None:
        for name, (given, *legs_s) in draft.items():
            self._given[Quantity(name)] = given
            if legs_s:
                self.legs_s[Quantity(name)] = legs_s[0], legs_s[1]

    def error_of(self, measure: Measure) -> float | None:
        """How far off an answer is, in tolerances; None if there is none."""
        answer = self.answer(measure.quantity)
        if answer is None:
            return None
        if self._is_excused(measure):
            return 0.0
        errors = [measure.error(answer) / measure.tolerance]
        if measure.quantity is Quantity.QTC and Quantity.QTC not in self._given:
            # Two wrong readings must not cancel out into a right QTc.
            parts = (m for m in self.measures if m.quantity in (Quantity.RR, Quantity.QT))
            errors += [self.error_of(part) or 0.0 for part in parts]
        return max(errors, key=abs)

    def credit_of(self, measure: Measure) -> float:
        """From 0 to 1."""
        error = self.error_of(measure)
        return 0.0 if error is None else credit(error, 1)

    def _is_excused(self, measure: Measure) -> bool:
        """Beside the J point the trace is so steep that a leg a few ms off misreads the level."""
        legs_s = self.legs_s.get(measure.quantity)
        if measure.quantity is not Quantity.ST or legs_s is None:
            return False
        misread = abs(measure.error(self._given[Quantity.ST])) > measure.tolerance
        pairs = zip(legs_s, measure.ends, strict=True)
        return misread and all(
            1000 * abs(leg_s - end.at_s) <= end.point.tolerance_ms for leg_s, end in pairs
        )

    @property
    def credits(self) -> list[float]:
        return [self.credit_of(measure) for measure in self.measures]

    @property
    def earned(self) -> float:
        return sum(self.credits) / len(self.measures)

    @property
    def key_in_words(self) -> str:
        """The right values, each with what was answered."""
        parts = []
        for measure in self.measures:
            quantity, answer = measure.quantity, self.answer(measure.quantity)
            # Beside a level in mV and in mm, a bare number could be either.
            write = quantity.written_in_full if quantity is Quantity.ST else quantity.digits
            given = "–" if answer is None else write(answer)
            value = quantity.written_in_full(measure.value)
            parts.append(text("play.measured", label=quantity.label, value=value, given=given))
            parts += [text("play.legs_count")] if self._is_excused(measure) else []
        return "   ".join(parts)

    @property
    def record(self) -> list[dict[str, object]]:
        return [
            {"quantity": m.quantity.value, "key": m.value, "answer": self.answer(m.quantity)}
            for m in self.measures
        ]

    def _hint(self, number: int) -> Hint:
        measure, quantity = self.active, self.active.quantity
        if number == 1:
            return Hint(text(f"quantities.{quantity.value}.look_for"))
        if number == 3:
            value = quantity.written_in_full(measure.value)
            return Hint(
                text("play.hints.measure.answer", label=quantity.label, value=value),
                answers=measure.ends,
            )
        if measure.ends:
            bands_s = tuple(band_around(end.point, end.at_s) for end in measure.ends)
            return Hint(text("play.hints.measure.ends"), bands_s)
        if quantity is Quantity.RATE:
            peaks = [wave.peak / self.strip.fs for wave in self.strip.waves if wave.kind == "QRS"]
            return Hint(
                text("play.hints.measure.rate", count=len(peaks) - 1, seconds=peaks[-1] - peaks[0])
            )
        rr_ms = next(m.value for m in self.measures if m.quantity is Quantity.RR)
        return Hint(text("play.hints.measure.qtc", rr=rr_ms, factor=fridericia(1, rr_ms)))
