"""Multi-segment WFDB records. A segment's header is read when its stretch is first wanted."""

from bisect import bisect_right
from functools import partial
from itertools import accumulate

import numpy as np

from game.ecg.strip import Samples
from game.errors import WavemarkError
from game.recordings._paths import beside
from game.recordings.formats.channel import Channel
from game.recordings.formats.wfdb._signal import SignalReader
from game.recordings.formats.wfdb.header import Header, read_header
from game.recordings.labels import mv_per

_NULL_SEGMENT = "~"


class SegmentedRecord:
    """Segments end to end. A null segment, or one that lacks a signal, is a gap in it."""

    def __init__(self, header: Header) -> None:
        self._header = header
        self._headers: dict[str, Header] = {}
        # By signal, of the last segment met that was cut short.
        self._notes: dict[int, str] = {}
        self._starts = [0, *accumulate(frames for _, frames in header.segments)]
        if header.frames not in (0, self._starts[-1]):
            raise WavemarkError("its segments do not add up to the length that its header gives.")
        names = [name for name, _ in header.segments if name != _NULL_SEGMENT]
        # A variable layout lists every signal in a first segment of no length.
        self._is_variable = header.segments[0][1] == 0
        self._layout = self._segment(names[0]).signals if names else ()

    def channels(self) -> list[Channel]:
        """The signals of the whole record."""
        return [
            Channel(
                signal.label,
                signal.unit,
                self._header.fs * signal.samples_per_frame,
                self._starts[-1] * signal.samples_per_frame,
                partial(self._fetch, index),
                calibrated=signal.states_gain,
                note=partial(self._note, index),
            )
            for index, signal in enumerate(self._layout)
        ]

    def _note(self, index: int) -> str:
        return self._notes.get(index, "")

    def _segment(self, name: str) -> Header:
        if name not in self._headers:
            path = beside(self._header.path, f"{name}.hea")
            if path is None:
                # Under another name than the record's, it may bear a patient's.
                number = [listed for listed, _ in self._header.segments].index(name) + 1
                shown = f"{name}.hea" if name.startswith(self._header.path.stem) else number
                raise WavemarkError(f"its segment {shown} is missing from the same folder.")
            segment = read_header(path)
            if segment.segments or segment.fs != self._header.fs:
                raise WavemarkError(f"its segment {path.name} has segments or a rate of its own.")
            self._headers[name] = segment
        return self._headers[name]

    def _fetch(self, index: int, first: int, end: int) -> Samples:
        per_frame = self._layout[index].samples_per_frame
        values = np.full(end - first, np.nan)
        for at in range(bisect_right(self._starts, first // per_frame) - 1, len(self._starts) - 1):
            start, stop = self._starts[at] * per_frame, self._starts[at + 1] * per_frame
            if start >= end:
                break
            low, high = max(first, start), min(end, stop)
            if low < high and (reader := self._reader(index, *self._header.segments[at])):
                ratio = (mv_per(reader.signal.unit) or 1) / (mv_per(self._layout[index].unit) or 1)
                values[low - first : high - first] = reader.fetch(low - start, high - start) * ratio
                if reader.count < stop - start:
                    lost_s = (stop - start - reader.count) / per_frame / self._header.fs
                    self._notes[index] = (
                        f"Segment {at + 1} is cut short by {round(lost_s, 3):g} s, which are a gap."
                    )
        return values

    def _reader(self, index: int, name: str, frames: int) -> SignalReader | None:
        if name == _NULL_SEGMENT:
            return None
        segment, wanted = self._segment(name), self._layout[index]
        if self._is_variable:
            places = [i for i, signal in enumerate(segment.signals) if signal.label == wanted.label]
            namesakes = sum(signal.label == wanted.label for signal in self._layout[:index])
            if len(places) <= namesakes:
                return None
            index = places[namesakes]
        if index < len(segment.signals):
            reader = SignalReader(segment, index)
            same_kind = (mv_per(reader.signal.unit) is None) == (mv_per(wanted.unit) is None)
            same_rate = reader.signal.samples_per_frame == wanted.samples_per_frame
            if same_kind and same_rate and reader.stated_count >= frames * wanted.samples_per_frame:
                return reader
        raise WavemarkError(f"its segment {segment.path.name} does not fit the record's header.")
