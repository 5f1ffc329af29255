"""The two panels of a review: how the strip reads, and how the answers fared."""

from collections import Counter
from collections.abc import Sequence

from pygame import FRect

from game.analysis import Step
from game.play.rounds import PreparedRound
from game.resources import text
from game.tasks.choosing import ChoiceTask
from game.tasks.measuring import Measure, MeasureTask
from game.tasks.points.grading import Graded, credit, share
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.widgets import grade_colour, verdict_badge

_LEAST_HEIGHT = 240
# The heading above the rows, and the axis and buttons below them.
_ABOVE, _BELOW = 46, 82
_TIGHTEST_ROW = 19
# The error axis runs a little past three tolerances, where credit ends.
_AXIS_TOLERANCES = 3.3


def draw_reasoning(canvas: Canvas, rect: FRect, prepared: PreparedRound) -> None:
    """The steps of the reading, with the one that settles it picked out."""
    keyed, choosing = prepared.keyed, prepared.choosing
    steps = prepared.steps
    deciding = (
        choosing.deciding_topic if choosing else keyed.decided_by if steps == keyed.steps else None
    )
    canvas.box(rect, "panel")
    taken = canvas.text(text("ui.review.reading"), (rect.left + 20, rect.top + 26), 16, bold=True)
    about = list(filter(None, (keyed.title, keyed.strip.source)))
    for index, words in enumerate(about):
        at = (rect.right - 20, rect.top + 26 + 17 * (index - (len(about) - 1) / 2))
        canvas.text(words, at, 13 - index, "muted", align=1, within=rect.w - taken - 60)
    rules_out = choosing is not None and deciding != choosing.decided_by
    pitch = (rect.height - 54) / max(len(steps), 5)
    for index, step in enumerate(steps):
        row = FRect(rect.left + 10, rect.top + 47 + index * pitch, rect.width - 20, pitch - 3)
        note = text("ui.review.rules_out" if rules_out else "ui.review.decides")
        draw_step(canvas, row, step, note if step.topic == deciding else "")


def draw_legend(canvas: Canvas, rect: FRect) -> None:
    """In place of the reasoning, for a beginner: what the colours and marks on the paper mean."""
    canvas.box(rect, "panel")
    canvas.text(text("ui.review.legend.title"), (rect.left + 20, rect.top + 26), 16, bold=True)
    for index, kind in enumerate(("P", "QRS", "T")):
        y = rect.top + 66 + 36 * index
        canvas.text(kind, (rect.left + 22, y), 15, f"{kind}_light", bold=True)
        canvas.text(text(f"ui.review.legend.{kind}"), (rect.left + 80, y), 15, within=rect.w - 100)
    words = FRect(rect.left + 22, rect.top + 168, rect.width - 44, rect.height - 180)
    canvas.fitted_paragraph(text("ui.review.legend.marks"), words, 15, "muted")


def draw_step(canvas: Canvas, row: FRect, step: Step, note: str) -> None:
    """One step of a reading. With a note, it is picked out."""
    room = row.width - 136
    if note:
        canvas.box(row, "raised", 8)
        at = row.right - 14, row.centery
        room -= canvas.text(note, at, 13, "accent", bold=True, align=1, within=100) + 12
    canvas.text(
        step.label, (row.left + 12, row.centery), 15, "accent" if note else "muted", bold=True
    )
    canvas.text(step.text, (row.left + 124, row.centery), 15, within=room)


def answers_height(prepared: PreparedRound) -> float:
    """The height that `draw_answers` needs."""
    return max(_LEAST_HEIGHT, _ABOVE + _BELOW + _TIGHTEST_ROW * _row_count(prepared))


def draw_answers(canvas: Canvas, rect: FRect, prepared: PreparedRound) -> None:
    """A row for each kind of point, with each error against its tolerance, and the rhythm."""
    canvas.box(rect, "panel")
    marking, measuring, choosing = prepared.marking, prepared.measuring, prepared.choosing
    title = text("ui.review.marks" if marking else "ui.review.answer")
    canvas.text(title, (rect.left + 20, rect.top + 26), 16, bold=True)
    is_by_label = prepared.keyed.entry and not (marking or measuring)
    source = text(f"ui.review.key.{'label' if is_by_label else prepared.keyed.strip.key_source}")
    canvas.text(source, (rect.right - 20, rect.top + 26), 13, "muted", align=1)
    pitch = min((rect.height - _ABOVE - _BELOW) / _row_count(prepared), 36)
    row = FRect(rect.left + 20, rect.top + _ABOVE, rect.width - 40, pitch)
    if choosing:
        _draw_choice(canvas, row, choosing)
        row.y += pitch
    if choosing and not marking and not measuring:
        answer = choosing.answer
        words = text("ui.review.shows", name=choosing.name_of(answer), shows=choosing.shows(answer))
        canvas.fitted_paragraph(words, FRect(row.left, row.top + 4, row.width, 84), 15, "muted")
        return
    for measure in measuring.measures if measuring else ():
        assert measuring
        _draw_measure(canvas, row, measuring, measure)
        row.y += pitch
    graded = marking.graded if marking else []
    for point in marking.question.points if marking else ():
        _draw_errors(canvas, row, point.label, [item for item in graded if item.point is point])
        row.y += pitch
    axis = _axis(row)
    if measuring or any(item.error_ms is not None for item in graded):
        ends = ("early", "late") if marking else ("low", "high")
        for words, align in ((ends[0], 0.0), ("full", 0.5), (ends[1], 1.0)):
            at = axis.left + align * axis.width, row.top + 8
            canvas.text(text(f"ui.review.{words}"), at, 12, "muted", align=align)


def _row_count(prepared: PreparedRound) -> int:
    points = len(prepared.marking.question.points) if prepared.marking else 0
    measures = len(prepared.measuring.measures) if prepared.measuring else 0
    return bool(prepared.choosing) + points + measures


def _axis(row: FRect) -> FRect:
    return FRect(row.left + 110, row.top, row.width - 176, row.height)


def _draw_credit(canvas: Canvas, row: FRect, earned: float) -> None:
    colour = grade_colour(earned)
    canvas.text(f"{100 * earned:.0f}", (row.right, row.centery), 15, colour, bold=True, align=1)


def _draw_choice(canvas: Canvas, row: FRect, task: ChoiceTask) -> None:
    canvas.text(text(f"ui.review.chose.{task.kind}"), row.midleft, 15)
    axis = _axis(row)
    verdict_badge(canvas, (axis.left + 8, row.centery), 8, right=task.earned == 1)
    name = task.name_of(task.chosen) if task.chosen else text("quiz.no_answer")
    canvas.text(name, (axis.left + 24, row.centery), 14, "muted", within=axis.width)
    _draw_credit(canvas, row, task.earned)


def _draw_measure(canvas: Canvas, row: FRect, task: MeasureTask, measure: Measure) -> None:
    canvas.text(measure.quantity.label, row.midleft, 15)
    _draw_credit(canvas, row, task.credit_of(measure))
    answer = task.answer(measure.quantity)
    if answer is None:
        canvas.text(text("ui.verdicts.missed"), _axis(row).midleft, 14, "muted")
        return
    canvas.text(measure.quantity.digits(answer), (row.left + 98, row.centery), 14, "muted", align=1)
    _draw_axis(canvas, row, [task.error_of(measure) or 0.0])


def _draw_errors(canvas: Canvas, row: FRect, label: str, graded: Sequence[Graded]) -> None:
    canvas.text(label, row.midleft, 15)
    _draw_credit(canvas, row, share(graded))
    axis = _axis(row)
    errors = [item.error_ms / item.tolerance_ms for item in graded if item.error_ms is not None]
    if not errors:
        verdicts = dict.fromkeys(text(f"ui.verdicts.{item.verdict}") for item in graded)
        canvas.text(", ".join(verdicts), axis.midleft, 14, "muted", within=axis.width)
        return
    _draw_axis(canvas, row, errors)
    lost = Counter(item.verdict for item in graded if item.error_ms is None and item.credit < 1)
    for (verdict, count), align in zip(lost.items(), (0, 1), strict=False):
        words = f"{count} × {text(f'ui.verdicts.{verdict}')}"
        width, at = canvas.measure(words, 12) + 14, axis.left - 7 + align * (axis.width + 14)
        canvas.fill(FRect(at - align * width, row.top, width, row.height), "panel")
        canvas.text(words, (at + 7 - 14 * align, row.centery), 12, "wrong", align=align)


def _draw_axis(canvas: Canvas, row: FRect, errors_in_tolerances: Sequence[float]) -> None:
    axis = _axis(row)
    per_tolerance, height = axis.width / 2 / _AXIS_TOLERANCES, min(16, row.height - 5)
    canvas.level(axis.left, axis.right, row.centery, "outline")
    canvas.box(FRect(0, 0, 2 * per_tolerance, height).move_to(center=axis.center), "accent_dim", 8)
    canvas.upright(
        axis.centerx, row.centery - height / 2 - 2, row.centery + height / 2 + 2, "muted", 1
    )
    for error in errors_in_tolerances:
        off, earned = min(max(error, -_AXIS_TOLERANCES), _AXIS_TOLERANCES), credit(error, 1)
        colour = "accent" if earned >= 1 else "warning" if earned else "wrong"
        canvas.dot((axis.centerx + off * per_tolerance, row.centery), 6, colour)
