"""Marking a strip that stands still: marks can be changed until they are checked."""

from dataclasses import dataclass, replace

from game.ecg.points import Point
from game.ecg.strip import Strip
from game.resources import text
from game.tasks.base import Hint
from game.tasks.points.base import PointTask
from game.tasks.points.grading import Graded, Mark, PointQuestion, Target, share
from game.tasks.points.hints import point_hint

# A click just beside the highlight still counts, so that its edge never costs a fair mark.
_EDGE_SLACK_S = 0.05
_MOST_OPEN_MARKS = 200
# A new click moves a point's mark this often. After that each leaves a mark of its own, so that
# clicking everywhere piles up strays and does not end as one lucky guess.
_MOST_TRIES = 4


@dataclass(frozen=True)
class Answer:
    """A mark, or with no time "there is none". `target` is None where the count is not told."""

    point: Point
    at_s: float | None
    target: Target | None
    # How many clicks have put it somewhere.
    tries: int = 1


class MarkTask(PointTask):
    """Marks on highlighted beats, one for each point; or, if `open_ended`, as many as are seen."""

    kind = "mark"

    def __init__(
        self, strip: Strip, question: PointQuestion, hint: str, *, open_ended: bool
    ) -> None:
        super().__init__(strip, question, hint, open_ended=open_ended)
        self.answers: tuple[Answer, ...] = ()
        # What the next click marks.
        self.active = question.targets[0]
        # What a nudge or a deletion applies to.
        self.selected: Answer | None = None
        self._was_chosen = False
        self._history: list[tuple[tuple[Answer, ...], Target, Answer | None]] = []

    @property
    def unanswered(self) -> list[Target]:
        """The targets still to be answered. Never tells how many an open-ended task has."""
        answered = {answer.target for answer in self.answers}
        return [] if self.open_ended else [t for t in self.question.targets if t not in answered]

    @property
    def extra_marks(self) -> int:
        """How many marks there are beyond one for each point."""
        return 0 if self.open_ended else sum(answer.target is None for answer in self.answers)

    @property
    def can_undo(self) -> bool:
        """Whether anything has been changed."""
        return bool(self._history)

    def choose(self, point: Point) -> None:
        """Make the next click mark this point, in the same beat if it is asked there."""
        waiting, self._was_chosen = self.unanswered, True
        self.active = min(
            (target for target in self.question.targets if target.point is point),
            key=lambda target: (target.span_s != self.active.span_s, target not in waiting),
        )
        self.selected = next((a for a in self.answers if a.target == self.active), self.selected)

    def select(self, answer: Answer) -> None:
        """Pick a mark to nudge, move or delete."""
        self.selected = answer

    def place(self, at_s: float) -> str | None:
        """Mark the active point at this time. Returns what to tell the player, if anything."""
        point = self._point_meant(at_s)
        near = [
            target
            for target in self.question.targets
            if target.point is point
            and target.span_s[0] - _EDGE_SLACK_S <= at_s <= target.span_s[1] + _EDGE_SLACK_S
        ]
        if not near:
            return text("play.refused.outside_key" if self.open_ended else "play.refused.outside")
        if self.open_ended:
            self._add_loose(point, at_s)
            return None
        if self.question.is_on_unasked(Mark(point, at_s)):
            return text("play.refused.unasked")
        # With two flutter waves in one highlight, a click means the nearer.
        target = min(near, key=lambda target: abs(target.near_s - at_s))
        earlier = [answer for answer in self.answers if answer.target == target]
        tries = 1 + sum(answer.tries for answer in earlier)
        # Among flutter waves any click is near one, so there a click never moves a mark.
        crowded = sum(other.span_s == target.span_s for other in near) > 1
        if tries > (1 if crowded else _MOST_TRIES):
            self._add_loose(point, at_s)
            return text("play.refused.extra")
        self._change([Answer(point, at_s, target, tries)], earlier)
        self._advance(target)
        return None

    def place_roughly(self) -> None:
        """Put the active point on the beat's last mark, or at its edge, to be moved by key."""
        first_s, last_s = self.active.span_s
        before = [a.at_s for a in self.answers if a.at_s and first_s <= a.at_s <= last_s]
        # Any fixed step from there would often land on the next point by itself.
        at_s = max(before, default=max(first_s - _EDGE_SLACK_S, 0.01))
        if self.open_ended:
            self._add_loose(self.active.point, at_s)
            return
        target = self.active
        self._change(
            [Answer(target.point, at_s, target)], [a for a in self.answers if a.target == target]
        )
        self._advance(target)

    def select_next(self) -> None:
        """Pick the next mark along the strip, or the first."""
        marks = sorted((a for a in self.answers if a.at_s is not None), key=lambda a: a.at_s or 0)
        place = marks.index(self.selected) if self.selected in marks else -1
        self.selected = marks[(place + 1) % len(marks)] if marks else self.selected

    def say_none(self) -> None:
        """Answer "there is none". A wave that is absent has no onset, peak or offset either."""
        if self.open_ended:
            return
        active = self.active
        whole_wave = [
            target
            for target in self.unanswered
            if target.span_s == active.span_s and target.point.kind == active.point.kind != "QRS"
        ]
        targets = list(dict.fromkeys([active, *whole_wave]))
        replaced = [answer for answer in self.answers if answer.target in targets]
        self._change([Answer(target.point, None, target) for target in targets], replaced)
        self._advance(targets[-1])

    def move(self, to_s: float, *, continued: bool = False) -> None:
        """Move the selected mark. A `continued` move is undone together with the one before."""
        if self.selected is None or self.selected.at_s is None:
            return
        first_s, last_s = (self.selected.target or self.question).span_s
        to_s = min(
            max(to_s, first_s - _EDGE_SLACK_S, 0), last_s + _EDGE_SLACK_S, self.strip.seconds
        )
        self._change([replace(self.selected, at_s=to_s)], [self.selected])
        if continued:
            self._history.pop()

    def nudge(self, by_s: float) -> None:
        """Move the selected mark a little."""
        if self.selected and self.selected.at_s is not None:
            self.move(self.selected.at_s + by_s)

    def delete(self) -> None:
        """Take back the selected answer, and ask for it again."""
        if gone := self.selected:
            self._change([], [gone])
            self.active = gone.target or self.active

    def undo(self) -> None:
        """Take back the last change."""
        if self._history:
            self.answers, self.active, self.selected = self._history.pop()

    @property
    def draft(self) -> list[tuple[str, float | None, int | None]]:
        place = self.question.targets.index
        return [(a.point.id, a.at_s, place(a.target) if a.target else None) for a in self.answers]

    def restore(self, draft: list[tuple[str, float | None, int | None]]) -> None:
        targets = self.question.targets
        self.answers = tuple(
            Answer(Point[point.upper()], at_s, None if place is None else targets[place])
            for point, at_s, place in draft
        )
        self.active = next(iter(self.unanswered), self.active)

    @property
    def graded(self) -> list[Graded]:
        marks = [Mark(a.point, a.at_s) for a in self.answers if a.at_s is not None]
        said_none = [a.target for a in self.answers if a.at_s is None and a.target]
        return self.question.grade(marks, said_none)

    @property
    def earned(self) -> float:
        return share(self.graded)

    def _hint(self, number: int) -> Hint:
        same = [t for t in self.question.targets if t.point is self.active.point]
        targets = same if self.open_ended else [self.active]
        return point_hint(number, self.strip, targets)

    def _add_loose(self, point: Point, at_s: float) -> None:
        if len(self.answers) < _MOST_OPEN_MARKS:
            self._change([Answer(point, at_s, None)], [])

    def _point_meant(self, at_s: float) -> Point:
        """A click in a later beat starts on that beat's first open point, unless one was chosen."""
        first_s, last_s = self.active.span_s
        if self._was_chosen or first_s - _EDGE_SLACK_S <= at_s <= last_s + _EDGE_SLACK_S:
            return self.active.point
        there = (t.point for t in self.unanswered if t.span_s[0] <= at_s <= t.span_s[1])
        return next(there, self.active.point)

    def _change(self, added: list[Answer], removed: list[Answer]) -> None:
        self._history.append((self.answers, self.active, self.selected))
        self.answers = (*(answer for answer in self.answers if answer not in removed), *added)
        self.selected = added[0] if added else None

    def _advance(self, after: Target) -> None:
        self._was_chosen = False
        index, waiting = self.question.targets.index(after), self.unanswered
        later = (target for target in self.question.targets[index:] if target in waiting)
        self.active = next(later, waiting[0] if waiting else after)
