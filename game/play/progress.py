"""Each learner's record: profiles, attempts, and the best play of each level."""

import json
import unicodedata
import uuid
from collections.abc import Callable, Iterator
from dataclasses import astuple, dataclass, field
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any

from game.errors import WavemarkError
from game.play._database import Database, Statement
from game.play.digest import Attempt, Digest
from game.resources import text

if TYPE_CHECKING:
    from game.play.task import Task

LONGEST_NAME = 30
_DIGEST = "digest"
# How the names of the kept values that are part of a record start. Their readers must allow for
# any content.
_KEPT_IN_RECORD = ("monitor", "results:")
_OWNED_TABLES = ("attempts", "plays", "kept")


@dataclass(frozen=True)
class Best:
    """The best that a learner has done at a level, not always in one play."""

    percent: int
    stars: int
    score: int
    streak: int


@dataclass(frozen=True)
class Play:
    """A level that was finished."""

    id: str
    at: str
    level: str
    result: Best


@dataclass(frozen=True)
class Record:
    """A profile, away from the store."""

    name: str
    attempts: list[Attempt]
    plays: list[Play]
    kept: dict[str, Any] = field(default_factory=dict)


def tidy_name(typed: str) -> str:
    """A profile's name without stray spaces, if it can be one."""
    name = unicodedata.normalize("NFC", " ".join(typed.split()))
    if not 0 < len(name) <= LONGEST_NAME or not name.isprintable():
        raise WavemarkError(f"A name needs 1 to {LONGEST_NAME} letters.")
    return name


class Progress:
    """The store, with one profile in use. Failing to save never raises; see `take_warning`."""

    def __init__(
        self, folder: Path, clock: Callable[[], datetime] = lambda: datetime.now().astimezone()
    ) -> None:
        self._clock = clock
        self._database = Database(folder / "progress.sqlite3")
        self._profile, self.name = self._latest_profile()

    def close(self) -> None:
        """Try once more to save what is waiting, and let go of the file."""
        self._database.close()

    def take_warning(self) -> str | None:
        """What the player should be told about their record, once."""
        return self._database.take_warning()

    def names(self) -> list[str]:
        """Every profile's name."""
        stored = {name for (name,) in self._database.read("SELECT name FROM profiles")}
        return sorted({*stored, self.name}, key=str.casefold)

    def use(self, name: str) -> None:
        """Switch to the profile with this name, in any letter case, or start one."""
        self._profile, self.name = self._profile_named(tidy_name(name))
        self._write()

    def rename(self, name: str) -> None:
        """Give the profile in use a name that no other has."""
        name = tidy_name(name)
        if name.casefold() in {other.casefold() for other in self.names() if other != self.name}:
            raise WavemarkError(text("progress.profiles.taken", name=name))
        self.name = name
        self._write("UPDATE profiles SET name = ? WHERE id = ?", (name, self._profile))

    def delete(self) -> None:
        """Erase the profile in use with all its record, and go to the one used before it."""
        owned = [f"DELETE FROM {table} WHERE profile = ?" for table in _OWNED_TABLES]
        statements = [*owned, "DELETE FROM profiles WHERE id = ?"]
        self._database.write([(statement, (self._profile,)) for statement in statements])
        self._profile, self.name = self._latest_profile()

    def plays(self) -> list[Play]:
        """Every level that the profile in use has finished."""
        rows = self._database.read(
            "SELECT id, at, level, percent, stars, score, streak FROM plays WHERE profile = ?"
            " ORDER BY rowid",
            (self._profile,),
        )
        return [Play(play, at, level, Best(*figures)) for play, at, level, *figures in rows]

    def record(self) -> Record:
        """Everything that the profile in use has answered and finished."""
        rows = self._database.read("SELECT name FROM kept WHERE profile = ?", (self._profile,))
        names = [name for (name,) in rows if name.startswith(_KEPT_IN_RECORD)]
        kept = {name: value for name in names if (value := self.kept(name))}
        return Record(self.name, list(self.attempts()), self.plays(), kept)

    def home_of(self, record: Record) -> str:
        """The name of the profile that `merge` would add a record to. It may be a new one."""
        return self._home_of(record)[1]

    def merge(self, record: Record) -> int:
        """Take in a record, all at once. Returns how many of its attempts were new here."""
        profile, name = self._home_of(record)
        counting = "SELECT count(*) FROM attempts WHERE profile = ?", (profile,)
        before = self._database.read(*counting)[0][0]
        keeping = "INSERT OR IGNORE INTO kept (profile, name, value) VALUES (?, ?, ?)"
        kept = {k: json.dumps(v) for k, v in record.kept.items() if k.startswith(_KEPT_IN_RECORD)}
        self._database.write(
            [
                ("INSERT OR IGNORE INTO profiles VALUES (?, ?, 0)", (profile, name)),
                *(_storing_attempt(profile, attempt) for attempt in record.attempts),
                *(_storing_play(profile, play) for play in record.plays),
                *((keeping, (profile, *entry)) for entry in kept.items()),
            ]
        )
        return int(self._database.read(*counting)[0][0] - before)

    def add_attempt(
        self, play: str, level: str, rhythm: str | None, task: "Task", seconds: float
    ) -> None:
        """Store one answered task."""
        figures = task.earned, task.hints_used, seconds, task.record
        attempt = Attempt(uuid.uuid4().hex, self._now(), play, level, task.kind, rhythm, *figures)
        self._write(*_storing_attempt(self._profile, attempt))

    def add_play(self, play: str, level: str, result: Best) -> None:
        """Store a finished level."""
        self._write(*_storing_play(self._profile, Play(play, self._now(), level, result)))

    def keep(self, name: str, value: object) -> None:
        """Store a plain value for this profile, such as an exam in progress. None clears it."""
        self._write(
            "INSERT OR REPLACE INTO kept (profile, name, value) VALUES (?, ?, ?)",
            (self._profile, name, json.dumps(value)),
        )

    def kept(self, name: str) -> Any:
        """What `keep` stored, or None."""
        query = "SELECT value FROM kept WHERE profile = ? AND name = ?"
        rows = self._database.read(query, (self._profile, name))
        return json.loads(rows[0][0]) if rows else None

    def bests(self) -> dict[str, Best]:
        """By level id, for the levels that were played to the end, the latest last."""
        rows = self._database.read(
            "SELECT level, max(percent), max(stars), max(score), max(streak) FROM plays"
            " WHERE profile = ? GROUP BY level ORDER BY max(at), max(rowid)",
            (self._profile,),
        )
        return {level: Best(*figures) for level, *figures in rows}

    def attempt_count(self) -> int:
        """How many tasks have been answered."""
        rows = self._database.read(
            "SELECT count(*) FROM attempts WHERE profile = ?", (self._profile,)
        )
        return int(rows[0][0]) if rows else 0

    def attempts(self, latest: int | None = None) -> Iterator[Attempt]:
        """Every attempt, or only the latest few, the oldest first."""
        rows = self._database.read(
            "SELECT id, at, play, level, task, rhythm, earned, hints, seconds, answers"
            " FROM attempts WHERE profile = ? ORDER BY at DESC, rowid DESC LIMIT ?",
            (self._profile, -1 if latest is None else latest),
        )
        return (Attempt._make((*row[:-1], json.loads(row[-1]))) for row in reversed(rows))

    def digest(self) -> Digest:
        """What the attempts add up to. Only those since the last call are read."""
        digest = Digest.from_plain(self.kept(_DIGEST))
        # With the last one that it knows, as proof that none has been slipped in before that.
        new = self.attempts(max(self.attempt_count() - digest.count, 0) + 1)
        if digest.count and ((known := next(new, None)) is None or known.id != digest.last_id):
            digest, new = Digest(), self.attempts()
        before = digest.count
        digest.add(new)
        if digest.count > before:
            self.keep(_DIGEST, digest.plain())
        return digest

    def today(self) -> int:
        """The local date, as an ordinal."""
        return self._clock().toordinal()

    def day_streak(self) -> int:
        """Days in a row with an answer. Today does not break it until it is over."""
        days, day = self.digest().days, self.today()
        day -= day not in days
        streak = 0
        while day - streak in days:
            streak += 1
        return streak

    def _latest_profile(self) -> tuple[str, str]:
        latest = self._database.read("SELECT id, name FROM profiles ORDER BY used_at DESC LIMIT 1")
        # A fixed id, so that two windows opened for the first time agree on it.
        profile, name = latest[0] if latest else ("first", text("play.first_profile"))
        return profile, name

    def _profile_named(self, name: str) -> tuple[str, str]:
        """The id and spelling of the profile with this name, or those that it would get."""
        known = {self._profile: self.name}
        known.update(self._database.read("SELECT id, name FROM profiles"))
        for profile, spelling in known.items():
            if spelling.casefold() == name.casefold():
                return profile, spelling
        # The id follows from the name, so that two windows cannot make twins. A profile that was
        # renamed still has the id of its old name.
        profile = uuid.uuid5(uuid.NAMESPACE_OID, name.casefold()).hex
        while profile in known:
            profile = uuid.uuid5(uuid.NAMESPACE_OID, profile).hex
        return profile, name

    def _home_of(self, record: Record) -> tuple[str, str]:
        """The profile that has some of the record already, even if renamed; else by its name."""
        owners = self._database.read(
            "SELECT profiles.id, name FROM attempts JOIN profiles ON profile = profiles.id"
            " WHERE attempts.id IN (SELECT value FROM json_each(?)) LIMIT 1",
            (json.dumps([attempt.id for attempt in record.attempts]),),
        )
        profile, name = owners[0] if owners else self._profile_named(record.name)
        return profile, name

    def _now(self) -> str:
        return self._clock().isoformat()

    def _write(self, statement: str | None = None, values: tuple[object, ...] = ()) -> None:
        profile = (
            "INSERT INTO profiles (id, name, used_at) VALUES (?, ?, ?)"
            " ON CONFLICT (id) DO UPDATE SET used_at = excluded.used_at",
            (self._profile, self.name, self._clock().timestamp()),
        )
        self._database.write([profile, (statement, values)] if statement else [profile])


def _storing_attempt(profile: str, attempt: Attempt) -> Statement:
    return (
        "INSERT OR IGNORE INTO attempts (profile, id, at, play, level, task, rhythm, earned, hints,"
        " seconds, answers) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        (profile, *attempt[:-1], json.dumps(attempt.answers)),
    )


def _storing_play(profile: str, play: Play) -> Statement:
    return (
        "INSERT OR IGNORE INTO plays (profile, id, at, level, percent, stars, score, streak)"
        " VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        (profile, play.id, play.at, play.level, *astuple(play.result)),
    )
