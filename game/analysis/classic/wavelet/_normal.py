"""One person's normal beat, and how another differs from it."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

import numpy as np

from game.analysis.classic.wavelet._bank import ticks
from game.analysis.classic.wavelet._beat import Beat
from game.ecg.strip import Samples
from game.errors import WavemarkError
from game.resources import text

_FEWEST_BEATS = 3
# The steepest flank, by which shapes are cut out, may be either side of the R wave.
_SLACK = ticks(0.06)
_ALIKE = 0.85


@dataclass(frozen=True)
class Judgement:
    """Whether the beat at a moment is like the normal one. If not, `why` says how it differs."""

    at_s: float
    is_like: bool
    why: str


class NormalBeat:
    """The middle values of some beats that a person has chosen as normal."""

    def __init__(self, beats: Sequence[Beat]) -> None:
        cycles_s = [beat.rr_s for beat in beats[1:] if beat.rr_s]
        if len(beats) < _FEWEST_BEATS or not cycles_s:
            raise WavemarkError(
                f"Choose a stretch with {_FEWEST_BEATS} beats or more in a row. "
                f"This one has {len(beats)}."
            )
        self._rr_s = median(cycles_s)
        self._qrs_s = median(beat.qrs_s for beat in beats)
        self._qrs_mv = median(abs(beat.qrs_mv) for beat in beats)
        self._pr_s = _usual([beat.pr_s for beat in beats])
        self._p_mv = _usual([beat.p_mv for beat in beats])
        # The most typical beat itself: a mean would blend in an ectopic one.
        some = [beat.shape for beat in beats[:: 1 + len(beats) // 16]]
        self._shape = max(some, key=lambda shape: sum(_likeness(shape, other) for other in some))

    def judge(self, beat: Beat) -> Judgement:
        """Hold a beat against the usual one.

        Args:
            beat: One from a stream's report.

        Returns:
            Its timing, and the plainest way in which its waves differ.
        """
        found = self._timing(beat), self._qrs(beat) or self._p_wave(beat)
        why = ", ".join(text(f"methods.wavelet.differs.{way}") for way in found if way)
        return Judgement(beat.at_s, not why, why)

    def _timing(self, beat: Beat) -> str | None:
        if beat.rr_s is None:
            return None
        last_rr_s = beat.last_rr_s or self._rr_s
        if beat.rr_s < 0.82 * min(self._rr_s, last_rr_s):
            return "early"
        if beat.rr_s < 0.72 * self._rr_s:
            return "faster"
        # The pause after an early beat is no fault of the beat that ends it.
        if beat.rr_s > (1.8 if last_rr_s < 0.9 * self._rr_s else 1.4) * self._rr_s:
            return "late" if beat.rr_s > 1.2 * last_rr_s else "slower"
        return None

    def _qrs(self, beat: Beat) -> str | None:
        if _likeness(self._shape, beat.shape) < _ALIKE:
            extra_s = beat.qrs_s - self._qrs_s
            return "wider" if extra_s > 0.025 else "narrower" if extra_s < -0.025 else "shape"
        size_mv = abs(beat.qrs_mv)
        if size_mv > 1.7 * self._qrs_mv:
            return "taller"
        return "smaller" if size_mv < 0.5 * self._qrs_mv else None

    def _p_wave(self, beat: Beat) -> str | None:
        # The P of a first beat may lie before the start, and a faint one is found by luck.
        if beat.rr_s is None or self._pr_s is None or not self._p_mv or abs(self._p_mv) < 0.05:
            return None
        if beat.pr_s is None or beat.p_mv is None:
            return "no_p"
        if beat.p_mv * self._p_mv < 0:
            return "other_p"
        extra_s = beat.pr_s - self._pr_s
        return "long_pr" if extra_s > 0.05 else "short_pr" if extra_s < -0.05 else None


def _usual(values: Sequence[float | None]) -> float | None:
    """The median, if most beats have the value at all."""
    seen = [value for value in values if value is not None]
    return median(seen) if len(seen) > 0.7 * len(values) else None


def _likeness(normal: Samples, other: Samples) -> float:
    """The correlation of two shapes where they fit best."""
    scale = float(np.linalg.norm(normal) * np.linalg.norm(other))
    return float(np.correlate(np.pad(other, _SLACK), normal).max()) / scale
