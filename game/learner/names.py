"""A person's name, however it was typed or pasted."""

import re
import unicodedata

# Persian and the scripts of India spell with these two, though they have no shape.
_JOINERS = "\u200c\u200d"


def is_legible(words: str) -> bool:
    """Whether a text has only letters, signs and plain spaces."""
    return words.isprintable() or all(c.isprintable() or c in _JOINERS for c in words)


def plain_letters(typed: str) -> str:
    """With every kind of space as a plain one, and without invisible marks."""
    spaced = re.sub(r"\s", " ", typed)
    return "".join(c for c in spaced if c in _JOINERS or unicodedata.category(c) != "Cf")


def as_name(typed: str, longest: int) -> str | None:
    """The name in one spelling; None if it is empty, too long or has a control character."""
    name = unicodedata.normalize("NFC", " ".join(plain_letters(typed).split()))
    is_name = name.strip(_JOINERS + " ") and len(name) <= longest and is_legible(name)
    return name if is_name else None
