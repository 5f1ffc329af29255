"""Breaking a paragraph into lines, also in alphabets that have no spaces."""

import re
from collections.abc import Callable

from game.lettering._letters import is_plain, reads_leftward

_RIGHTWARD_MARK, _LEFTWARD_MARK = "\u200e", "\u200f"
# By Unicode's classes for line breaking: a line may end after a space, or beside an ideograph,
# but not after an opening bracket, nor before a closing sign or a small kana.
_BREAK = (
    r"(?<=[ \u200b])"
    r"|(?:(?<=[\p{lb=ID}\p{lb=CJ}\p{lb=CL}\p{lb=NS}！？])|(?=[\p{lb=ID}（「『【《]))"
    r"(?<![\p{lb=OP}\p{lb=QU}\p{lb=ZWJ}])"
    r"(?![ \p{lb=CL}\p{lb=CP}\p{lb=EX}\p{lb=IS}\p{lb=NS}\p{lb=CJ}\p{lb=QU}\p{lb=IN}\p{lb=PO}"
    r"\p{lb=CM}\p{lb=ZWJ}\p{lb=EM}])"
)
# Thai and Lao write some vowels as letters of their own, and one vowel needs a consonant after it.
_SYLLABLE = r"[เ-ไເ-ໄ]?\X(?:(?<=[\u0e31\u0eb1]\p{M}?)\X)?[ะาๅๆະາໆ]* ?"
_UNIT = re.compile(r"m[msV]\b")


def broken(words: str, fits: Callable[[str], bool], *, keep_units: bool = False) -> list[str]:
    """Lines that each fit, and that joined give the words back, with all their spaces.

    With `keep_units`, no line begins with ms, mm or mV.
    """
    lines = [""]
    for word in _words(words, keep_units):
        if fits((lines[-1] + word).rstrip()):
            lines[-1] += word
        elif lines[-1] and fits(word.rstrip()):
            lines.append(word)
        else:
            for syllable in _syllables(word):
                if lines[-1] and not fits((lines[-1] + syllable).rstrip()):
                    lines.append("")
                lines[-1] += syllable
    return lines


def wrapped(words: str, fits: Callable[[str], bool], *, keep_units: bool = False) -> list[str]:
    """A paragraph as lines to draw. Each runs the paragraph's way, whatever word it begins with."""
    lines = [line.strip() for line in broken(" ".join(words.split()), fits, keep_units=keep_units)]
    is_leftward = reads_leftward(words)
    mark = _LEFTWARD_MARK if is_leftward else _RIGHTWARD_MARK
    return [line if reads_leftward(line) == is_leftward else mark + line for line in lines]


def _words(words: str, keep_units: bool) -> list[str]:
    if is_plain(words):
        split = re.split(r"(?<= )", words)
    else:
        import regex

        split = regex.split(_BREAK, words)
    found: list[str] = []
    for word in filter(None, split):
        if keep_units and found and _UNIT.match(word):
            found[-1] += word
        else:
            found.append(word)
    return found


def _syllables(word: str) -> list[str]:
    """The pieces of a word that is longer than a line."""
    if is_plain(word):
        return list(word)
    import regex

    return regex.findall(_SYLLABLE, word)
