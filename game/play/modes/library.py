"""The library as it is browsed: a card for each patient, filters, and practice on any of them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import chain, zip_longest
from pathlib import Path
from typing import Any

from game.content import Level, LevelFile
from game.ecg.catalogue import PLAIN_SINUS, catalogue, plain, rhythm_name
from game.ecg.clock import clock
from game.ecg.findings import finding_ids, finding_name, is_urgent, spellings_of, usual_leads
from game.ecg.strip import Strip
from game.recordings import find_record, read, read_ecg
from game.recordings.library.index import NORMAL, Entry, entries, page_entries, shows_its_name
from game.recordings.library.patients import RealPatient, patients
from game.resources import asset, text

NORMAL_FINDING = "normal"
_RHYTHM_THUMBNAIL_S, _LEAD_THUMBNAIL_S = 5, 1.7


@dataclass(frozen=True, eq=False)
class Card:
    """A page, or a strip of a patient whose page does not show that rhythm."""

    entry: Entry
    patient: RealPatient

    @property
    def findings(self) -> tuple[str, ...]:
        """Those of its key, the urgent first, with `normal` for a normal page."""
        key = self.entry.page
        if not key or key.is_normal:
            return (NORMAL_FINDING,) if key else ()
        return tuple(sorted(key.present, key=lambda finding: not is_urgent(finding)))

    @property
    def title(self) -> str:
        """What it shows, in plain words."""
        rhythm, names = self.entry.rhythm, [finding_label(name) for name in self.findings]
        if not names or rhythm not in PLAIN_SINUS:
            is_only_sinus = rhythm == NORMAL and not shows_its_name(self.entry)
            names.append(text("page.rhythm.sinus") if is_only_sinus else rhythm_name(rhythm))
        return " + ".join(names)

    @property
    def source(self) -> str:
        """Its database and record, and its place in a long one."""
        slug, *_, name = self.entry.record.split("/")
        known, start_s = asset("databases")[slug], self.entry.start_s
        credit = text("library.credit", record=name.removesuffix("_hr"), **known)
        return text("library.browse.from", credit=credit, at=clock(start_s)) if start_s else credit

    @cached_property
    def words(self) -> str:
        """All that a search looks in, with a space before each word."""
        named = (spellings_of(name) for name in self.findings if name != NORMAL_FINDING)
        rhythm, number = catalogue()[self.entry.rhythm], self.entry.record.rpartition("/")[2]
        said = (self.title, self.patient.in_words, self.patient.diagnosis, self.entry.record)
        aliases = () if rhythm.id == NORMAL else (rhythm.name, *rhythm.aliases)
        return " " + plain(" ".join((*said, *chain(*named), *aliases, number.lstrip("0"))))


@dataclass(frozen=True)
class CardFilter:
    """What is left empty lets everything through."""

    typed: str = ""
    rhythm: str = ""
    finding: str = ""
    difficulty: str = ""
    # one or twelve.
    leads: str = ""

    def apply(self, some: Sequence[Card]) -> list[Card]:
        """Those that fit, and have a word that starts with each typed word."""
        typed = [f" {word}" for word in plain(self.typed).split()]
        fitting = [
            card
            for card in some
            if self.rhythm in ("", card.entry.rhythm)
            and self.finding in ("", *card.findings)
            and self.difficulty in ("", card.entry.difficulty)
            and self.leads in ("", "twelve" if card.entry.page else "one")
            and all(word in card.words for word in typed)
        ]
        # Those that are named so come before those whose diagnosis only mentions it.
        return sorted(
            fitting, key=lambda card: -sum(word in f" {plain(card.title)}" for word in typed)
        )


def finding_label(finding: str) -> str:
    """A finding's name, or that of the normal page."""
    return text("findings.normal.name") if finding == NORMAL_FINDING else finding_name(finding)


def _plainest_first(entry: Entry) -> tuple[bool, int, bool]:
    findings = len(entry.page.present) if entry.page else 0
    return not entry.in_starter_set, findings, entry.difficulty != "textbook"


@cache
def cards() -> tuple[Card, ...]:
    """All of them. The starter set's come first, and the topics take turns."""
    on_a_page = {(entry.record, entry.rhythm) for entry in page_entries()}
    strips = (entry for entry in entries() if (entry.record, entry.rhythm) not in on_a_page)
    by_topic: dict[str, list[Card]] = {name: [] for name in (NORMAL_FINDING, *finding_ids())}
    for entry in sorted((*page_entries(), *strips), key=_plainest_first):
        card = Card(entry, patients()[entry.record])
        by_topic.setdefault((*card.findings, entry.rhythm)[0], []).append(card)
    in_turn = filter(None, chain(*zip_longest(*by_topic.values())))
    return tuple(sorted(in_turn, key=lambda card: not card.entry.in_starter_set))


def strip_settings(entry: Entry) -> dict[str, Any]:
    """How a level names this very strip or page."""
    if entry.page:
        return {"record": entry.record, "leads": 12}
    span = {"start": entry.start_s, **({} if entry.seconds == 10 else {"seconds": entry.seconds})}
    return {"record": entry.record, "lead": entry.lead, **span, "rhythm": entry.rhythm}


def practice_level(some: Sequence[Card]) -> LevelFile:
    """A full report on each page, and the rhythm of each strip."""
    rounds = [
        {"strip": strip_settings(card.entry), "report" if card.entry.page else "name": True}
        for card in some
    ]
    level = Level.model_validate({"title": text("library.browse.title"), "rounds": rounds})
    return LevelFile(level, Path("library"), stored_as=":library")


def thumbnail_of(card: Card) -> list[Strip]:
    """A short stretch of its rhythm, or of up to three leads that show its finding."""
    entry, path = card.entry, find_record(card.entry.record)
    if not (entry.page and entry.page.present):
        return [read(path, entry.lead, entry.start_s, min(_RHYTHM_THUMBNAIL_S, entry.seconds))]
    leads, names = read_ecg(path, 0, _LEAD_THUMBNAIL_S).leads, usual_leads(card.findings[0])
    return [leads[name] for name in dict.fromkeys((names[0], names[len(names) // 2], names[-1]))]
