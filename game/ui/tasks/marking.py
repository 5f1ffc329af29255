"""Marking points on a strip that has come to rest."""

import math
from functools import partial

import pygame
from pygame import FRect

from game.ecg.points import Point
from game.resources import text
from game.tasks.points.grading import Mark
from game.tasks.points.marking import Answer, MarkTask
from game.ui.paper.overlays import draw_loupe, draw_marks
from game.ui.tasks.base import TaskScene
from game.ui.tasks.round_context import RoundContext
from game.ui.toolkit.canvas import Canvas, Position
from game.ui.toolkit.widgets import CLICK_SLOP, clear_of, tag, tag_rect

# Without Shift, and with it.
_STEPS_S = {
    "left": (-0.002, -0.01),
    "right": (0.002, 0.01),
    "up": (-0.2, -0.04),
    "down": (0.2, 0.04),
}
# How near to a mark's line the pointer takes hold of it.
_GRIP = 6


class MarkingScene(TaskScene[MarkTask]):
    """Click to mark; drag, nudge, delete and undo until the marks are checked."""

    def __init__(self, context: RoundContext, task: MarkTask) -> None:
        super().__init__(context, task)
        self.view.highlight_s = task.question.span_s
        self._labels: list[tuple[FRect, Answer]] = []
        self._held: tuple[Answer, Position, bool] | None = None
        self._has_moved = False
        # After a nudge the loupe follows the mark, until the pointer moves again.
        self._nudging = False
        self._warned = False
        self._seen_to_s = 0.0

    def heading(self) -> tuple[str, str]:
        task, targets = self.task, self.task.question.targets
        point = task.active.point
        if task.open_ended:
            count = sum(answer.point is point for answer in task.answers)
            return text("ui.marking.every", label=point.label), text(
                "ui.marking.so_far", count=count
            )
        if not task.unanswered:
            return text("ui.marking.done"), text("ui.marking.done_detail")
        detail = text("ui.marking.place", number=targets.index(task.active) + 1, most=len(targets))
        return text(f"points.{point.id}.ask"), detail

    def tip(self) -> str:
        if self.navigator.is_measuring:
            return text("ui.calipers.tip")
        if self._nudging:
            return text("ui.marking.key_tip")
        return text(
            "ui.marking.adjust_tip"
            if self.task.answers and not self.task.unanswered
            else "ui.marking.tip"
        )

    def open_view(self, *, first: bool) -> None:
        view = self.view
        if self.task.open_ended:
            view.fit_for_marking(300)
            home_s = self.task.active.span_s[0] + view.span_s / 2 - 0.1
        else:
            view.fit_for_marking()
            first_s, last_s = self.task.question.span_s
            if last_s - first_s > view.span_s:
                first_s, last_s = self.task.active.span_s
            home_s = (first_s + last_s) / 2
        self.scroll_to(home_s, run_in=first)

    def draw_tools(self, edge: FRect) -> FRect:
        edge = super().draw_tools(edge)
        task = self.task
        for name, key, width, action, enabled in (
            ("delete", "delete", 104, self._delete, task.selected is not None),
            ("undo", "z", 84, self._undo, task.can_undo),
            ("by_key", "m", 88, self._place_by_key, True),
        ):
            edge = FRect(edge.left - width, edge.top, width, edge.height)
            self.button(edge, text(f"ui.marking.{name}"), action, key, "quiet", enabled=enabled)
            edge = edge.move(-6, 0)
        return edge

    def highlighted_s(self, *, every: bool) -> list[tuple[float, float]]:
        targets = self.task.question.targets if every else [self.task.active]
        return [] if self.task.open_ended else list({target.span_s for target in targets})

    def draw_on_paper(self, canvas: Canvas) -> None:
        task, view = self.task, self.view
        self._seen_to_s = max(self._seen_to_s, view.left_s + view.span_s)
        self._draw_crosshair(canvas)
        placed = [answer for answer in task.answers if answer.at_s is not None]
        marks = [Mark(answer.point, answer.at_s or 0) for answer in placed]
        selected = placed.index(task.selected) if task.selected in placed else None
        self._labels = list(zip(draw_marks(canvas, view, marks, selected), placed, strict=True))
        taken: list[FRect] = []
        nones = (answer for answer in task.answers if answer.at_s is None)
        self._labels += [(self._draw_none(canvas, answer, taken), answer) for answer in nones]
        if aim := self._aim():
            draw_loupe(canvas, view, aim.at_s, aim.point.kind)

    def draw_row(self, canvas: Canvas, row: FRect) -> None:
        task = self.task
        check = FRect(row.right - 150, row.top, 150, row.height)
        ready = bool(task.answers) and not task.unanswered
        self.button(
            check,
            self.context.commit_label(task),
            self._check,
            "return",
            "primary" if ready else "plain",
        )
        self.calipers_button(FRect(check.left - 140, row.top, 120, row.height), self.navigator)
        if not task.open_ended:
            none = FRect(check.left - 310, row.top, 160, row.height)
            self.button(none, text("ui.marking.none"), self._say_none, "n")
        points = task.question.points
        pitch = min(146, (check.left - 322 - row.left) / len(points))
        for index, point in enumerate(points):
            self._draw_pill(
                canvas,
                FRect(row.left + index * pitch, row.top, pitch - 8, row.height),
                point,
                index + 1,
            )

    def take_hint(self) -> None:
        super().take_hint()
        self._show_active()

    def on_press(self, at: Position, button: int) -> None:
        found = None if self.navigator.is_measuring else self._mark_at(at)
        if found and button == pygame.BUTTON_RIGHT:
            self.task.select(found[0])
            self._delete()
        elif found and button == pygame.BUTTON_LEFT:
            self._held, self._has_moved = (found[0], at, found[1]), False
        elif button == pygame.BUTTON_LEFT:
            super().on_press(at, button)

    def on_motion(self, at: Position) -> None:
        self._nudging = False
        if self._held is None:
            super().on_motion(at)
            return
        answer, from_at, _ = self._held
        if answer.at_s is not None and (self._has_moved or math.dist(at, from_at) > CLICK_SLOP):
            if not self._has_moved:
                self.task.select(answer)
            to_s = answer.at_s + (at[0] - from_at[0]) / self.view.zoom
            self.task.move(to_s, continued=self._has_moved)
            self._has_moved = True
            self.did("nudge")

    def on_release(self, at: Position) -> None:
        held, self._held = self._held, None
        if held is None:
            super().on_release(at)
            if self.is_coaching("place"):
                # The lesson in getting about has ended; do not leave the learner lost.
                self._show_active()
        elif not self._has_moved:
            answer, from_at, by_label = held
            # Two points can lie a few pixels apart, so a click by a line still marks.
            marks_another = self.task.open_ended and answer.point is not self.task.active.point
            if by_label or not (self.task.unanswered or marks_another):
                self.task.select(answer)
            else:
                self.on_click(from_at)

    def on_click(self, at: Position) -> None:
        refusal = self.task.place(self.view.time_at(at[0]))
        if refusal is None:
            self.did("place")
        self.notice, self._warned = refusal, False
        self._show_active()

    def on_key(self, key: str, *, shift: bool) -> None:
        selected = self.task.selected
        if self._held:
            return
        if (
            key in _STEPS_S
            and selected
            and selected.at_s is not None
            and not self.navigator.is_measuring
        ):
            self.task.nudge(_STEPS_S[key][shift])
            self._follow_selected()
            self.did("nudge")
        elif key == "page down":
            self.task.select_next()
            self._follow_selected()
        elif key == "backspace" and not self.app.is_key_repeat:
            self._delete()
        else:
            super().on_key(key, shift=shift)

    def _place_by_key(self) -> None:
        self.navigator.is_measuring = self._warned = False
        self.task.place_roughly()
        self._follow_selected()
        self.did("place")

    def _follow_selected(self) -> None:
        selected, self._nudging = self.task.selected, True
        if (
            selected
            and selected.at_s
            and not self.view.shows(selected.at_s - 0.3, selected.at_s + 0.3)
        ):
            self.view.centre_on(selected.at_s)

    def _mark_at(self, at: Position) -> tuple[Answer, bool] | None:
        """The mark under the pointer, and whether it is its label that is."""
        if not self.view.rect.collidepoint(at):
            return None
        for label, answer in self._labels:
            if label.collidepoint(at):
                return answer, True
        lines = [(abs(self.view.x_of(a.at_s) - at[0]), a) for a in self.task.answers if a.at_s]
        distance, nearest = min(lines, key=lambda line: line[0], default=(math.inf, None))
        return (nearest, False) if nearest and distance <= _GRIP else None

    def _show_active(self) -> None:
        first_s, last_s = self.task.active.span_s
        if self.task.open_ended or not self.task.unanswered:
            return
        view = self.view
        in_view_s = min(last_s, view.left_s + view.span_s) - max(first_s, view.left_s)
        if in_view_s < 0.95 * min(last_s - first_s, view.span_s):
            view.glide_to((first_s + last_s) / 2)

    def _choose(self, point: Point) -> None:
        self.task.choose(point)
        self.navigator.is_measuring, self.notice = False, None
        self._show_active()

    def _say_none(self) -> None:
        self.task.say_none()
        self.notice = None
        self._show_active()

    def _delete(self) -> None:
        self._held = None
        self.task.delete()

    def _undo(self) -> None:
        self._held = None
        self.task.undo()
        self.did("undo")

    def _check(self) -> None:
        task = self.task
        counts = {
            "unanswered": len(task.unanswered),
            "unmarked": not task.answers,
            "unseen": task.open_ended and self._seen_to_s < task.question.span_s[1] - 0.5,
            "extra": task.extra_marks,
        }
        doubt = next((name for name, count in counts.items() if count), None)
        if doubt and not self._warned and not self.context.is_exam:
            self.notice, self._warned = text(f"ui.marking.{doubt}", count=counts[doubt]), True
        else:
            self.commit()

    def _draw_none(self, canvas: Canvas, answer: Answer, taken: list[FRect]) -> FRect:
        assert answer.target
        words = text("ui.marking.none_tag", label=answer.point.label)
        # In the middle of the highlight: anywhere else would hint at where the wave belongs.
        centre = self.view.x_of(sum(answer.target.span_s) / 2), self.view.rect.top + 26
        label = clear_of(tag_rect(canvas, words, centre), taken, 24)
        selected = answer is self.task.selected
        return tag(canvas, words, label.center, answer.point.kind, framed=selected)

    def _aim(self) -> Mark | None:
        """What the loupe shows: the mark being adjusted, or else what a click would mark."""
        view, selected, pointer = self.view, self.task.selected, self.app.pointer
        if self.navigator.is_measuring or self.navigator.is_dragging or self.navigator.is_moving:
            return None
        if (self._nudging or (self._held and self._has_moved)) and selected and selected.at_s:
            return Mark(selected.point, selected.at_s)
        if view.rect.collidepoint(pointer) and self.app.scene is self:
            return Mark(self.task.active.point, view.time_at(pointer[0]))
        return None

    def _draw_crosshair(self, canvas: Canvas) -> None:
        if aim := self._aim():
            (x, y), rect = self.view.on_trace(aim.at_s), self.view.rect
            canvas.upright(x, rect.top, rect.bottom, aim.point.kind, 1.5, dash=6)
            canvas.dot((x, y), 6, None, aim.point.kind)

    def _draw_pill(self, canvas: Canvas, rect: FRect, point: Point, number: int) -> None:
        task = self.task
        hovered = self.button(rect, point.label, partial(self._choose, point), str(number), "bare")
        done = any(answer.point is point for answer in task.answers)
        fill: str
        border: str
        if point is task.active.point and not self.navigator.is_measuring:
            fill, border, colour = point.kind, point.kind, "white"
        else:
            fill = "raised" if hovered else "panel"
            border, colour = (point.kind, "text") if done else ("outline", "muted")
        canvas.box(rect, fill, 20, border, 2)
        if done:
            canvas.dot((rect.right - 8, rect.top + 5), 6, "text", "background")
        name = point.label if rect.width > 112 else text(f"points.{point.id}.short")
        canvas.text(
            f"{number}  {name}", rect.center, 15, colour, bold=True, align=0.5, within=rect.w - 12
        )
