"""What marking a still strip and a moving one have in common."""

from abc import abstractmethod
from collections import Counter
from collections.abc import Sequence

from game.ecg.points import Point
from game.ecg.strip import Strip
from game.resources import text
from game.tasks import pace
from game.tasks.base import Task
from game.tasks.drills import Drill
from game.tasks.points.grading import Graded, PointQuestion, share
from game.tasks.points.mistakes import explain
from game.tasks.printed import PrintedPoints
from game.tasks.review import Review, ReviewRow

# How much paper shows at marking zoom.
_SCREEN_S = 2.7


def marking_effort(
    marks: float, marked_s: float, *, is_open: bool, speed: float | None
) -> pace.Effort:
    """For so many marks over so much paper, which moves if it has a `speed`."""
    if speed:
        # From the first point's coming on at the right to the last one's crossing the screen.
        return pace.Effort((marked_s + _SCREEN_S) / speed)
    drags_s = marked_s // _SCREEN_S * (pace.CLICK_S + pace.POINT_S)
    # The same point on beat after beat is found once.
    each_s = pace.CLICK_S if is_open else pace.MARK_S
    return pace.Effort(pace.QUESTION_S + marks * each_s + drags_s + pace.GO_ON_S)


class PointTask(Task):
    """A task whose answers are marks. If it is `open_ended`, their number is not told."""

    # Strip seconds per real second, if the paper moves.
    speed: float | None = None

    def __init__(
        self, strip: Strip, question: PointQuestion, hint: str, *, open_ended: bool
    ) -> None:
        super().__init__(hint)
        self.strip = strip
        self.question = question
        self.open_ended = open_ended

    @property
    @abstractmethod
    def graded(self) -> list[Graded]:
        """The answers as they stand, graded."""

    @property
    def credits(self) -> list[float]:
        return [item.credit for item in self.graded]

    @property
    def record(self) -> list[dict[str, object]]:
        return [item.record for item in self.graded]

    @property
    def labels(self) -> list[str]:
        return [text(f"points.{point.id}.short") for point in self.question.points]

    @property
    def drills(self) -> list[Drill]:
        return [Drill(item.point.id) for item in self.graded if item.credit < 1]

    @property
    def effort(self) -> pace.Effort:
        times_s = [target.near_s for target in self.question.targets]
        marked_s = max(times_s) - min(times_s)
        return marking_effort(len(times_s), marked_s, is_open=self.open_ended, speed=self.speed)

    @property
    def printed(self) -> PrintedPoints:
        return PrintedPoints(self.question, self.open_ended)

    @property
    def review(self) -> Review:
        graded = self.graded
        worst_first = sorted(graded, key=lambda item: item.credit)
        return Review(
            tuple(_row(p, [g for g in graded if g.point is p]) for p in self.question.points),
            str(self.strip.key_source),
            ("early", "late") if any(item.error_ms is not None for item in graded) else None,
            tuple(filter(None, (explain(item, self.strip) for item in worst_first))),
            is_close_up=None if self.open_ended else True,
            focus_s=next((item.target.near_s for item in worst_first if item.target), None),
            point_question=self.question,
            marks=tuple(graded),
        )


def _row(point: Point, graded: Sequence[Graded]) -> ReviewRow:
    unplaced = [item for item in graded if item.error_ms is None]
    verdicts = dict.fromkeys(text(f"ui.verdicts.{item.verdict}") for item in unplaced)
    lost = Counter(item.verdict for item in unplaced if item.credit < 1)
    return ReviewRow(
        point.label,
        share(graded),
        ", ".join(verdicts),
        errors_in_tolerances=tuple(
            item.error_ms / item.tolerance_ms for item in graded if item.error_ms is not None
        ),
        losses=tuple(f"{n} × {text(f'ui.verdicts.{verdict}')}" for verdict, n in lost.items()),
    )
