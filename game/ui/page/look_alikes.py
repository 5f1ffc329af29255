"""This patient beside a page of what it could be taken for, with the lead that parts them."""

import random
from collections.abc import Sequence

from pygame import FRect

from game.content.keyed_page import KeyedPage
from game.ecg.findings import finding_name
from game.play.modes.page_atlas import example_of_finding, parting_lead
from game.resources import text
from game.tasks.page.findings import shows_of
from game.tasks.review import LitLead
from game.ui.page.sheet import PageSheet
from game.ui.paper.navigator import Navigator
from game.ui.paper.still_strips import StillStripsScene
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import App
from game.ui.toolkit.widgets import MARGIN


class LookAlikesScene(StillStripsScene):
    """If it `was_named`, the first of the `others` is the player's own answer."""

    def __init__(
        self,
        app: App,
        page: KeyedPage,
        finding: str | None,
        others: Sequence[str],
        *,
        was_named: bool = False,
    ) -> None:
        super().__init__(app)
        self._page, self._finding, self._others, self._was_named = page, finding, others, was_named
        self._sheet = PageSheet(page.ecg)
        self._turn_to(0)

    def _turn_to(self, place: int) -> None:
        self._place = place % len(self._others)
        self.other = self._others[self._place]
        example = example_of_finding(self.other, random.getrandbits(32)).page
        assert example
        self.lead = parting_lead(self._page, self._finding, example, self.other)
        self._other_sheet = PageSheet(example.ecg)
        self._close_ups = [Navigator(page.ecg.leads[self.lead]) for page in (self._page, example)]
        for navigator in self._close_ups:
            navigator.view.keeps_standard = navigator.calipers.reads_mm = True
        self.lay_out(*self._close_ups)

    def draw(self, canvas: Canvas) -> None:
        right, width = canvas.width - MARGIN, (canvas.width - 2 * MARGIN - 20) / 2
        self.back_link(text("ui.back"), self.app.pop)
        canvas.text(
            text("page.compare.parts", lead=self.lead),
            (canvas.width / 2, 31),
            20,
            bold=True,
            align=0.5,
        )
        self.calipers_button(FRect(right - 116, 14, 116, 34), self, "quiet")
        if len(self._others) > 1:
            self.button(
                FRect(right - 304, 14, 180, 34),
                text("page.compare.another"),
                lambda: self._turn_to(self._place + 1),
                "v",
                "quiet",
            )
        theirs = "other" if self._was_named and not self._place else "alike"
        own_shows = (
            shows_of(self._finding)
            if self._finding
            else text("findings.normal.shows")
            if self._page.is_normal
            else ""
        )
        sides = (
            (text("page.compare.this", name=self._page.title), "accent", own_shows, self._sheet),
            (
                text(f"page.compare.{theirs}", name=finding_name(self.other)),
                "warning",
                shows_of(self.other),
                self._other_sheet,
            ),
        )
        papers = []
        for index, (title, colour, shows, sheet) in enumerate(sides):
            left = MARGIN + index * (width + 20)
            canvas.text(title, (left, 76), 18, colour, bold=True, within=width)
            canvas.fitted_paragraph(
                text("page.compare.shows", shows=shows) if shows else "",
                FRect(left, 92, width, 44),
                15,
                "muted",
            )
            paper = FRect(left, 142, width, 0.56 * (canvas.height - 142 - MARGIN))
            sheet.draw(canvas, paper, {self.lead: LitLead("shown", text("page.compare.below"))})
            papers.append(
                FRect(left, paper.bottom + 10, width, canvas.height - MARGIN - paper.bottom - 10)
            )
        views = [navigator.view for navigator in self._close_ups]
        are_new = [view.place(canvas, paper) for view, paper in zip(views, papers, strict=True)]
        if any(are_new):
            for view in views:
                view.fit(320, 100)
            # At one scale, so that they can be compared by eye.
            zoom, gain = min(view.zoom for view in views), min(view.mm_per_mv for view in views)
            for view in views:
                view.zoom, view.mm_per_mv = zoom, gain
                view.centre_on(5)
        for view in views:
            view.draw(canvas)
            with canvas.clipped(view.rect):
                view.draw_captions(canvas)
        self.draw_calipers(canvas)
