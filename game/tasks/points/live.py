"""Marking a strip that keeps moving: each mark is judged as it lands."""

from dataclasses import replace

from game.ecg.strip import Strip
from game.tasks.base import Hint
from game.tasks.points.base import PointTask
from game.tasks.points.grading import Graded, Mark, PointQuestion, Target, share
from game.tasks.points.hints import point_hint

# A moving strip doubles the tolerances.
LIVE_TOLERANCE_SCALE = 2


class LiveTask(PointTask):
    """Every asked point on the strip, in any order and with no second try."""

    kind = "live"

    def __init__(self, strip: Strip, question: PointQuestion, hint: str, speed: float) -> None:
        super().__init__(strip, question, hint, open_ended=True)
        self.speed: float = speed
        self._judged: list[Graded] = []
        self.waiting: list[Target] = list(question.targets)

    def place(self, at_s: float) -> Graded | None:
        """Judge a click as the nearest point still waiting. None if it lies on no asked ground."""
        question = self.question
        first_s, last_s = question.span_s
        target = min(self.waiting, key=lambda t: abs(t.near_s - at_s), default=None)
        distance_s = abs(target.near_s - at_s) if target else float("inf")
        excused = (
            Mark(point, at_s)
            for point in question.points
            if target is None or distance_s * 1000 > question.tolerance_ms(target.point)
        )
        if any(question.is_on_unasked(mark) for mark in excused):
            return None
        if target and distance_s <= question.reach_s(target.point):
            self.waiting.remove(target)
            self._judged.append(question.graded(target, at_s))
        elif first_s <= at_s <= last_s:
            self._judged.append(question.stray(Mark(question.points[0], at_s)))
        else:
            return None
        return self.graded[-1]

    def pass_by(self, up_to_s: float) -> None:
        """Count as missed every point before this time, which has left the screen."""
        for target in [target for target in self.waiting if target.near_s < up_to_s]:
            self.waiting.remove(target)
            self._judged.append(self.question.graded(target, None))

    @property
    def graded(self) -> list[Graded]:
        return self._judged

    @property
    def was_tried(self) -> bool:
        return True

    @property
    def earned(self) -> float:
        return share([*self.graded, *(self.question.graded(t, None) for t in self.waiting)])

    def _hint(self, number: int) -> Hint:
        hints = [
            point_hint(
                number,
                self.strip,
                [t for t in self.question.targets if t.point is point],
            )
            for point in self.question.points
        ]
        return replace(
            hints[0],
            bands_s=tuple(band for hint in hints for band in hint.bands_s),
            answers=tuple(answer for hint in hints for answer in hint.answers),
        )
