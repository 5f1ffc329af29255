"""What recipes are made from, and what they return."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Self

import numpy as np

from game.ecg.conduction import Continuous, Impulse
from game.ecg.strip import Samples
from game.errors import WavemarkError
from game.synth import _shapes as shapes
from game.synth._conduction import Heart, Pacemaker
from game.synth._settings import Limits, Range, StripSettings

# A P that decides the answer starts 40 ms or more after the T; the rest covers the jitter.
T_TO_P_GAP_S = 0.05
# The QT stops growing with the pause before it at about this RR.
LONGEST_ADAPTED_RR_S = 1.6
U_WAVE_S = 0.17

USUAL_PR_S: Range = (0.13, 0.185)
USUAL_QTC_S: Range = (0.376, 0.424)


@dataclass(frozen=True)
class Timing:
    """The beats that fall on the strip, for a recipe to judge."""

    qrs_s: Samples
    p_s: Samples
    foci: tuple[int, ...]
    # When a device fired.
    spikes_s: Samples

    @classmethod
    def of(cls, impulses: Sequence[Impulse], end_s: float) -> Self:
        """Of the strip's start, up to a time."""
        beats_s = sorted(i.ventricles_s for i in impulses if i.ventricles_s is not None)
        atrial = [i for i in impulses if i.atria_s is not None and 0 <= i.atria_s < end_s]
        return cls(
            np.array([at_s for at_s in beats_s if 0 <= at_s < end_s]),
            np.array([impulse.atria_s for impulse in atrial]),
            tuple(impulse.focus for impulse in atrial),
            np.array([i.fired_s for i in impulses if i.paced and 0 <= i.fired_s < end_s]),
        )

    @property
    def rr_s(self) -> Samples:
        """The RR intervals."""
        return np.diff(self.qrs_s)


@dataclass(frozen=True)
class Plan:
    """One patient with one rhythm."""

    heart: Heart
    qtc_s: float
    # The shape of conducted beats where it is not the usual narrow one.
    conducted: shapes.VentricularShape | None = None
    # The shapes that the atrial and the ventricular foci write.
    atrial: tuple[shapes.AtrialShape, ...] = ()
    ventricular: tuple[shapes.VentricularShape, ...] = ()
    # The ventricular axis swings half way round in this many beats.
    twist_beats: float | None = None
    continuous: Continuous | None = None
    # Wide conducted beats follow each other so fast that each cuts the last one's T short.
    is_wide_run: bool = False
    # The node and a bypass share each beat anew, so no two are as wide.
    fuses: bool = False
    # From when to when an electrode is shaken.
    shaken_s: Range | None = None
    # Whether these beats show the rhythm beyond doubt; if not, all is drawn again.
    accepts: Callable[[Timing], object] = field(default=lambda _: True)


@dataclass(frozen=True)
class Draw:
    """Chance, within what was asked for."""

    rng: np.random.Generator
    seconds: float
    settings: StripSettings
    rate_range: Range
    variant: str | None

    def cycle_s(self) -> float:
        """The time between beats at a rate from the range."""
        return 60 / self.rng.uniform(*self.rate_range)

    def range_s(self, name: str, usual_s: Range) -> Range:
        """The range asked for `pr`, `qrs` or `qtc`, or else the usual one."""
        asked_ms: Range | None = getattr(self.settings, name)
        return (asked_ms[0] / 1000, asked_ms[1] / 1000) if asked_ms else usual_s

    def time_s(self, name: str, usual_s: Range) -> float:
        """A PR, QRS or QTc."""
        return self.rng.uniform(*self.range_s(name, usual_s))

    def ratio(self, *usual: str) -> tuple[int, int]:
        """Atrial and ventricular beats in one cycle of block."""
        atria, ventricles = (self.settings.ratio or str(self.rng.choice(usual))).split(":")
        return int(atria), int(ventricles)

    def timing(
        self,
        room_s: float,
        rr_s: float | None = None,
        pr_s: Range = USUAL_PR_S,
        qtc_s: Range = USUAL_QTC_S,
    ) -> tuple[float, float]:
        """A PR and a QTc that leave the next P, `room_s` after this one, clear of the T."""
        (pr_low, pr_high), (qtc_low, qtc_high) = (
            self.range_s("pr", pr_s),
            self.range_s("qtc", qtc_s),
        )
        adapt = math.cbrt(min(rr_s or room_s, LONGEST_ADAPTED_RR_S))
        has_u = self.settings.u_waves or self.settings.change == "low_potassium"
        needed_s = pr_low + qtc_low * adapt + (U_WAVE_S if has_u else 0) + T_TO_P_GAP_S
        asked = self.settings.pr or self.settings.qtc or has_u
        if asked and needed_s > room_s + T_TO_P_GAP_S - 0.03:
            u_wave = ", with a U wave after it," if has_u else ""
            raise TooCrowdedError(
                f"a PR of {1000 * pr_low:.0f} ms and a QT of {1000 * qtc_low * adapt:.0f} ms"
                f"{u_wave} do not fit in the {1000 * room_s:.0f} ms "
                "from one P to the next, so the P would be lost in the wave before it. Lower the "
                "rate, or shorten the PR or the QTc."
            )
        half_spare_s = max(room_s - needed_s, 0) / 2
        pr = self.rng.uniform(pr_low, min(pr_high, pr_low + half_spare_s))
        return pr, self.rng.uniform(qtc_low, min(qtc_high, qtc_low + half_spare_s / adapt))

    def sinus_node(self, cycle_s: float | None = None) -> Pacemaker:
        """A healthy sinus node; by default at a resting rate."""
        cycle_s = cycle_s or 60 / self.rng.uniform(65, 79)
        # A fast heart has little vagal tone, so it sways less.
        return Pacemaker(
            "sinus", cycle_s, sway_s=self.rng.uniform(0.008, 0.02) * min(cycle_s, 1) ** 2
        )

    def ventricular_beat(
        self, usual_s: Range, *, upright: bool | None = None
    ) -> shapes.VentricularShape:
        """The beat of one ventricular focus."""
        upright = self.rng.random() < 0.55 if upright is None else upright
        return shapes.ventricular_beat(self.rng, self.time_s("qrs", usual_s), upright=upright)

    def triggers_s(
        self, cycle_s: float, usual_counts: tuple[int, ...], spacing: int = 4
    ) -> tuple[float, ...]:
        """When ectopic beats come: so many cycles apart that they form no pattern."""
        room_s = self.seconds - (spacing + 0.2) * cycle_s
        most = 1 + int(room_s / (spacing * cycle_s))
        usual = round(self.rng.choice(usual_counts) * self.seconds / 10)
        count = self.settings.ectopics or max(min(usual, most), 1)
        if count > most:
            raise TooCrowdedError(
                f"{count} ectopic beats in {self.seconds:g} s would form a pattern such as "
                "trigeminy. Ask for fewer, or make the strip longer."
            )
        spare_s = max(room_s - (count - 1) * spacing * cycle_s, 0)
        slack_s = np.sort(self.rng.uniform(0, spare_s, count))
        return tuple(cycle_s * (1 + spacing * i) + slack for i, slack in enumerate(slack_s))


class TooCrowdedError(WavemarkError):
    """The values drawn leave no room for each other. Another draw from the same ranges may."""


@dataclass(frozen=True)
class Recipe:
    """How to draw one rhythm."""

    plan: Callable[[Draw], Plan]
    usual_rate: Range
    limits: Limits
    # The variants that come up unasked. With none, it is the plain form.
    usual_variants: tuple[str, ...] = ()
