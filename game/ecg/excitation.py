"""What a simulated heart is doing at one instant, worked out from its impulses and waves.

Places and paths are named as in `assets/heart.yaml`.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from game.ecg.conduction import ATRIAL_TRANSIT_S, HIS_PURKINJE_S, Conduction, Impulse
from game.ecg.strip import Strip

_P_S, _ATRIAL_PLATEAU_S, _ATRIAL_RECOVERY_S = 0.095, 0.16, 0.12
_HIS_S, _BRANCHES_S = 0.02, 0.04
_FLASH_S, _DYING_S = 0.1, 0.28
# The time that the node takes where no QRS tells it.
_USUAL_NODE_S = 0.085
# Muscle contracts a moment after it is excited.
_SQUEEZE_LAG_S = 0.05


@dataclass(frozen=True)
class Spread:
    """Excitation in a pair of chambers: the share that it has reached, and that has recovered."""

    origin: str
    reached: float
    recovered: float


@dataclass(frozen=True)
class Spark:
    """An impulse on a path, from 0 at its start to 1. `faded` counts up once it is blocked."""

    path: str
    progress: float
    faded: float | None = None


@dataclass(frozen=True)
class Moment:
    """The heart at one instant."""

    atria: Spread | None
    ventricles: Spread | None
    sparks: tuple[Spark, ...]
    # Each place that has just fired, with its age from 0 to 1.
    flashes: tuple[tuple[str, float], ...]
    is_squeezing: bool
    # A key of `assets/texts/heart.yaml`.
    caption: str


def moment_at(strip: Strip, time_s: float) -> Moment:
    """The state of a simulated strip's heart."""
    conduction = strip.conduction
    assert conduction
    recent = [i for i in conduction.impulses if time_s - 1.2 < i.fired_s <= time_s]
    events = [event for impulse in recent for event in _events(impulse, conduction)]
    atria = None if conduction.continuous else _atria(recent, conduction, time_s)
    ventricles, beat_s = _ventricles(strip, recent, conduction, time_s)
    if ventricles and ventricles.recovered > 0:
        events.append((time_s - 0.2 * ventricles.recovered, "recovering"))
    elif ventricles and ventricles.reached == 1:
        events.append((beat_s + 0.1, "plateau"))

    sparks = tuple(s for impulse in recent for s in _sparks(impulse, conduction, time_s))
    flashes = tuple(
        (_place(impulse, conduction), (time_s - impulse.fired_s) / _FLASH_S)
        for impulse in recent
        if time_s - impulse.fired_s < _FLASH_S and not conduction.continuous
    )
    since_s, caption = max((e for e in events if e[0] <= time_s), default=(0, "resting"))
    is_fresh_miss = caption == "not_captured" and time_s - since_s < _DYING_S
    if not (atria and atria.reached < 1) and not ventricles and not sparks and not is_fresh_miss:
        beats = any(impulse.ventricles_s is not None for impulse in conduction.impulses)
        caption = conduction.continuous or ("resting" if beats else "standstill")
    dead = next((s.path for s in sparks if s.faded is not None and s.faded < 0.6), None)
    if (
        dead in ("node", "his")
        and caption in ("recovering", "plateau")
        and not conduction.continuous
    ):
        caption = f"blocked_{dead}"
    if caption == "purkinje" and "high_potassium" in strip.features:
        caption = "sluggish"
    squeezing = ventricles is not None and time_s - beat_s > _SQUEEZE_LAG_S
    return Moment(atria, ventricles, sparks, flashes, squeezing, caption)


def _share(time_s: float, first_s: float, last_s: float) -> float:
    return min(max((time_s - first_s) / max(last_s - first_s, 1e-6), 0.0), 1.0)


def _place(impulse: Impulse, conduction: Conduction) -> str:
    if impulse.site == "ventricle":
        return conduction.ventricular_foci[impulse.focus]
    if impulse.site == "atrium" and conduction.atrial_foci:
        return conduction.atrial_foci[impulse.focus]
    return "av_node" if impulse.site == "junction" else "sa_node"


def _atria(recent: list[Impulse], conduction: Conduction, time_s: float) -> Spread | None:
    begun = [(i.atria_s, i) for i in recent if i.atria_s is not None and i.atria_s <= time_s]
    if not begun:
        return None
    start_s, impulse = max(begun, key=lambda pair: pair[0])
    turn_s = start_s + _ATRIAL_PLATEAU_S
    recovered = _share(time_s, turn_s, turn_s + _ATRIAL_RECOVERY_S)
    origin = "av_node" if impulse.site == "ventricle" else _place(impulse, conduction)
    return (
        Spread(origin, _share(time_s, start_s, start_s + _P_S), recovered)
        if recovered < 1
        else None
    )


def _ventricles(
    strip: Strip, recent: list[Impulse], conduction: Conduction, time_s: float
) -> tuple[Spread | None, float]:
    """The spread, timed by the strip's own QRS and T, and when it began."""
    begun = [
        (i.ventricles_s, i)
        for i in recent
        if i.ventricles_s is not None and i.ventricles_s <= time_s
    ]
    if not begun:
        return None, 0.0
    start_s, impulse = max(begun, key=lambda pair: pair[0])
    ends_s = {"QRS": (start_s, start_s + 0.1), "T": (start_s + 0.2, start_s + 0.38)}
    for kind, (earliest_s, latest_s) in (("QRS", (0, 0.2)), ("T", (0.12, 0.65))):
        for wave in strip.waves:
            if wave.kind == kind and earliest_s < wave.peak / strip.fs - start_s < latest_s:
                ends_s[kind] = wave.first / strip.fs, wave.last / strip.fs
                break
    if impulse.site == "ventricle":
        origin = _place(impulse, conduction)
    elif conduction.blocked_branch:
        origin = "right_branch" if conduction.blocked_branch == "left" else "left_branch"
    else:
        origin = "bypass" if impulse.by_bypass else "purkinje"
    spread = Spread(origin, _share(time_s, start_s, ends_s["QRS"][1]), _share(time_s, *ends_s["T"]))
    return (spread if spread.recovered < 1 else None), start_s


def _legs(
    impulse: Impulse, conduction: Conduction
) -> Iterator[tuple[str, float, float, float | None]]:
    """Each path that an impulse takes, from when to when, and how far along if it dies there."""
    entry_s, beat_s = impulse.fired_s + ATRIAL_TRANSIT_S, impulse.ventricles_s
    if impulse.site == "ventricle":
        return
    if impulse.site == "sinus":
        yield "internodal", impulse.fired_s, entry_s, 0.07 if impulse.atria_s is None else None
    if impulse.blocked_in == "atria" or (beat_s is None and impulse.blocked_in is None):
        return
    if beat_s is not None and impulse.by_bypass:
        yield "bypass", entry_s, beat_s + 0.01, None
        # The node conducts as well, and takes its usual time.
        beat_s = entry_s + _USUAL_NODE_S + HIS_PURKINJE_S
    exit_s = entry_s + _USUAL_NODE_S if beat_s is None else beat_s - HIS_PURKINJE_S
    if impulse.site == "junction":
        exit_s = max(exit_s, impulse.fired_s)
    else:
        yield "node", entry_s, exit_s, 0.6 if impulse.blocked_in == "node" else None
    if impulse.blocked_in == "node":
        return
    yield "his", exit_s, exit_s + _HIS_S, 0.85 if beat_s is None else None
    for side in ("left", "right") if beat_s is not None else ():
        dies_at = 0.12 if side == conduction.blocked_branch else None
        yield f"{side}_branch", exit_s + _HIS_S, exit_s + _HIS_S + _BRANCHES_S, dies_at


def _sparks(impulse: Impulse, conduction: Conduction, time_s: float) -> Iterator[Spark]:
    # In fibrillation and flutter so many die that each must fade before the next.
    dying_s = _DYING_S / 4 if conduction.continuous else _DYING_S
    for path, first_s, last_s, dies_at in _legs(impulse, conduction):
        if first_s <= time_s < last_s:
            yield Spark(path, _share(time_s, first_s, last_s) * (dies_at or 1))
        elif dies_at and last_s <= time_s < last_s + dying_s:
            yield Spark(path, dies_at, _share(time_s, last_s, last_s + dying_s))


def _events(impulse: Impulse, conduction: Conduction) -> Iterator[tuple[float, str]]:
    """What can be said of an impulse, and from when."""
    if impulse.site == "ventricle":
        by_device = "not_captured" if impulse.ventricles_s is None else "paced_ventricle"
        yield impulse.fired_s, by_device if impulse.paced else "ventricle"
        return
    if impulse.site == "junction":
        yield impulse.fired_s, "loop" if conduction.junction_loops else "junction"
    elif conduction.continuous:
        if impulse.ventricles_s is None:
            return
        yield impulse.fired_s, conduction.continuous
    else:
        yield impulse.fired_s, "paced_atrium" if impulse.paced else impulse.site
    if impulse.blocked_in == "atria":
        yield impulse.fired_s + 0.01, "blocked_atria"
    elif impulse.by_bypass:
        yield impulse.fired_s + ATRIAL_TRANSIT_S + 0.02, "bypass"
    elif impulse.site != "junction" and not conduction.continuous:
        yield impulse.fired_s + _P_S - 0.01, "node"
    if impulse.blocked_in in ("node", "his", "ventricles"):
        yield impulse.fired_s + ATRIAL_TRANSIT_S + _USUAL_NODE_S, f"blocked_{impulse.blocked_in}"
    if impulse.ventricles_s is not None and not impulse.by_bypass and not conduction.junction_loops:
        yield impulse.ventricles_s, "blocked_branch" if conduction.blocked_branch else "purkinje"
