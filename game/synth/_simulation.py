"""From what was asked for to a beating heart."""

import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from game.ecg.conduction import Conduction, Impulse
from game.errors import WavemarkError
from game.synth import _noise
from game.synth._conduction import Breathing, conduct
from game.synth._recipes import RECIPES
from game.synth._recipes.draw import Draw, Plan, Timing, TooCrowdedError
from game.synth._settings import StripSettings, check
from game.synth._waveform import Patient

_LONGEST_S = 600
_FS_LIMITS_HZ = (100, 2000)
_MOST_DRAWS = 600
# The stretch whose beats must show the rhythm. Chance extremes grow with a longer one.
_JUDGED_S = 20


@dataclass(frozen=True)
class Request:
    """All that `generate` is told."""

    rhythm: str
    seed: int | None
    seconds: float
    fs: float
    noise: str
    noise_kinds: tuple[str, ...]
    settings: StripSettings

    def check(self) -> None:
        """Raise `WavemarkError` if it cannot be drawn."""
        self.check_recording()
        check(self.rhythm, RECIPES[self.rhythm].limits, self.settings)

    def check_recording(self) -> None:
        """The same, for all but the rhythm's settings."""
        limits = RECIPES[self.rhythm].limits
        if self.seed is not None and self.seed < 0:
            raise WavemarkError(f"The seed must be 0 or more, not {self.seed}.")
        if not limits.shortest_s <= self.seconds <= _LONGEST_S:
            raise WavemarkError(
                f"A strip of {self.rhythm} must last from {limits.shortest_s:g} to {_LONGEST_S} "
                f"seconds, not {self.seconds:g}."
            )
        low_hz, high_hz = _FS_LIMITS_HZ
        if not low_hz <= self.fs <= high_hz:
            raise WavemarkError(
                f"The sampling rate must be {low_hz} to {high_hz} Hz, not {self.fs:g}."
            )
        _noise.check(self.noise, self.noise_kinds, self.fs)

    def generators(self) -> list[np.random.Generator]:
        """Each part of the drawing has its own, so that no setting of one changes another."""
        # Mixing in the rhythm gives each its own patient for the same seed.
        entropy = None if self.seed is None else [self.seed, zlib.crc32(self.rhythm.encode())]
        return np.random.default_rng(entropy).spawn(5)


class Simulation:
    """One patient's impulses and waves. `adjust` may alter each plan before it is run."""

    def __init__(self, request: Request, adjust: Callable[[Plan], Plan] = lambda p: p) -> None:
        self.request = request
        recipe, settings = RECIPES[request.rhythm], request.settings
        rng, self.shape_rng, self.texture_rng, self.noise_rng, _ = request.generators()
        breathing = Breathing(rng.uniform(4, 6), rng.uniform(0, 2 * np.pi))
        usual_variant = str(rng.choice(recipe.usual_variants or ("",))) or None
        self.variant = settings.variant or usual_variant
        rate_range = settings.rate or recipe.usual_rate
        draw = Draw(rng, request.seconds, settings, rate_range, self.variant)
        self.plan, self.impulses = _draw_heart(
            request.rhythm, lambda: adjust(recipe.plan(draw)), draw, breathing
        )
        self.patient = Patient(self.plan, settings, breathing, self.shape_rng)

    def conduction(self) -> Conduction:
        """What happened while the strip ran."""
        plan, request = self.plan, self.request
        return Conduction(
            tuple(impulse for impulse in self.impulses if -1 < impulse.fired_s < request.seconds),
            plan.continuous,
            self.patient.waves.blocked_branch,
            plan.heart.junction_loops,
            tuple(shape.place for shape in plan.atrial),
            tuple("outflow" if shape.is_upright else "apex" for shape in plan.ventricular),
            _rate_as_set(plan, self.impulses) if RECIPES[request.rhythm].limits.rate else None,
        )


def _draw_heart(
    rhythm: str, planned: Callable[[], Plan], draw: Draw, breathing: Breathing
) -> tuple[Plan, list[Impulse]]:
    cause = "it cannot be shown clearly at this rate and length. Widen the one or add to the other."
    for _ in range(_MOST_DRAWS):
        try:
            plan = planned()
        except TooCrowdedError as error:
            cause = str(error)
            continue
        impulses = conduct(plan.heart, breathing, draw.seconds, draw.rng)
        timing = Timing.of(impulses, min(draw.seconds, _JUDGED_S) - 0.1)
        has_beats = any(impulse.ventricles_s is not None for impulse in impulses)
        if not has_beats or (len(timing.rr_s) and plan.accepts(timing)):
            return plan, impulses
    raise WavemarkError(f"{rhythm}: {cause}")


def _rate_as_set(plan: Plan, impulses: Sequence[Impulse]) -> float:
    """The rate of whatever the `rate` setting drives: a run, an escape, or the one pacemaker."""
    heart = plan.heart
    runs_s = [ectopic.run_s for ectopic in heart.ectopics if len(ectopic.run_s) > 1]
    if runs_s:
        return 60 / float(np.mean(runs_s[0]))
    if plan.continuous or heart.node.passes == 0:
        beats_s = sorted(i.ventricles_s for i in impulses if i.ventricles_s is not None)
        return 60 / float(np.mean(np.diff(beats_s)))
    return 60 / heart.pacemakers[0].cycle_s
