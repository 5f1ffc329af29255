"""The rhythms that the game knows, as `assets/rhythms.yaml` describes them."""

import difflib
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from types import MappingProxyType

from game.errors import WavemarkError
from game.resources import asset, text

UNCLASSIFIED = "unclassified"
UNREADABLE = "unreadable"
_SHORTEST_SLIP = 4
_LEAST_LIKENESS = 0.78


@dataclass(frozen=True)
class Rhythm:
    """One entry of the catalogue."""

    id: str
    name: str
    as_choice: str
    aliases: tuple[str, ...]
    # What a strip of it shows, as a phrase that can follow "It shows".
    shows: str
    look_alikes: tuple[str, ...]
    # Rhythms that a strip of this one may also be said to show: never its wrong choices.
    also_true: tuple[str, ...]
    # For each step of the reasoning, the outcomes that fit this rhythm.
    expects: Mapping[str, tuple[str, ...]]
    # Whether it is one of the rhythms of cardiac arrest.
    is_lethal: bool


@cache
def catalogue() -> Mapping[str, Rhythm]:
    """Every rhythm by its id, with related rhythms next to each other."""
    return MappingProxyType(
        {
            key: Rhythm(
                key,
                entry["name"],
                entry.get("as_choice", entry["name"]),
                tuple(entry.get("aliases", ())),
                entry["shows"],
                tuple(entry["look_alikes"]),
                tuple(entry.get("also_true", ())),
                {topic: tuple(fitting) for topic, fitting in entry["expects"].items()},
                entry.get("lethal", False),
            )
            for key, entry in asset("rhythms").items()
        }
    )


def rhythm_name(rhythm_id: str) -> str:
    """The name to show for a rhythm, or for the classifier's two other answers."""
    known = catalogue().get(rhythm_id)
    return known.name if known else text(f"reasoning.{rhythm_id}")


def find_rhythm(typed: str) -> Rhythm:
    """The rhythm with this id, name or abbreviation, in any letter case."""
    spellings = {
        _plain(spelling): rhythm
        for rhythm in catalogue().values()
        for spelling in (rhythm.id, rhythm.name, *rhythm.aliases)
    }
    if found := spellings.get(_plain(typed)):
        return found
    near = difflib.get_close_matches(_plain(typed), spellings, n=1)
    advice = f"Did you mean {spellings[near[0]].id}?" if near else "Try an id such as normal_sinus."
    raise WavemarkError(f"'{typed}' is not a rhythm. {advice}")


def search_rhythms(typed: str) -> list[Rhythm]:
    """The rhythms that some letters may mean, the likeliest first. A slip or two is forgiven."""
    words = _plain(typed).split()
    joined = "".join(words)

    def distance(spelling: str) -> float:
        known = _plain(spelling).split()
        whole = "".join(known)
        if whole.startswith(joined):
            return 0 if whole == joined else 1
        if all(any(word.startswith(start) for word in known) for start in words):
            return 2
        pieces = (whole[: len(joined)], *known) if len(joined) >= _SHORTEST_SLIP else ("",)
        likeness = max(difflib.SequenceMatcher(None, joined, piece).ratio() for piece in pieces)
        return 4 - likeness if likeness >= _LEAST_LIKENESS else math.inf

    ranked = {
        key: min(map(distance, (rhythm.id, rhythm.name, *rhythm.aliases)))
        for key, rhythm in catalogue().items()
        if words
    }
    # Guesses at a slip would only crowd out what really matches.
    limit = 3 if min(ranked.values(), default=0) < 3 else math.inf
    return [
        catalogue()[key] for key in sorted(ranked, key=ranked.__getitem__) if ranked[key] < limit
    ]


def _plain(spelling: str) -> str:
    return re.sub(r"[\W_]+", " ", spelling.casefold()).strip()
