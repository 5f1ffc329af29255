"""One seed, one strip."""

import zlib
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from game.ecg.catalogue import find_rhythm
from game.ecg.conduction import Conduction, Impulse
from game.ecg.strip import ALL_PARTS, Samples, Strip, Wave
from game.ecg.trace import Trace
from game.errors import WavemarkError
from game.synth import _noise, texture
from game.synth._conduction import Breathing, conduct
from game.synth._key import exact_key, flutter_key
from game.synth._recipes import RECIPES
from game.synth._recipes.draw import Draw, Plan, Recipe, Timing, TooCrowdedError
from game.synth._settings import Limits, StripSettings, as_range, as_ratio, check
from game.synth._waveform import Patient, add_up, pacing_spikes

RHYTHMS = tuple(RECIPES)

_LONGEST_S = 600
_FS_LIMITS_HZ = (100, 2000)
_MOST_DRAWS = 600
# The stretch whose beats must show the rhythm. Chance extremes grow with a longer one.
_JUDGED_S = 20

_NumberOrRange = float | Sequence[float] | None


def limits_of(rhythm: str) -> Limits:
    """Tell what `generate` lets one set.

    Args:
        rhythm: An id from `RHYTHMS`.

    Returns:
        Its ranges (rates a minute, intervals in ms), ratios and variants.
    """
    return RECIPES[find_rhythm(rhythm).id].limits


def generate(
    rhythm: str,
    seed: int | None = None,
    seconds: float = 10,
    fs: float = 500,
    noise: str = "none",
    *,
    rate: _NumberOrRange = None,
    pr: _NumberOrRange = None,
    qrs: _NumberOrRange = None,
    qtc: _NumberOrRange = None,
    ratio: str | None = None,
    ectopics: int | None = None,
    variant: str | None = None,
    u_waves: bool = False,
    change: str | None = None,
    noise_kind: str | Sequence[str] = (),
) -> Strip:
    """Simulate a strip of lead II.

    The same seed gives the same heart at any `fs` and `noise`. A setting that takes a number also
    takes a (low, high) range to draw from. `limits_of` tells which settings a rhythm has.

    Args:
        rhythm: An id from `RHYTHMS`, or another name for one.
        seed: Chooses the patient. With none, each call gives a new one.
        seconds: The length of the strip.
        fs: The sampling rate in Hz.
        noise: "none", "mild" or "heavy".
        rate: Beats a minute. Where beats are blocked or early, it is that of the sinus node.
        pr: The PR interval in ms.
        qrs: The QRS width in ms.
        qtc: The corrected QT in ms.
        ratio: Atrial waves to complexes, such as "3:2".
        ectopics: How many early beats there are.
        variant: Which form of the rhythm it is.
        u_waves: Whether a small U follows each T.
        change: One of `CHANGES`, laid over the rhythm.
        noise_kind: One or more of `NOISE_KINDS`, in place of the everyday mixture.

    Returns:
        The samples in mV, with their exact key.

    Raises:
        WavemarkError: The settings cannot be drawn. The message says why.
    """
    rhythm = find_rhythm(rhythm).id
    recipe, kinds = RECIPES[rhythm], (noise_kind,) if isinstance(noise_kind, str) else noise_kind
    ranges = as_range(rate), as_range(pr), as_range(qrs), as_range(qtc)
    settings = StripSettings(*ranges, ectopics, as_ratio(ratio), variant, change, u_waves)
    _check_recording(rhythm, recipe.limits, seed, seconds, fs)
    _check_noise(noise, kinds, fs)
    check(rhythm, recipe.limits, settings)

    # Mixing in the rhythm gives each its own patient for the same seed.
    entropy = None if seed is None else [seed, zlib.crc32(rhythm.encode())]
    heart_rng, shape_rng, texture_rng, noise_rng = np.random.default_rng(entropy).spawn(4)
    breathing = Breathing(heart_rng.uniform(4, 6), heart_rng.uniform(0, 2 * np.pi))
    usual_variant = str(heart_rng.choice(recipe.usual_variants or ("",))) or None
    rate_range = settings.rate or recipe.usual_rate
    draw = Draw(heart_rng, seconds, settings, rate_range, variant or usual_variant)
    plan, impulses = _draw_heart(rhythm, recipe, draw, breathing)

    time_s = np.arange(round(seconds * fs), dtype=np.float64) / fs
    atrial_s = [impulse.atria_s for impulse in impulses if impulse.atria_s is not None]
    patient = Patient(plan, settings, breathing, shape_rng)
    strokes = patient.strokes(impulses)
    underlay = continuous_activity(plan, texture_rng, time_s, atrial_s, draw.variant == "coarse")
    clean = add_up(strokes, time_s) + underlay
    fuzz, jolts_s = _noise.noise(noise_rng, time_s, fs, noise, kinds, drifts=rhythm == "asystole")
    seen = Trace(clean + fuzz, fs)
    needles, spikes = pacing_spikes(impulses, len(time_s), fs, shape_rng)

    waves = exact_key(strokes, Trace(clean, fs), seen, restless_baseline=bool(plan.continuous))
    if plan.continuous == "flutter":
        # No reader can tell the T from the F waves that run through it.
        waves = [replace(w, hidden=ALL_PARTS) if w.kind == "T" else w for w in waves]
        waves += flutter_key(underlay, clean, atrial_s, waves, seen)
    conduction = Conduction(
        tuple(impulse for impulse in impulses if -1 < impulse.fired_s < seconds),
        plan.continuous,
        patient.blocked_branch,
        any(p.site == "junction" and p.protected for p in plan.heart.pacemakers),
        tuple(shape.place for shape in plan.atrial),
        tuple("outflow" if shape.is_upright else "apex" for shape in plan.ventricular),
        _rate_as_set(plan, impulses) if recipe.limits.rate else None,
    )
    return Strip(
        seen.samples + needles,
        fs,
        tuple(sorted((_swamped(wave, jolts_s, fs) for wave in waves), key=lambda w: w.peak)),
        rhythm,
        key_source="generator",
        keyed_spans=((0, len(time_s) - 1),),
        complete_kinds=frozenset({"P", "QRS", "T", "U", "F"}),
        conduction=conduction,
        spikes=spikes,
        features=(*filter(None, [change]), *kinds),
    )


def _check_recording(
    rhythm: str, limits: Limits, seed: int | None, seconds: float, fs: float
) -> None:
    if seed is not None and seed < 0:
        raise WavemarkError(f"The seed must be 0 or more, not {seed}.")
    if not limits.shortest_s <= seconds <= _LONGEST_S:
        raise WavemarkError(
            f"A strip of {rhythm} must last from {limits.shortest_s:g} to {_LONGEST_S} seconds, "
            f"not {seconds:g}."
        )
    low_hz, high_hz = _FS_LIMITS_HZ
    if not low_hz <= fs <= high_hz:
        raise WavemarkError(f"The sampling rate must be {low_hz} to {high_hz} Hz, not {fs:g}.")


def _check_noise(level: str, kinds: Sequence[str], fs: float) -> None:
    if level not in _noise.LEVELS:
        raise WavemarkError(f"Noise must be none, mild or heavy, not '{level}'.")
    for kind in kinds:
        if kind not in _noise.KINDS:
            raise WavemarkError(f"'{kind}' is no noise. Choose from: {', '.join(_noise.KINDS)}.")
        if level == "none":
            raise WavemarkError(f"There is no {kind} while noise is none. Make it mild or heavy.")
        if kind.startswith("mains") and fs <= 2 * int(kind[-2:]):
            raise WavemarkError(f"Sampling at {fs:g} Hz is too slow to show {kind}.")
    if {"mains_50", "mains_60"} <= set(kinds):
        raise WavemarkError("A room has one mains frequency. Choose mains_50 or mains_60.")


def _draw_heart(
    rhythm: str, recipe: Recipe, draw: Draw, breathing: Breathing
) -> tuple[Plan, list[Impulse]]:
    cause = "it cannot be shown clearly at this rate and length. Widen the one or add to the other."
    end_s = min(draw.seconds, _JUDGED_S) - 0.1
    for _ in range(_MOST_DRAWS):
        try:
            plan = recipe.plan(draw)
        except TooCrowdedError as error:
            cause = str(error)
            continue
        impulses = conduct(plan.heart, breathing, draw.seconds, draw.rng)
        qrs_s = sorted(i.ventricles_s for i in impulses if i.ventricles_s is not None)
        atrial = [i for i in impulses if i.atria_s is not None and 0 <= i.atria_s < end_s]
        timing = Timing(
            np.array([start_s for start_s in qrs_s if 0 <= start_s < end_s]),
            np.array([impulse.atria_s for impulse in atrial]),
            tuple(impulse.focus for impulse in atrial),
        )
        if not qrs_s or (len(timing.rr_s) and plan.accepts(timing)):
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


def continuous_activity(
    plan: Plan, rng: np.random.Generator, time_s: Samples, atrial_s: Sequence[float], coarse: bool
) -> Samples:
    """The flutter or fibrillation under the beats, if there is any."""
    match plan.continuous:
        case "flutter":
            return texture.flutter_waves(rng, time_s, atrial_s)
        case "atrial_fibrillation":
            return texture.fibrillatory_waves(rng, time_s, atrial_s, coarse=coarse)
        case "ventricular_fibrillation":
            return texture.ventricular_fibrillation(rng, time_s, coarse=coarse)
        case None:
            return np.zeros_like(time_s)


def _swamped(wave: Wave, jolts_s: Sequence[tuple[float, float]], fs: float) -> Wave:
    """Movement hides all but the tip of a QRS."""
    if not any(
        first_s * fs < wave.last and wave.first < last_s * fs for first_s, last_s in jolts_s
    ):
        return wave
    spared = {"peak"} - wave.hidden if wave.kind == "QRS" else set()
    return replace(wave, hidden=ALL_PARTS - spared)
