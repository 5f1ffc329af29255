"""What the electrodes pick up besides the heart."""

from collections.abc import Sequence

import numpy as np

from game.ecg.strip import Samples
from game.synth.texture import band_noise

LEVELS = ("none", "mild", "heavy")
KINDS = ("mains_50", "mains_60", "wander", "muscle", "motion")

# Standard deviations in mV at each level: in the everyday mixture, and when a kind is asked for.
_MIXED_MV = {
    "wander": (0, 0.022, 0.09),
    "muscle": (0, 0.006, 0.022),
    "mains": (0, 0.002, 0.012),
    "motion": (0, 0, 0),
}
_ALONE_MV = {
    "wander": (0, 0.14, 0.3),
    "muscle": (0, 0.02, 0.036),
    "mains": (0, 0.018, 0.04),
    "motion": (0, 0.16, 0.34),
}
# The spread of the everyday mixture over patients, as in LUDB's and Chapman's resting ECGs.
_PATIENT_FACTORS = {"wander": (0.5, 2.6), "muscle": (0.55, 2.0), "mains": (0.4, 3.0)}
# Between wander and muscle noise lies the slight unevenness of every real baseline.
_TEXTURE_MV = (0, 0.0065, 0.01)
# Even a heart at a standstill is drawn on a line that drifts.
_LEAST_DRIFT_MV = 0.009


def noise(
    rng: np.random.Generator,
    time_s: Samples,
    fs: float,
    level: str,
    kinds: Sequence[str],
    *,
    drifts: bool,
) -> tuple[Samples, list[tuple[float, float]]]:
    """The noise, and the stretches in which movement swamps the smaller waves."""
    if level == "none" and not drifts:
        return np.zeros_like(time_s), []
    asked = {kind.partition("_")[0] for kind in kinds}
    size_mv = {
        kind: (_ALONE_MV if kind in asked else _MIXED_MV)[kind][LEVELS.index(level)]
        * (0.25 if asked and kind not in asked else 1)
        for kind in _MIXED_MV
    }
    # Skin, electrodes and restlessness differ from one patient to the next.
    for kind, (least, most) in _PATIENT_FACTORS.items():
        factor = least * (most / least) ** rng.random()
        size_mv[kind] *= factor if level == "mild" and kind not in asked else 1
    size_mv["wander"] = max(size_mv["wander"], _LEAST_DRIFT_MV * drifts)
    wander_rng, tension_rng, muscle_rng, motion_rng, skin_rng = rng.spawn(5)
    tension = np.exp((0.4 if "muscle" in asked else 0.25) * band_noise(tension_rng, time_s, 0.2, 1))
    mains_hz = 50 if "mains_50" in kinds else 60 if "mains_60" in kinds else rng.choice((50, 60))
    # A recorder's filter takes out hum that it could not sample.
    hum = (np.sqrt(2) if fs > 2 * mains_hz else 0) * np.sin(2 * np.pi * mains_hz * time_s)
    jolts, spans_s = _jolts(motion_rng, time_s)
    drawn: Samples = (
        size_mv["wander"] * band_noise(wander_rng, time_s, 0.1, 0.45)
        + size_mv["muscle"] * tension * band_noise(muscle_rng, time_s, 12, min(110, 0.45 * fs))
        + _TEXTURE_MV[LEVELS.index(level)] * band_noise(skin_rng, time_s, 0.7, 14)
        + size_mv["mains"] * hum
        + size_mv["motion"] * jolts
    )
    return drawn, spans_s if size_mv["motion"] else []


def _jolts(rng: np.random.Generator, time_s: Samples) -> tuple[Samples, list[tuple[float, float]]]:
    """A burst of large, slow swings in each five seconds, as when an electrode is tugged."""
    envelope, spans_s = np.zeros_like(time_s), []
    for start_s in np.arange(0, time_s[-1] - 1, 5):
        first_s = start_s + rng.uniform(0.6, 2.6)
        last_s = first_s + rng.uniform(1.0, 1.6)
        envelope += np.interp(time_s, (first_s, first_s + 0.2, last_s - 0.3, last_s), (0, 1, 1, 0))
        spans_s.append((first_s, last_s))
    return envelope * band_noise(rng, time_s, 0.8, 7), spans_s
