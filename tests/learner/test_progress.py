import signal
import sqlite3
import subprocess
import sys
from contextlib import ExitStack, closing
from datetime import datetime, timedelta
from types import SimpleNamespace

import pytest

from game.errors import WavemarkError
from game.learner import _database
from game.learner.progress import Best, Progress

TASK = SimpleNamespace(kind="name", earned=1.0, hints_used=0, record=[{"answer": "pvc"}])


def answer(progress, count=1):
    for _ in range(count):
        progress.add_attempt("play", "level", "pvc", TASK, 2.5)


@pytest.fixture
def opened(tmp_path):
    with ExitStack() as stack:
        yield lambda **options: stack.enter_context(closing(Progress(tmp_path, **options)))


@pytest.fixture
def file(tmp_path):
    return tmp_path / "progress.sqlite3"


def test_bests_are_kept_for_each_profile(opened):
    progress = opened()
    progress.add_play("a", "level", Best(90, 2, 500, 3))
    progress.add_play("b", "level", Best(75, 1, 800, 2))
    progress.use("  Zoë';  DROP TABLE plays ")
    assert progress.bests() == {}

    later = opened()
    assert later.name == "Zoë'; DROP TABLE plays"
    later.use("STUDENT")
    assert (later.name, later.bests()) == ("Student", {"level": Best(90, 2, 800, 3)})
    assert len(later.names()) == 2
    with pytest.raises(WavemarkError, match="1 to 30"):
        later.use(" ")


def test_days_in_a_row(opened):
    now = [datetime(2030, 1, 1, 23, 50)]
    progress = opened(clock=lambda: now[0])
    streaks = []
    for days, plays in ((0, True), (1, True), (1, False), (1, False), (0, True)):
        now[0] += timedelta(days=days)
        answer(progress, plays)
        streaks.append(progress.day_streak())
    assert streaks == [1, 2, 2, 0, 1]


def test_two_windows_both_save(opened):
    first, second = opened(), opened()
    for progress in (first, second, first):
        answer(progress)
    assert opened().attempt_count() == 3
    assert first.names() == ["Student"]


def test_a_locked_file_delays_an_answer_and_loses_none(opened, file):
    progress = opened()
    with closing(sqlite3.connect(file, isolation_level=None)) as other:
        other.execute("BEGIN EXCLUSIVE")
        answer(progress)
    answer(progress)
    assert opened().attempt_count() == 2


@pytest.mark.skipif(sys.platform == "win32", reason="needs SIGKILL")
def test_a_kill_loses_nothing_that_was_answered(opened, tmp_path):
    script = (
        "import sys, pathlib, types; from game.learner.progress import Progress\n"
        "progress = Progress(pathlib.Path(sys.argv[1]))\n"
        "task = types.SimpleNamespace(kind='name', earned=1, hints_used=0, record=[])\n"
        "for _ in range(100_000): progress.add_attempt('p', 'l', None, task, 1); print(flush=True)"
    )
    with subprocess.Popen([sys.executable, "-c", script, tmp_path], stdout=subprocess.PIPE) as game:
        for _ in range(40):
            game.stdout.readline()
        game.send_signal(signal.SIGKILL)
        answered = 40 + len(game.stdout.readlines())
    progress = opened()
    assert answered <= progress.attempt_count() <= answered + 1
    assert progress.take_warning() is None


def test_a_full_disk_is_told_once_and_loses_nothing(opened):
    progress = opened()
    answer(progress)
    connection = progress._database._file
    # SQLite reports this limit exactly as it does a full disk.
    connection.execute("PRAGMA max_page_count = 1")
    answer(progress, 100)
    assert "disk is full" in progress.take_warning()
    assert progress.take_warning() is None
    assert 1 <= opened().attempt_count() < 101
    connection.execute("PRAGMA max_page_count = 100000")
    answer(progress)
    assert opened().attempt_count() == 102


@pytest.mark.parametrize("damage", ["overwritten", "cut short", "scrambled"])
def test_a_damaged_file_is_set_aside(tmp_path, opened, file, damage):
    with closing(Progress(tmp_path)) as progress:
        answer(progress, 60)
    whole = file.read_bytes()
    damaged = {
        "overwritten": b"not a database" * 50,
        "cut short": whole[: len(whole) // 2],
        "scrambled": whole[:8192] + b"\xff" * (len(whole) - 8192),
    }[damage]
    file.write_bytes(damaged)
    earlier = tmp_path / "progress.sqlite3.damaged-1"
    earlier.write_bytes(b"earlier")

    progress = opened()
    answer(progress)
    assert "damaged-2" in progress.take_warning()
    assert (tmp_path / "progress.sqlite3.damaged-2").read_bytes() == damaged
    assert (earlier.read_bytes(), opened().attempt_count()) == (b"earlier", 1)


def test_a_newer_file_is_left_untouched(opened, file):
    with closing(sqlite3.connect(file)) as connection:
        connection.execute("PRAGMA user_version = 99")
    before = file.read_bytes()
    progress = opened()
    progress.add_play("a", "level", Best(90, 2, 500, 3))
    assert "newer Wavemark" in progress.take_warning()
    assert progress.bests()["level"].stars == 2
    assert file.read_bytes() == before


def test_an_older_file_is_migrated_whole(opened, monkeypatch, file):
    answer(opened(), 2)
    added = ("ALTER TABLE attempts ADD COLUMN mood TEXT",)
    monkeypatch.setattr(_database, "MIGRATIONS", (*_database.MIGRATIONS, added))
    assert opened().attempt_count() == 2
    with closing(sqlite3.connect(file)) as connection:
        assert connection.execute("SELECT count(*), max(mood) FROM attempts").fetchone() == (
            2,
            None,
        )


def test_a_home_that_cannot_be_written_still_lets_one_play(tmp_path):
    (tmp_path / "file").touch()
    with closing(Progress(tmp_path / "file" / "home")) as progress:
        answer(progress)
        assert progress.attempt_count() == 1
        assert "cannot be saved" in progress.take_warning()
