"""A table's cells as numbers, however they are spelled."""

import math
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import UTC, datetime

import numpy as np

from game.ecg.strip import Samples
from game.recordings.limits import LARGEST_VALUE

_MISSING = frozenset(
    ("", "nan", "-nan", "na", "n/a", "n.a.", "null", "none", "-", "--", "–", "—", "?", ".")
) | {"#n/a", "#nv", "#value!", "#num!", "#div/0!", "<na>"}
_PADDING = " \t'\""
_NUMBER = r"[-+−–]?(?:\d[\d.,' \u202f’]*|[.,]\d+)(?:e[-+]?\d+)?|[-+]?inf(?:inity)?"
_DATE = r"\d{1,4}[-./]\d\d?[-./]\d{1,4}"
_CLOCK = (
    rf"\[?(?:{_DATE}[t, ]+)?(?:(\d{{1,4}}):)?(\d{{1,6}}):(\d\d(?:[.,]\d+)?) ?([ap]m)?"
    rf"(?: {_DATE}|z| ?[-+]\d\d:?\d\d)?\]?"
)
_GROUPED = r"(?<![\d.,])[1-9]\d{{0,2}}(?:[{marks}]\d{{3}})+(?!\d)"
_EPOCH = datetime(1970, 1, 1)
_DAY_S = 86_400


class BadCellError(Exception):
    """The cell at this index is not what its column holds."""

    def __init__(self, index: int) -> None:
        self.index = index


def is_missing(cell: str) -> bool:
    """Whether the cell is empty, or says that it has no value."""
    return cell.strip(_PADDING).casefold() in _MISSING


def is_clock(cell: str) -> bool:
    """Whether the cell is a time such as 0:01.250, with or without a date."""
    return ":" in cell and bool(re.fullmatch(_CLOCK, cell.strip(_PADDING), re.I))


def is_value(cell: str) -> bool:
    """Whether the cell is a number or a time."""
    plain = cell.strip(_PADDING)
    is_number = re.fullmatch(_NUMBER, plain, re.I) and not re.fullmatch(_DATE, plain)
    return bool(is_number) or is_clock(cell)


def grouping_marks(examples: Sequence[str]) -> str:
    """Which of point and comma group thousands in a column, judged by some of its cells."""
    text = "\n".join(examples)
    decimal = {mark for mark in ".," if mark in re.sub(_GROUPED.format(marks=mark), "", text)}
    if decimal:
        return "".join({".", ","} - decimal)
    # 1,234 beside 987 or 1,234,567 is a whole number. Beside only its like, it is a fraction.
    return ".," if re.search(r"^\W*\d{3}\W*$|[.,]\d{3}[.,]", text, re.M) else ""


def parse_numbers(cells: Sequence[str], grouping: str) -> Samples:
    """The cells' values, with NaN for a missing one."""
    text = "\n".join(cells).replace("−", "-").replace("–", "-")
    if marks := "".join(mark for mark in f"{grouping}' \u202f’" if mark in text):
        text = re.sub(_GROUPED.format(marks=marks), lambda found: re.sub(r"\D", "", found[0]), text)
    # Python would take an underscore between digits for a grouping mark.
    plain = text.replace(",", ".").replace("'", "").replace("_", "x").split("\n")
    try:
        values = np.array([cell or "nan" for cell in plain], dtype=np.float64)
    except ValueError:
        values = _each(plain, float)
    values[np.abs(values) > LARGEST_VALUE] = np.nan
    return values


def parse_clocks(cells: Sequence[str]) -> Samples:
    """The cells' times in seconds. An ISO date counts; any other is left to `past_midnight`."""
    # The two commonest spellings have a faster way.
    with suppress(ValueError, TypeError):
        if ":" in cells[0][10:]:
            return np.array([(datetime.fromisoformat(at) - _EPOCH).total_seconds() for at in cells])
        (colons,) = {cell.count(":") for cell in cells}
        parts = np.array(":".join(cells).replace("'", "").split(":"), dtype=np.float64)
        if colons in (1, 2) and np.all((parts >= 0) & (parts < LARGEST_VALUE)):
            return np.polyval(parts.reshape(len(cells), -1).T, np.full(len(cells), 60.0))
    return _each(cells, _clock_s)


def past_midnight(times_s: Samples) -> Samples:
    """Times that run on where a time of day, or a time in minutes, wraps round."""
    known = np.flatnonzero(np.isfinite(times_s))
    steps_s = np.diff(times_s[known])
    wraps_s = np.zeros(len(steps_s))
    for period_s in (3600, _DAY_S):
        at_end = np.abs(times_s[known[:-1]] - period_s) < 0.05 * period_s
        wraps_s[at_end & (steps_s < -0.9 * period_s)] = period_s
    times_s[known[1:]] += np.cumsum(wraps_s)
    return times_s


def _each(cells: Sequence[str], parse: Callable[[str], float]) -> Samples:
    values = []
    for index, cell in enumerate(cells):
        try:
            values.append(parse(cell))
        except ValueError:
            if not is_missing(cell):
                raise BadCellError(index) from None
            values.append(math.nan)
    return np.array(values)


def _clock_s(cell: str) -> float:
    cell = cell.strip(_PADDING)
    if cell[4:5] == "-":
        with suppress(ValueError):
            moment = datetime.fromisoformat(cell.upper())
            return (moment if moment.tzinfo else moment.replace(tzinfo=UTC)).timestamp()
    found = re.fullmatch(_CLOCK, cell, re.I)
    if not found:
        raise ValueError
    hours = int(found[1] or 0)
    if found[4]:
        hours = hours % 12 + (12 if found[4].lower() == "pm" else 0)
    return 3600 * hours + 60 * int(found[2]) + float(found[3].replace(",", "."))
