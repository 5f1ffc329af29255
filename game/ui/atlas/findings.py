"""The atlas's page on a twelve-lead finding."""

import random
from functools import partial

from pygame import FRect

from game.content.keyed_page import KeyedPage
from game.content.real import missing_pages
from game.content.strips import KeyedStrip
from game.ecg.findings import about, finding_ids, finding_name, is_urgent, look_alikes_of
from game.play.modes.page_atlas import (
    dial_of,
    example_of_finding,
    has_real_pages,
    real_example_of_finding,
)
from game.resources import text
from game.tasks.cases.rows import first_steps
from game.tasks.page.findings import finding_view
from game.ui.page.look_alikes import LookAlikesScene
from game.ui.page.scene import PageScene, layout_of
from game.ui.page.walls import WallScene
from game.ui.recordings.download import download_then
from game.ui.toolkit.background_work import work_then
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import App

_BAR_HEIGHT = 64


class FindingScene(PageScene):
    """A fresh example with its leads lit, beside the criteria, the mechanism and why it matters."""

    def __init__(self, app: App, finding: str) -> None:
        self.finding, self._seed = finding, random.getrandbits(32)
        # The stop of its dial, once that has been moved.
        self.stop: int | None = None
        # The real patient on show, and the records of all who have been.
        self.real: KeyedStrip | None = None
        self._seen: list[str] = []
        self.page = self._example()
        super().__init__(app, self.page.ecg)

    def _example(self) -> KeyedPage:
        page = example_of_finding(self.finding, self._seed, self.stop).page
        assert page
        return page

    def _redraw(self) -> None:
        self.page, self.real = self._example(), None
        self.show(self.page.ecg)

    def _ask_for_real(self) -> None:
        if needed := missing_pages([self.finding]):
            download_then(self.app, needed, self._ask_for_real, text("library.screen.atlas_title"))
        else:
            work = partial(real_example_of_finding, self.finding, tuple(self._seen))
            work_then(self.app, work, self._show_real, text("library.unreadable"))

    def _show_real(self, keyed: KeyedStrip) -> None:
        assert keyed.page
        assert keyed.entry
        self.page, self.real = keyed.page, keyed
        self._seen.append(keyed.entry.record)
        self.show(self.page.ecg)

    def _leaf(self, step: int) -> None:
        order = finding_ids()
        self.finding, self.stop = order[(order.index(self.finding) + step) % len(order)], None
        self._refresh()

    def _refresh(self) -> None:
        self._seed = random.getrandbits(32)
        self._redraw()

    def _stop_at(self, stop: int) -> None:
        if stop != self.stop:
            self.stop = stop
            self._redraw()

    def draw(self, canvas: Canvas) -> None:
        heading, paper, side, bar = layout_of(canvas, _BAR_HEIGHT)
        self.back_link(text("ui.atlas.browse"), self.app.pop)
        for index, (label, key, step) in enumerate(
            (("next", "page down", 1), ("previous", "page up", -1))
        ):
            rect = FRect(bar.right - 150 - 158 * index, 14, 150, 30)
            self.button(rect, text(f"ui.atlas.{label}"), partial(self._leaf, step), key, "quiet")
        view = finding_view(self.page, list(self.page.present or ()))
        is_own = self.finding in (self.page.present or ())
        here = text("page.lessons.here", reasons=" ".join(view.why))
        self.draw_heading(
            canvas,
            heading,
            finding_name(self.finding),
            here if is_own else text("page.atlas.now", name=self.page.title),
        )
        self._draw_words(canvas, side)
        self._draw_bar(canvas, bar)
        self.draw_paper(canvas, self.draw_patient(canvas, paper, self.real), view.lit)

    def _draw_words(self, canvas: Canvas, side: FRect) -> None:
        canvas.box(side, "panel")
        room = side.inflate(-36, -24)
        parts = {
            part: text(f"findings.pages.{self.finding}.{part}")
            for part in ("criteria", "mechanism", "matters")
        }
        if steps := first_steps(self.finding, is_finding=True):
            parts["first"] = f"{steps} {text('cases.atlas.notice')}"
        if is_urgent(self.finding):
            canvas.text(
                text("page.review.urgent"), (room.left, room.top + 10), 14, "wrong", bold=True
            )
            room = FRect(room.left, room.top + 28, room.width, room.height - 28)
        size = 15.0
        while (
            size > 11
            and sum(
                len(canvas.wrap(w, size, room.width)) * canvas.line_height(size) + 38
                for w in parts.values()
            )
            > room.height + 12
        ):
            size -= 0.5
        top = room.top
        for part, words in parts.items():
            canvas.text(text(f"ui.atlas.{part}"), (room.left, top + 12), 14, "accent", bold=True)
            top = canvas.paragraph(words, (room.left, top + 26), room.width, size) + 12

    def _draw_bar(self, canvas: Canvas, bar: FRect) -> None:
        canvas.box(bar, "panel")
        edge = FRect(bar.right - 12 - 190, bar.centery - 21, 190, 42)
        another = self._ask_for_real if self.real else self._refresh
        self.button(edge, text("page.atlas.fresh"), another, "return", "primary")
        if has_real_pages(self.finding):
            edge = edge.move_to(width=160, right=edge.left - 8)
            switch = self._refresh if self.real else self._ask_for_real
            self.button(
                edge, text("ui.atlas.real"), switch, "r", "chosen" if self.real else "plain"
            )
        shown = (
            self.finding
            if self.finding in (self.page.present or ())
            else next(iter(self.page.present or ()), None)
        )
        others = [other for other in look_alikes_of(self.finding) if other != shown]
        compare = partial(LookAlikesScene, self.app, self.page, shown, others)
        edge = edge.move_to(width=150, right=edge.left - 8)
        self.button(edge, text("page.review.look_alikes"), lambda: self.app.push(compare()), "v")
        if wall := about(self.finding).get("wall"):
            edge = edge.move(-158, 0)
            self.button(
                edge,
                text("page.review.heart"),
                partial(self.app.push, WallScene(self.app, [wall])),
                "t",
            )
        if self.real or not (dial := dial_of(self.finding)):
            canvas.text(
                text("page.lessons.tools"),
                (bar.left + 20, bar.centery),
                14,
                "muted",
                within=edge.left - bar.left - 36,
            )
            return
        last, stop = len(dial.stops) - 1, dial.start if self.stop is None else self.stop
        value = getattr(
            self.page.whole, {"axis": "axis_deg", "qt": "qtc_ms"}.get(dial.name, "qrs_ms")
        )
        label = text(f"page.atlas.dials.{dial.name}", value=value)
        canvas.text(label, (bar.left + 20, bar.centery), 16, bold=True, within=150)
        self.slider(
            FRect(bar.left + 180, bar.centery - 14, edge.left - bar.left - 204, 28),
            dial.name,
            stop / last,
            lambda share: self._stop_at(round(share * last)),
            lambda steps: self._stop_at(min(max(stop + steps, 0), last)),
        )
