"""One patient's waves in every lead: drawn from real patients' families until the criteria hold."""

from dataclasses import dataclass, replace

import numpy as np

from game.ecg.page import MM_PER_MV
from game.ecg.strip import Samples
from game.resources import asset
from game.synth._page.edits import course, edited, heights, individual, turned
from game.synth._page.families import J_RAMP, P_PHASES, QRS_PHASES, ST_T_PHASES, family
from game.synth._page.patterns import Pattern, bounds_of
from game.synth._page.sizes import Sizes
from game.synth._shapes import AtrialShape, Curve, Shape, VentricularShape

_BATCH = 48
_MOST_BATCHES, _MOST_BATCHES_WITH_LOBES = 1000, 20
# A loop that is turned further no longer looks like its family.
_MOST_TURN_DEG = 30
# How far the axis keeps from where its name changes.
_AXIS_MARGIN_DEG = 11
_USUAL_ST_T_S = 0.3
# After the T, real lines keep a trace of a U. It stays too low to be a wave of the key.
_TAIL_PHASES = np.linspace(1, 1.6, 16)
_TAIL_SHARE, _MOST_TAIL_MM = 0.09, 0.36
# A healthy U, and how a lead follows a change to lead II, for each independent lead.
_U_SHARES = np.array([1, 0.5, 0.4, 1.25, 1.3, 1.1, 0.8, 0.6])
_FOLLOWS = np.array([1, 0.5, 0, 0, 0.2, 0.4, 0.5, 0.5])


class UndrawableError(Exception):
    """No draw met the criteria."""


@dataclass(frozen=True)
class DrawnBeat:
    """A beat's shape, and its QRS and ST-T in mm as a batch of one."""

    shape: VentricularShape
    qrs: Samples
    st_t: Samples

    @property
    def areas(self) -> Samples:
        """The net area of the QRS in each independent lead."""
        return np.asarray(self.qrs[0].sum(axis=1) + self.st_t[0, :, 0] * J_RAMP.sum())


def conducted_beat(
    beat: VentricularShape, pattern: Pattern, rng: np.random.Generator, *, keeps_lobes: bool
) -> DrawnBeat:
    """The beat with the pattern's findings. With `keeps_lobes`, lead II stays as it is."""
    qrs_ii, st_t_ii = _lead_ii(beat) if keeps_lobes else (None, None)
    # The lobes are drawn clear of every cut-off that one lead can show.
    bounds = {key: own for key, own in pattern.bounds.items() if not keeps_lobes or key[1] != "II"}
    low_deg, high_deg = pattern.axis
    bounds["axis_deg", ""] = low_deg - 1, high_deg + 1
    bounds["axis_margin_deg", ""] = 0 if pattern.asked_axis else _AXIS_MARGIN_DEG, 180
    for attempt in range(_MOST_BATCHES_WITH_LOBES if keeps_lobes else _MOST_BATCHES):
        st_t = _st_t(pattern, rng, st_t_ii, _slack(attempt))
        after = Sizes.of_st_t(st_t)
        fitting = np.flatnonzero(after.within(bounds))
        if not len(fitting):
            continue
        # Each QRS is paired with one of the ST-Ts that fit.
        paired = np.resize(fitting, _BATCH)
        after = Sizes({name: values[..., paired] for name, values in after.items()})
        st_t, qrs = st_t[paired], _qrs(pattern, rng, qrs_ii, _slack(attempt))
        turn_deg = np.zeros(_BATCH)
        if not keeps_lobes:
            qrs, turn_deg = turned(qrs, pattern.axis, rng, st_t[..., 0] * J_RAMP.sum())
        fits = Sizes.of_qrs(qrs, after, 1000 * beat.qrs_s).within(bounds)
        # An axis that few real patients have can be reached only by turning further.
        for at in np.flatnonzero(fits & (turn_deg < _MOST_TURN_DEG * _slack(attempt)))[:1]:
            shape = _shape(beat, qrs[at], st_t[at], keeps_lobes=keeps_lobes)
            return DrawnBeat(
                replace(shape, u=_u_wave(beat, pattern, rng)), qrs[at, None], st_t[at, None]
            )
    if keeps_lobes:
        # A small R with a deep S, say, fits no normal axis. The beat then keeps only its times.
        return conducted_beat(beat, pattern, rng, keeps_lobes=False)
    raise UndrawableError


def _slack(attempt: int) -> float:
    """Few real patients have some lead IIs, so the other leads are given more room each time."""
    return 1 + attempt / 4


def _edited(
    waves: Samples, wave: str, pattern: Pattern, rng: np.random.Generator, lead_ii: Samples | None
) -> Samples:
    """With the pattern's edits to this wave, and each patient's own quirks."""
    for edit in pattern.every(wave):
        waves = edited(waves, edit, rng)
    quirks = asset("pages")["quirks"][wave]
    roughness = pattern.one("roughness") if wave == "complex" else 1
    waves = individual(waves, {**quirks, "mm": roughness * quirks["mm"]}, rng)
    return waves if lead_ii is None else waves + _FOLLOWS[:, None] * (lead_ii - waves[:, :1])


def _qrs(
    pattern: Pattern, rng: np.random.Generator, lead_ii: Samples | None, slack: float
) -> Samples:
    limbs, chest = pattern.one("limbs"), pattern.one("chest")
    waves = family(limbs, "qrs").draw(rng, _BATCH, _guide(lead_ii, pattern), slack)
    if chest != limbs:
        waves[:, 2:] = family(chest, "qrs").draw(rng, _BATCH)[:, 2:]
    return _edited(waves, "complex", pattern, rng, lead_ii)


def _st_t(
    pattern: Pattern, rng: np.random.Generator, lead_ii: Samples | None, slack: float
) -> Samples:
    waves = family(pattern.one("recovery"), "st_t").draw(
        rng, _BATCH, _guide(lead_ii, pattern), slack
    )
    # Real ST levels stray over the cut-offs, so they are eased back inside.
    least_mm, most_mm = np.array(pattern.one("st_from")), np.array(pattern.one("st_to"))
    middle_mm, reach_mm = (least_mm + most_mm) / 2, (most_mm - least_mm) / 2
    eased_mm = middle_mm + reach_mm * np.tanh((waves[..., 0] - middle_mm) / reach_mm)
    waves += (eased_mm - waves[..., 0])[..., None] * course("concave", len(ST_T_PHASES))
    if axis := pattern.one("slow_axis"):
        waves, _ = turned(waves, axis, rng)
    return _edited(waves, "st_t", pattern, rng, lead_ii)


def _guide(lead_ii: Samples | None, pattern: Pattern) -> Samples | None:
    """A pre-excited lead II tells nothing of the ordinary beat that the delta wave is laid over."""
    return None if pattern.one("route") == "bypass" else lead_ii


def _u_wave(beat: VentricularShape, pattern: Pattern, rng: np.random.Generator) -> Shape:
    if layer := pattern.one("u_wave"):
        mm = np.outer(heights(layer, rng, 1), course("u", len(P_PHASES)))
        return _with_curve(Shape(), P_PHASES, mm)
    return (
        _with_curve(beat.u, P_PHASES, np.outer(_U_SHARES, _in_mm(beat.u, P_PHASES)))
        if beat.u
        else beat.u
    )


def ventricular_beat(beat: VentricularShape, name: str, rng: np.random.Generator) -> DrawnBeat:
    """A beat that spreads through muscle, from the family of this name. Lead II stays as it is."""
    (qrs_ii, st_t_ii), needs = _lead_ii(beat), asset("pages")["ventricular"]
    bounds = {**bounds_of(needs["usual"]), **bounds_of(needs[name])}
    bounds["axis_margin_deg", ""] = _AXIS_MARGIN_DEG, 180
    for attempt in range(_MOST_BATCHES):
        qrs = family(name, "qrs").draw(rng, _BATCH, qrs_ii, _slack(attempt))
        # Each lead recovers against its own QRS, as lead II does, and keeps a little of its own.
        opposed = qrs.sum(axis=2, keepdims=True) / qrs_ii.sum() * st_t_ii
        own = family(name, "st_t").draw(rng, _BATCH, st_t_ii)
        st_t = 0.75 * np.tanh(opposed / 9) * 9 + 0.25 * own
        sizes = Sizes.of_qrs(qrs, Sizes.of_st_t(st_t), 1000 * beat.qrs_s)
        for at in np.flatnonzero(sizes.within(bounds))[:1]:
            return DrawnBeat(
                _shape(beat, qrs[at], st_t[at], keeps_lobes=True), qrs[at, None], st_t[at, None]
            )
    raise UndrawableError


def crosswise(beat: DrawnBeat, other: DrawnBeat) -> VentricularShape:
    """The part of another beat that lead II does not see, and the first beat does not have."""
    share = other.areas[0] / beat.areas[0]
    qrs, st_t = other.qrs[0] - share * beat.qrs[0], other.st_t[0] - share * beat.st_t[0]
    qrs[0] = st_t[0] = 0
    return _shape(beat.shape, 0.7 * qrs, 0.7 * st_t, keeps_lobes=False)


def p_wave(
    shape: AtrialShape, pattern: Pattern, rng: np.random.Generator, *, keeps_lobes: bool = True
) -> AtrialShape:
    """A P wave in every lead. With `keeps_lobes`, and in an ectopic one, lead II stays as it is."""
    lead_ii = _in_mm(shape.p, P_PHASES)
    if shares := asset("pages")["ectopic_p"].get(shape.place):
        mm = np.outer(shares * rng.uniform(0.75, 1.25, len(shares)), lead_ii)
        return replace(shape, p=_with_curve(shape.p, P_PHASES, mm))
    axis = pattern.one("slow_axis")
    kept_ii = lead_ii if keeps_lobes else None
    bounds = {key: own for key, own in pattern.bounds.items() if kept_ii is None or key[1] != "II"}
    for attempt in range(_MOST_BATCHES):
        waves = family("normal", "p").draw(rng, _BATCH, kept_ii, _slack(attempt))
        waves = _edited(waves, "p_wave", pattern, rng, kept_ii)
        waves = turned(waves, axis, rng)[0] if axis else waves
        for at in np.flatnonzero(Sizes.of_p(waves).within(bounds))[:1]:
            p = _with_curve(Shape() if kept_ii is None else shape.p, P_PHASES, waves[at])
            if keeps_lobes:
                return replace(shape, p=p)
            width_ms = pattern.range_of("p_ms")
            width_s = rng.uniform(*width_ms) / 1000 if width_ms else shape.width_s
            return AtrialShape(p, width_s, shape.place, _pr_segment(pattern, rng))
    raise UndrawableError


def _pr_segment(pattern: Pattern, rng: np.random.Generator) -> Shape:
    layer = pattern.one("pr_segment")
    # It lasts through the QRS, so that the ST level against the QRS's start is the one drawn.
    phases = np.linspace(0, 1.7, 69)
    level = np.sin(np.pi / 2 * np.interp(phases, (0, 0.22, 0.95, 1.7), (0, 1, 1, 0))) ** 2
    return _with_curve(Shape(), phases, np.outer(heights(layer, rng, 1), level))


def _in_mm(shape: Shape, phases: Samples) -> Samples:
    return np.asarray(shape.draw(phases)[0] * MM_PER_MV)


def _lead_ii(beat: VentricularShape) -> tuple[Samples, Samples]:
    """The QRS and the ST-T that its lobes write."""
    t_phases = 1 - (1 - ST_T_PHASES) / beat.t_share
    st_t = _in_mm(beat.st, ST_T_PHASES) + _in_mm(beat.t, t_phases)
    return _in_mm(beat.qrs, QRS_PHASES), st_t - st_t[-1] * ST_T_PHASES**4


def _with_curve(shape: Shape, phases: Samples, mm: Samples) -> Shape:
    """Where there are lobes, they write lead II and the curve the others."""
    mv = mm / MM_PER_MV
    mv[0] *= not shape.lobes
    return Shape(shape.lobes, Curve(phases, mv))


def _shape(
    beat: VentricularShape, qrs: Samples, st_t: Samples, *, keeps_lobes: bool
) -> VentricularShape:
    """The beat with these waves. The T is what stands off a line that fades from its onset."""
    t_phases = np.linspace(0, 1, len(ST_T_PHASES))
    at = 1 - beat.t_share * (1 - t_phases)
    late = Curve(ST_T_PHASES, st_t).draw(at)
    faded = late[:, :1] * np.cos(np.pi / 2 * t_phases) ** 2
    is_early, is_rising = at[0] > ST_T_PHASES, (J_RAMP < 1) & (QRS_PHASES > 0.55)
    ramp_phases = (QRS_PHASES[is_rising] - 1) * beat.qrs_s / _USUAL_ST_T_S
    tail_mm = np.clip(_TAIL_SHARE * (late - faded).max(axis=1), 0, _MOST_TAIL_MM)
    parts = (
        (ramp_phases, st_t[:, :1] * J_RAMP[is_rising]),
        (ST_T_PHASES[is_early], st_t[:, is_early]),
        (at, faded),
        (_TAIL_PHASES[1:], np.outer(tail_mm, course("u", len(_TAIL_PHASES))[1:])),
    )
    st_phases, st = (np.hstack(each) for each in zip(*parts, strict=True))
    if not keeps_lobes:
        beat = replace(beat, qrs=Shape(), st=Shape(), t=Shape())
    return replace(
        beat,
        qrs=_with_curve(beat.qrs, QRS_PHASES, qrs),
        st=_with_curve(beat.st, st_phases, st),
        t=_with_curve(beat.t, t_phases, late - faded),
    )
