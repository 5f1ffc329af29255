"""Slow and failed conduction."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from game.errors import WavemarkError
from game.synth import _shapes as shapes
from game.synth._conduction import AvNode, Heart, Pacemaker
from game.synth._recipes.draw import Draw, Plan, Recipe, Timing
from game.synth._recipes.sinus import steady
from game.synth._settings import ANY_QRS_MS, WIDE_QRS_MS, Limits, Range

_ANY_PR_MS = (128, 300)
_WIDTHS = ("narrow", "wide")


def with_blocked_branch(
    plan: Plan, draw: Draw, branch: str | None = None, usual_s: Range = (0.134, 0.166)
) -> Plan:
    """The plan with wide conducted beats. With no branch named, it is either."""
    left = branch == "left" if branch else draw.rng.random() < 0.5
    qrs_s = draw.time_s("qrs", usual_s)
    beat = shapes.blocked_branch_beat(draw.rng, "left" if left else "right", qrs_s)
    return replace(plan, conducted=beat)


def _is_wide(draw: Draw) -> bool:
    """A QRS width or a shape change that was asked for settles it; else the variant does."""
    asked = draw.settings
    plain = asked.change or asked.u_waves or asked.qrs
    if plain and asked.variant == "wide" and not (asked.qrs and asked.qrs[0] >= 120):
        raise WavemarkError("The wide variant needs a QRS of 128 ms or more, and masks any change.")
    if asked.variant == "narrow" and asked.qrs and asked.qrs[1] >= 120:
        raise WavemarkError("The narrow variant needs a QRS of 110 ms or less.")
    return bool(asked.qrs and asked.qrs[0] >= 120) if plain else draw.variant == "wide"


def _first_degree(draw: Draw) -> Plan:
    return steady(draw, pr_s=(0.236, 0.335))


def _mobitz_1(draw: Draw) -> Plan:
    cycle_s, (atria, passes) = draw.cycle_s(), draw.ratio("4:3", "5:4")
    growth_s = draw.rng.uniform(0.09, 0.125)
    pr_s, qtc_s = draw.timing(cycle_s - growth_s - 0.015, 1.1 * cycle_s, (0.15, 0.2))
    node = AvNode(pr_s, passes=passes, fatigue_s=growth_s / (1 - 0.5 ** (passes - 1)))
    sinus = replace(draw.sinus_node(cycle_s), sway_s=0.004)
    return Plan(Heart((sinus,), node), qtc_s, accepts=_shows_whole_group(atria))


def _shows_whole_group(atria: int) -> Callable[[Timing], bool]:
    def accepts(beats: Timing) -> bool:
        # A whole group leads up to a gap, and a beat follows it.
        gaps = np.flatnonzero(beats.rr_s > 1.3 * beats.rr_s.min())
        return bool(len(gaps)) and bool(gaps[-1] >= atria - 1)

    return accepts


def _dropping(draw: Draw, *usual: str) -> Plan:
    cycle_s, (atria, passes) = draw.cycle_s(), draw.ratio(*usual)
    wide = _is_wide(draw)
    pr_s, qtc_s = draw.timing(0.985 * cycle_s - 0.03 * wide, cycle_s * atria / passes)
    # 2:1 block with a narrow QRS is mostly in the node; the others here are below it.
    in_node = (atria, passes, wide) == (2, 1, False)
    node = AvNode(pr_s, passes=passes, fails=atria - passes, fails_in="node" if in_node else "his")
    heart = Heart((replace(draw.sinus_node(cycle_s), sway_s=0.004),), node)
    accepts = _shows_whole_group(atria) if passes > 1 else lambda beats: len(beats.qrs_s) > 2
    plan = Plan(heart, qtc_s, accepts=accepts)
    return with_blocked_branch(plan, draw) if wide else plan


def _third_degree(draw: Draw) -> Plan:
    wide, asked = _is_wide(draw), draw.settings.rate
    if asked and draw.settings.variant is None and not draw.settings.qrs:
        wide = asked[1] < 40
    escape_s = draw.cycle_s() if asked else 60 / draw.rng.uniform(*((27, 39) if wide else (41, 54)))
    sinus = draw.sinus_node(60 / draw.rng.uniform(72, 98))
    escape = Pacemaker("ventricle" if wide else "junction", escape_s)
    node = AvNode(0.16, passes=0, fails_in="his" if wide else "node")

    def accepts(beats: Timing) -> bool:
        later_s = beats.qrs_s[beats.qrs_s > beats.p_s[0]]
        apparent_s = later_s - beats.p_s[np.searchsorted(beats.p_s, later_s) - 1]
        # Near a whole number of P waves to a beat, the two would seem to keep in step.
        laps = escape_s / sinus.cycle_s
        return len(later_s) > 2 and np.ptp(apparent_s) > 0.24 and abs(laps - round(laps)) > 0.15

    ventricular = (draw.ventricular_beat((0.138, 0.175)),) if wide else ()
    qtc_s = draw.time_s("qtc", (0.376, 0.42))
    return Plan(Heart((sinus, escape), node), qtc_s, ventricular=ventricular, accepts=accepts)


def _bundle_branch(draw: Draw) -> Plan:
    return with_blocked_branch(steady(draw, qtc_s=(0.376, 0.4)), draw, draw.variant)


def _long_qt(draw: Draw) -> Plan:
    return steady(draw, qtc_s=(0.524, 0.578))


_DROPS = Limits(pr=_ANY_PR_MS, qrs=ANY_QRS_MS, variants=_WIDTHS, shortest_s=9)

RECIPES = {
    "av_block_1": Recipe(_first_degree, (65, 79), Limits((45, 100), (210, 420), shortest_s=5)),
    "av_block_2_mobitz_1": Recipe(
        _mobitz_1,
        (71, 79),
        Limits((60, 90), (128, 240), ratios=("3:2", "4:3", "5:4", "6:5"), shortest_s=8),
    ),
    "av_block_2_mobitz_2": Recipe(
        lambda draw: _dropping(draw, "3:2", "4:3", "5:4"),
        (65, 79),
        replace(_DROPS, rate=(60, 95), ratios=("3:2", "4:3", "5:4", "6:5")),
        ("narrow", "wide", "wide"),
    ),
    "av_block_2_to_1": Recipe(
        lambda draw: _dropping(draw, "2:1"),
        (71, 88),
        replace(_DROPS, rate=(60, 95), shortest_s=7),
        ("narrow", "narrow", "wide"),
    ),
    "av_block_high_grade": Recipe(
        lambda draw: _dropping(draw, "3:1", "4:1"),
        (81, 90),
        replace(_DROPS, rate=(75, 100), ratios=("3:1", "4:1")),
        _WIDTHS,
    ),
    "av_block_3": Recipe(_third_degree, (27, 54), replace(_DROPS, rate=(25, 55), pr=None), _WIDTHS),
    "bundle_branch_block": Recipe(
        _bundle_branch,
        (65, 79),
        Limits(
            (45, 100),
            qrs=WIDE_QRS_MS,
            variants=("left", "right"),
            takes_changes=False,
            shortest_s=5,
        ),
        ("left", "right"),
    ),
    "long_qt": Recipe(
        _long_qt, (63, 71), Limits((45, 85), qtc=(510, 650), takes_changes=False, shortest_s=5)
    ),
}
