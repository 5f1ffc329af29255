"""Candidates from the half-hour records, by the experts' rhythm notes and beat marks."""

import re
from collections.abc import Iterator
from itertools import product
from pathlib import Path

import numpy as np
import wfdb
from numpy.typing import NDArray

from tools.bench.labels import Annotations, annotations
from tools.bench.split import database_folder
from tools.library.candidate import Candidate

_STRIP_S, _STEP_S = 10, 2
# Junctional rhythm never lasts a whole strip in MIT-BIH.
_BRIEF_S = 6
# vfdb's leads are unnamed, so it gives only rhythms that look alike in any lead.
_VFDB_NOTES = {
    "VF": "ventricular_fibrillation",
    "VT": "ventricular_tachycardia",
    "ASYS": "asystole",
}
# For each rhythm: the notes that may cover the strip, and its beats, with N for any conducted one.
_PATTERNS = {
    "ventricular_tachycardia": ({"N", "VT", "B"}, r"[NVF]*VVV[NVF]*"),
    "paced_ventricular": ({"P"}, r"/+"),
    "atrial_fibrillation": ({"AFIB"}, r"N+"),
    "atrial_flutter": ({"AFL"}, r"N+"),
    "svt": ({"SVTA"}, r"A+"),
    "aivr": ({"IVR"}, r"[VE]+"),
    "junctional_rhythm": ({"NOD"}, r"[Jj]+"),
    "accelerated_junctional": ({"NOD"}, r"[Jj]+"),
    "av_block_2_to_1": ({"BII"}, r"N+"),
    "av_block_2_mobitz_2": ({"BII", "N"}, r"N+"),
    "bigeminy": ({"B"}, r"V?(NV)+N?"),
    "trigeminy": ({"T"}, r"N{0,2}V(NNV)+N{0,2}"),
    "pvc": ({"N"}, r"N{2,}VV?(N{4,}V)?N{2,}"),
    "pac": ({"N"}, r"N{2,}A(N{2,}A){0,2}N{2,}"),
    "wpw": ({"PREX"}, r"N+"),
    "normal_sinus": ({"N"}, r"N+"),
}
# The marks of the beats that a rhythm is named for, where it has ordinary beats too.
_ECTOPIC = {
    "pac": "A",
    "pvc": "V",
    "bigeminy": "V",
    "trigeminy": "V",
    "ventricular_tachycardia": "VF",
}


def holter_candidates() -> Iterator[Candidate]:
    """Every stretch that the notes and marks allow. They overlap."""
    for database, propose in (("mitdb", _marked), ("vfdb", _noted)):
        for header in sorted(database_folder(database).rglob("*.hea")):
            fs = wfdb.rdheader(str(header.with_suffix(""))).fs
            yield from propose(header, annotations(header), fs)


def _noted(header: Path, marks: Annotations, fs: float) -> Iterator[Candidate]:
    for episode in marks.episodes:
        if rhythm := _VFDB_NOTES.get(episode.note):
            for start_s in range(int(episode.first / fs) + 1, int(episode.end / fs) - _STRIP_S):
                yield Candidate(header, "0", start_s, _STRIP_S, frozenset({rhythm}))


def _marked(header: Path, marks: Annotations, fs: float) -> Iterator[Candidate]:
    beats_s = marks.beats / fs
    starts_s = range(_STEP_S, int(beats_s[-1]) - _STRIP_S, _STEP_S)
    for start_s, seconds in product(starts_s, (_STRIP_S, _BRIEF_S)):
        first, end = start_s * fs, (start_s + seconds) * fs
        notes = {e.note for e in marks.episodes if e.first < end and e.end > first}
        if (notes == {"NOD"}) != (seconds == _BRIEF_S):
            continue
        inside = (marks.beats >= first) & (marks.beats < end)
        symbols, at_s = "".join(marks.symbols[inside]), beats_s[inside] - start_s
        if len(symbols) < 4:
            continue
        plain = re.sub("[LR]", "N", symbols)
        for rhythm, (allowed, pattern) in _PATTERNS.items():
            fits = notes <= allowed and re.fullmatch(pattern, plain)
            if fits and _is_timed_like(rhythm, notes, plain, np.diff(at_s)):
                labels = {rhythm, *(["bundle_branch_block"] if plain != symbols else [])}
                # The note for sinus rhythm covers any rate.
                if rhythm == "normal_sinus" and np.diff(at_s).mean() < 0.6:
                    labels.add("sinus_tachycardia")
                ectopics_s = tuple(at_s[[beat in _ECTOPIC.get(rhythm, "") for beat in plain]])
                yield Candidate(
                    header, "MLII", start_s, seconds, frozenset(labels), tuple(at_s), ectopics_s
                )
                break


def _is_timed_like(rhythm: str, notes: set[str], symbols: str, rr_s: NDArray[np.float64]) -> bool:
    rate, is_even = 60 / rr_s.mean(), np.ptp(rr_s) < 0.15 * rr_s.mean()
    match rhythm:
        case "ventricular_tachycardia":
            run = max(re.finditer("V+", symbols), key=lambda found: len(found[0]))
            return "VT" in notes and bool(60 / rr_s[run.start() : run.end() - 1].mean() >= 110)
        case "svt":
            return bool(is_even and rate >= 145)
        case "aivr":
            return bool(is_even and 43 <= rate <= 97)
        case "junctional_rhythm":
            return bool(is_even and 42 <= rate <= 57)
        case "accelerated_junctional":
            return bool(is_even and 63 <= rate <= 97)
        case "av_block_2_to_1":
            return bool(is_even and rate < 45)
        case "av_block_2_mobitz_2":
            # Single dropped beats, with conducted ones on both sides to show the constant PR.
            gaps = "".join("L" if rr > 1.7 * rr_s.min() else "s" for rr in rr_s)
            return "BII" in notes and bool(re.fullmatch(r"s+(Ls+)+", gaps))
        case "pac" | "pvc":
            early = [found.start() for found in re.finditer("(?<=N)[AV]", symbols)]
            return all(rr_s[index - 1] < 0.85 * np.median(rr_s) for index in early)
    return True
