"""Integers as WFDB and EDF files pack them into bytes."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Counts = NDArray[np.int32]


class Packing(NamedTuple):
    """A format's smallest whole block, and the bits of one sample."""

    block_bytes: int
    block_samples: int
    bits: int


# By the numbers that WFDB gives its formats. EDF is 16 and BDF is 24.
PACKINGS = {
    8: Packing(1, 1, 8),
    16: Packing(2, 1, 16),
    24: Packing(3, 1, 24),
    32: Packing(4, 1, 32),
    61: Packing(2, 1, 16),
    80: Packing(1, 1, 8),
    160: Packing(2, 1, 16),
    212: Packing(3, 2, 12),
    310: Packing(4, 3, 10),
    311: Packing(4, 3, 10),
}
_PLAIN_TYPES = {8: "i1", 16: "<i2", 32: "<i4", 61: ">i2"}
_OFFSET_TYPES = {80: "u1", 160: "<u2"}


def unpack(data: bytes, format_number: int) -> Counts:
    """The samples in these bytes. A last block that is not whole is filled with zeros."""
    block_bytes, _, bits = PACKINGS[format_number]
    data += bytes(-len(data) % block_bytes)
    sign = 1 << (bits - 1)
    if format_number in _PLAIN_TYPES:
        return np.frombuffer(data, _PLAIN_TYPES[format_number]).astype(np.int32)
    if format_number in _OFFSET_TYPES:
        return np.frombuffer(data, _OFFSET_TYPES[format_number]).astype(np.int32) - sign
    a, b, c, *d = np.frombuffer(data, np.uint8).reshape(-1, block_bytes).T.astype(np.int32)
    if format_number == 24:
        parts = [a | b << 8 | c << 16]
    elif format_number == 212:
        parts = [a | (b & 15) << 8, c | (b >> 4) << 8]
    elif format_number == 310:
        parts = [a >> 1 | (b & 7) << 7, c >> 1 | (d[0] & 7) << 7, b >> 3 | (d[0] >> 3) << 5]
    else:
        parts = [a | (b & 3) << 8, b >> 2 | (c & 15) << 6, c >> 4 | (d[0] & 63) << 4]
    counts: Counts = (np.column_stack(parts).ravel() ^ sign) - sign
    return counts
