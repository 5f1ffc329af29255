"""Fibrillating ventricles and noise have no waves, and fibrillating or fluttering atria no P."""

from dataclasses import replace

import numpy as np

from game.analysis._clues import Clues
from game.analysis._parts import parts
from game.analysis.activity import FLAT_MV, flutter_waves, is_chaotic, swing_mv, swings
from game.ecg.arrays import middle
from game.ecg.strip import ALL_PARTS, Wave
from game.ecg.trace import Trace

# The ventricles cannot fire again this soon, so two such complexes are one, cut in two.
_REFRACTORY_S = 0.2


def in_context(waves: list[Wave], trace: Trace, clues: Clues | None) -> list[Wave]:
    """The waves less those that a detector finds there anyway.

    F waves are added only on the network's own word that the atria flutter.
    """
    kept = []
    for first, part, inside in parts(trace, waves):
        own = clues and clues.part(first, first + len(part.samples))
        fitting = _by_clues(inside, part, own) if own else _by_rules(inside, part)
        kept += [wave.moved(shift=first) for wave in fitting]
    return sorted(kept, key=lambda wave: wave.peak)


def _by_rules(waves: list[Wave], trace: Trace) -> list[Wave]:
    if not waves or is_chaotic(trace):
        return []
    sawtooth = flutter_waves(trace, [wave for wave in waves if wave.kind == "QRS"])
    return _under([], waves) if sawtooth else waves


def _by_clues(waves: list[Wave], trace: Trace, clues: Clues) -> list[Wave]:
    if not len(clues.moments):
        return waves
    # Under a small square, a ripple is asystole whatever its shape.
    if clues.is_racing and swing_mv(trace) < FLAT_MV:
        return []
    if clues.is_racing and clues.is_chaotic:
        return _before_or_after_the_run(waves, clues)
    if clues.is_racing and not _has_plain_complexes(waves, trace, clues):
        tips = [
            Wave("QRS", None, at, None, unsure=ALL_PARTS, confidence=0.0) for at in swings(trace)
        ]
        outside = _before_or_after_the_run(tips, clues)
        return [*_before_or_after_the_run(waves, clues), *(w for w in tips if w not in outside)]
    void = np.maximum(clues.course("ventricular_fibrillation"), clues.course("noise"))
    there = np.interp([wave.peak for wave in waves], clues.moments, void) < 0.5
    waves = [wave for wave, is_there in zip(waves, there, strict=True) if is_there]
    if clues.course("ventricular_run").max() > 0.5:
        calm = set(_before_or_after_the_run(waves, clues))
        waves = [wave if wave in calm else _run_together(wave) for wave in waves]
    complexes = [wave for wave in waves if wave.kind == "QRS"]
    if clues.atria == "flutter" or _flutters_steadily(complexes, clues):
        teeth, chance = flutter_waves(trace, complexes, is_known=True), clues.of_atria("flutter")
        return _under([replace(tooth, confidence=round(chance, 3)) for tooth in teeth], waves)
    if clues.atria == "fibrillation":
        return [wave for wave in waves if wave.kind not in ("P", "U")]
    if clues.chance("svt") > 0.3:
        # At such a rate, the end of a T passes for a P.
        return [wave for wave in waves if wave.kind != "P" or (wave.confidence or 0) > 0.8]
    return waves


def _flutters_steadily(complexes: list[Wave], clues: Clues) -> bool:
    """Where the networks see flutter and fibrillation both, beats that keep time decide it."""
    cycles = np.diff([qrs.peak for qrs in complexes])
    if not clues.atria or clues.of_atria("flutter") < 0.3 or len(cycles) < 4:
        return False
    return middle(np.abs(np.diff(cycles))) < 0.04 * middle(cycles)


def _before_or_after_the_run(waves: list[Wave], clues: Clues) -> list[Wave]:
    run = np.interp([wave.peak for wave in waves], clues.moments, clues.course("ventricular_run"))
    return [wave for wave, chance in zip(waves, run, strict=True) if chance < 0.3]


def _run_together(wave: Wave) -> Wave:
    """Fast wide beats run into each other: only their peaks can be plain."""
    doubts = ALL_PARTS - {"peak"} if wave.kind == "QRS" else ALL_PARTS
    return replace(wave, unsure=wave.unsure | doubts)


def _has_plain_complexes(waves: list[Wave], trace: Trace, clues: Clues) -> bool:
    """Whether the network could outline the beats of a run, and found enough of them."""
    complexes = [wave for wave in waves if wave.kind == "QRS"]
    run_s = clues.chance("ventricular_run") * len(trace.samples) / trace.fs
    if len(complexes) < 1.5 * run_s:
        return False
    if (np.diff([qrs.peak for qrs in complexes]) < _REFRACTORY_S * trace.fs).any():
        return False
    return bool(np.median([qrs.confidence or 0 for qrs in complexes]) > 0.5)


def _under(sawtooth: list[Wave], waves: list[Wave]) -> list[Wave]:
    bent = [replace(wave, unsure=ALL_PARTS) for wave in waves if wave.kind == "T"]
    return [*(wave for wave in waves if wave.kind == "QRS"), *bent, *sawtooth]
