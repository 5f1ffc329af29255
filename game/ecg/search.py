"""Finding a rhythm from the first letters of any way to say it."""

import difflib
import re

from game.ecg.catalogue import Rhythm, catalogue
from game.resources import asset

_SHORTEST_SLIP = 4
_LEAST_LIKENESS = 0.78


def search_rhythms(typed: str) -> list[Rhythm]:
    """The rhythms that some words may mean, the likeliest first. A slip is forgiven."""
    words, rules = _words(typed), asset("texts/quiz")["search"]
    if not words:
        return []
    spellings = {
        key: [_words(spelling) for spelling in (rhythm.name, *rhythm.aliases)]
        for key, rhythm in catalogue().items()
    }
    known = {key: {word for found in spellings[key] for word in found} for key in spellings}
    for same in rules["same"]:
        known = {key: bag.union(same) if bag & {*same} else bag for key, bag in known.items()}
    # The last word may be a filler that is half typed.
    telling = [word for word in words[:-1] if word not in rules["fillers"]]
    last_may_go = any(filler.startswith(words[-1]) for filler in rules["fillers"]) and telling
    joined = "".join(words)

    def rank(key: str) -> int:
        wholes = ["".join(found) for found in spellings[key]]
        if joined in wholes:
            return 0
        if any(whole.startswith(joined) for whole in wholes) and not _is_numeral(words[-1]):
            return 1
        return 2 if all(_starts(word, known[key]) for word in (*telling, words[-1])) else 3

    if len(words) == 1 and _is_numeral(words[0]):
        # On its own it is more likely the start of "3rd" or "idioventricular".
        return [catalogue()[k] for k in known if any(word.startswith(joined) for word in known[k])]
    ranks = {key: rank(key) for key in spellings}
    found = [key for key in sorted(ranks, key=ranks.__getitem__) if ranks[key] < 3]
    meant = telling if last_may_go else [*telling, words[-1]]
    if not found and meant != words:
        return search_rhythms(" ".join(meant))
    found = found or [key for key in known if all(_resembles(word, known[key]) for word in meant)]
    return [catalogue()[key] for key in found]


def _words(spelling: str) -> list[str]:
    return re.findall(r"[^\W_]+", spelling.casefold())


def _is_numeral(word: str) -> bool:
    return word.isdecimal() or word in ("i", "ii")


def _starts(word: str, known: set[str]) -> bool:
    # Mobitz I is not the start of Mobitz II, nor type 2 of 2nd degree.
    return word in known or (not _is_numeral(word) and any(k.startswith(word) for k in known))


def _resembles(word: str, known: set[str]) -> bool:
    is_slip = len(word) >= _SHORTEST_SLIP and difflib.get_close_matches(
        word, known, 1, _LEAST_LIKENESS
    )
    return _starts(word, known) or bool(is_slip)
