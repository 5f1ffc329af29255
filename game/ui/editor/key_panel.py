"""Dragging, adding and deleting the points of a recording's key."""

import math
from collections.abc import Callable
from functools import partial

from pygame import FRect

from game.ecg.points import Point
from game.resources import text
from game.tasks.points.grading import Mark
from game.teach.editor.editing import Editor
from game.teach.editor.key_editing import change_mark, doubtful_marks, editable_points, key_marks
from game.ui.paper.overlays import draw_loupe, draw_marks
from game.ui.paper.strip_view import StripView
from game.ui.toolkit.canvas import Canvas, Position
from game.ui.toolkit.scene import Scene
from game.ui.toolkit.widgets import CLICK_SLOP, chip

_GRIP = 8
_NUDGE_S, _LONG_NUDGE_S = 0.002, 0.01


class KeyPanel:
    """The points of one wave carry labels at a time, or they would bury the trace."""

    def __init__(
        self, scene: Scene, editor: Editor, attempt: Callable[[Callable[[], object]], str]
    ) -> None:
        self._scene = scene
        self._editor = editor
        self._attempt = attempt
        self.point = Point.P_ONSET
        self.selected: Mark | None = None
        self._labels: list[tuple[FRect, Mark]] = []
        self._held_at: Position | None = None
        self._dragged: Mark | None = None

    def draw_on_paper(self, canvas: Canvas, view: StripView) -> None:
        """Every point as a dot, those of the chosen wave with labels, and the doubtful as rings."""
        marks = key_marks(self._editor)
        self.selected = self.selected if self.selected in marks else None
        chosen = self._dragged or self.selected
        marks = [chosen if chosen and mark == self.selected else mark for mark in marks]
        marks = [mark for mark in marks if view.shows(mark.at_s, mark.at_s)]
        for mark in doubtful_marks(self._editor):
            canvas.dot(view.on_trace(mark.at_s), 6, "paper", mark.point.kind)
        for mark in marks:
            canvas.dot(view.on_trace(mark.at_s), 4, mark.point.kind)
        named = [mark for mark in marks if mark.point.kind == self.point.kind]
        labels = draw_marks(canvas, view, named, named.index(chosen) if chosen in named else None)
        self._labels = list(zip(labels, named, strict=True))
        if self._dragged:
            draw_loupe(canvas, view, self._dragged.at_s, self._dragged.point.kind)

    def draw_controls(self, canvas: Canvas, room: FRect, view: StripView) -> None:
        """What a click adds, and the buttons."""
        scene, editor, points = self._scene, self._editor, editable_points(self._editor)
        canvas.text(text("editor.key.add"), (room.left, room.top + 19), 14, "muted", bold=True)
        pitch = (room.width - 94) / len(points)
        for index, point in enumerate(points):
            rect = FRect(room.left + 100 + index * pitch, room.top + 3, pitch - 6, 32)
            key, label = str(index + 1) if index < 9 else None, text(f"points.{point.id}.short")
            hovered = scene.button(rect, label, partial(setattr, self, "point", point), key, "bare")
            chip(canvas, rect, label, is_on=point is self.point, hovered=hovered)
        row = FRect(room.left, room.top + 44, 190, 32)
        middle = partial(self.click, view.rect.center, view)
        scene.button(row, text("editor.key.add_here"), middle, "m")
        delete = partial(self._change, self.selected, None)
        scene.button(
            row.move(198, 0),
            text("editor.key.delete"),
            delete,
            "delete",
            enabled=bool(self.selected),
        )
        reset = partial(self._attempt, partial(editor.set_strip, {"marks": None}))
        scene.button(
            row.move(396, 0),
            text("editor.key.reset"),
            reset,
            enabled=bool(editor.round.strip.marks),
        )
        whose = text(f"editor.key.whose.{view.strip.key_source}")
        canvas.text(whose, (room.right, row.centery), 15, "accent", bold=True, align=1)

    def press(self, at: Position, view: StripView) -> bool:
        """Take hold of a point, if there is one here."""
        if not view.rect.collidepoint(at):
            return False
        by_label = (mark for label, mark in self._labels if label.collidepoint(at))
        if mark := next(by_label, None) or self._nearest(key_marks(self._editor), at, view):
            self.selected, self.point, self._held_at = mark, mark.point, at
        return mark is not None

    def motion(self, at: Position, view: StripView) -> bool:
        """Carry the point that is held, if one is."""
        if not (self._held_at and self.selected):
            return False
        if self._dragged or math.dist(at, self._held_at) > CLICK_SLOP / 2:
            at_s = self.selected.at_s + (at[0] - self._held_at[0]) / view.zoom
            self._dragged = Mark(self.selected.point, min(max(at_s, 0), view.strip.seconds))
        return True

    def release(self) -> None:
        """Put it down."""
        dragged, self._dragged, self._held_at = self._dragged, None, None
        if dragged:
            self._change(self.selected, dragged)

    def click(self, at: Position, view: StripView) -> None:
        """Take a doubtful point, or add one."""
        mark = self._nearest(doubtful_marks(self._editor), at, view) or Mark(
            self.point, view.time_at(at[0])
        )
        if 0 <= mark.at_s <= view.strip.seconds:
            self.point = mark.point
            self._change(None, mark)

    def on_key(self, key: str, view: StripView, *, shift: bool) -> bool:
        """Nudge the point or pick another. Returns whether the key meant something."""
        selected = self.selected
        if key in ("left", "right") and selected:
            by_s = max(_LONG_NUDGE_S if shift else _NUDGE_S, 1 / view.strip.fs)
            moved = Mark(selected.point, selected.at_s + by_s * (1 if key == "right" else -1))
            self._change(selected, moved, "nudge")
        elif key == "backspace" and selected:
            self._change(selected, None)
        elif key in ("up", "down"):
            self._pick_next(view, 1 if key == "down" else -1)
        else:
            return False
        return True

    def _pick_next(self, view: StripView, direction: int) -> None:
        marks = key_marks(self._editor)
        if self.selected in marks:
            self.selected = marks[(marks.index(self.selected) + direction) % len(marks)]
        else:
            self.selected = next((mark for mark in marks if mark.at_s >= view.left_s), None)
        self._editor.end_gesture()
        if self.selected:
            self.point = self.selected.point
            if not view.shows(self.selected.at_s - 0.2, self.selected.at_s + 0.2):
                view.centre_on(self.selected.at_s)

    def _nearest(self, marks: list[Mark], at: Position, view: StripView) -> Mark | None:
        def distance(mark: Mark) -> float:
            return math.dist(view.on_trace(mark.at_s), at)

        return min((mark for mark in marks if distance(mark) <= _GRIP), key=distance, default=None)

    def _change(self, old: Mark | None, new: Mark | None, gesture: str | None = None) -> None:
        def change() -> None:
            self.selected = change_mark(self._editor, old, new, gesture)

        self._attempt(change)
