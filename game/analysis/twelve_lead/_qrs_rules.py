"""The findings that show in the P and the QRS: axis, conduction, chambers, Q waves, electrodes."""

from functools import partial

from game.analysis.twelve_lead._page import INFERIOR, Criterion, Match, Page, Rule, criterion
from game.analysis.twelve_lead.measurements import LeadMeasurements
from game.ecg.beats import WIDE_QRS_MS
from game.ecg.leads import CHEST_LEADS, LIMB_ANGLES_DEG

_AXES_DEG = {"left_axis": (-90, -31), "right_axis": (91, 180), "extreme_axis": (-180, -91)}


def _axis(finding: str, page: Page) -> Match:
    axis, (low, high) = page.value("axis_deg"), _AXES_DEG[finding]
    leads = [lead for lead in ("I", "II", "aVF") if lead in page.leads]
    return Match(leads, [criterion(low <= axis <= high, finding, axis=axis)])


def _wide(page: Page) -> Criterion:
    return criterion(page.value("qrs_ms") >= WIDE_QRS_MS, "wide", ms=page.value("qrs_ms"))


def narrow(page: Page) -> Criterion:
    """That the QRS is under 120 ms."""
    return criterion(page.value("qrs_ms") < WIDE_QRS_MS, "narrow", ms=page.value("qrs_ms"))


def _right_bundle_shape(page: Page) -> list[Criterion]:
    def ends_upward(lead: LeadMeasurements) -> bool:
        return lead.last_40_ms_mm > 0.5 and lead.r_peak_ms > 50

    return [
        criterion(
            page.where(ends_upward, ("V1", "V2")), "late_r", shapes=page.shapes(("V1", "V2"))
        ),
        criterion(
            min(page["I"].s_ms, page["V6"].s_ms) > 40,
            "broad_s",
            widths=page.listed("s_ms", ("I", "V6"), "time"),
        ),
    ]


def _rbbb(page: Page) -> Match:
    # The tall R of hypertrophy resembles it, but in a narrow QRS.
    is_possible = page.value("qrs_ms") >= WIDE_QRS_MS - 2
    criteria = [_wide(page), *_right_bundle_shape(page)]
    return Match(("I", "V1", "V2", "V6"), criteria, is_possible=is_possible)


def _incomplete_rbbb(page: Page) -> Match:
    ms = page.value("qrs_ms")
    width = criterion(110 <= ms < WIDE_QRS_MS, "nearly_wide", ms=ms)
    return Match(("I", "V1", "V2", "V6"), [width, *_right_bundle_shape(page)])


def _lbbb(page: Page) -> Match:
    left = ("I", "aVL", "V5", "V6")
    is_late = max(page[lead].r_peak_ms for lead in left) > 60 and page["I"].qrs_area_mm_ms > 0
    has_q = page.where(lambda lead: lead.q_mm > 0.5 and lead.shape != "QS", ("I", "V5", "V6"))
    v1 = page["V1"]
    criteria = [
        _wide(page),
        criterion(is_late, "broad_r", times=page.listed("r_peak_ms", left, "time")),
        criterion(not has_q, "no_q", shapes=page.shapes(("I", "V5", "V6"))),
        criterion(v1.s_mm > 3 * v1.r_mm and v1.last_40_ms_mm < 0.5, "v1_down", shape=v1.shape),
    ]
    # Hypertrophy or an old infarct can give the same shape just over 120 ms.
    return Match((*left, "V1"), criteria, page.value("qrs_ms") >= 132)


def _lafb(page: Page) -> Match:
    axis, avl = page.value("axis_deg"), page["aVL"]
    small_r = all(page[lead].shape.startswith("rS") for lead in INFERIOR)
    criteria = [
        criterion(-90 <= axis <= -45, "fascicle_axis", axis=axis),
        criterion(avl.q_mm and avl.r_mm > max(avl.q_mm, avl.s_mm), "avl_qr", shape=avl.shape),
        criterion(small_r, "inferior_rs", shapes=page.shapes(INFERIOR)),
    ]
    # A right bundle branch block widens the QRS by itself.
    if not all(each.holds for each in _right_bundle_shape(page)):
        criteria.append(narrow(page))
    # With no inferior r at all, it is an infarct that has turned the axis.
    is_possible = -105 <= axis <= -20 and any(page[lead].first_r_mm for lead in INFERIOR)
    return Match(("aVL", *INFERIOR), criteria, is_possible=is_possible)


def _preexcitation(page: Page) -> Match:
    def is_slurred(lead: LeadMeasurements) -> bool:
        climbs = 0.2 < lead.at_20_ms_mm < lead.at_40_ms_mm < 0.6 * lead.r_mm
        return climbs and not lead.q_mm and lead.r_mm == lead.first_r_mm > lead.s_mm

    pr_ms, slurred = page.value("pr_ms"), page.where(is_slurred)
    delta = criterion(True, "delta", leads=", ".join(slurred))
    criteria = [
        criterion(pr_ms < 120, "short_pr", ms=pr_ms),
        delta if len(slurred) > 1 else criterion(False, "no_delta"),
        _wide(page),
    ]
    return Match(slurred or list(page.leads), criteria)


def _lvh(page: Page) -> Match:
    tallest = max(("V5", "V6"), key=lambda lead: page[lead].r_mm)
    s_mm, r_mm = page["V1"].s_mm, page[tallest].r_mm
    sokolow = criterion(s_mm + r_mm >= 35, "sokolow", s=s_mm, r=r_mm, lead=tallest, sum=s_mm + r_mm)
    avl_mm, v3_mm = page["aVL"].r_mm, page["V3"].s_mm
    cornell = criterion(avl_mm + v3_mm > 28, "cornell", r=avl_mm, s=v3_mm, sum=avl_mm + v3_mm)
    # Either is enough. Healthy young hearts often pass 35, so alone that settles nothing.
    met = [each for each in (sokolow, cornell) if each.holds]
    leads = (("V1", tallest) if sokolow.holds else ()) + (("aVL", "V3") if cornell.holds else ())
    return Match(
        leads or ("aVL", "V1", "V3", tallest), met or [sokolow, cornell], s_mm + r_mm >= 42
    )


def _rvh(page: Page) -> Match:
    v1, axis = page["V1"], page.value("axis_deg")
    is_deep = page["V5"].s_mm >= 4 and page["V6"].s_mm >= 3
    criteria = [
        criterion(v1.r_mm > max(6, v1.s_mm), "tall_v1", r=v1.r_mm, s=v1.s_mm),
        criterion(axis > 90, "right_axis", axis=axis),
        criterion(is_deep, "deep_s", sizes=page.listed("s_mm", ("V5", "V6"))),
        narrow(page),
    ]
    return Match(("V1", "V5", "V6"), criteria)


def _left_atrium(page: Page) -> Match:
    ms, v1 = page.value("p_ms"), page["V1"]
    if ms >= 120 and page["II"].is_p_notched and page["II"].p_top_mm >= 0.8:
        return Match(("II",), [criterion(True, "notched_p", ms=ms)])
    is_deep = v1.p_bottom_mm <= -1 and v1.p_end_ms >= 40
    return Match(("V1",), [criterion(is_deep, "deep_p", mm=-v1.p_bottom_mm, ms=v1.p_end_ms)])


def _right_atrium(page: Page) -> Match:
    page.require("p_ms")
    return Match(("II",), [criterion(page["II"].p_top_mm > 2.5, "tall_p", mm=page["II"].p_top_mm)])


def _low_voltage(page: Page) -> Match:
    limbs_mm = max(page[lead].qrs_mm for lead in LIMB_ANGLES_DEG)
    if limbs_mm < 5:
        return Match(tuple(LIMB_ANGLES_DEG), [criterion(True, "low_limbs", mm=limbs_mm)])
    chest_mm = max(page[lead].qrs_mm for lead in CHEST_LEADS)
    return Match(CHEST_LEADS, [criterion(chest_mm < 10, "low_chest", mm=chest_mm)])


def _q_waves(page: Page, leads: tuple[str, ...]) -> str:
    return ", ".join(
        criterion(
            True,
            "each_qs" if page[lead].shape == "QS" else "each_q" if page[lead].q_mm else "each_no_q",
            lead=lead,
            ms=page[lead].q_ms,
            mm=page[lead].q_mm,
            shape=page[lead].shape,
        ).words
        for lead in leads
    )


def _lacks_r(lead: LeadMeasurements) -> bool:
    """Whether it starts with a Q, or with an r so small that a reader might see none."""
    return bool(lead.q_mm) or lead.first_r_mm <= 1.5


def _inferior_q(page: Page) -> Match:
    deep = page.where(lambda lead: lead.q_ms >= 30 and lead.q_mm >= 1, INFERIOR)
    holds = "aVF" in deep and len(deep) > 1
    criteria = [criterion(holds, "inferior_q", waves=_q_waves(page, INFERIOR))]
    is_clear = len(deep) == 3 and page["II"].q_ms >= 36
    return Match(
        deep if holds else INFERIOR, criteria, is_clear, bool(page.where(_lacks_r, INFERIOR))
    )


def _anterior_q(page: Page) -> Match:
    leads = CHEST_LEADS[:4]
    deep = page.where(lambda lead: lead.q_ms > 20 and lead.q_mm >= 0.5, leads)
    holds = {"V2", "V3"} <= set(deep)
    criteria = [criterion(holds, "anterior_q", waves=_q_waves(page, leads))]
    return Match(deep if holds else leads, criteria, True, bool(page.where(_lacks_r, leads[1:])))


def _mirrored_limbs(page: Page) -> Criterion:
    lead = page["I"]
    is_down = lead.qrs_area_mm_ms < 0 and lead.t_mm < 0 and lead.p_bottom_mm <= -0.3
    return criterion(
        is_down and abs(page.value("p_axis_deg")) > 100,
        "lead_i_down",
        shape=lead.shape,
        p=lead.p_bottom_mm,
        t=lead.t_mm,
    )


def _arms_swapped(page: Page) -> Match:
    v6 = page["V6"]
    grows = v6.r_mm >= 4 and v6.r_mm > max(v6.s_mm, v6.q_mm)
    sizes = page.listed("r_mm", ("V1", "V6"))
    return Match(("I", "aVR"), [_mirrored_limbs(page), criterion(grows, "r_grows", sizes=sizes)])


def _dextrocardia(page: Page) -> Match:
    v1, v6 = page["V1"], page["V6"]
    shrinks = v6.qrs_mm < 0.7 * v1.qrs_mm and v6.r_mm < max(v6.s_mm, v6.q_mm)
    sizes = page.listed("qrs_mm", ("V1", "V6"))
    criteria = [_mirrored_limbs(page), criterion(shrinks, "qrs_shrinks", sizes=sizes)]
    return Match(("I", "aVR", *CHEST_LEADS), criteria)


RULES: dict[str, Rule] = {
    **{finding: partial(_axis, finding) for finding in _AXES_DEG},
    "rbbb": _rbbb,
    "incomplete_rbbb": _incomplete_rbbb,
    "lbbb": _lbbb,
    "lafb": _lafb,
    "preexcitation": _preexcitation,
    "lvh": _lvh,
    "rvh": _rvh,
    "left_atrial_abnormality": _left_atrium,
    "right_atrial_abnormality": _right_atrium,
    "low_voltage": _low_voltage,
    "inferior_q_waves": _inferior_q,
    "anterior_q_waves": _anterior_q,
    "arm_leads_swapped": _arms_swapped,
    "dextrocardia": _dextrocardia,
}
