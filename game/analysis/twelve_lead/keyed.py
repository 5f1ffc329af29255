"""Pages that have a key: measuring a simulated one between its borders, and bearing a key out."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from game.analysis.twelve_lead._median_beat import BEAT_HZ, keyed_beat
from game.analysis.twelve_lead._page import Match, Page, UnmeasuredError
from game.analysis.twelve_lead.findings import RULES
from game.analysis.twelve_lead.measurements import (
    LeadMeasurements,
    Measurements,
    measure_lead,
    measure_page,
)
from game.ecg.ecg import Ecg


def measure_keyed(ecg: Ecg) -> tuple[Measurements, dict[str, LeadMeasurements]]:
    """By the definitions that `interpret` uses, but with no detector. The axis is the key's."""
    key, conduction = ecg.intervals, ecg.leads["II"].conduction
    if not key or not key.qrs_ms or not conduction:
        return Measurements(), {}
    beats = [i for i in conduction.impulses if 0.1 < (i.ventricles_s or 0) < ecg.seconds - 0.3]
    conducted = [beat for beat in beats if beat.site != "ventricle"]
    onsets_s = np.array([beat.ventricles_s for beat in conducted or beats])
    beat = keyed_beat(ecg, np.round(onsets_s * BEAT_HZ).astype(np.intp), key)
    leads = {name: measure_lead(beat, name) for name in beat.leads_mv}
    whole = measure_page(beat, leads, key.heart_rate, has_pr=key.pr_ms is not None)
    return replace(whole, axis_deg=ecg.axis_deg), leads


def _match(finding: str, whole: Measurements, leads: Mapping[str, LeadMeasurements]) -> Match:
    """It has no leads and no criteria if something that it needs was not measured."""
    try:
        return RULES[finding](Page(whole, leads, is_keyed=True))
    except UnmeasuredError:
        return Match((), [])


def leads_showing(
    finding: str, whole: Measurements, leads: Mapping[str, LeadMeasurements]
) -> tuple[str, ...]:
    """The leads in which a finding meets all its criteria. Empty if it misses any."""
    match = _match(finding, whole, leads)
    is_met = all(each.holds for each in match.criteria)
    return tuple(lead for lead in leads if is_met and lead in match.leads)


def reasons_for(
    finding: str, whole: Measurements, leads: Mapping[str, LeadMeasurements]
) -> tuple[str, ...]:
    """The finding's criteria that the page meets, in sentences with the measured values."""
    match = _match(finding, whole, leads)
    return tuple(each.words for each in match.criteria if each.holds)
