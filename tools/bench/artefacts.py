"""Tremor and bursts of muscle noise, at unit size."""

import numpy as np

from game.ecg.strip import Samples


def _band(count: int, fs: float, hz: tuple[float, float], rng: np.random.Generator) -> Samples:
    spectrum = np.fft.rfft(rng.normal(size=count))
    frequencies_hz = np.fft.rfftfreq(count, 1 / fs)
    noise = np.fft.irfft(spectrum * ((frequencies_hz >= hz[0]) & (frequencies_hz <= hz[1])), count)
    scaled: Samples = noise / (noise.std() or 1)
    return scaled


def tremor(count: int, fs: float, rng: np.random.Generator) -> Samples:
    """Shaking at 3 to 6 Hz with an RMS of 1: either one wavering pitch, or the whole band."""
    if rng.random() < 0.35:
        return _band(count, fs, (3, 6), rng)
    hz = rng.uniform(3, 6) + rng.uniform(0, 0.5) * _band(count, fs, (0.05, 0.8), rng)
    turn_rad = 2 * np.pi * np.cumsum(hz) / fs + rng.uniform(0, 7)
    shape = np.sin(turn_rad) + rng.uniform(0, 0.4) * np.sin(2 * turn_rad + rng.uniform(0, 7))
    shape *= 1 + rng.uniform(0, 0.4) * _band(count, fs, (0.05, 0.7), rng)
    scaled: Samples = shape / shape.std()
    return scaled


def muscle(count: int, fs: float, rng: np.random.Generator) -> Samples:
    """The hiss of tensed muscle, with an RMS of 1."""
    return _band(count, fs, (rng.uniform(1, 20), rng.uniform(30, 150)), rng)


def burst(count: int, fs: float, seconds: float, rng: np.random.Generator) -> Samples:
    """An envelope that is 1 for so long at some point of a strip, and 0 elsewhere."""
    time_s = np.arange(count) / fs
    middle_s = rng.uniform(0, time_s[-1])
    envelope: Samples = np.clip((seconds / 2 - np.abs(time_s - middle_s)) / 0.1 + 0.5, 0, 1)
    return envelope
