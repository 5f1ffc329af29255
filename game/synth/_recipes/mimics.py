"""What looks like ventricular tachycardia, and is not."""

from dataclasses import replace

import numpy as np

from game.synth import _shapes as shapes
from game.synth._conduction import AvNode, Ectopic, Heart, Pacemaker
from game.synth._recipes.blocks import with_blocked_branch
from game.synth._recipes.draw import Draw, Plan, Recipe, Timing
from game.synth._recipes.sinus import steady
from game.synth._settings import WIDE_QRS_MS, Limits


def _aberrant(draw: Draw) -> Plan:
    loop_s, sinus_s = draw.cycle_s(), 60 / draw.rng.uniform(65, 74)
    coupling_s = sinus_s * draw.rng.uniform(0.73, 0.78)
    pr_s, qtc_s = draw.timing(coupling_s - 0.03, sinus_s, (0.134, 0.17), (0.372, 0.395))
    # The early impulse takes the node's slow way down, and the loop comes back by the fast one.
    detour_s = draw.rng.uniform(0.05, 0.09)
    run_s = tuple(loop_s * draw.rng.normal(1, 0.003, int(draw.seconds / loop_s) + 8))
    first_s = sinus_s * draw.rng.uniform(2.3, 2.9)
    pac = Ectopic("atrium", coupling_s, (first_s,), run_s=run_s, loop_after_s=pr_s + detour_s)
    node = AvNode(pr_s, retrograde_s=0.008)
    heart = Heart((draw.sinus_node(sinus_s),), node, (pac,), detours_s=(detour_s,))
    plan = Plan(heart, qtc_s, atrial=(shapes.inverted_p(draw.rng),), is_wide_run=True)
    return with_blocked_branch(plan, draw, draw.variant, (0.134, 0.15))


def _preexcited(draw: Draw) -> Plan:
    cycle_s, wavelet_s = draw.cycle_s(), 60 / draw.rng.uniform(470, 600)
    # The bypass has a refractory time of its own, far shorter than a node's.
    node = AvNode(0.16, refractory_s=cycle_s - 0.75 * wavelet_s, concealment=0.33)
    heart = Heart((Pacemaker("atrium", wavelet_s, jitter=0.2),), node, bypass_s=0.1)
    beat = replace(draw.ventricular_beat((0.15, 0.17)), route="bypass")

    def accepts(beats: Timing) -> bool:
        rr_s, mean_s = beats.rr_s, beats.rr_s.mean()
        is_uneven = rr_s.std() > 0.17 * mean_s and np.median(np.abs(np.diff(rr_s))) > 0.14 * mean_s
        is_fast = np.sort(rr_s)[1] < 0.236 and rr_s.max() < 0.56
        return bool(is_uneven and is_fast and abs(mean_s / cycle_s - 1) < 0.02)

    plan = Plan(heart, 0.39, beat, continuous="atrial_fibrillation", accepts=accepts)
    return replace(plan, is_wide_run=True, fuses=True)


def _artefact(draw: Draw) -> Plan:
    # It covers a page's first column, where one limb lead stays clean. The beats after it give
    # the spacing at which to look for the QRS within.
    first_s, last_s = draw.rng.uniform(0.1, 0.6), draw.rng.uniform(4.7, 5.4)
    return replace(steady(draw), shaken_s=(first_s, last_s))


RECIPES = {
    "svt_aberrant": Recipe(
        _aberrant,
        (154, 196),
        Limits(
            (150, 220),
            None,
            (WIDE_QRS_MS[0], 160),
            None,
            variants=("left", "right"),
            takes_changes=False,
            shortest_s=8,
        ),
        ("left", "right"),
    ),
    "af_preexcited": Recipe(
        _preexcited,
        (186, 222),
        Limits((186, 224), None, None, None, takes_changes=False, shortest_s=6),
    ),
    "artefact_mimicking_vt": Recipe(
        _artefact, (65, 86), Limits((62, 95), takes_changes=False, shortest_s=9)
    ),
}
