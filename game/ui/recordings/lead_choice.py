"""Choosing one of a recording's leads."""

from collections.abc import Callable, Sequence
from functools import partial

from pygame import FRect

from game.recordings import Recording
from game.resources import text
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import App, Scene

_COLUMNS, _MOST_ROWS = 6, 10


def settle_lead(app: App, recording: Recording, use: Callable[[int], object]) -> None:
    """Go on with the usual lead, or ask if the file does not say which signal is the ECG."""
    if recording.needs_lead:
        app.push(LeadsScene(app, recording.leads, recording.default_lead, use, is_unclear=True))
    else:
        use(recording.default_lead)


class LeadsScene(Scene):
    """A card over the explorer. The arrow keys move through the leads, however many there are."""

    is_overlay = True

    def __init__(
        self,
        app: App,
        leads: Sequence[str],
        current: int,
        use: Callable[[int], object],
        *,
        is_unclear: bool = False,
    ) -> None:
        super().__init__(app)
        self._is_unclear = is_unclear
        self._leads, self._chosen, self._use = leads, current, use

    def draw(self, canvas: Canvas) -> None:
        first = self._chosen - self._chosen % (_COLUMNS * _MOST_ROWS)
        shown = self._leads[first : first + _COLUMNS * _MOST_ROWS]
        columns = min(max(len(shown), 4 if self._is_unclear else 3), _COLUMNS)
        head = 144 if self._is_unclear else 84
        card = canvas.dialog(56 + 150 * columns, head + 24 + 54 * -(-len(shown) // _COLUMNS))
        title = text("explorer.unclear.title" if self._is_unclear else "explorer.leads")
        canvas.text(title, (card.left + 32, card.top + 46), 24, bold=True)
        if self._is_unclear:
            room = FRect(card.left + 32, card.top + 78, card.width - 64, 56)
            canvas.fitted_paragraph(text("explorer.unclear.body"), room, 17, "muted")
        cancel = FRect(card.right - 142, card.top + 30, 110, 32)
        self.button(cancel, text("ui.cancel"), self.app.pop, "escape", "quiet")
        for place, name in enumerate(shown):
            row, column = divmod(place, _COLUMNS)
            rect = FRect(card.left + 32 + 150 * column, card.top + head + 54 * row, 142, 46)
            pick, is_chosen = partial(self._pick, first + place), first + place == self._chosen
            self.button(
                rect,
                name,
                pick,
                "return" if is_chosen else None,
                "chosen" if is_chosen else "plain",
            )

    def on_key(self, key: str, *, shift: bool) -> None:
        step = {"left": -1, "right": 1, "up": -_COLUMNS, "down": _COLUMNS}.get(key, 0)
        self._chosen = min(max(self._chosen + step, 0), len(self._leads) - 1)

    def _pick(self, lead: int) -> None:
        self.app.pop()
        self._use(lead)
