"""Waves and clues, by the network."""

from itertools import pairwise

import numpy as np

from game.analysis._clues import Chances, Clues
from game.analysis.learned._decode import decode
from game.analysis.learned.beat_finder import find_beats
from game.analysis.learned.channels import BEAT_TRAITS, CHANNELS, CLUES, OUTPUT_HZ
from game.analysis.learned.networks import chances_of
from game.ecg.strip import ALL_PARTS, Wave
from game.ecg.trace import Trace

# States change slowly, so one frame in so many tells them.
_STATE_STEP = 16
# A long recording goes by blocks, so that its chances never fill the memory.
_BLOCK_S, _MARGIN_S = 120, 2


def find_waves(trace: Trace, agreed: Chances | None = None) -> tuple[list[Wave], Clues]:
    """The waves of a lead with no gaps, in time order, and what else the networks saw.

    For a strip of one block, `agreed` may give the chances that several leads have in common.
    """
    fs, count = trace.fs, len(trace.samples)
    block, margin = round(_BLOCK_S * fs), round(_MARGIN_S * fs)
    waves: list[Wave] = []
    moments, states, traits = [], [], []
    for first in range(0, count, block):
        start = max(first - margin, 0)
        part = trace if count <= block else Trace(trace.samples[start : first + block + margin], fs)
        chances = chances_of(part.samples, fs) if agreed is None else agreed
        taken_to = {wave.kind: wave.last for wave in waves[-12:]}
        for found in _with_missed_beats(decode(part, chances), part):
            wave = found.moved(shift=start)
            # A little before the block, so that a wave on its border is not lost.
            if max(first - 0.1 * fs, taken_to.get(wave.kind, -1)) < wave.peak < first + block:
                waves.append(wave)
                traits += [_traits(found, chances, fs)] if wave.kind == "QRS" else []
        frames = np.arange(0, chances.shape[1], _STATE_STEP)
        at = start + (frames * (fs / OUTPUT_HZ)).astype(np.intp)
        own = (at >= first) & (at < first + block)
        moments.append(at[own])
        states.append(chances[-len(CLUES) :, frames[own]].T)
    peaks = np.array([wave.peak for wave in waves if wave.kind == "QRS"], dtype=np.intp)
    rows = np.array(traits, dtype=np.float32).reshape(-1, len(BEAT_TRAITS))
    waves.sort(key=lambda wave: wave.peak)
    return waves, Clues(np.concatenate(moments), np.concatenate(states), peaks, rows)


def _with_missed_beats(waves: list[Wave], trace: Trace) -> list[Wave]:
    """Where the beats are uneven, ask the beat judge, which misses fewer but outlines none."""
    complexes = [wave for wave in waves if wave.kind == "QRS"]
    peaks = [0, *(qrs.peak for qrs in complexes), len(trace.samples)]
    gaps = [after - before for before, after in pairwise(peaks)]
    if len(gaps) > 3 and max(gaps) < 1.4 * min(gaps[1:-1]):
        return waves
    taken, reach = np.zeros(len(trace.samples), dtype=bool), round(0.14 * trace.fs)
    for qrs in complexes:
        taken[max(qrs.first - reach, 0) : qrs.last + reach] = True
    for p in (wave for wave in waves if wave.kind == "P" and (wave.confidence or 0) > 0.6):
        taken[p.first : p.last + 1] = True
    missed = [at for at in find_beats(trace.samples, trace.fs).tolist() if not taken[at]]
    if not missed:
        return waves
    others = (w for w in waves if not any(w.first <= at <= w.last for at in missed))
    beats = (Wave("QRS", None, at, None, unsure=ALL_PARTS, confidence=0.0) for at in missed)
    return sorted([*others, *beats], key=lambda wave: wave.peak)


def _traits(qrs: Wave, chances: Chances, fs: float) -> Chances:
    row, frame = CHANNELS.index(BEAT_TRAITS[0]), int(qrs.peak * OUTPUT_HZ / fs)
    return chances[row : row + len(BEAT_TRAITS), frame].copy()
