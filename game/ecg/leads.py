"""The twelve standard leads: their order, spellings and angles, and how the limb leads relate."""

import re
from collections.abc import Mapping

import numpy as np

from game.ecg.strip import Samples

# The direction that each looks along in the frontal plane. 0 is to the left, and 90 is down.
LIMB_ANGLES_DEG = {"I": 0, "II": 60, "III": 120, "aVR": -150, "aVL": -30, "aVF": 90}
CHEST_LEADS = ("V1", "V2", "V3", "V4", "V5", "V6")
STANDARD_LEADS = (*LIMB_ANGLES_DEG, *CHEST_LEADS)

# Each limb lead as a sum of I and II, by Einthoven and Goldberger.
_OF_I_AND_II = {
    "I": (1, 0),
    "II": (0, 1),
    "III": (-1, 1),
    "aVR": (-0.5, -0.5),
    "aVL": (1, -0.5),
    "aVF": (-0.5, 1),
}
# D is for dérivation, in the Romance languages. A pair names the positive electrode first.
_OTHER_SPELLINGS = {
    "I": r"d[i1]|la ra",
    "II": r"d(?:ii|2)|ll ra",
    "III": r"d(?:iii|3)|ll la",
    "aVR": r"davr|vr",
    "aVL": r"davl|vl",
    "aVF": r"davf|vf",
}


def standard_lead(name: str) -> str | None:
    """The standard spelling of a name such as `AVF`, `D2` or `LL RA`; None for any other."""
    patterns = ((lead, f"{lead}|{_OTHER_SPELLINGS.get(lead, lead)}") for lead in STANDARD_LEADS)
    return next((lead for lead, pattern in patterns if re.fullmatch(pattern, name, re.I)), None)


def limb_leads_from(pair: Mapping[str, Samples]) -> dict[str, Samples]:
    """All six limb leads, from any two that were recorded at the same time and scale."""
    known = np.array([_OF_I_AND_II[lead] for lead in pair], dtype=float)
    weights = np.array(list(_OF_I_AND_II.values())) @ np.linalg.inv(known)
    first, second = pair.values()
    return {
        lead: a * first + b * second for lead, (a, b) in zip(_OF_I_AND_II, weights, strict=True)
    }
