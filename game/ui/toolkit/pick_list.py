"""A list of options over the current screen."""

import math
from collections.abc import Callable
from functools import partial

from pygame import FRect

from game.resources import text
from game.tasks.fields import Option, Options
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import App, Scene
from game.ui.toolkit.widgets import chip

_ACROSS, _DOWN = 292, 46
_MOST_COLUMNS = 4


class PickList(Scene):
    """Picking closes it, unless several can be on. `attempt` returns why a pick was refused."""

    is_overlay = True

    def __init__(
        self, app: App, field: Callable[[], Options], attempt: Callable[[Callable[[], object]], str]
    ) -> None:
        super().__init__(app)
        self._field = field
        self._attempt = attempt
        self._refusal = ""
        options = field().options
        self._chosen = next((index for index, option in enumerate(options) if option.is_on), 0)
        self._rows = math.ceil(len(options) / min(math.ceil(len(options) / 6), _MOST_COLUMNS))

    def draw(self, canvas: Canvas) -> None:
        field = self._field()
        columns = math.ceil(len(field.options) / self._rows)
        card = canvas.dialog(max(columns, 2) * _ACROSS + 48, self._rows * _DOWN + 176, 0.8)
        left, width = card.left + 28, card.width - 56
        canvas.text(field.label, (left, card.top + 38), 22, bold=True)
        canvas.text(field.help, (left, card.top + 70), 15, "muted", within=width)
        across = (width + 8) / columns
        for index, option in enumerate(field.options):
            column, row = divmod(index, self._rows)
            rect = FRect(left + column * across, card.top + 96 + row * _DOWN, across - 8, _DOWN - 7)
            hovered = self.button(
                rect, option.label, partial(self._pick, index, option), None, "bare"
            )
            chip(
                canvas,
                rect,
                option.label,
                is_on=option.is_on,
                hovered=hovered,
                is_focused=index == self._chosen,
            )
        done = FRect(card.right - 188, card.bottom - 66, 160, 44)
        if field.takes_several:
            self.button(done, text("editor.typing.done"), self.app.pop, "return", "primary")
        else:
            self.button(done, text("ui.cancel"), self.app.pop, "escape")
        words, colour = (
            self._refusal or text("editor.picking"),
            "warning" if self._refusal else "muted",
        )
        canvas.fitted_paragraph(words, FRect(left, done.top + 2, width - 176, 44), 14, colour)

    def on_key(self, key: str, *, shift: bool) -> None:
        options = self._field().options
        steps = {"up": -1, "down": 1, "left": -self._rows, "right": self._rows}
        if key == "escape":
            self.app.pop()
        elif key in ("space", "return"):
            self._pick(self._chosen, options[self._chosen])
        elif len(key) == 1:
            onward = [(self._chosen + step) % len(options) for step in range(1, len(options))]
            self._chosen = next(
                (i for i in onward if options[i].label.lower().startswith(key)), self._chosen
            )
        elif 0 <= self._chosen + steps.get(key, 0) < len(options):
            self._chosen += steps.get(key, 0)

    def _pick(self, index: int, option: Option) -> None:
        self._chosen = index
        if self._field().takes_several:
            self._refusal = self._attempt(option.pick)
            self._chosen = min(index, len(self._field().options) - 1)
        else:
            self.app.pop()
            self._attempt(option.pick)
