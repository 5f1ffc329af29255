"""The filter bank, over the newest stretch of a stream.

Every sum is made sample by sample, in one order, so that no value depends on where a chunk ends.
"""

import math

import numpy as np
from numpy.typing import NDArray

from game.ecg.arrays import extended
from game.ecg.strip import Samples

# The paper's filters are defined at this rate. A "tick" is one sample at it.
FS = 250


def ticks(seconds: float) -> int:
    """A time as a count of the bank's samples."""
    return round(seconds * FS)


# No decision looks further back than this from the newest sample, filters included.
_HISTORY = ticks(2.0)
# A gap spoils the fine scales this far to either side.
_GAP_REACH = ticks(0.032)


class Scales:
    """Q1 to Q5 of a stretch that begins at tick `start`, with their delays taken out.

    Each is the slope at twice the scale of the one before. Q3 looks 28 ms ahead, Q4 60 ms and
    Q5 124 ms, so their newest values are not final.
    """

    def __init__(self, mv: Samples, is_gap: NDArray[np.bool_], start: int) -> None:
        self.start, self.mv, self.is_gap = start, mv, is_gap
        margin = 32
        smooth, slopes, levels = extended(mv, margin, margin), [], []
        for step in (1, 2, 4, 8, 16):
            slopes.append(2 * (smooth[step:] - smooth[:-step])[margin - 2 * step + 1 :][: len(mv)])
            levels.append(smooth)
            outer = smooth[3 * step :] + smooth[: -3 * step]
            smooth = (outer + 3 * (smooth[2 * step : -step] + smooth[step : -2 * step])) / 8
        self.q1, self.q2, self.q3, self.q4, self.q5 = slopes
        # The trace as Q3 sees it, free of hum and muscle noise.
        self.level_mv = levels[2][margin - 4 :][: len(mv)]
        self.near_gap = widest(is_gap.astype(np.float64), _GAP_REACH, _GAP_REACH) > 0
        # High only where both scales are steep at once: noise is weak on Q3, and T on Q2.
        self.strength = np.sqrt(np.abs(self.q3) * widest(np.abs(self.q2), 1, 1)) * ~self.near_gap


def widest(values: Samples, before: int, after: int) -> Samples:
    """The largest value from `before` samples back to `after` samples on."""
    largest, span, width = extended(values, before, after), 1, before + after + 1
    while span < width:
        step = min(span, width - span)
        largest, span = np.maximum(largest[step:], largest[:-step]), span + step
    return largest


class Bank:
    """Takes samples at any rate, and keeps the last two seconds of them."""

    def __init__(self, fs: float) -> None:
        self.step = fs / FS
        # How many samples and ticks there have been.
        self.received = self.now = 0
        self._reach = math.ceil(self.step / 2 - 0.5)
        self._kept = math.ceil((_HISTORY + 2) * self.step)
        self._raw = self._mv = np.zeros(0)
        self._raw_gap = self._gap = np.zeros(0, dtype=np.bool_)

    def push(self, samples: Samples) -> Scales | None:
        """The scales up to the newest tick, or None if these samples complete no tick."""
        is_gap = ~np.isfinite(samples)
        if not self.received:
            self._raw = np.full(self._kept, 0 if is_gap[0] else samples[0])
            self._raw_gap = np.full(self._kept, is_gap[0])
            self._mv, self._gap = np.full(_HISTORY, self._raw[0]), np.full(_HISTORY, is_gap[0])
        if is_gap.any():
            latest = np.maximum.accumulate(np.where(is_gap, 0, np.arange(1, len(samples) + 1)))
            samples = np.concatenate([self._raw[-1:], samples])[latest]
        self._raw = np.concatenate([self._raw[-self._kept :], samples])
        self._raw_gap = np.concatenate([self._raw_gap[-self._kept :], is_gap])
        self.received += len(samples)

        at = np.arange(self.now, self.received / self.step + 1) * self.step
        at = at[at < self.received - self._reach - 1]
        if not len(at):
            return None
        before = at.astype(np.intp)
        share, index = at - before, before - (self.received - len(self._raw))
        left, right = self._mean_at(index), self._mean_at(index + 1)
        self._mv = np.concatenate([self._mv[-_HISTORY:], left + share * (right - left)])
        self._gap = np.concatenate([self._gap[-_HISTORY:], self._raw_gap[index]])
        self.now += len(at)
        return Scales(self._mv, self._gap, self.now - len(self._mv))

    def held(self, seconds: float) -> Samples:
        """The last sample, repeated."""
        return np.full(round(seconds * FS * self.step), self._raw[-1])

    def tip(self, first: int, last: int, sign: float) -> int:
        """The highest or lowest of the samples from `first` to `last`."""
        start = self.received - len(self._raw)
        near = self._raw[first - start : last - start + 1]
        return first + int(near.argmax() if sign > 0 else near.argmin())

    def _mean_at(self, index: NDArray[np.intp]) -> Samples:
        """Over the stretch of one tick, which holds off aliasing."""
        total, weights = self._raw[index], 1.0
        for shift in range(1, self._reach + 1):
            weight = min(self.step / 2 + 0.5 - shift, 1)
            total = total + weight * (self._raw[index - shift] + self._raw[index + shift])
            weights += 2 * weight
        return total / weights
