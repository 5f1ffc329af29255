"""Telling an author which letters of a level would be drawn as boxes."""

import yaml

from game.lettering._letters import visible
from game.lettering._runs import undrawable

_MOST_NAMED = 5
_WARNING = (
    "no font on this computer has {letters}, so the game shows a box there. Install a font "
    "that does, here and on the students' computers."
)


def letter_warnings(source: str) -> list[tuple[int, str]]:
    """The line and a warning for each text in some YAML that no font here can draw whole."""
    try:
        texts = [token for token in yaml.scan(source) if isinstance(token, yaml.ScalarToken)]
    except yaml.YAMLError:
        # The file's reader says what is wrong with it.
        return []
    return [
        (token.start_mark.line + 1, _WARNING.format(letters=_named(lacking)))
        for token in texts
        if (lacking := undrawable(token.value))
    ]


def _named(lacking: list[str]) -> str:
    # The terminal lacks the font too, so the number is what can be read.
    named = [f"{letter} (U+{ord(visible(letter)[0]):04X})" for letter in lacking[:_MOST_NAMED]]
    more = len(lacking) - len(named)
    return ", ".join(named) + (f" or {more} more" if more else "")
