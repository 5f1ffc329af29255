"""What a reader can make out on a trace.

Every key, whatever its source, is held against the trace here, so that nobody is asked for a
point that the trace does not show.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from game.ecg.arrays import extended, middle
from game.ecg.points import Point
from game.ecg.strip import ALL_PARTS, Part, Samples, Wave

# Half a small square: every reader sees a deflection of this size.
_CLEAR_DEFLECTION_MV = 0.05
# Below this, a deflection is lost in the width of the pen.
_FAINT_DEFLECTION_MV = 0.015
_SMALLEST_WAVE_MV = 0.04
# Two deflections this close in size leave it open which is the largest.
_RIVAL_RATIO = 0.85


def smoothed(samples: Samples, fs: float, width_s: float) -> Samples:
    """A zero-phase Hann average over `width_s`."""
    half = round(width_s * fs / 2)
    if half < 1 or not len(samples):
        return samples
    window = np.hanning(2 * half + 3)[1:-1]
    return np.convolve(extended(samples, half, half), window / window.sum(), mode="valid")


class Trace:
    """Samples in mV, seen as the eye sees them: through the finest noise."""

    def __init__(self, samples: Samples, fs: float) -> None:
        self.samples = samples
        self.fs = fs

    @cached_property
    def fine(self) -> Samples:
        """Smoothed little enough to keep the QRS."""
        return smoothed(self.samples, self.fs, 0.008)

    @cached_property
    def coarse(self) -> Samples:
        """Smoothed for the slow waves."""
        return smoothed(self.samples, self.fs, 0.032)

    @cached_property
    def noise_mv(self) -> float:
        """The standard deviation of the fast noise, from its median, which ignores the QRS."""
        fuzz = np.abs(self.samples - self.coarse)
        fuzz = fuzz[np.isfinite(fuzz)]
        return 1.48 * middle(fuzz) if len(fuzz) else 0.0

    def height_mv(self, wave: Wave) -> float:
        """How far the peak stands above (+) or below (-) the trace around the wave."""
        reach = round(0.08 * self.fs)
        first = max(wave.peak - reach, 0) if wave.onset is None else wave.onset
        last = min(wave.peak + reach, len(self.samples) - 1) if wave.offset is None else wave.offset
        if wave.kind == "QRS":
            return float(self.fine[wave.peak] - self.fine[first])
        mv_at, share = self.coarse.item, (wave.peak - first) / max(last - first, 1)
        return float(mv_at(wave.peak) - (1 - share) * mv_at(first) - share * mv_at(last))

    def with_deflections(self, qrs: Wave) -> Wave:
        """The QRS with its Q, R and S peaks named, and those in doubt added to `unsure`."""
        doubtful: set[Part] = {"q", "r", "s"}
        if qrs.onset is None or qrs.offset is None or qrs.offset - qrs.onset < 3:
            return replace(qrs, unsure=qrs.unsure | doubtful)
        shape = self.fine[qrs.onset : qrs.offset + 1] - self.fine[qrs.onset]
        top, levels_mv = int(shape.argmax()), shape.tolist()
        if math.isnan(levels_mv[top]):
            return replace(qrs, unsure=qrs.unsure | doubtful)
        clear_mv = max(_CLEAR_DEFLECTION_MV, 4 * self.noise_mv)
        if shape[top] < clear_mv or top == len(shape) - 1:
            # With no clear R, the one trough is a QS wave: calling it Q or S is not wrong.
            return replace(qrs, q=qrs.onset + int(np.argmin(shape)), unsure=qrs.unsure | doubtful)

        found: dict[Part, int] = {"r": qrs.onset + top}
        doubtful = set() if self._stands_alone(shape, top, 1) else {"r"}
        troughs: dict[Part, int] = {
            "q": int(shape[: top + 1].argmin()),
            "s": top + int(shape[top:].argmin()),
        }
        for part, trough in troughs.items():
            depth_mv = -levels_mv[trough]
            # An S must also come back up, or it is only the way into a depressed ST segment.
            rebound_mv = max(levels_mv[trough:]) + depth_mv
            if min(depth_mv, rebound_mv) >= clear_mv:
                found[part] = qrs.onset + trough
            elif depth_mv > _FAINT_DEFLECTION_MV or self.noise_mv > _FAINT_DEFLECTION_MV:
                doubtful.add(part)
        if max(levels_mv[: troughs["q"] + 1]) > 2 * _FAINT_DEFLECTION_MV:
            # An rSR': the trough before the tallest peak is an S, and that peak an R prime.
            doubtful = {"q", "r", "s"}
        return replace(
            qrs, q=found.get("q"), r=found["r"], s=found.get("s"), unsure=qrs.unsure | doubtful
        )

    def unclear_parts(self, wave: Wave, *, corners: bool = True) -> frozenset[Part]:
        """The parts that the trace does not bear out. Without `corners`, borders go unjudged."""
        height_mv = self.height_mv(wave)
        if not abs(height_mv) >= max(_SMALLEST_WAVE_MV, 3 * self.noise_mv):
            return ALL_PARTS
        unclear: set[Part] = set()
        if not self._peak_is_clear(wave, 1 if height_mv > 0 else -1):
            unclear.add("peak")
        borders: tuple[Part, ...] = ("onset", "offset") if corners else ()
        unclear.update(part for part in borders if not self._border_is_clear(wave, part))
        return frozenset(unclear)

    def with_faint_waves_in_doubt(self, waves: Sequence[Wave]) -> tuple[Wave, ...]:
        """The waves, with each P, T or U in doubt that is under half a small square high.

        Where most of a kind are that low, the few taller ones are no more than ripples.
        """
        faint: set[Wave] = set()
        for kind in ("P", "T", "U"):
            alike = [wave for wave in waves if wave.kind == kind]
            low = [wave for wave in alike if not abs(self.height_mv(wave)) >= _CLEAR_DEFLECTION_MV]
            faint.update(alike if 2 * len(low) > len(alike) else low)
        return tuple(replace(wave, unsure=ALL_PARTS) if wave in faint else wave for wave in waves)

    def _stands_alone(self, shape: Samples, peak: int, sign: int) -> bool:
        """Whether nothing further than a tolerance from the peak of a QRS rivals it."""
        near = Point.QRS_PEAK.tolerance_ms / 1000 * self.fs
        limit_mv = 0.95 * shape.item(peak)
        rivals = (shape > limit_mv if sign > 0 else shape < limit_mv).nonzero()[0].tolist()
        return not rivals or bool(max(peak - rivals[0], rivals[-1] - peak) <= near)

    def _peak_is_clear(self, wave: Wave, sign: int) -> bool:
        tolerance = Point.of(wave.kind, "peak").tolerance_ms / 1000 * self.fs
        first = max(wave.peak - round(2 * tolerance), 0) if wave.onset is None else wave.onset
        last = wave.peak + round(2 * tolerance) if wave.offset is None else wave.offset
        seen = (self.fine if wave.kind == "QRS" else self.coarse)[first : last + 1]
        tip = int(seen.argmax() if sign > 0 else seen.argmin())
        # Half the tolerance, so that a click on the visible tip has room to spare.
        if math.isnan(seen.item(tip)) or abs(first + tip - wave.peak) > tolerance / 2:
            return False
        if wave.kind != "QRS":
            # A biphasic wave has two tips.
            start_mv = seen.item(0)
            tilted = seen - np.arange(len(seen)) * (
                (seen.item(-1) - start_mv) / max(last - first, 1)
            )
            up_mv, down_mv = (
                tilted.item(at) - start_mv for at in (tilted.argmax(), tilted.argmin())
            )
            main_mv, other_mv = (up_mv, -down_mv) if sign > 0 else (-down_mv, up_mv)
            return wave.kind == "F" or bool(other_mv < 0.5 * main_mv)
        shape = seen - seen.item(0)
        other_mv = shape.item(shape.argmin() if sign > 0 else shape.argmax())
        opposed = -sign * other_mv > _RIVAL_RATIO * sign * shape.item(tip)
        return not opposed and self._stands_alone(shape, tip, sign)

    def _border_is_clear(self, wave: Wave, part: Part) -> bool:
        """A border shows as a corner: steep on the wave's side, flatter or turning outside."""
        border = wave.at(part)
        if border is None:
            return False
        tolerance = Point.of(wave.kind, part).tolerance_ms / 1000 * self.fs
        inward = 1 if part == "onset" else -1
        reach = max(round(min(1.5 * tolerance, abs(wave.peak - border))), 1)
        if not reach <= border < len(self.samples) - reach:
            return False
        seen = self.fine if wave.kind == "QRS" else self.coarse
        first = border if inward > 0 else border - reach
        inside = seen[first : first + reach + 1] - seen[border]
        rise_mv = inside[np.abs(inside).argmax()]
        run_up_mv = seen[border] - seen[border - inward * reach]
        if not abs(rise_mv) >= max(0.025, 2.5 * self.noise_mv):
            return False
        return bool(run_up_mv / rise_mv < 0.45)

    def st_level_mv(self, qrs: Wave) -> float:
        """The level of the J point above the start of the QRS."""
        reach = max(round(0.008 * self.fs), 1)
        before = self.fine[max(qrs.first - reach, 0) : qrs.first + 1]
        return float(self.fine[qrs.last : qrs.last + reach].mean() - before.mean())
