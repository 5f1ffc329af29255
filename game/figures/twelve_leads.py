"""The standard twelve-lead page at 25 mm/s and 10 mm/mV."""

import math
from pathlib import Path

from game.ecg.ecg import Ecg
from game.ecg.page import LARGE_SQUARE_MM, MM_PER_S, cells
from game.ecg.page_rows import baselines_mm, label_s, page_rows
from game.figures.paper import Pen, Row, rule
from game.figures.picture import check_png_name, picture
from game.resources import text
from game.saving import drafting

_PX_PER_MM = 7
_MARGIN_MM, _MOST_HEIGHT_MM = 12, 400


class PrintedPage:
    """Each row is as tall as its complexes need, so that none runs into its neighbour.

    Where the sheet has no room for that, the rows move together and their complexes overlap.
    """

    def __init__(self, ecg: Ecg, most_height_mm: float = _MOST_HEIGHT_MM) -> None:
        self._rows = page_rows(ecg)
        self._lines = [Row(row.strip, 0, row.strip.seconds) for row in self._rows]
        self.width_mm = self._lines[0].width_mm
        needed_mm = LARGE_SQUARE_MM * math.ceil(baselines_mm(self._rows)[1] / LARGE_SQUARE_MM)
        self.height_mm = float(min(needed_mm, most_height_mm // LARGE_SQUARE_MM * LARGE_SQUARE_MM))
        self._baselines_mm, _ = baselines_mm(self._rows, height_mm=self.height_mm)

    def draw(self, pen: Pen, left: float, top: float) -> None:
        """Draw it with its top left corner at a place."""
        rule(pen, left, top, left + self.width_mm, top + self.height_mm)
        for row, line, down_mm in zip(self._rows, self._lines, self._baselines_mm, strict=True):
            baseline = top + round(down_mm)
            line.draw_trace(pen, left, baseline)
            for name, first_s, _ in cells(row.leads, row.strip.seconds):
                x = left + line.x_mm(first_s)
                pen.label(
                    name,
                    left + line.x_mm(label_s(row, first_s)) + 3.5,
                    baseline - 11.5,
                    "print_key",
                )
                if first_s:
                    pen.strokes([[(x, baseline - 3), (x, baseline + 3)]], "ink", 0.3)


def save_page(ecg: Ecg, path: Path) -> None:
    """Its first 10 s, as a PNG."""
    check_png_name(path)
    with drafting(path) as draft:
        draft.write_bytes(picture([PrintedPage(ecg)], _PX_PER_MM, _scale(ecg)))


def save_page_as_pdf(ecg: Ecg, path: Path) -> None:
    """Its first 10 s at true scale, on a sheet of A4."""
    # The PDF library is slow to load, and a PNG does not need it.
    from game.figures.pages import Pages

    pages = Pages("A4", text("ui.paper.twelve_leads"))
    page = PrintedPage(ecg, pages.height - 2 * _MARGIN_MM)
    left, top = (pages.width - page.width_mm) / 2, (pages.height - page.height_mm) / 2
    pages.turn()
    page.draw(pages, left, top)
    pages.write(_scale(ecg), left, top + page.height_mm + 4, 9, "print_soft")
    with drafting(path) as draft:
        draft.write_bytes(pages.as_bytes())


def _scale(ecg: Ecg) -> str:
    is_calibrated = all(strip.calibrated for strip in ecg.leads.values())
    return text(f"ui.paper.{'standard' if is_calibrated else 'uncalibrated'}", speed=MM_PER_S)
