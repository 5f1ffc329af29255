"""Text in any alphabet, for the window and for paper: fonts, directions and line breaks.

Plain text, as all the game's own is, loads no library and opens no font but the game's.
"""

from game.lettering._fonts import Font, own_font
from game.lettering._letters import is_plain, letters, printable, reads_leftward
from game.lettering._lines import broken, wrapped
from game.lettering._runs import Run, runs, undrawable
from game.lettering._warnings import letter_warnings

__all__ = [
    "Font",
    "Run",
    "broken",
    "is_plain",
    "letter_warnings",
    "letters",
    "own_font",
    "printable",
    "reads_leftward",
    "runs",
    "undrawable",
    "wrapped",
]
