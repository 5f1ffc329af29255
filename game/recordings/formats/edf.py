"""EDF, EDF+ and BDF. The header's patient and recording fields are never looked at.

edfio loads a BDF file whole, and closes up the gaps of a discontinuous one, so it only writes.
"""

import math
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import BinaryIO

import numpy as np

from game.ecg.strip import Samples
from game.errors import WavemarkError
from game.recordings.formats._packing import unpack
from game.recordings.formats.channel import RAW_UNIT, Channel, shortfall_note
from game.recordings.limits import check_channel_count

_BLOCK_BYTES = 256
_BDF_MARK = b"\xffBIOSEMI"
# Label, transducer, unit, physical range, digital range, filters, samples in a record.
_FIELD_BYTES = (16, 80, 8, 8, 8, 8, 8, 80, 8)
_ANNOTATION_LABELS = ("edf annotations", "bdf annotations")
_BYTES_PER_READ = 1 << 23
_DAMAGED_HEADER = "its EDF header is damaged."
# EDF has no mark for a gap, so Wavemark says in a signal's transducer field how it writes one.
GAP_REMARK = "Wavemark: odd counts are missing samples, and the last {padding} are padding"


@dataclass(frozen=True)
class _Signal:
    label: str
    unit: str
    # value = (count - digital_min) * gain + physical_min
    gain: float
    physical_min: float
    digital_min: float
    per_record: int
    offset_bytes: int
    # The samples that only fill up the last record; None unless odd counts are gaps.
    padding: int | None


def is_edf(opening: bytes) -> bool:
    """Whether a file starts as EDF or BDF does."""
    return opening.startswith((b"0       ", _BDF_MARK)) and opening[252:256].strip().isdigit()


def edf_channels(path: Path) -> list[Channel]:
    """The file's signals, less its annotations."""
    return _EdfFile(path).channels()


class _EdfFile:
    def __init__(self, path: Path) -> None:
        self._path = path
        with path.open("rb") as stream:
            fixed = stream.read(_BLOCK_BYTES)
            if fixed[:8].strip(b" \0") not in (b"0", _BDF_MARK):
                raise WavemarkError("it is not an EDF or BDF file.")
            signal_count = _whole(_complete(fixed, _BLOCK_BYTES)[252:256])
            check_channel_count(signal_count)
            size_bytes = signal_count * _BLOCK_BYTES
            fields = _complete(stream.read(size_bytes), size_bytes)
        self._header_bytes = _BLOCK_BYTES + size_bytes
        self._bits = 24 if fixed.startswith(_BDF_MARK) else 16
        signals = list(self._signals_in(fields, signal_count))
        notes = [signal for signal in signals if signal.label.lower() in _ANNOTATION_LABELS]
        self._signals = [signal for signal in signals if signal not in notes and signal.per_record]
        if not self._signals:
            raise WavemarkError("it holds no signal, at most annotations.")
        self._record_bytes = sum(signal.per_record for signal in signals) * self._bits // 8
        self._record_s = _number(fixed[244:252])
        if self._record_s <= 0 or _number(fixed[184:192]) != self._header_bytes:
            raise WavemarkError(_DAMAGED_HEADER)
        is_discontinuous = fixed[192:197].upper() in (b"EDF+D", b"BDF+D")
        if is_discontinuous and not notes:
            raise WavemarkError("it is discontinuous, but lacks the times of its parts.")
        self._clock = notes[0] if is_discontinuous else None
        with path.open("rb") as stream:
            # -1 is left by a recorder that was stopped before it could count.
            self._stated = None if _number(fixed[236:244]) == -1 else _whole(fixed[236:244])
            self._records = self._count_records(stream, notes[0] if notes else None)
            self._first_onset_s = self._onset_s(stream, 0)
            self._last_onset_s = self._onset_s(stream, self._records - 1)
        if self._last_onset_s - self._first_onset_s < (self._records - 1.5) * self._record_s:
            raise WavemarkError("the times of its records overlap or run backwards.")

    def channels(self) -> list[Channel]:
        return [
            Channel(
                signal.label,
                signal.unit,
                round(signal.per_record / self._record_s, 9),
                self._sample_count(signal),
                partial(self._fetch, signal),
                note=partial(self._note, signal),
            )
            for signal in self._signals
        ]

    def _signals_in(self, fields: bytes, count: int) -> Iterator[_Signal]:
        starts = [count * sum(_FIELD_BYTES[:index]) for index in range(len(_FIELD_BYTES))]
        offset_bytes = 0
        for index in range(count):
            label, transducer, unit, *ranges, _, per_record = (
                fields[start + index * width :][:width]
                for start, width in zip(starts, _FIELD_BYTES, strict=True)
            )
            physical_min, physical_max, digital_min, digital_max = map(_number, ranges)
            is_scaled = physical_min != physical_max and digital_min != digital_max
            remark = re.fullmatch(GAP_REMARK.format(padding=r"(\d{1,6})"), _text(transducer))
            yield _Signal(
                _text(label),
                (_text(unit) if is_scaled else "") or RAW_UNIT,
                (physical_max - physical_min) / (digital_max - digital_min) if is_scaled else 1,
                physical_min,
                digital_min,
                _whole(per_record),
                offset_bytes,
                int(remark[1]) if remark else None,
            )
            offset_bytes += _whole(per_record) * self._bits // 8

    def _count_records(self, stream: BinaryIO, notes: _Signal | None) -> int:
        """The records that are there, whatever the header says."""
        stored = (self._path.stat().st_size - self._header_bytes) // self._record_bytes
        if not stored:
            raise WavemarkError(
                "it is cut short before the end of its first record."
                if self._stated
                else "it holds no samples."
            )
        if not self._stated or stored <= self._stated:
            return stored

        def is_filler(record: int) -> bool:
            """Some recorders round a file up with bytes that are all alike."""
            if notes:
                return self._stamp_s(stream, record, notes) is None
            stream.seek(self._header_bytes + record * self._record_bytes)
            data = stream.read(self._record_bytes)
            return data.count(data[:1]) == len(data)

        return self._stated + bisect_left(range(self._stated, stored), True, key=is_filler)

    def _sample_count(self, signal: _Signal) -> int:
        padding = signal.padding if signal.padding and self._records == self._stated else 0
        return self._place(signal, self._last_onset_s) + signal.per_record - padding

    def _note(self, signal: _Signal) -> str:
        if self._stated is None or self._stated == self._records:
            return ""
        extra = self._records - self._stated
        if extra < 0:
            stated, fs = self._stated * signal.per_record, signal.per_record / self._record_s
            return shortfall_note(-extra * signal.per_record, stated, fs)
        return (
            f"The file holds {self._records:,} records, not the {self._stated:,} that its header "
            f"states. All have been read, which is {extra * self._record_s:g} s more."
        )

    def _onset_s(self, stream: BinaryIO, record: int) -> float:
        if self._clock is None:
            return record * self._record_s
        if (onset_s := self._stamp_s(stream, record, self._clock)) is None:
            raise WavemarkError(f"the time of its record {record + 1} is damaged.")
        return onset_s

    def _stamp_s(self, stream: BinaryIO, record: int, notes: _Signal) -> float | None:
        stream.seek(self._header_bytes + record * self._record_bytes + notes.offset_bytes)
        onset = re.match(rb"[-+]\d+(?:\.\d*)?(?=[\x14\x15])", stream.read(40))
        return float(onset[0]) if onset else None

    def _place(self, signal: _Signal, onset_s: float) -> int:
        return round((onset_s - self._first_onset_s) / self._record_s * signal.per_record)

    def _fetch(self, signal: _Signal, first: int, end: int) -> Samples:
        values = np.full(end - first, np.nan)
        with self._path.open("rb") as stream:
            for record, place, count in self._runs(stream, signal, first, end):
                low, high = max(first, place), min(end, place + count * signal.per_record)
                if low < high:
                    run = self._values(stream, signal, record, count)
                    values[low - first : high - first] = run[low - place : high - place]
        return values

    def _runs(
        self, stream: BinaryIO, signal: _Signal, first: int, end: int
    ) -> Iterator[tuple[int, int, int]]:
        """Unbroken runs over these samples, as first record, its place, and number of records."""

        def place_of(record: int) -> int:
            return self._place(signal, self._onset_s(stream, record))

        record = max(bisect_right(range(self._records), first, key=place_of) - 1, 0)
        most = 1 if self._clock else max(_BYTES_PER_READ // self._record_bytes, 1)
        free = -math.inf
        while record < self._records and (place := place_of(record)) < end:
            # One sample of overlap is a rounded onset.
            if place < free - 1:
                raise WavemarkError("the times of its records overlap or run backwards.")
            count = min(most, self._records - record, -(-(end - place) // signal.per_record))
            yield record, place, count
            record, free = record + count, place + count * signal.per_record

    def _values(self, stream: BinaryIO, signal: _Signal, record: int, count: int) -> Samples:
        own_bytes = signal.per_record * self._bits // 8
        size_bytes = (count - 1) * self._record_bytes + own_bytes
        stream.seek(self._header_bytes + record * self._record_bytes + signal.offset_bytes)
        data = _complete(stream.read(size_bytes), size_bytes)
        own = np.ndarray((count, own_bytes), np.uint8, data, strides=(self._record_bytes, 1))
        counts = unpack(own.tobytes(), self._bits)
        values = (counts - signal.digital_min) * signal.gain + signal.physical_min
        if signal.padding is not None:
            return np.where(counts % 2 == 1, np.nan, values)
        # A count below the stated range can be no measurement.
        lowest = -(1 << (self._bits - 1))
        return np.where((counts == lowest) & (signal.digital_min > lowest), np.nan, values)


def _complete(data: bytes, size_bytes: int) -> bytes:
    if len(data) < size_bytes:
        raise WavemarkError("it is cut short.")
    return data


def _text(field: bytes) -> str:
    """The format allows only ASCII, but a micro sign comes in UTF-8 or in Latin-1."""
    try:
        return field.decode().strip(" \0")
    except UnicodeDecodeError:
        return field.decode("latin-1").strip(" \0")


def _number(field: bytes) -> float:
    try:
        number = float(_text(field).replace(",", "."))
    except ValueError:
        raise WavemarkError(_DAMAGED_HEADER) from None
    if not (number == 0 or 1e-30 < abs(number) < 1e30):
        raise WavemarkError(_DAMAGED_HEADER)
    return number


def _whole(field: bytes) -> int:
    if (number := _number(field)) < 0 or number % 1:
        raise WavemarkError(_DAMAGED_HEADER)
    return int(number)
