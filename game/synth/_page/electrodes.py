"""Each lead of the page as its share of the independent leads."""

from collections.abc import Collection
from functools import cache

import numpy as np

from game.ecg.leads import CHEST_LEADS, limb_leads_from
from game.ecg.strip import Samples
from game.synth._shapes import INDEPENDENT_LEADS

# What V3 to V6 see of a heart that lies on the other side: a fading V1, less a part of lead I.
_FAR_SIDE = ((0.66, 0.02), (0.46, 0.06), (0.3, 0.13), (0.18, 0.2))


def lead_shares(findings: Collection[str] = ()) -> dict[str, Samples]:
    """The twelve leads, as these findings leave the electrodes."""
    own = dict(zip(INDEPENDENT_LEADS, np.eye(len(INDEPENDENT_LEADS)), strict=True))
    limbs, chest = {"I": own["I"], "II": own["II"]}, [own[name] for name in CHEST_LEADS]
    if "arm_leads_swapped" in findings or "dextrocardia" in findings:
        limbs = {"I": -own["I"], "II": own["II"] - own["I"]}
    if "dextrocardia" in findings:
        chest = [own["V2"], own["V1"], *(a * own["V1"] - b * own["I"] for a, b in _FAR_SIDE)]
    return limb_leads_from(limbs) | dict(zip(CHEST_LEADS, chest, strict=True))


@cache
def standard_shares() -> Samples:
    """With every electrode in its place: a row for each lead, in the standard order."""
    return np.array(list(lead_shares().values()))
