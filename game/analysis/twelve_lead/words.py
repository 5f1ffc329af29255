"""An interpretation in words, the same for the command line and the window."""

from game.analysis.twelve_lead.findings import Finding
from game.analysis.twelve_lead.measurements import LeadMeasurements
from game.analysis.twelve_lead.report import Interpretation
from game.ecg.catalogue import rhythm_name
from game.ecg.findings import is_urgent
from game.resources import text

_UNITS = {
    "heart_rate": "rate",
    **dict.fromkeys(("pr_ms", "qrs_ms", "qt_ms"), "ms"),
    "qtc_ms": "qtc",
    **dict.fromkeys(("p_axis_deg", "axis_deg", "t_axis_deg"), "degrees"),
}


def summary(report: Interpretation) -> list[tuple[str, str]]:
    """The heading and the value of the rhythm, the rate, each interval and each axis."""
    # The page may well be abnormal in some other way.
    is_plain = report.rhythm == "normal_sinus"
    rhythm = text("twelve_lead.sinus") if is_plain else rhythm_name(report.rhythm)
    rows = [(text("twelve_lead.headings.rhythm"), rhythm)]
    rows += [(text("twelve_lead.headings.also"), rhythm_name(r)) for r in report.other_rhythms]
    for name, unit in _UNITS.items():
        value = getattr(report.measurements, name)
        words = text(f"twelve_lead.units.{'none' if value is None else unit}", value=value)
        rows.append((text(f"twelve_lead.headings.{name}"), words))
    return rows


def urgent_first(report: Interpretation) -> list[Finding]:
    """The findings, with those that must not be missed at the head."""
    return sorted(report.findings, key=lambda finding: not is_urgent(finding.id))


def lead_in_words(name: str, lead: LeadMeasurements) -> str:
    """The shape and sizes of one lead's typical beat."""
    is_biphasic = lead.t_top_mm >= 1 and lead.t_bottom_mm <= -1
    present = {
        "qs" if lead.shape == "QS" else "q": lead.q_mm,
        "r": lead.r_mm,
        "s": lead.s_mm and lead.shape != "QS",
        "st": True,
        "biphasic_t" if is_biphasic else "t": True,
    }
    sizes = (
        text(f"twelve_lead.lead.{part}", lead=lead) for part, shows in present.items() if shows
    )
    return text("twelve_lead.lead.whole", name=name, shape=lead.shape, sizes=", ".join(sizes))


def no_findings(report: Interpretation) -> str:
    """What to say where there are none, which is not to call the page normal."""
    return text("twelve_lead.none_judged" if report.notes else "twelve_lead.none_found")
