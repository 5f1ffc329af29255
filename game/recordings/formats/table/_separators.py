"""What separates a table's columns, and its lines split by that."""

import csv
import re
from collections.abc import Sequence
from itertools import pairwise

from game.recordings.formats.table._cells import is_missing

SPACES = " "
# One column, in which a comma is a decimal comma.
UNSEPARATED = "\0"
# Commas that are by turns decimal commas and separators.
PAIRED_COMMAS = ",,"


def find_separator(lines: Sequence[str], heading_widths: Sequence[int]) -> str:
    """The separator in some lines of numbers, under headings of so many names between commas."""

    def most(pattern: str) -> bool:
        return 2 * sum(bool(re.search(pattern, line.strip(" "))) for line in lines) > len(lines)

    for separator in ";\t|":
        padded_commas = separator == "\t" and most(r",\t")
        if most(re.escape(separator)) and not padded_commas:
            return separator
    # A comma that is no decimal comma separates, whatever spaces a date or padding bring.
    if most(r"\d[\"']? +[\"']?[-+−.\d]") and not most(r"\D,|,\D|\.\d+,|:\d\d,\S*$"):
        return SPACES
    if not any("," in line for line in lines):
        return SPACES if most(r"\S +\S") else ","
    if most(r"^[-+−]?\d+(?:,\d+(?:[eE][-+]?\d+)?)?$") and _has_decimal_commas(
        lines, heading_widths
    ):
        return UNSEPARATED
    width = heading_widths[-1] if heading_widths else 0
    if width > 1 and most(rf"^-?\d+,\d+(?:,-?\d+,\d+){{{width - 1}}}$"):
        return PAIRED_COMMAS
    return ","


def split_lines(lines: Sequence[str], separator: str) -> list[list[str]]:
    """The cells of each line."""
    if separator == UNSEPARATED:
        return [[line.replace('"', "")] for line in lines]
    if separator == PAIRED_COMMAS:
        return [_paired(line) for line in lines]
    if separator == SPACES:
        return [line.replace('"', "").split() for line in lines]
    try:
        rows = list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
    except csv.Error:
        rows = []
    # A stray quote has swallowed the lines after it.
    if len(rows) != len(lines):
        return [next(csv.reader([line], delimiter=separator)) for line in lines]
    return rows


def is_split_at_decimals(rows: Sequence[Sequence[str]]) -> bool:
    """Whether rows start as -12;008 does: a whole number, then digits that may begin with 0."""
    starts = (re.fullmatch(r"(-?(?:0|[1-9]\d*)),(\d+)", ",".join(row[:2])) for row in rows)
    pairs = [pair for pair in starts if pair]
    if len(pairs) < 0.8 * len(rows) or not any(re.match(r"0\d", pair[2]) for pair in pairs):
        return False
    # A counter or a time hardly ever falls.
    return 50 * sum(float(a[1]) > float(b[1]) for a, b in pairwise(pairs)) > len(pairs)


def rejoined(rows: Sequence[list[str]]) -> list[list[str]]:
    """The rows with a number that was split at its decimal comma in one cell again."""
    return [
        [f"{row[0]},{row[1]}", *row[2:]] if len(row) > 1 and row[1].isdigit() else row
        for row in rows
    ]


def is_comment(line: str) -> bool:
    """Whether the line is a remark. A spreadsheet's #N/A is not."""
    return line.startswith(("#", "%", "//")) and not is_missing(re.split(r"[,;|\s]", line)[0])


def _paired(line: str) -> list[str]:
    if re.fullmatch(r"-?\d+,\d+(?:,-?\d+,\d+)*", line.strip()):
        return re.findall(r"-?\d+,\d+", line)
    return [line]


def _has_decimal_commas(lines: Sequence[str], heading_widths: Sequence[int]) -> bool:
    """Whether lines such as 12,5 are one number each, not two."""
    pairs = [found for line in lines if (found := re.match(r" *([-+−]?\d+),(\d+)", line))]
    wholes = [float(pair[1].replace("−", "-")) for pair in pairs]
    if len(pairs) > 2 and all(a < b for a, b in pairwise(wholes)):
        return False
    # No whole number is written as -0 or 05.
    if any(pair[1] == "-0" or re.match(r"0\d", pair[2]) for pair in pairs):
        return True
    if heading_widths:
        return heading_widths[-1] == 1
    return all(len(pair[2]) == 1 for pair in pairs) or len(pairs) < 0.95 * len(lines)
