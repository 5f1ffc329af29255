"""What Unicode says of single letters."""

import re
import unicodedata
from functools import lru_cache

# Latin, Greek and Cyrillic letters and common signs, all of which the game's own font has.
_PLAIN = re.compile(r"[ -~¡-¬®-ſΆΈ-ΊΌΎ-ΡΣ-ώЀ-џ–—‘’‚“”„•…‹›€−]*")
# Controls, halves of a letter, and every kind of space and line end.
_BLANKS = ("Cc", "Cs", "Zl", "Zp", "Zs")


def is_plain(words: str) -> bool:
    """Whether the game's own font sets these words, one letter after another, to the right."""
    return words.isascii() or _PLAIN.fullmatch(words) is not None


def printable(words: str) -> str:
    """With a space for whatever has no place in a line. Joiners stay: they shape its letters."""
    if words.isprintable():
        return words
    return "".join(" " if unicodedata.category(code) in _BLANKS else code for code in words)


def letters(words: str) -> list[str]:
    """What a reader takes for single letters: each with its accents, or a whole emoji."""
    if is_plain(words):
        return list(words)
    import regex

    return regex.findall(r"\X", words)


def reads_leftward(words: str) -> bool:
    """Whether the first letter that has a direction is one of Arabic, Hebrew or their like."""
    kinds = (unicodedata.bidirectional(code) for code in words)
    return next((kind for kind in kinds if kind in ("L", "R", "AL")), "L") != "L"


@lru_cache(maxsize=8192)
def visible(letter: str) -> str:
    """Those code points of a letter that a font must have."""
    import regex

    return regex.sub(r"\p{Default_Ignorable_Code_Point}", "", letter)


def is_emoji(letter: str) -> bool:
    """Whether it is meant to be a coloured picture."""
    import regex

    return regex.search(r"\p{Emoji_Presentation}(?!\ufe0e)|\ufe0f", letter) is not None


@lru_cache(maxsize=8192)
def script_of(letter: str) -> str | None:
    """Its alphabet's ISO 15924 code. Digits and signs have none."""
    from fontTools.unicodedata import script

    code: str = script(letter[0])
    return None if code in ("Zyyy", "Zinh", "Zzzz") else code
