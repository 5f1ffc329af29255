"""A stretch of one lead, with what is known of each of its moments."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

from game.analysis._resample import resampled
from game.analysis.learned.channels import BEAT_TRAITS, CHANNELS, INPUT_HZ, KINDS, POINTS, STATES
from game.ecg.strip import Samples, Wave, WaveKind

UNKNOWN = -1


def samples_in(seconds: float) -> int:
    """A time at the examples' rate."""
    return round(seconds * INPUT_HZ)


def channels_of(kind: WaveKind) -> list[str]:
    """The channels of a wave and of its points."""
    return [kind, *(point.id for point in POINTS if point.kind == kind)]


@dataclass(frozen=True, eq=False)
class Example:
    """Samples in mV at `INPUT_HZ`, and for each a row of `CHANNELS`: 1, 0 or `UNKNOWN`."""

    mv: NDArray[np.float32]
    labels: NDArray[np.int8]
    # How often it is drawn, among the examples of its source.
    weight: float = 1.0

    @classmethod
    def unlabelled(cls, mv: Samples, fs: float, weight: float = 1.0) -> Self:
        """An example of which nothing is known yet."""
        lead = resampled(np.nan_to_num(mv), fs, INPUT_HZ).astype(np.float32)
        return cls(lead, np.full((len(lead), len(CHANNELS)), UNKNOWN, dtype=np.int8), weight)

    def cut(self, first: int, end: int) -> Self:
        """A copy of a part."""
        part = slice(max(first, 0), end)
        return type(self)(self.mv[part].copy(), self.labels[part].copy(), self.weight)

    def set(
        self, names: Iterable[str], value: int, first: int = 0, last: int | None = None
    ) -> None:
        """Label some channels, from one sample to another or throughout."""
        rows = slice(max(first, 0), None if last is None else max(last + 1, 0))
        for name in names:
            self.labels[rows, CHANNELS.index(name)] = value

    def set_states(self, *holding: str) -> None:
        """These states hold throughout, and no others. The atria that they seize write no P."""
        self.set(STATES, 0)
        self.set(holding, 1)
        if {"fibrillation", "flutter"}.intersection(holding):
            self.set(channels_of("P"), 0)

    def set_trait(self, trait: str | None, first: int, last: int) -> None:
        """A QRS has this trait alone, or none."""
        self.set(BEAT_TRAITS, 0, first, last)
        self.set(filter(None, [trait]), 1, first, last)

    def clear(
        self, first: int = 0, last: int | None = None, kinds: Iterable[WaveKind] = KINDS
    ) -> None:
        """There are no waves here, but for those added afterwards."""
        self.set((name for kind in kinds for name in channels_of(kind)), 0, first, last)

    def add(self, wave: Wave) -> None:
        """Label a wave. Where it lacks a border, that side of it is unknown."""
        reach, core = samples_in(0.25 if wave.kind == "T" else 0.1), samples_in(0.012)
        if wave.onset is None:
            self.set(channels_of(wave.kind)[:2], UNKNOWN, wave.peak - reach, wave.peak)
        if wave.offset is None:
            self.set(channels_of(wave.kind)[::3], UNKNOWN, wave.peak, wave.peak + reach)
        self.set(
            [wave.kind], 1, min(wave.first, wave.peak - core), max(wave.last, wave.peak + core)
        )
        for point in POINTS:
            if point.kind == wave.kind and (at := wave.at(point.part)) is not None:
                tolerance = samples_in(point.tolerance_ms / 1000)
                self.set([point.id], 1, at - tolerance, at + tolerance)

    def doubt(self, wave: Wave) -> None:
        """Finding this wave is neither right nor wrong."""
        margin = samples_in(0.03)
        self.set(channels_of(wave.kind), UNKNOWN, wave.first - margin, wave.last + margin)
