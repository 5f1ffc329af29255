"""Which stretch of a strip shows the heart, and not a gap, a loose lead or mere noise."""

import numpy as np
from numpy.typing import NDArray

from game.analysis._clues import Clues
from game.ecg.arrays import quantile, runs_of
from game.ecg.trace import Trace

_LONGEST_BRIDGED_GAP_S = 0.1
_SHORTEST_FAULT_S = 0.8


def _runs(flags: NDArray[np.bool_], shortest: float) -> list[tuple[int, int]]:
    if not flags.any():
        return []
    edges = runs_of(flags)
    return [(first, end) for first, end in edges[edges[:, 1] - edges[:, 0] > shortest].tolist()]


def _dead(trace: Trace) -> list[tuple[int, int]]:
    """A living patient's line drifts; a dead straight one is a lead that has come off."""
    still = np.diff(trace.samples) == 0
    runs = _runs(still, _SHORTEST_FAULT_S * trace.fs)
    if not runs:
        return []
    # But a strip drawn with no noise at all is just as straight in a pause.
    roughness = np.abs(np.diff(trace.samples, 4))[~still[3:]]
    if len(roughness) and np.median(roughness) < 2e-4 * max(500 / trace.fs, 1) ** 4:
        return [(first, end) for first, end in runs if first == 0 and end > 3 * trace.fs]
    return runs


def shaken_stretches(clues: Clues, count: int) -> list[tuple[int, int]]:
    """The first sample and the end of each stretch of tremor, muscle noise or movement."""
    at, chance = [0, *clues.moments[1:].tolist(), count], clues.course("artefact")
    # A burst stands out even from a line that is rough throughout.
    least = max(0.5, min((quantile(chance, 0.5) + chance.max()) / 2, 0.85))
    return [(at[a], at[b]) for a, b in _runs(chance > least, 0) if chance[a:b].max() > 0.75]


def usable_stretch(
    trace: Trace, known: NDArray[np.bool_], clues: Clues | None, *, strict: bool = False
) -> tuple[int, int, str | None]:
    """The first sample and the end of the longest sound stretch, and the worst fault if any.

    If `strict`, artefact through which the beats still show is a fault too.
    """
    faults = {"gaps": _runs(~known, _LONGEST_BRIDGED_GAP_S * trace.fs), "lead_off": _dead(trace)}
    if clues and len(clues.moments) > 1:
        step = clues.moments[1] - clues.moments[0]
        at = [0, *clues.moments[1:].tolist(), len(known)]
        # Where it is plainly noise, so is all around that may be.
        chance = clues.course("noise")
        noisy = _runs(chance > 0.15, _SHORTEST_FAULT_S * trace.fs / step)
        faults["noisy"] = [(at[a], at[b]) for a, b in noisy if chance[a:b].max() > 0.7]
        faults["artefact"] = shaken_stretches(clues, len(known)) if strict else []
    if not any(faults.values()):
        return 0, len(known), None
    sound = np.ones(len(known), dtype=bool)
    for first, end in (run for runs in faults.values() for run in runs):
        sound[first:end] = False
    first, end = max(_runs(sound, 0), key=lambda run: run[1] - run[0], default=(0, 0))
    return first, end, max(faults, key=lambda name: sum(b - a for a, b in faults[name]))
