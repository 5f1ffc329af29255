"""Boosted trees that weigh a page's measurements as PTB-XL's readers did."""

from collections.abc import Mapping
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from game.analysis.twelve_lead.measurements import LeadMeasurements, Measurements
from game.ecg.leads import CHEST_LEADS, LIMB_ANGLES_DEG
from game.resources import model_file

# Each finding's trees see only the leads that show it.
LEADS_SEEN = {
    "lbbb": ("I", "aVL", "V1", "V2", "V5", "V6"),
    "rbbb": ("I", "aVR", "V1", "V2", "V6"),
    "lafb": tuple(LIMB_ANGLES_DEG),
    "lvh": ("I", "III", "aVL", *CHEST_LEADS),
    "inferior_q_waves": tuple(LIMB_ANGLES_DEG),
    "anterior_q_waves": CHEST_LEADS[:5],
}
DEPTH = 3
_OF_EACH_LEAD = (
    *("q_ms", "q_mm", "r_mm", "s_mm", "first_r_mm", "r_prime_mm", "s_ms", "r_peak_ms"),
    *("at_20_ms_mm", "at_40_ms_mm", "last_40_ms_mm", "qrs_area_mm_ms", "st_mm", "t_mm"),
)


def features(
    finding: str, whole: Measurements, leads: Mapping[str, LeadMeasurements]
) -> NDArray[np.float32] | None:
    """What its trees are given; None if one of their leads cannot be used."""
    names = LEADS_SEEN[finding]
    if not leads.keys() >= set(names):
        return None
    row = [getattr(leads[name], each) for name in names for each in _OF_EACH_LEAD]
    row += [whole.qrs_ms or 0, whole.axis_deg or 0]
    if finding == "lvh":
        tallest_mm = max(leads["V5"].r_mm, leads["V6"].r_mm)
        deepest_mm = max(leads["V1"].s_mm, leads["V2"].s_mm)
        row += [leads["V1"].s_mm + tallest_mm, deepest_mm + tallest_mm]
        row += [leads["aVL"].r_mm + leads["V3"].s_mm, leads["I"].r_mm + leads["III"].s_mm]
    return np.array(row, dtype=np.float32)


@cache
def _weights() -> dict[str, NDArray[Any]]:
    with np.load(model_file("findings.npz")) as file:
        return dict(file)


def margin(finding: str, row: NDArray[np.float32]) -> float:
    """The log odds of the finding, less those at which it is reported."""
    # Each tree is complete, and stored level by level: node n leads to 2n + 1 and 2n + 2.
    feature, cut, leaf = (_weights()[f"{finding}.{part}"] for part in ("feature", "cut", "leaf"))
    trees, nodes = np.arange(len(cut)), np.zeros(len(cut), dtype=np.intp)
    for _ in range(DEPTH):
        nodes = 2 * nodes + 1 + (row[feature[trees, nodes]] > cut[trees, nodes])
    return float(leaf[trees, nodes - cut.shape[1]].sum())
