"""Columns of numbers, from a table or a MATLAB file: which keep time, and which are leads."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from numpy.typing import NDArray

from game.ecg.strip import Samples
from game.errors import WavemarkError
from game.recordings.formats._clock import (
    Places,
    UnevenTimeError,
    places_by_counter,
    places_by_time,
)
from game.recordings.formats._matlab_file import Numbers
from game.recordings.formats.channel import RAW_UNIT, Channel, with_note
from game.recordings.labels import LEAD_WORDS, Likeness, is_other_unit, is_plain, likeness, mv_per
from game.recordings.limits import HIGHEST_FS_HZ, LOWEST_FS_HZ, rate_hz

# The unit of times that were written as hours, minutes and seconds.
CLOCK_UNIT = "h:m:s"

_TIME_NAME = (
    r"^(?:t|tm|ts|secs?|seconds|millis|micros)$|(?<![a-z])time|time$|elapsed|zeit|temps\b|tiempo|"
    r"\btempo\b|\btijd|\btid\b|\bczas|время|时间|時間"
)
_SECONDS_PER_UNIT = {
    r"s|secs?|seconds?|sek(?:unden)?|с|сек|秒": 1.0,
    r"ms|msecs?|millis(?:ecs?|econds?|ekunden)?|мс": 1e-3,
    r"[uμ]s|[uμ]secs?|micros(?:ecs?|econds?)?": 1e-6,
    r"ns|nanos(?:econds?)?": 1e-9,
    r"mins?|minutes?": 60.0,
    r"hrs|hours?": 3600.0,
}
_USUAL_UNITS_S = (1.0, 1e-3, 1e-6, 1e-9)
_RAW_UNITS = r"raw|adc|adu|lsb|counts?|a\.?u\.?|nu"
# Unix time from 2001 to 2096. Its size alone tells its unit.
_EPOCH_S = (1e9, 4e9)
_FEWEST_ROWS_OF_A_RAMP = 20
_ROWS_JUDGED = 100_000
_MOST_PLACES_PER_ROW = 1000


@dataclass(frozen=True)
class Column:
    """Numbers under a heading, with NaN for a missing one."""

    label: str
    unit: str
    values: Numbers

    @property
    def is_named_time(self) -> bool:
        """Whether the heading says that these are times."""
        return is_time_name(self.label) and mv_per(self.unit) is None


def is_time_name(label: str) -> bool:
    """Whether a column of this name holds times."""
    return bool(re.search(_TIME_NAME, label, re.I)) and likeness(label) < Likeness.ECG


def seconds_per(unit: str) -> float | None:
    """The seconds in one of this unit, or None if it is no time."""
    plain = unit.strip().casefold()
    return next((s for names, s in _SECONDS_PER_UNIT.items() if re.fullmatch(names, plain)), None)


def is_unit(word: str) -> bool:
    """Whether a word is a unit of anything."""
    is_raw = bool(re.fullmatch(_RAW_UNITS, word, re.I))
    return is_raw or is_other_unit(word) or bool(mv_per(word) or seconds_per(word))


def split_unit(heading: str) -> tuple[str, str]:
    """The label and the unit in a heading such as `II (mV)`, `ecg_uV` or `Zeit in s`."""
    heading = " ".join(heading[:200].split())
    if bracketed := re.fullmatch(r"(.*?) ?[(\[](?:in )?([^(\[]*)[)\]]", heading, re.I):
        label, inside = bracketed[1], bracketed[2].strip()
        if is_unit(inside) or not (is_plain(inside) or not label):
            return label, inside
    if after := re.fullmatch(r"(.*?)(?: in |[ _/,-]+)([^ _/,-]+)", heading, re.I):
        is_lead_v = after[2] in "Vv" and re.fullmatch(LEAD_WORDS, after[1], re.I)
        if is_unit(after[2]) and not is_lead_v and after[2].casefold() != "raw":
            return after[1], after[2]
    if joined := re.fullmatch(r"(.*[a-z])([MU][Vs]|Mv|Uv|Millis|Micro[Vv]olts?)", heading):
        return joined[1], joined[2]
    if len(heading) > 1 and (mv_per(heading) or seconds_per(heading)):
        return "", heading
    return heading, ""


def channels_of(
    columns: Sequence[Column],
    stated_hz: float | None,
    given_hz: float | None,
    label: str = "",
    unit: str = "",
) -> list[Channel]:
    """The leads among the columns, each sample at its own time.

    `label` is for a lone lead, and `unit` for any lead that has none of its own.
    """
    clocks = [column for column in columns if _is_clock(column, column is columns[0])]
    rest = [column for column in columns if not any(column is clock for clock in clocks)]
    counters = [column for column in rest if _counts(column.values)]
    leads = [column for column in rest if not _counts(column.values) and _is_signal(column)]
    if not leads:
        raise WavemarkError("it holds no signal: its numbers only count up, or hardly change.")
    leads = [replace(lead, unit=lead.unit or unit) for lead in leads]
    if label and len(leads) > 1 and not any(lead.label for lead in leads):
        raise WavemarkError(
            "it names one lead, but has several columns of numbers. A spreadsheet may have split "
            "them at their decimal commas: use the file as the device saved it."
        )
    if label and len(leads) == 1 and likeness(leads[0].label) <= likeness(label):
        leads = [replace(leads[0], label=label)]
    if all(likeness(lead.label, lead.unit) == Likeness.OTHER for lead in leads):
        # No rate is asked for what will be refused as no ECG.
        return [_channel(lead, LOWEST_FS_HZ, None) for lead in leads]

    failures = []
    known_hz = stated_hz or given_hz
    # A device's own clock states its unit. The time of day at which a phone got a row is rougher.
    clocks.sort(key=lambda clock: (clock.unit == CLOCK_UNIT, seconds_per(clock.unit) is None))
    for keeper in clocks or counters:
        try:
            kept, places, own_hz = _grid(keeper, leads, bool(clocks), known_hz)
        except WavemarkError as failure:
            failures.append(failure)
            continue
        if own_hz and stated_hz and not math.isclose(own_hz, stated_hz, rel_tol=0.01):
            raise WavemarkError(f"it states {stated_hz:g} Hz, but its times give {own_hz:g} Hz.")
        fs = rate_hz(stated_hz or own_hz, given_hz)
        return [_channel(replace(lead, values=lead.values[kept]), fs, places) for lead in leads]
    if failures and known_hz and isinstance(failures[0], UnevenTimeError):
        # A counter, if there is one, still shows which rows were lost.
        unstamped = channels_of([*counters, *leads], stated_hz, given_hz)
        return [with_note(channel, _arrival_note(clocks[0], channel)) for channel in unstamped]
    if failures:
        raise failures[0]
    return [_channel(lead, rate_hz(stated_hz, given_hz), None) for lead in leads]


def _arrival_note(clock: Column, channel: Channel) -> str:
    note = f"The time stamps are uneven, so the rows are taken as samples at {channel.fs:g} Hz."
    span, seconds = (
        float(np.nanmax(clock.values) - np.nanmin(clock.values)),
        channel.count / channel.fs,
    )
    stamped_s = span * min(_USUAL_UNITS_S, key=lambda s: abs(math.log(span * s / seconds)))
    if unit_s := seconds_per(clock.unit):
        stamped_s = span * unit_s
    if math.isclose(stamped_s, seconds, rel_tol=0.02, abs_tol=0.25):
        return note
    return (
        f"{note} They fill {seconds:.1f} s, but the stamps span {stamped_s:.1f} s: that rate is "
        "wrong, or rows were lost."
    )


def _known(values: Numbers) -> Samples:
    """The first values that are not missing."""
    known = np.empty(0)
    for first in range(0, len(values), _ROWS_JUDGED):
        part = values[first : first + _ROWS_JUDGED]
        known = np.concatenate([known, part[np.isfinite(part)]])
        if len(known) >= _ROWS_JUDGED:
            break
    return known[:_ROWS_JUDGED]


def _counts(values: Numbers) -> bool:
    known = _known(values)
    if len(known) < 3 or np.any(known % 1) or np.ptp(known) < 2:
        return False
    return bool(np.mean(np.diff(known) == 1) > 0.7)


def _is_clock(column: Column, is_first: bool) -> bool:
    steps = np.diff(_known(column.values))
    if not steps.any():
        return False
    if column.is_named_time or column.unit == CLOCK_UNIT:
        return True
    if mv_per(column.unit) or likeness(column.label, column.unit) >= Likeness.ECG:
        return False
    # Under any other heading, or none, a time gives itself away by rising.
    rises, falls = np.sum(steps > 0), np.sum(steps < 0)
    is_rising = rises > 20 * falls and (rises > len(steps) / 2 or (is_first and rises > 2))
    return bool(is_rising) and (bool(seconds_per(column.unit)) or not _counts(column.values))


def _is_signal(column: Column) -> bool:
    """Constants, ramps and switches are no leads, but a lead that came loose is one."""
    is_known = np.isfinite(column.values)
    if column.is_named_time or is_known.sum() < 2:
        return False
    known = column.values if is_known.all() else column.values[is_known]
    if len(known) > _FEWEST_ROWS_OF_A_RAMP and np.all(known[1:] > known[:-1]):
        return False
    if likeness(column.label, column.unit) >= Likeness.ECG:
        return True
    return bool(known.min() < known.max() and not np.all((known == 0) | (known == 1)))


def _grid(
    keeper: Column, leads: Sequence[Column], is_clock: bool, known_hz: float | None
) -> tuple[NDArray[np.bool_] | slice, Places, float | None]:
    """The rows that count, their places, and the rate if the column tells it."""
    stamps = keeper.values.astype(np.float64, copy=False)
    has_stamp = np.isfinite(stamps)
    for lead in leads:
        if (lost := np.isfinite(lead.values) & ~has_stamp).any():
            what = "time" if is_clock else "counter"
            raise WavemarkError(f"row {int(np.argmax(lost)) + 1} of its numbers has no {what}.")
    counts = _without_copies(has_stamp, stamps, leads)
    # A slice, unlike a mask, makes no copy.
    kept = slice(None) if counts.all() else counts
    stamps = stamps[kept]
    if is_clock:
        places, per_unit = places_by_time(stamps)
        fs = _rate_of(keeper, float(stamps[0]), per_unit, int(places[-1]), known_hz)
    else:
        places, fs = places_by_counter(stamps), None
    if places[-1] > _MOST_PLACES_PER_ROW * len(places):
        raise WavemarkError("its time column is nearly all gaps. Check it for a stray value.")
    if fs and known_hz and not math.isclose(fs, known_hz, rel_tol=0.01):
        rows_hz = fs * len(places) / (places[-1] + 1)
        # The rows come at the known rate, so what looked like gaps were waits for a packet.
        if math.isclose(rows_hz, known_hz, rel_tol=0.02):
            raise UnevenTimeError
    return kept, places, fs


def _without_copies(
    has_stamp: NDArray[np.bool_], stamps: Samples, leads: Sequence[Column]
) -> NDArray[np.bool_]:
    """Rows that were written twice go. Under rounded stamps, a few are alike only by chance."""
    is_repeat = stamps[1:] == stamps[:-1]
    is_copy = is_repeat.copy()
    for lead in leads:
        before, after = lead.values[:-1], lead.values[1:]
        is_copy &= (before == after) | (np.isnan(before) & np.isnan(after))
    return has_stamp & np.r_[True, ~is_copy] if is_copy.sum() > 0.9 * is_repeat.sum() else has_stamp


def _rate_of(
    clock: Column, first: float, per_unit: float, count: int, known_hz: float | None
) -> float | None:
    """The rate in Hz, or None if the stamps may be in ms as well as in samples or ticks."""
    unit_s = 1.0 if clock.unit == CLOCK_UNIT else seconds_per(clock.unit)
    unit_s = unit_s or next(
        (s for s in _USUAL_UNITS_S if _EPOCH_S[0] < first * s < _EPOCH_S[1]), None
    )
    if unit_s is None:
        fitting = (
            s for s in _USUAL_UNITS_S if 0.99 * LOWEST_FS_HZ <= per_unit / s <= HIGHEST_FS_HZ
        )
        unit_s = next(fitting, 1.0)
        may_count_samples = math.isclose(per_unit, 1, rel_tol=0.001)
        if may_count_samples or (unit_s != 1 and known_hz is None):
            return None
    fs = per_unit / unit_s
    # Take the round rate if it puts no sample half a step from where the fitted one does.
    return float(round(fs)) if abs(fs - round(fs)) * count < 0.5 * fs else float(f"{fs:.9g}")


def _channel(lead: Column, fs: float, places: Places | None) -> Channel:
    # Whole numbers with no unit are a converter's counts, not mV.
    unit = lead.unit or ("" if np.any(_known(lead.values) % 1) else RAW_UNIT)
    count = len(lead.values) if places is None else int(places[-1]) + 1
    places = None if count == len(lead.values) else places
    return Channel(lead.label, unit, fs, count, partial(_fetch, lead.values, places))


def _fetch(values: Numbers, places: Places | None, first: int, end: int) -> Samples:
    if places is None:
        stretch = values[first:end].astype(np.float64)
    else:
        stretch = np.full(end - first, np.nan)
        low, high = np.searchsorted(places, (first, end))
        stretch[places[low:high] - first] = values[low:high]
    return stretch
