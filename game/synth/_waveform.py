"""From timed impulses to the waves that they write."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from game.ecg.conduction import Branch, Impulse
from game.ecg.strip import Samples, WaveKind
from game.synth import _shapes as shapes
from game.synth._changes import changed, with_u_wave
from game.synth._conduction import Breathing
from game.synth._recipes.draw import LONGEST_ADAPTED_RR_S, U_WAVE_S, Plan
from game.synth._settings import StripSettings
from game.synth._shapes import AtrialShape, Curve, Shape, VentricularShape

# The QT follows the rate with a lag: this is the weight of the newest RR interval.
_QT_ADAPTATION = 0.2
# Each wave has a foot too low to see. It is drawn that much longer, so that it measures true.
_P_FOOT_S, _QRS_FOOT_S, _T_FOOT_S = 0.003, 0.0015, 0.01
_ATRIAL_RECOVERY_S = 0.26
# From a pacing spike to the wave that it sets off.
_CAPTURE_S = 0.008
# A breath in turns the heart downward and moves the chest's electrodes off it. These are each
# independent lead's change of size, against lead II's.
_BREATH_SHARES = np.array([0, -2, -1.2, -1.4, -1.8, -2, -1.7, -1.3])[:, None]
# Each independent lead's share of a spike. It is largest over the electrode's tip.
_SPIKE_SHARES = {
    "atrium": (1, 0.4, 0.8, 0.5, 0.35, 0.3, 0.3, 0.25),
    "ventricle": (1, 0.35, 0.4, 0.8, 1.1, 1, 0.7, 0.5),
}
_SLIP = 1.5
_BLOCKED_BRANCHES: dict[shapes.Route, Branch] = {"left_blocked": "left", "right_blocked": "right"}


@dataclass(frozen=True)
class Stroke:
    """One wave on its own, before it is added to the others."""

    kind: WaveKind
    start_s: float
    length_s: float
    shape: Shape = field(repr=False)
    gain: float
    # False for a T wave that grows out of a sloping ST segment.
    has_onset: bool = True
    # False for what is drawn but is no wave, such as the ST segment.
    keyed: bool = True

    def draw(self, time_s: Samples) -> Samples:
        """The stroke at these times, with its shape's rows."""
        return self.gain * self.shape.draw((time_s - self.start_s) / self.length_s)


@dataclass(frozen=True)
class Waves:
    """The shapes that one patient's impulses write."""

    sinus_p: AtrialShape
    retrograde_p: AtrialShape
    conducted: VentricularShape
    # One for each focus.
    atrial: tuple[AtrialShape, ...]
    ventricular: tuple[VentricularShape, ...]
    # What a twisting beat turns into where lead II sees least of it.
    crosswise: VentricularShape | None = None

    @property
    def blocked_branch(self) -> Branch | None:
        """The bundle branch that conducted beats do not pass."""
        return _BLOCKED_BRANCHES.get(self.conducted.route)


class Patient:
    """One person's waves. They keep their shapes, and sway in size with each breath."""

    def __init__(
        self, plan: Plan, settings: StripSettings, breathing: Breathing, rng: np.random.Generator
    ) -> None:
        self._plan, self._breathing, self._rng = plan, breathing, rng
        sinus_p, retrograde_p = shapes.sinus_p(rng), shapes.inverted_p(rng)
        if (pr_s := plan.heart.bypass_s) is not None:
            # The delta wave would swallow the end of a longer P.
            sinus_p = replace(sinus_p, width_s=min(sinus_p.width_s, pr_s - 0.004))
        self._breath_depth = rng.uniform(0.02, 0.06)
        # High potassium flattens the P as it raises the T.
        self._p_gain = 0.65 if settings.change == "high_potassium" else 1.0
        beat = shapes.narrow_beat(rng)
        # Where there are ventricular beats, a QRS width that was asked for is theirs.
        if settings.qrs and not plan.ventricular and not plan.conducted:
            beat = replace(beat, qrs_s=rng.uniform(*settings.qrs) / 1000)
            if beat.qrs_s > 0.115:
                beat = shapes.blocked_branch_beat(rng, "right", beat.qrs_s)
        beat = changed(plan.conducted or beat, settings.change, rng)
        beat = with_u_wave(beat, rng) if settings.u_waves else beat
        # A page replaces them with the same waves in every lead.
        self.waves = Waves(sinus_p, retrograde_p, beat, plan.atrial, plan.ventricular)

    def strokes(self, impulses: Sequence[Impulse]) -> list[Stroke]:
        """The waves that these impulses write."""
        atrial = [] if self._plan.continuous else list(self._p_waves(impulses))
        return atrial + list(self._beats(impulses))

    def _gain(self, time_s: float) -> float:
        return 1 + self._breath_depth * self._breathing.at(time_s) + self._rng.normal(0, 0.012)

    def _varied(self, shape: Shape) -> Shape:
        """No two beats are quite alike: each lobe changes a little by itself."""
        sizes = self._rng.normal(1, 0.025, len(shape.lobes)).tolist()
        lobes = (lobe.scaled(size) for lobe, size in zip(shape.lobes, sizes, strict=True))
        return Shape(tuple(lobes), shape.curve)

    def _breathed(self, shape: Shape, time_s: float, turned: Shape) -> Shape:
        """As the heart lies at this moment, with `turned` added to its curve."""
        if not shape.curve:
            return shape
        mv = shape.curve.mv + (turned.curve.mv if turned.curve else 0)
        sway = _BREATH_SHARES * self._breath_depth * self._breathing.at(time_s + 0.3)
        # The leads also slip a little against each other, so a small complex changes its shape.
        slip = np.zeros_like(mv)
        slip[:, 1:-1] = mv[:, 2:] - mv[:, :-2]
        return Shape(shape.lobes, Curve(shape.curve.phases, mv + sway * (mv + _SLIP * slip)))

    def _p_waves(self, impulses: Sequence[Impulse]) -> Iterator[Stroke]:
        waves = self.waves
        for impulse in impulses:
            if (start_s := impulse.atria_s) is not None:
                p = waves.sinus_p if impulse.site == "sinus" else waves.retrograde_p
                p = waves.atrial[impulse.focus] if impulse.site == "atrium" else p
                gain = self._p_gain * self._gain(start_s)
                length_s = p.width_s + _P_FOOT_S
                yield Stroke("P", start_s - _P_FOOT_S, length_s, self._varied(p.p), gain)
                # The atria repolarise the other way, which sags the PR segment a little.
                middle_s = start_s + p.width_s / 2
                for shift in filter(None, (p.p.scaled(-0.09), p.pr)):
                    yield Stroke("P", middle_s, _ATRIAL_RECOVERY_S, shift, gain, keyed=False)

    def _beats(self, impulses: Sequence[Impulse]) -> Iterator[Stroke]:
        plan, waves = self._plan, self.waves
        timed = [(i.ventricles_s, i) for i in impulses if i.ventricles_s is not None]
        timed.sort(key=lambda beat: beat[0])
        rr_s = np.diff([start_s for start_s, _ in timed])
        adapting_s = np.minimum(rr_s, LONGEST_ADAPTED_RR_S)
        adapted_s = float(np.mean(adapting_s[:2])) if len(rr_s) else 1.0
        twist_rad = 0.0
        for index, (start_s, impulse) in enumerate(timed):
            if index:
                adapted_s += _QT_ADAPTATION * (adapting_s[index - 1] - adapted_s)
            ectopic = impulse.site == "ventricle"
            beat = waves.ventricular[impulse.focus] if ectopic else waves.conducted
            qt_s = plan.qtc_s * math.cbrt(adapted_s) + beat.extra_qt_s + self._rng.normal(0, 0.002)
            room_s = rr_s[index] if index < len(rr_s) else math.inf
            if ectopic or plan.is_wide_run:
                # Muscle has to recover before the next beat of a run can cross it.
                qt_s = min(qt_s, room_s + 0.03)
            gain, turn = self._gain(start_s), 0.0
            if ectopic and plan.twist_beats:
                twist_rad += math.pi / plan.twist_beats
                gain *= math.copysign(0.18 + 0.82 * abs(math.sin(twist_rad)), math.sin(twist_rad))
                turn = math.cos(twist_rad) / gain
            if plan.fuses:
                # The more of the ventricles the node reaches first, the narrower and lower the QRS.
                share = min(1.1 - 0.45 * self._rng.random() ** 1.5, 0.62 * room_s / beat.qrs_s)
                beat, gain = replace(beat, qrs_s=share * beat.qrs_s), gain * share
            yield from self._beat(beat, start_s, qt_s, gain, turn)

    def _beat(
        self, beat: VentricularShape, start_s: float, qt_s: float, gain: float, turn: float
    ) -> Iterator[Stroke]:
        other = self.waves.crosswise if turn else None
        turned = (other.qrs, other.st, other.t) if other else (Shape(),) * 3
        qrs, st, t = (
            self._breathed(shape, start_s, added.scaled(turn))
            for shape, added in zip((beat.qrs, beat.st, beat.t), turned, strict=True)
        )
        # F waves are easier to follow, and commonly seen, with a low T.
        t_gain = gain * (0.3 if self._plan.continuous == "flutter" else 1.0)
        j_point_s, st_t_s = start_s + beat.qrs_s, max(qt_s + _T_FOOT_S - beat.qrs_s, 0.12)
        t_s, end_s = beat.t_share * st_t_s, j_point_s + st_t_s
        length_s = beat.qrs_s + 2 * _QRS_FOOT_S
        yield Stroke("QRS", start_s - _QRS_FOOT_S, length_s, self._varied(qrs), gain)
        yield Stroke("T", j_point_s, st_t_s, st, t_gain, keyed=False)
        yield Stroke("T", end_s - t_s, t_s, self._varied(t), t_gain, not beat.sloping_st)
        if beat.u:
            yield Stroke("U", end_s + 0.004, U_WAVE_S, beat.u, gain)


def pacing_spikes(
    impulses: Sequence[Impulse], count: int, fs: float, rng: np.random.Generator, rows: int = 1
) -> tuple[Samples, tuple[int, ...]]:
    """The spikes as the recorder draws them, a row for each lead, and the sample of each."""
    sizes_mv = {"atrium": rng.uniform(0.45, 0.7), "ventricle": rng.uniform(0.7, 1.2)}
    drawn, spikes = np.zeros((rows, count)), []
    for impulse in impulses:
        at = round((impulse.fired_s - _CAPTURE_S) * fs)
        if impulse.paced and 0 <= at < count - 1:
            # Far shorter than a sample, so its height is down to where the sampling caught it.
            size_mv = sizes_mv[impulse.site] * rng.uniform(0.85, 1.1)
            drawn[:, at : at + 2] += np.outer(
                _SPIKE_SHARES[impulse.site][:rows], (size_mv, -0.12 * size_mv)
            )
            spikes.append(at)
    return drawn, tuple(spikes)


def add_up(strokes: Sequence[Stroke], time_s: Samples, rows: int = 1) -> Samples:
    """The sum of the strokes at these times, in the first so many independent leads."""
    total = np.zeros((rows, len(time_s)))
    for stroke in strokes:
        reach_s = [stroke.start_s + stroke.length_s * phase for phase in stroke.shape.reach]
        span = slice(*time_s.searchsorted(reach_s))
        drawn = stroke.draw(time_s[span])
        total[: len(drawn), span] += drawn
    return total
