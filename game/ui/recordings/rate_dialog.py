"""Asking for the sampling rate of a file that does not state it. It is never guessed."""

import re
from collections.abc import Callable

from pygame import FRect

from game.resources import text
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import App, Scene
from game.ui.toolkit.widgets import text_field


class RateScene(Scene):
    """A card over the current screen."""

    is_overlay = True

    def __init__(self, app: App, name: str, use: Callable[[float], object]) -> None:
        super().__init__(app)
        self._name, self._use = name, use
        self._typed = ""

    def draw(self, canvas: Canvas) -> None:
        card = canvas.dialog(820, 256)
        left = card.left + 32
        canvas.text(text("explorer.rate.title"), (left, card.top + 46), 24, bold=True)
        words = text("explorer.rate.body", name=self._name)
        canvas.fitted_paragraph(words, FRect(left, card.top + 78, card.width - 64, 80), 17, "muted")
        field = FRect(left, card.bottom - 84, 372, 52)
        text_field(canvas, field, self._typed, text("explorer.rate.placeholder"))
        go = field.move_to(width=180, right=card.right - 32)
        self.button(go.move(-192, 0), text("ui.cancel"), self.app.pop, "escape")
        is_number = bool(re.fullmatch(r"\d+(\.\d*)?", self._typed))
        self.button(go, text("files.open.go"), self._go, "return", "primary", enabled=is_number)

    def on_text(self, typed: str) -> None:
        self._typed = (self._typed + re.sub(r"[^0-9.]", "", typed.replace(",", ".")))[:9]

    def on_key(self, key: str, *, shift: bool) -> None:
        if key == "backspace":
            self._typed = self._typed[:-1]

    def _go(self) -> None:
        self.app.pop()
        self._use(float(self._typed))
