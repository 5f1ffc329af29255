"""The key that a database's experts marked, less what the trace does not bear out."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from game.ecg.beats import group_beats, mean_intervals
from game.ecg.strip import Strip, Wave, WaveKind
from game.ecg.trace import Trace

_SLOW_WAVES: dict[str, WaveKind] = {"p": "P", "t": "T", "u": "U"}
BEAT_SYMBOLS = frozenset("NLRBAaJSVrFejnE/fQ")
# Longer than any wave: a bracket this far from a peak belongs to a wave that lost its own.
_FURTHEST_BORDER_S = 0.4

# Words in LUDB's diagnoses, in the order in which the rhythms outrank each other. None stands
# for what does not settle on one rhythm of the catalogue.
_LUDB_DIAGNOSES: tuple[tuple[str, str | None], ...] = (
    ("pacing", None),
    ("p-synchrony", None),
    ("iii degree", None),
    ("atrial fibrillation", "atrial_fibrillation"),
    ("atrial flutter", "atrial_flutter"),
    ("wandering", None),
    ("sinoatrial block", None),
    ("bigemin", None),
    ("trigemin", None),
    ("ventricular extrasystole", "pvc"),
    ("extrasystole", None),
    ("i degree av block", "av_block_1"),
    (" complete right bundle", "bundle_branch_block"),
    (" complete left bundle", "bundle_branch_block"),
    ("sinus bradycardia", "sinus_bradycardia"),
    ("sinus tachycardia", "sinus_tachycardia"),
    ("sinus arrhythmia", "sinus_arrhythmia"),
    ("irregular sinus", None),
    ("sinus rhythm", "normal_sinus"),
)
# The lines of a normal record's header. Age and sex are in angle brackets.
_LUDB_NORMAL = (
    r"|<.*|rhythm: sinus rhythm\.?|electric axis of the heart: (normal|vertical|horizontal)\.?"
)


def ludb_is_normal(comments: Sequence[str]) -> bool:
    """Whether an LUDB header lists nothing but sinus rhythm and a normal axis."""
    lines = (comment.strip("# ").lower() for comment in comments)
    return all(re.fullmatch(_LUDB_NORMAL, line) for line in lines)


def ludb_rhythm(comments: Sequence[str], strip: Strip) -> str | None:
    """The main rhythm among an LUDB header's diagnoses, unless this lead's marks deny it.

    LUDB's "sinus rhythm" is looser than the catalogue's "normal": it may be slow or irregular,
    or go with hypertrophy or an infarct.
    """
    diagnoses = " " + " ".join(comments).lower()
    rhythm = next((rhythm for words, rhythm in _LUDB_DIAGNOSES if words in diagnoses), None)
    beats = group_beats(strip.waves, strip.fs)
    if len(beats) < 3:
        return None
    means = {name: mean.ms for name, mean in mean_intervals(beats, strip.fs).items()}
    rate, pr_ms, wide = round(60_000 / means["RR"]), means.get("PR", 0), means.get("QRS", 0) >= 120
    uneven = np.ptp(np.diff([beat.qrs.peak for beat in beats])) > 0.12 * strip.fs
    plain = 120 <= pr_ms <= 200 and not wide
    borne_out = {
        "normal_sinus": plain and 60 <= rate <= 100 and not uneven and ludb_is_normal(comments),
        "sinus_arrhythmia": plain and 60 <= rate <= 100 and uneven,
        "sinus_bradycardia": plain and rate < 60,
        "sinus_tachycardia": plain and rate > 100,
        "av_block_1": pr_ms > 200,
        "bundle_branch_block": wide,
    }
    return rhythm if borne_out.get(rhythm or "", True) else None


def with_expert_key(strip: Strip, samples: Sequence[int], symbols: Sequence[str]) -> Strip:
    """The strip keyed by annotations in the `( peak )` style of LUDB and QTDB."""
    trace = Trace(strip.samples, strip.fs)
    waves = []
    for wave in _parse(samples, symbols, strip.fs):
        if wave.first >= 0 and wave.last < len(strip.samples):
            wave = trace.with_deflections(wave) if wave.kind == "QRS" else wave
            waves.append(replace(wave, unsure=wave.unsure | trace.unclear_parts(wave)))
    if not any(wave.kind == "QRS" for wave in waves):
        return strip
    return replace(
        strip,
        waves=tuple(waves),
        key_source="experts",
        keyed_spans=_unbroken_spans(waves, trace),
        complete_kinds=frozenset({"QRS"}),
    )


def _parse(samples: Sequence[int], symbols: Sequence[str], fs: float) -> list[Wave]:
    def border(index: int, bracket: str, peak: int) -> int | None:
        present = 0 <= index < len(symbols) and symbols[index] == bracket
        near = present and abs(samples[index] - peak) <= _FURTHEST_BORDER_S * fs
        return samples[index] if near else None

    return [
        Wave(
            _SLOW_WAVES.get(symbol, "QRS"), border(i - 1, "(", peak), peak, border(i + 1, ")", peak)
        )
        for i, (peak, symbol) in enumerate(zip(samples, symbols, strict=True))
        if symbol in _SLOW_WAVES or symbol in BEAT_SYMBOLS
    ]


def _unbroken_spans(waves: Sequence[Wave], trace: Trace) -> tuple[tuple[int, int], ...]:
    """The marked stretches, split wherever the trace has a beat that the experts skipped."""
    step = max(round(0.016 * trace.fs), 1)
    steepness = np.nan_to_num(np.abs(trace.fine[step:] - trace.fine[:-step]))
    reach = round(0.05 * trace.fs)
    typical = np.median(
        [
            steepness[max(wave.peak - reach, 0) : wave.peak + reach].max(initial=0)
            for wave in waves
            if wave.kind == "QRS"
        ]
    )
    spans, first = [], waves[0].first
    for before, after in pairwise(waves):
        between = steepness[before.last + reach : max(after.first - reach, 0)]
        long_enough = after.first - before.last > 0.45 * trace.fs
        if long_enough and between.max(initial=0) > 0.5 * typical:
            spans.append((first, before.last))
            first = after.first
    return (*spans, (first, waves[-1].last))
