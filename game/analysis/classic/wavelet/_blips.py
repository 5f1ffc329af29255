"""Blips: slow pairs of opposite slopes, any of which may be a P, a T, a U or noise."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from game.analysis.classic.wavelet._bank import Scales, ticks
from game.ecg.strip import Samples

_REACH = ticks(0.18)
_Q4_DELAY, _Q5_DELAY = ticks(0.068), ticks(0.128)
_Q5_SIDE = ticks(0.016)
_SMALLEST_MV = 0.02


class Blip(NamedTuple):
    """A bump of the trace, in ticks."""

    peak: int
    onset: int
    offset: int
    # Over its own feet, and negative for a dip.
    size_mv: float
    level_mv: float
    # The tick by which all of this is certain.
    known_at: int


def crossings(q4: Samples) -> NDArray[np.intp]:
    """The last index before each change of sign."""
    return np.flatnonzero((q4[1:] > 0) != (q4[:-1] > 0))


def find_blips(scales: Scales, since: int, now: int) -> list[Blip]:
    """The zero crossings of Q4 that Q3 or Q5 bears out, and that became certain after `since`."""
    every = crossings(scales.q4)
    back = np.minimum(np.diff(every, prepend=-_REACH), _REACH)
    on = np.minimum(np.diff(every, append=len(scales.q4) + _REACH), _REACH)
    known_at = scales.start + every + np.maximum(on + _Q4_DELAY, _Q5_SIDE + _Q5_DELAY)
    new = (known_at > since) & (known_at <= now) & (np.minimum(back, on) >= 3)
    if not new.any():
        return []
    at, back, on, known_at = every[new], back[new], on[new], known_at[new]
    sign, level = np.where(scales.q4[at] > 0, 1, -1), scales.level_mv

    rise, onset = _flank(scales, at, -1, back, sign)
    fall, offset = _flank(scales, at, 1, on, sign)
    near = np.clip(at[:, None] + np.arange(-4, 6), onset[:, None], offset[:, None])
    peak = near[np.arange(len(at)), (sign[:, None] * level[near]).argmax(axis=1)]
    left_mv, right_mv = (sign * (level[peak] - level[foot]) for foot in (onset, offset))
    size_mv = np.minimum((left_mv + right_mv) / 2, 2.5 * np.minimum(left_mv, right_mv))
    on_q3 = (rise > 0) & (fall > 0)
    on_q5 = (sign * scales.q5[at - _Q5_SIDE] > 0) & (sign * scales.q5[at + _Q5_SIDE] < 0)
    clean = ~(scales.near_gap[onset] | scales.near_gap[peak] | scales.near_gap[offset])
    keep = (on_q3 | on_q5) & clean & (size_mv >= _SMALLEST_MV) & (onset + scales.start > 0)
    places = (place + scales.start for place in (peak, onset, offset))
    columns = (*places, sign * size_mv, level[peak], known_at)
    return list(map(Blip._make, zip(*(column[keep].tolist() for column in columns), strict=True)))


def _flank(
    scales: Scales, at: NDArray[np.intp], way: int, room: NDArray[np.intp], sign: NDArray[np.intp]
) -> tuple[Samples, NDArray[np.intp]]:
    """Q3 at the modulus maximum of Q4 to one side of each crossing, and where that slope ends."""
    steps, rows = np.arange(_REACH + 1), np.arange(len(at))
    index = at[:, None] + way * np.minimum(steps, room[:, None])
    downhill = -way * sign[:, None]
    q4 = downhill * scales.q4[index]
    # The first maximum that holds for 20 ms: a later and larger one belongs to the QRS.
    is_top = q4[:, :-5] >= np.maximum(q4[:, 1:-4], q4[:, 5:])
    is_top[:, :2], is_top[:, -1] = False, True
    top = is_top.argmax(axis=1)
    # Q4 blurs a border by some 20 ms, so Q3 says where the slope ends.
    q3 = downhill * (scales.q3[index - 1] + scales.q3[index + 1])
    steepest = q3[rows, top]
    is_flat = (q3 < 0.4 * steepest[:, None]) & (steps > top[:, None])
    is_flat[:, -1] = True
    return steepest, index[rows, is_flat.argmax(axis=1)]
