"""Clicking every lead that shows a sign."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from game.analysis.twelve_lead.measurements import LeadMeasurements
from game.content.keyed_page import KeyedPage
from game.ecg.leads import STANDARD_LEADS
from game.resources import text
from game.tasks.base import Hint
from game.tasks.page.steps import PickStep, in_page_order, listed
from game.tasks.page.vectors import vector_of
from game.tasks.review import LitLead, PageView

# "near" is within the margin and past the cut-off; "almost" is within it and short of the cut-off.
Standing = Literal["clear", "near", "almost", "no"]

_MIRROR_MM = -0.75


def _standing(
    value: float, cut_off: float, margin: float, highest: float | None = None
) -> Standing:
    """`highest` is for a cut-off that depends on age and sex."""
    if value > (highest or cut_off) + margin:
        return "clear"
    return "near" if value >= cut_off else "almost" if value >= cut_off - margin else "no"


def _elevation(name: str, lead: LeadMeasurements) -> Standing:
    return (
        _standing(lead.st_mm, 1.5, 0.5, 2.5)
        if name in ("V2", "V3")
        else _standing(lead.st_mm, 1, 0.5)
    )


def _depression(name: str, lead: LeadMeasurements) -> Standing:
    return _standing(-lead.st_mm, 0.5, 0.25)


def _inversion(name: str, lead: LeadMeasurements) -> Standing:
    standing = _standing(-lead.t_bottom_mm, 1, 0.5)
    # Readers differ on a T that goes both ways, and on the trough of a lowered ST.
    is_arguable = lead.t_top_mm >= 0.7 or lead.t_bottom_mm > lead.st_60_ms_mm - 0.7
    return "almost" if is_arguable and standing != "no" else standing


def _q_wave(name: str, lead: LeadMeasurements) -> Standing:
    least_ms = 20 if name in ("V2", "V3") else 30
    if lead.q_mm < 0.5 or lead.q_ms < least_ms - 8:
        # A reader may not see a very small r.
        return "almost" if not lead.q_mm and lead.first_r_mm < 0.6 and lead.s_mm > 1 else "no"
    if name in ("aVR", "V1", "III", "aVL"):
        return "almost"
    return "clear" if lead.q_mm > 1.5 and lead.q_ms > least_ms + 7 else "almost"


def _downward(name: str, lead: LeadMeasurements) -> Standing:
    down_mm = max(lead.q_mm, lead.s_mm)
    if down_mm > 1.8 * lead.r_mm + 0.5 and lead.qrs_area_mm_ms < 0:
        return "clear"
    return "no" if lead.r_mm > 1.8 * down_mm + 0.5 and lead.qrs_area_mm_ms > 0 else "almost"


@dataclass(frozen=True)
class _Sign:
    standing: Callable[[str, LeadMeasurements], Standing]
    vector: str


SIGNS = {
    "st_elevation": _Sign(_elevation, "st"),
    "st_depression": _Sign(_depression, "st"),
    "t_inversion": _Sign(_inversion, "t"),
    "q_waves": _Sign(_q_wave, "qrs"),
    "downward_qrs": _Sign(_downward, "qrs"),
}
# The leads in which a Q means nothing alone, but counts beside those of a finding.
_Q_WAVE_FINDINGS = {"inferior_q_waves": "III", "anterior_q_waves": "V1"}


@dataclass(eq=False, kw_only=True)
class LeadsStep(PickStep):
    """Its options are the leads."""

    page: KeyedPage
    sign: str

    def value(self, lead: str) -> str:
        """The measurement that decides a lead."""
        own = self.page.leads[lead]
        if self.sign == "q_waves" and not own.q_mm:
            return text("page.leads.no_q")
        return text(f"page.leads.signs.{self.sign}.value", lead=own, down=max(own.q_mm, own.s_mm))

    @property
    def right(self) -> str:
        right = super().right
        # They are past the cut-off, so the answer would be untrue without them.
        if near := [n for n, how in standings(self.page, self.sign).items() if how == "near"]:
            right = text("page.leads.and_near", right=right, leads=listed(near))
        # A report asks for one of three signs, so its row must say which.
        if self.name != "st_t":
            return right
        wording = "page.leads.in_report" if self.needed else "page.leads.none_in_report"
        return text(wording, sign=text(f"page.leads.signs.{self.sign}.name"), leads=right)

    @property
    def view(self) -> PageView:
        states = dict.fromkeys(self.needed, "found") | dict.fromkeys(self.missed, "missed")
        states |= {lead: "free" for lead in self.chosen if lead in self.free}
        states |= dict.fromkeys(self.wrong, "wrong")
        mirrors = []
        if self.sign == "st_elevation" and self.needed:
            mirrors = [
                n for n, lead in self.page.leads.items() if lead.st_mm < _MIRROR_MM and n != "aVR"
            ]
        states = dict.fromkeys(mirrors, "mirror") | states
        lit = {
            lead: LitLead(state, text(f"page.leads.tags.{state}", value=self.value(lead)))
            for lead, state in states.items()
        }
        remarks = {
            "missed": self.missed,
            "wrong": in_page_order(self.wrong),
            "free": [lead for lead, state in states.items() if state == "free"],
            "mirror": mirrors,
        }
        said = [text(f"page.leads.remarks.{k}", leads=listed(v)) for k, v in remarks.items() if v]
        why: tuple[str, ...] = (text(f"page.leads.signs.{self.sign}.rule"),)
        if self.sign == "downward_qrs" and self.page.whole.axis_deg is not None:
            why += (text("page.leads.by_the_axis", axis=self.page.whole.axis_deg),)
        return PageView(" ".join(said), lit, why, vector_of(self.page, SIGNS[self.sign].vector))

    @property
    def record(self) -> list[dict[str, object]]:
        return [{"step": self.sign, "answer": self.draft, "earned": self.credit}]


def standings(page: KeyedPage, sign: str) -> dict[str, Standing]:
    """How each lead stands to a sign. A lead that could not be measured counts neither way."""
    found = {name: SIGNS[sign].standing(name, lead) for name, lead in page.leads.items()}
    for finding, lead in _Q_WAVE_FINDINGS.items() if sign == "q_waves" else ():
        if finding in (page.present or ()) and lead in page.leads and page.leads[lead].q_mm > 1.5:
            found[lead] = "clear"
    return {lead: found.get(lead, "almost") for lead in STANDARD_LEADS}


def leads_step(page: KeyedPage, sign: str, name: str = "leads") -> LeadsStep | None:
    """None where the sign cannot be judged, or only borderline leads show it."""
    if not page.leads or (sign != "downward_qrs" and page.hides_st_t):
        return None
    found = standings(page, sign)
    needed = [lead for lead, standing in found.items() if standing == "clear"]
    if not needed and "near" in found.values():
        return None
    where = text(f"page.leads.{'count' if needed else 'count_none'}", count=len(needed))
    step = LeadsStep(
        name=name,
        ask=text("page.leads.ask", what=text(f"page.leads.signs.{sign}.what")),
        hints=(Hint(text(f"page.leads.signs.{sign}.look")), Hint(where)),
        options={lead: lead for lead in STANDARD_LEADS},
        needed=needed,
        free=[lead for lead, standing in found.items() if standing in ("near", "almost")],
        nothing=text("page.leads.none"),
        printed_ask=text("page.leads.on_paper", what=text(f"page.leads.signs.{sign}.what")),
        page=page,
        sign=sign,
    )
    if needed:
        first = text("page.leads.first", lead=needed[0], value=step.value(needed[0]))
        step.hints = step.hints[0], Hint(f"{where} {first}", leads=(needed[0],))
    return step
