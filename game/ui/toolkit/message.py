"""A message with a way back, and a short wait."""

from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from typing import Any

from pygame import FRect

from game.resources import text
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import App, Scene

_WIDTH = 820
_MOST_LINES = 18


class MessageScene(Scene):
    """A card over the current screen. With `confirm`, it is a question.

    `other` is a third way out, with its key.
    """

    is_overlay = True

    def __init__(
        self,
        app: App,
        title: str,
        body: str,
        confirm: tuple[str, Callable[[], object]] | None = None,
        other: tuple[str, Callable[[], object], str] | None = None,
    ) -> None:
        super().__init__(app)
        self.title = title
        self.body = body
        self._confirm = confirm
        self._other = other

    def draw(self, canvas: Canvas) -> None:
        lines = canvas.wrap(self.body, 17, _WIDTH - 64)[:_MOST_LINES]
        card = canvas.dialog(_WIDTH, 176 + canvas.line_height(17) * len(lines))
        canvas.text(self.title, (card.left + 32, card.top + 46), 24, bold=True, within=_WIDTH - 64)
        canvas.paragraph(
            "\n".join(lines), (card.left + 32, card.top + 78), _WIDTH - 64, 17, "muted"
        )
        right = FRect(card.right - 212, card.bottom - 72, 180, 44)
        if self._other:
            label, action, key = self._other
            self.button(
                right.move_to(left=card.left + 32), label, partial(self._go_ahead, action), key
            )
        if self._confirm:
            self.button(right.move(-192, 0), text("ui.cancel"), self.app.pop, "escape")
            self.button(
                right,
                self._confirm[0],
                partial(self._go_ahead, self._confirm[1]),
                "return",
                "primary",
            )
        else:
            self.button(right, text("ui.back"), self.app.pop, "return", "primary")

    def on_key(self, key: str, *, shift: bool) -> None:
        if key == "escape":
            self.app.pop()

    def _go_ahead(self, action: Callable[[], object]) -> None:
        self.app.pop()
        action()


class WaitingScene(Scene):
    """Shown until some work in the background is done."""

    def __init__(self, app: App, work: Future[Any], then: Callable[[], object]) -> None:
        super().__init__(app)
        self._work = work
        self._then = then
        self._waited_s = 0.0

    @property
    def is_moving(self) -> bool:
        return True

    def update(self, elapsed_s: float) -> None:
        self._waited_s += elapsed_s
        if self._work.done():
            self._then()

    def draw(self, canvas: Canvas) -> None:
        self.back_link(text("ui.back"), self.app.pop)
        x, y = canvas.width / 2, canvas.height / 2
        canvas.text(text("ui.waiting"), (x, y - 20), 18, "muted", align=0.5)
        for index in range(3):
            lit = canvas.settings.reduced_motion or int(self._waited_s * 4) % 3 == index
            canvas.dot((x + 20 * (index - 1), y + 18), 5, "accent" if lit else "outline")
