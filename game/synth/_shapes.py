"""The shapes of one patient's waves.

A wave is a few lobes, each a swelling and fading of the heart's dipole in one direction, so
that any lead is a projection of the same beat. Axes: x to the left, y down, z forward.
"""

import math
from dataclasses import dataclass

import numpy as np

from game.ecg.conduction import Branch
from game.ecg.strip import Samples

Vector = tuple[float, float, float]
LEAD_II: Vector = (0.5, math.sqrt(3) / 2, 0.0)


@dataclass(frozen=True)
class Lobe:
    """One swelling of the dipole. Times are fractions of the wave's length."""

    start: float
    crest: float
    end: float
    dipole_mv: Vector
    # Below 2 the flanks are full and the feet abrupt; above, the lobe is slender.
    power: float = 1.5
    # How long it stays at its crest.
    plateau: float = 0.0

    def scaled(self, size: float) -> "Lobe":
        """The same lobe, larger or smaller."""
        x, y, z = self.dipole_mv
        dipole_mv = size * x, size * y, size * z
        return Lobe(self.start, self.crest, self.end, dipole_mv, self.power, self.plateau)

    def mv_in(self, lead: Vector) -> float:
        """Its height, as this lead sees it."""
        x, y, z = self.dipole_mv
        return x * lead[0] + y * lead[1] + z * lead[2]

    def draw(self, phase: Samples, lead: Vector) -> Samples:
        """The lobe in mV, as this lead sees it."""
        corners = (self.start, self.crest, self.crest + self.plateau, self.end)
        angle = np.interp(phase, corners, (0, math.pi / 2, math.pi / 2, 0))
        drawn: Samples = np.abs(np.sin(angle)) ** self.power * self.mv_in(lead)
        return drawn


Shape = tuple[Lobe, ...]


@dataclass(frozen=True)
class AtrialShape:
    """The P wave of one focus."""

    lobes: Shape
    width_s: float
    place: str


@dataclass(frozen=True)
class VentricularShape:
    """The QRS of one focus or route, and the repolarisation that follows from it."""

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
    u: Shape = ()

    @property
    def is_upright(self) -> bool:
        """Whether the QRS points mainly up in lead II."""
        return sum(lobe.mv_in(LEAD_II) for lobe in self.qrs) > 0


def dipole_along(mv_in_ii: float, axis_deg: float, forward_deg: float = 0.0) -> Vector:
    """A dipole along a frontal axis, sized to write `mv_in_ii` in lead II."""
    size_mv = mv_in_ii / math.cos(math.radians(axis_deg - 60))
    axis_rad = math.radians(axis_deg)
    forward_mv = abs(size_mv) * math.tan(math.radians(forward_deg))
    return size_mv * math.cos(axis_rad), size_mv * math.sin(axis_rad), forward_mv


def sinus_p(rng: np.random.Generator) -> AtrialShape:
    """The right atrium, then the left, both from above."""
    height_mv = rng.uniform(0.1, 0.17)
    right = rng.uniform(0.55, 0.75)
    lobes = (
        Lobe(0, rng.uniform(0.32, 0.48), 0.86, dipole_along(height_mv * right, 75, 25), 1.4),
        Lobe(
            0.2, rng.uniform(0.6, 0.72), 1, dipole_along(height_mv * (1.16 - right), 35, -25), 1.4
        ),
    )
    return AtrialShape(lobes, rng.uniform(0.094, 0.114), "high_atrium")


def inverted_p(rng: np.random.Generator) -> AtrialShape:
    """The atria excited from below, away from lead II."""
    depth_mv = rng.uniform(0.13, 0.21)
    lobes = (
        Lobe(0, rng.uniform(0.4, 0.5), 0.9, dipole_along(-0.8 * depth_mv, -85, 10), 1.4),
        Lobe(0.35, 0.72, 1, dipole_along(-0.32 * depth_mv, -100, -20), 1.4),
    )
    return AtrialShape(lobes, rng.uniform(0.074, 0.09), "low_atrium")


def ectopic_ps(rng: np.random.Generator) -> tuple[AtrialShape, ...]:
    """P waves that no reader would take for one another, nor for the sinus node's."""
    size_mv = rng.uniform(0.11, 0.15)
    two_way = (
        Lobe(0, 0.27, 0.58, dipole_along(-size_mv, -100, 30), 1.5),
        Lobe(0.4, 0.72, 1, dipole_along(size_mv, 70, -30), 1.5),
    )
    return inverted_p(rng), AtrialShape(two_way, rng.uniform(0.092, 0.108), "left_atrium")


def peaked_p(rng: np.random.Generator) -> AtrialShape:
    """From high in the right atrium, straight down lead II."""
    lobe = Lobe(0, rng.uniform(0.42, 0.52), 1, dipole_along(rng.uniform(0.3, 0.34), 80, 20), 2.1)
    return AtrialShape((lobe,), rng.uniform(0.082, 0.094), "atrial_roof")


def _t_wave(crest: float, dipole_mv: Vector, power: float = 1.8) -> Shape:
    """A slow rise and a quicker fall, with a top more pointed than a dome's."""
    whole = Lobe(0, crest, 1, dipole_mv, power)
    return whole.scaled(0.72), Lobe(crest - 0.3, crest, crest + 0.22, dipole_mv, 2.2).scaled(0.28)


def narrow_beat(rng: np.random.Generator) -> VentricularShape:
    """Septum, free walls, then the base, all through the His-Purkinje system."""
    r_mv = rng.uniform(0.55, 1.55)
    axis_deg = rng.uniform(25, 80)
    # A Q or an S is plainly there or plainly absent, so that asking for it is fair.
    q_mv = rng.uniform(0.08, 0.14) if rng.random() < 0.6 else 0.0
    s_mv = 0.11 + 0.25 * rng.random() ** 2 if rng.random() < 0.7 else 0.0
    crest = rng.uniform(0.43, 0.5)
    # A pointed tip on a broader base: real R waves are about 20 ms wide at half height.
    r_dipole, tip = dipole_along(0.62 * r_mv, axis_deg, -15), dipole_along(0.38 * r_mv, axis_deg)
    qrs = (
        Lobe(0, 0.17, 0.34, dipole_along(-q_mv, axis_deg - 190, 55), 1.3),
        Lobe(0.16 if q_mv else 0.02, crest, 0.76 if s_mv else 0.82, r_dipole, rng.uniform(2.6, 4)),
        Lobe(crest - 0.22, crest + 0.01, crest + 0.17, tip, 2.2),
        Lobe(0.5, 0.7, 1, dipole_along(-s_mv, -115, -45), 1.4),
        # With no S to end it, the R wave has a slurred foot; with no Q, a slurred start.
        Lobe(0.5, 0.74, 1, dipole_along(0 if s_mv else 0.1, axis_deg, -50), 1.2),
        Lobe(0, 0.22, 0.5, dipole_along(0 if q_mv else 0.07, axis_deg, 55), 1.2),
    )
    t_mv = float(np.clip(r_mv * rng.uniform(0.14, 0.36), 0.16, 0.46))
    t_axis_deg = axis_deg + rng.uniform(-20, 15)
    sloping = bool(rng.random() < 0.4)
    st_mv = t_mv * (rng.uniform(0.2, 0.3) if sloping else rng.uniform(0.03, 0.09))
    t = _t_wave(rng.uniform(0.55, 0.63), dipole_along(t_mv - st_mv, t_axis_deg, 25))
    st = (
        Lobe(-0.05, 0.72, 0.98, dipole_along(st_mv, t_axis_deg, 25), 1.5),
        # Real lines do not fall dead flat after the T: a trace of a U lingers.
        Lobe(0.8, 1.15, 1.8, dipole_along(rng.uniform(0.004, 0.014), t_axis_deg), 1.5),
    )
    return VentricularShape(
        qrs, rng.uniform(0.078, 0.1), t, rng.uniform(0.66, 0.74), st, sloping_st=sloping
    )


def blocked_branch_beat(rng: np.random.Generator, branch: Branch, qrs_s: float) -> VentricularShape:
    """One ventricle is reached late, through the muscle of the other."""
    r_mv, axis_deg = rng.uniform(0.7, 1.15), rng.uniform(20, 70)
    if branch == "right":
        # A normal start, then a broad, slurred S.
        early = 0.088 / qrs_s
        qrs: Shape = (
            Lobe(
                0, 0.15 * early, 0.32 * early, dipole_along(-rng.uniform(0.08, 0.11), -150, 55), 1.3
            ),
            Lobe(0.14 * early, 0.45 * early, 0.8 * early, dipole_along(r_mv, axis_deg, -15), 2.2),
            Lobe(0.52 * early, 0.6, 1, dipole_along(-rng.uniform(0.28, 0.42), -150, 50), 1.5, 0.04),
        )
        t_mv = rng.uniform(0.22, 0.32)
    else:
        # No septal Q, and a broad R with a notch in its top.
        qrs = (
            Lobe(0, 0.36, 1, dipole_along(0.62 * r_mv, axis_deg, -50), 1.35, 0.24),
            Lobe(0.14, 0.34, 0.52, dipole_along(rng.uniform(0.1, 0.34) * r_mv, axis_deg, -30), 2),
            Lobe(
                0.44, 0.62, 0.82, dipole_along(rng.uniform(0.28, 0.4) * r_mv, axis_deg - 15, -55), 2
            ),
        )
        t_mv = -rng.uniform(0.2, 0.32)
    t = _t_wave(0.58, dipole_along(0.75 * t_mv, axis_deg), 1.6)
    st = (Lobe(-0.08 if t_mv < 0 else 0, 0.65, 0.97, dipole_along(0.25 * t_mv, axis_deg), 1.1),)
    return VentricularShape(qrs, qrs_s, t, 0.68, st, 0.4 * (qrs_s - 0.09), sloping_st=True)


def preexcited_beat(rng: np.random.Generator, qrs_s: float) -> VentricularShape:
    """A slow start through muscle from the bypass, overtaken by the normal route."""
    r_mv = rng.uniform(0.95, 1.5)
    axis_deg = rng.uniform(25, 75)
    knee = rng.uniform(0.3, 0.38)
    qrs = (
        Lobe(0, 0.56, 0.86, dipole_along(r_mv * rng.uniform(0.3, 0.4), axis_deg - 10, 20), 1.15),
        Lobe(knee, 0.6, 0.86, dipole_along(0.68 * r_mv, axis_deg, -15), 2.2),
        Lobe(0.68, 0.85, 1, dipole_along(-rng.uniform(0.12, 0.25), -115, -45), 1.3),
    )
    t_mv = rng.uniform(0.15, 0.28) * (-1 if rng.random() < 0.75 else 1)
    t = _t_wave(0.58, dipole_along(0.75 * t_mv, axis_deg), 1.6)
    st = (Lobe(-0.1, 0.65, 0.97, dipole_along(0.25 * t_mv, axis_deg), 1.0),)
    return VentricularShape(qrs, qrs_s, t, 0.68, st, 0.02, sloping_st=True)


def ventricular_beat(rng: np.random.Generator, qrs_s: float, *, upright: bool) -> VentricularShape:
    """A spread from cell to cell: slow, large, notched, and repolarised in the same order."""
    # From the outflow tract it runs towards lead II; from the apex, away from it.
    sign = 1 if upright else -1
    axis_deg = rng.uniform(65, 100) if sign > 0 else rng.uniform(-100, -70)
    size_mv = sign * rng.uniform(1.1, 1.7)
    forward_deg = rng.uniform(-45, 45)
    crest = rng.uniform(0.36, 0.58)
    notch = crest + (0.24 if crest < 0.47 else -0.24)

    def dipole(share: float, turn_deg: float = 0.0) -> Vector:
        return dipole_along(share * size_mv, axis_deg + turn_deg, forward_deg)

    # Some open with a small stroke the other way.
    lead_in = rng.uniform(0.16, 0.24) if crest > 0.45 and rng.random() < 0.7 else 0.0
    # Some are blunt and full, others come to a point.
    body = rng.uniform(0.55, 0.88)
    qrs = (
        Lobe(0, 0.12, 0.3, dipole(-rng.uniform(0.1, 0.3) * (1 if lead_in else 0), 25), 1.4),
        Lobe(0.8 * lead_in, crest, 1, dipole(body), rng.uniform(1.15, 1.6)),
        Lobe(crest - 0.24, crest, crest + 0.2, dipole(1 - body, 10), rng.uniform(2, 3.5)),
        Lobe(notch - 0.11, notch, notch + 0.12, dipole(rng.uniform(0.03, 0.24), -15), 2.4),
    )
    # After a complex that points down, the T is larger, and dies away slowly.
    t_share = rng.uniform(0.27, 0.46) if upright else rng.uniform(0.4, 0.7)
    t = _t_wave(rng.uniform(0.42, 0.56), dipole(-0.66 * t_share))
    st = (
        Lobe(-0.2, 0.36, 0.95, dipole(-rng.uniform(0.32, 0.52) * t_share), 1.0),
        Lobe(0.6, 0.95, 1.9, dipole(-0.08 * t_share), 3.0),
    )
    return VentricularShape(qrs, qrs_s, t, 0.86, st, 0.6 * (qrs_s - 0.09), sloping_st=True)
