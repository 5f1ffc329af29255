"""What the wave network makes of a strip, for the eye. It plays no part in finding the waves."""

from collections.abc import Sequence

import numpy as np

from game.analysis._resample import resampled
from game.analysis.learned.channels import CHANNELS, INPUT_HZ, OUTPUT_HZ
from game.analysis.learned.networks import chances_of
from game.analysis.working import Stage
from game.ecg.strip import Samples, Wave, WaveKind

_SHOWN: tuple[WaveKind, ...] = ("P", "QRS", "T")


def stages(samples: Samples, fs: float, waves: Sequence[Wave]) -> tuple[Stage, ...]:
    """The network's input, and its chance of each kind of wave with the waves read from that."""
    chances = chances_of(samples, fs).astype(np.float64)
    shown = [Stage("input", resampled(samples - samples[0], fs, INPUT_HZ), INPUT_HZ)]
    for kind in _SHOWN:
        own = [wave for wave in waves if wave.kind == kind]
        shown.append(
            Stage(
                kind.lower(),
                chances[CHANNELS.index(kind)],
                OUTPUT_HZ,
                windows_s=tuple((w.first / fs, w.last / fs) for w in own if w.last > w.first),
                picks_s=tuple(wave.peak / fs for wave in own),
            )
        )
    return tuple(shown)
