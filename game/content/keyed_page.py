"""A twelve-lead page with its key and its measurements."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from game.analysis import interpret
from game.analysis.twelve_lead.keyed import measure_keyed, reasons_for
from game.analysis.twelve_lead.measurements import LeadMeasurements, Measurements
from game.ecg.catalogue import PLAIN_SINUS, rhythm_name
from game.ecg.ecg import Ecg
from game.ecg.findings import find_finding, finding_ids, finding_name, implied_by, usual_leads
from game.resources import text

# After these, the usual rules for the ST and the T do not apply.
_MASKING = {"lbbb", "preexcitation"}
_NOT_CONDUCTED = (
    *("idioventricular", "aivr", "ventricular_tachycardia", "torsades", "af_preexcited"),
    *("paced_ventricular", "pacer_no_capture", "ventricular_fibrillation", "asystole"),
)
_WIDE_MS = 120


@dataclass(frozen=True, eq=False)
class KeyedPage:
    """Each finding is present, absent, or neither: that is never required and never wrong."""

    ecg: Ecg
    rhythm: str | None
    whole: Measurements
    leads: Mapping[str, LeadMeasurements]
    # With the leads that show each. None if nobody has said what a recording shows.
    present: Mapping[str, tuple[str, ...]] | None
    neither: frozenset[str]
    is_simulated: bool

    @property
    def is_normal(self) -> bool:
        """Whether it has a plain sinus rhythm at a normal rate, and no finding."""
        return self.present == {} and self.rhythm == "normal_sinus"

    @property
    def is_conducted(self) -> bool:
        """Whether its usual beat comes from above the ventricles."""
        is_wide_escape = self.rhythm == "av_block_3" and (self.whole.qrs_ms or 0) >= _WIDE_MS
        return self.rhythm not in _NOT_CONDUCTED and (bool(self.present) or not is_wide_escape)

    @property
    def hides_st_t(self) -> str | None:
        """Why its ST and T cannot be judged, as the name of a text. None if they can."""
        if not self.is_conducted or not self.leads:
            return "not_conducted"
        if _MASKING.intersection(self.present or ()):
            return "masked"
        is_covered = self.rhythm in (
            "atrial_flutter",
            "svt",
            "svt_aberrant",
            "artefact_mimicking_vt",
        )
        return "covered" if is_covered else None

    @property
    def title(self) -> str:
        """What it shows, as players see it."""
        names = [finding_name(finding) for finding in self.present or ()]
        if self.rhythm and (self.rhythm not in PLAIN_SINUS or not (names or self.is_normal)):
            names.insert(0, rhythm_name(self.rhythm))
        return " + ".join(names) or (text("findings.normal.name") if self.is_normal else "")

    def reasons(self, finding: str) -> tuple[str, ...]:
        """The measurements of this page that bear a finding out."""
        return reasons_for(finding, self.whole, self.leads)


def simulated_page(ecg: Ecg) -> KeyedPage:
    """With the generator's key."""
    whole, leads = measure_keyed(ecg)
    neither = frozenset(ecg.implied_findings)
    return KeyedPage(ecg, ecg.rhythm, whole, leads, ecg.finding_leads, neither, is_simulated=True)


def recorded_page(ecg: Ecg, rhythm: str | None, stated: Sequence[str] | None) -> KeyedPage:
    """The author's word is the key. What the detector adds to that, or cannot judge, is unknown."""
    report = interpret(ecg)
    found = {finding.id: finding.leads for finding in report.findings}
    present = None
    if stated is not None:
        ids = {find_finding(name.partition(":")[0]) for name in stated}
        present = {
            name: found.get(name) or usual_leads(name) for name in finding_ids() if name in ids
        }
    implied = {other for name in present or () for other in implied_by(name)}
    neither = frozenset({*found, *report.withheld, *implied} - {*(present or ())})
    return KeyedPage(
        ecg, rhythm, report.measurements, report.leads, present, neither, is_simulated=False
    )
