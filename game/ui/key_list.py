"""The list of keys, which `?` lays over any screen."""

import math

from pygame import FRect

from game.resources import asset, text
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import App, Scene
from game.ui.toolkit.widgets import key_label

_ROW, _KEY_WIDTH, _COLUMN = 30, 132, 570
_MOST_ROWS = 20


def keys_of(scene: Scene) -> list[tuple[str, str]]:
    """Each key and what it does: the buttons', then the screen's own, then those of all screens."""
    # The way out is labelled with the name of where one is.
    back = {("escape", "bare"): text("ui.back")}
    listed = [
        (key_label(button.key), back.get((button.key, button.style), button.label))
        for button in scene.buttons
        if button.key and button.key not in ("+", "-")
    ]
    tables = asset("texts/keys")["screens"]
    for kind in type(scene).__mro__:
        listed += tables.get(kind.__name__, {}).items()
    focus = "F6" if scene.uses_tab else key_label("tab")
    return [*dict.fromkeys(listed), (focus, text("keys.focus"))]


class KeysScene(Scene):
    """Any key or click closes it."""

    is_overlay = True

    def __init__(self, app: App, listed: list[tuple[str, str]]) -> None:
        super().__init__(app)
        self.listed = listed[: 2 * _MOST_ROWS]

    def draw(self, canvas: Canvas) -> None:
        rows = math.ceil(len(self.listed) / 2)
        card = canvas.dialog(2 * _COLUMN + 56, rows * _ROW + 110)
        canvas.text(text("keys.title"), (card.left + 32, card.top + 42), 24, bold=True)
        close = FRect(card.right - 162, card.top + 22, 130, 40)
        self.button(close, text("ui.back"), self.app.pop, "escape", "primary")
        for index, (key, does) in enumerate(self.listed):
            column, row = divmod(index, rows)
            x, y = card.left + 32 + column * _COLUMN, card.top + 98 + row * _ROW
            width = min(canvas.measure(key, 13, bold=True) + 16, _KEY_WIDTH)
            cap = FRect(x + _KEY_WIDTH - width, y - 12, width, 24)
            canvas.box(cap, "raised", 5, "outline")
            canvas.text(key, cap.center, 13, bold=True, align=0.5, within=_KEY_WIDTH - 8)
            canvas.text(does, (x + _KEY_WIDTH + 14, y), 15, within=_COLUMN - _KEY_WIDTH - 28)

    def on_key(self, key: str, *, shift: bool) -> None:
        self.app.pop()

    def on_release(self, at: tuple[float, float]) -> None:
        self.app.pop()
