"""Typing a title, a paragraph or a number, over the current screen."""

import re
from collections.abc import Callable
from itertools import accumulate

import pygame
from pygame import FRect

from game.lettering import broken, letters, printable, reads_leftward
from game.resources import text
from game.ui.toolkit.canvas import Canvas, Position
from game.ui.toolkit.scene import App, Scene

_WIDTH = 900
_SIZE, _LINE = 18, 28
_LETTERS_PER_LINE = 85


class TextDialog(Scene):
    """A short text starts out selected, so that typing replaces it. `use` may return a refusal."""

    takes_any_text = True

    is_overlay = True

    def __init__(
        self, app: App, title: str, detail: str, value: str, longest: int, use: Callable[[str], str]
    ) -> None:
        super().__init__(app)
        self.typed = value
        self._title, self._detail, self._longest, self._use = title, detail, longest, use
        self._caret = len(value)
        self._is_selected = longest < _LETTERS_PER_LINE
        self._refusal = ""
        # Where the caret would be drawn before each letter, and after the last.
        self._places: list[Position] = []

    @property
    def _selection(self) -> tuple[int, int]:
        return (0, len(self.typed)) if self._is_selected else (self._caret, self._caret)

    def draw(self, canvas: Canvas) -> None:
        lines = broken(self.typed, lambda line: canvas.measure(line, _SIZE) <= _WIDTH - 96)
        rows = max(len(lines), -(-self._longest // _LETTERS_PER_LINE))
        card = canvas.dialog(_WIDTH, 204 + _LINE * rows, 0.8)
        field = FRect(card.left + 32, card.top + 96, card.width - 64, 24 + _LINE * rows)
        canvas.text(self._title, (field.left, card.top + 38), 22, bold=True)
        canvas.text(self._detail, (field.left, card.top + 70), 15, "muted", within=field.width)
        canvas.box(field, "background", 8, "accent", 2)
        self._places = []
        for row, line in enumerate(lines):
            x, y = field.left + 16, field.top + 12 + _LINE * (row + 0.5)
            if self._is_selected:
                selected = FRect(x - 2, y - _LINE / 2, canvas.measure(line, _SIZE) + 4, _LINE + 2)
                canvas.fill(selected, "accent_dim")
            canvas.text(line, (x, y), _SIZE)
            ends = len(line) + (row == len(lines) - 1)
            self._places += [(x + offset, y) for offset in canvas.carets(line, _SIZE)[:ends]]
        canvas.caret(self._places[self._caret])
        done = FRect(field.right - 160, card.bottom - 66, 160, 44)
        self.button(done.move(-172, 0), text("ui.cancel"), self.app.pop, "escape")
        self.button(done, text("editor.typing.done"), self._finish, "return", "primary")
        count = text("editor.typing.count", count=len(self.typed), most=self._longest)
        room = FRect(field.left, done.top + 2, field.width - 350, 44)
        canvas.fitted_paragraph(
            self._refusal or count, room, 14, "warning" if self._refusal else "muted"
        )

    def on_text(self, typed: str) -> None:
        first, end = self._selection
        room = self._longest - len(self.typed) + end - first
        self._splice(first, end, re.sub(" +", " ", printable(typed))[:room])

    def on_key(self, key: str, *, shift: bool) -> None:
        (first, end), (x, y) = (
            self._selection,
            self._places[min(self._caret, len(self._places) - 1)],
        )
        stops = self._stops()
        before = max((stop for stop in stops if stop < first), default=0) if first == end else first
        after = min((stop for stop in stops if stop > end), default=end) if first == end else end
        moves = {"left": before, "right": after, "home": 0, "end": len(self.typed)}
        # In Arabic and Hebrew, the next letter is the one to the left.
        if reads_leftward(self.typed):
            moves |= {"left": after, "right": before}
        if key in moves:
            self._caret, self._is_selected = moves[key], False
        elif key in ("up", "down"):
            self.on_press((x, y + (_LINE if key == "down" else -_LINE)), 1)
        elif key == "backspace":
            self._splice(before, end, "")
        elif key == "delete":
            self._splice(first, after, "")

    def on_command(self, key: str, *, shift: bool) -> None:
        if key == "a":
            self._is_selected = True
        elif key == "c":
            pygame.scrap.put_text(self.typed)
        else:
            super().on_command(key, shift=shift)

    def on_press(self, at: Position, button: int) -> None:
        def distance(index: int) -> tuple[float, float]:
            x, y = self._places[min(index, len(self._places) - 1)]
            return abs(y - at[1]), abs(x - at[0])

        self._caret, self._is_selected = min(self._stops(), key=distance), False

    def _splice(self, first: int, end: int, words: str) -> None:
        self.typed = self.typed[:first] + words + self.typed[end:]
        self._caret, self._is_selected, self._refusal = first + len(words), False, ""

    def _stops(self) -> list[int]:
        """Where the caret may stand: never between a letter and its accent."""
        return list(accumulate(map(len, letters(self.typed)), initial=0))

    def _finish(self) -> None:
        self._refusal = self._use(self.typed)
        if not self._refusal and self.app.scene is self:
            self.app.pop()
