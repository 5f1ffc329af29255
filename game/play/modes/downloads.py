"""The sets of real recordings that a player can download, and where they are from."""

from collections.abc import Sequence
from dataclasses import dataclass

from game.recordings.library.download import Download
from game.recordings.library.index import all_records, entries, page_entries, starter_records
from game.recordings.library.physionet import parse_record, those_here
from game.resources import asset


@dataclass(frozen=True)
class Offer:
    """A set of records, what it holds, and the download of those that are not here."""

    # needed, starter or everything.
    id: str
    records: int
    strips: int
    rhythms: int
    download: Download
    pages: int = 0


@dataclass(frozen=True)
class DatabaseCredit:
    """A source of the library. Its `page` has its authors, its terms and how to cite it."""

    name: str
    licence: str
    page: str


def databases() -> list[DatabaseCredit]:
    """Those that the library draws on."""
    roots = {record.database: record.root for record in map(parse_record, all_records())}
    return [
        DatabaseCredit(
            known["name"], known["licence"], f"https://physionet.org/content/{roots[slug]}/"
        )
        for slug, known in asset("databases").items()
        if slug in roots
    ]


def offers(needed: Sequence[str] = ()) -> list[Offer]:
    """The sets, smallest first. Each takes in the records that are `needed` now."""
    sets = {"needed": [], "starter": starter_records(), "everything": all_records()}
    return [
        _offer(name, list(dict.fromkeys([*needed, *records])))
        for name, records in sets.items()
        if needed or records
    ]


def _offer(name: str, records: list[str]) -> Offer:
    listed = {str(parse_record(record)) for record in records}
    held = [entry.rhythm for entry in entries() if entry.record in listed]
    pages = sum(entry.record in listed for entry in page_entries())
    here = those_here(listed)
    download = Download(record for record in records if str(parse_record(record)) not in here)
    return Offer(name, len(records), len(held), len(set(held)), download, pages)
