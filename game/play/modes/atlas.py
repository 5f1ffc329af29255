"""The atlas: a page for each rhythm, change of shape and kind of noise, with fresh examples."""

import random
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from types import MappingProxyType

from game.content import StripSpec
from game.content.real import shortlist
from game.content.sources import library_strip, make_strip
from game.content.strips import KeyedStrip
from game.ecg.catalogue import Rhythm, catalogue
from game.ecg.features import Feature, feature_of, features
from game.ecg.strip import Strip
from game.recordings.library.index import Entry, entries_of
from game.resources import asset


@dataclass(frozen=True)
class AtlasPage:
    """The words are in `assets/texts/atlas.yaml`."""

    id: str
    group: str
    name: str
    shows: str
    criteria: str
    mechanism: str
    matters: str
    look_alikes: tuple[str, ...]


@cache
def pages() -> Mapping[str, AtlasPage]:
    """Every page by its id, in the order of the index."""
    known: dict[str, Rhythm | Feature] = {**catalogue(), **features("changes"), **features("noise")}
    return MappingProxyType(
        {
            key: AtlasPage(
                key,
                group,
                known[key].name,
                known[key].shows,
                entry["criteria"],
                entry["mechanism"],
                entry["matters"],
                tuple(entry.get("look_alikes") or catalogue()[key].look_alikes),
            )
            for group, entries in asset("texts/atlas")["pages"].items()
            for key, entry in entries.items()
        }
    )


def groups() -> dict[str, list[AtlasPage]]:
    """The pages of each group."""
    grouped: dict[str, list[AtlasPage]] = {}
    for page in pages().values():
        grouped.setdefault(page.group, []).append(page)
    return grouped


def page_for(strip: Strip) -> AtlasPage | None:
    """The page on what a strip was made to show."""
    feature_ids = (f.id for f in (feature_of(strip, "changes"), feature_of(strip, "noise")) if f)
    return next(
        (pages()[key] for key in (*feature_ids, strip.rhythm) if key and key in pages()), None
    )


def has_real_examples(page: AtlasPage) -> bool:
    """Whether the library has strips for a page, on this computer or not."""
    return bool(entries_of(page.id))


def real_example_of(page: AtlasPage, seed: int, seen: Sequence[Entry] = ()) -> KeyedStrip:
    """A real strip for a page: one that has not been seen, or else the one seen longest ago."""
    here = shortlist(page.id, random.Random(seed))
    last_seen = {entry: place for place, entry in enumerate(seen)}
    return library_strip(min(here, key=lambda entry: last_seen.get(entry, -1)))


def example_of(page: AtlasPage, seed: int) -> KeyedStrip:
    """A new strip for a page."""
    settings: dict[str, object] = {"rhythm": page.id}
    if page.group == "changes":
        settings = {"rhythm": "normal_sinus", "rate": (62, 70), "change": page.id}
    elif page.group == "noise":
        kind = (
            random.Random(seed).choice(("mains_50", "mains_60")) if page.id == "mains" else page.id
        )
        settings = {"rhythm": "normal_sinus", "noise": "heavy", "noise_kind": kind}
    return make_strip(StripSpec.model_validate(settings), seed)
