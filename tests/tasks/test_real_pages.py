"""Nothing that the game asks or says of a real page contradicts its key or its database."""

import ast
import random
import re

import pytest

from game.content.keyed_page import labelled_page
from game.content.sources import library_page
from game.recordings import find_record, read_ecg
from game.recordings.library.index import entries, page_entries, pages_with
from game.recordings.library.patients import PageKey, patients
from game.tasks.page.findings import find_step
from game.tasks.page.report import report_steps
from tools.bench.split import ptb_xl_rows

PARTS = 8
# A finding is never a wrong answer on a page with one of its codes.
CODES = {
    "lbbb": {"CLBBB"},
    "rbbb": {"CRBBB"},
    "incomplete_rbbb": {"IRBBB"},
    "lafb": {"LAFB"},
    "preexcitation": {"WPW"},
    "lvh": {"LVH", "VCLVH"},
    "rvh": {"RVH"},
    "left_atrial_abnormality": {"LAO/LAE"},
    "right_atrial_abnormality": {"RAO/RAE"},
    "low_voltage": {"LVOLT"},
    "long_qt": {"LNGQT"},
    "digoxin_effect": {"DIG"},
    "inferior_q_waves": {"IMI", "ILMI", "IPMI", "IPLMI"},
    "anterior_q_waves": {"AMI", "ASMI", "ALMI"},
    "st_depression": {"STD_"},
    "t_inversion": {"INVT"},
}
# What a page with the finding must measure.
MEASURES = {
    "lbbb": lambda whole: whole.qrs_ms >= 118,
    "rbbb": lambda whole: whole.qrs_ms >= 118,
    "incomplete_rbbb": lambda whole: whole.qrs_ms < 122,
    "long_qt": lambda whole: whole.qtc_ms > 460,
    "preexcitation": lambda whole: not whole.pr_ms or whole.pr_ms < 135,
}
WALLS = {
    "stemi_anterior": {"V1", "V2", "V3", "V4"},
    "stemi_inferior": {"II", "III", "aVF"},
    "stemi_lateral": {"I", "aVL", "V5", "V6"},
}
RATES = {
    "normal_sinus": (58, 102),
    "sinus_bradycardia": (0, 60),
    "sinus_tachycardia": (100, 220),
    "svt": (100, 260),
}
AXES = {"left_axis": "left_axis", "lafb": "left_axis", "right_axis": "right_axis"}


def codes_of(entry):
    row = ptb_xl_rows()[find_record(entry.record).stem]
    return set(ast.literal_eval(row["scp_codes"]))


def faults(entry):
    keyed = library_page(entry)
    page, codes, rng = keyed.page, codes_of(entry), random.Random(0)
    steps = {n: s for n, s in report_steps(keyed, rng).items() if not isinstance(s, str)}
    present = set(page.present)
    checks = {
        "adds to its key": present <= set(entry.page.present),
        "denies its key": set(entry.page.present) <= present | page.neither,
        "normal": not page.is_normal or ("NORM" in codes and codes <= {"NORM", "SR"}),
        "rhythm": steps["rhythm"].needed == [entry.rhythm]
        and not entry.may_also_be & set(steps["rhythm"].options),
    }
    low, high = RATES.get(entry.rhythm, (15, 260))
    checks["rate"] = low <= page.whole.heart_rate <= high
    for finding, own in CODES.items():
        checks[f"denies {finding}"] = not own & codes or finding in present | page.neither
    for finding in present:
        checks[f"measures {finding}"] = MEASURES.get(finding, bool)(page.whole)
        checks[f"explains {finding}"] = page.reasons(finding)
        if wall := WALLS.get(finding):
            checks[f"lifts {finding}"] = sum(page.leads[n].st_mm >= 1 for n in wall) >= 2
            checks[f"asks for {finding}"] = "st_t" not in steps or steps["st_t"].needed
        if finding in AXES and "axis" in steps:
            axis = steps["axis"]
            checks["axis"] = AXES[finding] in {*axis.needed, *axis.free}
    rhythm_words = " ".join((*steps["rhythm"].view.why, *(step.text for step in keyed.steps)))
    checks["called narrow"] = not present & {"lbbb", "rbbb"} or "narrow QRS" not in rhythm_words
    if "intervals" in steps:
        needed, free = set(steps["intervals"].needed), set(steps["intervals"].free)
        checks["wide"] = not present & {"lbbb", "rbbb"} or "wide_qrs" in needed | free
        checks["long PR"] = entry.rhythm != "av_block_1" or "long_pr" in needed | free
        checks["normal intervals"] = not (page.is_normal and needed)
    if page.is_normal and "axis" in steps:
        checks["normal axis"] = steps["axis"].needed == ["normal_axis"]
    if found := find_step(page, rng):
        checks["choices"] = not set(found.options) & page.neither
        said = " ".join((found.nothing, *found.view.why))
        checks["called normal"] = present or page.is_normal or not re.search("^Normal", said)
    for name, step in steps.items():
        checks[f"{name} has words"] = step.right and all(hint.text for hint in step.hints)
        checks[f"{name} has reasons"] = step.view.why
    return [name for name, holds in checks.items() if not holds], present


@pytest.mark.parametrize("part", range(PARTS))
def test_every_page_loads_and_its_review_agrees_with_its_key(physionet, part):
    found = {entry: faults(entry) for entry in page_entries()[part::PARTS]}
    assert {entry.record: wrong for entry, (wrong, _) in found.items() if wrong} == {}
    held = [present == set(entry.page.present) for entry, (_, present) in found.items()]
    assert sum(held) >= 0.97 * len(held)


def test_what_the_loaded_file_does_not_show_is_neither_asked_nor_wrong(physionet):
    ecg = read_ecg(find_record(pages_with(findings=())[0].record), 0, 10)
    page = labelled_page(ecg, "normal_sinus", PageKey(("lbbb",), frozenset(), is_normal=False))
    assert (page.present, "lbbb" in page.neither, page.is_normal) == ({}, True, False)


def test_the_library_has_a_thousand_patients_and_each_page_is_of_another(physionet):
    def patient(record):
        if not record.startswith("ptb-xl"):
            return record
        return ptb_xl_rows()[find_record(record).stem]["patient_id"]

    assert len({patient(entry.record) for entry in page_entries()}) == len(page_entries()) >= 800
    assert len({patient(record) for record in patients()}) >= 1000
    assert len(pages_with(findings=())) >= 200


def test_every_patient_has_a_diagnosis_in_words():
    assert {entry.record for entry in (*entries(), *page_entries())} == set(patients())
    assert [own.record for own in patients().values() if len(own.diagnosis) < 8] == []
