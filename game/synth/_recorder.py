"""The leads that a simulated heart writes, each with its noise and its key."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from game.ecg.strip import ALL_PARTS, Part, Samples, Strip, Wave
from game.ecg.trace import Trace
from game.synth._key import exact_key, flutter_key, outlines
from game.synth._noise import Artefact, Noise, shaking
from game.synth._simulation import Simulation
from game.synth._waveform import add_up, pacing_spikes
from game.synth.texture import continuous_activity

# A lead that takes less than this share of a jolt is not swamped by it.
_SWAMPING_SHARE = 0.2
_SPIKE_REACH_S = 0.035


def record(heart: Simulation, leads: Mapping[str, Samples]) -> dict[str, Strip]:
    """Each lead is given as its share of the first so many independent leads."""
    request, plan, shares = heart.request, heart.plan, np.array(list(leads.values()))
    fs, rows = request.fs, shares.shape[1]
    time_s = np.arange(round(request.seconds * fs), dtype=np.float64) / fs
    atrial_s = [impulse.atria_s for impulse in heart.impulses if impulse.atria_s is not None]
    strokes = heart.patient.strokes(heart.impulses)
    is_coarse = heart.variant == "coarse"
    underlay = shares @ continuous_activity(
        plan.continuous, heart.texture_rng, time_s, atrial_s, coarse=is_coarse, rows=rows
    )
    beats = add_up(strokes, time_s, rows)
    clean = shares @ beats + underlay
    noise = Noise(
        heart.noise_rng, request.noise, request.noise_kinds, drifts=request.rhythm == "asystole"
    )
    fuzz, artefacts = noise.draw(time_s, fs, rows)
    if plan.shaken_s:
        artefacts.append(shaking(heart.texture_rng, time_s, plan.shaken_s, beats[0].max()))
    for artefact in artefacts:
        fuzz += artefact.shares[:rows, None] * artefact.mv
    needles, spikes = pacing_spikes(heart.impulses, len(time_s), fs, heart.shape_rng, rows)
    conduction, strips = heart.conduction(), {}
    for row, (name, outlined) in enumerate(zip(leads, outlines(strokes, fs, shares), strict=True)):
        seen = Trace(clean[row] + shares[row] @ fuzz, fs)
        waves = exact_key(outlined, Trace(clean[row], fs), seen, plan.continuous)
        if plan.continuous == "flutter":
            waves += flutter_key(underlay[row], clean[row], atrial_s, waves, seen)
        waves = [_beside_spikes(wave, spikes, fs) for wave in waves]
        reaching = [a for a in artefacts if abs(shares[row] @ a.shares[:rows]) > _SWAMPING_SHARE]
        strips[name] = Strip(
            seen.samples + shares[row] @ needles,
            fs,
            tuple(sorted((_swamped(wave, reaching, fs) for wave in waves), key=lambda w: w.peak)),
            request.rhythm,
            name,
            key_source="generator",
            keyed_spans=((0, len(time_s) - 1),),
            complete_kinds=frozenset({"P", "QRS", "T", "U", "F"}),
            conduction=conduction,
            spikes=spikes,
            features=(*filter(None, [request.settings.change]), *request.noise_kinds),
        )
    return strips


def _beside_spikes(wave: Wave, spikes: Sequence[int], fs: float) -> Wave:
    """A spike that falls on a wave, or just before a T, hides the points next to it."""
    spikes = [spike for spike in spikes if wave.kind == "T" or wave.first < spike <= wave.last]
    if not spikes:
        return wave
    parts: tuple[Part, ...] = ("onset", "peak", "offset")
    hidden = {
        part
        for part in parts
        if (at := wave.at(part)) and any(abs(at - spike) < _SPIKE_REACH_S * fs for spike in spikes)
    }
    return replace(wave, hidden=wave.hidden | hidden)


def _swamped(wave: Wave, artefacts: Sequence[Artefact], fs: float) -> Wave:
    """Movement hides all but the tip of a QRS."""
    spans_s = (span_s for artefact in artefacts for span_s in artefact.spans_s)
    if not any(first * fs < wave.last and wave.first < last * fs for first, last in spans_s):
        return wave
    spared = {"peak"} - wave.hidden if wave.kind == "QRS" else set()
    return replace(wave, hidden=ALL_PARTS - spared)
