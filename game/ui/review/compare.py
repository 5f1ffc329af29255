"""The strip just played, above an example of what it was taken for."""

import random

from pygame import FRect

from game.play.modes.atlas import example_of, pages
from game.play.rounds import PreparedRound
from game.resources import text
from game.ui.paper.ladder_view import draw_ladder
from game.ui.paper.still_strips import StillStripsScene
from game.ui.paper.thumbnail import Thumbnail
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import App
from game.ui.toolkit.widgets import MARGIN


class CompareScene(StillStripsScene):
    """Both at one scale, each over its ladder."""

    def __init__(self, app: App, prepared: PreparedRound) -> None:
        super().__init__(app)
        review = prepared.review
        assert review.comparison
        self._pair, self._is_about_rhythm = review.comparison, review.is_about_rhythm
        self._played = Thumbnail(prepared.keyed)
        self._refresh()

    def draw(self, canvas: Canvas) -> None:
        pair, width = self._pair, canvas.width - 2 * MARGIN
        self.back_link(text("ui.compare.back"), self.app.pop)
        down = (canvas.height - 60 - 70) / 2
        halves = (("played", self._played), ("chosen", self._other))
        for index, (wording, thumbnail) in enumerate(halves):
            top, has_ladder = 60 + index * down, thumbnail.keyed.strip.conduction is not None
            title = text(f"ui.compare.{wording}", name=pair.names[index])
            canvas.text(title, (MARGIN, top + 16), 20, "warning" if index else "accent", bold=True)
            source = thumbnail.keyed.strip.source
            canvas.text(source, (MARGIN + width, top + 18), 13, "muted", align=1, within=width / 2)
            canvas.text(
                text("ui.compare.shows", shows=pair.shows[index]),
                (MARGIN, top + 44),
                15,
                "muted",
                within=width,
            )
            paper = FRect(MARGIN, top + 62, width, down - 74 - (90 if has_ladder else 0))
            thumbnail.draw(canvas, paper, width / 10 if self._is_about_rhythm else 300)
            if has_ladder:
                draw_ladder(canvas, FRect(paper.bottomleft, (width, 90)), thumbnail.view)
        self.draw_calipers(canvas)
        back = FRect(canvas.width - MARGIN - 170, canvas.height - MARGIN - 40, 170, 40)
        self.button(back, text("ui.back"), self.app.pop, "return", "primary")
        self.button(
            back.move_to(width=190, right=back.left - 12),
            text("ui.atlas.fresh"),
            self._refresh,
            "space",
        )
        calipers = back.move_to(width=130, right=back.left - 214)
        self.calipers_button(calipers, self)
        if self.is_measuring:
            at, room = (MARGIN, back.centery), calipers.left - MARGIN - 12
            canvas.text(text("ui.calipers.tip_several"), at, 14, "muted", within=room)

    def _refresh(self) -> None:
        page = pages().get(self._pair.chosen, pages()["normal_sinus"])
        self._other = Thumbnail(example_of(page, random.getrandbits(32)))
        self.lay_out(self._played.navigator, self._other.navigator)
