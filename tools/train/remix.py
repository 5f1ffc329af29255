"""Real waves set to simulated rhythms.

The marked recordings hold no blocked P and little flutter, and a network that met those only in
simulated strips could learn to look for them only there.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from game.analysis.learned.channels import BEAT_TRAITS, INPUT_HZ
from game.ecg.beats import group_beats
from game.ecg.conduction import Impulse
from game.ecg.strip import Samples, Wave
from game.ecg.trace import smoothed
from tools.train.examples import UNKNOWN, Example, samples_in
from tools.train.real import MarkedLead
from tools.train.simulated import SECONDS, impulses_of, is_buried, label_rhythm, random_strip

RHYTHMS = (
    *["atrial_flutter"] * 5,
    *["pac", "pvc", "paced_ventricular"] * 3,
    "aivr",
    *["atrial_fibrillation", "av_block_3", "sinus_tachycardia", "av_block_1"] * 2,
    *("av_block_2_mobitz_1", "av_block_2_mobitz_2", "av_block_2_to_1", "av_block_high_grade"),
    *("av_block_2_to_1", "av_block_3"),
    *("junctional_rhythm", "accelerated_junctional", "svt", "sinus_bradycardia", "sinus_pause"),
    *("bigeminy", "multifocal_atrial_tachycardia", "ventricular_tachycardia"),
)
_TAIL = samples_in(0.06)


@dataclass(frozen=True)
class _Beat:
    mv: Samples
    p: Wave
    qrs: Wave
    t: Wave


# The beats of one lead of one patient.
Donor = Sequence[_Beat]


def donors(leads: Iterable[MarkedLead]) -> Iterator[Donor]:
    """The leads that have a few whole sinus beats."""
    for lead in leads:
        if not any(word in lead.diagnoses for word in ("pacing", "extrasystole", "p-synchrony")):
            mv = lead.example.mv.astype(np.float64)
            beats = [
                _Beat(mv, beat.leading_p, beat.qrs, beat.waves("T")[0])
                for beat in group_beats(lead.waves, INPUT_HZ)
                if beat.leading_p and all(map(beat.interval, ("P", "QRS", "ST", "T")))
            ]
            if len(beats) > 3:
                yield beats


def with_dropped_beats(lead: MarkedLead, rng: np.random.Generator) -> Iterator[Example]:
    """A sinus strip with the QRS and T of some beats rubbed out, if it is one that can be."""
    beats = group_beats(lead.waves, INPUT_HZ)
    whole = [beat for beat in beats if beat.leading_p and beat.waves("T")]
    if len(whole) < 5 or "pacing" in lead.diagnoses:
        return
    example = lead.example.cut(0, len(lead.example.mv))
    period = int(rng.choice((2, 2, 3, 4)))
    for beat in whole[int(rng.integers(period)) :: period]:
        first, last = beat.qrs.first - 2, beat.waves("T")[0].last + 6
        if last < len(example.mv):
            line = np.linspace(example.mv[first], example.mv[last], last - first)
            fuzz_mv = np.median(np.abs(np.diff(example.mv, 2))) * 0.6
            example.mv[first:last] = line + rng.normal(0, fuzz_mv, len(line))
            example.clear(first - 6, last + 6, ("QRS", "T"))
            example.set(BEAT_TRAITS, UNKNOWN, first, last)
    yield example


def _paste(onto: Samples, beat: _Beat, old: Sequence[int], new: Sequence[int], gain: float) -> None:
    """Add a piece, levelled, and stretched so that the `old` samples fall on the `new`."""
    at = np.arange(new[0], new[-1] + 1)
    piece = np.interp(np.interp(at, new, old), np.arange(len(beat.mv)), beat.mv)
    piece -= np.linspace(piece[:2].mean(), piece[-2:].mean(), len(piece))
    inside = (at >= 0) & (at < len(onto))
    onto[at[inside]] += gain * piece[inside]


def _p_gain(donor: Donor, rng: np.random.Generator) -> float:
    """Enough to keep a faint P visible."""
    size_mv = np.median([np.ptp(b.mv[b.p.first : b.p.last + 1]) for b in donor])
    return float(max(rng.uniform(0.7, 1.5), min(0.06 / max(size_mv, 0.01), 3)))


def _atrial_waves(laps_s: Sequence[float], rng: np.random.Generator, *, flutter: bool) -> Samples:
    time_s = np.arange(samples_in(SECONDS)) / INPUT_HZ
    angle = 2 * np.pi * np.interp(time_s, laps_s, np.arange(len(laps_s)))
    shares = rng.random(4) * (0, 0.7, 0.35, 0.15) + (1, 0, 0, 0)
    wave = sum(s * np.sin(n * angle + rng.uniform(0, 7)) for n, s in enumerate(shares, 1))
    swell = smoothed(rng.normal(size=len(time_s)), INPUT_HZ, 0.5)
    swell = np.exp((0.08 if flutter else 0.5) * swell / swell.std())
    size_mv = np.exp(rng.uniform(*np.log((0.025, 0.18) if flutter else (0.004, 0.05))))
    drawn: Samples = size_mv * swell * wave
    return drawn


def _spikes(onsets: Sequence[int], count: int, rng: np.random.Generator) -> Samples:
    """From a bipolar lead's speck to a unipolar one's needle, with the recorder's rebound."""
    at = np.array(onsets) - rng.integers(0, 5)
    at, pulses = at[(at >= 0) & (at < count)], np.zeros(count)
    size_mv = rng.choice((-1, 1)) * 0.12 * 20 ** rng.random()
    pulses[at] = size_mv * rng.uniform(0.5, 1, len(at))
    rebound = rng.uniform(-0.35, 0.35) * np.exp(-np.arange(12) / rng.uniform(0.5, 4))
    return np.convolve(pulses, [1, *rebound])[:count]


def _with_earlier_ectopics(impulses: Sequence[Impulse], by_s: float) -> tuple[Impulse, ...]:
    return tuple(
        impulse
        if impulse.site == "sinus"
        else replace(
            impulse,
            atria_s=impulse.atria_s and impulse.atria_s - by_s,
            ventricles_s=impulse.ventricles_s and impulse.ventricles_s - by_s,
        )
        for impulse in impulses
    )


def remixed(rhythm: str, pool: Sequence[Donor], rng: np.random.Generator) -> Example:
    """A simulated heart's timing, written in the waves of real ones."""
    strip = random_strip(rhythm, rng)
    impulses, continuous = impulses_of(strip), rhythm in ("atrial_flutter", "atrial_fibrillation")
    if rhythm in ("pac", "pvc"):
        impulses = _with_earlier_ectopics(impulses, rng.uniform(-0.06, 0.16))
    # Faster than the course ever goes, P waves come to ride on the T.
    pace = 1 if continuous or "ventricular" in rhythm else rng.uniform(0.72, 1.15)
    donor, *others = (pool[index] for index in rng.integers(len(pool), size=40))
    wide = max(others, key=lambda other: other[1].qrs.last - other[1].qrs.first)
    mv, waves = np.zeros(samples_in(SECONDS * min(pace, 1))), []
    beats: list[tuple[Wave, str | None]] = []

    timed = [
        (i.ventricles_s * pace, i.site == "ventricle")
        for i in impulses
        if i.ventricles_s is not None
    ]
    cycle_s = float(np.median(np.diff(sorted(start_s for start_s, _ in timed))))
    qt = samples_in(rng.uniform(0.36, 0.47) * min(cycle_s, 1.5) ** 0.42)
    t_gain, wide_gain = np.exp(rng.normal(0, 0.35)), rng.choice((-1, 1)) * rng.uniform(0.8, 1.8)
    trait = "paced" if rhythm == "paced_ventricular" else "ventricular"
    for start_s, ectopic in sorted(timed):
        beat = (wide if ectopic else donor)[int(rng.integers(4))]
        old = [beat.qrs.first, beat.qrs.peak, beat.qrs.last, beat.t.first, beat.t.peak, beat.t.last]
        width = max(old[2] - old[0], samples_in(0.13) * ectopic)
        ends = np.array([0, width, max(qt + 8 * ectopic, width + 30)]) + samples_in(start_s)
        new = np.interp(old, [old[0], old[2], old[5]], ends).round().astype(int).tolist()
        gain = wide_gain if ectopic else 1
        _paste(
            mv, beat, [old[0] - 2, *old, old[5] + _TAIL], [new[0] - 2, *new, new[5] + _TAIL], gain
        )
        _paste(mv, beat, old[3:], new[3:], gain * (t_gain - 1))
        beats.append((Wave("QRS", *new[:3]), trait if ectopic else None))
        waves += [beats[-1][0], Wave("T", *new[3:])]

    if trait == "paced":
        mv += _spikes([qrs.first for qrs, _ in beats], len(mv), rng)
    if continuous:
        laps_s = [i.fired_s for i in impulses]
        mv += _atrial_waves(laps_s, rng, flutter=rhythm == "atrial_flutter")
    gains = [_p_gain(source, rng) for source in (donor, *others[:4])]
    for impulse in (i for i in impulses if not continuous):
        if impulse.atria_s is not None:
            focus = 0 if impulse.site == "sinus" else 1 + impulse.focus
            beat = (donor, *others)[focus][int(rng.integers(4))]
            # The PR stays as it was drawn.
            anchor_s = impulse.ventricles_s or impulse.atria_s
            p = beat.p.moved(samples_in(anchor_s * (pace - 1) + impulse.atria_s) - beat.p.first)
            old, new = [beat.p.first - 1, beat.p.last + 1], [p.first - 1, p.last + 1]
            _paste(mv, beat, old, new, gains[focus])
            waves.append(p)

    example = Example.unlabelled(mv + rng.normal(0, 0.003, len(mv)), INPUT_HZ)
    example.clear(kinds=("P", "QRS", "T"))
    for wave in waves:
        lost = wave.kind == "P" and is_buried(wave, beats, rhythm)
        (example.doubt if lost else example.add)(wave)
    label_rhythm(example, strip, beats)
    return example.cut(samples_in(0.2), len(mv))
