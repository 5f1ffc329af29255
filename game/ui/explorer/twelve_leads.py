"""The standard printout: three rows of four leads, over a rhythm strip, and how it reads."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

import numpy as np
from pygame import FRect, Surface

from game.analysis import Interpretation
from game.analysis.twelve_lead.words import lead_in_words
from game.ecg.clock import clock
from game.ecg.ecg import Ecg
from game.ecg.page import ROW_S, cells
from game.ecg.page_rows import PageRow, page_rows
from game.resources import text
from game.ui.explorer.page_reading import PageReading
from game.ui.paper.navigator import Navigator
from game.ui.paper.still_strips import StillStripsScene
from game.ui.paper.strip_view import StripView
from game.ui.paper.tiles import (
    PULSE_START_S,
    TileLayout,
    paint_tile,
    pen_line,
    pen_path,
)
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import App
from game.ui.toolkit.widgets import MARGIN, tag

# As on a printout, a tall complex may reach into the next row, but not past its line.
_TALLEST_ROWS = 0.9
_SIDE_WIDTH, _WHY_HEIGHT = 290, 108


class TwelveLeadScene(StillStripsScene):
    """All on one sheet at one gain. Each row has a view, for its calipers."""

    def __init__(
        self, app: App, ecg: Ecg, report: Interpretation, uses: Mapping[str, Callable[[], object]]
    ) -> None:
        """`uses` has, for each lead that the file holds, what shows it closely."""
        super().__init__(app)
        self._start_s, self._uses = ecg.start_s, uses
        self.rows, self.reading = page_rows(ecg), PageReading(self, report)
        self._pointed_at = ""
        self._navigators = [Navigator(row.strip) for row in self.rows]
        self.lay_out(*self._navigators)

    def draw(self, canvas: Canvas) -> None:
        bottom = canvas.height - MARGIN
        side = FRect(canvas.width - MARGIN - _SIDE_WIDTH, 57, _SIDE_WIDTH, bottom - 57)
        why = FRect(MARGIN, bottom - _WHY_HEIGHT, side.left - 14 - MARGIN, _WHY_HEIGHT)
        sheet = FRect(MARGIN, 122, why.width, why.top - 12 - 122)
        self.back_link(text("explorer.page.back"), self.app.pop)
        canvas.text(text("explorer.page.title"), (MARGIN, 73), 26, bold=True)
        self.calipers_button(FRect(sheet.right - 110, 57, 110, 32), self, "quiet")
        views = [navigator.view for navigator in self._navigators]
        self._place(canvas, sheet, views)
        printed = canvas.sprite((self, *sheet), partial(self._print, canvas, sheet, views))
        canvas.surface.blit(printed, canvas.pixels(sheet))
        self._pointed_at = ""
        for row, view in zip(self.rows, views, strict=True):
            self._draw_names(canvas, row, view)
        views[-1].draw_scale(canvas)
        self.draw_calipers(canvas)
        canvas.text(self._detail(), (MARGIN, 105), 14, "muted", within=sheet.width)
        self.reading.draw_side(canvas, side)
        self.reading.draw_why(canvas, why, views[0].mm_per_mv)

    def _detail(self) -> str:
        """The measurements of the lead under the pointer, or else how the page works."""
        if self.is_measuring:
            return text("ui.calipers.tip_several")
        leads = self.reading.report.leads
        if self._pointed_at in leads:
            return lead_in_words(self._pointed_at, leads[self._pointed_at])
        end_s = self._start_s + self.rows[0].strip.seconds
        return text("explorer.page.detail", start=clock(self._start_s), end=clock(end_s))

    def _place(self, canvas: Canvas, sheet: FRect, views: list[StripView]) -> None:
        zoom, height = sheet.width / (ROW_S + 0.1 - PULSE_START_S), sheet.height / len(views)
        tallest_mv = max(
            np.percentile(np.abs(np.nan_to_num(r.strip.samples)), 99.9) for r in self.rows
        )
        for index, view in enumerate(views):
            view.place(canvas, FRect(sheet.left, sheet.top + index * height, sheet.width, height))
            room_mm = _TALLEST_ROWS * height / zoom * view.mm_per_s
            fitting = (gain for gain in view.gains if gain * tallest_mv <= room_mm)
            view.zoom, view.mm_per_mv = zoom, next(fitting, view.gains[-1])
            view.centre_on(0, level_mv=8 / view.units_per_mv)
            view.left_s = PULSE_START_S

    def _print(self, canvas: Canvas, sheet: FRect, views: list[StripView]) -> Surface:
        area, scale, view = canvas.pixels(sheet), canvas.scale, views[0]
        blank = replace(view.strip, samples=np.zeros(0), calibrated=False)
        px_per_mm = view.zoom * scale / view.mm_per_s
        printing = TileLayout(px_per_mm, view.mm_per_s, view.mm_per_mv, area.height, 0, 0, 1)
        left_px = area.left - round(view.x_of(0) * scale)
        page = paint_tile(canvas, blank, printing, left_px, area.width)
        for view in views:
            time_s, level_mv = pen_path(view.strip, 0, len(view.strip.samples), 0)
            xs = time_s * view.zoom * scale - left_px
            ys = (view.y_of(0) - level_mv * view.units_per_mv) * scale - area.top
            page.blit(pen_line(area.size, xs, ys, 1.3 * scale, canvas.colour("ink")), (0, 0))
        return page

    def _draw_names(self, canvas: Canvas, row: PageRow, view: StripView) -> None:
        for name, first_s, last_s in cells(row.leads, row.strip.seconds):
            cell = view.column(first_s, last_s)
            chosen, fault = self.reading.chosen, self.reading.report.faults.get(name)
            if chosen and name in chosen.leads and len(row.leads) > 1:
                canvas.fill(cell.inflate(-4, -4), "hint", 0.2)
                canvas.box(cell.inflate(-3, -3), None, 6, "paper_near", 2)
            if not self.is_measuring and self.button(
                cell, name, partial(self._pick, name), None, "bare"
            ):
                canvas.fill(cell, "accent", 0.12)
                self._pointed_at = name
            if fault:
                tag(
                    canvas,
                    text(f"twelve_lead.faults.{fault}"),
                    (cell.centerx, cell.top + 20),
                    "unlit",
                )
            if first_s:
                canvas.upright(cell.left, view.y_of(0) - 16, view.y_of(0) + 16, "ink", 1.5)
            canvas.text(name, (cell.left + 8, cell.top + 20), 16, "ink", bold=True)

    def on_key(self, key: str, *, shift: bool) -> None:
        if key == "t":
            self.app.pop()
        elif key in ("up", "down") and not self.is_measuring:
            self.reading.step(1 if key == "down" else -1)
        else:
            super().on_key(key, shift=shift)

    def _pick(self, name: str) -> None:
        if name in self._uses:
            self.app.pop()
            self._uses[name]()
