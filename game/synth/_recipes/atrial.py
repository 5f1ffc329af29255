"""Rhythms of the atria, and those that take a short cut from them."""

import math
from dataclasses import replace

import numpy as np

from game.errors import WavemarkError
from game.synth import _shapes as shapes
from game.synth._conduction import AvNode, Ectopic, Heart, Pacemaker
from game.synth._recipes.draw import T_TO_P_GAP_S, Draw, Plan, Recipe, Timing
from game.synth._recipes.sinus import steady
from game.synth._settings import ANY_QRS_MS, Limits

_FLUTTER_RATE = (262, 318)


def _pac(draw: Draw) -> Plan:
    cycle_s, blocked = draw.cycle_s(), draw.variant == "blocked"
    coupling_s = cycle_s * draw.rng.uniform(0.715, 0.73 if blocked else 0.785)
    pr_s, qtc_s = draw.timing(coupling_s, cycle_s, (0.134, 0.18))
    # The early impulse takes a moment to reach the sinus node and reset it.
    sinus = replace(draw.sinus_node(cycle_s), recovery_s=draw.rng.uniform(0.02, 0.06))
    node = AvNode(pr_s, refractory_s=coupling_s + 0.04 if blocked else 0.25)
    focus = Ectopic("atrium", coupling_s, draw.triggers_s(cycle_s, (1, 2, 2, 3)))
    shape = shapes.ectopic_ps(draw.rng)[int(draw.rng.random() < 0.35)]
    return Plan(Heart((sinus,), node, (focus,)), qtc_s, atrial=(shape,))


def _many_foci(draw: Draw) -> Plan:
    cycle_s, spread_s = draw.cycle_s(), 0.036
    fast, shortest_s = cycle_s < 0.6, 0.78 * cycle_s
    pr_s, qtc_s = draw.timing(shortest_s - spread_s, cycle_s, (0.126, 0.155), (0.372, 0.41))
    atrial = (shapes.sinus_p(draw.rng), *shapes.ectopic_ps(draw.rng), shapes.peaked_p(draw.rng))
    foci = Pacemaker(
        "atrium",
        cycle_s,
        jitter=0.6 if fast else 0.45,
        shortest_s=shortest_s,
        foci=len(atrial),
        roaming=0.9 if fast else 0.6,
    )
    clear_pp_s = pr_s + spread_s + qtc_s * math.cbrt(cycle_s) + T_TO_P_GAP_S + 0.01

    def accepts(beats: Timing) -> bool:
        rr_s, inner = beats.rr_s, beats.foci[1:-1]
        uneven = np.ptp(rr_s) > 0.3 * cycle_s and np.median(np.abs(np.diff(rr_s))) > 0.08 * cycle_s
        in_range = abs(rr_s.mean() / cycle_s - 1) < 0.015 and rr_s.max() < 1.55 * cycle_s
        # At a fast rate some P waves ride on the T, but three shapes must stand clear of it. The
        # two upright ones are the least unlike, so the other two must both be among them.
        clear = {f for f, pp_s in zip(inner, np.diff(beats.p_s), strict=False) if pp_s > clear_pp_s}
        shared = max(map(inner.count, inner)) < 0.5 * len(inner)
        return bool(uneven and in_range and clear > {1, 2} and shared)

    heart = Heart((foci,), AvNode(pr_s), detours_s=tuple(spread_s * k for k in (0.35, 0, 0.85, 1)))
    return Plan(heart, qtc_s, atrial=atrial, accepts=accepts)


def _tachycardia(draw: Draw) -> Plan:
    cycle_s = draw.cycle_s()
    pr_s, qtc_s = draw.timing(cycle_s, pr_s=(0.134, 0.148))
    heart = Heart((Pacemaker("atrium", cycle_s), draw.sinus_node()), AvNode(pr_s))
    return Plan(heart, qtc_s, atrial=(shapes.inverted_p(draw.rng),))


def _svt(draw: Draw) -> Plan:
    # A loop within the node buries the P in the QRS; one over a bypass shows it just after.
    retrograde_s = 0.008 if draw.variant == "p_hidden" else draw.rng.uniform(0.1, 0.115)
    loop = Pacemaker("junction", draw.cycle_s(), jitter=0.003, protected=True)
    heart = Heart((loop, draw.sinus_node()), AvNode(0.15, np.inf, retrograde_s=retrograde_s))
    return Plan(heart, draw.time_s("qtc", (0.372, 0.4)))


def _flutter(draw: Draw) -> Plan:
    (low, high), (slowest, fastest) = draw.rate_range, _FLUTTER_RATE
    asked = draw.settings.ratio
    # The ventricular rate is the flutter rate over a whole number, or in between if that varies.
    fixed = [n for n in (2, 3, 4) if low * n <= fastest and high * n >= slowest]
    if asked and asked != "varying":
        if int(asked[0]) not in fixed:
            raise WavemarkError(
                f"With {asked} conduction, flutter drives the ventricles at "
                f"{slowest / int(asked[0]):.0f} to {fastest / int(asked[0]):.0f} a minute. Change "
                "the rate or the ratio."
            )
        fixed = [int(asked[0])]
    by_chance = asked is None and draw.settings.rate is None and draw.rng.random() < 0.25
    varies = asked == "varying" or not fixed or by_chance
    if varies:
        lap_s = 60 / draw.rng.uniform(slowest, fastest)
        ratio = float(np.clip(draw.cycle_s() / lap_s, 2.3, 3.9))
    else:
        # Even ratios are much the commoner.
        ratio = int(draw.rng.choice([n for n in fixed for _ in range(1 if n == 3 else 2)]))
        lap_s = 60 / draw.rng.uniform(max(slowest, low * ratio), min(fastest, high * ratio))
    node = AvNode(draw.rng.uniform(0.24, 0.3), (ratio - 0.5) * lap_s, 0.2 if varies else 0.0)

    def accepts(beats: Timing) -> bool:
        rr_s = beats.rr_s
        as_drawn = (np.ptp(rr_s) > lap_s / 2) == varies
        return bool(as_drawn and rr_s.min() > 1.5 * lap_s and low - 3 < 60 / rr_s.mean() < high + 3)

    heart = Heart((Pacemaker("atrium", lap_s, jitter=0.003),), node)
    return Plan(heart, draw.time_s("qtc", (0.372, 0.41)), continuous="flutter", accepts=accepts)


def _fibrillation(draw: Draw) -> Plan:
    cycle_s = draw.cycle_s()
    wavelet_s = 60 / draw.rng.uniform(380, 520)
    node = AvNode(0.16, refractory_s=cycle_s - 0.6 * wavelet_s, concealment=0.26)

    def accepts(beats: Timing) -> bool:
        rr_s, mean_s = beats.rr_s, beats.rr_s.mean()
        uneven = 0.16 <= rr_s.std() / mean_s <= 0.28
        # Chance can line the intervals up into something that looks like a pattern.
        jumps_s = (
            np.median(np.abs(rr_s[lag:] - rr_s[:-lag])) for lag in (1, 2, 3) if lag < len(rr_s)
        )
        patternless = all(jump_s > 0.1 * mean_s for jump_s in jumps_s)
        return bool(
            uneven and patternless and rr_s.min() > 0.27 and abs(mean_s / cycle_s - 1) < 0.03
        )

    heart = Heart((Pacemaker("atrium", wavelet_s, jitter=0.2),), node)
    qtc_s = draw.time_s("qtc", (0.372, 0.41))
    return Plan(heart, qtc_s, continuous="atrial_fibrillation", accepts=accepts)


def _wpw(draw: Draw) -> Plan:
    plan = steady(draw, pr_s=(0.088, 0.106), qtc_s=(0.376, 0.405))
    heart = replace(plan.heart, bypass_s=plan.heart.node.delay_s)
    beat = shapes.preexcited_beat(draw.rng, draw.time_s("qrs", (0.128, 0.147)))
    return replace(plan, heart=heart, conducted=beat)


RECIPES = {
    "pac": Recipe(
        _pac, (65, 78), Limits((55, 85), ectopics=(1, 30), variants=("blocked",), shortest_s=5)
    ),
    "wandering_pacemaker": Recipe(_many_foci, (64, 84), Limits((55, 94), pr=None, shortest_s=8)),
    "multifocal_atrial_tachycardia": Recipe(
        _many_foci, (110, 128), Limits((104, 130), pr=None, takes_changes=False, shortest_s=6)
    ),
    "atrial_tachycardia": Recipe(_tachycardia, (111, 124), Limits((103, 138))),
    "svt": Recipe(
        _svt,
        (171, 219),
        Limits((145, 240), pr=None, variants=("p_hidden", "p_after"), takes_changes=False),
        ("p_hidden", "p_hidden", "p_after"),
    ),
    "atrial_flutter": Recipe(
        _flutter,
        (65, 160),
        Limits(
            (65, 160),
            None,
            qtc=None,
            ratios=("2:1", "3:1", "4:1", "varying"),
            takes_changes=False,
            shortest_s=4,
        ),
    ),
    "atrial_fibrillation": Recipe(
        _fibrillation,
        (58, 152),
        Limits((45, 160), None, ANY_QRS_MS, variants=("fine", "coarse"), shortest_s=6),
        ("fine", "coarse"),
    ),
    "wpw": Recipe(
        _wpw, (65, 79), Limits((45, 100), (80, 112), (128, 160), takes_changes=False, shortest_s=5)
    ),
}
