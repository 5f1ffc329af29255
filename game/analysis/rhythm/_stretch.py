"""Reading one stretch of a strip: the five steps, then the tree."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from game.analysis._clues import Clues
from game.analysis._parts import within
from game.analysis.activity import FLAT_MV, is_chaotic, swing_mv
from game.analysis.rhythm._atria import p_step, pr_step
from game.analysis.rhythm._complexes import qrs_step, qt_step
from game.analysis.rhythm._evidence import Evidence
from game.analysis.rhythm._timing import rate_step, regularity_step
from game.analysis.rhythm._tree import verdicts
from game.analysis.rhythm.reading import Episode, Reading, step
from game.analysis.rhythm.timeline import moved
from game.ecg.beats import rate_per_min
from game.ecg.catalogue import UNCLASSIFIED, UNREADABLE
from game.ecg.strip import Wave
from game.ecg.trace import Trace

_SHORTEST_S = 2
# What is left beside a fault must be this long to stand for the strip.
_SHORTEST_REMNANT_S = 4.5
# Less will do beside artefact, through which the rhythm network has seen the rest.
SHORTEST_UNSHAKEN_S = 3.5
_NOISIEST_MV = 0.15


def read_stretch(
    trace: Trace,
    waves: Sequence[Wave],
    clues: Clues | None,
    first: int,
    end: int,
    fault: str | None,
) -> Reading:
    """From `first` to `end`. With a `fault`, the rest of the trace is unreadable for that cause."""
    count, fs = len(trace.samples), trace.fs
    least_s = SHORTEST_UNSHAKEN_S if fault == "artefact" else _SHORTEST_REMNANT_S
    if count < _SHORTEST_S * fs or (fault and end - first < least_s * fs):
        first, end = 0, count
        reading = _unreadable(fault or "short")
        if not fault:
            rate = rate_per_min([wave.peak for wave in waves if wave.kind == "QRS"], fs)
            reading = replace(reading, heart_rate=rate)
    elif fault:
        inside = within(waves, [wave.peak for wave in waves], first, end)
        sound = Evidence(
            Trace(trace.samples[first:end], fs), inside, clues and clues.part(first, end)
        )
        reading = moved(_read_sound(sound), first, fs)
        # A still line beside noise is more likely a loose electrode than a heart at a standstill.
        reading = _unreadable(fault) if reading.rhythm == "asystole" else reading
    else:
        reading = _read_sound(Evidence(trace, waves, clues))
    spans = ((0, first, UNREADABLE), (first, end, reading.rhythm), (end, count, UNREADABLE))
    cause = fault or next((s.wording for s in reading.steps if s.outcome == "unreadable"), None)
    timeline = tuple(
        Episode(a / fs, b / fs, rhythm, cause if rhythm == UNREADABLE else None)
        for a, b, rhythm in spans
        if b > a
    )
    return replace(reading, timeline=timeline)


def _read_sound(evidence: Evidence) -> Reading:
    clues = evidence.clues
    if not clues and evidence.trace.noise_mv > _NOISIEST_MV:
        return _unreadable("noisy")
    if not evidence.beats or (clues and clues.is_chaotic):
        return _without_complexes(evidence)
    if len(evidence.beats) < 3:
        return Reading(UNCLASSIFIED, (step("qrs", "few"),), heart_rate=evidence.heart_rate)

    regularity = regularity_step(evidence)
    p_waves = p_step(evidence, regularity.outcome)
    qrs = qrs_step(evidence)
    steps = [
        rate_step(evidence, regularity.outcome),
        regularity,
        p_waves,
        pr_step(evidence, p_waves.outcome),
        qrs,
    ]
    qt = qt_step(evidence, qrs)
    if qt and qt.outcome == "long":
        steps.append(qt)
    (rhythm, decided_by), *others = verdicts({s.topic: s.outcome for s in steps}, evidence)
    named = (other for other, _ in others if other not in (rhythm, "normal_sinus", UNCLASSIFIED))
    findings = tuple(dict.fromkeys(named))
    rates = evidence.heart_rate, evidence.atrial_rate
    return Reading(rhythm, tuple(steps), decided_by, findings, *rates, qt=qt)


def _unreadable(cause: str) -> Reading:
    return Reading(UNREADABLE, (step("qrs", "unreadable", cause),))


def _without_complexes(evidence: Evidence) -> Reading:
    trace, clues, size_mv = evidence.trace, evidence.clues, swing_mv(evidence.trace)
    steps = {topic: step(topic, "none") for topic in ("rate", "regularity", "p_waves", "pr")}
    if np.ptp(trace.samples) < 0.002:
        return _unreadable("lead_off")
    is_fibrillating = clues.is_chaotic if clues else not evidence.atrial_rate and is_chaotic(trace)
    if is_fibrillating and size_mv >= FLAT_MV:
        qrs = step("qrs", "chaotic", mv=size_mv)
        return Reading("ventricular_fibrillation", (*steps.values(), qrs), "qrs")
    if evidence.atrial_rate:
        steps["p_waves"] = step("p_waves", "alone", rate=evidence.atrial_rate)
        qrs = step("qrs", "flat", "absent")
    elif size_mv < FLAT_MV + 2 * min(trace.noise_mv, 0.05):
        qrs = step("qrs", "flat")
    else:
        return _unreadable("noisy")
    return Reading("asystole", (*steps.values(), qrs), "qrs", atrial_rate=evidence.atrial_rate)
