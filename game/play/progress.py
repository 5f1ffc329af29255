"""Each learner's record: profiles, attempts, and the best play of each level."""

import json
import uuid
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any

from game.errors import WavemarkError
from game.play._database import Database
from game.play.digest import Attempt, Digest
from game.resources import text

if TYPE_CHECKING:
    from game.play.task import Task

LONGEST_NAME = 30
_DIGEST = "digest"


@dataclass(frozen=True)
class Best:
    """The best that a learner has done at a level, not always in one play."""

    percent: int
    stars: int
    score: int
    streak: int


class Progress:
    """The store, with one profile in use. Failing to save never raises; see `take_warning`."""

    def __init__(
        self, folder: Path, clock: Callable[[], datetime] = lambda: datetime.now().astimezone()
    ) -> None:
        self._clock = clock
        self._database = Database(folder / "progress.sqlite3")
        latest = self._database.read("SELECT id, name FROM profiles ORDER BY used_at DESC LIMIT 1")
        # A fixed id, so that two windows opened for the first time agree on it.
        in_use: tuple[str, str] = latest[0] if latest else ("first", text("play.first_profile"))
        self._profile, self.name = in_use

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
        name = " ".join(name.split())
        if not 0 < len(name) <= LONGEST_NAME or not name.isprintable():
            raise WavemarkError(f"A name needs 1 to {LONGEST_NAME} letters.")
        if name.casefold() != self.name.casefold():
            known = self._database.read("SELECT id, name FROM profiles")
            same = (row for row in known if row[1].casefold() == name.casefold())
            # The id follows from the name, so that two windows cannot make twins.
            fresh = uuid.uuid5(uuid.NAMESPACE_OID, name.casefold()).hex, name
            self._profile, self.name = next(same, fresh)
        self._write()

    def add_attempt(
        self, play: str, level: str, rhythm: str | None, task: "Task", seconds: float
    ) -> None:
        """Store one answered task."""
        row = (play, level, task.kind, rhythm, task.earned, task.hints_used, seconds)
        self._write(
            "INSERT OR IGNORE INTO attempts (id, profile, at, play, level, task, rhythm, earned,"
            " hints, seconds, answers) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            (uuid.uuid4().hex, self._profile, self._now(), *row, json.dumps(task.record)),
        )

    def add_play(self, play: str, level: str, result: Best) -> None:
        """Store a finished level."""
        figures = (result.percent, result.stars, result.score, result.streak)
        self._write(
            "INSERT OR IGNORE INTO plays (id, profile, at, level, percent, stars, score, streak)"
            " VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
            (play, self._profile, self._now(), level, *figures),
        )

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
            " WHERE profile = ? GROUP BY level ORDER BY max(rowid)",
            (self._profile,),
        )
        return {level: Best(*figures) for level, *figures in rows}

    def attempt_count(self) -> int:
        """How many tasks have been answered."""
        rows = self._database.read(
            "SELECT count(*) FROM attempts WHERE profile = ?", (self._profile,)
        )
        return int(rows[0][0]) if rows else 0

    def attempts(self, latest: int | None = None) -> list[Attempt]:
        """Every attempt, or only the latest few, the oldest first."""
        rows = self._database.read(
            "SELECT id, at, play, level, task, rhythm, earned, hints, seconds, answers"
            " FROM attempts WHERE profile = ? ORDER BY at DESC, rowid DESC LIMIT ?",
            (self._profile, -1 if latest is None else latest),
        )
        return [Attempt._make((*row[:-1], json.loads(row[-1]))) for row in reversed(rows)]

    def digest(self) -> Digest:
        """What the attempts add up to. Only those since the last call are read."""
        digest = Digest.from_plain(self.kept(_DIGEST))
        # With the last one that it knows, as proof that none has been slipped in before that.
        latest = self.attempts(max(self.attempt_count() - digest.count, 0) + 1)
        if digest.count and latest and latest[0].id == digest.last_id:
            new = latest[1:]
        else:
            digest, new = Digest(), self.attempts() if digest.count else latest
        if new:
            digest.add(new)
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

    def _now(self) -> str:
        return self._clock().isoformat()

    def _write(self, statement: str | None = None, values: tuple[object, ...] = ()) -> None:
        profile = (
            "INSERT INTO profiles (id, name, used_at) VALUES (?, ?, ?)"
            " ON CONFLICT (id) DO UPDATE SET used_at = excluded.used_at",
            (self._profile, self.name, self._clock().timestamp()),
        )
        self._database.write([profile, (statement, values)] if statement else [profile])
