"""Implanted pacemakers."""

import math
from dataclasses import replace

import numpy as np

from game.synth._conduction import AvNode, Heart, Pacemaker
from game.synth._recipes.draw import Draw, Plan, Recipe, Timing
from game.synth._settings import WIDE_QRS_MS, Limits
from game.synth._shapes import sinus_p


def _atrial(draw: Draw) -> Plan:
    cycle_s = draw.cycle_s()
    pr_s, qtc_s = draw.timing(cycle_s, pr_s=(0.15, 0.19))
    heart = Heart((Pacemaker("atrium", cycle_s, jitter=0, paced=True),), AvNode(pr_s))
    return Plan(heart, qtc_s, atrial=(sinus_p(draw.rng),))


def _ventricular(draw: Draw) -> Plan:
    both = draw.variant == "dual"
    device = Pacemaker("atrium" if both else "ventricle", draw.cycle_s(), jitter=0, paced=True)
    heart = Heart((device,), AvNode(0.16, passes=0), paced_av_s=draw.rng.uniform(0.16, 0.2))
    # The lead sits in the tip of the right ventricle, so the impulse runs away from lead II.
    beat = draw.ventricular_beat((0.148, 0.185), upright=False)
    return Plan(
        heart, draw.rng.uniform(0.38, 0.41), atrial=(sinus_p(draw.rng),), ventricular=(beat,)
    )


def _no_capture(draw: Draw) -> Plan:
    plan = _ventricular(draw)
    (device,) = plan.heart.pacemakers

    def accepts(beats: Timing) -> bool:
        missed = np.round(beats.rr_s / device.cycle_s) - 1
        # Captured beats lie on either side of each miss, and two in a row show the device's rate.
        edges_s = beats.qrs_s[0] - beats.spikes_s[0], beats.spikes_s[-1] - beats.qrs_s[-1]
        return bool(
            missed.max() in (1, 2) and missed.sum() >= 2 and missed.min() == 0 == max(edges_s)
        )

    heart = replace(plan.heart, pacemakers=(replace(device, misses=0.28),))
    return replace(plan, heart=heart, accepts=accepts)


def _undersensing(draw: Draw) -> Plan:
    cycle_s = draw.cycle_s()
    sinus = draw.sinus_node(cycle_s / draw.rng.uniform(1.12, 1.3))
    pr_s, qtc_s = draw.timing(sinus.cycle_s)
    qt_s = qtc_s * math.cbrt(sinus.cycle_s)
    device = Pacemaker("ventricle", cycle_s, jitter=0, protected=True, paced=True)
    heart = Heart((device, sinus), AvNode(pr_s), ventricular_refractory_s=qt_s + 0.03)

    def accepts(beats: Timing) -> bool:
        own_s = np.setdiff1d(beats.qrs_s, beats.spikes_s)
        after_s = (beats.spikes_s[:, None] - own_s).ravel()
        in_st_t = (after_s > 0.13) & (after_s < qt_s - 0.06)
        # At the very end of the T, readers could not agree whether a spike should have captured.
        is_arguable = (after_s > qt_s - 0.04) & (after_s < qt_s + 0.06)
        has_capture = len(own_s) < len(beats.qrs_s) - 1
        return bool(in_st_t.sum() >= 2 and has_capture and not is_arguable.any())

    beat = draw.ventricular_beat((0.148, 0.175), upright=False)
    return Plan(heart, qtc_s, ventricular=(beat,), accepts=accepts)


_FAULTY = Limits((55, 80), None, WIDE_QRS_MS, None, takes_changes=False, shortest_s=8)

RECIPES = {
    "paced_atrial": Recipe(_atrial, (61, 79), Limits((50, 100), shortest_s=4)),
    "paced_ventricular": Recipe(
        _ventricular,
        (61, 79),
        Limits(
            (50, 95), None, WIDE_QRS_MS, None, variants=("dual",), takes_changes=False, shortest_s=4
        ),
    ),
    "pacer_no_capture": Recipe(_no_capture, (61, 79), _FAULTY),
    "pacer_undersensing": Recipe(_undersensing, (58, 70), replace(_FAULTY, rate=(55, 72))),
}
