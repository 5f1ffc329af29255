"""How a text is laid out as a table: its separator, where its numbers start, and its headings."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise, zip_longest

from game.errors import WavemarkError
from game.recordings.formats._settings import TableSettings, is_setting, read_settings
from game.recordings.formats.table._cells import is_missing, is_value
from game.recordings.formats.table._devices import channel_list, check_watch_values, watch_header
from game.recordings.formats.table._headings import find_headings, is_heading, widths_between_commas
from game.recordings.formats.table._separators import (
    find_separator,
    is_comment,
    is_split_at_decimals,
    rejoined,
    split_lines,
)
from game.recordings.formats.table._text import MOST_LINE_LETTERS, MOST_TITLE_LINES, TableText
from game.recordings.labels import Likeness, is_plain, likeness
from game.recordings.limits import check_channel_count

_PLAIN_NUMBER = r"[-+]?\d{1,12}(?:[.,]\d+)?"
_MOST_NUMBERS_IN_TITLE = 5
_EXAMPLE_PLACES, _EXAMPLE_LINES = 12, 25
_NO_NUMBERS = (
    "it has no rows of plain numbers. Expected a heading such as time,II and below it the time in "
    "seconds and the voltage in mV."
)


@dataclass(frozen=True)
class Layout:
    """All that is needed to parse the rows."""

    separator: str
    # Whether the first two cells of a row are one number, split at its decimal comma.
    is_split: bool
    # The index of the first line of numbers, and the length of a word that stands before them.
    top_line: int
    stray_letters: int
    # Label and unit of each column; empty if the table has no heading.
    headings: tuple[tuple[str, str], ...]
    # Cells from all over the table, for each column that holds numbers.
    examples: dict[int, list[str]]
    width: int
    settings: TableSettings


def find_layout(text: TableText) -> Layout:
    """Work out the layout from the first lines, and from some lines all along the text."""
    listed, watch = channel_list(text.head), watch_header(text.head)
    skipped = listed.line_count if listed else 0
    head = [""] * skipped + text.head[skipped:]
    # A header of known shape has numbers that are no samples.
    lines = _example_lines(text.sample.split("\n", watch.line_count if watch else skipped)[-1])
    if max(map(len, [*head, *lines])) > MOST_LINE_LETTERS:
        raise WavemarkError("its lines are too long. Save it with one sample in each row.")
    separator = find_separator(lines, widths_between_commas(head))
    rows = [row for row in split_lines(lines, separator) if any(map(is_value, row))]
    head_rows = [split_lines([line], separator)[0] for line in head]
    if is_split := is_split_at_decimals(rows):
        rows, head_rows = rejoined(rows), rejoined(head_rows)
    examples = _examples(rows)
    top = _top(head, head_rows, list(examples))
    width = max(examples) + 1
    stray_letters = _stray_letters(head[top - 1], separator, head_rows[top:]) if top else 0
    top -= bool(stray_letters)
    headings, titles = find_headings(head[:top], separator, width)
    settings = read_settings(titles)
    if listed:
        headings, settings = listed.headings(rows), listed.settings
    elif watch and len(examples) == 1:
        check_watch_values(examples[width - 1])
        headings, settings = (), watch.completed(settings)
    for place, (label, unit) in enumerate(headings):
        # A lead that is empty or spoilt must not quietly give way to another.
        if likeness(label, unit) >= Likeness.ECG and is_plain(label) and label.lower() != "lead":
            examples.setdefault(place, [])
    width = max(width, len(headings))
    return Layout(separator, is_split, top, stray_letters, headings, examples, width, settings)


def _stray_letters(line: str, separator: str, below: Sequence[Sequence[str]]) -> int:
    """The length of a word before the first value; 0 if the line is a title."""
    found = re.match(r"([^\W\d]\D*?)[-+]?\d", line)
    below = [row for row in below[:_EXAMPLE_LINES] if row and re.fullmatch(_PLAIN_NUMBER, row[0])]
    if not found or len(below) < 3 or is_setting(line):
        return 0
    row = split_lines([line[len(found[1]) :]], separator)[0]
    if len(row) != len(below[0]) or not re.fullmatch(_PLAIN_NUMBER, row[0]):
        return 0
    if "." not in row[0] and (is_plain(line) or is_heading(line)):
        return 0
    cells = [first for first, *_ in (row, *below)]
    if re.search(r"[:=]", found[1]) or not all(is_value(c) or is_missing(c) for c in row):
        return 0
    # Unlike the number in a title, a sample is spelled as the next ones are, and lies near them.
    decimals = [len(re.sub(r"^[-+]?\d+", "", cell)) for cell in cells]
    numbers = [float(cell.replace(",", ".")) for cell in cells]
    step, *steps = (abs(a - b) for a, b in pairwise(numbers))
    is_alike = decimals[0] in decimals[1:] or len(set(decimals[1:])) > 1
    return len(found[1]) if is_alike and step <= 3 * max(steps) else 0


def _example_lines(content: str) -> list[str]:
    """Lines that look like numbers, from evenly spaced places."""
    lines: dict[int, str] = {}
    for place in range(_EXAMPLE_PLACES):
        start = content.rfind("\n", 0, len(content) * place // _EXAMPLE_PLACES) + 1
        for line in content[start : start + 2 * MOST_LINE_LETTERS].split("\n")[:_EXAMPLE_LINES]:
            lines[start] = line
            start += len(line) + 1
    found = [line for _, line in sorted(lines.items()) if re.search(r"\d", line)]
    found = [line for line in found if not is_comment(line)]
    numeric = [line for line in found if re.match(r"[\W_]*(?:\d|nan?\b)", line, re.I)]
    if not found:
        raise WavemarkError(_NO_NUMBERS)
    return numeric if 3 * len(numeric) > len(found) else found


def _examples(rows: Sequence[Sequence[str]]) -> dict[int, list[str]]:
    """The columns in which most cells are numbers. Any other is a column of remarks."""
    check_channel_count(max(map(len, rows), default=0))
    examples = {}
    for place, cells in enumerate(zip_longest(*rows, fillvalue="")):
        values = [cell for cell in cells if is_value(cell)]
        if len(values) > 1 and 2 * len(values) > sum(not is_missing(cell) for cell in cells):
            examples[place] = values
    if not examples:
        raise WavemarkError(_NO_NUMBERS)
    return examples


def _top(lines: Sequence[str], rows: Sequence[Sequence[str]], places: Sequence[int]) -> int:
    """The first line of numbers. A title may be a number too, if a heading still follows."""
    numbered: list[int] = []
    under_heading = False
    for index, (line, row) in enumerate(zip(lines, rows, strict=True)):
        if is_setting(line) or is_heading(line) or _numbers_columns(row, rows[index + 1 :][:1]):
            if under_heading and numbered:
                break
            numbered, under_heading = [], not is_setting(line) and len(places) > 1
        elif line == '""':
            # An empty first sample is written so, but also the empty row under a title.
            numbered += [index] if is_heading(lines[max(index - 1, 0)]) else []
        elif not is_comment(line) and _is_sample(row, places, under_heading):
            numbered.append(index)
        if len(numbered) > _MOST_NUMBERS_IN_TITLE:
            break
    if not numbered:
        raise WavemarkError(
            f"it has no rows of plain numbers in its first {MOST_TITLE_LINES} lines."
        )
    # A long number above a blank line is a patient's number or a date.
    first, *others = numbered
    is_title = len(others) > 1 and others[0] - first > others[1] - others[0]
    return others[0] if is_title and re.fullmatch(r"\d{6,}", lines[first].strip()) else first


def _is_sample(row: Sequence[str], places: Sequence[int], under_heading: bool) -> bool:
    """Whether a row is meant as numbers. A spoilt one is, so that it is refused, not skipped."""
    cells = [row[place] if place < len(row) else "" for place in places]
    is_text = [not is_value(cell) and not is_missing(cell) for cell in cells]
    if any(map(is_value, cells)):
        return under_heading or not is_text[0] or (sum(is_text) == 1 and len(cells) > 2)
    if any(is_text):
        return len(cells) == 1 and bool(re.fullmatch(r"\W*\d+\W\d+\W*", cells[0]))
    return all(map(is_missing, row)) and any(re.search(r"\w", cell) for cell in cells)


def _numbers_columns(row: Sequence[str], below: Sequence[Sequence[str]]) -> bool:
    """pandas heads nameless columns 0, 1, 2, after an empty cell if it writes an index."""
    names = list(row[1:] if row and not row[0] else row)
    has_fractions = bool(below) and all("." in cell for cell in below[0][-len(names) :])
    return len(row) > 1 and names == list(map(str, range(len(names)))) and has_fractions
