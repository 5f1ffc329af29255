"""The direction of a wave or of the ST shift, from a page's own measurements."""

import math

from game.content.keyed_page import KeyedPage
from game.ecg.leads import CHEST_LEADS, LIMB_ANGLES_DEG
from game.tasks.review import Vector

# The measurement behind each kind of vector, and the size below which it has no direction.
_MEASURES = {
    "qrs": ("qrs_area_mm_ms", 25),
    "st": ("st_mm", 0.75),
    "t": ("t_mm", 1),
    "p": ("p_area_mm_ms", 12),
}


def vector_of(page: KeyedPage, kind: str) -> Vector | None:
    """Of `qrs`, `st`, `t` or `p`. None where a lead is missing."""
    measure, least = _MEASURES[kind]
    if not page.leads.keys() >= {*LIMB_ANGLES_DEG, *CHEST_LEADS}:
        return None
    sizes = {name: float(getattr(lead, measure)) for name, lead in page.leads.items()}
    across, down = sizes["I"], 2 * sizes["aVF"] / math.sqrt(3)
    frontal_deg = (
        math.degrees(math.atan2(down, across)) if math.hypot(across, down) > least else None
    )
    signs = {name: (size > least) - (size < -least) for name, size in sizes.items()}
    chest = tuple(sizes[name] / least for name in CHEST_LEADS)
    return Vector(kind, page.whole.axis_deg if kind == "qrs" else frontal_deg, signs, chest)
