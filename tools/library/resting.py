"""Candidates from the 10 s twelve-lead records, which have one set of diagnoses each."""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

from game.recordings.formats.wfdb._expert_key import ludb_is_normal
from tools.bench.labels import labels_of
from tools.bench.split import database_folder, ptb_xl_rows
from tools.library.candidate import Candidate

# Many LUDB and PTB-XL records end in a step of artefact.
_SECONDS = {"ludb": 9.9, "ptb-xl": 9.9, "ecg-arrhythmia": 10}
# SNOMED and SCP codes that the benchmark's classes do not tell apart.
_FINER_CODES = {
    "bundle_branch_block": {"59118001", "164909002", "CLBBB", "CRBBB"},
    "sinus_arrhythmia": {"427393009", "SARRH"},
    "long_qt": {"111975006", "LNGQT"},
    "trigeminy": {"251180001"},
    "wpw": {"74390002", "WPW"},
}
# An AV block of no stated degree, and a tachycardia of no stated kind.
_VAGUE_CODES = {"233917008", "SVTAC"}
_SINUS_RHYTHM_SNOMED = "426783006"
# PTB-XL's NORM tolerates minor findings, which its report may name though no code does.
_PLAINLY_NORMAL_REPORTS = (
    "sinusrhythmus normales ekg",
    "sinus rhythm. normal ecg.",
    "sinusrytm normalt ekg",
)

_LUDB_WORDS = {
    "paced_ventricular": r"ventricular pacing",
    "atrial_fibrillation": r"atrial fibrillation",
    "atrial_flutter": r"atrial flutter",
    "wandering_pacemaker": r"wandering",
    "pvc": r"ventricular extrasystole",
    "pac": r"atrial extrasystole",
    "av_block_1": r"\bi degree av",
    "bundle_branch_block": r"\bcomplete \w+ bundle",
    "sinus_bradycardia": r"sinus bradycardia",
    "sinus_tachycardia": r"sinus tachycardia",
    "sinus_arrhythmia": r"sinus arrhythmia|irregular sinus",
    "normal_sinus": r"rhythm: sinus rhythm",
}


def resting_candidates() -> Iterator[Candidate]:
    """Lead II of every record that has a label of the catalogue."""
    for database, seconds in _SECONDS.items():
        # PTB-XL's 500 Hz file comes last, and so takes the place of the 100 Hz one.
        found = sorted(database_folder(database).rglob("*.hea"))
        for header in {_record_name(header): header for header in found}.values():
            labels, is_normal = (_ludb_labels if database == "ludb" else _coded_labels)(header)
            if labels:
                yield Candidate(
                    header, "II", 0, seconds, frozenset(labels), is_labelled_normal=is_normal
                )


def _record_name(header: Path) -> str:
    return header.stem.replace("_lr", "_hr")


def _ludb_labels(header: Path) -> tuple[set[str], bool]:
    said = header.read_text(encoding="utf-8").lower()
    labels = {rhythm for rhythm, words in _LUDB_WORDS.items() if re.search(words, said)}
    return labels, ludb_is_normal([line for line in said.splitlines() if line.startswith("#")])


def _coded_labels(header: Path) -> tuple[set[str], bool]:
    if listed := re.search(r"Dx: *(.*)", header.read_text(encoding="utf-8")):
        codes = set(listed[1].strip().split(","))
        is_normal = codes == {_SINUS_RHYTHM_SNOMED}
    else:
        row = ptb_xl_rows()[_record_name(header)]
        likelihoods = ast.literal_eval(row["scp_codes"])
        codes = set(likelihoods)
        is_normal = (
            likelihoods == {"NORM": 100, "SR": 0}
            and row["validated_by_human"] == "True"
            and row["report"].strip() in _PLAINLY_NORMAL_REPORTS
        )
    if codes & _VAGUE_CODES:
        return set(), False
    labels = {"paced_ventricular" if label == "paced" else label for label in labels_of(codes)}
    labels |= {rhythm for rhythm, known in _FINER_CODES.items() if codes & known}
    return labels - {"other"}, is_normal
