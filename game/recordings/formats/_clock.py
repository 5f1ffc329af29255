"""Where each row of a table belongs on an even grid, by its time stamp or its counter."""

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from game.ecg.strip import Samples
from game.errors import WavemarkError
from game.recordings.limits import UnknownRateError

Places = NDArray[np.int64]

# A step this near to a whole number of samples is that number.
_CLEAN_SAMPLES = 0.33
# How far a stamp may lie from the grid, at least and at most. Between these, its jitter decides.
_OFF_SAMPLES = (2.0, 10.0)
_SMALL_COUNTER = 16
_LONGEST_BURST_ROWS = 100
_MOST_PLACES = 1e12
_UNEVEN = (
    "its rows are not evenly spaced in time. Export it at one fixed rate; or, if the times only "
    "tell when the rows arrived, give the rate in Hz, as in --fs 500 (in a level, fs: 500)."
)
# Fitting takes many times the memory of the stamps, so it is done in pieces that overlap.
_ROWS_PER_FIT, _OVERLAP_ROWS = 500_000, 5000


class UnevenTimeError(UnknownRateError):
    """Stamps that lie on no grid, and so tell no rate."""

    def __init__(self, message: str = _UNEVEN) -> None:
        super().__init__(message)


def places_by_counter(counter: Samples) -> Places:
    """A counter that runs up by one, and may wrap round to 0."""
    steps = np.diff(counter)
    if (steps < 0).any():
        period = counter.max() - counter.min() + 1
        # A short step back is no wrap, unless the counter is so small that it may be one.
        backwards = (steps < 0) & (steps % period > max(period / 2, _SMALL_COUNTER))
        if counter.min() not in (0, 1) or backwards.any():
            raise _out_of_order(backwards if backwards.any() else steps < 0, "counter")
        steps %= period
    if not steps.all():
        raise _out_of_order(steps == 0, "counter")
    return _summed(steps)


def places_by_time(stamps: Samples) -> tuple[Places, float]:
    """Each row's place, and the samples in one unit of the stamps.

    Stamps may be rounded, even so coarsely that several rows share one. So only the first row
    under each stamp is held against the grid, and the others follow it.
    """
    if (is_back := stamps[1:] < stamps[:-1]).any():
        raise _out_of_order(is_back, "time")
    places, rates = np.zeros(len(stamps), dtype=np.int64), []
    ends = np.linspace(0, len(stamps), -(-len(stamps) // _ROWS_PER_FIT) + 1).astype(int)
    for first, end in pairwise(ends):
        lead_in = min(first, _OVERLAP_ROWS)
        fitted, rate = _fit(stamps[first - lead_in : end + _OVERLAP_ROWS])
        places[first : end + 1] = (
            places[first] + (fitted[lead_in:] - fitted[lead_in])[: end + 1 - first]
        )
        rates.append(rate)
    if np.ptp(rates) > 0.01 * min(rates):
        raise UnevenTimeError
    return places, float(np.mean(rates))


def _fit(stamps: Samples) -> tuple[Places, float]:
    steps = np.diff(stamps)
    firsts = np.flatnonzero(np.r_[True, steps > 0])
    rows_per_stamp = float(np.median(np.diff(firsts))) if len(firsts) > 1 else 0
    # The recording may have begun in the middle of a shared stamp.
    firsts = firsts[1:] if rows_per_stamp > 1 else firsts
    if len(firsts) < 2:
        raise WavemarkError("its time does not advance. Save the time with more decimals.")
    times = stamps[firsts] - stamps[firsts[0]]
    advances = np.ones(len(steps))
    advances[firsts[1:] - 1] += _missing_rows(times, firsts)
    places = _summed(advances)
    anchors = places[firsts] - places[firsts[0]]
    rate, start = np.polyfit(times / times[-1], anchors, 1) / (times[-1], 1)
    off = anchors - times * rate - start
    if np.abs(off).max() > np.clip(3 * np.diff(off).std(), *_OFF_SAMPLES) or _in_bursts(advances):
        raise UnevenTimeError
    return places, float(rate)


def _in_bursts(advances: Samples) -> bool:
    """Rows stamped as their packets arrived would read as scraps of a far faster signal."""
    gaps = np.flatnonzero(advances > 1)
    is_mostly_gaps = len(gaps) > 5 and advances.sum() > 1.5 * len(advances)
    return bool(is_mostly_gaps and np.median(np.diff(gaps)) < _LONGEST_BURST_ROWS)


def _missing_rows(times: Samples, firsts: NDArray[np.intp]) -> Samples:
    """How many rows were dropped between each stamp and the next."""
    ticks, rows = np.diff(times), np.diff(firsts)
    tick = np.quantile(ticks, 0.5, method="lower")
    usual = ticks < 1.6 * tick
    usual &= np.abs(rows - np.quantile(rows[usual], 0.5, method="lower")) <= 1
    excess = ticks * (rows[usual].sum() / ticks[usual].sum()) - rows
    missing: Samples = np.round(excess)
    is_coarse = rows.max() > 1 or abs(np.log10(tick) - np.round(np.log10(tick))) < 1e-3
    if is_coarse and _recurs_evenly(missing == 1):
        # Rounding, not loss: in whole ms, every third step at 750 Hz is twice as long.
        usual = missing <= 1
    elif np.abs(excess - missing)[missing < 4].max(initial=0) < _CLEAN_SAMPLES:
        # A late stamp that the next one makes up for is no gap.
        total = np.minimum.accumulate(np.cumsum(missing)[::-1])[::-1]
        if total[0] >= 0:
            return np.diff(total, prepend=0)
    elif not is_coarse:
        usual |= ticks < tick + 1.2 * (tick - ticks.min())
    rate = rows[usual].sum() / ticks[usual].sum()
    exact = _missing_at_round_rate(times, firsts, rate)
    if exact is not None:
        return exact
    # Jitter lengthens a step as much as it shortens another, so only a longer one is a gap.
    excess = ticks * rate - rows
    return np.where(excess > max(-1.5 * excess.min(), 0.75), np.round(excess), 0)


def _missing_at_round_rate(times: Samples, firsts: NDArray[np.intp], rate: float) -> Samples | None:
    """At the true rate, rounded stamps lead their rows by under one sample plus the rows lost."""
    digit = 10.0 ** (np.floor(np.log10(rate)) - 2)
    for candidate in (np.round(rate / digit) + np.array([0, 1, -1, 2, -2, 3, -3])) * digit:
        lead = times * candidate - (firsts - firsts[0])
        missing: Samples = np.diff(np.floor(lead - lead.min() + 1e-3))
        if missing.min() >= 0 and not _recurs_evenly(missing == 1):
            return missing
    return None


def _recurs_evenly(marks: NDArray[np.bool_]) -> bool:
    intervals = np.diff(np.flatnonzero(marks))
    return len(intervals) > 3 and bool(np.mean(np.abs(intervals - np.median(intervals)) <= 1) > 0.8)


def _summed(advances: Samples) -> Places:
    if not advances.sum() < _MOST_PLACES:
        raise WavemarkError("its time or counter jumps absurdly far. Check it for a stray value.")
    return np.cumsum(np.insert(advances, 0, 0)).astype(np.int64)


def _out_of_order(wrong: NDArray[np.bool_], what: str) -> WavemarkError:
    return WavemarkError(
        f"its {what} does not advance at row {int(np.argmax(wrong)) + 2} of the numbers. Sort the "
        "rows, or save each recording in a file of its own."
    )
