"""Examples from the generator, with rates and variants well beyond the course's."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import groupby
from typing import Any

import numpy as np

from game import synth
from game.analysis.learned.channels import INPUT_HZ
from game.ecg.conduction import Impulse
from game.ecg.strip import Strip, Wave
from game.errors import WavemarkError
from game.synth import CHANGES, generate, limits_of
from tools.train.examples import UNKNOWN, Example, samples_in

# The tree proves these from the beats and the spikes, and the networks have no opinion on them.
_LEFT_TO_THE_TREE = (
    *("svt_aberrant", "af_preexcited", "artefact_mimicking_vt"),
    *("pacer_no_capture", "pacer_undersensing"),
)
RHYTHMS = tuple(rhythm for rhythm in synth.RHYTHMS if rhythm not in _LEFT_TO_THE_TREE)
SECONDS = 11
# Far from the seeds that tests and benchmarks use.
_FIRST_SEED = 1_000_000
_CONTINUOUS_STATES = {
    "flutter": ("flutter",),
    "atrial_fibrillation": ("fibrillation",),
    "ventricular_fibrillation": ("ventricular_run", "ventricular_fibrillation"),
}


def random_strip(rhythm: str, rng: np.random.Generator) -> Strip:
    """A strip of the rhythm, as any level might set it up."""
    limits = limits_of(rhythm)
    settings: dict[str, Any] = {}
    for name in ("rate", "pr", "qrs"):
        if getattr(limits, name) and rng.random() < 0.25:
            settings[name] = getattr(limits, name)
    if limits.variants and rng.random() < 0.5:
        settings["variant"] = str(rng.choice(limits.variants))
    if limits.takes_changes and rng.random() < 0.25:
        settings |= (
            {"change": str(rng.choice(CHANGES))} if rng.random() < 0.7 else {"u_waves": True}
        )
    seed = _FIRST_SEED + int(rng.integers(1 << 30))
    noise = str(rng.choice(["none", "mild", "mild", "mild"]))
    with suppress(WavemarkError):
        return generate(rhythm, seed, SECONDS, 2 * INPUT_HZ, noise, **settings)
    return generate(rhythm, seed, SECONDS, 2 * INPUT_HZ, noise)


def impulses_of(strip: Strip) -> tuple[Impulse, ...]:
    """What fired in a simulated strip."""
    return strip.conduction.impulses if strip.conduction else ()


def complexes(strip: Strip) -> Iterator[tuple[Wave, str | None]]:
    """Each QRS at the examples' rate, with its trait."""
    timed = [(i.ventricles_s, i) for i in impulses_of(strip) if i.ventricles_s is not None]
    for qrs in (wave for wave in strip.waves if wave.kind == "QRS"):
        _, cause = min(timed, key=lambda beat: abs(beat[0] - qrs.first / strip.fs))
        trait = None if cause.site != "ventricle" else "paced" if cause.paced else "ventricular"
        yield qrs.moved(scale=INPUT_HZ / strip.fs), trait


def label_rhythm(example: Example, strip: Strip, beats: list[tuple[Wave, str | None]]) -> None:
    """The states of a simulated rhythm, and the traits of its beats."""
    continuous = strip.conduction and strip.conduction.continuous
    example.set_states(*_CONTINUOUS_STATES.get(continuous or "", ()))
    for qrs, trait in beats:
        example.set_trait(trait, qrs.first, qrs.last)
    for trait, group in groupby(beats, key=lambda beat: beat[1]):
        run = [qrs for qrs, _ in group]
        if trait == "ventricular" and strip.rhythm in ("ventricular_tachycardia", "torsades"):
            example.set(["ventricular_run"], 1, run[0].first - 30, run[-1].last + 70)


def is_buried(p: Wave, beats: list[tuple[Wave, str | None]], rhythm: str | None) -> bool:
    """Whether nobody could see this P: it is in a QRS, or in the large T of an ectopic beat."""
    after = 0 if rhythm == "av_block_3" else samples_in(0.25)
    return any(qrs.first <= p.peak <= qrs.last + (after if trait else 0) for qrs, trait in beats)


def simulated(rhythm: str, rng: np.random.Generator) -> Example:
    """One strip with its exact key."""
    strip = random_strip(rhythm, rng)
    example, beats = Example.unlabelled(strip.samples, strip.fs), list(complexes(strip))
    example.clear()
    for wave in (w.moved(scale=INPUT_HZ / strip.fs) for w in strip.waves if w.kind != "F"):
        lost = wave.kind == "P" and is_buried(wave, beats, rhythm)
        if lost or (wave.kind, rhythm) == ("T", "atrial_flutter"):
            example.doubt(wave)
        elif wave.kind == "T" and not wave.is_clear("onset"):
            # Readers put the start of a sloping T later than the generator does.
            example.add(replace(wave, onset=wave.first + (wave.peak - wave.first) // 5))
        else:
            example.add(wave)
    label_rhythm(example, strip, beats)
    # A wave whose peak is off the strip is not in the key.
    example.labels[: samples_in(0.12)] = UNKNOWN
    example.labels[-samples_in(0.15) :] = UNKNOWN
    return example
