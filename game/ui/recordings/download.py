"""Downloading real recordings: the size first, then a progress bar that can be cancelled."""

from collections.abc import Callable, Sequence
from functools import partial

import pygame
from pygame import FRect

from game.play.modes.downloads import Offer, databases, offers
from game.recordings.library.download import Download
from game.recordings.library.index import all_records
from game.recordings.library.physionet import cache_folder, is_here, those_here
from game.resources import text
from game.ui.recordings.bundle import ask_to_install, ask_to_save
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import App, Scene
from game.ui.toolkit.widgets import MARGIN, progress_bar

_GAP = 14


class DownloadScene(Scene):
    """With `then`, which takes over once the `needed` records are here, it leads on by itself."""

    def __init__(
        self,
        app: App,
        needed: Sequence[str] = (),
        then: Callable[[], object] | None = None,
        title: str = "",
    ) -> None:
        super().__init__(app)
        self._needed = needed
        self._then = then
        self._title = title or text("library.screen.title")
        self._databases = databases()
        self.download: Download | None = None
        self.outcome = ""
        self._has_failed = False
        self._take_stock()
        lacking = [offer.id for offer in self.offers if offer.download.records]
        # Whoever has the starter set wants one patient more, and not the whole library.
        self._chosen_id = (
            "starter" if "starter" in lacking else "needed" if needed else "everything"
        )

    @property
    def is_moving(self) -> bool:
        return self.download is not None

    def on_return(self) -> None:
        # A file of recordings may have been added.
        if not self.download:
            self._take_stock()

    def update(self, elapsed_s: float) -> None:
        download = self.download
        if download is None or download.state == "running":
            return
        self.download, self._has_failed = None, download.state == "failed"
        self._take_stock()
        if download.state == "cancelled":
            self.outcome = text("library.screen.cancelled")
        elif self._has_failed:
            self.outcome = text(
                "library.screen.failed",
                missing=len(download.records) - download.records_done,
                count=len(download.records),
                cause="".join(download.problems[-1:]),
            )
        elif self._then:
            self._then()

    def draw(self, canvas: Canvas) -> None:
        width = canvas.width - 2 * MARGIN
        self.back_link(text("ui.back"), self._leave)
        canvas.text(self._title, (MARGIN, 100), 34, bold=True, within=width)
        top = canvas.paragraph(text("library.screen.about"), (MARGIN, 136), min(width, 1040), 19)
        go = FRect(canvas.width - MARGIN - 310, canvas.height - MARGIN - 56, 310, 56)
        status = FRect(MARGIN, go.top - _GAP - 118, width, 118)
        sources = FRect(MARGIN, 0, width, 56 + 26 * len(self._databases))
        sources.bottom = status.top - _GAP
        across = (width + _GAP) / len(self.offers)
        for index, offer in enumerate(self.offers):
            card = FRect(MARGIN + index * across, top + 22, across - _GAP, 0)
            card.height = sources.top - _GAP - card.top
            self._draw_offer(canvas, card, offer, str(index + 1))
        self._draw_sources(canvas, sources)
        self._draw_status(canvas, status)
        self._draw_actions(go)

    @property
    def _chosen(self) -> Offer:
        return next(offer for offer in self.offers if offer.id == self._chosen_id)

    def _take_stock(self) -> None:
        self.offers = offers(self._needed)
        records = all_records()
        self._count, self._count_here = len(records), len(those_here(records))
        self._can_go_on = all(map(is_here, self._needed))

    def _draw_offer(self, canvas: Canvas, card: FRect, offer: Offer, key: str) -> None:
        name, is_chosen = text(f"library.screen.sets.{offer.id}.name"), offer is self._chosen
        is_free = self.download is None
        choose = partial(self._choose, offer.id)
        hovered = self.button(card, name, choose, key, "bare", enabled=is_free) and is_free
        fill = "accent_dim" if is_chosen else "raised" if hovered else "panel"
        canvas.box(card, fill, 10, "accent" if is_chosen else "outline")
        left, room, middle = card.left + 22, card.width - 44, card.centery
        canvas.text(name, (left, middle - 56), 20, bold=True, within=room - 20)
        canvas.text(key, (card.right - 22, middle - 56), 13, "muted", align=1)
        size = text("library.screen.size", mb=offer.download.size_mb)
        size = size if offer.download.records else text("library.screen.here")
        canvas.text(size, (left, middle - 12), 30, "accent", bold=True, within=room)
        holds = text("library.screen.holds", strips=offer.strips, pages=offer.pages)
        if offer.id == "needed":
            holds = text("library.screen.holds_records", records=offer.records)
        canvas.text(holds, (left, middle + 32), 16, within=room)
        detail = text(f"library.screen.sets.{offer.id}.detail")
        canvas.text(detail, (left, middle + 58), 15, "muted", within=room)

    def _draw_sources(self, canvas: Canvas, panel: FRect) -> None:
        canvas.box(panel, "panel")
        left = panel.left + 22
        canvas.text(text("library.screen.sources"), (left, panel.top + 26), 14, "accent", bold=True)
        for index, database in enumerate(self._databases):
            y = panel.top + 56 + 26 * index
            canvas.text(database.name, (left, y), 15, within=450)
            canvas.text(database.licence, (left + 470, y), 15, "muted", within=140)
            canvas.text(database.page, (left + 630, y), 15, "muted", within=panel.width - 670)

    def _draw_status(self, canvas: Canvas, panel: FRect) -> None:
        canvas.box(panel, "panel")
        left, room, download = panel.left + 22, panel.width - 44, self.download
        words = text("library.screen.have", here=self._count_here, records=self._count)
        share = self._count_here / self._count
        note = self.outcome
        if download:
            count, share = len(download.records), download.done_mb / download.size_mb
            words = text(
                "library.screen.running",
                done=download.done_mb,
                mb=download.size_mb,
                number=min(download.records_done + len(download.problems) + 1, count),
                count=count,
            )
            note = download.setback and text("library.screen.setback", cause=download.setback)
        canvas.text(words, (left, panel.top + 26), 17, bold=True, within=room)
        progress_bar(canvas, FRect(left, panel.top + 48, room, 12), share)
        colour = "wrong" if self._has_failed else "warning" if note else "muted"
        place = self._chosen.download.place
        note = note or text("library.screen.where", place=place, folder=cache_folder())
        canvas.fitted_paragraph(note, FRect(left, panel.top + 72, room, 42), 15, colour)

    def _draw_actions(self, go: FRect) -> None:
        if self.download:
            self.button(go, text("library.screen.stop"), self.download.cancel, "c")
            return
        carry = go.move_to(left=MARGIN, width=200)
        self.button(
            carry, text("library.bundle.install"), partial(ask_to_install, self.app), "a", "quiet"
        )
        if self._count_here:
            save = partial(ask_to_save, self.app)
            self.button(carry.move(212, 0), text("library.bundle.save"), save, "s")
        onward = self._then if self._can_go_on else None
        wanted = self._chosen.download
        if not wanted.records:
            label = text("library.screen.go_on" if onward else "library.screen.done")
            self.button(go, label, onward or self._leave, "return", "primary")
            return
        wording = "again" if self._has_failed else "download"
        label = text(f"library.screen.{wording}", mb=wanted.size_mb)
        self.button(go, label, self._start, "return", "primary")
        aside = go.move_to(width=180, right=go.left - 12)
        if onward:
            self.button(aside, text("library.screen.go_on"), onward, "g")
        else:
            self.button(aside, text("library.screen.not_now"), self._leave, "escape")

    def _choose(self, offer_id: str) -> None:
        self._chosen_id, self.outcome, self._has_failed = offer_id, "", False

    def _start(self) -> None:
        self.download, self.outcome, self._has_failed = self._chosen.download, "", False
        # Closing the window tells no screen, but it does quit pygame.
        pygame.register_quit(self.download.cancel)
        self.download.start()

    def _leave(self) -> None:
        if self.download:
            self.download.cancel()
        self.app.pop()


def download_then(
    app: App, needed: Sequence[str], then: Callable[[], object], title: str = ""
) -> None:
    """Offer some records over the current screen, and go on from that screen once they are here."""

    def go_on() -> None:
        app.pop()
        then()

    app.push(DownloadScene(app, needed, go_on, title))
