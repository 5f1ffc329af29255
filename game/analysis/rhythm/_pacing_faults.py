"""A ventricular pacemaker that keeps its time, but fails to capture or fails to sense."""

import numpy as np

from game.analysis.activity import bridged, pacing_spikes
from game.analysis.rhythm._timing import plain_rate_step
from game.analysis.rhythm.reading import Reading, step
from game.ecg.arrays import middle
from game.ecg.beats import rate_per_min
from game.ecg.strip import Samples, Wave
from game.ecg.trace import Trace

_CYCLE_LIMITS_S = (0.5, 1.6)
# A device's clock is exact, so only the sampling moves its spikes.
_LEEWAY_S = 0.012
# By this long after a QRS starts, the ventricles have recovered at any usual rate.
_RECOVERED_S = 0.46
_ST_T_S = (0.11, 0.38)
_LEAST_CAPTURE_MV, _MOST_STILL_MV = 0.35, 0.2


def pacing_fault(trace: Trace, waves: list[Wave]) -> Reading | None:
    """The reading of a strip that proves one of the two."""
    spikes, fs = pacing_spikes(trace), trace.fs
    if len(spikes) < 5 or not _keeps_time(np.diff(spikes) / fs):
        return None
    unspiked = trace.samples.copy()
    for at in spikes:
        unspiked[max(at - 1, 0) : at + round(0.006 * fs) + 1] = np.nan
    trace = Trace(bridged(unspiked), fs)
    bare = [at for at in spikes if not _is_captured(trace, at)]
    # A detector may take a lone spike for a QRS.
    complexes = [
        wave
        for wave in waves
        if wave.kind == "QRS" and np.ptp(trace.fine[wave.first : wave.last + 1]) > _MOST_STILL_MV
    ]
    paced = [
        q
        for q in complexes
        if any(0.02 < (q.peak - at) / fs < 0.15 and q.first - at > -0.03 * fs for at in spikes)
    ]
    own = [qrs for qrs in complexes if qrs not in paced]
    if not paced or len(complexes) < 3:
        return None

    def follows(at: int, beats: list[Wave], first_s: float, last_s: float) -> bool:
        return any(first_s < (at - qrs.first) / fs < last_s for qrs in beats)

    inner = [at for at in bare if _RECOVERED_S * fs < at < len(trace.samples) - 0.3 * fs]
    failed = [
        at
        for at in inner
        if _is_still(trace, at) and not follows(at, complexes, -0.3, _RECOVERED_S)
    ]
    blind = [at for at in spikes if follows(at, own, *_ST_T_S)]
    rate = 60 * fs / middle(np.diff(spikes))
    heart_rate = rate_per_min([qrs.peak for qrs in complexes], fs) or 0
    if failed and len(paced) > 1:
        span = failed[0] - round(0.1 * fs), failed[0] + round(0.3 * fs)
        steps = (
            plain_rate_step(heart_rate),
            step("regularity", "grouped", "gaps_in_pacing", rate=rate),
            step("qrs", "not_captured", span=span, count=len(failed), spikes=len(spikes)),
        )
        return Reading("pacer_no_capture", steps, "qrs", heart_rate=heart_rate)
    if blind and len(own) > 1:
        span = blind[0] - round(0.4 * fs), blind[0] + round(0.1 * fs)
        steps = (
            plain_rate_step(heart_rate),
            step("regularity", "uneven", "competing", rate=rate),
            step("qrs", "not_sensed", span=span, count=len(blind), spikes=len(spikes)),
        )
        return Reading("pacer_undersensing", steps, "qrs", heart_rate=heart_rate)
    return None


def _keeps_time(gaps_s: Samples) -> bool:
    """A spike inside a QRS can be missed, which leaves a gap of two cycles."""
    cycle_s = middle(gaps_s)
    off_s = np.abs(gaps_s - cycle_s * np.round(gaps_s / cycle_s).clip(1, 3))
    return bool(_CYCLE_LIMITS_S[0] < cycle_s < _CYCLE_LIMITS_S[1] and off_s.max() < _LEEWAY_S)


def _after(trace: Trace, spike: int, first_s: float, last_s: float) -> Samples:
    return trace.coarse[spike + round(first_s * trace.fs) : spike + round(last_s * trace.fs)]


def _is_captured(trace: Trace, spike: int) -> bool:
    after = _after(trace, spike, 0.024, 0.2)
    return len(after) < 0.17 * trace.fs or bool(np.ptp(after) > _LEAST_CAPTURE_MV)


def _is_still(trace: Trace, spike: int) -> bool:
    return bool(np.ptp(_after(trace, spike, 0.024, 0.3)) < _MOST_STILL_MV + 3 * trace.noise_mv)
