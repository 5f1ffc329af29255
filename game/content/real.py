"""Real strips from the library: which ones a level may have, and what it still needs."""

import math
import random
from collections import Counter
from collections.abc import Collection, Iterable, Iterator

from game.content.packed import PackedEntry
from game.content.schema import Level
from game.errors import WavemarkError
from game.recordings.library.index import Entry, entries, entries_of, records_of, shows_its_name
from game.recordings.library.physionet import is_here, require_records


class TakenFromPack(list[Entry]):
    """The strips taken so far by a level that has only its pack's `pool` to draw from."""

    def __init__(self, taken: Iterable[Entry], pool: list[Entry]) -> None:
        super().__init__(taken)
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
    pool = taken.pool if isinstance(taken, TakenFromPack) else entries()
    free = [entry for entry in pool if entry.rhythm == rhythm and entry not in taken]
    if to_name:
        named = list(filter(shows_its_name, free))
        free = named if named or not isinstance(taken, TakenFromPack) else free
    if not free:
        raise WavemarkError(too_few(rhythm))
    here = [entry for entry in free if isinstance(entry, PackedEntry) or is_here(entry.record)]
    if not here:
        require_records(_to_fetch(free, 1))
    seen = set(records_of(taken))
    seen_alike = set(records_of(entry for entry in taken if entry.rhythm == rhythm))
    return sorted(
        rng.sample(here, len(here)),
        key=lambda entry: (
            to_mark and entry.key != "experts",
            entry.record in seen_alike,
            entry.record in seen,
        ),
    )


def too_few(rhythm: str) -> str:
    """What to tell an author who asks for more strips than there are."""
    return (
        f"this level may take more real strips of {rhythm} than the library's "
        f"{len(entries_of(rhythm, to_name=True))}, and none comes twice. Ask for fewer."
    )


def strips_wanted(level: Level, *, to_mark: bool = False) -> Counter[str]:
    """The most real strips of each rhythm that one play may take, or take to mark or measure."""
    uses = [(spec.strip, spec.repeat) for spec in level.rounds if spec.needs_waves or not to_mark]
    uses += [(example.strip, 1) for example in level.examples if not to_mark]
    wanted: Counter[str] = Counter()
    for strip, repeat in uses:
        for rhythm in strip.rhythm if strip.real else ():
            wanted[rhythm] += math.ceil(repeat / len(strip.rhythm))
    return wanted


def overdrawn(level: Level) -> set[str]:
    """The rhythms of which a level may take more real strips than the library has."""
    return {rhythm for rhythm, strips, count in _needs(level) if count > len(strips)}


def _needs(level: Level) -> Iterator[tuple[str, list[Entry], int]]:
    """Each rhythm with the strips that may be taken for it, and how many one play may take."""
    shown_by_name = [example.strip for example in level.examples]
    shown_by_name += [spec.strip for spec in level.rounds if spec.needs_rhythm]
    named = {rhythm for strip in shown_by_name if strip.real for rhythm in strip.rhythm}
    for rhythm, count in strips_wanted(level).items():
        yield rhythm, entries_of(rhythm, to_name=rhythm in named), count


def fixed_pool(level: Level) -> list[Entry]:
    """The strips that a level with a seed draws from, whatever else a computer holds."""
    pool = []
    for _, strips, count in _needs(level) if level.seed is not None else ():
        ranked = sorted(strips, key=lambda entry: not entry.in_starter_set)
        pool += ranked[: max(count, sum(entry.in_starter_set for entry in ranked))]
    return pool


def missing_records(level: Level) -> list[str]:
    """What to download so that a level can be played. Empty if it can be."""
    missing = [record for record in level.records if not is_here(record)]
    missing += [entry.record for entry in fixed_pool(level) if not is_here(entry.record)]
    for _, strips, count in _needs(level):
        missing += _to_fetch(strips, count)
    for rhythm, count in strips_wanted(level, to_mark=True).items():
        missing += _to_fetch([e for e in entries_of(rhythm) if e.key == "experts"], count)
    return list(dict.fromkeys(missing))


def missing_examples(rhythm: str) -> list[str]:
    """What to download so that there is a strip of this rhythm. Empty if there is one."""
    return _to_fetch(entries_of(rhythm, to_name=True), 1)


def _to_fetch(pool: list[Entry], count: int) -> list[str]:
    """Nothing if so many are here; else the starter set's, which leave a choice, or more."""
    absent = []
    for entry in sorted(pool, key=lambda entry: not entry.in_starter_set):
        if not is_here(entry.record):
            absent.append(entry)
        elif (count := count - 1) == 0:
            return []
    return records_of(absent[: max(count, sum(entry.in_starter_set for entry in absent))])
