"""The text of `assets/patients.csv`: every record of the library, and the key of each page."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path

from game.ecg.catalogue import rhythm_name
from game.recordings import find_record
from game.recordings.library.index import entries, labels_of
from game.recordings.library.physionet import parse_record
from tools.bench.split import database_folder, ptb_xl_rows
from tools.library.pages.choose import starter_set
from tools.library.pages.judge import Judged
from tools.library.pages.labels import Said

PATIENTS = Path(__file__).parents[3] / "assets" / "patients.csv"

_PREFACE = """\
# The library's patients. `python -m tools.library.pages` writes it; change that instead.
# Age, sex and diagnosis are each database's own: see databases.yaml for credits and licences.
# Which pages show their diagnosis, and how hard each is, is model-labelled.
# A row with a rhythm is a twelve-lead page. `present` is its key, and `unknown` is what its
# database says or hints and the trace does not bear out. `also` are rhythms that may be true too.
"""
_COLUMNS = (
    "record",
    "age",
    "sex",
    "rhythm",
    "present",
    "normal",
    "difficulty",
    "starter",
    "unknown",
    "also",
    "diagnosis",
)
# Wordings of LUDB and Chapman that a student would not know.
_PLAINER = {
    "electric axis of the heart: ": "axis: ",
    "undefined ischemia/scar/supp.NSTEMI": "ischaemia, scar or suspected NSTEMI",
    "ischemia": "ischaemia",
    "repolarization": "repolarisation",
    "intravintricular": "intraventricular",
    "UNIpolar": "unipolar",
    "III degree AV-block": "third-degree AV block",
    "I degree AV block": "first-degree AV block",
    "1 degree atrioventricular block": "first-degree AV block",
    "st drop down": "ST depression",
    "st tilt up": "ST elevation",
    "st-t change": "ST-T change",
    "t wave opposite": "T inversion",
    "t wave change": "T wave change",
    "u wave": "U wave",
    "q wave": "Q wave",
    "qt interval extension": "long QT",
    "left front bundle branch block": "left anterior fascicular block",
    "lower voltage qrs in all lead": "low QRS voltage in all leads",
    "axis left shift": "left axis deviation",
    "axis right shift": "right axis deviation",
    "myocardial infraction in the side wall": "lateral infarct",
}
_SEXES = {"0": "male", "1": "female", "M": "male", "F": "female"}


def patients_text(pages: Sequence[Judged], never_against: Mapping[str, Sequence[str]]) -> str:
    """The pages in their order, and then the patients of whom there are only strips."""
    rows, starter = {}, starter_set(pages)
    for page in pages:
        record, key = str(parse_record(f"ptb-xl/{page.said.number}")), page.key
        also = {*page.may_also_be, *never_against.get(page.rhythm, ())}
        rows[record] = _about(record) | {
            "rhythm": page.rhythm,
            "present": " ".join(key.present),
            "normal": "yes" * key.is_normal,
            "difficulty": page.difficulty,
            "starter": "yes" * (page.said.number in starter),
            "unknown": " ".join(sorted(key.unknown)),
            "also": " ".join(sorted(also)),
        }
    rows |= {entry.record: _about(entry.record) for entry in entries() if entry.record not in rows}
    table = io.StringIO()
    writer = csv.DictWriter(table, _COLUMNS, lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows.values())
    return _PREFACE + table.getvalue()


def _about(record: str) -> dict[str, str]:
    header = find_record(record)
    notes = "\n".join(re.findall(r"^# *(.*)", header.read_text(encoding="utf-8"), re.MULTILINE))

    def noted(pattern: str) -> str:
        return found[1] if (found := re.search(pattern, notes, re.IGNORECASE)) else ""

    if record.startswith("ptb-xl"):
        row = ptb_xl_rows()[header.stem]
        age, sex, diagnosis = row["age"].partition(".")[0], row["sex"], Said(header, row).diagnosis
    elif record.startswith("ludb"):
        age, sex = noted(r"<age>: (\d+)"), noted(r"<sex>: ([MF])")
        lines = notes.partition("<diagnoses>:")[2].strip().splitlines()
        plain = (re.sub(r"^Rhythm: ", "", line.strip(" .")) for line in lines)
        diagnosis = _listed(plain)
    elif record.startswith("ecg-arrhythmia"):
        age, sex = noted(r"Age: (\d+)"), noted(r"Sex: ([MF])")
        diagnosis = _listed(_snomed_names().get(code, "") for code in noted(r"Dx: (.*)").split(","))
    else:
        # The long recordings have no diagnosis, only labels along their time.
        age, sex = noted(r"^(\d+) [MF] "), noted(r"^\S+ ([MF]) ")
        own = (e for e in entries() if e.record == record)
        rhythms = dict.fromkeys(r for e in own for r in (e.rhythm, *sorted(labels_of(e).rhythms)))
        names = ("Sinus rhythm" if r == "normal_sinus" else rhythm_name(r) for r in rhythms)
        diagnosis = "in the course of a long recording, " + _listed(names)
    for theirs, plainer in _PLAINER.items():
        diagnosis = re.sub(rf"\b{re.escape(theirs)}", plainer, diagnosis)
    return {"record": record, "age": age, "sex": _SEXES.get(sex, ""), "diagnosis": diagnosis}


def _listed(names: Iterable[str]) -> str:
    """Each once, and with a small first letter unless it starts with an abbreviation."""
    lowered = (re.sub(r"^[A-Z](?=[a-z])", lambda first: first[0].lower(), name) for name in names)
    return "; ".join(dict.fromkeys(filter(None, lowered)))


@cache
def _snomed_names() -> dict[str, str]:
    path = next(database_folder("ecg-arrhythmia").rglob("ConditionNames_SNOMED-CT.csv"))
    with path.open(encoding="utf-8-sig") as file:
        return {row["Snomed_CT"]: row["Full Name"].strip().lower() for row in csv.DictReader(file)}
