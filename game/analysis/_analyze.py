"""The ways in: beats alone, waves and rhythm, or waves and the working that led to them."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

import numpy as np
from numpy.typing import ArrayLike, NDArray

from game.analysis._activity import bridged
from game.analysis._clues import Clues
from game.analysis._context import in_context
from game.analysis._doubt import with_doubts, without_false_p_waves
from game.analysis.classic import wavelet
from game.analysis.learned import _beats, _stages, _waves
from game.analysis.rhythm import Episode, Reading
from game.analysis.rhythm._classify import read_parts
from game.analysis.rhythm._timeline import summarised
from game.analysis.working import Working
from game.ecg.strip import Samples, Wave
from game.ecg.trace import Trace
from game.errors import WavemarkError


@dataclass(frozen=True)
class _Method:
    find_beats: Callable[[Samples, float], NDArray[np.intp]]
    find_waves: Callable[[Trace], tuple[list[Wave], Clues | None]]
    work: Callable[[Samples, float], Working]


def _network_working(samples: Samples, fs: float) -> Working:
    trace = Trace(samples, fs)
    found, clues = _waves.find_waves(trace)
    waves = tuple(in_context(found, trace, clues))
    return Working("network", waves, _stages.stages(samples, fs, waves))


def _wavelet_waves(trace: Trace) -> tuple[list[Wave], None]:
    found = wavelet.find_waves(trace.samples, trace.fs)
    return with_doubts(without_false_p_waves(found, trace), trace), None


_METHODS = {
    "network": _Method(_beats.find_beats, _waves.find_waves, _network_working),
    "wavelet": _Method(wavelet.find_beats, _wavelet_waves, lambda *lead: wavelet.work(*lead)),
}
_DEFAULT_METHOD = "network"
METHODS = tuple(_METHODS)

# Only these can be certain. The others turn on a few ms or on one beat, where detectors err.
_SINUS_RHYTHMS = ("normal_sinus", "sinus_bradycardia", "sinus_tachycardia")
_PVC_RHYTHMS = ("pvc", "bigeminy", "trigeminy")
_SHORTEST_S = 0.3
_LOWEST_FS_HZ = 50
# With more samples than this, the rhythm is read at once, to spare the memory of a copy.
_LONGEST_COPIED = 100_000
# No heart writes a wave this large. Such numbers are microvolts, or a recorder's counts.
_LARGEST_MV = 25


@dataclass(frozen=True)
class Analysis:
    """The waves that were found, in time order, and how they read."""

    waves: tuple[Wave, ...]
    _read: Callable[[], tuple[Reading, ...]] = field(repr=False, compare=False)

    @cached_property
    def parts(self) -> tuple[Reading, ...]:
        """The reading of each 10 s, or of all if that is 30 s or less. Worked out when wanted."""
        return self._read()

    @cached_property
    def reading(self) -> Reading:
        """The rhythm with its reasons."""
        return summarised(self.parts)

    @property
    def rhythm(self) -> str:
        """An id of the catalogue, or `unclassified` or `unreadable`."""
        return self.reading.rhythm

    @property
    def findings(self) -> tuple[str, ...]:
        """The other ids that hold, beside the main one or in other parts of a long recording."""
        return self.reading.findings

    @property
    def timeline(self) -> tuple[Episode, ...]:
        """The rhythms in order, from end to end of the recording."""
        return self.reading.timeline

    @property
    def is_certain(self) -> bool:
        """Whether the rhythm is sure enough to grade a learner by.

        It must be clear of every cut-off, and rest on P waves that were plainly seen: a rhythm
        read from their absence may only mean that the detector missed them.
        """
        complexes = [wave for wave in self.waves if wave.kind == "QRS"]
        # An early beat may have no P, and in bigeminy half the beats do not.
        share = 0.7 if self.rhythm in _SINUS_RHYTHMS else 0.4
        seen = sum(w.kind == "P" and w.is_clear("onset") and w.is_clear("peak") for w in self.waves)
        return (
            self.rhythm in (*_SINUS_RHYTHMS, *_PVC_RHYTHMS)
            and not self.reading.borderline
            and seen >= share * len(complexes)
        )


def detect_beats(samples: ArrayLike, fs: float, method: str | None = None) -> NDArray[np.intp]:
    """The sample index of each QRS peak in one lead, given in mV at `fs` Hz."""
    lead, detector = _checked(samples, fs, method)
    if len(lead) < _SHORTEST_S * fs:
        return np.array([], dtype=np.intp)
    peaks = detector.find_beats(bridged(lead), fs)
    return peaks[np.isfinite(lead[peaks])]


def analyze(samples: ArrayLike, fs: float, method: str | None = None) -> Analysis:
    """The waves and the rhythm of one lead, given in mV at `fs` Hz."""
    lead, detector = _checked(samples, fs, method)
    is_long = len(lead) > _LONGEST_COPIED
    # The caller may change the samples before asking for the rhythm.
    trace, known = Trace(bridged(lead if is_long else lead.copy()), fs), np.isfinite(lead)
    if len(lead) < _SHORTEST_S * fs:
        return Analysis((), partial(read_parts, trace, known, (), None))
    found, clues = detector.find_waves(trace)
    waves = in_context(found, trace, clues)
    if not known.all():
        waves = [wave for wave in waves if known[wave.first : wave.last + 1].all()]
    if not is_long:
        return Analysis(tuple(waves), partial(read_parts, trace, known, waves, clues))
    readings = read_parts(trace, known, waves, clues)
    return Analysis(tuple(waves), lambda: readings)


def show_working(samples: ArrayLike, fs: float, method: str | None = None) -> Working:
    """The waves that `analyze` reports, with the method's intermediate signals."""
    lead, detector = _checked(samples, fs, method)
    # A strip too short to search still shows its stages, on a line that is held at its end.
    missing = max(math.ceil(_SHORTEST_S * fs) - len(lead), 0)
    held = bridged(np.append(lead, np.full(missing, np.nan)))
    return replace(detector.work(held, fs), waves=analyze(lead, fs, method).waves)


def _checked(samples: ArrayLike, fs: float, method: str | None) -> tuple[Samples, _Method]:
    try:
        lead = np.asarray(samples, dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise WavemarkError(f"The samples must be a list of numbers: {error}.") from error
    if lead.ndim != 1:
        raise WavemarkError(f"Give the samples of one lead, not an array of shape {lead.shape}.")
    if not _LOWEST_FS_HZ <= fs < np.inf:
        raise WavemarkError(f"The sampling rate must be {_LOWEST_FS_HZ} Hz or more, not {fs:g}.")
    name = (method or _DEFAULT_METHOD).lower()
    if name not in _METHODS:
        raise WavemarkError(f"'{method}' is not a method. Choose from: {', '.join(METHODS)}.")
    return _in_mv(lead, fs), _METHODS[name]


def _in_mv(lead: Samples, fs: float) -> Samples:
    """Divided by a thousand as often as it takes to be an ECG's size."""
    span = min(round(2 * fs), len(lead))
    if not span:
        return lead
    stretches = lead[: len(lead) // span * span].reshape(-1, span)
    some = stretches[:: 1 + len(stretches) // 32]
    some = np.where(np.isfinite(some), some, np.nan)
    swings = np.nan_to_num(np.fmax.reduce(some, axis=1) - np.fmin.reduce(some, axis=1))
    # Flat stretches and gaps say nothing of the size, and one artefact must not.
    swings = np.sort(swings[swings > 0])
    swing = swings[len(swings) // 2] if len(swings) else 0
    if swing <= _LARGEST_MV:
        return lead
    scaled: Samples = lead / 1000 ** np.ceil(np.log10(swing / _LARGEST_MV) / 3)
    return scaled
