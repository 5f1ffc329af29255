"""The index of real strips, `assets/library.yaml`, which `tools/library` builds."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Literal

from game.resources import asset

NORMAL = "normal_sinus"


@dataclass(frozen=True)
class Entry:
    """One strip. Its `rhythm` is its database's label, and is the answer whatever the tree says."""

    record: str
    lead: str
    start_s: float
    seconds: float
    rhythm: str
    # Whose marks of the waves it has.
    key: Literal["experts", "detector"]
    # What is true of it too, or cannot be ruled out: never offered as a wrong choice.
    may_also_be: frozenset[str]
    in_starter_set: bool


@dataclass(frozen=True)
class Labels:
    """What a strip's database says of it beyond its rhythm."""

    # The other rhythms of the catalogue that it is labelled with.
    rhythms: frozenset[str] = frozenset()
    # The beats that the experts marked as ectopic, in seconds; None if they marked no beats.
    ectopics_s: tuple[float, ...] | None = None
    # Whether neither its labels nor its trace have anything abnormal.
    is_normal: bool = False


@cache
def entries() -> tuple[Entry, ...]:
    """Every strip, rhythm by rhythm."""
    index = asset("library")
    starter = set(index["starter"])
    return tuple(
        Entry(
            strip["record"],
            str(strip["lead"]),
            strip["start"],
            strip["seconds"],
            rhythm,
            strip["key"],
            frozenset((*listed["never_against"], *strip.get("also", ()))),
            strip["record"] in starter,
        )
        for rhythm, listed in index["rhythms"].items()
        for strip in listed["strips"]
    )


@cache
def _labels() -> Mapping[tuple[str, float], Labels]:
    return {
        (strip["record"], strip["start"]): Labels(
            frozenset(strip.get("with", ())),
            tuple(strip["ectopics"]) if "ectopics" in strip else None,
            strip.get("normal", False),
        )
        for listed in asset("library")["rhythms"].values()
        for strip in listed["strips"]
    }


def labels_of(entry: Entry) -> Labels:
    """By today's index, also for an entry that came in an older pack."""
    return _labels().get((entry.record, entry.start_s), Labels())


def shows_its_name(entry: Entry) -> bool:
    """False for sinus rhythm in a patient who is abnormal in some other way."""
    return entry.rhythm != NORMAL or labels_of(entry).is_normal


def entries_of(rhythm: str, *, to_name: bool = False) -> list[Entry]:
    """The strips of one rhythm, or only those that may go by its name. Many rhythms have none."""
    found = [entry for entry in entries() if entry.rhythm == rhythm]
    return list(filter(shows_its_name, found)) if to_name else found


def records_of(some: Iterable[Entry]) -> list[str]:
    """The records that these strips are in, each once."""
    return list(dict.fromkeys(entry.record for entry in some))


def starter_records() -> list[str]:
    """The records of the starter set. A few have no entry, but are named by a shipped level."""
    return list(asset("library")["starter"])


def all_records() -> list[str]:
    """Those of the starter set, and then the rest."""
    return list(dict.fromkeys([*starter_records(), *records_of(entries())]))
