"""The findings that a real page comes near to, so that a reader who names one is not wrong.

Each test is looser than the textbook's criteria, by more than a measurement can be off.
"""

from collections.abc import Callable, Iterable, Mapping

from game.analysis.twelve_lead._page import (
    INFERIOR,
    LATERAL,
    Page,
    UnmeasuredError,
    with_a_neighbour,
)
from game.analysis.twelve_lead.measurements import LeadMeasurements, Measurements
from game.ecg.leads import CHEST_LEADS, LIMB_ANGLES_DEG, STANDARD_LEADS

_BUT_AVR = tuple(lead for lead in STANDARD_LEADS if lead != "aVR")


def _in_two(page: Page, holds: Callable[[LeadMeasurements], bool], among: Iterable[str]) -> bool:
    return bool(with_a_neighbour([lead for lead in among if holds(page[lead])]))


def _raised(page: Page, among: Iterable[str]) -> list[str]:
    return [n for n in among if page[n].st_mm >= (1.2 if n in ("V2", "V3") else 0.7)]


def _ends_upward(page: Page) -> bool:
    return page["V1"].last_40_ms_mm > 0.2 or max(page[n].r_prime_mm for n in ("V1", "V2")) > 0.3


def _is_tall(page: Page) -> bool:
    sokolow_mm = page["V1"].s_mm + max(page["V5"].r_mm, page["V6"].r_mm)
    chest = [page[lead] for lead in CHEST_LEADS]
    largest_mm = max(lead.r_mm for lead in chest) + max(lead.s_mm for lead in chest)
    cornell_mm = page["aVL"].r_mm + page["V3"].s_mm
    return sokolow_mm >= 31 or cornell_mm >= 18 or page["aVL"].r_mm >= 10 or largest_mm >= 42


def _may_have_q(lead: LeadMeasurements, least_ms: float) -> bool:
    """A reader may not see a very small r."""
    if lead.q_mm:
        return lead.q_mm >= 0.5 and lead.q_ms >= least_ms
    return lead.first_r_mm < 0.9 and lead.s_mm > 1


def _is_mirrored(page: Page) -> bool:
    lead = page["I"]
    return lead.r_mm < 1.5 * max(lead.q_mm, lead.s_mm) and (
        lead.t_mm <= 0 or lead.p_bottom_mm < -0.2
    )


def _has_s1_q3_t3(page: Page) -> bool:
    return page["I"].s_mm >= 1 and page["III"].q_mm >= 0.7 and page["III"].t_bottom_mm <= -0.5


_NEAR: Mapping[str, Callable[[Page], object]] = {
    "left_axis": lambda p: -100 < p.value("axis_deg") < -20,
    "right_axis": lambda p: not -170 < p.value("axis_deg") < 80,
    "extreme_axis": lambda p: not -80 < p.value("axis_deg") < 170,
    "rbbb": lambda p: p.value("qrs_ms") >= 106 and _ends_upward(p),
    "incomplete_rbbb": lambda p: p.value("qrs_ms") < 136 and _ends_upward(p),
    "lbbb": lambda p: p.value("qrs_ms") >= 112 and p["V1"].qrs_area_mm_ms < 0,
    "lafb": lambda p: p.value("axis_deg") < -28,
    "preexcitation": lambda p: p.value("qrs_ms") >= 100 and p.value("pr_ms") < 130,
    "lvh": _is_tall,
    "rvh": lambda p: p["V1"].r_mm >= min(5, 0.8 * p["V1"].s_mm) or p.value("axis_deg") > 100,
    "left_atrial_abnormality": lambda p: (
        p.value("p_ms") >= 116 or p["V1"].p_bottom_mm <= -0.7 or p["II"].is_p_notched
    ),
    "right_atrial_abnormality": lambda p: (
        p.value("p_ms") and (p["II"].p_top_mm >= 2 or max(p["V1"].p_top_mm, p["V2"].p_top_mm) > 1.2)
    ),
    "low_voltage": lambda p: (
        max(p[n].qrs_mm for n in LIMB_ANGLES_DEG) < 6
        or max(p[n].qrs_mm for n in CHEST_LEADS) < 11.5
    ),
    "stemi_anterior": lambda p: with_a_neighbour(_raised(p, CHEST_LEADS[:5])),
    "stemi_inferior": lambda p: _in_two(p, lambda lead: lead.st_mm >= 0.6, INFERIOR),
    "stemi_lateral": lambda p: len(_raised(p, LATERAL)) > 1,
    "stemi_posterior": lambda p: _in_two(p, lambda lead: lead.st_mm <= -0.3, CHEST_LEADS[:3]),
    "de_winter": lambda p: _in_two(p, lambda x: x.st_mm <= -0.6 and x.t_mm >= 4, CHEST_LEADS),
    "wellens": lambda p: min(p["V2"].t_bottom_mm, p["V3"].t_bottom_mm) <= -0.7,
    "st_depression": lambda p: _in_two(p, lambda x: min(x.st_mm, x.st_60_ms_mm) <= -0.3, _BUT_AVR),
    "t_inversion": lambda p: _in_two(p, lambda lead: lead.t_bottom_mm <= -0.6, _BUT_AVR),
    "inferior_q_waves": lambda p: _in_two(p, lambda lead: _may_have_q(lead, 20), INFERIOR),
    "anterior_q_waves": lambda p: any(_may_have_q(p[lead], 12) for lead in ("V2", "V3")),
    "pericarditis": lambda p: sum(p[lead].st_mm >= 0.6 for lead in _BUT_AVR) >= 5,
    "early_repolarisation": lambda p: (
        any(p[lead].j_wave_mm >= 0.5 for lead in (*INFERIOR, *LATERAL, "V4"))
        or with_a_neighbour(_raised(p, _BUT_AVR))
    ),
    "brugada": lambda p: any(
        p[n].st_mm >= 1.5 and (p[n].t_bottom_mm < 0 or p[n].r_prime_mm) for n in ("V1", "V2")
    ),
    "right_heart_strain": lambda p: (
        max(p["V1"].t_bottom_mm, p["V2"].t_bottom_mm) <= -0.5 or _has_s1_q3_t3(p)
    ),
    "high_potassium": lambda p: any(
        p[n].t_mm >= min(8.5, max(6, 0.5 * p[n].qrs_mm)) for n in CHEST_LEADS
    ),
    "low_potassium": lambda p: (
        max(p["V2"].u_mm, p["V3"].u_mm) >= 0.7 or max(p["II"].t_mm, p["V5"].t_mm) < 1
    ),
    "long_qt": lambda p: p.value("qtc_ms") >= 440,
    "short_qt": lambda p: p.value("qtc_ms") <= 380,
    "digoxin_effect": lambda p: min(p["V5"].st_60_ms_mm, p["V6"].st_60_ms_mm) <= -0.3,
    "hypothermia": lambda p: any(p[lead].j_wave_mm >= 1.3 for lead in CHEST_LEADS),
    "arm_leads_swapped": _is_mirrored,
    "dextrocardia": _is_mirrored,
}


def not_ruled_out(whole: Measurements, leads: Mapping[str, LeadMeasurements]) -> frozenset[str]:
    """The findings that the page meets or nearly meets, or that cannot be measured on it."""
    page = Page(whole, leads)

    def is_near(finding: str) -> bool:
        try:
            return bool(_NEAR[finding](page))
        except UnmeasuredError:
            return True

    return frozenset(filter(is_near, _NEAR))
