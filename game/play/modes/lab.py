"""The signal lab: a strip, noise laid over it, filters, and what the detectors make of it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from game.analysis import METHODS, Working, filters, show_working
from game.analysis.activity import bridged
from game.content.strips import KeyedStrip
from game.ecg.strip import Samples, Strip
from game.ecg.trace import Trace
from game.play.modes.detector_scores import Tally, tally
from game.synth.texture import band_noise

# The largest standard deviation of each kind of noise, in mV.
NOISE_MV = {"mains": 0.25, "wander": 0.7, "muscle": 0.2}
FILTERS = ("moving_average", "detrend", "notch", "high_pass", "low_pass")
# The least, usual and greatest setting of the filters that have one: ms, or Hz.
SETTINGS = {"moving_average": (8, 20, 80), "high_pass": (0.05, 0.5, 5), "low_pass": (10, 40, 150)}
_PRESET_SHARE = 0.5


@dataclass(frozen=True)
class Harm:
    """What the filters alone do to the strip's own beats, and how much added noise they leave."""

    height_share: float | None
    st_shift_mv: float | None
    noise_share: float | None


@dataclass(frozen=True, eq=False)
class Lab:
    """One state of the bench. A change makes a new one, and results are worked out when wanted."""

    keyed: KeyedStrip
    # From 0 to 1, by kind.
    noise: Mapping[str, float] = field(default_factory=dict)
    mains_hz: int = 50
    switched_on: frozenset[str] = frozenset()
    settings: Mapping[str, float] = field(
        default_factory=lambda: {n: s[1] for n, s in SETTINGS.items()}
    )
    _workings: dict[str, Working] = field(default_factory=dict, init=False, repr=False)

    @classmethod
    def preset(cls, keyed: KeyedStrip, words: Sequence[str]) -> "Lab":
        """With the kinds of noise and the filters among these words turned on."""
        noise = {kind: _PRESET_SHARE for kind in NOISE_MV if kind in words}
        return cls(keyed, noise, switched_on=frozenset(FILTERS).intersection(words))

    def with_noise(self, kind: str, share: float) -> "Lab":
        """With more or less of one kind."""
        return replace(self, noise={**self.noise, kind: round(min(max(share, 0), 1), 2)})

    def toggled(self, name: str) -> "Lab":
        """With a filter switched over."""
        return replace(self, switched_on=self.switched_on ^ {name})

    def share_of(self, name: str) -> float:
        """Where a filter's setting lies between its ends, on a scale of ratios."""
        low, _, high = SETTINGS[name]
        return float(np.log(self.settings[name] / low) / np.log(high / low))

    def with_setting(self, name: str, share: float) -> "Lab":
        """With a filter on, and set to a share of its scale, in two digits."""
        low, _, high = SETTINGS[name]
        value = float(f"{low * (high / low) ** min(max(share, 0), 1):.2g}")
        return replace(
            self, settings={**self.settings, name: value}, switched_on=self.switched_on | {name}
        )

    @cached_property
    def original(self) -> Samples:
        """The strip's own samples, with any gap bridged."""
        return bridged(self.keyed.strip.samples)

    @cached_property
    def added(self) -> Samples:
        """The noise. Only its size changes with the sliders."""
        fs = self.keyed.strip.fs
        time_s = np.arange(len(self.original), dtype=np.float64) / fs
        wander_rng, muscle_rng = np.random.default_rng(0).spawn(2)
        shapes = {
            # A recorder's filter takes out hum that it could not sample.
            "mains": (np.sqrt(2) if fs > 2 * self.mains_hz else 0)
            * np.sin(2 * np.pi * self.mains_hz * time_s),
            "wander": band_noise(wander_rng, time_s, 0.1, 0.45) + (time_s / time_s[-1] - 0.5),
            "muscle": band_noise(muscle_rng, time_s, 12, min(110, 0.45 * fs)),
        }
        sized = (NOISE_MV[kind] * self.noise.get(kind, 0) * shapes[kind] for kind in shapes)
        return sum(sized, np.zeros_like(time_s))

    @cached_property
    def strip(self) -> Strip:
        """With the noise, after the filters."""
        return replace(self.keyed.strip, samples=self._filtered(self.original + self.added))

    @cached_property
    def harmed(self) -> Samples:
        """The strip's own samples after the filters, with no noise added."""
        return self._filtered(self.original)

    @cached_property
    def spectra(self) -> tuple[Samples, Samples, Samples]:
        """Frequencies, and the amplitudes before and after the filters."""
        hz, before = filters.spectrum(self.original + self.added, self.strip.fs)
        return hz, before, filters.spectrum(self.strip.samples, self.strip.fs)[1]

    @cached_property
    def harm(self) -> Harm:
        """Medians over the beats whose borders the key has."""
        fs, size_mv = self.strip.fs, self.added.std()
        noise_share = float(self._filtered(self.added).std() / size_mv) if size_mv else None
        beats = [w for w in self.strip.waves if w.kind == "QRS" and w.onset and w.offset]
        beats = [
            w
            for w in beats
            if w.last < len(self.original) - 0.02 * fs
            and self.original[w.peak] != self.original[w.first]
        ]
        if not beats:
            return Harm(None, None, noise_share)
        before, after = Trace(self.original, fs), Trace(self.harmed, fs)
        heights = [
            (after.samples[w.peak] - after.samples[w.first])
            / (before.samples[w.peak] - before.samples[w.first])
            for w in beats
        ]
        shifts_mv = [after.st_level_mv(w) - before.st_level_mv(w) for w in beats]
        return Harm(float(np.median(heights)), float(np.median(shifts_mv)), noise_share)

    def working(self, method: str) -> Working:
        """A method's stages and waves on the filtered strip."""
        if method not in self._workings:
            self._workings[method] = show_working(self.strip.samples, self.strip.fs, method)
        return self._workings[method]

    def tally(self, method: str) -> Tally:
        """How a method fares against the key."""
        return tally(self.keyed.strip, self.working(method).waves)

    @cached_property
    def tallies(self) -> dict[str, Tally]:
        """Those of every method."""
        return {method: self.tally(method) for method in METHODS}

    def _filtered(self, samples: Samples) -> Samples:
        fs, on = self.keyed.strip.fs, self.switched_on
        if "notch" in on:
            samples = filters.notch(samples, fs, self.mains_hz)
        if "detrend" in on:
            samples = filters.detrend(samples)
        if "high_pass" in on:
            samples = filters.high_pass(samples, fs, self.settings["high_pass"])
        if "low_pass" in on:
            samples = filters.low_pass(samples, fs, self.settings["low_pass"])
        if "moving_average" in on:
            samples = filters.moving_average(samples, fs, self.settings["moving_average"] / 1000)
        return samples
