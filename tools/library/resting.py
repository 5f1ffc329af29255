"""Candidates from the 10 s twelve-lead records, which have one set of diagnoses each."""

import ast
import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from game.analysis import detect_beats
from game.ecg.beats import rate_per_min
from game.recordings import read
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
# PTB-XL's codes for the higher blocks are often wrong, so only its reports are trusted with those.
_BLOCK_CODES = {"2AVB", "3AVB"}
_VAGUE_CODES = {"233917008", "SVTAC", *_BLOCK_CODES}
_BLOCK_WORDS = {
    "av_block_3": r"complete av dissociation|actually complete|av-block iii",
    "av_block_high_grade": r"3:1",
    "av_block_2_mobitz_1": r"wenckebach|grades typ i ",
}
_JUNCTIONAL_RATES = {"junctional_rhythm": (40, 58), "accelerated_junctional": (62, 97)}
_SINUS_RHYTHM_SNOMED = "426783006"
# PTB-XL's NORM tolerates minor findings, which its report may name though no code does.
_PLAINLY_NORMAL_REPORTS = (
    "sinusrhythmus normales ekg",
    "sinus rhythm. normal ecg.",
    "sinusrytm normalt ekg",
    "sinusrhythmus lagetyp normal normales ekg",
    "sinusrhythmus linkstyp sonst normales ekg",
    "sinusrhythmus lagetyp normal normales ekg 4.46 unbestÄtigter bericht",
    "sinus rhythm normal ecg",
    "sinus rhythm. no definite pathology.",
)
JUNCTIONAL_WORDS = (
    r"^av-knotenrhythmus|^nodal rytm|rhythm is probably junctional\.|appearance of junctional"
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
            labels, is_normal = (_ludb_labels if database == "ludb" else coded_labels)(header)
            if labels:
                yield Candidate(
                    header, "II", 0, seconds, frozenset(labels), is_labelled_normal=is_normal
                )


def _worded_rhythms(row: Mapping[str, str], header: Path) -> set[str]:
    """What PTB-XL's report names and its codes do not, or only vaguely."""
    codes, report = ast.literal_eval(row["scp_codes"]).keys(), row["report"].lower()
    if codes & {"AFIB", "AFLT", "PACE"}:
        return set()
    if codes & _BLOCK_CODES:
        return {rhythm for rhythm, words in _BLOCK_WORDS.items() if re.search(words, report)}
    if codes & {"PSVT", "SVTAC"}:
        return {"svt"}
    if re.search(JUNCTIONAL_WORDS, report):
        strip = read(header, "II")
        rate = rate_per_min(detect_beats(strip.samples, strip.fs).tolist(), strip.fs) or 0
        return {rhythm for rhythm, (low, high) in _JUNCTIONAL_RATES.items() if low <= rate <= high}
    if "PVC" in codes and codes & {"BIGU", "TRIGU"}:
        return {"pvc", "bigeminy" if "BIGU" in codes else "trigeminy"}
    return set()


def _record_name(header: Path) -> str:
    return header.stem.replace("_lr", "_hr")


def _ludb_labels(header: Path) -> tuple[set[str], bool]:
    said = header.read_text(encoding="utf-8").lower()
    labels = {rhythm for rhythm, words in _LUDB_WORDS.items() if re.search(words, said)}
    return labels, ludb_is_normal([line for line in said.splitlines() if line.startswith("#")])


def coded_labels(header: Path) -> tuple[set[str], bool]:
    """The rhythms that a record of Chapman or PTB-XL is said to have, and whether it is normal."""
    row, worded = ptb_xl_rows().get(header.stem), set()
    if not row:
        listed = re.search(r"Dx: *(.*)", header.read_text(encoding="utf-8"))
        codes = set(listed[1].strip().split(",")) if listed else set()
        is_normal = codes == {_SINUS_RHYTHM_SNOMED}
    else:
        worded = _worded_rhythms(row, header)
        likelihoods = ast.literal_eval(row["scp_codes"])
        codes = set(likelihoods)
        is_normal = (
            likelihoods in ({"NORM": 100, "SR": 0}, {"NORM": 80, "SR": 0})
            and row["validated_by_human"] == "True"
            and " ".join(row["report"].split()) in _PLAINLY_NORMAL_REPORTS
        )
    if worded:
        return worded, False
    if codes & _VAGUE_CODES:
        return set(), False
    labels = {"paced_ventricular" if label == "paced" else label for label in labels_of(codes)}
    labels |= {rhythm for rhythm, known in _FINER_CODES.items() if codes & known}
    return labels - {"other"}, is_normal
