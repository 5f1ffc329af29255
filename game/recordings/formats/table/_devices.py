"""Headers that have a shape of their own: LabChart's, AcqKnowledge's, and a watch's."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace

from game.ecg.leads import STANDARD_LEADS
from game.errors import WavemarkError
from game.recordings.formats._columns import seconds_per, split_unit
from game.recordings.formats._settings import TableSettings, read_settings
from game.recordings.formats.table._cells import is_missing, is_value
from game.recordings.formats.table._separators import split_lines
from game.recordings.labels import lead_name, mv_per

_LABCHART_KEY = r"(?i)\W*([a-z][a-z _]*)= *\"? *(?:([\t;,|])(.*))?"
# About 512, beside a word in the same cell.
_WATCH_RATE = r"\D*?(?:[^\W\d] ?(?=\d)|(?=[\d.,]+ ?[^\W\d]))((?:49|5[012])\d(?:[.,]\d+)?)\D*"
_FEWEST_WATCH_FACTS = 3


@dataclass(frozen=True)
class ChannelList:
    """A header that lists the channels, but leaves unsaid which columns stand before them."""

    line_count: int
    # Label and unit.
    channels: tuple[tuple[str, str], ...]
    settings: TableSettings
    time_unit: str = ""

    def headings(self, rows: Sequence[Sequence[str]]) -> tuple[tuple[str, str], ...]:
        """For the columns of these rows: any time, and then the channels."""
        filled = ([at for at, c in enumerate(row) if _is_reading(c)] for row in rows)
        width = max(places[-1] + 1 for places in filled if places)
        starts = [row[0].replace(",", ".") for row in rows]
        # With a time first, a channel that is empty must not hand its name to another.
        is_timed = bool(self.time_unit) or _rises(starts)
        before = max(width - len(self.channels), int(is_timed))
        return (("time", self.time_unit),) * before + self.channels


def channel_list(head: Sequence[str]) -> ChannelList | None:
    """The header of a teaching kit's export, if these lines start with one."""
    return _labchart(head) or _acqknowledge(head)


def check_one_block(line: str, number: int) -> None:
    """LabChart starts the header again, and the time, for each press of its Start button."""
    if re.fullmatch(_LABCHART_KEY, line):
        raise WavemarkError(
            f"a second block of recording starts at line {number}. Select one block, and export "
            "the selection."
        )


def _labchart(head: Sequence[str]) -> ChannelList | None:
    fields: dict[str, list[str]] = {}
    end = 0
    for index, line in enumerate(head):
        if found := re.fullmatch(_LABCHART_KEY, line):
            cells = split_lines([found[3] or ""], found[2] or "\t")[0]
            key = re.sub("[ _]", "", found[1]).lower()
            fields[key], end = [cell.strip() for cell in cells], index + 1
        elif fields and re.match(r"\W*\d", line):
            break
    titles = _without_empty_end(fields.get("channeltitle", []))
    if not titles:
        return None
    # A channel is in the unit of its range, unless it has been converted to another.
    units = [""] * len(titles)
    for key in ("range", "unitname"):
        for place, cell in enumerate(fields.get(key, [])[: len(titles)]):
            units[place] = re.sub(r"^[-\d.,* ]+", "", cell) or units[place]
    settings = read_settings(["Interval=" + ",".join(fields.get("interval", []))])
    return ChannelList(end, tuple(zip(titles, units, strict=True)), settings)


def _acqknowledge(head: Sequence[str]) -> ChannelList | None:
    """The interval, the number of channels, two lines for each, their codes, and their lengths."""
    lines = [line.strip(' \t,;"') for line in head]

    def first_line(pattern: str, start: int) -> int | None:
        return next(
            (i for i in range(start, len(lines)) if re.search(pattern, lines[i], re.I)), None
        )

    interval_at = first_line(r"sec ?/ ?sample", 0)
    count_at = None if interval_at is None else first_line(r"^[1-9]\d{0,2} channels?$", interval_at)
    if interval_at is None or count_at is None:
        return None
    count = int(lines[count_at].split()[0])
    described = lines[count_at + 1 :][: 2 * count]
    end, time_unit = count_at + 1 + 2 * count, ""
    # With an empty line between any two, that of a channel with no unit cannot be told.
    if not all(described[::2]):
        filled = [i for i in range(count_at + 1, len(lines)) if lines[i]][: 2 * count]
        described, end = [lines[i] for i in filled], max(filled, default=0) + 1
    if len(described) < 2 * count:
        return None
    if (codes_at := first_line(r"\bCH\d+\b", end)) is not None:
        cells = re.split(r'[\t,;" ]+', lines[codes_at])
        # Columns that were moved or deleted no longer fit the list.
        if sum(bool(re.fullmatch(r"(?i)CH\d+", cell)) for cell in cells[-count:]) != count:
            return None
        end, time_unit = codes_at + 1, cells[0] if seconds_per(cells[0]) else ""
        below = first_line(".", end) or end
        lengths = re.split(r'(?i)(?:[\t,;" ]|samples)+', "".join(lines[below : below + 1]))
        if [len(cell) > 1 and cell.isdigit() for cell in lengths if cell] == [True] * count:
            end = below + 1
    labels = [split_unit(label)[0] or label for label in described[::2]]
    channels = tuple(zip(labels, described[1::2], strict=True))
    return ChannelList(end, channels, read_settings([lines[interval_at]]), time_unit)


def _is_reading(cell: str) -> bool:
    return is_value(cell) or (is_missing(cell) and bool(cell.strip()))


def _rises(cells: Sequence[str]) -> bool:
    try:
        values = [float(cell) for cell in cells]
    except ValueError:
        return False
    return values == sorted(values) and values[0] < values[-1]


def _without_empty_end(cells: list[str]) -> list[str]:
    return cells[: max((place + 1 for place, cell in enumerate(cells) if cell), default=0)]


@dataclass(frozen=True)
class Watch:
    """A watch's header: some facts and the rate, a blank, the lead and the unit, a blank."""

    line_count: int
    fs: float
    lead: str
    unit: str
    # The separator, if a spreadsheet has put the values before their keys.
    reversed_at: str

    def completed(self, settings: TableSettings) -> TableSettings:
        """The settings, with what their words did not tell in this language."""
        return replace(
            settings,
            fs=settings.fs or self.fs,
            lead=settings.lead or self.lead,
            unit=settings.unit if mv_per(settings.unit) else self.unit,
        )

    def turned_back(self, block: str) -> str:
        """Lines of a reversed file, as the watch wrote them."""
        rows = split_lines(block.split("\n"), self.reversed_at)
        return "\n".join(self.reversed_at.join(_without_empty_end(row[::-1])) for row in rows)


def watch_header(head: Sequence[str]) -> Watch | None:
    """It is told by its shape and its numbers, since its words may be in any language."""
    worded = [i for i, line in enumerate(head) if re.search(r"[^\W\d_]", line)]
    for at in range(_FEWEST_WATCH_FACTS, len(worded) - 2):
        rate_at, lead_at, unit_at = worded[at : at + 3]
        below = "".join(head[unit_at + 1 : unit_at + 2])
        if lead_at == rate_at + 1 or unit_at != lead_at + 1 or re.search(r"\w", below):
            continue
        separator = next((mark for mark in ";\t," if mark in head[unit_at]), ",")
        unit_cells = [cell.strip() for cell in split_lines([head[unit_at]], separator)[0]]
        is_reversed = len(unit_cells) > 1 and bool(mv_per(unit_cells[0]) and unit_cells[1])
        rate_cells = split_lines([head[rate_at]], separator)[0][:: -1 if is_reversed else 1]
        if rate := re.fullmatch(_WATCH_RATE, _latin_digits(",".join(rate_cells))):
            return Watch(
                unit_at + 1,
                float(rate[1].replace(",", ".")),
                _watch_lead(head[lead_at]),
                next(filter(mv_per, unit_cells), "µV"),
                separator if is_reversed else "",
            )
    return None


def check_watch_values(cells: Sequence[str]) -> None:
    """A watch's voltages have signs and decimals. Its decimals alone would read as a signal."""
    if all(re.fullmatch(r"\d{1,3}", cell.strip(' "')) for cell in cells):
        raise WavemarkError(
            "only the digits after the decimal commas are left of its numbers. Use the file as "
            "the watch saved it."
        )


def _latin_digits(words: str) -> str:
    return re.sub(r"\d", lambda digit: str(int(digit[0])), words).replace("\u066b", ".")


def _watch_lead(line: str) -> str:
    """Lead I, which is what a wrist and a finger give, unless the line has another's name."""
    words = re.findall(r"[A-Za-z0-9]+", unicodedata.normalize("NFKC", line))
    names = (lead_name(f"lead {word}") for word in words)
    return next((name for name in names if name in STANDARD_LEADS), "I")
