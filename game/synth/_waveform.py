"""From timed impulses to the waves that they write."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from game.ecg.conduction import Impulse
from game.ecg.strip import Samples, WaveKind
from game.synth import _shapes as shapes
from game.synth._changes import changed, with_u_wave
from game.synth._conduction import Breathing
from game.synth._recipes.draw import LONGEST_ADAPTED_RR_S, U_WAVE_S, Plan
from game.synth._settings import StripSettings

# The QT follows the rate with a lag: this is the weight of the newest RR interval.
_QT_ADAPTATION = 0.2
# Each wave has a foot too low to see. It is drawn that much longer, so that it measures true.
_P_FOOT_S, _QRS_FOOT_S, _T_FOOT_S = 0.003, 0.0015, 0.01
# From a pacing spike to the wave that it sets off.
_CAPTURE_S = 0.008


@dataclass(frozen=True)
class Stroke:
    """One wave on its own, before it is added to the others."""

    kind: WaveKind
    start_s: float
    length_s: float
    lobes: shapes.Shape = field(repr=False)
    gain: float
    # False for a T wave that grows out of a sloping ST segment.
    has_onset: bool = True
    # False for what is drawn but is no wave, such as the ST segment.
    keyed: bool = True

    def draw(self, time_s: Samples) -> Samples:
        """The stroke in lead II at these times."""
        phase = (time_s - self.start_s) / self.length_s
        drawn = np.zeros(len(phase))
        for lobe in self.lobes:
            if any(lobe.dipole_mv):
                drawn += lobe.draw(phase, shapes.LEAD_II)
        return self.gain * drawn


class Patient:
    """One person's waves. They keep their shapes, and sway in size with each breath."""

    def __init__(
        self, plan: Plan, settings: StripSettings, breathing: Breathing, rng: np.random.Generator
    ) -> None:
        self._plan, self._breathing, self._rng = plan, breathing, rng
        self._sinus_p, self._retrograde_p = shapes.sinus_p(rng), shapes.inverted_p(rng)
        if (pr_s := plan.heart.bypass_s) is not None:
            # The delta wave would swallow the end of a longer P.
            self._sinus_p = replace(self._sinus_p, width_s=min(self._sinus_p.width_s, pr_s - 0.004))
        self._breath_depth = rng.uniform(0.02, 0.06)
        # High potassium flattens the P as it raises the T.
        self._p_gain = 0.65 if settings.change == "high_potassium" else 1.0
        self.blocked_branch = plan.blocked_branch
        beat = shapes.narrow_beat(rng)
        # Where there are ventricular beats, a QRS width that was asked for is theirs.
        if settings.qrs and not plan.ventricular and not plan.conducted:
            beat = replace(beat, qrs_s=rng.uniform(*settings.qrs) / 1000)
            if beat.qrs_s > 0.115:
                self.blocked_branch = "right"
                beat = shapes.blocked_branch_beat(rng, "right", beat.qrs_s)
        beat = changed(plan.conducted or beat, settings.change, rng)
        self._conducted = with_u_wave(beat, rng) if settings.u_waves else beat

    def strokes(self, impulses: Sequence[Impulse]) -> list[Stroke]:
        """The waves that these impulses write."""
        atrial = [] if self._plan.continuous else list(self._p_waves(impulses))
        return atrial + list(self._beats(impulses))

    def _gain(self, time_s: float) -> float:
        return 1 + self._breath_depth * self._breathing.at(time_s) + self._rng.normal(0, 0.012)

    def _varied(self, lobes: shapes.Shape) -> shapes.Shape:
        """No two beats are quite alike: each part of a wave changes a little by itself."""
        sizes = self._rng.normal(1, 0.025, len(lobes)).tolist()
        return tuple(lobe.scaled(size) for lobe, size in zip(lobes, sizes, strict=True))

    def _p_waves(self, impulses: Sequence[Impulse]) -> Iterator[Stroke]:
        for impulse in impulses:
            if (start_s := impulse.atria_s) is not None:
                p = self._sinus_p if impulse.site == "sinus" else self._retrograde_p
                p = self._plan.atrial[impulse.focus] if impulse.site == "atrium" else p
                gain = self._p_gain * self._gain(start_s)
                length_s = p.width_s + _P_FOOT_S
                yield Stroke("P", start_s - _P_FOOT_S, length_s, self._varied(p.lobes), gain)
                # The atria repolarise the other way, which sags the PR segment a little.
                recovery = tuple(lobe.scaled(-0.09) for lobe in p.lobes)
                yield Stroke("P", start_s + p.width_s / 2, 0.26, recovery, gain, keyed=False)

    def _beats(self, impulses: Sequence[Impulse]) -> Iterator[Stroke]:
        plan = self._plan
        timed = [(i.ventricles_s, i) for i in impulses if i.ventricles_s is not None]
        timed.sort(key=lambda beat: beat[0])
        rr_s = np.diff([start_s for start_s, _ in timed])
        adapting_s = np.minimum(rr_s, LONGEST_ADAPTED_RR_S)
        adapted_s = float(np.mean(adapting_s[:2])) if len(rr_s) else 1.0
        # F waves are easier to follow, and commonly seen, with a low T.
        t_gain = 0.3 if plan.continuous == "flutter" else 1.0
        twist_rad = 0.0
        for index, (start_s, impulse) in enumerate(timed):
            if index:
                adapted_s += _QT_ADAPTATION * (adapting_s[index - 1] - adapted_s)
            ectopic = impulse.site == "ventricle"
            beat = plan.ventricular[impulse.focus] if ectopic else self._conducted
            qt_s = plan.qtc_s * math.cbrt(adapted_s) + beat.extra_qt_s + self._rng.normal(0, 0.002)
            if ectopic and index < len(rr_s):
                # Muscle has to recover before the next beat of a run can cross it.
                qt_s = min(qt_s, rr_s[index] + 0.03)
            gain = self._gain(start_s)
            if ectopic and plan.twist_beats:
                twist_rad += math.pi / plan.twist_beats
                gain *= math.copysign(0.18 + 0.82 * abs(math.sin(twist_rad)), math.sin(twist_rad))
            j_point_s, st_t_s = start_s + beat.qrs_s, max(qt_s + _T_FOOT_S - beat.qrs_s, 0.12)
            t_s, end_s = beat.t_share * st_t_s, j_point_s + st_t_s
            length_s = beat.qrs_s + 2 * _QRS_FOOT_S
            yield Stroke("QRS", start_s - _QRS_FOOT_S, length_s, self._varied(beat.qrs), gain)
            yield Stroke("T", j_point_s, st_t_s, beat.st, gain * t_gain, keyed=False)
            t = self._varied(beat.t)
            yield Stroke("T", end_s - t_s, t_s, t, gain * t_gain, not beat.sloping_st)
            if beat.u:
                yield Stroke("U", end_s + 0.004, U_WAVE_S, beat.u, gain)


def pacing_spikes(
    impulses: Sequence[Impulse], count: int, fs: float, rng: np.random.Generator
) -> tuple[Samples, tuple[int, ...]]:
    """The spikes as the recorder draws them, and the sample of each."""
    sizes_mv = {"atrium": rng.uniform(0.45, 0.7), "ventricle": rng.uniform(0.7, 1.2)}
    drawn, spikes = np.zeros(count), []
    for impulse in impulses:
        at = round((impulse.fired_s - _CAPTURE_S) * fs)
        if impulse.paced and 0 <= at < count - 1:
            # Far shorter than a sample, so its height is down to where the sampling caught it.
            drawn[at : at + 2] += (
                np.array([1, -0.12]) * sizes_mv[impulse.site] * rng.uniform(0.85, 1.1)
            )
            spikes.append(at)
    return drawn, tuple(spikes)


def add_up(drawn: Sequence[Stroke], time_s: Samples) -> Samples:
    """The sum of the strokes at these times."""
    total = np.zeros_like(time_s)
    for stroke in drawn:
        # The ST segment begins inside the QRS, and dies away after the T.
        phases = [phase for lobe in stroke.lobes for phase in (lobe.start, lobe.end)] or [0]
        reach_s = [stroke.start_s + stroke.length_s * end(phases) for end in (min, max)]
        span = slice(*time_s.searchsorted(reach_s))
        total[span] += stroke.draw(time_s[span])
    return total
