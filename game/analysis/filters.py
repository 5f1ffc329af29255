"""The everyday ECG filters, as the lab shows them. Each leaves the samples' timing alone,
but for the high-pass, whose lag is the very harm that it does."""

import numpy as np

from game.ecg.arrays import extended
from game.ecg.strip import Samples

_NOTCH_WIDTH_HZ = 4
# The steady part of hum and wander is carried on for this long past each end.
_SETTLING_S = 0.5


def moving_average(samples: Samples, fs: float, width_s: float) -> Samples:
    """The mean over a window. It cancels any hum whose period fits the window exactly."""
    width = max(width_s * fs, 1)
    half = int(np.ceil((width - 1) / 2))
    # The end samples count in part, so that the width need not be a whole number of them.
    weights = np.clip(width / 2 + 0.5 - np.abs(np.arange(-half, half + 1)), 0, 1)
    return np.convolve(extended(samples, half, half), weights / weights.sum(), mode="valid")


def detrend(samples: Samples) -> Samples:
    """Less the least-squares line, but for its mean."""
    offsets = np.arange(len(samples)) - (len(samples) - 1) / 2
    level: Samples = samples - offsets * (offsets @ samples) / (offsets @ offsets)
    return level


def notch(samples: Samples, fs: float, hz: float) -> Samples:
    """Without a narrow band around one frequency."""
    from scipy import signal

    if hz + _NOTCH_WIDTH_HZ >= fs / 2:
        return samples
    # Mirrored ends would break the hum's phase and make the filter ring; repeated ones do not.
    pad = min(round(round(_SETTLING_S * hz) * fs / hz), len(samples))
    before = samples[:pad] + samples[0] - samples[min(pad, len(samples) - 1)]
    after = samples[-pad:] + samples[-1] - samples[-min(pad + 1, len(samples))]
    b, a = signal.iirnotch(hz, hz / _NOTCH_WIDTH_HZ, fs)
    return np.asarray(signal.filtfilt(b, a, np.concatenate([before, samples, after]))[pad:-pad])


def high_pass(samples: Samples, fs: float, hz: float) -> Samples:
    """One pole, forwards only, as in a bedside monitor. The resting level is put back."""
    from scipy import signal

    rest_mv = np.median(samples)
    b, a = signal.butter(1, hz, "highpass", fs=fs)
    passed = np.asarray(signal.lfilter(b, a, samples - np.median(samples[: round(fs)])))
    level: Samples = passed - np.median(passed) + rest_mv
    return level


def low_pass(samples: Samples, fs: float, hz: float) -> Samples:
    """Two poles, forwards and back."""
    from scipy import signal

    # Two passes would take 6 dB off at the design frequency, so it is set higher.
    design_hz = hz / (np.sqrt(2) - 1) ** 0.25
    if design_hz >= 0.49 * fs:
        return samples
    return np.asarray(signal.sosfiltfilt(signal.butter(2, design_hz, fs=fs, output="sos"), samples))


def spectrum(samples: Samples, fs: float) -> tuple[Samples, Samples]:
    """Frequencies, and the amplitude at each in mV."""
    window = np.hanning(len(samples))
    amplitudes_mv = np.abs(np.fft.rfft((samples - samples.mean()) * window)) * 2 / window.sum()
    return np.fft.rfftfreq(len(samples), 1 / fs).astype(np.float64), amplitudes_mv
