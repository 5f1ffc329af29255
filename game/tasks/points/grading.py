"""How marks are paired with the key and what each earns."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Literal

from game.ecg.points import Point

STRAY_PENALTY = 0.5
# A mark further than this from every point is not an attempt at any of them.
_PAIRING_WINDOW_MS = 150

Verdict = Literal["marked", "missed", "stray", "rightly_none", "wrongly_none", "invented"]


@dataclass(frozen=True)
class Mark:
    """A point at a time on the strip."""

    point: Point
    at_s: float


@dataclass(frozen=True)
class Target:
    """A point that is asked for. `at_s` is None where the right answer is "there is none"."""

    point: Point
    at_s: float | None
    # The highlighted stretch that it is asked in.
    span_s: tuple[float, float]
    # Where it is, or where it would be if there were one.
    near_s: float


@dataclass(frozen=True)
class Graded:
    """One answer, or one point left unanswered, and its credit."""

    point: Point
    verdict: Verdict
    credit: float
    tolerance_ms: float
    target: Target | None = None
    mark_s: float | None = None

    @property
    def error_ms(self) -> float | None:
        """How late (+) or early (-) the mark is."""
        if self.mark_s is None or self.target is None or self.target.at_s is None:
            return None
        return (self.mark_s - self.target.at_s) * 1000

    @property
    def record(self) -> dict[str, object]:
        """In plain values, for the learner's record."""
        return {
            "point": self.point.id,
            "verdict": self.verdict,
            "error_ms": None if self.error_ms is None else round(self.error_ms, 1),
            "tolerance_ms": self.tolerance_ms,
        }


def credit(error: float, tolerance: float) -> float:
    """Full credit within the tolerance, falling linearly to none at three times it."""
    # Rounded, so that a mark exactly on the tolerance is not let down by floating point.
    return min(max(round((3 - abs(error) / tolerance) / 2, 6), 0.0), 1.0)


def share(graded: Sequence[Graded]) -> float:
    """The credit earned, from 0 to 1."""
    asked = sum(item.target is not None for item in graded)
    return max(sum(item.credit for item in graded), 0) / asked if asked else 0.0


@dataclass(frozen=True)
class PointQuestion:
    """The points asked on one strip."""

    targets: tuple[Target, ...]
    # Key points that are hidden or in doubt. A mark on one neither earns nor costs.
    unasked: tuple[Mark, ...] = ()
    tolerance_scale: float = 1.0

    @property
    def points(self) -> list[Point]:
        """The kinds of point asked, in the order in which a beat has them."""
        asked = {target.point for target in self.targets}
        return [point for point in Point if point in asked]

    @property
    def span_s(self) -> tuple[float, float]:
        """The stretch that holds every target's highlight."""
        return min(t.span_s[0] for t in self.targets), max(t.span_s[1] for t in self.targets)

    def tolerance_ms(self, point: Point) -> float:
        """The tolerance in force."""
        return point.tolerance_ms * self.tolerance_scale

    def reach_s(self, point: Point) -> float:
        """How far from a point a mark still counts as an attempt at it."""
        return max(_PAIRING_WINDOW_MS, 3 * self.tolerance_ms(point)) / 1000

    def is_on_unasked(self, mark: Mark) -> bool:
        """Whether the mark is on an unasked point, and nearer to it than to any asked one."""
        asked = (t.at_s for t in self.targets if t.point is mark.point and t.at_s is not None)
        nearest_s = min((abs(at_s - mark.at_s) for at_s in asked), default=float("inf"))
        limit_s = min(nearest_s, 3 * self.tolerance_ms(mark.point) / 1000)
        return any(
            u.point is mark.point and abs(u.at_s - mark.at_s) < limit_s for u in self.unasked
        )

    def graded(self, target: Target, mark_s: float | None) -> Graded:
        """The grade of one target, given the mark that was paired with it."""
        tolerance_ms = self.tolerance_ms(target.point)
        if mark_s is None:
            return Graded(target.point, "missed", 0.0, tolerance_ms, target)
        if target.at_s is None:
            return Graded(target.point, "invented", 0.0, tolerance_ms, target, mark_s)
        earned = credit((mark_s - target.at_s) * 1000, tolerance_ms)
        return Graded(target.point, "marked", earned, tolerance_ms, target, mark_s)

    def stray(self, mark: Mark) -> Graded:
        """The grade of a mark that belongs to no target."""
        tolerance_ms = self.tolerance_ms(mark.point)
        return Graded(mark.point, "stray", -STRAY_PENALTY, tolerance_ms, mark_s=mark.at_s)

    def grade(self, marks: Sequence[Mark], said_none: Collection[Target] = ()) -> list[Graded]:
        """Pair marks with targets one to one, nearest first; what is left over is stray."""
        marks = [mark for mark in marks if not self.is_on_unasked(mark)]
        pairs = sorted(
            (abs(mark.at_s - target.near_s), mark_index, target_index)
            for mark_index, mark in enumerate(marks)
            for target_index, target in enumerate(self.targets)
            if target not in said_none and self._may_pair(mark, target)
        )
        paired: dict[int, int] = {}
        for _, mark_index, target_index in pairs:
            if target_index not in paired and mark_index not in paired.values():
                paired[target_index] = mark_index
        graded = [
            self._said_none(target)
            if target in said_none
            else self.graded(target, marks[paired[index]].at_s if index in paired else None)
            for index, target in enumerate(self.targets)
        ]
        return graded + [self.stray(m) for i, m in enumerate(marks) if i not in paired.values()]

    def _may_pair(self, mark: Mark, target: Target) -> bool:
        if mark.point is not target.point:
            return False
        if target.at_s is None:
            return target.span_s[0] <= mark.at_s <= target.span_s[1]
        return abs(mark.at_s - target.at_s) <= self.reach_s(mark.point)

    def _said_none(self, target: Target) -> Graded:
        right = target.at_s is None
        verdict: Verdict = "rightly_none" if right else "wrongly_none"
        return Graded(target.point, verdict, float(right), self.tolerance_ms(target.point), target)
