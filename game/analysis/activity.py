"""Evidence that lies in the samples and not in any one wave: chaos, flutter, pacing spikes."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from game.analysis._likeness import likeness
from game.ecg.arrays import extended, middle_row, windows
from game.ecg.strip import ALL_PARTS, Samples, Wave
from game.ecg.trace import Trace, smoothed

# Under one small square, activity counts as asystole.
FLAT_MV = 0.1


def bridged(samples: Samples) -> Samples:
    """The samples with a straight line across each gap."""
    known = np.isfinite(samples)
    if known.all():
        return samples
    if not known.any():
        return np.zeros_like(samples)
    return np.interp(np.arange(len(samples)), np.flatnonzero(known), samples[known])


def swing_mv(trace: Trace) -> float:
    """How far the trace usually swings, baseline drift apart."""
    level = trace.coarse - smoothed(trace.coarse, trace.fs, 1.0)
    return float(np.ptp(np.percentile(level, (2, 98))))


def is_chaotic(trace: Trace) -> bool:
    """Never at rest, at the pace of fibrillating ventricles, and never repeating itself."""
    level = trace.fine - smoothed(trace.fine, trace.fs, 0.8)
    if swing_mv(trace) < FLAT_MV or len(level) < 2 * trace.fs:
        return False
    power = np.abs(np.fft.rfft(level, 2 * len(level))) ** 2
    hz = np.fft.rfftfreq(2 * len(level), 1 / trace.fs)
    in_band = power[(hz > 2.8) & (hz < 10)].sum() / power[hz < 40].sum()
    slope = np.diff(trace.coarse)
    spikiness = np.mean(slope**4) / np.mean(slope**2) ** 2
    echo = np.fft.irfft(power)[: round(1.5 * trace.fs)]
    repeats = echo[round(0.45 * trace.fs) :].max() / echo[0]
    return bool(in_band > 0.6 and spikiness < 5.5 and repeats < 0.6)


def flutter_waves(trace: Trace, complexes: Sequence[Wave], *, is_known: bool = False) -> list[Wave]:
    """F waves, if a sawtooth at 240 to 360 a minute is seen or known to run between the QRS."""
    if len(complexes) < 3:
        return []
    between = trace.coarse.copy()
    margin = round(0.016 * trace.fs)
    for qrs in complexes:
        between[max(qrs.first - margin, 0) : qrs.last + margin] = np.nan
    free = np.isfinite(between)
    level = bridged(between)
    level = (level - smoothed(level, trace.fs, 0.6)) * free

    def echo(lag: int) -> float:
        early, late = level[:-lag] * free[lag:], level[lag:] * free[:-lag]
        return float(likeness(early[None], late)[0])

    lags = range(round(trace.fs / 6), round(trace.fs / 4), max(round(trace.fs / 250), 1))
    lap = max(lags, key=lambda lag: echo(lag) + echo(2 * lag))
    usual_rr = np.median(np.diff([qrs.peak for qrs in complexes]))
    unbroken = min(echo(lap), echo(2 * lap), echo(3 * lap), -echo(lap // 2)) > 0.42
    if not is_known:
        if not unbroken or usual_rr < 1.85 * lap or free.mean() < 0.55 or level[free].std() < 0.03:
            return []
        # A T and a P can fall a lap apart too, but they rise from a line at rest; teeth do not.
        if np.mean((level[free] / level[free].std()) ** 3) > 0.35:
            return []
    # The phase of the sawtooth, followed over a few laps, carries it through each QRS.
    angle = 2 * np.pi * np.arange(len(level)) / lap
    cosine, sine = (smoothed(level * f(angle), trace.fs, 2.0) for f in (np.cos, np.sin))
    laps = np.floor((angle - np.unwrap(np.arctan2(sine, cosine))) / (2 * np.pi) + 0.5)
    troughs = np.flatnonzero(np.diff(laps) > 0).tolist()
    return [Wave("F", None, trough, None, unsure=ALL_PARTS) for trough in troughs]


def swings(trace: Trace) -> list[int]:
    """The tips of complexes that run into one another like a sine wave: one for each cycle."""
    level = smoothed(trace.samples, trace.fs, 0.08) - smoothed(trace.samples, trace.fs, 0.8)
    power = np.abs(np.fft.rfft(level, 2 * len(level))) ** 2
    hz = np.fft.rfftfreq(2 * len(level), 1 / trace.fs)
    reach = round(0.6 * trace.fs / hz[np.argmax(power * ((hz > 1.6) & (hz < 7)))].clip(1.6))
    level *= np.sign(np.sum(level**3))
    tops = windows(np.pad(level, reach, constant_values=-np.inf), 2 * reach + 1)
    tips = np.flatnonzero((level == tops.max(axis=1)) & (level > 0))
    return [tip for tip in tips.tolist() if 0 < tip < len(level) - 1]


def pacing_spikes(trace: Trace) -> list[int]:
    """The samples of deflections too brief for heart muscle to have written."""
    width = max(round(0.006 * trace.fs) * 2 + 1, 5)
    if width / trace.fs > 0.021 or len(trace.samples) < width:
        return []
    least_mv, samples = max(0.22, 10 * trace.noise_mv), trace.samples
    around = windows(extended(samples, width // 2, width // 2), width)
    # The median of every window would be slow, and only these samples can stand out from it.
    maybe = np.flatnonzero(np.abs(2 * samples - around[:, 0] - around[:, -1]) > least_mv)
    tall = maybe[np.abs(samples[maybe] - middle_row(around[maybe].T)) > least_mv].tolist()
    return [at for before, at in pairwise([-len(samples), *tall]) if at - before > 0.05 * trace.fs]
