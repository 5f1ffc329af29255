"""An ECG cut into the rows of the standard page."""

from dataclasses import dataclass

import numpy as np

from game.ecg.ecg import Ecg
from game.ecg.page import ROW_S, TWELVE_LEAD_ROWS
from game.ecg.strip import Strip


@dataclass(frozen=True)
class PageRow:
    """A row of the 12-lead page: its leads, each for an equal share of the time."""

    leads: tuple[str, ...]
    strip: Strip


def page_rows(ecg: Ecg) -> list[PageRow]:
    """Three rows of four leads, and lead II throughout. Time runs on across each row."""
    count, rows = round(min(ecg.seconds, ROW_S) * ecg.fs), []
    calibrated = all(strip.calibrated for strip in ecg.leads.values())
    for leads in TWELVE_LEAD_ROWS:
        samples = np.full(count, np.nan)
        for name, cell in zip(leads, np.array_split(np.arange(count), len(leads)), strict=True):
            if name not in ecg.leads or not len(cell):
                continue
            strip = ecg.leads[name]
            at = cell - round((strip.start_s - ecg.start_s) * ecg.fs)
            is_covered = (at >= 0) & (at < len(strip.samples))
            # A lead that was recorded at some other time is drawn from its own start.
            if len(leads) > 1 and is_covered.mean() < 0.5:
                at = np.arange(len(cell))
                is_covered = at < len(strip.samples)
            piece = strip.samples[at[is_covered]]
            known = piece[np.isfinite(piece)]
            samples[cell[is_covered]] = piece - (np.median(known) if len(known) else 0)
            # The pen lifts between leads.
            samples[cell[-1]] = np.nan
        rows.append(PageRow(leads, Strip(samples, ecg.fs, calibrated=calibrated)))
    return rows
