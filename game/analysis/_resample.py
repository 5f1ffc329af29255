"""Changing the sampling rate, without the second that scipy takes to load."""

from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from game.ecg.arrays import extended
from game.ecg.strip import Samples

_Float = TypeVar("_Float", np.float32, np.float64)


def resampled(samples: NDArray[_Float], fs: float, new_fs: float) -> NDArray[_Float]:
    """The samples at another rate. The first keeps its time."""
    step = fs / new_fs
    if step == 1 or not len(samples):
        return samples
    # Each new sample is the mean over its own stretch of the old ones, which holds off aliasing.
    reach = int(np.ceil(step / 2 - 0.5))
    weights = np.clip(step / 2 + 0.5 - np.abs(np.arange(-reach, reach + 1)), 0, 1)
    padded, count = extended(samples, reach, reach), len(samples)
    stride = int(step) if step.is_integer() else 1
    mean = padded[:count:stride] + padded[2 * reach :: stride]
    mean *= float(weights[0]) if reach else 0.5
    for shift in range(1, 2 * reach):
        mean += padded[shift : shift + count : stride]
    mean /= float(weights.sum())
    if step.is_integer():
        return mean
    at = np.arange(int((count - 1) / step) + 1) * step
    before = at.astype(np.intp)
    left, right = mean[before], mean[np.minimum(before + 1, count - 1)]
    between: NDArray[_Float] = left + (at - before).astype(samples.dtype) * (right - left)
    return between


def resampled_smoothly(samples: Samples, fs: float, new_fs: float) -> Samples:
    """As `resampled`, but a slow recording gets curves, where straight lines would cut its tips."""
    if fs >= 0.75 * new_fs or len(samples) < 2:
        return resampled(samples, fs, new_fs)
    count = round(len(samples) * new_fs / fs)
    # Without its tilt the signal joins up end to end, as the transform assumes.
    tilt = np.linspace(samples[0], samples[-1], len(samples), endpoint=False)
    finer = np.fft.irfft(np.fft.rfft(samples - tilt), count) * count / len(samples)
    return finer + np.linspace(samples[0], samples[-1], count, endpoint=False)
