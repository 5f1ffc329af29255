"""The editor's list: the level's settings, its rounds, and the buttons that arrange them."""

from collections.abc import Callable
from functools import partial

from pygame import FRect

from game.resources import text
from game.teach.editor.editing import Editor
from game.teach.editor.forms import described
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import Scene
from game.ui.toolkit.widgets import in_two

_ROW = 66


class RoundList:
    """The chosen round is always in view."""

    def __init__(
        self, scene: Scene, editor: Editor, attempt: Callable[[Callable[[], object]], str]
    ) -> None:
        self._scene = scene
        self._editor = editor
        self._attempt = attempt
        self.shows_settings = False
        self.rect = FRect()
        self._top = 0

    def step(self, steps: int) -> None:
        """Choose a later (+) or earlier (-) entry. The settings come before the first round."""
        place = -1 if self.shows_settings else self._editor.index
        self._choose(min(max(place + steps, -1), len(self._editor.source.level.rounds) - 1))

    def draw(self, canvas: Canvas, rect: FRect) -> None:
        """The list, over its buttons."""
        editor, self.rect = self._editor, rect
        rounds = editor.source.level.rounds
        canvas.box(rect, "panel")
        row = FRect(rect.left + 8, rect.top + 8, rect.width - 16, _ROW - 2)
        self._draw_row(canvas, row, -1, text("editor.settings"), text("editor.settings_detail"))
        canvas.level(rect.left, rect.right, row.bottom + 7, "outline", 1)
        fitting = max(int((rect.height - _ROW - 112) / _ROW), 1)
        self._top = min(
            max(self._top, editor.index - fitting + 1), editor.index, max(len(rounds) - fitting, 0)
        )
        for place, spec in enumerate(rounds[self._top : self._top + fitting]):
            self._draw_row(
                canvas, row.move(0, 12 + _ROW * (place + 1)), self._top + place, *described(spec)
            )
        if len(rounds) > fitting:
            per_round = fitting * _ROW / len(rounds)
            thumb = FRect(
                rect.right - 6, row.bottom + 14 + self._top * per_round, 4, fitting * per_round
            )
            canvas.box(thumb, "faint", 2)
        self._draw_buttons(FRect(row.left, rect.bottom - 80, row.width, 32))

    def _draw_row(self, canvas: Canvas, row: FRect, index: int, title: str, detail: str) -> None:
        is_chosen = index == (-1 if self.shows_settings else self._editor.index)
        hovered = self._scene.button(row, title, partial(self._choose, index), None, "bare")
        canvas.box(
            row, "raised" if hovered or is_chosen else None, 8, "accent" if is_chosen else None
        )
        left = row.left + (34 if index >= 0 else 12)
        if index >= 0:
            canvas.text(
                str(index + 1), (row.left + 17, row.centery), 14, "muted", bold=True, align=0.5
            )
        room = row.right - left - 6
        lines = in_two(canvas, title, 15, room)
        size, pitch = (15, 22) if len(lines) == 1 else (14, 19)
        top = row.centery - pitch * len(lines) / 2
        for number, line in enumerate(lines):
            canvas.text(line, (left, top + pitch * number), size, bold=True, within=room)
        canvas.text(detail, (left, top + pitch * len(lines)), 13, "muted", within=room)

    def _draw_buttons(self, row: FRect) -> None:
        editor, on_round = self._editor, not self.shows_settings
        last = len(editor.source.level.rounds) - 1
        rows: list[list[tuple[str, str, Callable[[], object], bool]]] = [
            [
                ("add", "a", editor.add_round, True),
                ("copy", "c", editor.copy_round, on_round),
                ("delete", "x", editor.delete_round, on_round),
            ],
            [
                ("up", "u", partial(editor.move_round, -1), on_round and editor.index > 0),
                ("down", "d", partial(editor.move_round, 1), on_round and editor.index < last),
            ],
        ]
        for line, buttons in enumerate(rows):
            pitch = (row.width + 6) / len(buttons)
            for place, (name, key, action, enabled) in enumerate(buttons):
                rect = FRect(row.left + place * pitch, row.top + 38 * line, pitch - 6, row.height)
                self._scene.button(
                    rect,
                    text(f"editor.buttons.{name}"),
                    partial(self._arrange, action),
                    key,
                    enabled=enabled,
                )

    def _arrange(self, action: Callable[[], object]) -> None:
        self.shows_settings = False
        self._attempt(action)

    def _choose(self, index: int) -> None:
        self.shows_settings = index < 0
        self._attempt(partial(self._editor.choose, max(index, 0)))
