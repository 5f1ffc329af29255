"""The steps that read the ventricles: the width and shape of the QRS, and the QT."""

from itertools import groupby
from typing import Any

import numpy as np

from game.analysis.rhythm._evidence import Evidence
from game.analysis.rhythm.reading import Step, step
from game.ecg.arrays import middle
from game.ecg.beats import WIDE_QRS_MS, corrected_qt

# One lead can hide the end of a wide QRS, or add the start of the ST segment to a narrow one.
_ARGUABLE_QRS_MS = (96, 132)
_LONGEST_PREEXCITED_PR_MS = 140
_LONG_QTC_MS = 500
# The upper limits of normal, in men and in women.
_HIGHEST_MALE_QTC_MS, _HIGHEST_QTC_MS = 450, 460


def qrs_step(evidence: Evidence) -> Step:
    """The width and shape of the complexes."""
    width_ms = evidence.usual_width_ms
    if paced := _paced(evidence):
        return paced
    if twisting := _twisting(evidence):
        return twisting
    if evidence.is_racing:
        wording = "sustained" if (width_ms or 0) >= WIDE_QRS_MS else "merging"
        outcome = "wide" if (evidence.trait("ventricular") > 0.5).all() else "wide_run"
        return step("qrs", outcome, wording, span=evidence.span(1, 3), ms=width_ms)
    all_ventricular = (width_ms or 0) >= WIDE_QRS_MS and not evidence.mostly_led
    if evidence.ventricular.any() and not all_ventricular:
        return _ventricular_beats(evidence)
    if width_ms is None:
        return step("qrs", "unknown", borderline=True)
    if by_shape := _by_shape(evidence, width_ms):
        return by_shape
    near = abs(width_ms - WIDE_QRS_MS) < evidence.leeway_ms - 1
    if width_ms >= WIDE_QRS_MS:
        short_pr = evidence.mostly_led and len(evidence.pr_ms) and middle(evidence.pr_ms) < 120
        outcome = "delta" if short_pr and _starts_slurred(evidence) else "wide"
        return step("qrs", outcome, span=evidence.span(1, 1), borderline=near, ms=width_ms)
    # A detector may miss the end of a wide QRS.
    if near and evidence.clues:
        return step("qrs", "narrow", "broad", borderline=True, ms=width_ms)
    return step("qrs", "narrow", borderline=near, ms=width_ms)


def _by_shape(evidence: Evidence, width_ms: float) -> Step | None:
    """Where the rhythm network reads the shape otherwise than the width alone would."""
    is_led = evidence.mostly_led and len(evidence.pr_ms)
    if not is_led and not (evidence.clues and evidence.clues.atria):
        return None
    span, pr_ms = evidence.span(1, 1), middle(evidence.pr_ms) if is_led else np.inf
    is_plain = width_ms >= WIDE_QRS_MS and pr_ms < 120 and _starts_slurred(evidence)
    if is_plain:
        return None
    # A delta wave that points down looks just like an infarct's Q, and is left to twelve leads.
    starts_upward = middle(_early_shares(evidence)) > 0.08
    if evidence.chance("wpw") > 0.3 and pr_ms < _LONGEST_PREEXCITED_PR_MS and starts_upward:
        return step("qrs", "delta", "delta_shape", span=span, borderline=True, ms=width_ms)
    low_ms, high_ms = _ARGUABLE_QRS_MS
    if low_ms <= width_ms < WIDE_QRS_MS and evidence.chance("bundle_branch_block") > 0.22:
        return step("qrs", "wide", "block_shape", span=span, borderline=True, ms=width_ms)
    if WIDE_QRS_MS <= width_ms <= high_ms and evidence.doubts("bundle_branch_block", 0.2):
        return step("qrs", "narrow", "broad", borderline=True, ms=width_ms)
    return None


def qt_step(evidence: Evidence, qrs: Step) -> Step | None:
    """The QTc by Fridericia. A wide QRS lengthens the QT by itself, so then there is no step."""
    qtc = corrected_qt(evidence.beats, evidence.fs) if qrs.wording == "narrow" else None
    if qtc is None:
        return None
    ms = qtc.fridericia_ms
    if ms >= _LONG_QTC_MS and (qtc.is_typical or not evidence.clues):
        return step("qt", "long", ms=ms)
    wording = "unsure" if ms >= _LONG_QTC_MS else "high" if ms > _HIGHEST_MALE_QTC_MS else None
    return step("qt", "normal", wording, borderline=ms > _HIGHEST_QTC_MS, ms=ms)


def _paced(evidence: Evidence) -> Step | None:
    spiked, span = evidence.paced_share(evidence.complexes) > 0.5, evidence.span(1, 1)
    if not evidence.clues:
        return step("qrs", "paced", span=span) if spiked else None
    chance = evidence.trait("paced")
    # A very narrow R can pass for a spike, and a recorder's filter can blunt a true one.
    if spiked and (chance.mean() > 0.1 or (evidence.usual_width_ms or 0) >= WIDE_QRS_MS):
        return step("qrs", "paced", span=span)
    # With no spike to show, it takes more to believe beats that keep no machine's time.
    cycles_ms = np.diff(evidence.ms([qrs.first for qrs in evidence.complexes]))
    keeps_time = middle(np.abs(cycles_ms - middle(cycles_ms))) < 25 or evidence.mostly_led
    by_beats = (chance > (0.6 if keeps_time else 0.95)).mean() > 0.4
    # A paced ventricle writes a wide complex; with a narrow one, only the atria may be paced.
    by_strip = evidence.chance("paced") > 0.35 and (evidence.usual_width_ms or 0) >= 110
    if (by_strip or (by_beats and not evidence.doubts("paced", 0.03))) and not evidence.is_racing:
        return step("qrs", "paced", "paced_faintly", span=span, borderline=True)
    return None


def _twisting(evidence: Evidence) -> Step | None:
    """A long, very fast run of wide complexes that point first one way and then the other."""
    wide = np.flatnonzero(evidence.widths_ms >= WIDE_QRS_MS)
    if len(wide) < 10 or (rate := 60_000 / middle(evidence.rr_ms[wide[:-1]])) < 160:
        return None
    heights_mv = np.array([evidence.trace.height_mv(evidence.complexes[i]) for i in wide])
    large = np.sign(heights_mv[np.abs(heights_mv) > 0.5 * np.abs(heights_mv).max()])
    turns = np.count_nonzero(np.diff(large))
    if min((large > 0).sum(), (large < 0).sum()) < 2 or turns > len(wide) / 4:
        return None
    return step(
        "qrs", "twisting", span=evidence.span(wide[0], wide[-1]), count=len(wide), rate=rate
    )


def _ventricular_beats(evidence: Evidence) -> Step:
    flags = evidence.ventricular
    runs = [list(run) for wide, run in groupby(range(len(flags)), flags.__getitem__) if wide]
    run = max(runs, key=len)
    span = evidence.span(run[0], run[-1])
    values: dict[str, Any] = {
        "ms": evidence.usual_width_ms or 0,
        "wide": middle(np.nan_to_num(evidence.widths_ms[flags])),
    }
    run_ms = evidence.rr_ms[run[0] : run[-1]]
    # One circuit or focus keeps fairly even time; a few wide borders in a row need not.
    if (
        len(run) >= 3
        and (rate := 60_000 / run_ms.mean()) > 100
        and (evidence.clues or run_ms.std() < 0.1 * run_ms.mean())
    ):
        values |= {"count": len(run), "rate": rate}
        return step("qrs", "wide_run", span=span, beats=evidence.peaks(run), **values)
    wording = "one_wide" if flags.sum() == 1 else "some_wide"
    if values["ms"] >= WIDE_QRS_MS:
        wording = "wide_and_unlike"
    if not values["wide"] >= WIDE_QRS_MS:
        # One lead can miss the ends of a complex.
        wording = "some_unlike"
    # An early atrial beat that is conducted badly looks much the same.
    has_own_p = any(
        evidence.is_seen(b.leading_p) for b, flag in zip(evidence.beats, flags, strict=True) if flag
    )
    in_doubt = evidence.trait("ventricular")[flags].max() < 0.95 or has_own_p
    near = wording == "some_unlike" or bool(evidence.clues and in_doubt)
    peaks = evidence.peaks(np.flatnonzero(flags))
    values["count"] = len(peaks)
    return step("qrs", "some_wide", wording, span=span, borderline=near, beats=peaks, **values)


def _starts_slurred(evidence: Evidence) -> bool:
    """A delta wave climbs for its first 40 ms, but much more slowly than what follows."""
    return bool(0.08 < middle(_early_shares(evidence)) < 0.55)


def _early_shares(evidence: Evidence) -> list[float]:
    """How much of its height each complex has reached after 40 ms, if it peaks later."""
    fine, reach = evidence.trace.fine, round(0.04 * evidence.fs)
    return [
        (fine[qrs.first + reach] - fine[qrs.first]) / (evidence.trace.height_mv(qrs) or 1)
        for qrs in evidence.complexes
        if qrs.peak > qrs.first + reach
    ]
