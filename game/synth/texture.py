"""Signals with no beginning or end: flutter and fibrillation."""

from collections.abc import Sequence

import numpy as np

from game.ecg.strip import Samples


def band_noise(rng: np.random.Generator, time_s: Samples, low_hz: float, high_hz: float) -> Samples:
    """Noise of unit size within a band, weaker towards its top as the body's own is."""
    # Drawn on a grid of its own, so that the sampling rate does not change the strip.
    grid_hz = 12 * high_hz
    # A power of two, for the sake of the FFT.
    count = 1 << int((np.ceil(time_s[-1]) + 2 / low_hz) * grid_hz).bit_length()
    hz = np.fft.rfftfreq(count, 1 / grid_hz)
    gain = ((hz >= low_hz) & (hz <= high_hz)) / np.sqrt(np.maximum(hz, low_hz))
    drawn = np.fft.irfft(np.fft.rfft(rng.normal(size=count)) * gain, count)
    sampled: Samples = np.interp(time_s, np.arange(count) / grid_hz, drawn / drawn.std())
    return sampled


def _cycles(time_s: Samples, starts_s: Sequence[float]) -> Samples:
    return np.interp(time_s, starts_s, np.arange(len(starts_s)))


def flutter_waves(rng: np.random.Generator, time_s: Samples, laps_s: Sequence[float]) -> Samples:
    """The sawtooth of typical flutter in lead II: a slow descent, a dive, and a quick rise."""
    depth_mv = rng.uniform(0.27, 0.37)
    knots = (0.0, rng.uniform(0.3, 0.38), 0.6, rng.uniform(0.84, 0.9), 1.0)
    lap = np.interp(np.arange(256) / 256, knots, (0.4, 0.1, -0.62, 0.38, 0.4))
    # Five harmonics keep the tooth and round its corners.
    lap = np.fft.irfft(np.fft.rfft(lap - lap.mean())[:6], 256)
    tooth = np.interp(_cycles(time_s, laps_s), np.arange(256) / 256, lap, period=1)
    drawn: Samples = depth_mv * tooth * (1 + 0.07 * band_noise(rng, time_s, 0.2, 2.5))
    return drawn


def fibrillatory_waves(
    rng: np.random.Generator, time_s: Samples, wavelets_s: Sequence[float], *, coarse: bool
) -> Samples:
    """The f waves of atrial fibrillation, fine or coarse, never the same twice."""
    size_mv = rng.uniform(0.028, 0.045) if coarse else rng.uniform(0.011, 0.02)
    angle = 2 * np.pi * _cycles(time_s, wavelets_s)
    swell = np.exp(0.4 * band_noise(rng, time_s, 0.3, 2.5))
    leading = swell * (np.sin(angle) + 0.25 * np.sin(2 * angle))
    drawn: Samples = size_mv * (0.9 * leading + 0.55 * band_noise(rng, time_s, 4, 13))
    return drawn


def ventricular_fibrillation(rng: np.random.Generator, time_s: Samples, *, coarse: bool) -> Samples:
    """Wavefronts of which no two last as long or stand as tall, over a bed of smaller ones."""
    main_hz = rng.uniform(4.9, 6.4)
    size_mv = rng.uniform(0.18, 0.42) if coarse else rng.uniform(0.065, 0.085)
    drawn = 0.34 * band_noise(rng, time_s, 1.0, 13) + 0.05 * band_noise(rng, time_s, 13, 30)
    for speed, strength in ((1.0, 1.0), (1.45, 0.3)):
        count = int((np.ceil(time_s[-1]) + 2) * main_hz * speed * 1.5)
        starts_s = np.cumsum(np.exp(rng.normal(0, 0.17, count)) / (main_hz * speed)) - 1
        angle = 2 * np.pi * _cycles(time_s, starts_s.tolist())
        swell = np.exp(0.33 * band_noise(rng, time_s, 0.4, 4))
        skew = 0.2 * np.sin(2 * angle + 1.5 * band_noise(rng, time_s, 0.2, 1.0))
        drawn += strength * swell * (np.sin(angle) + skew)
    scaled: Samples = size_mv * drawn / drawn.std()
    return scaled
