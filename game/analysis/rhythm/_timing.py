"""The steps that read when the beats come: rate and regularity."""

from typing import Any

import numpy as np

from game.analysis.rhythm._evidence import Evidence
from game.analysis.rhythm.reading import Step, step
from game.ecg.arrays import middle, quantile

_PAUSE_MS = 2000
_SINUS_ARRHYTHMIA_MS = 120


def plain_rate_step(heart_rate: float) -> Step:
    """Slow is under 60 a minute and fast is over 100."""
    rate = round(heart_rate)
    outcome = "slow" if rate < 60 else "fast" if rate > 100 else "normal"
    return step("rate", outcome, borderline=min(abs(rate - 60), abs(rate - 100)) < 2, rate=rate)


def rate_step(evidence: Evidence, regularity: str) -> Step:
    """The rate, with what a single number would hide."""
    rate = round(evidence.heart_rate or 0)
    outcome = plain_rate_step(rate).outcome
    if regularity in ("fast_pause_slow", "pause", "missing_beat"):
        # A mean over a pause is a rate that the heart never had.
        rates = 60_000 / np.delete(evidence.rr_ms, np.argmax(evidence.rr_ms))
        if regularity == "fast_pause_slow":
            return step("rate", "both_ways", fast=quantile(rates, 0.75), slow=rates[-1])
        rate = round(middle(rates))
        return step("rate", plain_rate_step(rate).outcome, "around_gap", rate=rate)
    if run := _run_within(evidence):
        return step("rate", outcome, "run", rate=rate, run=60_000 / evidence.rr_ms[run[:-1]].mean())
    atria = round(evidence.atrial_rate or rate)
    if abs(atria - rate) > 0.1 * rate and (evidence.f_waves or evidence.has_block):
        return step("rate", outcome, "both", rate=rate, atria=atria)
    return plain_rate_step(rate)


def regularity_step(evidence: Evidence) -> Step:
    """The pattern of the RR intervals."""
    rr_ms = evidence.rr_ms
    interrupted = _fast_pause_slow(evidence) or _pause(evidence) or _standstill(evidence)
    if not interrupted and (run := _run_within(evidence)):
        span = evidence.span(run[0], run[-1])
        peaks = evidence.peaks(run)
        return step("regularity", "early_beats", "run", span=span, beats=peaks, count=len(run))
    return interrupted or _early_beats(evidence) or _steadiness(evidence, np.ptp(rr_ms))


def _run_within(evidence: Evidence) -> list[int]:
    """A fast ventricular run that interrupts a slower rhythm."""
    run, rr_ms = evidence.fast_run, evidence.rr_ms
    if not run or len(run) > len(rr_ms) - 2:
        return []
    return run if middle(np.delete(rr_ms, run[:-1])) > 1.25 * middle(rr_ms[run[:-1]]) else []


def _fast_pause_slow(evidence: Evidence) -> Step | None:
    """Judged by the complexes, since the fast part may have no P waves."""
    rr_ms = evidence.rr_ms
    gap = int(np.argmax(rr_ms))
    if rr_ms[gap] <= _PAUSE_MS or not 1 < gap < len(rr_ms) - 1:
        return None
    fast, slow = 60_000 / middle(rr_ms[:gap]), 60_000 / middle(rr_ms[gap + 1 :])
    if fast <= 100 or slow >= 60 or evidence.ventricular.any() or evidence.has_block:
        return None
    span, seconds = evidence.span(gap, gap + 1), rr_ms[gap] / 1000
    return step("regularity", "fast_pause_slow", span=span, fast=fast, slow=slow, seconds=seconds)


def _pause(evidence: Evidence) -> Step | None:
    """A gap in the P waves. An escape beat may shorten the gap in the complexes."""
    pp_ms = evidence.pp_ms
    if len(pp_ms) < 3 or not evidence.led or evidence.blocked_p or evidence.f_waves:
        return None
    longest = int(np.argmax(pp_ms))
    span = evidence.p_waves[longest].first, evidence.p_waves[longest + 1].first
    gap_ms = pp_ms[longest]
    # A key that lacks a P leaves a gap too, but the beats run on through that one.
    inside = [i for i, qrs in enumerate(evidence.complexes[:-1]) if span[0] < qrs.peak < span[1]]
    if not inside or evidence.rr_ms[inside].max() < 0.55 * gap_ms or evidence.early[inside].any():
        return None
    cycles = gap_ms / middle(np.delete(pp_ms, longest))
    whole = abs(cycles - round(cycles)) < 0.12
    if cycles < 1.8 or not evidence.mostly_led or (not whole and gap_ms <= _PAUSE_MS):
        return None
    # Only a long pause gives an escape beat time to come.
    if evidence.ventricular[inside].any() or len(inside) > 1 + (gap_ms > _PAUSE_MS):
        return None
    outcome = "missing_beat" if whole else "pause"
    return step("regularity", outcome, span=span, seconds=gap_ms / 1000, cycles=cycles)


def _standstill(evidence: Evidence) -> Step | None:
    """A gap that runs off the strip, so that no interval measures it."""
    count = len(evidence.trace.samples)
    spans = (0, evidence.complexes[0].first), (evidence.complexes[-1].last, count - 1)
    first, last = max(spans, key=lambda span: span[1] - span[0])
    gap_ms = 1000 * (last - first) / evidence.fs
    # An expert's key stops short of the ends, but the network has looked at all of the strip.
    if not evidence.clues or gap_ms < max(1.5 * _PAUSE_MS, 2 * middle(evidence.rr_ms)):
        return None
    return step("regularity", "standstill", span=(first, last), seconds=gap_ms / 1000)


def _early_beats(evidence: Evidence) -> Step | None:
    early = np.flatnonzero(evidence.early)
    # The network's word that the atria do not fibrillate stands in for P waves too low to find.
    is_ordered = evidence.mostly_led or not evidence.may_fibrillate
    if not len(early) or not is_ordered or evidence.has_block:
        return None
    is_plain = evidence.chance("pac") > 0.5
    if evidence.p_shapes > 2 and not evidence.ventricular[early].all() and not is_plain:
        return None
    rr_ms, span = evidence.rr_ms, evidence.span(early[0] - 1, early[0] + 1)
    if evidence.ventricular[early].all():
        for period, outcome in ((2, "every_second"), (3, "every_third")):
            # Three in a row make the pattern.
            repeats = np.diff(early) == period
            if (repeats[1:] & repeats[:-1]).any():
                return step("regularity", outcome, span=span, borderline=not repeats.all())
    else:
        # Breathing shortens the cycle by degrees; an early beat comes out of a steady rhythm.
        touched = evidence.early[1:] | evidence.early[:-1]
        # The first beat of an early pair has no pause after it.
        touched[:-1] |= evidence.early[2:] & (rr_ms[:-1] < 0.85 * evidence.usual_rr_ms)
        steady_ms = rr_ms[~touched]
        cycle_ms = evidence.usual_rr_ms if len(steady_ms) > 2 else quantile(rr_ms, 0.75)
        lead_ms = cycle_ms - rr_ms[early - 1].min()
        sway_ms = quantile(np.abs(np.diff(steady_ms)), 0.70) if len(steady_ms) > 2 else 0
        if sway_ms > 0.4 * lead_ms and not evidence.ventricular[early].any() and not is_plain:
            return None
    on_time = ~evidence.early[1:]
    usual_ms = middle(rr_ms[on_time]) if 3 * len(early) > len(rr_ms) else evidence.usual_rr_ms
    wording = "early_beat" if len(early) == 1 else "early_beats"
    values = {"count": len(early), "rr": rr_ms[early[0] - 1], "usual": usual_ms}
    peaks = evidence.peaks(early)
    return step("regularity", "early_beats", wording, span=span, beats=peaks, **values)


def _steadiness(evidence: Evidence, spread_ms: float) -> Step:
    rr_ms = evidence.rr_ms
    values: dict[str, Any] = {"low": rr_ms.min(), "high": rr_ms.max()}
    # At a fast rate, much less than 120 ms is already irregular.
    limit_ms = min(_SINUS_ARRHYTHMIA_MS, 0.22 * middle(rr_ms))
    near = abs(spread_ms - limit_ms) < 0.2 * limit_ms
    if spread_ms <= limit_ms:
        return step("regularity", "regular", borderline=near, **values)
    if evidence.blocked_p and evidence.mostly_led:
        longest = int(np.argmax(rr_ms))
        wording = "grouped" if evidence.has_block else "interrupted"
        return step(
            "regularity", "grouped", wording, span=evidence.span(longest, longest + 1), **values
        )
    if evidence.f_waves:
        return step("regularity", "irregular", "stepwise", **values)
    if evidence.p_shapes > 2 or (evidence.clues and evidence.clues.atria == "fibrillation"):
        return step("regularity", "irregular", **values)
    if evidence.mostly_led and np.abs(np.diff(rr_ms)).max(initial=0) < 0.3 * middle(rr_ms):
        return step("regularity", "phasic", borderline=near, **values)
    # One stray interval, as from a missed beat, is not an irregular rhythm.
    # Nor is a pattern that comes round every second or third beat.
    jumps_ms = [middle(np.abs(rr_ms[lag:] - rr_ms[:-lag])) for lag in (1, 2, 3)[: len(rr_ms) - 2]]
    jumpy = min(jumps_ms, default=0) > 0.045 * middle(rr_ms)
    return step("regularity", "irregular" if jumpy else "uneven", borderline=near, **values)
