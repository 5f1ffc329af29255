"""The shapes of one patient's waves.

A wave is a few lobes in lead II, whose times decide the key, and a curve in the eight independent
leads, which `_page` adds. A strip of lead II needs only the lobes.
"""

import math
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from game.ecg.conduction import Branch
from game.ecg.strip import Samples

# The rows of a curve. Lead II is first, so that a strip is a page with one row.
INDEPENDENT_LEADS = ("II", "I", "V1", "V2", "V3", "V4", "V5", "V6")
# How an impulse spreads through the ventricles.
Route = Literal["purkinje", "left_blocked", "right_blocked", "bypass", "muscle"]


@dataclass(frozen=True)
class Lobe:
    """One swelling and fading in lead II. Times are fractions of the wave's length."""

    start: float
    crest: float
    end: float
    mv: float
    # Below 2 the flanks are full and the feet abrupt; above, the lobe is slender.
    power: float = 1.5
    # How long it stays at its crest.
    plateau: float = 0.0

    def scaled(self, size: float) -> "Lobe":
        """The same lobe, larger or smaller."""
        return Lobe(self.start, self.crest, self.end, size * self.mv, self.power, self.plateau)

    def draw(self, phase: Samples) -> Samples:
        """The lobe in mV."""
        corners = (self.start, self.crest, self.crest + self.plateau, self.end)
        angle = np.interp(phase, corners, (0, math.pi / 2, math.pi / 2, 0))
        drawn: Samples = np.abs(np.sin(angle)) ** self.power * self.mv
        return drawn


@dataclass(frozen=True, eq=False)
class Curve:
    """Heights in mV, a row for each independent lead, at fractions of the wave's length."""

    phases: Samples
    mv: Samples

    def draw(self, phase: Samples) -> Samples:
        """A row for each lead. Beyond its ends it keeps their heights."""
        at = np.interp(phase, self.phases, np.arange(len(self.phases)))
        before = np.minimum(at.astype(np.intp), len(self.phases) - 2)
        left = self.mv[:, before]
        drawn: Samples = left + (self.mv[:, before + 1] - left) * (at - before)
        return drawn


@dataclass(frozen=True)
class Shape:
    """One wave: the sum of its lobes and its curve."""

    lobes: tuple[Lobe, ...] = ()
    curve: Curve | None = field(default=None, repr=False)

    def __bool__(self) -> bool:
        return bool(self.lobes or self.curve)

    @property
    def reach(self) -> tuple[float, float]:
        """Its first and last phase. An ST segment begins in the QRS, and outlasts the T."""
        phases = [phase for lobe in self.lobes for phase in (lobe.start, lobe.end)]
        phases += [self.curve.phases[0], self.curve.phases[-1]] if self.curve else []
        return min(phases, default=0), max(phases, default=0)

    def scaled(self, size: float) -> "Shape":
        """The same wave, larger or smaller."""
        curve = self.curve and Curve(self.curve.phases, size * self.curve.mv)
        return Shape(tuple(lobe.scaled(size) for lobe in self.lobes), curve)

    def draw(self, phase: Samples) -> Samples:
        """In mV: a row for each independent lead, or with no curve for lead II alone."""
        drawn = self.curve.draw(phase) if self.curve else np.zeros((1, len(phase)))
        for lobe in self.lobes:
            if lobe.mv:
                drawn[0] += lobe.draw(phase)
        return drawn


def of_lobes(*lobes: Lobe) -> Shape:
    """A wave in lead II."""
    return Shape(lobes)


@dataclass(frozen=True)
class AtrialShape:
    """The P wave of one focus."""

    p: Shape
    width_s: float
    place: str
    # A shift of the PR segment, timed as the atria's recovery is.
    pr: Shape = Shape()


@dataclass(frozen=True)
class VentricularShape:
    """The QRS of one focus or route, and the repolarisation that follows from it."""

    route: Route
    qrs: Shape
    qrs_s: float
    t: Shape
    # The T wave's share of the time from the end of the QRS to the end of the T.
    t_share: float
    # The displacement of the ST segment, timed from the end of the QRS to the end of the T.
    st: Shape
    # A slow spread through the ventricles lengthens the QT by this much.
    extra_qt_s: float = 0.0
    # The ST segment slopes into the T wave, which then has no onset to see.
    sloping_st: bool = False
    u: Shape = Shape()

    @property
    def is_upright(self) -> bool:
        """Whether its lobes point mainly up."""
        return sum(lobe.mv for lobe in self.qrs.lobes) > 0


def _pass_over(rng: np.random.Generator) -> None:
    """A released seed keeps its beats only while every later number keeps its place."""
    rng.random()


def sinus_p(rng: np.random.Generator) -> AtrialShape:
    """The right atrium, then the left, both from above."""
    height_mv = rng.uniform(0.1, 0.17)
    right = rng.uniform(0.55, 0.75)
    lobes = (
        Lobe(0, rng.uniform(0.32, 0.48), 0.86, height_mv * right, 1.4),
        Lobe(0.2, rng.uniform(0.6, 0.72), 1, height_mv * (1.16 - right), 1.4),
    )
    return AtrialShape(Shape(lobes), rng.uniform(0.094, 0.114), "high_atrium")


def inverted_p(rng: np.random.Generator) -> AtrialShape:
    """The atria excited from below, away from lead II."""
    depth_mv = rng.uniform(0.13, 0.21)
    lobes = (
        Lobe(0, rng.uniform(0.4, 0.5), 0.9, -0.8 * depth_mv, 1.4),
        Lobe(0.35, 0.72, 1, -0.32 * depth_mv, 1.4),
    )
    return AtrialShape(Shape(lobes), rng.uniform(0.074, 0.09), "low_atrium")


def ectopic_ps(rng: np.random.Generator) -> tuple[AtrialShape, ...]:
    """P waves that no reader would take for one another, nor for the sinus node's."""
    size_mv = rng.uniform(0.11, 0.15)
    two_way = (
        Lobe(0, 0.27, 0.58, -size_mv, 1.5),
        Lobe(0.4, 0.72, 1, size_mv, 1.5),
    )
    return inverted_p(rng), AtrialShape(Shape(two_way), rng.uniform(0.092, 0.108), "left_atrium")


def peaked_p(rng: np.random.Generator) -> AtrialShape:
    """From high in the right atrium, straight down lead II."""
    lobe = Lobe(0, rng.uniform(0.42, 0.52), 1, rng.uniform(0.3, 0.34), 2.1)
    return AtrialShape(of_lobes(lobe), rng.uniform(0.082, 0.094), "atrial_roof")


def _t_wave(crest: float, mv: float, power: float = 1.8) -> Shape:
    """A slow rise and a quicker fall, with a top more pointed than a dome's."""
    whole = Lobe(0, crest, 1, mv, power)
    return of_lobes(whole.scaled(0.72), Lobe(crest - 0.3, crest, crest + 0.22, 0.28 * mv, 2.2))


def narrow_beat(rng: np.random.Generator) -> VentricularShape:
    """Septum, free walls, then the base, all through the His-Purkinje system."""
    r_mv = rng.uniform(0.55, 1.55)
    _pass_over(rng)
    # A Q or an S is plainly there or plainly absent, so that asking for it is fair.
    q_mv = rng.uniform(0.08, 0.14) if rng.random() < 0.6 else 0.0
    s_mv = 0.11 + 0.25 * rng.random() ** 2 if rng.random() < 0.7 else 0.0
    crest = rng.uniform(0.43, 0.5)
    # A pointed tip on a broader base: real R waves are about 20 ms wide at half height.
    qrs = of_lobes(
        Lobe(0, 0.17, 0.34, -q_mv, 1.3),
        Lobe(
            0.16 if q_mv else 0.02, crest, 0.76 if s_mv else 0.82, 0.62 * r_mv, rng.uniform(2.6, 4)
        ),
        Lobe(crest - 0.22, crest + 0.01, crest + 0.17, 0.38 * r_mv, 2.2),
        Lobe(0.5, 0.7, 1, -s_mv, 1.4),
        # With no S to end it, the R wave has a slurred foot; with no Q, a slurred start.
        Lobe(0.5, 0.74, 1, 0 if s_mv else 0.1, 1.2),
        Lobe(0, 0.22, 0.5, 0 if q_mv else 0.07, 1.2),
    )
    t_mv = float(np.clip(r_mv * rng.uniform(0.14, 0.36), 0.16, 0.46))
    _pass_over(rng)
    sloping = bool(rng.random() < 0.4)
    st_mv = t_mv * (rng.uniform(0.2, 0.3) if sloping else rng.uniform(0.03, 0.09))
    t = _t_wave(rng.uniform(0.55, 0.63), t_mv - st_mv)
    st = of_lobes(
        Lobe(-0.05, 0.72, 0.98, st_mv, 1.5),
        # Real lines do not fall dead flat after the T: a trace of a U lingers.
        Lobe(0.8, 1.15, 1.8, rng.uniform(0.004, 0.014), 1.5),
    )
    return VentricularShape(
        "purkinje", qrs, rng.uniform(0.078, 0.1), t, rng.uniform(0.66, 0.74), st, sloping_st=sloping
    )


def blocked_branch_beat(rng: np.random.Generator, branch: Branch, qrs_s: float) -> VentricularShape:
    """One ventricle is reached late, through the muscle of the other."""
    r_mv = rng.uniform(0.7, 1.15)
    _pass_over(rng)
    if branch == "right":
        # A normal start, then a broad, slurred S.
        early = 0.088 / qrs_s
        qrs = of_lobes(
            Lobe(0, 0.15 * early, 0.32 * early, -rng.uniform(0.08, 0.11), 1.3),
            Lobe(0.14 * early, 0.45 * early, 0.8 * early, r_mv, 2.2),
            Lobe(0.52 * early, 0.6, 1, -rng.uniform(0.28, 0.42), 1.5, 0.04),
        )
        t_mv = rng.uniform(0.22, 0.32)
    else:
        # No septal Q, and a broad R with a notch in its top.
        qrs = of_lobes(
            Lobe(0, 0.36, 1, 0.62 * r_mv, 1.35, 0.24),
            Lobe(0.14, 0.34, 0.52, rng.uniform(0.1, 0.34) * r_mv, 2),
            Lobe(0.44, 0.62, 0.82, rng.uniform(0.28, 0.4) * r_mv, 2),
        )
        t_mv = -rng.uniform(0.2, 0.32)
    t = _t_wave(0.58, 0.75 * t_mv, 1.6)
    st = of_lobes(Lobe(-0.08 if t_mv < 0 else 0, 0.65, 0.97, 0.25 * t_mv, 1.1))
    route: Route = "left_blocked" if branch == "left" else "right_blocked"
    return VentricularShape(route, qrs, qrs_s, t, 0.68, st, 0.4 * (qrs_s - 0.09), sloping_st=True)


def preexcited_beat(rng: np.random.Generator, qrs_s: float) -> VentricularShape:
    """A slow start through muscle from the bypass, overtaken by the normal route."""
    r_mv = rng.uniform(0.95, 1.5)
    _pass_over(rng)
    knee = rng.uniform(0.3, 0.38)
    qrs = of_lobes(
        Lobe(0, 0.56, 0.86, r_mv * rng.uniform(0.3, 0.4), 1.15),
        Lobe(knee, 0.6, 0.86, 0.68 * r_mv, 2.2),
        Lobe(0.68, 0.85, 1, -rng.uniform(0.12, 0.25), 1.3),
    )
    t_mv = rng.uniform(0.15, 0.28) * (-1 if rng.random() < 0.75 else 1)
    t = _t_wave(0.58, 0.75 * t_mv, 1.6)
    st = of_lobes(Lobe(-0.1, 0.65, 0.97, 0.25 * t_mv, 1.0))
    return VentricularShape("bypass", qrs, qrs_s, t, 0.68, st, 0.02, sloping_st=True)


def ventricular_beat(rng: np.random.Generator, qrs_s: float, *, upright: bool) -> VentricularShape:
    """A spread from cell to cell: slow, large, notched, and repolarised in the same order."""
    # From the outflow tract it runs towards lead II; from the apex, away from it.
    sign = 1 if upright else -1
    _pass_over(rng)
    size_mv = sign * rng.uniform(1.1, 1.7)
    _pass_over(rng)
    crest = rng.uniform(0.36, 0.58)
    notch = crest + (0.24 if crest < 0.47 else -0.24)

    # Some open with a small stroke the other way.
    lead_in = rng.uniform(0.16, 0.24) if crest > 0.45 and rng.random() < 0.7 else 0.0
    # Some are blunt and full, others come to a point.
    body = rng.uniform(0.55, 0.88)
    qrs = of_lobes(
        Lobe(0, 0.12, 0.3, -rng.uniform(0.1, 0.3) * (1 if lead_in else 0), 1.4),
        Lobe(0.8 * lead_in, crest, 1, body, rng.uniform(1.15, 1.6)),
        Lobe(crest - 0.24, crest, crest + 0.2, 1 - body, rng.uniform(2, 3.5)),
        Lobe(notch - 0.11, notch, notch + 0.12, rng.uniform(0.03, 0.24), 2.4),
    )
    # After a complex that points down, the T is larger, and dies away slowly.
    t_share = rng.uniform(0.27, 0.46) if upright else rng.uniform(0.4, 0.7)
    t = _t_wave(rng.uniform(0.42, 0.56), -0.66 * t_share)
    st = of_lobes(
        Lobe(-0.2, 0.36, 0.95, -rng.uniform(0.32, 0.52) * t_share, 1.0),
        Lobe(0.6, 0.95, 1.9, -0.08 * t_share, 3.0),
    )
    return VentricularShape(
        "muscle",
        qrs.scaled(size_mv),
        qrs_s,
        t.scaled(size_mv),
        0.86,
        st.scaled(size_mv),
        0.6 * (qrs_s - 0.09),
        sloping_st=True,
    )
