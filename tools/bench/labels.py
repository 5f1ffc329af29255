"""What the databases' experts said of beats and rhythms."""

import ast
import re
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import numpy as np
import wfdb
from numpy.typing import NDArray

from game.recordings.formats.wfdb._expert_key import BEAT_SYMBOLS
from tools.bench.split import ptb_xl_rows

_SYNONYMS = {"VFIB": "VF", "NSR": "N", "PM": "P"}

# SNOMED codes of the Chapman records and SCP codes of PTB-XL, as ids of the catalogue.
# "other" is any block or rhythm that lies outside the benchmark's classes.
_CODES = {
    "normal_sinus": ("426783006", "SR"),
    "sinus_bradycardia": ("426177001", "SBRAD"),
    "sinus_tachycardia": ("427084000", "STACH"),
    "atrial_fibrillation": ("164889003", "AFIB"),
    "atrial_flutter": ("164890007", "AFLT"),
    "av_block_1": ("270492004", "1AVB"),
    "pvc": ("17338001", "251180001", "11157007", "427172004", "PVC"),
    "pac": ("284470004", "251173003", "PAC"),
    "paced": ("10370003", "PACE"),
    "other": (
        *("59118001", "164909002", "698252002", "233917008", "195042002", "54016002"),
        *("27885002", "426995002", "75532003", "74390002", "426761007", "713422000"),
        *("CLBBB", "CRBBB", "IVCD", "2AVB", "3AVB", "WPW", "SVTAC", "PSVT", "SARRH"),
    ),
}


@dataclass(frozen=True)
class Episode:
    """A stretch of one rhythm, in samples, under its WFDB note without the bracket."""

    first: int
    end: int
    note: str


@dataclass(frozen=True)
class Annotations:
    """The beats and episodes of a MIT-BIH record. vfdb's have no beats."""

    beats: NDArray[np.intp]
    symbols: NDArray[np.str_]
    episodes: tuple[Episode, ...]
    # Stretches of ventricular flutter, which have no beat marks.
    flutter: tuple[tuple[int, int], ...]


def annotations(header: Path) -> Annotations:
    """The record's `atr` file."""
    record = str(header.with_suffix(""))
    marks, count = wfdb.rdann(record, "atr"), wfdb.rdheader(record).sig_len
    symbols = np.array(marks.symbol)
    notes = [
        (int(at), note.strip("(\0"))
        for at, note in zip(marks.sample, marks.aux_note, strict=True)
        if note.startswith("(")
    ]
    episodes = tuple(
        Episode(first, end, _SYNONYMS.get(note, note))
        for (first, note), (end, _) in pairwise([*notes, (count, "")])
    )
    is_beat = np.isin(symbols, list(BEAT_SYMBOLS))
    flutter = zip(marks.sample[symbols == "["], marks.sample[symbols == "]"], strict=True)
    return Annotations(marks.sample[is_beat], symbols[is_beat], episodes, tuple(flutter))


def diagnoses(header: Path) -> set[str]:
    """The labels of a Chapman or PTB-XL record; empty if it has none."""
    if listed := re.search(r"Dx: *(.*)", header.read_text(encoding="utf-8")):
        codes = set(listed[1].strip().split(","))
    else:
        codes = set(ast.literal_eval(ptb_xl_rows().get(header.stem, {}).get("scp_codes", "{}")))
    return labels_of(codes)


def labels_of(codes: set[str]) -> set[str]:
    """SNOMED or SCP codes as ids of the catalogue."""
    return {label for label, known in _CODES.items() if codes.intersection(known)}
