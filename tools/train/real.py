"""Examples from PhysioNet, each labelled only as far as its database's experts went."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import numpy as np
import wfdb

from game.analysis.learned.channels import BEAT_TRAITS, INPUT_HZ, STATES
from game.ecg.beats import group_beats
from game.ecg.strip import Strip, Wave, WaveKind
from game.recordings import read
from tools.bench.labels import Annotations, annotations, diagnoses
from tools.train.examples import UNKNOWN, Example, channels_of, samples_in

# The game mostly shows lead II, the second of the twelve.
_LEAD_WEIGHTS = (1, 4, *[1] * 10)
_EXCERPT_S = 12
_MOST_EXCERPTS_OF_A_KIND = 10

# For a rhythm note, the states that it settles. Any other note says that none holds.
_CALM = dict.fromkeys(STATES, 0)
_EPISODE_STATES = {
    "AFIB": _CALM | {"fibrillation": 1},
    # MIT-BIH's flutter comes and goes within fibrillation.
    "AFL": _CALM | {"fibrillation": UNKNOWN, "flutter": UNKNOWN},
    "SVTA": _CALM | {"fibrillation": UNKNOWN, "flutter": UNKNOWN},
    "VT": _CALM | {"ventricular_run": 1},
    "VFL": _CALM | {"ventricular_run": 1, "ventricular_fibrillation": UNKNOWN},
    "VF": _CALM | {"ventricular_run": 1, "ventricular_fibrillation": 1},
    "HGEA": {"ventricular_fibrillation": 0},
    "NOISE": {"ventricular_fibrillation": 0},
    "ASYS": _CALM | {"noise": UNKNOWN},
}


@dataclass(frozen=True)
class MarkedLead:
    """An example with the experts' waves, at its own rate."""

    example: Example
    waves: list[Wave]
    diagnoses: str = ""


def _marked(strip: Strip, weight: float) -> tuple[Example, list[Wave]]:
    example, scale = Example.unlabelled(strip.samples, strip.fs, weight), INPUT_HZ / strip.fs
    waves = [wave.moved(scale=scale) for wave in strip.waves]
    for first, last in strip.keyed_spans:
        example.clear(round(first * scale) - 8, round(last * scale) + 12, ("P", "QRS", "T"))
    for wave in waves:
        example.add(wave)
    return example, waves


def ludb(header: Path) -> Iterator[MarkedLead]:
    """The twelve leads, each with its own marks."""
    words = header.read_text(encoding="utf-8").lower()
    states = [state for state in STATES[:2] if f"atrial {state}" in words]
    paced = "pacing" in words or "p-synchrony" in words
    for lead, weight in enumerate(_LEAD_WEIGHTS):
        example, waves = _marked(read(header, lead), weight)
        example.set_states(*states)
        if "iii degree" in words:
            # Most of their P waves are unmarked.
            example.set(channels_of("P"), UNKNOWN)
        if paced:
            example.set(STATES[:2], UNKNOWN)
        if "ventricular extrasystole" not in words:
            for qrs in (wave for wave in waves if wave.kind == "QRS"):
                example.set_trait("paced" if paced else None, qrs.first, qrs.last)
        yield MarkedLead(example, waves, words)


def qtdb(header: Path) -> Iterator[Example]:
    """The marked stretches of both leads. A beat's P or T may be unmarked, yet there."""
    for lead in range(2):
        example, waves = _marked(read(header, lead), 1)
        beats = group_beats(waves, INPUT_HZ)
        for beat in beats:
            spans: dict[WaveKind, tuple[int, int]] = {
                "P": (beat.qrs.first - samples_in(0.4), beat.qrs.first),
                "T": (beat.qrs.last, beat.qrs.last + samples_in(0.5)),
            }
            for kind, span in spans.items():
                if not beat.waves(kind):
                    example.set(channels_of(kind), UNKNOWN, *span)
        for before, after in pairwise(beats):
            # The readers marked one P to a beat, so a long cycle may hide a blocked one.
            if after.qrs.peak - before.qrs.peak > samples_in(1.3):
                span = before.qrs.last, after.qrs.first - samples_in(0.35)
                example.set(channels_of("P"), UNKNOWN, *span)
        for u in (wave for wave in waves if wave.kind == "U"):
            example.set(["U"], 0, u.first - samples_in(0.4), u.first - samples_in(0.1))
        example.set(STATES[2:], 0)
        peaks = np.array([beat.qrs.peak for beat in beats])
        for at in peaks[::4]:
            part = example.cut(at - samples_in(_EXCERPT_S / 2), at + samples_in(_EXCERPT_S / 2))
            share = float(np.mean(part.labels[:, 1] != UNKNOWN))
            yield Example(part.mv, part.labels, share / len(peaks))


def twelve_leads(header: Path) -> list[Example]:
    """A Chapman or PTB-XL record, which has a diagnosis but no marks."""
    record, labels = wfdb.rdrecord(str(header.with_suffix(""))), diagnoses(header)
    examples = []
    for lead, weight in zip(record.p_signal.T, _LEAD_WEIGHTS, strict=True):
        # Records with early beats are few, and most of their beats are ordinary.
        example = Example.unlabelled(
            lead, record.fs, weight * (2 if {"pvc", "pac"} & labels else 1)
        )
        example.set_states(*(state for state in STATES[:2] if f"atrial_{state}" in labels))
        if not labels or "paced" in labels:
            example.set(STATES[:2], UNKNOWN)
        if labels and not {"pvc", "paced"} & labels:
            example.set(BEAT_TRAITS, 0)
        examples.append(example)
    return examples


def holter(header: Path, rng: np.random.Generator) -> Iterator[Example]:
    """Excerpts of a mitdb or vfdb record: a few of each kind of stretch that it holds."""
    record, marks = wfdb.rdrecord(str(header.with_suffix(""))), annotations(header)
    scale, length = INPUT_HZ / record.fs, samples_in(_EXCERPT_S)
    leads = [Example.unlabelled(mv, record.fs) for mv in record.p_signal.T]
    _label_holter(leads[0], marks, scale)
    kinds = defaultdict(list)
    for first in range(0, len(leads[0].mv) - length, length // 2):
        start, end = first / scale, (first + length) / scale
        notes = frozenset(e.note for e in marks.episodes if e.first < end and e.end > start)
        symbols = frozenset(marks.symbols[(marks.beats > start) & (marks.beats < end)])
        kinds[notes, "V" in symbols, "A" in symbols].append(first)
    for starts in kinds.values():
        for first in rng.permutation(starts)[:_MOST_EXCERPTS_OF_A_KIND]:
            labels = leads[0].labels[first : first + length].copy()
            # The experts mostly read the first channel; the second may show little.
            for lead, weight in zip(leads, (3, 1), strict=True):
                yield Example(lead.mv[first : first + length].copy(), labels, weight)


def _label_holter(example: Example, marks: Annotations, scale: float) -> None:
    if len(marks.beats):
        example.clear(kinds=["QRS"])
    near, core = samples_in(0.16), samples_in(0.012)
    beats = np.round(marks.beats * scale).astype(int).tolist()
    for at in beats:
        example.set(channels_of("QRS"), UNKNOWN, at - near, at + near)
    for at, symbol in zip(beats, marks.symbols, strict=True):
        example.set(["QRS"], 1, at - core, at + core)
        example.set(["P", "T", "U"], 0, at - core, at + core)
        if symbol not in "FfQ":
            trait = "ventricular" if symbol in "VE" else "paced" if symbol == "/" else None
            example.set_trait(trait, at - 3 * core, at + 3 * core)
    for episode in marks.episodes:
        span = round(episode.first * scale), round(episode.end * scale)
        for state, value in _EPISODE_STATES.get(episode.note, _CALM).items():
            example.set([state], value, *span)
        if episode.note in ("AFIB", "VFL"):
            example.clear(*span, kinds=["P"])
        if episode.note == "VFL":
            example.set(channels_of("QRS"), UNKNOWN, *span)
        if episode.note == "VT" and not beats:
            example.clear(*span, kinds=["P"])
        if episode.note == "VF":
            example.clear(*span)
        if not beats and episode.note in ("P", "N", "NOD", "VT"):
            example.set(["paced"], episode.note == "P", *span)
