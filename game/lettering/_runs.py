"""A line as stretches that each have one font, one alphabet and one direction."""

import unicodedata
from functools import lru_cache
from itertools import accumulate, groupby
from typing import NamedTuple

from game.lettering._fonts import Font, font_for, own_font
from game.lettering._letters import is_plain, letters, printable, script_of, visible

_LATIN = "Latn"
_TURNING = {"R", "AL", "RLE", "RLO", "RLI"}


class Run(NamedTuple):
    """Its words are in the order of reading, and begin at index `start` of their line."""

    words: str
    start: int
    font: Font
    script: str = _LATIN
    is_leftward: bool = False


@lru_cache(maxsize=1024)
def runs(line: str, *, bold: bool = False) -> tuple[Run, ...]:
    """From left to right. A letter that no font has is left to the game's own, as a box."""
    if is_plain(line):
        return (Run(line, 0, own_font(bold=bold)),)
    order, found, script = _order(line), [], _LATIN
    split = letters(line)
    for letter, start in zip(split, accumulate(map(len, split), initial=0), strict=False):
        if start in order and visible(letter):
            script = script_of(letter) or script
            font = font_for(letter, bold=bold) or own_font(bold=bold)
            found.append(Run(letter, start, font, script, order[start][1] % 2 == 1))
    joined = []
    for _, group in groupby(found, lambda run: (run.font, run.script, order[run.start][1])):
        alike = list(group)
        joined.append(alike[0]._replace(words="".join(run.words for run in alike)))
    return tuple(sorted(joined, key=lambda run: order[run.start][0]))


def undrawable(words: str) -> list[str]:
    """The letters that no font on this computer has, each once."""
    distinct = dict.fromkeys(letters(printable(words)))
    return [letter for letter in distinct if font_for(letter, bold=False) is None]


def _order(line: str) -> dict[int, tuple[int, int]]:
    """For each index, its place from the left and its level, which is odd if it runs leftward."""
    if _TURNING.isdisjoint(map(unicodedata.bidirectional, line)):
        return {index: (index, 0) for index in range(len(line))}
    from fpdf.bidi import BidiParagraph  # Slow to import.

    shown = BidiParagraph(line).get_reordered_characters()
    return {code.character_index: (at, code.embedding_level) for at, code in enumerate(shown)}
