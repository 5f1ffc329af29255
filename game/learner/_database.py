"""The progress file: opening it safely, upgrading it, and never dropping a write."""

import sqlite3
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import Any

from game.resources import text

Statement = tuple[str, tuple[object, ...]]

# Each entry takes a file from one version to the next, and the version is their number. A
# released entry is never changed: add another.
MIGRATIONS: tuple[tuple[str, ...], ...] = (
    (
        "CREATE TABLE profiles (id TEXT PRIMARY KEY, name TEXT NOT NULL, used_at REAL NOT NULL)",
        """CREATE TABLE attempts (
            id TEXT PRIMARY KEY, profile TEXT NOT NULL REFERENCES profiles, at TEXT NOT NULL,
            play TEXT NOT NULL, level TEXT NOT NULL, task TEXT NOT NULL, rhythm TEXT,
            earned REAL NOT NULL, hints INTEGER NOT NULL, seconds REAL NOT NULL,
            answers TEXT NOT NULL)""",
        "CREATE INDEX attempts_by_profile ON attempts (profile, at)",
        """CREATE TABLE plays (
            id TEXT PRIMARY KEY, profile TEXT NOT NULL REFERENCES profiles, at TEXT NOT NULL,
            level TEXT NOT NULL, percent INTEGER NOT NULL, stars INTEGER NOT NULL,
            score INTEGER NOT NULL, streak INTEGER NOT NULL)""",
    ),
    (
        """CREATE TABLE kept (
            profile TEXT NOT NULL REFERENCES profiles, name TEXT NOT NULL, value TEXT NOT NULL,
            PRIMARY KEY (profile, name))""",
    ),
)
# Another window holds the file for milliseconds. A write that waits longer is tried again later.
_PATIENCE_S = 0.5
_DAMAGE = ("SQLITE_CORRUPT", "SQLITE_NOTADB")


class _NewerFileError(Exception):
    pass


class _DamagedFileError(Exception):
    pass


class Database:
    """A SQLite file. What cannot be written now waits in memory, in order, until it can."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._waiting: deque[Sequence[Statement]] = deque()
        self._warnings: list[str] = []
        self._is_failing = False
        self._file: sqlite3.Connection | None = None
        # Stands in for a file that cannot be opened, so that this sitting's stars still show.
        self._memory = _upgraded(sqlite3.connect(":memory:", isolation_level=None))
        # Stands in for a file that can be read but not written: a copy, with what is waiting.
        self._copy: sqlite3.Connection | None = None
        self._gathered: list[Statement] | None = None
        self._waits_with_work = False
        self._is_newer = False
        self._flush()

    def close(self) -> None:
        """Try once more to write what is waiting, then close."""
        self._flush()
        for connection in filter(None, (self._memory, self._copy, self._file)):
            connection.close()

    def has_unsaved_work(self) -> bool:
        """Whether closing would lose something, even after one more try to write it."""
        if self._waiting:
            self._flush()
        return self._waits_with_work

    def take_warning(self) -> str | None:
        """The oldest warning that has not been taken."""
        return self._warnings.pop(0) if self._warnings else None

    def read(self, query: str, values: tuple[object, ...] = ()) -> list[Any]:
        """The rows of a query."""
        if self._waiting:
            self._flush()
        try:
            return (self._copy or self._file or self._memory).execute(query, values).fetchall()
        except sqlite3.Error:
            return self._memory.execute(query, values).fetchall()

    def write(self, statements: Sequence[Statement], *, is_work: bool = True) -> None:
        """Run statements as one transaction. What can be worked out again is no work."""
        if self._gathered is not None:
            self._gathered += statements
            return
        for stand_in in filter(None, (self._memory, self._copy)):
            _transact(stand_in, statements)
        self._waiting.append(statements)
        self._waits_with_work |= is_work
        self._flush()

    @contextmanager
    def together(self) -> Iterator[None]:
        """All writes within are one transaction, which reads see only after the block."""
        if self._gathered is not None:
            yield
            return
        gathered: list[Statement] = []
        self._gathered = gathered
        try:
            yield
        finally:
            self._gathered = None
        if gathered:
            self.write(gathered)

    def _flush(self) -> None:
        if self._is_newer:
            return
        try:
            self._file = self._file or self._open()
            while self._waiting:
                _transact(self._file, self._waiting[0])
                self._waiting.popleft()
            self._is_failing = self._waits_with_work = False
            if self._copy:
                self._copy.close()
                self._copy = None
        except _NewerFileError:
            self._is_newer = True
            self._warnings.append(text("play.store.newer", path=self._path))
        except (sqlite3.Error, OSError) as error:
            if self._file and _is_damage(error):
                # The next try opens it again, and so sets it aside.
                self._file.close()
                self._file = None
            if not self._is_failing:
                cause = getattr(error, "strerror", None) or error
                self._warnings.append(text("play.store.unsaved", path=self._path, cause=cause))
            self._is_failing = True
            if self._file and not self._copy:
                with suppress(sqlite3.Error):
                    self._copy = _copy_of(self._file, self._waiting)

    def _open(self) -> sqlite3.Connection:
        self._path.parent.mkdir(parents=True, exist_ok=True)
        try:
            return self._connect()
        except (sqlite3.Error, _DamagedFileError) as error:
            if not _is_damage(error):
                raise
        self._warnings.append(text("play.store.damaged", path=self._set_aside()))
        return self._connect()

    def _connect(self) -> sqlite3.Connection:
        connection = sqlite3.connect(self._path, timeout=_PATIENCE_S, isolation_level=None)
        try:
            if _version(connection) > len(MIGRATIONS):
                raise _NewerFileError
            is_foreign = (
                not _version(connection)
                and connection.execute("SELECT 1 FROM sqlite_master").fetchone()
            )
            # Read again: another window may just have made the tables.
            if (is_foreign and not _version(connection)) or connection.execute(
                "PRAGMA quick_check"
            ).fetchone() != ("ok",):
                raise _DamagedFileError
            # A deleted profile must not linger in the file's free pages.
            connection.execute("PRAGMA secure_delete = ON")
            return _upgraded(connection)
        except BaseException:
            connection.close()
            raise

    def _set_aside(self) -> Path:
        names = (self._path.with_name(f"{self._path.name}.damaged-{number}") for number in count(1))
        aside = next(name for name in names if not name.exists())
        journal = Path(f"{self._path}-journal")
        if journal.exists():
            journal.rename(f"{aside}-journal")
        return self._path.rename(aside)


def _copy_of(
    file: sqlite3.Connection, waiting: Sequence[Sequence[Statement]]
) -> sqlite3.Connection:
    copy = sqlite3.connect(":memory:", isolation_level=None)
    try:
        with file:
            # A backup waits for a locked file without end. This read gives up, or else holds it.
            file.execute("BEGIN")
            _version(file)
            file.backup(copy)
        for statements in waiting:
            _transact(copy, statements)
    except sqlite3.Error:
        copy.close()
        raise
    return copy


def _is_damage(error: BaseException) -> bool:
    return isinstance(error, _DamagedFileError) or getattr(
        error, "sqlite_errorname", ""
    ).startswith(_DAMAGE)


def _version(connection: sqlite3.Connection) -> int:
    return int(connection.execute("PRAGMA user_version").fetchone()[0])


def _upgraded(connection: sqlite3.Connection) -> sqlite3.Connection:
    if _version(connection) < len(MIGRATIONS):
        with connection:
            connection.execute("BEGIN IMMEDIATE")
            # Read under the lock: another window may have upgraded it meanwhile.
            for migration in MIGRATIONS[_version(connection) :]:
                for statement in migration:
                    connection.execute(statement)
            connection.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")
    return connection


def _transact(connection: sqlite3.Connection, statements: Sequence[Statement]) -> None:
    with connection:
        connection.execute("BEGIN IMMEDIATE")
        for statement, values in statements:
            connection.execute(statement, values)
