"""One signal of a file, whatever its format, and the scale at which it is shown."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from game.ecg.strip import Samples, Strip
from game.recordings.labels import mv_per

# No ECG spans more or less than this in a few seconds, so such numbers are in some other unit.
_PLAUSIBLE_SPAN_MV = (0.05, 40.0)
_UNCALIBRATED_SPAN_MV = 1.5
# The unit of numbers whose scale the file does not give.
RAW_UNIT = "counts"
_PROBE_S = 3
_PROBE_COUNTS = (7, 200)


@dataclass(frozen=True)
class Channel:
    """A signal that can be fetched in parts."""

    # As in the file. It may hold anything, so it is never shown as it is.
    label: str
    # Empty if the file names none.
    unit: str
    fs: float
    count: int
    # The values from one sample up to another, in `unit`, with NaN for a gap.
    fetch: Callable[[int, int], Samples]
    # False if `unit` is only a custom of the format, and no calibration.
    calibrated: bool = True
    # Adds the experts' key to a strip of this signal.
    add_key: Callable[[Strip], Strip] | None = None
    # Says what was amiss in the file, as far as it has been read; empty if nothing was.
    note: Callable[[], str] = str


def with_note(channel: Channel, words: str) -> Channel:
    """The channel with one more thing to tell its reader."""
    return replace(channel, note=lambda: f"{channel.note()} {words}".strip())


def shortfall_note(missing: int, stated: int, fs: float) -> str:
    """For a file that ends too soon."""
    return (
        f"The file is cut short: it lacks {missing:,} of the {stated:,} samples that its header "
        f"states ({round(missing / fs, 3):g} s). What is there has been read."
    )


@dataclass(frozen=True)
class Scale:
    """mV = (value - zero) * factor."""

    calibrated: bool
    factor: float
    zero: float = 0.0


def scale_of(channel: Channel) -> Scale:
    """The one scale for all of a channel, judged from a few short stretches along it."""
    factor = mv_per(channel.unit or "mV")
    stretches = _probe(channel)
    if not stretches:
        return Scale(factor is not None and channel.calibrated, factor or 1.0)
    span = float(np.median([np.ptp(stretch) for stretch in stretches]))
    least_mv, most_mv = _PLAUSIBLE_SPAN_MV
    # A stated unit is believed of a tiny signal, which may be a loose electrode or asystole.
    if factor and (0 if channel.unit else least_mv) <= span * factor <= most_mv:
        return Scale(channel.calibrated, factor)
    return Scale(False, _UNCALIBRATED_SPAN_MV / span, float(np.median(np.concatenate(stretches))))


def _probe(channel: Channel) -> list[Samples]:
    """Some stretches that are neither gap nor flat. More are tried only if the first all are."""
    length = min(round(_PROBE_S * channel.fs), channel.count)
    for most in _PROBE_COUNTS:
        starts = np.linspace(0, channel.count - length, min(most, -(-channel.count // length)))
        fetched = (channel.fetch(int(first), int(first) + length) for first in starts)
        known = (values[np.isfinite(values)] for values in fetched)
        if stretches := [values for values in known if len(values) and np.ptp(values) > 0]:
            return stretches
    return []
