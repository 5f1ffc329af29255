"""Contact sheets: for each page, a beat of every lead beside the whole of lead II."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from game.analysis.twelve_lead._median_beat import BEAT_HZ
from game.ecg.leads import STANDARD_LEADS
from game.ecg.strip import Samples
from game.resources import font_file
from tools.library.pages.judge import Judged

_ROWS = 10
# In pixels. It is drawn at twice this size, and reduced.
_ROW, _BEAT, _STRIP, _PER_MV = 88, 68, 584, 30
_BEFORE_S, _BEAT_S = 0.24, 0.74


def draw_sheets(pages: Sequence[Judged], folder: Path) -> None:
    """Numbered PNGs. They are excerpts of recordings, so they are never committed."""
    folder.mkdir(parents=True, exist_ok=True)
    for number, first in enumerate(range(0, len(pages), _ROWS)):
        sheet = Image.new("RGB", (2 * (12 * _BEAT + _STRIP), 2 * _ROWS * _ROW), "white")
        pen = ImageDraw.Draw(sheet)
        pen.font = ImageFont.truetype(font_file("OpenSans-Regular.ttf"), 24)
        for row, page in enumerate(pages[first : first + _ROWS]):
            _draw(pen, page, row * _ROW)
        sheet.reduce(2).save(folder / f"{number:03}.png")


def _draw(pen: ImageDraw.ImageDraw, page: Judged, top: int) -> None:
    beat, whole, middle = page.report.median_beat, page.report.measurements, top + 0.58 * _ROW
    assert beat

    def trace(mv: Samples, left: float, width: float) -> None:
        points = np.column_stack([left + np.linspace(0, width, len(mv)), middle - _PER_MV * mv])
        pen.line((2 * points).ravel().tolist(), "black", 2)

    pen.line((0, 2 * middle, 24 * _BEAT, 2 * middle), "#f0b0a8", 2)
    first = max(beat.qrs[0] - round(_BEFORE_S * BEAT_HZ), 0)
    for place, name in enumerate(STANDARD_LEADS):
        mv = beat.leads_mv[name]
        trace(
            mv[first : first + round(_BEAT_S * BEAT_HZ)] - mv[beat.qrs[0]], place * _BEAT, _BEAT - 4
        )
        pen.text((2 * place * _BEAT, 2 * middle + 20), name, "gray")
    rhythm = page.ecg.leads["II"].samples
    trace(rhythm - np.median(rhythm), 12 * _BEAT + 4, _STRIP - 8)
    shows = " ".join(page.key.present) or ("NORMAL" if page.key.is_normal else "")
    numbers = f"{whole.heart_rate or 0:.0f}/min PR {whole.pr_ms or 0:.0f} QRS {whole.qrs_ms:.0f}"
    pen.text((4, 2 * top), f"{page.said.number}  {shows}", "blue")
    pen.text((24 * _BEAT + 8, 2 * top), f"{page.rhythm}  {numbers}", "blue")
