"""The leads in a MATLAB file, with the `.info` that PhysioBank's wfdb2mat writes beside it."""

import re
from collections.abc import Sequence
from functools import partial
from pathlib import Path

import numpy as np

from game.ecg.strip import Samples
from game.errors import WavemarkError
from game.recordings._paths import beside
from game.recordings.formats._columns import Column, channels_of, split_unit
from game.recordings.formats._matlab_file import Numbers, Variable, read_variables, signal_matrix
from game.recordings.formats._settings import is_rate_key, read_settings
from game.recordings.formats.channel import RAW_UNIT, Channel
from game.recordings.formats.wfdb.header import Header
from game.recordings.labels import Likeness, likeness
from game.recordings.limits import LARGEST_VALUE, check_channel_count, rate_hz
from game.textfile import read_text

_FEWEST_SAMPLES = 25
_LABEL_NAMES = r"(?:(?:lead|sig|signal|ch|channel)_?)?(?:label|name)s|leads?|sig_?name|channels"
_NUMBER = r"[-+]?\d+(?:[.,]\d*)?(?:e[-+]?\d+)?"
_INFO_ROW = rf"(\d+)\s+(.*?)\s+({_NUMBER})\s+({_NUMBER})(?:\s+(\D\S*))?"
_MISSING_COUNT = -32768


def mat_channels(path: Path, given_hz: float | None, header: Header | None = None) -> list[Channel]:
    """The file's signals: the rows or columns of its longest matrices.

    `header` is that of the WFDB record that some or all of the signals were exported from.
    """
    variables = read_variables(path)
    if info := beside(path, f"{path.stem}.info"):
        return _described(variables, info, given_hz)
    counts = signal_matrix(variables, len(header.signals)) if header else None
    if header and counts is not None and not np.any(counts % 1 > 0):
        return [
            Channel(
                s.label,
                s.unit,
                header.fs,
                len(row),
                partial(_physical, row, s.gain, s.baseline),
                s.states_gain,
            )
            for s, row in zip(header.signals, counts, strict=True)
        ]
    matrices = [
        (name, value if len(value) <= value.shape[1] else value.T)
        for name, value in variables
        if not isinstance(value, list) and value.size and max(value.shape) >= _FEWEST_SAMPLES
    ]
    if not matrices:
        raise WavemarkError("it holds no matrix of real numbers that is long enough for a signal.")
    named = [matrix for name, matrix in matrices if likeness(name) >= Likeness.ECG]
    length = max(matrix.shape[1] for matrix in named or [matrix for _, matrix in matrices])
    matrices = [(name, matrix) for name, matrix in matrices if matrix.shape[1] == length]
    check_channel_count(sum(len(matrix) for _, matrix in matrices))
    columns = [column for name, matrix in matrices for column in _columns(name, matrix, variables)]
    rates_hz = {
        float(value.item())
        for name, value in variables
        if not isinstance(value, list) and value.size == 1 and is_rate_key(name)
    }
    rates_hz = rates_hz or ({header.fs} if header else set())
    return channels_of(columns, rates_hz.pop() if len(rates_hz) == 1 else None, given_hz)


def _columns(name: str, matrix: Numbers, variables: Sequence[Variable]) -> list[Column]:
    """A matrix's rows, under the labels and units that other variables give them."""

    def texts(pattern: str) -> list[str]:
        found = (v for n, v in variables if isinstance(v, list) and re.fullmatch(pattern, n, re.I))
        return next(found, [])

    name, unit = split_unit(name)
    labels, units = texts(_LABEL_NAMES), texts("units?")
    if Column(name, unit, matrix[0]).is_named_time:
        labels, units = [], []
    if len(labels) != len(matrix):
        stem = name if likeness(name) != Likeness.UNKNOWN else "Signal"
        labels = [name] if len(matrix) == 1 else [f"{stem} {row}" for row in range(len(matrix))]
    if len(units) != len(matrix):
        units = (units if len(units) == 1 else [""]) * len(matrix)
    return [
        Column(label, unit or own_unit, _with_gaps(row))
        for label, own_unit, row in zip(labels, units, matrix, strict=True)
    ]


def _with_gaps(row: Numbers) -> Numbers:
    """WFDB's tools mark a missing sample with the lowest 16-bit count. Infinity is one too."""
    missing = (row == _MISSING_COUNT) | (np.abs(row) > LARGEST_VALUE)
    return np.where(missing, np.nan, row) if missing.any() else row


def _described(variables: list[Variable], info: Path, given_hz: float | None) -> list[Channel]:
    lines = read_text(info, 2, strict=False).split("\n")
    matches = (re.fullmatch(_INFO_ROW, " ".join(line[:200].split()), re.I) for line in lines)
    # By row number, since the table may be printed twice.
    rows = {int(match[1]): match for match in matches if match}
    matrix = signal_matrix(variables, len(rows)) if rows else None
    if matrix is None or sorted(rows) != list(range(1, len(rows) + 1)):
        raise WavemarkError(f"{info.name} is damaged, or does not list the signals in this file.")
    check_channel_count(len(rows))
    if matrix.dtype.kind == "f" and np.any(matrix[np.isfinite(matrix)] % 1):
        raise WavemarkError(f"it does not hold the raw counts that {info.name} describes.")
    fs = rate_hz(read_settings(lines[:100]).fs, given_hz)
    channels = []
    for number, row in sorted(rows.items()):
        gain, base = (float(field.replace(",", ".")) for field in (row[3], row[4]))
        fetch = partial(_physical, matrix[number - 1], gain or 1, base)
        unit = (row[5] or "mV") if gain else RAW_UNIT
        channels.append(Channel(row[2], unit, fs, matrix.shape[1], fetch))
    return channels


def _physical(counts: Numbers, gain: float, base: float, first: int, end: int) -> Samples:
    return (_with_gaps(counts[first:end]).astype(np.float64) - base) / gain
