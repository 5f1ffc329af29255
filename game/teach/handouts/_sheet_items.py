"""What a round becomes on paper: its questions, its brackets and its answers."""

from dataclasses import dataclass, field
from string import ascii_lowercase, ascii_uppercase

from game.ecg.catalogue import catalogue
from game.ecg.quantities import Quantity
from game.figures.paper import MM_PER_S, Note
from game.play.rounds import PreparedRound
from game.resources import text
from game.tasks.choosing import ChoiceTask
from game.tasks.measuring import MeasureTask
from game.tasks.points.live import LiveTask
from game.tasks.points.marking import MarkTask
from game.teach.handouts.handout import FINEST_MS, answered, measure_key

_Span = tuple[float, float]


@dataclass(frozen=True)
class Blank:
    """Something to fill in: a box to tick, or a blank of some length before a unit."""

    label: str
    blank_mm: float = 0
    unit: str = ""


@dataclass(frozen=True)
class Part:
    """One task."""

    ask: str
    answer: str
    fields: tuple[Blank, ...] = ()


@dataclass
class Item:
    """One strip's tasks, with the stretches that they are asked in and the points of the key."""

    parts: list[Part] = field(default_factory=list)
    brackets: list[Note] = field(default_factory=list)
    points: list[Note] = field(default_factory=list)

    def letter(self, span_s: _Span) -> str:
        """The name of a stretch's bracket, which is added if it is new."""
        for bracket in self.brackets:
            if (bracket.first_s, bracket.last_s) == span_s:
                return bracket.label
        self.brackets.append(Note(ascii_uppercase[len(self.brackets)], *span_s))
        return self.brackets[-1].label


def item_of(prepared: PreparedRound) -> Item:
    """A moving strip stands still, and a typed answer is written."""
    item = Item()
    if prepared.marking:
        item.parts.append(_marking(item, prepared.marking))
    if prepared.measuring:
        item.parts.append(_measuring(item, prepared.measuring))
    if prepared.choosing:
        item.parts.append(_choosing(prepared.choosing))
    return item


def _marking(item: Item, task: MarkTask | LiveTask) -> Part:
    question = task.question
    names = ", ".join(point.label for point in question.points)
    if isinstance(task, MarkTask) and not task.open_ended:
        letters = dict.fromkeys(item.letter(target.span_s) for target in question.targets)
        asked = {
            letter: ", ".join(
                dict.fromkeys(
                    t.point.label for t in question.targets if item.letter(t.span_s) == letter
                )
            )
            for letter in letters
        }
        # A point that cannot be seen in one beat is not asked there.
        where = {"": names} if set(asked.values()) == {names} else asked
        listed = "; ".join(
            text("paper.ask.under", points=points, letters=letter or ", ".join(letters))
            for letter, points in where.items()
        )
        ask = text("paper.ask.mark", listed=listed)
    elif question.span_s[1] - question.span_s[0] > task.strip.seconds - 0.1:
        ask = text("paper.ask.mark_all", points=names)
    else:
        ask = text("paper.ask.mark_all_under", points=names, letter=item.letter(question.span_s))
    absent = []
    for target in question.targets:
        if target.at_s is None:
            letter = item.letter(target.span_s)
            absent.append(text("paper.key.absent", label=target.point.label, letter=letter))
        else:
            short = text(f"points.{target.point.id}.short")
            item.points.append(Note(short, target.at_s, target.at_s))
    within = [
        f"{point.label} ±{max(question.tolerance_ms(point), FINEST_MS) / 1000 * MM_PER_S:.1f} mm"
        for point in question.points
        if any(t.point is point and t.at_s is not None for t in question.targets)
    ]
    answer = [text("paper.key.marks", within=", ".join(within))] * bool(within) + absent
    if isinstance(task, LiveTask) or task.open_ended:
        answer.append(text("paper.key.unasked"))
    return Part(ask, " ".join(answer))


def _measuring(item: Item, task: MeasureTask) -> Part:
    fields = []
    for measure in task.measures:
        quantity = measure.quantity
        wording = quantity.value if quantity in (Quantity.RATE, Quantity.QTC, Quantity.ST) else "at"
        letter = item.letter(measure.span_s) if measure.span_s else ""
        label = text(f"paper.blank.{wording}", label=quantity.label, letter=letter)
        fields.append(Blank(label, 16, quantity.unit))
    ends = {(end.point, end.at_s) for measure in task.measures for end in measure.ends}
    notes = {Note(text(f"points.{point.id}.short"), at_s, at_s) for point, at_s in ends}
    item.points += sorted(notes - set(item.points), key=lambda note: note.label)
    answer = " · ".join(map(measure_key, task.measures))
    return Part(text("paper.ask.measure"), answer, tuple(fields))


def _choosing(task: ChoiceTask) -> Part:
    ask, name = text(f"paper.ask.{task.kind}"), task.name_of(task.answer)
    if not task.choices:
        others = ", ".join(
            text("paper.key.also", name=task.name_of(other), percent=earned)
            for other in catalogue()
            if other != task.answer and (earned := answered(task, other).earned)
        )
        name = text("paper.key.typed", name=name, others=others) if others else name
        return Part(ask, name, (Blank("", 110),))
    labels = [f"{ascii_lowercase[i]}) {task.label_of(c)}" for i, c in enumerate(task.choices)]
    return Part(ask, labels[task.choices.index(task.answer)], tuple(map(Blank, labels)))
