"""The paper's nine rules, which make P, T and U waves of the blips around the complexes."""

import math
from collections import deque
from itertools import takewhile
from statistics import median

from game.analysis.classic.wavelet._bank import FS, Scales, ticks
from game.analysis.classic.wavelet._blips import Blip, crossings
from game.analysis.classic.wavelet._complexes import Complex, ComplexFinder
from game.ecg.strip import WaveKind

# From a blip's peak to its verdict.
HOLD = ticks(0.332)
# The least size of a blip, as a share of the last QRS.
_BLIP_SHARE = 0.015
# And of a P with no QRS in sight, and of one unlike those before.
_LONE_P_MV, _NEW_P_MV = 0.07, 0.028
# The line may stay raised after a P, so one that points the usual way need not clear it.
_P_ALLOWANCE_MV = 0.04
_SHORTEST_PP = ticks(0.18)


class BlipSorter:
    """Holds each blip until the complexes around it are known, and then names it once.

    That is rule 9: a blip seen before the QRS that precedes it was decided is still that beat's T.
    """

    def __init__(self, complexes: ComplexFinder) -> None:
        self._complexes = complexes
        self._held: deque[Blip] = deque()
        self._recent: deque[Complex] = deque(maxlen=2)
        self._p_sizes_mv: deque[float] = deque(maxlen=5)
        self._t_of: Complex | None = None
        # The last T, until it has a U.
        self._t: Blip | None = None
        self._p_peak = -_SHORTEST_PP
        # The end of the last blip that was named.
        self._free = 0

    def hold(self, blips: list[Blip]) -> None:
        """Take new blips."""
        if blips:
            self._held = deque(sorted([*self._held, *blips]))

    def take(self, qrs: Complex) -> None:
        """Rules 2 and 7: a QRS always stands, whatever came before."""
        self._recent.append(qrs)

    @property
    def due(self) -> float:
        """The tick at which the next blip is named."""
        return self._held[0].peak + HOLD if self._held else math.inf

    def decide(self, scales: Scales) -> tuple[WaveKind, Blip] | None:
        """The next blip with its kind, if it is a wave."""
        blip = self._held.popleft()
        before, onset, offset = None, max(blip.onset, self._free), blip.offset
        for qrs in self._recent:
            if qrs.onset > blip.peak:
                offset = min(offset, qrs.onset)
            else:
                before, onset = qrs, max(onset, qrs.offset)
        # Rules 3 and 8: its peak may lie in no earlier wave, nor in a QRS found since.
        if not onset + 2 < blip.peak < offset - 2:
            return None
        if before and abs(blip.size_mv) < _BLIP_SHARE * abs(before.height_mv):
            return None
        coming = self._complexes.coming(scales, blip.peak, blip.peak + HOLD)
        if coming is not None:
            if coming - blip.peak < ticks(0.048):
                return None
            offset = min(offset, coming - ticks(0.016))
        kind = self._kind(scales, blip, before, coming)
        if kind is None:
            return None
        self._free = offset
        return kind, blip._replace(onset=onset, offset=offset)

    def _kind(
        self, scales: Scales, blip: Blip, qrs: Complex | None, coming: int | None
    ) -> WaveKind | None:
        if qrs and (self._t_of is not qrs) and blip.peak < (end := self.t_window_end(qrs)):
            # Rule 4: the first wave in the window is the T.
            if not _is_t(scales, blip, qrs, min(end, coming - ticks(0.06)) if coming else end):
                return None
            self._t_of, self._t = qrs, blip
            return "T"
        # Rule 5: a smaller one straight after it is the U.
        if self._t_of is qrs and self._is_u(blip, coming):
            self._t = None
            return "U"
        # Rules 1 and 6: any other is a P.
        if blip.peak - self._p_peak < _SHORTEST_PP:
            return None
        if coming is None:
            is_like = self._is_like_p(blip) if self._p_sizes_mv else qrs is not None
            if not is_like or abs(blip.size_mv) < _LONE_P_MV:
                return None
            if qrs and _height_mv(blip, qrs.rest_mv) < 0.5 * abs(blip.size_mv):
                return None
        elif self._leads_into(scales, blip, coming):
            self._p_sizes_mv.append(blip.size_mv)
        else:
            return None
        self._p_peak = blip.peak
        return "P"

    def t_window_end(self, qrs: Complex) -> float:
        """The T peaks within a QT that is long for the rate, and clear of the next P."""
        cycle = self._complexes.cycle
        latest = min(0.46 * math.sqrt(cycle * FS), max(0.62 * cycle, ticks(0.22)))
        return qrs.onset + latest + max(qrs.offset - qrs.onset - ticks(0.1), 0)

    def _is_like_p(self, blip: Blip) -> bool:
        usual_mv = median(self._p_sizes_mv) if self._p_sizes_mv else 0
        return usual_mv != 0 and 0.65 < blip.size_mv / usual_mv < 1.6

    def _is_u(self, blip: Blip, coming: int | None) -> bool:
        return (
            self._t is not None
            and blip.peak - self._t.offset < ticks(0.14)
            and (coming is None or coming - blip.peak > ticks(0.22))
            and 0 < blip.size_mv / self._t.size_mv < 0.5
            and not (self._is_like_p(blip) and abs(blip.size_mv) > _LONE_P_MV)
        )

    def _leads_into(self, scales: Scales, blip: Blip, coming: int) -> bool:
        """Whether it is large enough, and no better P lies between it and the QRS."""
        rest_mv = scales.level_mv.item(coming - ticks(0.048) - scales.start)

        def merit_mv(blip: Blip) -> float:
            # The flat stretch between two waves looks like a wave the other way, but is at rest.
            height_mv = _height_mv(blip, rest_mv)
            is_usual_way = (blip.size_mv > 0) == (sum(self._p_sizes_mv) >= 0)
            if not is_usual_way and self._recent:
                # Before a wide beat the line is already on its way, so the last beat has a say.
                height_mv = min(height_mv, _height_mv(blip, self._recent[-1].rest_mv))
            return min(abs(blip.size_mv), height_mv + (_P_ALLOWANCE_MV if is_usual_way else 0))

        own_mv = merit_mv(blip)
        if own_mv < (_NEW_P_MV / 2 if self._is_like_p(blip) else _NEW_P_MV):
            return False
        rivals = takewhile(lambda rival: rival.peak <= coming - ticks(0.06), self._held)
        return not any(r.known_at <= blip.peak + HOLD and merit_mv(r) > own_mv for r in rivals)


def _height_mv(blip: Blip, rest_mv: float) -> float:
    """How far it reaches past a level, in its own direction."""
    return math.copysign(1, blip.size_mv) * (blip.level_mv - rest_mv)


def _is_t(scales: Scales, blip: Blip, qrs: Complex, end: float) -> bool:
    """Whether it stands clear of the baseline, and further than any tip still to come."""
    height_mv = _height_mv(blip, qrs.rest_mv)
    if blip.peak < qrs.offset + ticks(0.04) or height_mv < -0.5 * abs(blip.size_mv):
        return False
    if blip.size_mv < 0 and blip.onset < qrs.offset + ticks(0.02):
        # A dip that starts in the QRS is more often a sagging ST segment.
        height_mv /= 2
    first = blip.peak + ticks(0.028) - scales.start
    last = min(int(end), blip.peak + HOLD - ticks(0.064)) - scales.start
    if last <= first:
        return True
    for tip in (crossings(scales.q4[first:last]) + first).tolist():
        rival_mv = scales.level_mv.item(tip) - qrs.rest_mv
        if (rival_mv if scales.q4.item(tip) > 0 else -rival_mv) > max(height_mv, 0.02):
            return False
    return True
