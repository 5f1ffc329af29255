"""Twelve-lead ECGs drawn from stated sizes in mm, with no help from the game's own code."""

import numpy as np

from game.ecg import Ecg, Strip

# For each lead: P, Q, R, S and T.
_NORMAL = {
    "I": (0.8, 0.6, 8, 1, 2.5),
    "II": (1.3, 0.7, 12, 1.5, 3.5),
    "V1": (0.5, 0, 2, 10, 1),
    "V2": (0.6, 0, 5, 15, 5),
    "V3": (0.6, 0, 9, 9, 5),
    "V4": (0.7, 0, 15, 5, 4.5),
    "V5": (0.7, 0.8, 15, 2.5, 3.5),
    "V6": (0.7, 0.8, 11, 1, 2.5),
}
CHEST = [name for name in _NORMAL if name.startswith("V")]


def _hump(ms, first, last):
    return np.sin(np.pi * np.clip((ms - first) / (last - first), 0, 1)) ** 2


def _beat(ms, qt, pr, p, q, r, s, t, st=0, st60=None, t_ms=200, j=0, u=0, dip=0, late=0, p_end=0):
    """The QRS runs from 0 to 90 ms. `late` is a deflection after it, and `dip` lowers the PR."""
    line = p * _hump(ms, -pr - 8, -pr + 108) + p_end * _hump(ms, -pr + 45, -pr + 120)
    corners = [0, 19, 44, 68, 90] if q else [0, 4, 34, 62, 90]
    line += np.interp(ms, corners, [0, -q, r, st - s if st < 0 or not s else -s, 0], 0, 0)
    st60 = st if st60 is None else st60
    line += np.interp(ms, [66, 90, 150, qt - t_ms / 3, qt], [0, st, st60, st60 / 2, 0], 0, 0)
    line += t * _hump(ms, qt - t_ms, qt + 10) + u * _hump(ms, qt + 10, qt + 190)
    line += j * _hump(ms, 66, 116) + late * _hump(ms, 50, 155)
    return line - dip * np.interp(ms, [-pr + 60, -pr + 100, 0, 90], [0, 1, 1, 0], 0, 0)


def drawn(*, rate=66, qt=390, pr=160, fs=500, **changes):
    """A normal page, but for the changes to each lead, such as `V2={"st": 4}`."""
    ms = np.arange(10 * fs) * 1000 / fs
    rng, leads = np.random.default_rng(0), {}
    for name, sizes in _NORMAL.items():
        own = dict(zip("pqrst", sizes, strict=True)) | changes.get(name, {})
        mm = sum(_beat(ms - at, qt, pr, **own) for at in np.arange(450, 11_000, 60_000 / rate))
        leads[name] = Strip(mm / 10 + rng.normal(0, 0.004, len(ms)), fs, lead=name)
    return Ecg(leads).with_limb_leads()
