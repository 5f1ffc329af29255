"""Running the wave network."""

from functools import cache
from typing import Any

import numpy as np

from game.analysis._clues import Chances
from game.analysis._resample import resampled
from game.analysis.learned.channels import INPUT_HZ, OUTPUT_HZ, STRIDE
from game.ecg.strip import Samples
from game.resources import model_file

# It learned on strips of 8 s. A shorter one is padded towards that; a longer one goes by parts.
_LEAST_STRIDES = 48
_PART, _MARGIN = 64 * STRIDE, 10 * STRIDE


@cache
def _session() -> Any:
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    # It is too small to gain from threads, and the game needs the other cores.
    options.intra_op_num_threads = 1
    model = model_file("waves.onnx").read_bytes()
    return onnxruntime.InferenceSession(model, options, providers=["CPUExecutionProvider"])


def chances_of(samples: Samples, fs: float) -> Chances:
    """A row for each of `CHANNELS`, at `OUTPUT_HZ`, for a lead in mV with no gaps."""
    lead = resampled(samples - samples[0], fs, INPUT_HZ).astype(np.float32)
    if len(lead) <= _PART + 2 * _MARGIN + STRIDE:
        return _run(lead)
    parts, step = [], INPUT_HZ // OUTPUT_HZ
    for first in range(0, len(lead), _PART):
        start = min(first - _MARGIN, len(lead) - _PART - 2 * _MARGIN)
        start = max(start - start % step, 0)
        found = _run(lead[start : max(first, _MARGIN) + _PART + _MARGIN])
        parts.append(found[:, (first - start) // step :][:, : _PART // step])
    return np.hstack(parts)


def _run(lead: Chances) -> Chances:
    length = STRIDE * max(-(-len(lead) // STRIDE), _LEAST_STRIDES)
    padded = np.full((1, 1, 1, length), lead[-1], dtype=np.float32)
    padded[..., : len(lead)] = lead
    (logits,) = _session().run(None, {"lead_mv": padded})
    count = -(-len(lead) * OUTPUT_HZ // INPUT_HZ)
    chances: Chances = (1 + np.tanh(logits[0, :, 0, :count] / 2)) / 2
    return chances
