"""The findings that show after the QRS: ischaemia, its look-alikes, blood, drugs and cold."""

from game.analysis.twelve_lead._page import (
    INFERIOR,
    Criterion,
    Match,
    Page,
    Rule,
    criterion,
    with_a_neighbour,
)
from game.analysis.twelve_lead._qrs_rules import narrow
from game.analysis.twelve_lead.measurements import LeadMeasurements
from game.ecg.leads import CHEST_LEADS, STANDARD_LEADS

_RAISED_MM, _LOWERED_MM = 1, -0.5
# In V2 and V3, for a man of 40 or more and for a younger one. A woman's cut-off is 1.5.
_RAISED_IN_V2_V3_MM, _RAISED_IN_YOUNG_MEN_MM = 2, 2.5
_ANTERIOR = CHEST_LEADS[:4]
# ST and T are normally opposite in aVR, and may be in V1.
_ORDINARY = tuple(lead for lead in STANDARD_LEADS if lead not in ("aVR", "V1"))


def _raised(page: Page, leads: tuple[str, ...], v2_v3_mm: float = _RAISED_IN_V2_V3_MM) -> list[str]:
    def counts(name: str) -> bool:
        lead, least_mm = page[name], v2_v3_mm if name in ("V2", "V3") else _RAISED_MM
        # It must last, unlike the end of an R. After a deep S, some is usual, as in hypertrophy.
        is_plain = lead.st_60_ms_mm >= 0.7 * least_mm and lead.st_mm > 0.15 * lead.s_mm
        # So is a slight, concave rise into a tall T in the front leads.
        is_concave = name in _ANTERIOR and lead.st_mm < min(3, lead.t_mm / 4)
        return lead.st_mm >= least_mm and (page.is_keyed or (is_plain and not is_concave))

    return with_a_neighbour([name for name in leads if counts(name)])


def _mirror(page: Page, leads: tuple[str, ...]) -> Criterion:
    is_lowered = min(page[lead].st_mm for lead in leads) <= _LOWERED_MM
    return criterion(is_lowered, "mirror", levels=page.levels("st_mm", leads))


def _no_mirror(page: Page) -> Criterion:
    return criterion(not page.where(lambda lead: lead.st_mm <= _LOWERED_MM, _ORDINARY), "no_mirror")


def _stemi_anterior(page: Page) -> Match:
    leads = _raised(page, _ANTERIOR)
    criteria = [criterion(leads, "raised_anterior", levels=page.levels("st_mm", leads))]
    return Match(leads, criteria, bool(_raised(page, _ANTERIOR, _RAISED_IN_YOUNG_MEN_MM)))


def _stemi_inferior(page: Page) -> Match:
    leads = _raised(page, INFERIOR)
    raised = criterion(leads, "raised", levels=page.levels("st_mm", leads))
    return Match(leads, [raised, _mirror(page, ("aVL",))])


def _stemi_lateral(page: Page) -> Match:
    high, low = _raised(page, ("I", "aVL")), _raised(page, ("V5", "V6"))
    raised = criterion(high or low, "raised", levels=page.levels("st_mm", high + low))
    if high:
        return Match(high + low, [raised, _mirror(page, ("III", "aVF"))])
    # Slight elevation under a tall T is common in health.
    v6 = page["V6"]
    return Match(
        low, [raised, criterion(v6.st_mm > v6.t_mm / 4, "st_to_t", st=v6.st_mm, t=v6.t_mm)]
    )


def _stemi_posterior(page: Page) -> Match:
    septal, v2 = CHEST_LEADS[:3], page["V2"]
    leads = with_a_neighbour(page.where(lambda lead: lead.st_mm <= -1, septal))
    deepest = min(CHEST_LEADS, key=lambda lead: page[lead].st_mm)
    is_flat = page[deepest].st_60_ms_mm <= 0.5 * page[deepest].st_mm
    criteria = [
        criterion(
            leads and deepest in septal and is_flat,
            "lowered_septal",
            levels=page.levels("st_mm", leads),
        ),
        criterion(
            v2.r_mm > v2.s_mm and v2.t_top_mm >= 1, "tall_r_v2", r=v2.r_mm, s=v2.s_mm, t=v2.t_top_mm
        ),
    ]
    return Match(leads, criteria)


def _de_winter(page: Page) -> Match:
    def climbs(lead: LeadMeasurements) -> bool:
        return lead.st_mm <= -1 and lead.st_60_ms_mm >= lead.st_mm + 0.5 and lead.t_mm >= 7

    leads = with_a_neighbour([lead for lead in CHEST_LEADS if climbs(page[lead])])
    criteria = [
        criterion(leads, "upsloping", levels=page.levels("st_mm", leads)),
        criterion(leads, "tall_t", levels=page.levels("t_mm", leads)),
    ]
    return Match(leads, criteria)


def _wellens(page: Page) -> Match:
    leads = ("V2", "V3")
    both = [page[lead] for lead in leads]
    is_deep = all(lead.t_bottom_mm <= -3 for lead in both)
    is_biphasic = all(lead.t_top_mm >= 1 and lead.t_bottom_mm <= -1 for lead in both)
    is_kept = all(lead.r_mm >= 1.5 and not lead.q_mm for lead in both) and both[1].r_mm >= 3
    # Under a dominant R in V1, such a T is the right ventricle's.
    is_kept = is_kept and page["V1"].r_mm <= page["V1"].s_mm
    criteria = [
        criterion(
            is_deep or is_biphasic,
            "deep_t" if is_deep else "biphasic_t",
            levels=page.levels("t_bottom_mm", leads),
        ),
        criterion(is_kept, "r_kept", sizes=page.listed("r_mm", leads)),
        criterion(
            all(abs(lead.st_mm) < 1 for lead in both),
            "st_level",
            levels=page.levels("st_mm", leads),
        ),
    ]
    return Match(leads, criteria)


def _is_depressed(lead: LeadMeasurements) -> bool:
    return lead.st_mm <= _LOWERED_MM and lead.st_60_ms_mm <= min(lead.st_mm + 0.1, _LOWERED_MM)


def _st_depression(page: Page) -> Match:
    leads = with_a_neighbour(page.where(_is_depressed))
    return Match(leads, [criterion(leads, "lowered", levels=page.levels("st_mm", leads))])


def _t_inversion(page: Page) -> Match:
    def is_inverted(lead: LeadMeasurements) -> bool:
        # A lowered ST segment that then climbs into an upright T has a trough too.
        is_only_st = lead.t_top_mm >= 0.5 and lead.t_mm > lead.st_60_ms_mm - 0.6
        return lead.t_mm < -1 and not is_only_st and lead.r_mm > max(lead.s_mm, lead.q_mm)

    leads = with_a_neighbour(page.where(is_inverted, _ORDINARY))
    return Match(leads, [criterion(leads, "inverted_t", levels=page.levels("t_mm", leads))])


def _pericarditis(page: Page) -> Match:
    page.require("pr_ms")
    leads, v6 = page.where(lambda lead: lead.st_mm >= _RAISED_MM, _ORDINARY), page["V6"]
    is_widespread = len(leads) >= 5 and "II" in leads and "V5" in leads
    criteria = [
        criterion(is_widespread, "widespread", levels=page.levels("st_mm", leads)),
        criterion(page["II"].pr_mm <= -0.5, "pr_lowered", mm=-page["II"].pr_mm),
        criterion(v6.st_mm > v6.t_mm / 4, "st_to_t", st=v6.st_mm, t=v6.t_mm),
        _no_mirror(page),
    ]
    return Match(leads, criteria)


def _early_repolarisation(page: Page) -> Match:
    outside = (lead for lead in _ORDINARY if lead not in ("V2", "V3"))
    leads = with_a_neighbour(page.where(lambda lead: lead.j_wave_mm >= 1, outside))
    notch = criterion(leads, "notch", sizes=page.listed("j_wave_mm", leads))
    return Match(leads, [notch, _no_mirror(page)])


def _brugada(page: Page) -> Match:
    def is_coved(lead: LeadMeasurements) -> bool:
        # It falls slowly, unlike the R of a right bundle branch block.
        falls = 0.25 * lead.st_mm < lead.st_60_ms_mm < lead.st_mm
        return lead.st_mm >= 2 and falls and lead.t_bottom_mm <= -0.5

    leads = [lead for lead in ("V1", "V2") if is_coved(page[lead])]
    criteria = [
        criterion(leads, "coved", levels=page.levels("st_mm", leads)),
        criterion(leads, "into_inverted_t", levels=page.levels("t_bottom_mm", leads)),
    ]
    return Match(leads, criteria)


def _right_heart_strain(page: Page) -> Match:
    leads, s_mm, q_mm = ("III", "V1", "V2", "V3"), page["I"].s_mm, page["III"].q_mm
    is_inverted = all(page[lead].t_mm <= -1 for lead in leads)
    criteria = [criterion(is_inverted, "strained_t", levels=page.levels("t_mm", leads))]
    if s_mm >= 1.5 and q_mm >= 1:
        criteria.append(criterion(True, "s1_q3", s=s_mm, q=q_mm))
    return Match(leads, criteria)


def _high_potassium(page: Page) -> Match:
    # A healthy T can be as tall, but is broader. A wide QRS broadens the T with it.
    widest_ms = max(80, 0.75 * page.value("qrs_ms"))

    def is_peaked(lead: LeadMeasurements) -> bool:
        return lead.t_mm >= max(7, 0.45 * lead.qrs_mm) and lead.t_width_ms <= widest_ms

    leads = with_a_neighbour(page.where(is_peaked, CHEST_LEADS))
    criteria = [
        criterion(
            any(page[n].t_mm >= 9.5 for n in leads), "tall_t", levels=page.levels("t_mm", leads)
        ),
        criterion(leads, "narrow_t", widths=page.listed("t_width_ms", leads, "time")),
    ]
    return Match(leads, criteria)


def _low_potassium(page: Page) -> Match:
    # Without a P to mark where the next beat starts, a U cannot be told from an f wave.
    page.require("qt_ms", "pr_ms")
    leads = [n for n in ("V2", "V3") if page[n].u_mm > 1 and page[n].u_mm > abs(page[n].t_mm)]
    sizes, levels = page.listed("u_mm", leads), page.levels("t_mm", leads)
    return Match(leads, [criterion(leads, "tall_u", sizes=sizes, levels=levels)])


def _qt_leads(page: Page) -> list[str]:
    return [lead for lead in ("II", "V5") if lead in page.leads] or list(page.leads)


def _long_qt(page: Page) -> Match:
    qtc = page.value("qtc_ms")
    long = criterion(qtc >= 500, "long_qt", qt=page.value("qt_ms"), qtc=qtc)
    # The end of a flat T is a guess.
    is_plain = len(page.where(lambda lead: abs(lead.t_mm) >= 1.5)) > 1
    return Match(_qt_leads(page), [long._replace(holds=long.holds and is_plain), narrow(page)])


def _short_qt(page: Page) -> Match:
    qtc = page.value("qtc_ms")
    return Match(
        _qt_leads(page), [criterion(qtc <= 360, "short_qt", qt=page.value("qt_ms"), qtc=qtc)]
    )


def _digoxin_effect(page: Page) -> Match:
    def is_scooped(lead: LeadMeasurements) -> bool:
        sags = lead.st_60_ms_mm <= min(lead.st_mm - 0.25, -0.8)
        return sags and lead.r_mm > 2 * lead.s_mm and lead.t_bottom_mm > lead.st_60_ms_mm - 0.55

    leads, qtc = ("V5", "V6"), page.value("qtc_ms")
    criteria = [
        criterion(
            all(is_scooped(page[n]) for n in leads),
            "scooped",
            levels=page.levels("st_60_ms_mm", leads),
        ),
        criterion(qtc <= 410, "shortish_qt", qtc=qtc),
    ]
    return Match(leads, criteria)


def _hypothermia(page: Page) -> Match:
    rate, qtc = page.value("heart_rate"), page.value("qtc_ms")
    leads = with_a_neighbour([lead for lead in CHEST_LEADS[3:] if page[lead].j_wave_mm >= 2])
    criteria = [
        criterion(leads, "j_wave", sizes=page.listed("j_wave_mm", leads)),
        criterion(rate < 70 and qtc >= 450, "slow_and_long", rate=rate, qtc=qtc),
    ]
    return Match(leads, criteria)


RULES: dict[str, Rule] = {
    "stemi_anterior": _stemi_anterior,
    "stemi_inferior": _stemi_inferior,
    "stemi_lateral": _stemi_lateral,
    "stemi_posterior": _stemi_posterior,
    "de_winter": _de_winter,
    "wellens": _wellens,
    "st_depression": _st_depression,
    "t_inversion": _t_inversion,
    "pericarditis": _pericarditis,
    "early_repolarisation": _early_repolarisation,
    "brugada": _brugada,
    "right_heart_strain": _right_heart_strain,
    "high_potassium": _high_potassium,
    "low_potassium": _low_potassium,
    "long_qt": _long_qt,
    "short_qt": _short_qt,
    "digoxin_effect": _digoxin_effect,
    "hypothermia": _hypothermia,
}
