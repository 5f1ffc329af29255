"""What the electrodes pick up besides the heart."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from game.ecg.strip import Samples
from game.errors import WavemarkError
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


# What each independent lead takes of one limb electrode's noise, against lead II. The chest leads
# are measured against the mean of the three limbs.
_OF_THE_RIGHT_ARM = np.array([1, 1, *[1 / 3] * 6])
_OF_THE_LEFT_LEG = np.array([1, 0, *[-1 / 3] * 6])
# No large muscle lies under a chest electrode.
_CHEST_MUSCLE_SHARE = 0.55
_SLIPS_A_SECOND, _SLIP_MV = 0.07, 0.22


class Artefact(NamedTuple):
    """A disturbance of one electrode, which swamps the smaller waves while it lasts."""

    mv: Samples
    shares: Samples
    spans_s: Sequence[tuple[float, float]]


def check(level: str, kinds: Sequence[str], fs: float) -> None:
    """Raise `WavemarkError` if there is no such noise."""
    if level not in LEVELS:
        raise WavemarkError(f"Noise must be none, mild or heavy, not '{level}'.")
    for kind in kinds:
        if kind not in KINDS:
            raise WavemarkError(f"'{kind}' is no noise. Choose from: {', '.join(KINDS)}.")
        if level == "none":
            raise WavemarkError(f"There is no {kind} while noise is none. Make it mild or heavy.")
        if kind.startswith("mains") and fs <= 2 * int(kind[-2:]):
            raise WavemarkError(f"Sampling at {fs:g} Hz is too slow to show {kind}.")
    if {"mains_50", "mains_60"} <= set(kinds):
        raise WavemarkError("A room has one mains frequency. Choose mains_50 or mains_60.")


class Noise:
    """One patient's skin, electrodes and restlessness, in one room."""

    def __init__(
        self, rng: np.random.Generator, level: str, kinds: Sequence[str], *, drifts: bool
    ) -> None:
        self._rng, self._is_silent = rng, level == "none" and not drifts
        asked = {kind.partition("_")[0] for kind in kinds}
        self._size_mv = size_mv = {
            kind: (_ALONE_MV if kind in asked else _MIXED_MV)[kind][LEVELS.index(level)]
            * (0.25 if asked and kind not in asked else 1)
            for kind in _MIXED_MV
        }
        for kind, (least, most) in _PATIENT_FACTORS.items():
            factor = least * (most / least) ** rng.random()
            size_mv[kind] *= factor if level == "mild" and kind not in asked else 1
        size_mv["wander"] = max(size_mv["wander"], _LEAST_DRIFT_MV * drifts)
        size_mv["skin"] = _TEXTURE_MV[LEVELS.index(level)]
        self._tenseness = 0.4 if "muscle" in asked else 0.25
        named_hz = [int(kind[-2:]) for kind in kinds if kind.startswith("mains")]
        self._mains_hz = named_hz[0] if named_hz else rng.choice((50, 60))

    def draw(self, time_s: Samples, fs: float, rows: int) -> tuple[Samples, list[Artefact]]:
        """The noise in the first so many independent leads, and any jolts besides."""
        if self._is_silent:
            return np.zeros((rows, len(time_s))), []
        wander_rng, tension_rng, muscle_rng, motion_rng, skin_rng = self._rng.spawn(5)
        tension = np.exp(self._tenseness * band_noise(tension_rng, time_s, 0.2, 1))
        size_mv, top_hz = self._size_mv, min(110, 0.45 * fs)
        # A recorder's filter takes out hum that it could not sample.
        hum = np.sqrt(2) * (fs > 2 * self._mains_hz) * np.sin(2 * np.pi * self._mains_hz * time_s)

        def one(muscle: float = 1, mains: float = 1, wander: float = 1) -> Samples:
            drawn: Samples = (
                wander * size_mv["wander"] * band_noise(wander_rng, time_s, 0.1, 0.45)
                + muscle * size_mv["muscle"] * tension * band_noise(muscle_rng, time_s, 12, top_hz)
                + size_mv["skin"] * band_noise(skin_rng, time_s, 0.7, 14)
                + mains * size_mv["mains"] * hum
            )
            return drawn

        def electrode(muscle: float) -> Samples:
            """No two stick equally well, and now and then one slips."""
            looseness, tenseness = np.exp(np.clip(self._rng.normal(0, (0.9, 0.45)), -1, 1.4))
            own = one(muscle * tenseness, self._rng.normal(0, 0.7), looseness)
            return own + size_mv["skin"] / _TEXTURE_MV[1] * _slips(self._rng, time_s)

        leads = [one()]
        if rows > 1:
            # Lead II is the left leg less the right arm. `shared` is the mean of those two.
            shared, left_arm = one(mains=0) / 2, electrode(1) / np.sqrt(2)
            centre = (2 * shared + left_arm) / 3
            leads.append(left_arm - shared + leads[0] / 2)
            leads += [0.8 * electrode(_CHEST_MUSCLE_SHARE) - centre for _ in range(rows - 2)]
        if not size_mv["motion"]:
            return np.array(leads), []
        jolts, spans_s = _jolts(motion_rng, time_s)
        return np.array(leads), [Artefact(size_mv["motion"] * jolts, _OF_THE_LEFT_LEG, spans_s)]


def shaking(
    rng: np.random.Generator, time_s: Samples, span_s: tuple[float, float], r_mv: float
) -> Artefact:
    """Tremor or rubbing at the pace of VT. It is smooth, so the sharp QRS shows through it."""
    first_s, last_s = span_s
    angle = 2 * np.pi * rng.uniform(3.4, 4.6) * time_s + 0.5 * band_noise(rng, time_s, 0.2, 0.9)
    swing = np.sin(angle) + rng.uniform(0.08, 0.2) * np.sin(2 * angle + rng.uniform(0, 2 * np.pi))
    size_mv = np.clip(r_mv * rng.uniform(0.55, 0.75), 0.42, 0.8)
    swell = np.exp(0.16 * band_noise(rng, time_s, 0.3, 2))
    envelope = np.interp(time_s, (first_s, first_s + 0.2, last_s - 0.25, last_s), (0, 1, 1, 0))
    shares = _OF_THE_RIGHT_ARM if rng.random() < 0.6 else _OF_THE_LEFT_LEG
    return Artefact(size_mv * swell * envelope * swing, shares, [span_s])


def _jolts(rng: np.random.Generator, time_s: Samples) -> tuple[Samples, list[tuple[float, float]]]:
    """A burst of large, slow swings in each five seconds, as when an electrode is tugged."""
    envelope, spans_s = np.zeros_like(time_s), []
    for start_s in np.arange(0, time_s[-1] - 1, 5):
        first_s = start_s + rng.uniform(0.6, 2.6)
        last_s = first_s + rng.uniform(1.0, 1.6)
        envelope += np.interp(time_s, (first_s, first_s + 0.2, last_s - 0.3, last_s), (0, 1, 1, 0))
        spans_s.append((first_s, last_s))
    return envelope * band_noise(rng, time_s, 0.8, 7), spans_s


def _slips(rng: np.random.Generator, time_s: Samples) -> Samples:
    """Sudden shifts of the baseline, which the recorder's filter eases back."""
    drawn = np.zeros_like(time_s)
    for at_s in rng.uniform(-1, time_s[-1], rng.poisson(_SLIPS_A_SECOND * np.ceil(time_s[-1]))):
        since_s = np.maximum(time_s - at_s, 0)
        rise = 1 - np.exp(-((since_s / rng.uniform(0.2, 0.5)) ** 2))
        drawn += rng.normal(0, _SLIP_MV) * rise * np.exp(-since_s / rng.uniform(0.7, 1.8))
    return drawn
