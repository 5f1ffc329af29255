"""From what was asked for to twelve leads and their key."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from game.ecg.ecg import Ecg
from game.ecg.findings import axis_finding, finding_ids, implied_by
from game.errors import WavemarkError
from game.resources import asset, text
from game.synth._page import beats, order
from game.synth._page.beats import DrawnBeat, UndrawableError
from game.synth._page.electrodes import lead_shares
from game.synth._page.intervals import shared_intervals
from game.synth._page.patterns import Pattern
from game.synth._page.sizes import axis_deg
from game.synth._recipes.draw import Plan
from game.synth._recorder import record
from game.synth._settings import WIDE_QRS_MS, Range
from game.synth._shapes import INDEPENDENT_LEADS, Route, VentricularShape
from game.synth._simulation import Request, Simulation
from game.synth._waveform import Waves

_FINDING_OF_A_ROUTE = {"left_blocked": "lbbb", "right_blocked": "rbbb", "bypass": "preexcitation"}
# A slow spread through the ventricles lengthens the QT by this share of the time that it adds.
_QT_SHARE, _USUAL_QRS_S = 0.4, 0.09


def draw_page(request: Request, findings: Sequence[str], axis: Range | None) -> Ecg:
    """What `generate_ecg` returns."""
    request.check_recording()
    rng = request.generators()[-1]
    asked = order.asked_forms(request, findings, axis)
    brought = _brought_by(request, asked)
    order.check(request, brought | asked, axis)
    pattern = Pattern(order.with_forms(asked, rng), axis)
    for renamed in pattern.every("rhythms"):
        request = replace(request, rhythm=renamed.get(request.rhythm, request.rhythm))
    request, qrs_ms = order.timed(request, pattern)
    heart = Simulation(request, partial(_with_bypass, pattern))
    conducted = heart.patient.waves.conducted
    keeps_lobes = not (asked or axis)
    is_conducted = _has_conducted_beats(heart)
    if keeps_lobes and is_conducted and conducted.route in _FINDING_OF_A_ROUTE:
        brought = {_FINDING_OF_A_ROUTE[conducted.route]: None}
    pattern = Pattern(order.with_forms(brought | dict(pattern.forms), rng), axis)
    if not keeps_lobes:
        conducted = _retimed(conducted, pattern, qrs_ms, rng)
    try:
        main = (
            beats.conducted_beat(conducted, pattern, rng, keeps_lobes=keeps_lobes)
            if is_conducted
            else None
        )
        heart.patient.waves, main = _in_every_lead(
            heart, main, pattern, rng, keeps_lobes=keeps_lobes
        )
    except UndrawableError:
        raise WavemarkError(text("pages.undrawable", rhythm=request.rhythm)) from None
    return _keyed(heart, pattern, main)


def _brought_by(request: Request, asked: order.Forms) -> order.Forms:
    """The finding that a rhythm stands for, or that its wide QRS is."""
    settings, rules = request.settings, asset("combinations")["rhythms"]
    if request.rhythm in ("wpw", "long_qt"):
        return {"preexcitation" if request.rhythm == "wpw" else "long_qt": None}
    is_wide = settings.variant == "wide" or bool(settings.qrs and settings.qrs[0] >= WIDE_QRS_MS[0])
    is_its_own = request.rhythm in (*rules["ventricular_foci"], *rules["ventricular"], "av_block_3")
    is_blocked = request.rhythm in ("bundle_branch_block", "svt_aberrant") or (
        is_wide and not is_its_own
    )
    if settings.variant in ("left", "right") and is_blocked:
        return {f"{settings.variant[0]}bbb": None}
    has_a_cause = any(
        "qrs" in entry.get("decided_by", ()) for entry in Pattern(asked).entries.values()
    )
    # The right one leaves most else readable.
    return {"rbbb": None} if is_blocked and not has_a_cause else {}


def _with_bypass(pattern: Pattern, plan: Plan) -> Plan:
    if "preexcitation" not in pattern.forms:
        return plan
    return replace(plan, heart=replace(plan.heart, bypass_s=plan.heart.node.delay_s))


def _has_conducted_beats(heart: Simulation) -> bool:
    is_conducted = (i.site != "ventricle" and i.ventricles_s is not None for i in heart.impulses)
    return any(is_conducted) and not heart.plan.fuses


def _retimed(
    beat: VentricularShape, pattern: Pattern, qrs_ms: Range | None, rng: np.random.Generator
) -> VentricularShape:
    """With the width and the route that the findings give it."""
    route: Route = pattern.one("route") or "purkinje"
    # A rhythm that has drawn this same wide beat has given it a width that suits its rate.
    is_drawn = beat.route == route != "purkinje"
    qrs_s = rng.uniform(*qrs_ms) / 1000 if qrs_ms and not is_drawn else beat.qrs_s
    extra_qt_s = _QT_SHARE * (qrs_s - _USUAL_QRS_S) if route != "purkinje" else 0
    return replace(beat, route=route, qrs_s=qrs_s, extra_qt_s=extra_qt_s)


def _in_every_lead(
    heart: Simulation,
    conducted: DrawnBeat | None,
    pattern: Pattern,
    rng: np.random.Generator,
    *,
    keeps_lobes: bool,
) -> tuple[Waves, DrawnBeat | None]:
    """The patient's waves, and the beat that the page's axis and intervals are read on."""
    waves, plan = heart.patient.waves, heart.plan
    is_paced = any(impulse.paced and impulse.site == "ventricle" for impulse in heart.impulses)

    def from_ventricle(beat: VentricularShape, side: str) -> DrawnBeat:
        origin = "base" if beat.is_upright else "apex"
        return beats.ventricular_beat(beat, "paced" if is_paced else f"{side}_{origin}", rng)

    # The heart's drawing puts an upright focus in the right ventricle, and the bypass on the left.
    foci = [
        from_ventricle(beat, "right" if beat.is_upright or rng.random() < 0.4 else "left")
        for beat in waves.ventricular
    ]
    conducted = from_ventricle(waves.conducted, "left") if plan.fuses else conducted
    crosswise = None
    if plan.twist_beats:
        other_side = "left" if foci[0].areas[INDEPENDENT_LEADS.index("V1")] < 0 else "right"
        crosswise = beats.crosswise(foci[0], from_ventricle(waves.ventricular[0], other_side))
    plain = Pattern({})
    in_leads = Waves(
        beats.p_wave(waves.sinus_p, pattern, rng, keeps_lobes=keeps_lobes),
        beats.p_wave(waves.retrograde_p, plain, rng),
        conducted.shape if conducted else waves.conducted,
        tuple(beats.p_wave(shape, plain, rng) for shape in waves.atrial),
        tuple(focus.shape for focus in foci),
        crosswise,
    )
    return in_leads, None if plan.twist_beats else conducted or next(iter(foci), None)


def _keyed(heart: Simulation, pattern: Pattern, main: DrawnBeat | None) -> Ecg:
    shares = lead_shares(pattern.forms)
    rhythm = _page_rhythm(heart)
    leads = {name: replace(strip, rhythm=rhythm) for name, strip in record(heart, shares).items()}
    axis = None
    if main:
        axis = float(np.round(axis_deg(np.array([shares["II"], shares["I"]]) @ main.areas)))
    findings = tuple(name for name in finding_ids() if name in pattern.forms)
    return Ecg(
        leads,
        rhythm,
        findings,
        axis,
        {name: tuple(pattern.entries[name]["leads"]) for name in findings},
        _implied(heart, pattern, main, axis),
        shared_intervals(leads, is_ventricular=main.shape.route == "muscle") if main else None,
    )


def _page_rhythm(heart: Simulation) -> str:
    """What is a finding on a page leaves a sinus rhythm."""
    if heart.request.rhythm not in asset("combinations")["rhythms"]["as_finding"]:
        return heart.request.rhythm
    return "sinus_bradycardia" if heart.plan.heart.pacemakers[0].cycle_s > 1 else "normal_sinus"


def _implied(
    heart: Simulation, pattern: Pattern, main: DrawnBeat | None, axis: float | None
) -> tuple[str, ...]:
    """What the findings and the rhythm may bring with them. Of the axes, only the page's own."""
    implied = {
        other for name in pattern.forms for other in implied_by(name) if not other.endswith("_axis")
    }
    implied |= {*asset("combinations")["implied"].get(heart.request.rhythm, ())}
    if main and main.shape.route in ("muscle", "bypass"):
        implied |= {"st_depression", "t_inversion"}
    if axis is not None and (name := axis_finding(axis)):
        is_conducted = main and main.shape.route not in ("muscle", "bypass")
        implied |= {name, *(implied_by(name) if is_conducted else ())}
    return tuple(name for name in finding_ids() if name in implied - pattern.forms.keys())
