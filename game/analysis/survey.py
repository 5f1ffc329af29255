"""Analysing a recording of any length a block at a time, in any order, without holding it all."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from statistics import fmean

from game.analysis._analyze import analyze
from game.analysis.rhythm import Episode, Reading
from game.analysis.rhythm.timeline import joined, moved, summarised
from game.ecg.beats import KeyedBeat, corrected_qt, group_beats, mean_intervals
from game.ecg.strip import Part, Samples, Wave

# Whole numbers of the 10 s parts in which the rhythm is read.
_BLOCK_S, _MARGIN_S = 120, 10
# The same wave, seen from the blocks on either side, may be placed this far apart.
_SEAM_S = 0.06


@dataclass(frozen=True)
class Block:
    """What was found in one block, on the clock of the whole."""

    waves: tuple[Wave, ...]
    parts: tuple[Reading, ...]
    intervals_ms: dict[str, float]


class Survey:
    """One lead, whose samples `read(start_s, seconds)` gives, and the blocks analysed so far.

    With `read_for_rhythm`, the rhythm is that of another lead, sampled at the same rate.
    """

    def __init__(
        self,
        read: Callable[[float, float], Samples],
        fs: float,
        seconds: float,
        method: str | None = None,
        read_for_rhythm: Callable[[float, float], Samples] | None = None,
    ) -> None:
        self._read, self._method, self._read_for_rhythm = read, method, read_for_rhythm
        self.fs, self.seconds = fs, seconds
        self.block_count = max(round(seconds / _BLOCK_S), 1)
        self.blocks: dict[int, Block] = {}

    @property
    def is_complete(self) -> bool:
        """Whether every block is there."""
        return len(self.blocks) == self.block_count

    def index_at(self, time_s: float) -> int:
        """The block that holds a time."""
        return min(max(int(time_s / _BLOCK_S), 0), self.block_count - 1)

    def analyze_block(self, index: int) -> Block:
        """One block, for the caller to put in `blocks`. It changes nothing, so any thread may."""
        start_s, fs = index * _BLOCK_S, self.fs
        end_s = self.seconds if index == self.block_count - 1 else start_s + _BLOCK_S
        from_s = max(start_s - _MARGIN_S, 0)
        span_s, shift = (from_s, min(end_s + _MARGIN_S, self.seconds) - from_s), round(from_s * fs)
        found = named = analyze(self._read(*span_s), fs, self._method)
        if self._read_for_rhythm:
            named = analyze(self._read_for_rhythm(*span_s), fs, self._method)
        own = [
            w for w in found.waves if start_s - _SEAM_S <= from_s + w.peak / fs < end_s + _SEAM_S
        ]
        beats = clear_of_noise(group_beats(own, fs), found.timeline, fs)
        # One P among many beats is more likely a stray than a measure of them all.
        is_p_stray = len(beats) > 3 and sum(wave.kind == "P" for wave in own) < 2
        intervals_ms = {
            name: mean.ms
            for name, mean in mean_intervals(beats, fs).items()
            if not (is_p_stray and name in ("P", "PR"))
        }
        if (qtc := corrected_qt(beats, fs)) and qtc.is_typical:
            intervals_ms |= {"QTc Fridericia": qtc.fridericia_ms, "QTc Bazett": qtc.bazett_ms}
        # A day has a third of a million waves, and only a few different sets of doubts.
        doubts: dict[frozenset[Part], frozenset[Part]] = {}
        waves = (replace(w.moved(shift), unsure=doubts.setdefault(w.unsure, w.unsure)) for w in own)
        parts = (moved(reading, shift, fs) for reading in named.parts)
        inside = (part for part in parts if start_s <= _middle_s(part) < end_s)
        return Block(tuple(waves), tuple(inside), intervals_ms)

    def waves(self, start_s: float = 0, end_s: float | None = None) -> list[Wave]:
        """The waves found so far whose peaks lie in a stretch, or all of them."""
        end_s = self.seconds if end_s is None else end_s
        waves: list[Wave] = []
        for index in range(self.index_at(start_s), self.index_at(end_s) + 1):
            if block := self.blocks.get(index):
                span = (
                    bisect_left(block.waves, at_s * self.fs, key=_peak) for at_s in (start_s, end_s)
                )
                seam, reach = waves[-4:], 2 * _SEAM_S * self.fs
                new = list(block.waves[slice(*span)])
                new[:4] = [
                    w
                    for w in new[:4]
                    if not any(w.kind == old.kind and w.peak - old.peak < reach for old in seam)
                ]
                waves += new
        return sorted(waves, key=_peak)

    def parts(self) -> list[Reading]:
        """The reading of each 10 s so far, in time order."""
        return [part for index in sorted(self.blocks) for part in self.blocks[index].parts]

    def part_at(self, time_s: float) -> Reading | None:
        """The reading of the 10 s around a time, once it is there."""
        if not (block := self.blocks.get(self.index_at(time_s))):
            return None
        after = bisect_right(block.parts, time_s, key=lambda part: part.timeline[0].start_s)
        return block.parts[max(after - 1, 0)]

    def timeline(self) -> tuple[Episode, ...]:
        """The rhythms so far."""
        return joined(self.parts())

    def reading(self) -> Reading:
        """The commonest rhythm so far, with the others as findings."""
        return summarised(self.parts())

    def intervals_ms(self) -> dict[str, float]:
        """The mean of each interval, over the blocks that show it."""
        means = [block.intervals_ms for block in self.blocks.values()]
        names = dict.fromkeys(name for mean in means for name in mean)
        return {name: fmean(mean[name] for mean in means if name in mean) for name in names}


def clear_of_noise(
    beats: Sequence[KeyedBeat], timeline: Sequence[Episode], fs: float, start_s: float = 0
) -> list[KeyedBeat]:
    """The beats whose intervals no noisy stretch spoils. Their first sample lies at `start_s`."""
    noisy = [((e.start_s - start_s) * fs, (e.end_s - start_s) * fs) for e in timeline if e.is_noisy]
    return [
        beat
        for beat in beats
        if not any(
            first < (beat.next_qrs or beat.qrs).peak and beat.qrs.peak < end for first, end in noisy
        )
    ]


def _peak(wave: Wave) -> int:
    return wave.peak


def _middle_s(part: Reading) -> float:
    return (part.timeline[0].start_s + part.timeline[-1].end_s) / 2
