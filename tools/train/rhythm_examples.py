"""Strips for the rhythm network, each with what is known of it as a whole."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import wfdb
from numpy.typing import NDArray

from game.analysis._resample import resampled
from game.analysis.learned.channels import OPINIONS, RHYTHM_HZ
from game.ecg.strip import Samples
from tools.bench import ptb_xl
from tools.bench.labels import annotations, diagnoses
from tools.train.examples import UNKNOWN
from tools.train.simulated import random_strip

# True, False, or None for unknown. What is not named is absent.
Facts = Mapping[str, bool | None]

_SINUS_CODES = (("SR", "SBRAD", "STACH", "SARRH"), ("PACE", "SVARR", "BIGU", "TRIGU"))
_MOST_EXCERPTS_OF_A_KIND = 12
_WIDTH_UNKNOWN: Facts = {"bundle_branch_block": None, "av_block_1": None}
_EPISODES: dict[str, Facts] = {
    "N": {"sinus": True, "av_block_1": None},
    "PREX": {"sinus": True, "wpw": True},
    "AFIB": {"atrial_fibrillation": True, "pac": False},
    "P": {"paced": True, "sinus": None, "atrial_fibrillation": None},
    "VT": {"pvc": None, "bundle_branch_block": None},
    "VFL": {"pvc": None, "bundle_branch_block": None},
    "VF": {"pvc": None, "bundle_branch_block": None},
}
_SINUS: Facts = {"sinus": True}
_SIMULATED: dict[str, Facts] = {
    **dict.fromkeys(("normal_sinus", "sinus_bradycardia", "sinus_tachycardia", "long_qt"), _SINUS),
    **dict.fromkeys(("sinus_arrhythmia", "sinus_pause", "sinus_exit_block"), _SINUS),
    **{own: {own: True} for own in ("atrial_fibrillation", "atrial_flutter", "svt")},
    **{own: {own: True, **_SINUS} for own in OPINIONS[OPINIONS.index("pvc") :]},
    **{own: {"pvc": True, **_SINUS} for own in ("bigeminy", "trigeminy")},
    **{own: {"paced": True, "sinus": None} for own in ("paced_atrial", "paced_ventricular")},
    **{own: {"svt": None} for own in ("atrial_tachycardia", "junctional_tachycardia")},
    **{own: {"pac": None} for own in ("wandering_pacemaker", "multifocal_atrial_tachycardia")},
    **{
        f"av_block_{own}": {"sinus": None, **_WIDTH_UNKNOWN}
        for own in ("2_mobitz_1", "2_mobitz_2", "2_to_1", "high_grade", "3")
    },
    "pjc": {"pac": None, **_SINUS},
    "sick_sinus": dict.fromkeys(("sinus", "atrial_fibrillation", "svt", "pac")),
    "ventricular_tachycardia": {"pvc": None, "sinus": None},
    "torsades": {"pvc": None, "sinus": None},
}


@dataclass(frozen=True, eq=False)
class LabelledStrip:
    """Leads recorded together, a row each in mV at `RHYTHM_HZ`, and a label for each opinion."""

    leads_mv: NDArray[np.float32]
    labels: NDArray[np.int8]
    # Whether it is known to have no artefact of its own.
    is_clean: bool


def _labelled(leads_mv: Samples, fs: float, facts: Facts, *, is_clean: bool) -> LabelledStrip:
    leads = [resampled(np.nan_to_num(lead), fs, RHYTHM_HZ) for lead in leads_mv]
    known = (facts.get(opinion, False) for opinion in OPINIONS)
    labels = np.array([UNKNOWN if fact is None else fact for fact in known], dtype=np.int8)
    return LabelledStrip(np.array(leads, dtype=np.float32), labels, is_clean)


def from_ptb_xl(record: ptb_xl.Record) -> LabelledStrip:
    """All twelve leads."""
    signal = wfdb.rdrecord(str(record.header.with_suffix("")))
    facts = {name: record.label(codes) for name, codes in ptb_xl.RHYTHM_CODES.items()}
    facts["sinus"] = record.label(_SINUS_CODES)
    if record.codes.keys() & {"CLBBB", "CRBBB"}:
        facts["bundle_branch_block"] = True
    # Some records have no code for their rhythm.
    if not facts["sinus"] and not any(facts[name] for name in OPINIONS[1:4]):
        facts["sinus"] = None
    return _labelled(signal.p_signal.T, signal.fs, facts, is_clean=not record.is_noisy)


def from_chapman(header: Path) -> LabelledStrip:
    """All twelve leads."""
    signal, labels = wfdb.rdrecord(str(header.with_suffix(""))), diagnoses(header)
    facts: dict[str, bool | None] = dict.fromkeys(labels, True)
    facts["sinus"] = any("sinus" in label for label in labels)
    if "other" in labels or not labels:
        facts = dict.fromkeys(OPINIONS) | {name: True for name, holds in facts.items() if holds}
    return _labelled(signal.p_signal.T, signal.fs, facts, is_clean=False)


def from_holter(header: Path, rng: np.random.Generator) -> Iterator[LabelledStrip]:
    """A few excerpts of each kind of stretch in a mitdb or vfdb record."""
    signal, marks = wfdb.rdrecord(str(header.with_suffix(""))), annotations(header)
    length, margin = round(10 * signal.fs), round(signal.fs)
    kinds = defaultdict(list)
    for episode in (episode for episode in marks.episodes if episode.note in _EPISODES):
        for first in range(episode.first, episode.end - length, length // 2):
            beats = marks.beats - first
            seen = set(marks.symbols[(beats > 0) & (beats < length)])
            if seen == set(marks.symbols[(beats > margin) & (beats < length - margin)]):
                kinds[episode.note, frozenset(seen)].append(first)
    for (note, symbols), starts in kinds.items():
        by_beats: dict[str, bool | None] = {
            name: bool(symbols & set(own)) if symbols else None
            for name, own in (("pvc", "VF"), ("pac", "AaJS"), ("bundle_branch_block", "LR"))
        }
        facts = {**by_beats, **_EPISODES[note]}
        for first in rng.permutation(starts)[:_MOST_EXCERPTS_OF_A_KIND]:
            leads_mv = signal.p_signal[first : first + length, :1].T
            # A ventricular run must never be put down to artefact.
            yield _labelled(leads_mv, signal.fs, facts, is_clean=note.startswith("V"))


def from_generator(rhythm: str, rng: np.random.Generator) -> LabelledStrip:
    """One simulated strip."""
    strip = random_strip(rhythm, rng)
    return _labelled(strip.samples[None], strip.fs, _SIMULATED.get(rhythm, {}), is_clean=True)
