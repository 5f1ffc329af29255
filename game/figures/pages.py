"""A vector PDF on landscape pages, measured in mm."""

import logging
import re
import unicodedata
from collections.abc import Sequence
from functools import cache

from fontTools.ttLib import TTFont
from fpdf import FPDF, ViewerPreferences

from game.figures.paper import Line
from game.resources import asset, font_file

_FONT = "NotoSans-Regular.ttf"
# Arabic and Hebrew are left out: without a shaping engine they would be printed backwards.
_SPARE_FONTS = (
    "NotoSansGeorgian-Regular.ttf",
    "NotoSansSC-Regular.otf",
    "NotoSansJP-Regular.otf",
    "NotoSansKR-Regular.ttf",
)
_MM_PER_PT = 25.4 / 72


@cache
def _letters(font: str) -> frozenset[int]:
    with TTFont(font_file(font), lazy=True) as file:
        return frozenset(file.getBestCmap())


class Pages:
    """A pen that also turns pages and sets text. Text is never read as markup."""

    def __init__(self, paper: str, title: str) -> None:
        # It tells of every table that it drops from a font.
        logging.getLogger("fontTools.subset").setLevel(logging.ERROR)
        self._pdf = pdf = FPDF("landscape", "mm", paper)
        pdf.set_auto_page_break(False)
        pdf.set_margins(0, 0, 0)
        pdf.c_margin = 0
        pdf.alias_nb_pages("")
        pdf.add_font("noto", "", font_file(_FONT))
        pdf.add_font("noto", "B", font_file("NotoSans-Bold.ttf"))
        pdf.set_title(title)
        pdf.set_creator("Wavemark")
        self.width, self.height = pdf.w, pdf.h
        # The scripts of letters that no font has. Each was printed as a question mark.
        self.lacking: set[str] = set()
        self._spares: list[str] = []

    def turn(self) -> None:
        """Start a page."""
        self._pdf.add_page()

    def as_bytes(self) -> bytes:
        """The finished file. It asks the viewer not to shrink it for printing."""
        self._pdf.viewer_preferences = ViewerPreferences(print_scaling="None")
        return bytes(self._pdf.output())

    def strokes(self, lines: Sequence[Line], colour: str, width_mm: float) -> None:
        pdf = self._pdf
        style = {"stroke_join_style": "round", "stroke_cap_style": "round"}
        with pdf.local_context(draw_color=asset("theme")[colour], line_width=width_mm, **style):
            for line in lines:
                pdf.polyline(line)

    def label(self, words: str, x: float, y: float, colour: str, *, upright: bool = False) -> None:
        if not upright:
            self.write(words, x, y, 8, colour, bold=True, align=0.5)
            return
        with self._pdf.rotation(90, x, y):
            self.write(words, x, y, 6.5, colour, bold=True, align=1)

    def box(self, x: float, y: float, width: float, height: float, fill: str | None = None) -> None:
        """A rounded rectangle: filled, or else outlined."""
        pdf, colour = self._pdf, asset("theme")[fill or "ink"]
        with pdf.local_context(draw_color=colour, fill_color=colour, line_width=0.22):
            pdf.rect(x, y, width, height, "DF" if fill else "D", True, corner_radius=height / 5)

    def measure(self, words: str, size: float, *, bold: bool = False) -> float:
        """How wide some words are at a size in points."""
        words = self._printable(words)
        self._pdf.set_font("noto", "B" * bold, size)
        return float(self._pdf.get_string_width(words))

    def write(
        self,
        words: str,
        x: float,
        y: float,
        size: float,
        colour: str = "ink",
        *,
        bold: bool = False,
        align: float = 0,
    ) -> float:
        """One line, with `y` at its middle. Returns its width."""
        width, height = self.measure(words, size, bold=bold), size * _MM_PER_PT
        if words:
            self._pdf.set_text_color(asset("theme")[colour])
            self._pdf.set_xy(x - align * width, y - height / 2 + 0.06 * height)
            self._pdf.cell(width, height, self._printable(words))
        return width

    def wrap(self, words: str, size: float, width: float, *, bold: bool = False) -> list[str]:
        """Some words as lines of at most a width."""
        lines = [""]
        # A run too long for a line, as in a script with no spaces, is broken anywhere.
        # A number keeps its unit.
        for piece in re.findall(r"\S{1,24}(?: m[msV]\b\S*)? ?", self._printable(words)):
            if lines[-1] and self.measure(lines[-1] + piece.rstrip(), size, bold=bold) > width:
                lines.append("")
            lines[-1] += piece
        return lines

    def _printable(self, words: str) -> str:
        words = " ".join(unicodedata.normalize("NFC", words).split())
        words = "".join(filter(str.isprintable, words))
        for letter in {c for c in words if ord(c) not in _letters(_FONT)}:
            spare = next((font for font in _SPARE_FONTS if ord(letter) in _letters(font)), None)
            if spare is None:
                self.lacking.add(unicodedata.name(letter, "unknown").split()[0].title())
                words = words.replace(letter, "?")
            elif spare not in self._spares:
                self._spares.append(spare)
                self._pdf.add_font(spare, "", font_file(spare))
                self._pdf.set_fallback_fonts(self._spares, exact_match=False)
        return words
