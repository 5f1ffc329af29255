"""Where things lie on ECG paper, in mm. The window, the PNG and the PDF all draw from this."""

import math
from typing import NamedTuple

MM_PER_S, MM_PER_MV = 25, 10
ROW_S = 10
SMALL_SQUARE_MM, LARGE_SQUARE_MM = 1, 5
# The calibration pulse, 1 mV for 200 ms, stands in a margin before the first sample.
PULSE_MARGIN_MM = 10
PULSE_S = (-0.36, -0.28, -0.28, -0.08, -0.08, -0.028)
PULSE_MV = (0, 0, 1, 1, 0, 0)
# The standard page, row by row. Time runs on across each row.
TWELVE_LEAD_ROWS = (
    ("I", "aVR", "V1", "V4"),
    ("II", "aVL", "V2", "V5"),
    ("III", "aVF", "V3", "V6"),
    ("II",),
)


class Note(NamedTuple):
    """A label for a stretch of the strip, or for one moment."""

    label: str
    first_s: float
    last_s: float


def row_spans_s(seconds: float) -> list[tuple[float, float]]:
    """The stretch of a strip in each row. A rest of one small square or less gets no row."""
    count = max(math.ceil((seconds - SMALL_SQUARE_MM / MM_PER_S) / ROW_S), 1)
    return [(row * ROW_S, min((row + 1) * ROW_S, seconds)) for row in range(count)]


def cells(leads: tuple[str, ...], seconds: float) -> list[Note]:
    """Each lead of a row that lasts so long, with the stretch in which it is drawn."""
    share_s = seconds / len(leads)
    return [Note(lead, place * share_s, (place + 1) * share_s) for place, lead in enumerate(leads)]


def in_large_squares(low_mm: float, high_mm: float) -> tuple[int, int]:
    """The smallest range of whole large squares that holds two heights."""
    return (
        LARGE_SQUARE_MM * math.floor(low_mm / LARGE_SQUARE_MM),
        LARGE_SQUARE_MM * math.ceil(high_mm / LARGE_SQUARE_MM),
    )
