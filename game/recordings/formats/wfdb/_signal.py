"""Any stretch of one signal in a WFDB signal file."""

from contextlib import suppress
from functools import cached_property
from pathlib import Path

import numpy as np

from game.ecg.strip import Samples
from game.errors import WavemarkError
from game.recordings._paths import beside, blaming
from game.recordings.formats._matlab_file import (
    Numbers,
    is_bare_matrix,
    read_variables,
    signal_matrix,
)
from game.recordings.formats._packing import PACKINGS, Counts, unpack
from game.recordings.formats.channel import shortfall_note
from game.recordings.formats.wfdb.header import Header
from game.recordings.limits import MOST_SAMPLES

_NULL_FORMAT, _DIFFERENCES_FORMAT = 0, 8
_FLAC_BITS = {508: 8, 516: 16, 524: 24}
_SAMPLES_PER_READ = 1 << 21


class SignalReader:
    """One signal of a record that has no segments."""

    def __init__(self, header: Header, index: int) -> None:
        self._header, self._index = header, index
        self.signal = header.signals[index]
        in_file = [i for i, s in enumerate(header.signals) if s.file_name == self.signal.file_name]
        self._offset_bytes = header.signals[in_file[0]].offset_bytes
        self._frame_width = sum(header.signals[i].samples_per_frame for i in in_file)
        place = sum(header.signals[i].samples_per_frame for i in in_file if i < index)
        self._own = slice(place, place + self.signal.samples_per_frame)

    @property
    def count(self) -> int:
        """The number of samples, less any that the signal file has lost at its end."""
        frames = self._header.frames or self._stored_frames
        # A fault of the file is reported when this signal is fetched. Others may be sound.
        with suppress(WavemarkError):
            frames = min(frames, self._stored_frames) or frames
        return frames * self.signal.samples_per_frame

    @property
    def stated_count(self) -> int:
        """The number of samples that there should be."""
        return self._header.frames * self.signal.samples_per_frame or self.count

    def note(self) -> str:
        """How far the signal file is from the length that its header states."""
        fs, stated = self._header.fs, self._header.frames
        extra = self._stored_frames - stated
        if extra < 0:
            per_frame = self.signal.samples_per_frame
            return shortfall_note(-extra * per_frame, stated * per_frame, fs * per_frame)
        if stated and extra > fs + self.signal.skew_frames:
            return (
                f"The signal file goes on for {extra / fs:.1f} s past its header's length, unread."
            )
        return ""

    def fetch(self, first: int, end: int) -> Samples:
        """These samples, in the signal's unit."""
        signal, values = self.signal, np.full(end - first, np.nan)
        if signal.format == _NULL_FORMAT:
            return values
        if not self._stored_frames and self._header.frames:
            raise WavemarkError(f"{self._damaged}.")
        per_frame = signal.samples_per_frame
        first += signal.skew_frames * per_frame
        end = min(first + len(values), self._stored_frames * per_frame)
        if first >= end:
            return values
        frames = first // per_frame, -(-end // per_frame)
        counts = self._counts(*frames)[first % per_frame :][: end - first]
        values[: len(counts)] = (counts.astype(np.float64) - signal.baseline) / signal.gain
        if signal.format != _DIFFERENCES_FORMAT:
            # The lowest count of a format stands for a missing sample.
            bits = _FLAC_BITS.get(signal.format) or PACKINGS[signal.format].bits
            values[: len(counts)][counts == -(1 << (bits - 1))] = np.nan
        return values

    @property
    def _damaged(self) -> str:
        return f"its signal file {self._file.name} is damaged or shorter than the header says"

    @cached_property
    def _file(self) -> Path:
        name = self.signal.file_name
        header = self._header.path
        if file := beside(header, name):
            return file
        # People rename a record's two files, and leave the old name, maybe a patient's, inside.
        is_only_file = all(signal.file_name == name for signal in self._header.signals)
        if is_only_file and (file := beside(header, header.stem + Path(name).suffix)):
            return file
        shown = f" {name}" if Path(name).stem == header.stem else ""
        raise WavemarkError(f"its signal file{shown} is missing from the same folder.")

    @cached_property
    def _stored_frames(self) -> int:
        if self.signal.format == _NULL_FORMAT or self.signal.format in _FLAC_BITS:
            return self._header.frames
        if self.signal.format not in PACKINGS:
            raise WavemarkError(f"its header gives the unknown format {self.signal.format}.")
        if self._matrix is not None:
            return int(self._matrix.shape[1])
        block_bytes, block_samples, _ = PACKINGS[self.signal.format]
        size_bytes = max(self._file.stat().st_size - self._offset_bytes, 0)
        return size_bytes * block_samples // block_bytes // self._frame_width

    @cached_property
    def _matrix(self) -> Numbers | None:
        """A MATLAB signal file that was saved again no longer lies where its header says."""
        if self._file.suffix.lower() != ".mat" or is_bare_matrix(
            self._file, self._frame_width, self._offset_bytes
        ):
            return None
        matrix = signal_matrix(read_variables(self._file), self._frame_width)
        if matrix is None or np.any(matrix % 1 != 0):
            raise WavemarkError(
                f"{self._file.name} does not hold the counts that its header lists."
            )
        return matrix

    def _counts(self, first_frame: int, end_frame: int) -> Counts:
        if self._matrix is not None:
            return self._matrix[self._own, first_frame:end_frame].T.astype(np.int32).ravel()
        if self.signal.format in _FLAC_BITS:
            return self._flac(first_frame, end_frame)
        if self.signal.format == _DIFFERENCES_FORMAT:
            per_frame = self.signal.samples_per_frame
            return self._summed[first_frame * per_frame : end_frame * per_frame]
        return self._unpacked(first_frame, end_frame)

    @cached_property
    def _summed(self) -> Counts:
        """Differences can only be read from the start, so they are summed once and kept."""
        if self._stored_frames * self.signal.samples_per_frame > MOST_SAMPLES:
            raise WavemarkError(f"in format 8, the limit is {MOST_SAMPLES:,} samples.")
        sums = np.cumsum(self._unpacked(0, self._stored_frames)) + self.signal.first_count
        return sums.astype(np.int32)

    def _unpacked(self, first_frame: int, end_frame: int) -> Counts:
        block_bytes, block_samples, _ = PACKINGS[self.signal.format]
        width, parts = self._frame_width, []
        step = max(_SAMPLES_PER_READ // width, 1)
        with self._file.open("rb") as stream:
            for frame in range(first_frame, end_frame, step):
                wanted = min(step, end_frame - frame) * width
                block, skipped = divmod(frame * width, block_samples)
                stream.seek(self._offset_bytes + block * block_bytes)
                data = stream.read(-(-(skipped + wanted) // block_samples) * block_bytes)
                counts = unpack(data, self.signal.format)[skipped : skipped + wanted]
                if len(counts) < wanted:
                    raise WavemarkError(f"{self._damaged}.")
                parts.append(counts.reshape(-1, width)[:, self._own].flatten())
        return np.concatenate(parts)

    def _flac(self, first_frame: int, end_frame: int) -> Counts:
        import wfdb

        # An absolute path, so that wfdb never takes the name for an address to download from.
        name = str(self._header.path.absolute().with_suffix(""))
        with blaming(self._damaged):
            record = wfdb.rdrecord(
                name, first_frame, end_frame, [self._index], physical=False, smooth_frames=False
            )
        return np.asarray(record.e_d_signal[0], np.int32)
