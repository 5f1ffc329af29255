"""A worked example: a strip that is explained, with its heart beating beside it."""

from collections.abc import Callable

from pygame import FRect

from game.content.strips import KeyedStrip
from game.play.modes.atlas import page_for
from game.resources import text
from game.ui.heart.heart_scene import HEART_WIDTH, HeartScene
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import App
from game.ui.toolkit.widgets import MARGIN

_WORDS_HEIGHT = 176
# The width of the button and the height of the words under a recording, which has no heart.
_WITHOUT_HEART = (240, 132)


class ExampleScene(HeartScene):
    """Part of a lesson if it has a way `onward`; otherwise just a closer look."""

    def __init__(
        self,
        app: App,
        keyed: KeyedStrip,
        *,
        back: str = "",
        title: str = "",
        say: str = "",
        place: str = "",
        onward: tuple[str, Callable[[], object]] | None = None,
    ) -> None:
        super().__init__(app, keyed)
        page = page_for(keyed.strip)
        self.title = title or keyed.title
        self._say = " ".join(say.split()) or (f"{page.criteria} {page.mechanism}" if page else "")
        self.navigator.suit(f"{self.title} {self._say}")
        if self.navigator.is_about_the_pulse:
            self.is_playing, self.cursor_s = False, 0.0
        self._back, self._place, self._onward = back or text("ui.back"), place, onward

    def draw(self, canvas: Canvas) -> None:
        bottom, right = canvas.height - MARGIN, canvas.width - MARGIN
        self.back_link(self._back, self.app.pop)
        canvas.text(self._place, (right, 31), 15, "muted", align=1)
        taken = canvas.text(self.title, (MARGIN, 84), 26, bold=True, within=right - MARGIN)
        room = right - MARGIN - taken - 24
        canvas.text(self.keyed.strip.source, (right, 88), 13, "muted", align=1, within=room)
        has_heart = self.keyed.strip.conduction is not None
        aside, height = (HEART_WIDTH, _WORDS_HEIGHT) if has_heart else _WITHOUT_HEART
        self.draw_strip_and_heart(canvas, 116, bottom - height - 14, bottom - 70)
        words = FRect(MARGIN, bottom - height, right - MARGIN - aside - 16, height)
        canvas.box(words, "panel")
        canvas.fitted_paragraph(self._say, words.inflate(-40, -28), 18)
        label, action = self._onward or (text("ui.back"), self.app.pop)
        self.button(
            FRect(right - aside, bottom - 56, aside, 56),
            label,
            action,
            "return",
            "primary",
        )
