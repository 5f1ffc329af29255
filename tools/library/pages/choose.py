"""A seeded choice of fair pages: so many of each finding and rhythm, and one of each patient."""

import random
from collections.abc import Callable, Collection, Sequence

from game.ecg.findings import finding_ids
from tools.library.pages.judge import Judged, judge
from tools.library.pages.labels import Said
from tools.library.resting import coded_labels

_SEED = 5
NORMAL_PAGE = "normal"
# The most of each. The scarce come first, since a patient is taken once.
_WANTED = {
    **{finding: 100 for finding in finding_ids() if finding.startswith("stemi")},
    **dict.fromkeys(("svt", "junctional_rhythm", "accelerated_junctional", "atrial_flutter"), 24),
    **dict.fromkeys(("av_block_3", "av_block_high_grade", "av_block_2_mobitz_1"), 15),
    **dict.fromkeys(("trigeminy", "bigeminy"), 18),
    **dict.fromkeys(("rvh", "long_qt", "digoxin_effect", "extreme_axis", "preexcitation"), 30),
    **dict.fromkeys(("right_atrial_abnormality", "left_atrial_abnormality", "low_voltage"), 30),
    **dict.fromkeys(("incomplete_rbbb", "right_axis", "left_axis", "lafb"), 30),
    **dict.fromkeys(("lbbb", "rbbb", "lvh"), 90),
    **dict.fromkeys(("st_depression", "t_inversion", "inferior_q_waves", "anterior_q_waves"), 45),
    "atrial_fibrillation": 100,
    **dict.fromkeys(("pvc", "pac", "av_block_1"), 35),
    **dict.fromkeys(("sinus_bradycardia", "sinus_tachycardia", "sinus_arrhythmia"), 30),
    NORMAL_PAGE: 205,
}
_IN_THE_STARTER_SET = {NORMAL_PAGE: 26, "stemi_anterior": 9, "stemi_inferior": 9}
_STARTER_FINDING, _STARTER_RHYTHM = 6, 2


def topics_of(page: Judged) -> set[str]:
    """What it is an example of."""
    return {NORMAL_PAGE} if page.key.is_normal else {page.rhythm, *page.key.present}


def _is_said(topic: str, said: Said) -> bool:
    if topic in finding_ids():
        return topic in said.findings
    rhythms, is_normal = coded_labels(said.header)
    return is_normal if topic == NORMAL_PAGE else topic in rhythms


def proposals(
    records: Sequence[Said],
    accepted: Sequence[Judged],
    rejected: Collection[int],
    read: Callable[[Said], Judged] = judge,
) -> list[Judged]:
    """What is to be looked at next, to make up each topic's number."""
    # Records with few codes come first, as the plainest.
    rng = random.Random(_SEED)
    order = sorted(records, key=lambda said: len(said.codes) + 2 * said.is_noisy + 3 * rng.random())
    chosen, patients = list(accepted), {page.said.row["patient_id"] for page in accepted}
    for topic, most in _WANTED.items():
        count = sum(topic in topics_of(page) for page in chosen)
        for said in order:
            if count >= most:
                break
            is_new = said.number not in rejected and said.row["patient_id"] not in patients
            if is_new and _is_said(topic, said):
                page = read(said)
                if page.is_fair and topic in topics_of(page):
                    chosen.append(page)
                    patients.add(said.row["patient_id"])
                    count += 1
    return chosen[len(accepted) :]


def starter_set(pages: Sequence[Judged]) -> set[int]:
    """A few of each topic, the plainest first."""
    grades = ("textbook", "typical", "hard")
    plainest = sorted(pages, key=lambda page: grades.index(page.difficulty))
    numbers: set[int] = set()
    for topic in _WANTED:
        usual = _STARTER_FINDING if topic in finding_ids() else _STARTER_RHYTHM
        own = [page.said.number for page in plainest if topic in topics_of(page)]
        numbers.update(own[: _IN_THE_STARTER_SET.get(topic, usual)])
    return numbers
