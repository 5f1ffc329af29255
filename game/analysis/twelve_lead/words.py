"""An interpretation in words, the same for the command line and the window."""

from game.analysis.twelve_lead.measurements import LeadMeasurements
from game.analysis.twelve_lead.report import Interpretation
from game.ecg.catalogue import rhythm_name
from game.resources import text

_UNITS = {
    "heart_rate": "rate",
    **dict.fromkeys(("pr_ms", "qrs_ms", "qt_ms", "qtc_ms"), "ms"),
    **dict.fromkeys(("p_axis_deg", "axis_deg", "t_axis_deg"), "degrees"),
}


def summary(report: Interpretation) -> list[tuple[str, str]]:
    """The heading and the value of the rhythm, the rate, each interval and each axis."""
    # The page may well be abnormal in some other way.
    is_plain = report.rhythm == "normal_sinus"
    rhythm = text("twelve_lead.sinus") if is_plain else rhythm_name(report.rhythm)
    rows = [(text("twelve_lead.headings.rhythm"), rhythm)]
    for name, unit in _UNITS.items():
        value = getattr(report.measurements, name)
        words = text(f"twelve_lead.units.{'none' if value is None else unit}", value=value)
        rows.append((text(f"twelve_lead.headings.{name}"), words))
    return rows


def lead_in_words(name: str, lead: LeadMeasurements) -> str:
    """The shape and sizes of one lead's typical beat."""
    wording = "qs" if lead.shape == "QS" else "with_q" if lead.q_mm else "plain"
    return text(f"twelve_lead.lead.{wording}", name=name, lead=lead)


def no_findings(report: Interpretation) -> str:
    """What to say where there are none, which is not to call the page normal."""
    return text("twelve_lead.none_judged" if report.notes else "twelve_lead.none_found")
