"""What beats alone say of a rhythm: how fast and how regular it is, and never its name.

A method that does not look for P waves, or marks one in every beat, cannot tell whether there
are any. The tree would read that as fibrillation, a junctional rhythm or sinus rhythm.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from game.analysis._parts import parts
from game.analysis.rhythm.reading import Episode, Reading, step
from game.analysis.rhythm.timeline import moved
from game.analysis.rhythm.usable import usable_stretch
from game.ecg.beats import rate_per_min
from game.ecg.catalogue import UNCLASSIFIED, UNREADABLE
from game.ecg.strip import Wave
from game.ecg.trace import Trace

_SHORTEST_S = 2
# RR intervals are regular within this spread, or this share of a short cycle.
_REGULAR_MS, _REGULAR_SHARE = 120, 0.22


def read_pulse(
    trace: Trace, known: NDArray[np.bool_], waves: Sequence[Wave]
) -> tuple[Reading, ...]:
    """The reading of each part of a trace whose gaps are bridged."""
    readings = []
    complexes = [wave for wave in waves if wave.kind == "QRS"]
    for first, part, inside in parts(trace, complexes):
        reading = _read_part(part, known[first : first + len(part.samples)], inside)
        whole = Episode(0, len(part.samples) / trace.fs, reading.rhythm)
        readings.append(moved(replace(reading, timeline=(whole,)), first, trace.fs))
    return tuple(readings)


def _read_part(trace: Trace, known: NDArray[np.bool_], complexes: Sequence[Wave]) -> Reading:
    first, end, fault = usable_stretch(trace, known, None)
    peaks = [qrs.peak for qrs in complexes if first <= qrs.peak < end]
    per_min = rate_per_min(peaks, trace.fs)
    if end - first < _SHORTEST_S * trace.fs:
        return Reading(UNREADABLE, (step("qrs", "unreadable", fault or "short"),))
    if np.ptp(trace.samples) == 0:
        return Reading(UNREADABLE, (step("qrs", "unreadable", "lead_off"),))
    if not per_min or len(peaks) < 3:
        return Reading(UNCLASSIFIED, (step("qrs", "few", "few_found"),), heart_rate=per_min)

    rate, rr_ms = round(per_min), np.diff(peaks) * 1000 / trace.fs
    spread: dict[str, Any] = {"low": rr_ms.min(), "high": rr_ms.max()}
    is_regular = np.ptp(rr_ms) <= min(_REGULAR_MS, _REGULAR_SHARE * np.median(rr_ms))
    steps = (
        step("rate", "slow" if rate < 60 else "fast" if rate > 100 else "normal", rate=rate),
        step("regularity", "regular" if is_regular else "varying", **spread),
        step("p_waves", "not_judged"),
    )
    return Reading(UNCLASSIFIED, steps, heart_rate=per_min)
