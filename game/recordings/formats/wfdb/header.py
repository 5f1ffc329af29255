"""WFDB headers, as PhysioNet's header(5) describes them.

The wfdb package takes only ASCII in a file that ends in `.hea`, and hides a gain of 0.
"""

import math
import re
from dataclasses import dataclass, replace
from pathlib import Path

from game.errors import WavemarkError
from game.recordings.limits import check_channel_count
from game.textfile import read_text

_MOST_MEGABYTES = 2
_DEFAULT_FS_HZ = 250.0
_DEFAULT_GAIN = 200.0
_FORMAT = r"(\d+)(?:x(\d+))?(?::(\d+))?(?:\+(\d+))?"
_GAIN = r"([^(/]+)(?:\((-?\d+)\))?(?:/(.*))?"


@dataclass(frozen=True)
class Signal:
    """A signal line. A value in `unit` is (count - baseline) / gain."""

    file_name: str
    format: int
    samples_per_frame: int
    skew_frames: int
    offset_bytes: int
    gain: float
    states_gain: bool
    baseline: int
    unit: str
    first_count: int
    label: str


@dataclass(frozen=True)
class Header:
    """A record of signals, or of segments given by name and length in frames."""

    path: Path
    fs: float
    # 0 if the header leaves the length to the signal file.
    frames: int
    signals: tuple[Signal, ...]
    segments: tuple[tuple[str, int], ...]
    comments: tuple[str, ...]


def read_header(path: Path) -> Header:
    """Parse a header. No message quotes it, since its comments may name the patient."""
    lines = [line.strip() for line in read_text(path, _MOST_MEGABYTES, strict=False).split("\n")]
    comments = tuple(line.strip("# \t") for line in lines if line.startswith("#"))
    rows = [line.split() for line in lines if line and not line.startswith("#")]
    try:
        return _parse(path, _mended(rows), comments)
    except WavemarkError:
        raise
    except (ValueError, IndexError):
        raise WavemarkError(f"{path.name} is not a valid WFDB header.") from None


def _parse(path: Path, rows: list[list[str]], comments: tuple[str, ...]) -> Header:
    record, *rest = rows
    signal_count = _whole(record[1])
    check_channel_count(signal_count)
    fs = float(re.split(r"[/(]", record[2])[0]) if len(record) > 2 else _DEFAULT_FS_HZ
    if not 0 < fs < math.inf:
        raise ValueError
    header = Header(path, fs, _whole(record[3]) if len(record) > 3 else 0, (), (), comments)
    _, is_segmented, segment_count = record[0].partition("/")
    expected = _whole(segment_count) if is_segmented else signal_count
    if len(rest) < expected:
        listed = "segments" if is_segmented else "signals"
        raise WavemarkError(f"{path.name} does not list all its {listed}. It may be cut short.")
    if is_segmented:
        return replace(header, segments=tuple((r[0], _whole(r[1])) for r in rest[:expected]))
    return replace(header, signals=tuple(map(_signal, rest[:expected])))


def _mended(rows: list[list[str]]) -> list[list[str]]:
    """Some Chapman headers have the first signal line run into the record line."""
    record, *rest = rows
    if len(record) < 10 or len(rest) != _whole(record[1]) - 1 or not rest:
        return rows
    if record[4] == rest[0][0]:
        return [record[:4], record[4:], *rest]
    # Here the length is lost too, with the line's start, which all other signals share.
    if "/" in record[3] and all(row[:3] == rest[0][:3] for row in rest):
        return [record[:3], rest[0][:3] + record[4:], *rest]
    return rows


def _signal(fields: list[str]) -> Signal:
    layout = re.fullmatch(_FORMAT, fields[1])
    scale = re.fullmatch(_GAIN, fields[2] if len(fields) > 2 else "0")
    if not layout or not scale or not math.isfinite(gain := float(scale[1].replace(",", "."))):
        raise ValueError
    # Resolution, zero, first value, checksum and block size: any may be the last before the label.
    numbers, label = list[int](), fields[3:]
    while label and len(numbers) < 5 and re.fullmatch(r"[-+]?\d{1,12}", label[0]):
        numbers.append(int(label.pop(0)))
    zero = numbers[1] if len(numbers) > 1 else 0
    return Signal(
        file_name=fields[0],
        format=_whole(layout[1]),
        samples_per_frame=_whole(layout[2] or "1") or 1,
        skew_frames=_whole(layout[3] or "0"),
        offset_bytes=_whole(layout[4] or "0"),
        gain=gain or _DEFAULT_GAIN,
        states_gain=gain != 0,
        baseline=int(scale[2][:12]) if scale[2] else zero,
        unit=scale[3] or "mV",
        first_count=numbers[2] if len(numbers) > 2 else zero,
        label=" ".join(label),
    )


def _whole(field: str) -> int:
    if not 0 <= int(field) < 10**18:
        raise ValueError
    return int(field)
