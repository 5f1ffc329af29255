"""The twelve-lead part of `wavemark analyze`."""

from dataclasses import asdict
from typing import Any

from game.analysis import Finding, Interpretation
from game.analysis.twelve_lead.words import lead_in_words, no_findings, summary, urgent_first
from game.ecg.findings import is_urgent
from game.resources import text

# Of each lead's measurements, those that the JSON gives.
_PUBLISHED = ("shape", "q_ms", "q_mm", "r_mm", "s_mm", "st_mm", "t_mm")


def as_fields(report: Interpretation) -> dict[str, Any]:
    """What it adds to the JSON."""
    whole = {name: value and round(value, 1) for name, value in asdict(report.measurements).items()}
    leads = {
        name: {field: getattr(lead, field) for field in _PUBLISHED}
        for name, lead in report.leads.items()
    }
    return {
        "axis_deg": report.axis_deg,
        "twelve_lead_findings": [asdict(finding) for finding in report.findings],
        "twelve_lead": {
            "rhythm": report.rhythm,
            "other_rhythms": report.other_rhythms,
            **whole,
            "leads": leads,
            "faults": dict(report.faults),
            "withheld": report.withheld,
            "notes": report.notes,
        },
    }


def _weight(finding: Finding) -> str:
    return "urgent" if is_urgent(finding.id) else "finding" if finding.meets_criteria else "unsure"


def headline(report: Interpretation) -> str:
    """The findings in one line, so that a plain rhythm above them reassures nobody."""
    names = (text(f"report.named_{_weight(f)}", name=f.name) for f in urgent_first(report))
    return text("report.page_findings", names="; ".join(names)) if report.findings else ""


def as_lines(report: Interpretation, seconds: float) -> list[str]:
    """What it adds to the text."""
    lines = ["", text("report.together", seconds=seconds)]
    lines += [f"  {heading:<12}{value}" for heading, value in summary(report)]
    if report.leads:
        lines += ["", text("report.each_lead")]
        lines += [f"  {lead_in_words(name, lead)}" for name, lead in report.leads.items()]
    lines += ["", text("report.twelve_lead_findings")]
    for finding in urgent_first(report):
        wording = f"report.{_weight(finding)}"
        lines.append(
            "  " + text(wording, name=finding.name, id=finding.id, leads=", ".join(finding.leads))
        )
        lines += [f"    {reason}" for reason in finding.reasons]
    if not report.findings:
        lines.append(f"  {no_findings(report)}")
    return [*lines, *(f"  {note}" for note in report.notes)]
