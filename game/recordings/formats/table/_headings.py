"""Which lines above a table's numbers are its heading, and which are titles and settings."""

import re
from collections.abc import Sequence
from itertools import zip_longest

from game.recordings.formats._columns import is_time_name, is_unit, split_unit
from game.recordings.formats._settings import is_setting
from game.recordings.formats.table._cells import is_value
from game.recordings.formats.table._separators import (
    PAIRED_COMMAS,
    SPACES,
    UNSEPARATED,
    is_comment,
    split_lines,
)
from game.recordings.labels import Likeness, is_plain, likeness


def find_headings(
    above: Sequence[str], separator: str, width: int
) -> tuple[tuple[tuple[str, str], ...], list[str]]:
    """Each column's label and unit, and the other lines above the numbers."""
    rows = [
        (index, cells)
        for index, line in enumerate(above)
        if re.search(r"[^\W\d_]", line) and "{" not in line
        if (cells := _trimmed(_cells_of_title(line, separator, width)))
    ]
    used, units = [], list[str]()
    if (
        len(rows) > 1
        and _is_row_of_units(rows[-1][1], width)
        and not is_setting(above[rows[-1][0]])
    ):
        index, cells = rows.pop()
        used, units = [index], [cell.strip("()[] ") for cell in cells]
    last = rows[-1][0] if rows else -1
    fitting = [
        (index, cells)
        for index, cells in rows
        if not is_setting(above[index])
        and _fits(cells, width, index == last and not is_comment(above[index]))
    ]
    index, names = fitting[-1] if fitting else (-1, [])
    headings = []
    for name, unit in zip_longest(names, units, fillvalue=""):
        label, own_unit = split_unit(f"Channel {name}" if _is_channel_number(name) else name)
        headings.append((label, own_unit or (unit if unit != "-" else "")))
    titles = [line for i, line in enumerate(above) if i not in (*used, index)]
    # A counter's unit may be its step, as in PhysioBank's "sample interval" over "0.002 sec".
    titles += [f"{label} {unit}" for label, unit in headings if unit[:1].isdigit()]
    return tuple(headings), titles


def is_heading(line: str) -> bool:
    """Whether a line names a time or a signal, and holds no number but those of channels."""
    cells = [cell.strip(" #'\"") for cell in re.split(r"[,;|\t]", line[:2000])]
    if _numbers_channels(cells) or _numbers_channels(line.split()):
        return True
    if any(map(is_value, cells)) or is_value(line.split()[0] if line.split() else ""):
        return False
    return any(
        is_plain(label) or is_unit(unit) or (is_time_name(label) and ":" not in label)
        for label, unit in map(split_unit, cells)
    )


def widths_between_commas(lines: Sequence[str]) -> list[int]:
    """How many names each line that may be a heading has, if commas separate them."""
    titles = [line for line in lines if re.search(r"[^\W\d_]", line) and not is_setting(line)]
    return [len(_trimmed(_cells_of_title(line, ","))) for line in titles if is_heading(line)]


def _is_channel_number(cell: str) -> bool:
    return bool(re.fullmatch(r"0|[1-9]\d?", cell))


def _numbers_channels(cells: Sequence[str]) -> bool:
    """Whether the cells are a time's name and rising numbers, as in Time,1,2."""
    numbers = [int(cell) for cell in cells if _is_channel_number(cell)]
    names = [cell for cell in cells if cell and not _is_channel_number(cell)]
    is_timed = any(is_time_name(split_unit(name)[0]) and ":" not in name for name in names)
    # Under a name in an unknown language, only a plain count from 1 tells.
    if len(names) == 1 and names[0].isalpha() and len(numbers) > 1:
        is_timed = is_timed or numbers == list(range(1, len(numbers) + 1))
    is_counted = bool(numbers) and (len(numbers) > 1 or numbers[0] < 3)
    in_order = sorted(set(numbers)) in (numbers, numbers[::-1])
    return is_timed and is_counted and in_order and not any(map(is_value, names))


def _fits(cells: Sequence[str], width: int, is_last: bool) -> bool:
    """Whether a line above the numbers may be their heading."""
    label, unit = split_unit(cells[0])
    if width > 1:
        return len(cells) > 1 and (is_heading(",".join(cells)) or (is_last and len(cells) >= width))
    # Over one column, two cells are a key and its value, unless the lead beside a time is empty.
    if len(cells) > 1:
        return is_last and is_time_name(label) and likeness(split_unit(cells[1])[0]) >= Likeness.ECG
    is_name = is_plain(label) and not re.search("[:=]", label)
    return is_name or is_unit(unit) or likeness(label) >= Likeness.ECG


def _is_row_of_units(cells: Sequence[str], width: int) -> bool:
    plain = [cell.strip("()[] ") for cell in cells]
    units = [is_unit(cell) for cell in plain]
    has_names = any(is_time_name(cell) and not is_unit(cell) for cell in plain)
    has_leads = any(likeness(cell) >= Likeness.ECG and not is_unit(cell) for cell in plain)
    return any(units) and not has_names and not has_leads and (width > 1 or len(cells) == 1)


def _cells_of_title(line: str, separator: str, width: int = 0) -> list[str]:
    line = line.lstrip("#%/ ") if re.match(r"[#%/]+ *[\w'\"]", line) else line
    if separator != SPACES:
        cells = split_lines(
            [line], "," if separator in (UNSEPARATED, PAIRED_COMMAS) else separator
        )[0]
        return [cell.strip(" \t'\"") for cell in cells]
    # A name may have spaces in it, so take the first way of splitting that fits the numbers.
    ways = (
        re.findall(r"""'[^']*'|"[^"]*"|(?:(?i:lead|elapsed) )?\S+(?: [(\[]\S*[)\]])?""", line),
        re.split(r"\s{2,}|\t", line.strip()),
        line.split(),
        re.split(r"[,;]", line),
    )
    return [cell.strip(" '\"") for cell in next((w for w in ways if len(w) == width), ways[0])]


def _trimmed(cells: Sequence[str]) -> list[str]:
    filled = [place for place, cell in enumerate(cells) if cell]
    return list(cells[: filled[-1] + 1]) if filled else []
