"""Real strips and pages from the library: which ones a level may have, and what it still needs."""

import math
import random
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence

from game.content.packed import PackedEntry
from game.content.schema import Level, StripSpec
from game.errors import WavemarkError
from game.recordings.library.index import (
    Entry,
    entries,
    entries_of,
    page_entries,
    pages_with,
    records_of,
    shows_its_name,
)
from game.recordings.library.physionet import is_here, require_records, those_here

# A page's key may not hold on the file that a player gets, so a few more are kept at hand.
_SPARE_PAGES = 2


class Taken(list[Entry]):
    """The strips taken so far. `met` has the records that the learner knows, the latest last."""

    def __init__(self, taken: Iterable[Entry], met: Sequence[str] = ()) -> None:
        super().__init__(taken)
        self.met = met


class TakenFromPack(Taken):
    """The strips taken so far by a level that has only its pack's `pool` to draw from."""

    def __init__(self, taken: Iterable[Entry], pool: list[Entry], met: Sequence[str] = ()) -> None:
        super().__init__(taken, met)
        self.pool = pool


def shortlist(
    rhythm: str,
    rng: random.Random,
    taken: Collection[Entry] = (),
    *,
    to_mark: bool = False,
    to_name: bool = True,
) -> list[Entry]:
    """The strips of a rhythm on this computer that are not taken, in the order to try them.

    Patients who have not been seen come first; before that, `to_mark` puts the experts' marks.
    `to_name` leaves out sinus rhythm that is not normal, unless a pack holds nothing else.
    """
    pool, gone = taken.pool if isinstance(taken, TakenFromPack) else entries(), set(taken)
    free = [e for e in pool if e.rhythm == rhythm and not e.page and e not in gone]
    if to_name:
        named = list(filter(shows_its_name, free))
        free = named if named or not isinstance(taken, TakenFromPack) else free
    if not free:
        raise WavemarkError(too_few(rhythm))
    seen_alike = set(records_of(entry for entry in taken if entry.rhythm == rhythm))
    return sorted(
        _freshest_first(free, rng, taken),
        key=lambda entry: (to_mark and entry.key != "experts", entry.record in seen_alike),
    )


def pages_for(take: StripSpec, among: Iterable[Entry] | None = None) -> list[Entry]:
    """The pages that one take of a strip may be dealt."""
    return pages_with(next(iter(take.rhythm), None), take.page_findings, take.difficulty, among)


def page_shortlist(
    take: StripSpec, rng: random.Random, taken: Collection[Entry] = ()
) -> list[Entry]:
    """Those of them on this computer that are not taken, in the order to try them."""
    pool, gone = taken.pool if isinstance(taken, TakenFromPack) else None, set(taken)
    if not (free := [entry for entry in pages_for(take, pool) if entry not in gone]):
        raise WavemarkError(too_few_pages(take))
    return _freshest_first(free, rng, taken)


def _freshest_first(free: list[Entry], rng: random.Random, taken: Collection[Entry]) -> list[Entry]:
    at_hand = those_here(entry.record for entry in free if not isinstance(entry, PackedEntry))
    here = [entry for entry in free if isinstance(entry, PackedEntry) or entry.record in at_hand]
    if not here:
        require_records(_to_fetch(free, 1))
    seen = set(records_of(taken))
    met = {
        record: place for place, record in enumerate(taken.met if isinstance(taken, Taken) else ())
    }
    return sorted(
        rng.sample(here, len(here)),
        key=lambda entry: (entry.record in seen, met.get(entry.record, -1)),
    )


def too_few(rhythm: str) -> str:
    """What to tell an author who asks for more strips than there are."""
    return (
        f"this level may take more real strips of {rhythm} than the library's "
        f"{len(entries_of(rhythm, to_name=True))}, and none comes twice. Ask for fewer."
    )


def too_few_pages(take: StripSpec) -> str:
    """The same, for pages."""
    return (
        f"this level may take more real pages of {take.in_words} than the library's "
        f"{len(pages_for(take))}, and none comes twice. Ask for fewer."
    )


def _uses(level: Level, *, to_mark: bool = False) -> list[tuple[StripSpec, int]]:
    uses = [(spec.strip, spec.repeat) for spec in level.rounds if spec.needs_waves or not to_mark]
    uses += [(example.strip, 1) for example in level.examples if not to_mark]
    return [(strip, repeat) for strip, repeat in uses if strip.real]


def strips_wanted(level: Level, *, to_mark: bool = False) -> Counter[str]:
    """The most real strips of each rhythm that one play may take, or take to mark or measure."""
    wanted: Counter[str] = Counter()
    for strip, repeat in _uses(level, to_mark=to_mark):
        for rhythm in () if strip.is_page else strip.rhythm:
            wanted[rhythm] += math.ceil(repeat / len(strip.rhythm))
    return wanted


def pages_wanted(level: Level) -> list[tuple[StripSpec, int]]:
    """Each kind of real page that one play may take, and the most of it."""
    takes: dict[str, StripSpec] = {}
    wanted: Counter[str] = Counter()
    for strip, repeat in _uses(level):
        for take in strip.every_take() if strip.is_page else ():
            # A value that is listed twice comes twice as often.
            most = min(
                (
                    own.count(value) * math.ceil(repeat / len(own))
                    for own, values in ((strip.rhythm, take.rhythm), (strip.one_of, take.one_of))
                    for value in values
                ),
                default=repeat,
            )
            takes[take.in_words] = take
            wanted[take.in_words] += min(most, repeat)
    return [(takes[kind], count) for kind, count in wanted.items()]


def overdrawn(level: Level) -> set[str]:
    """The rhythms of which a level may take more real strips than the library has."""
    return {rhythm for rhythm, strips, count in _strip_needs(level) if count > len(strips)}


def _strip_needs(level: Level) -> Iterator[tuple[str, list[Entry], int]]:
    """Each rhythm with the strips that may be taken for it, and how many one play may take."""
    shown_by_name = [example.strip for example in level.examples]
    shown_by_name += [spec.strip for spec in level.rounds if spec.needs_rhythm]
    named = {rhythm for strip in shown_by_name if strip.real for rhythm in strip.rhythm}
    for rhythm, count in strips_wanted(level).items():
        yield rhythm, entries_of(rhythm, to_name=rhythm in named), count


def _needs(level: Level) -> Iterator[tuple[list[Entry], int]]:
    """Each set of strips or pages that it draws from, and how many of them must be at hand."""
    yield from ((strips, count) for _, strips, count in _strip_needs(level))
    for take, count in pages_wanted(level):
        pages = pages_for(take)
        yield pages, min(count + _SPARE_PAGES, len(pages))


def whole_pool(level: Level) -> list[Entry]:
    """All that a level may be dealt, wherever it is."""
    rhythms = strips_wanted(level)
    pages = {entry for take, _ in pages_wanted(level) for entry in pages_for(take)}
    return [
        *(entry for entry in (entries() if rhythms else ()) if entry.rhythm in rhythms),
        *(entry for entry in (page_entries() if pages else ()) if entry in pages),
    ]


def fixed_pool(level: Level) -> list[Entry]:
    """The strips that a level with a seed draws from, whatever else a computer holds."""
    pool = []
    for strips, count in _needs(level) if level.seed is not None else ():
        ranked = sorted(strips, key=lambda entry: not entry.in_starter_set)
        pool += ranked[: max(count, sum(entry.in_starter_set for entry in ranked))]
    return pool


def missing_records(level: Level) -> list[str]:
    """What to download so that a level can be played. Empty if it can be."""
    missing = [record for record in level.records if not is_here(record)]
    missing += [entry.record for entry in fixed_pool(level) if not is_here(entry.record)]
    for strips, count in _needs(level):
        missing += _to_fetch(strips, count)
    for rhythm, count in strips_wanted(level, to_mark=True).items():
        missing += _to_fetch([e for e in entries_of(rhythm) if e.key == "experts"], count)
    return list(dict.fromkeys(missing))


def missing_examples(rhythm: str) -> list[str]:
    """What to download so that there is a strip of this rhythm. Empty if there is one."""
    return _to_fetch(entries_of(rhythm, to_name=True), 1)


def missing_pages(findings: Collection[str], count: int = 1) -> list[str]:
    """What to download so that there are so many pages with these findings."""
    return _to_fetch(pages_with(findings=findings), count)


def _to_fetch(pool: list[Entry], count: int) -> list[str]:
    """Nothing if so many are here; else the starter set's, which leave a choice, or more."""
    ranked = sorted(pool, key=lambda entry: not entry.in_starter_set)
    if all(is_here(entry.record) for entry in ranked[:count]):
        return []
    here = those_here(records_of(ranked))
    absent = [entry for entry in ranked if entry.record not in here]
    if (lacking := count - len(ranked) + len(absent)) <= 0:
        return []
    return records_of(absent[: max(lacking, sum(entry.in_starter_set for entry in absent))])
