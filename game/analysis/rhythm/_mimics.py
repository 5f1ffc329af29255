"""What looks like ventricular tachycardia, where the strip proves that it is something else.

Each rule asks for more than a reader would, because the safe mistake is to call it VT.
"""

import numpy as np

from game.analysis._clues import Clues
from game.analysis._likeness import likeness, snippets
from game.analysis.rhythm._timing import plain_rate_step
from game.analysis.rhythm.reading import Reading, step
from game.ecg.arrays import middle, middle_row, quantile, runs_of, windows
from game.ecg.beats import WIDE_QRS_MS, group_beats, rate_per_min
from game.ecg.strip import Samples, Wave
from game.ecg.trace import Trace, smoothed

_SHORTEST_RUN = 6
# A node cannot conduct again this soon, but a bypass can.
_BYPASS_RR_MS = 250
_LEAST_SWING_MV, _SHORTEST_SWINGS_S = 0.16, 2.0
_SWINGS_HZ = (2.5, 6.5)


def mimic(trace: Trace, waves: list[Wave], clues: Clues | None) -> Reading | None:
    """The reading of a strip that proves one of the three."""
    complexes = [wave for wave in waves if wave.kind == "QRS"]
    if len(complexes) < 3:
        return None
    is_chaotic = bool(clues and clues.is_chaotic)
    return (
        _aberrant(trace, waves, complexes)
        or (None if is_chaotic else _preexcited(trace, complexes))
        or _artefact(trace, waves, complexes)
    )


def _width_ms(complexes: list[Wave], fs: float) -> float:
    return middle([1000 * (qrs.last - qrs.first) / fs for qrs in complexes])


def _aberrant(trace: Trace, waves: list[Wave], complexes: list[Wave]) -> Reading | None:
    """Slow wide sinus beats, an early P, and then a fast regular run of the same shape."""
    fs, peaks = trace.fs, np.array([qrs.peak for qrs in complexes])
    rr_ms = 1000 * np.diff(peaks) / fs
    # The early beat is the first of the run.
    first = int(np.argmax(rr_ms < 430))
    if first < 2 or len(complexes) - first < _SHORTEST_RUN:
        return None
    slow, run, run_ms = complexes[:first], complexes[first:], rr_ms[first:]
    is_regular = (
        quantile(np.abs(run_ms - middle(run_ms)), 0.8) < 0.1 * middle(run_ms) and run_ms.max() < 480
    )
    led = [beat for beat in group_beats(waves, fs) if beat.leading_p and beat.qrs in slow]
    is_early = rr_ms[first - 1] < 0.95 * middle(rr_ms[: first - 1])
    if not (is_regular and is_early and len(led) >= 2 and _width_ms(slow[1:], fs) >= WIDE_QRS_MS):
        return None
    # By their slopes, since each beat of the run stands on the T before it.
    slopes, shifts = np.gradient(smoothed(trace.samples, fs, 0.016)), round(0.05 * fs)
    usual = snippets(slopes, [slow[-1].peak], fs, 0.06, 0.07)[0]
    at = peaks[first:-1, None] + np.arange(-shifts, shifts + 1)
    alike = likeness(snippets(slopes, at.ravel().tolist(), fs, 0.06, 0.07), usual).reshape(at.shape)
    # What the last slow cycle has before the early beat, and the one before it has not, is a P.
    lead_s = (run[0].first - slow[-1].peak) / fs - 0.16
    cycles = snippets(
        trace.coarse, [q.peak + round(lead_s * fs) for q in slow[-2:]], fs, 0.11, 0.03
    )
    if middle(alike.max(axis=1)) < 0.88 or np.ptp(cycles[1] - cycles[0]) < 0.07:
        return None
    rate, span = 60_000 / run_ms.mean(), (slow[-1].first, run[2].last)
    steps = (
        step("rate", "fast", "then_a_run", slow=60_000 / middle(rr_ms[: first - 1]), run=rate),
        step("regularity", "early_beats", "regular_run", count=len(run)),
        step("p_waves", "early_atrial", "starts_run", span=(slow[-1].last, run[0].first)),
        step("qrs", "aberrant_run", span=span, ms=_width_ms(slow[1:], fs)),
    )
    return Reading("svt_aberrant", steps, "qrs", heart_rate=rate_per_min(peaks.tolist(), fs))


def _preexcited(trace: Trace, complexes: list[Wave]) -> Reading | None:
    """Very fast, irregular and wide throughout, with a steady direction and changing widths."""
    if len(complexes) < 2.2 * len(trace.samples) / trace.fs:
        return None
    level = trace.coarse - smoothed(trace.coarse, trace.fs, 0.8)
    return _preexcited_upward(level, trace.fs) or _preexcited_upward(-level, trace.fs)


def _preexcited_upward(level: Samples, fs: float) -> Reading | None:
    """Judged on the trace's own tips, since a detector loses some of such beats."""
    reach = round(0.13 * fs)
    tops = windows(np.pad(level, reach, constant_values=np.inf), 2 * reach + 1).max(axis=1)
    tips = np.flatnonzero((level == tops) & (level > 0.25 * quantile(level, 0.97)))
    rr_ms = 1000 * np.diff(tips) / fs
    if len(tips) < 12 or not 210 < rr_ms.mean() < 345 or rr_ms.max() > 620:
        return None
    # One missed beat, or short and long by turns, is no fibrillation.
    jumps_ms = min(quantile(np.abs(rr_ms[lag:] - rr_ms[:-lag]), 0.6) for lag in (1, 2))
    is_irregular = jumps_ms > 0.1 * rr_ms.mean() and rr_ms.std() > 0.13 * rr_ms.mean()
    shapes = snippets(level, tips.tolist(), fs, 0.07, 0.07)
    heights_mv = np.ptp(shapes, axis=1)
    is_steady = quantile(likeness(shapes, middle_row(shapes)), 0.1) > 0.85
    is_steady &= quantile(heights_mv, 0.1) > 0.55 * quantile(heights_mv, 0.9)
    tall = shapes > (shapes.max(axis=1) - heights_mv / 2)[:, None]
    is_wide = 1000 * middle(tall.sum(axis=1)) / fs > 44
    if not (is_irregular and is_steady and is_wide and rr_ms.min() < _BYPASS_RR_MS):
        return None
    rate = 60_000 / rr_ms.mean()
    steps = (
        plain_rate_step(rate),
        step("regularity", "irregular", low=rr_ms.min(), high=rr_ms.max()),
        step("p_waves", "none"),
        step("pr", "none"),
        step("qrs", "changing", span=(int(tips[1]), int(tips[6]))),
    )
    return Reading("af_preexcited", steps, "qrs", heart_rate=rate)


def _artefact(trace: Trace, waves: list[Wave], complexes: list[Wave]) -> Reading | None:
    """Large even swings, in which a narrow QRS stands at every time when one was due."""
    fs, span = trace.fs, _swings(trace)
    if not span:
        return None
    margin = round(0.2 * fs)
    before = [qrs for qrs in complexes if qrs.last < span[0] - margin]
    after = [qrs for qrs in complexes if qrs.first > span[1] + margin]
    clean = max(before, after, key=len)
    rr = np.diff([qrs.peak for qrs in clean])
    led = [beat for beat in group_beats(waves, fs) if beat.leading_p and beat.qrs in clean]
    if (
        len(led) < 2
        or len(rr) < 2
        or np.ptp(rr) > 0.15 * rr.mean()
        or _width_ms(clean, fs) >= WIDE_QRS_MS
    ):
        return None
    # Only a QRS is this sharp; the swings are smooth.
    sharp = trace.fine - smoothed(trace.fine, fs, 0.06)
    usual = middle_row(snippets(sharp, [qrs.peak for qrs in clean], fs, 0.05, 0.05))
    stride = rr.mean() if clean is before else -rr.mean()
    at, found = (clean[-1] if clean is before else clean[0]).peak, []
    while (at + stride < span[1] - margin) if stride > 0 else (at + stride > span[0] + margin):
        near = np.arange(
            round(at + stride - 0.09 * rr.mean()), round(at + stride + 0.09 * rr.mean())
        )
        shapes = snippets(sharp, near.tolist(), fs, 0.05, 0.05)
        best = int(np.argmax(shapes @ usual))
        if (
            likeness(shapes[best : best + 1], usual)[0] < 0.75
            or not 0.6 < shapes[best].std() / usual.std() < 1.6
        ):
            return None
        at = int(near[best])
        found += [at] if span[0] < at < span[1] else []
    if len(found) < 2:
        return None
    rate, rr_ms = 60 * fs / rr.mean(), 1000 * rr / fs
    steps = (
        plain_rate_step(rate),
        step("regularity", "regular", "through_swings", ms=rr_ms.mean()),
        step("p_waves", "upright", "where_quiet"),
        step(
            "qrs", "marching", span=span, seconds=(span[1] - span[0]) / fs, ms=_width_ms(clean, fs)
        ),
    )
    return Reading("artefact_mimicking_vt", steps, "qrs", heart_rate=rate)


def _swings(trace: Trace) -> tuple[int, int] | None:
    """The longest stretch in which the line never rests, and swings at the pace of VT."""
    fs = trace.fs
    level: Samples = smoothed(trace.samples, fs, 0.09) - smoothed(trace.samples, fs, 0.6)
    runs = runs_of(smoothed((np.abs(level) > _LEAST_SWING_MV).astype(float), fs, 1.2) > 0.47)
    if not len(runs):
        return None
    first, end = runs[np.argmax(runs[:, 1] - runs[:, 0])].tolist()
    power = np.abs(np.fft.rfft(level[first:end])) ** 2
    hz = np.fft.rfftfreq(end - first, 1 / fs)
    is_even = power[(hz > _SWINGS_HZ[0]) & (hz < _SWINGS_HZ[1])].sum() > 0.8 * power.sum()
    return (first, end) if is_even and end - first > _SHORTEST_SWINGS_S * fs else None
