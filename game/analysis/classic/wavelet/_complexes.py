"""QRS complexes: steep pairs of opposite slopes on the fine scales."""

from collections import deque
from dataclasses import dataclass
from itertools import groupby
from statistics import median

import numpy as np

from game.analysis.classic.wavelet._bank import FS, Scales, ticks, widest
from game.ecg.strip import Samples

# The ventricles cannot fire again this soon, so a second peak belongs to the same beat.
_BLANKING = ticks(0.2)
RESET = ticks(4.0)
# How long after its steepest flank a complex is decided: a strong one, and any other.
_SHORT_WAIT, LONG_WAIT = ticks(0.24), ticks(0.332)
_FILTER_DELAY = ticks(0.036)
# Shares of the way from the recent noise to the recent beats' strength.
_FIRST_THRESHOLD = 0.3
_SECOND_THRESHOLD = 0.14
_STRONG = 0.7
# The steepest flank of a QRS of about 0.1 mV.
_WEAKEST = 0.1
_T_WAVE_ZONE = ticks(0.4)
# There, a flank under this share of the last beat's is its T.
_T_SHARE = 0.55
# Shares of the usual cycle: before the one a beat is early, and after the other it is due.
_EARLY, _DUE = 0.6, 0.8
# The least size of the opposite slope, as a share of the steepest.
_PAIR = 0.15
# A weak or early beat must be this many times stronger than its surroundings.
_CLEAR = 3.0
# Unless it has this share of the usual strength, and the noise is under this share of its own.
_RUN, _SMOOTH = 0.55, 0.1


@dataclass(frozen=True, slots=True)
class Complex:
    """A QRS, in ticks, with the thresholds that held when it came."""

    onset: int
    peak: int
    offset: int
    height_mv: float
    rest_mv: float
    thresholds: tuple[float, float]
    # Q3 around the steepest flank.
    shape: Samples


class ComplexFinder:
    """Judges each modulus maximum against two thresholds that follow the recent beats."""

    def __init__(self) -> None:
        self._waiting: deque[tuple[int, float]] = deque()
        self._scanned = 0
        self._strengths: deque[float] = deque(maxlen=8)
        self._noises: deque[float] = deque([0.0], maxlen=8)
        self._intervals: deque[int] = deque(maxlen=8)
        self._level = self._noise = 0.0
        self._flank = self._offset = -RESET - 1
        # The usual time from beat to beat, in ticks.
        self.cycle: float = FS

    def scan(self, scales: Scales, now: int) -> None:
        """Queue the maxima that nothing outdoes within the blanking time."""
        strength, end = scales.strength, max(now - _SHORT_WAIT + 1, 0)
        is_top = (strength >= widest(strength, ticks(0.1), _BLANKING)) & (strength > _WEAKEST)
        tops = np.flatnonzero(is_top[self._scanned - scales.start : end - scales.start])
        tops += self._scanned
        self._waiting += zip(tops.tolist(), strength[tops - scales.start].tolist(), strict=True)
        self._scanned = end

    @property
    def due(self) -> float:
        """The tick at which the next maximum is decided."""
        if not self._waiting:
            return np.inf
        flank, strength = self._waiting[0]
        is_strong = self._level and strength > _STRONG * self._level
        return flank + (_SHORT_WAIT if is_strong else LONG_WAIT)

    def coming(self, scales: Scales, after: int, now: int) -> int | None:
        """The first tick after this one that is as steep as a QRS, as far as is known `now`."""
        ahead = scales.strength[after - scales.start : now - _FILTER_DELAY - scales.start]
        is_steep = ahead > max(0.45 * self._level or 0.5 * ahead.max(), 2 * _WEAKEST)
        first = int(is_steep.argmax())
        return after + first if is_steep[first] else None

    def decide(self, scales: Scales) -> Complex | None:
        """The next maximum as a complex, if it is one."""
        now = int(self.due)
        flank, strength = self._waiting.popleft()
        since, at = flank - self._flank, flank - scales.start
        if since < _BLANKING or flank <= self._offset:
            return None
        if since > RESET:
            self._strengths.clear()
            self._intervals.clear()
            self._level = self._noise = 0.0
        span = self._level - self._noise
        thresholds = self._noise + _FIRST_THRESHOLD * span, self._noise + _SECOND_THRESHOLD * span
        ahead = scales.strength[at : now - _FILTER_DELAY - scales.start]
        # What a far stronger flank follows so soon is a P wave.
        if ahead.max() > 1.6 * strength or not self._passes(scales, flank, strength, thresholds):
            self._noises.append(strength)
            return None
        qrs = _outlined(scales, at, self._offset + 1 - scales.start, thresholds)
        if strength > 2.5 * self._level and len(self._strengths) < 3:
            self._strengths.clear()
        elif since <= RESET:
            self._intervals.append(since)
            self.cycle = median(self._intervals)
        self._strengths.append(strength)
        self._noises.append(0.0)
        self._level = median(self._strengths)
        self._noise = min(sum(self._noises) / len(self._noises), 0.5 * self._level)
        self._flank, self._offset = flank, qrs.offset
        return qrs

    def _passes(
        self, scales: Scales, flank: int, strength: float, thresholds: tuple[float, float]
    ) -> bool:
        since, at = flank - self._flank, flank - scales.start
        if self._level:
            is_due = since > max(_DUE * self.cycle, _T_WAVE_ZONE)
            if strength < thresholds[is_due]:
                return False
            if since < _T_WAVE_ZONE and strength < _T_SHARE * min(self._strengths[-1], self._level):
                return False
        q3 = scales.q3[at - ticks(0.14) : at + ticks(0.14)]
        up, down = q3.max(), -q3.min()
        # One slope without its opposite is a step of the baseline.
        if min(up, down) < _PAIR * max(up, down):
            return False
        if self._level and strength > _STRONG * self._level and since > _EARLY * self.cycle:
            return True
        around = np.sort(scales.strength[at - ticks(0.3) : at + _BLANKING])
        if not self._level:
            return _can_be_first(scales, flank, strength, around.item(len(around) // 2))
        # In a fast run the surroundings are never still, but unlike noise they are smooth.
        if strength > _RUN * self._level and _noise(scales, at) < _SMOOTH * strength:
            return True
        return strength > min(_CLEAR * around.item(int(0.6 * len(around))), self._level)


def _can_be_first(scales: Scales, flank: int, strength: float, noise: float) -> bool:
    """With no beat to compare it with, it must be steeper, sharper or taller than a P or a T."""
    at = flank - scales.start
    q4 = np.abs(scales.q4[at - ticks(0.02) : at + ticks(0.02)]).max()
    swing_mv = np.ptp(scales.level_mv[at - ticks(0.08) : at + ticks(0.08)])
    # Height alone would pass the T of a beat that came just before the start.
    is_tall = flank > ticks(0.5) and swing_mv > 0.35 and strength > 2 * _WEAKEST
    return bool(strength > 0.42 or strength > max(0.72 * q4, 5 * noise) or is_tall)


def _noise(scales: Scales, at: int) -> float:
    """The size of the fast noise on Q2 over the last second, by a median that ignores the QRS."""
    fuzz = np.sort(np.abs(scales.q2[at - FS + 3 : at + 3] - scales.q2[at - FS : at]))
    return 0.8 * float(fuzz[FS // 2])


def _outlined(scales: Scales, at: int, free: int, thresholds: tuple[float, float]) -> Complex:
    mv, q2, reach = scales.mv, scales.q2, _BLANKING
    at += int(np.abs(q2[at - 3 : at + 4]).argmax()) - 3
    around = np.sort(mv[at - 2 * reach : at + reach])
    rest_mv = around.item(len(around) // 2)
    noise = _noise(scales, at)
    before, after = slice(at, at - reach, -1), slice(at, at + reach)
    onset = at - _extent(q2[before], mv[before] - rest_mv, 0.05, noise) - 1
    onset = max(onset, min(free, at))
    offset = at + _extent(q2[after], mv[after] - rest_mv, 0.08, noise) + 1
    # A peak further back than this could not be reported in time.
    first = max(onset, at - ticks(0.08))
    peak = first + int(np.abs(mv[first : offset + 1] - mv[onset]).argmax())
    return Complex(
        scales.start + onset,
        scales.start + peak,
        scales.start + offset,
        mv.item(peak) - mv.item(onset),
        scales.level_mv.item(onset - 3),
        thresholds,
        scales.q3[at - ticks(0.14) : at + ticks(0.14)].copy(),
    )


def _extent(q2: Samples, level_mv: Samples, share: float, noise: float) -> int:
    """How far the complex reaches from its steepest flank, one modulus maximum at a time."""
    slopes = q2.tolist()
    steepest = abs(slopes[0])
    quiet = min(max(share * steepest, 2.8 * noise), 0.35 * steepest)
    extent = end = 0
    for sign, run in groupby(slopes, lambda slope: (slope > quiet) - (slope < -quiet)):
        lobe = list(run)
        first, end = end, end + len(lobe)
        height_mv = abs(level_mv.item(first))
        if sign == 0:
            # The slope passes through zero at every tip, and a broad tip takes longer.
            lull_s = 0.04 if height_mv > min(0.9 * steepest, 0.22) else 0.008
            if len(lobe) > ticks(lull_s):
                break
        elif max(map(abs, lobe)) > 0.25 * steepest or len(lobe) <= ticks(0.024):
            extent = end - 1
        else:
            # Slow and long: a P or a T that touches the complex, unless it is coming off a tip.
            return end - 1 if height_mv > abs(level_mv.item(end - 1)) + 0.05 else extent
    return extent
