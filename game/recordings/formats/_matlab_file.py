"""The variables in a MATLAB file of version 4, or 5 to 7, as MathWorks' MAT-File Format has it.

scipy's reader allocates whatever a file claims, and inflates without a limit.
"""

import math
import struct
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from game.errors import WavemarkError

Numbers = NDArray[Any]
# A real matrix, or the rows of a text. A field of a struct goes by its own name.
Variable = tuple[str, Numbers | list[str]]

_MOST_MEGABYTES = 500
_MOST_ELEMENTS = 100_000
_MOST_DEPTH = 4
_MOST_LETTERS = 10_000
_V4_TYPES = ("f8", "f4", "i4", "i2", "u2", "u1")
_V4_HEADER_BYTES, _V5_HEADER_BYTES = 20, 128
_V4_LITTLE_ENDIAN_INT16 = 30
_V5_TYPES = {1: "i1", 2: "u1", 3: "i2", 4: "u2", 5: "i4", 6: "u4", 7: "f4", 9: "f8"}
_V5_TYPES |= {12: "i8", 13: "u8", 16: "u1", 17: "u2", 18: "u4"}
_MATRIX, _COMPRESSED, _UTF8 = 14, 15, 16
_CELL, _STRUCT, _CHAR, _NUMERIC_CLASSES = 1, 2, 4, range(6, 16)
_COMPLEX_FLAG = 0x800
_TOO_LARGE = f"it holds more than the limit of {_MOST_MEGABYTES} MB."
_CUT_SHORT = "it is cut short, or no MATLAB file."


def read_variables(path: Path) -> list[Variable]:
    """Every real matrix and text in the file."""
    with path.open("rb") as stream:
        opening = stream.read(_V5_HEADER_BYTES)
    if opening.startswith((b"MATLAB 7.3", b"\x89HDF")):
        raise WavemarkError(
            "it is in MATLAB's v7.3 format (HDF5), which is not read. Save it again with "
            "save(..., '-v7')."
        )
    if path.stat().st_size > _MOST_MEGABYTES * 1_000_000:
        raise WavemarkError(_TOO_LARGE)
    data = memoryview(path.read_bytes())
    try:
        if 0 in opening[:4]:
            return list(_version_4(data))
        if order := {b"IM": "<", b"MI": ">"}.get(opening[126:]):
            return list(_Version5(order).variables(data[_V5_HEADER_BYTES:]))
    except WavemarkError:
        raise
    except (ValueError, LookupError, OverflowError, struct.error, zlib.error):
        raise WavemarkError("it is damaged, or no MATLAB file.") from None
    raise WavemarkError("it is no MATLAB file. If it is text, end its name in .txt.")


def signal_matrix(variables: list[Variable], signals: int) -> Numbers | None:
    """The largest matrix that holds this many signals, with one in each row."""
    fitting = [v for _, v in variables if not isinstance(v, list) and signals in v.shape]
    matrix = max(fitting, key=np.size, default=None)
    return matrix if matrix is None or len(matrix) == signals else matrix.T


def is_bare_matrix(path: Path, signals: int, offset_bytes: int) -> bool:
    """Whether the file is 16-bit frames of this many signals from this offset on."""
    with path.open("rb") as stream:
        opening = stream.read(_V4_HEADER_BYTES).ljust(_V4_HEADER_BYTES)
    kind, rows, _, _, name_bytes = struct.unpack("<5i", opening)
    expected = (_V4_LITTLE_ENDIAN_INT16, signals, offset_bytes)
    return (kind, rows, _V4_HEADER_BYTES + name_bytes) == expected


def _take(data: memoryview, start: int, size_bytes: int) -> memoryview:
    if start + size_bytes > len(data):
        raise WavemarkError(_CUT_SHORT)
    return data[start : start + size_bytes]


def _name(data: memoryview) -> str:
    return bytes(data[:64]).partition(b"\0")[0].decode("latin-1")


def _rows_of_text(codes: Numbers) -> list[str]:
    if codes.size > _MOST_LETTERS or not codes.size:
        return []
    return ["".join(map(chr, row)).strip(" \0") for row in codes.astype(int).tolist()]


def _version_4(data: memoryview) -> Iterator[Variable]:
    at = 0
    for _ in range(_MOST_ELEMENTS):
        if at == len(data):
            return
        header = _take(data, at, _V4_HEADER_BYTES)
        order = "<" if struct.unpack_from("<I", header)[0] < 1000 else ">"
        kind, rows, columns, is_complex, name_bytes = struct.unpack(f"{order}5I", header)
        if kind >= 1100 or is_complex > 1 or not name_bytes:
            raise ValueError
        dtype = np.dtype(order + _V4_TYPES[kind // 10 % 10])
        name = _name(_take(data, at + _V4_HEADER_BYTES, name_bytes))
        at += _V4_HEADER_BYTES + name_bytes
        body = _take(data, at, rows * columns * dtype.itemsize * (1 + is_complex))
        at += len(body)
        if not is_complex and kind % 10 < 2:
            matrix = np.frombuffer(body, dtype).reshape((rows, columns), order="F")
            yield name, _rows_of_text(matrix) if kind % 10 else matrix
    raise WavemarkError(f"it holds more than the limit of {_MOST_ELEMENTS:,} values by name.")


class _Version5:
    def __init__(self, order: str) -> None:
        self._order = order
        self._bytes_left = _MOST_MEGABYTES * 1_000_000
        self._elements_left = _MOST_ELEMENTS

    def variables(self, data: memoryview) -> Iterator[Variable]:
        for kind, body in self._elements(data):
            inner = self._elements(self._inflated(body)) if kind == _COMPRESSED else [(kind, body)]
            for inner_kind, inner_body in inner:
                if inner_kind != _MATRIX:
                    raise ValueError
                yield from self._array(inner_body, "", 0)

    def _inflated(self, body: memoryview) -> memoryview:
        """Inflate no more than the element says it holds, and only if that is within the limit."""
        tag = zlib.decompressobj().decompress(body[:1024], 8)
        size_bytes = 8 + struct.unpack(f"{self._order}2I", tag)[1]
        self._bytes_left -= size_bytes
        if self._bytes_left < 0:
            raise WavemarkError(_TOO_LARGE)
        inflater = zlib.decompressobj()
        data = inflater.decompress(body, size_bytes + 8)
        if not inflater.eof:
            raise ValueError
        return memoryview(data)

    def _elements(self, data: memoryview) -> Iterator[tuple[int, memoryview]]:
        at = 0
        while at < len(data):
            self._elements_left -= 1
            if self._elements_left < 0:
                raise WavemarkError(f"it holds more than the limit of {_MOST_ELEMENTS:,} parts.")
            kind, size_bytes = struct.unpack(f"{self._order}2I", _take(data, at, 8))
            # Up to four bytes are packed into the tag itself.
            if kind >> 16:
                yield kind & 0xFFFF, data[at + 4 : at + 8][: kind >> 16]
                at += 8
            else:
                yield kind, _take(data, at + 8, size_bytes)
                at += 8 + size_bytes + (0 if kind == _COMPRESSED else -size_bytes % 8)

    def _numbers(self, kind: int, body: memoryview) -> Numbers:
        return np.frombuffer(body, self._order + _V5_TYPES[kind])

    def _array(self, body: memoryview, name: str, depth: int) -> Iterator[Variable]:
        if not body or depth > _MOST_DEPTH:
            return
        parts = list(self._elements(body))
        flags = int(self._numbers(*parts[0])[0])
        kind = flags & 0xFF
        if flags & _COMPLEX_FLAG or kind not in (_CELL, _STRUCT, _CHAR, *_NUMERIC_CLASSES):
            return
        shape = [int(size) for size in self._numbers(*parts[1])[:32]]
        name = name or _name(parts[2][1])
        if kind == _STRUCT:
            width, names = int(self._numbers(*parts[3])[0]), parts[4][1]
            # Of an array of structs, the first.
            for start, (_, field) in zip(range(0, len(names), width or 1), parts[5:], strict=False):
                yield from self._array(field, _name(names[start : start + width]), depth + 1)
        elif kind == _CELL:
            cells = [v for _, cell in parts[3:] for _, v in self._array(cell, name, depth + 1)]
            yield name, ["".join(cell) for cell in cells if isinstance(cell, list)]
            yield from ((name, cell) for cell in cells if not isinstance(cell, list))
        elif kind == _CHAR and 0 < math.prod(shape) <= _MOST_LETTERS:
            codes = self._numbers(*parts[3])[: 4 * _MOST_LETTERS]
            if parts[3][0] == _UTF8:
                codes = np.array([ord(c) for c in codes.tobytes().decode(errors="replace")])
            if len(codes) == math.prod(shape):
                yield name, _rows_of_text(codes.reshape((shape[0], -1), order="F"))
        elif kind != _CHAR and name:
            matrix = self._numbers(*parts[3]).reshape(shape, order="F").squeeze()
            if matrix.ndim <= 2:
                yield name, np.atleast_2d(matrix)
