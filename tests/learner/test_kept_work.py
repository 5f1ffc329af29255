"""Answers outlast a second window, a kill, a home that cannot be written, and a wrong clock."""

from contextlib import ExitStack, closing
from datetime import UTC, datetime, timedelta

import pytest

from game.content import load_level
from game.content.misreadings import misreadings
from game.learner import _database
from game.learner.profile_file import read_profile, write_profile
from game.learner.progress import Progress
from game.learner.schedule import due_count
from game.play.modes.exam import Exam, prepare_paper, unfinished, unfinished_of
from game.play.run import LevelRun
from game.teach.classes.results import export_results
from game.teach.classes.roster import merge_results
from tools.classroom import play_level

ROUNDS = "rounds: [{strip: {rhythm: AF, seconds: 6}, name: [asystole], repeat: 3}]\n"
EXAM = f"title: Final\nexam: true\n{ROUNDS}"
NOW = datetime(2030, 3, 1, 12, tzinfo=UTC)


@pytest.fixture
def now():
    return [NOW]


@pytest.fixture
def window(tmp_path, now):
    with ExitStack() as stack:
        yield lambda: stack.enter_context(closing(Progress(tmp_path / "home", lambda: now[0])))


def sit(source, progress):
    kept = unfinished_of(source, progress)
    run = kept.run(progress) if kept else LevelRun(source, None, progress)
    return Exam(run, prepare_paper(run), progress, kept)


def choose(exam, index, choice="atrial_fibrillation"):
    exam.open(index)
    exam.question.task.choose(choice)
    exam.tick(1)


def chosen(exam):
    return [question.task.chosen for question in exam.questions]


def test_two_windows_on_one_exam_lose_no_answer(level_file, window):
    source = load_level(level_file(EXAM))
    first = sit(source, window())
    choose(first, 0)
    second = sit(source, window())
    choose(first, 1, "asystole")
    choose(second, 2)
    choose(second, 0, "asystole")
    first.save()
    wanted = ["asystole", "asystole", "atrial_fibrillation"]
    assert chosen(first) == chosen(sit(source, window())) == wanted

    first.hand_in()
    second.hand_in()
    progress = window()
    assert second.was_handed_in_elsewhere
    assert (progress.attempt_count(), len(progress.plays()), unfinished(progress)) == (3, 1, {})


def test_two_sittings_begun_side_by_side_are_both_kept(level_file, window):
    source, exams = load_level(level_file(EXAM)), []
    for progress in (window(), window()):
        run = LevelRun(source, None, progress)
        exams.append(Exam(run, prepare_paper(run), progress))
    choose(exams[0], 0)
    choose(exams[0], 1)
    choose(exams[1], 0)
    assert sorted(kept.answered for kept in unfinished(window()).values()) == [1, 2]


@pytest.mark.parametrize("writes_before_the_kill", [0, 1, 2])
def test_a_kill_during_hand_in_counts_each_answer_once(
    level_file, window, monkeypatch, writes_before_the_kill
):
    source, progress = load_level(level_file(EXAM)), window()
    exam = sit(source, progress)
    for index in range(3):
        choose(exam, index)
    transact, left = _database._transact, [writes_before_the_kill]

    def dying(connection, statements):
        if connection is progress._database._file and (left.append(left[-1] - 1) or left[-1] < 0):
            return None
        return transact(connection, statements)

    with monkeypatch.context() as patch:
        patch.setattr(_database, "_transact", dying)
        exam.hand_in()
    after = window()
    if unfinished(after):
        sit(source, after).hand_in()
    assert (after.attempt_count(), len(after.plays())) == (3, 1)


def test_results_can_be_exported_from_a_full_disk(level_file, window, tmp_path):
    source, progress = load_level(level_file(f"title: One\n{ROUNDS}")), window()
    play_level(source, progress, right=False)
    progress._database._file.execute("PRAGMA query_only = ON")
    play_level(source, progress)
    assert progress.has_unsaved_work()
    results = export_results(progress, tmp_path / "home", "Ana", tmp_path / "a.wavemark-results")
    assert [play.percent for play in results.levels[0].plays] == [0, 100]
    progress._database._file.execute("PRAGMA query_only = OFF")
    assert not progress.has_unsaved_work()


def test_a_day_with_the_clock_a_year_ahead_does_not_stall_the_review(level_file, window, now):
    source, progress = load_level(level_file(f"title: One\n{ROUNDS}")), window()
    now[0] = NOW + timedelta(days=365)
    play_level(source, progress)
    progress.digest()
    due = []
    for days in (0, 15):
        now[0] = NOW + timedelta(days=days)
        due.append(due_count(progress))
    assert due == [0, 1]


@pytest.mark.parametrize("wrong", [NOW - timedelta(days=30), datetime(1970, 1, 1, tzinfo=UTC)])
def test_the_first_sitting_counts_though_the_clock_is_set_back(
    level_file, window, now, tmp_path, wrong
):
    source, progress = load_level(level_file(EXAM)), window()
    play_level(source, progress, right=False)
    now[0] = wrong
    play_level(source, progress)
    out = tmp_path / "inbox" / "a.wavemark-results"
    results = export_results(progress, tmp_path / "home", "Ana", out)
    assert [play.percent for play in results.levels[0].plays] == [0, 100]
    assert not merge_results(out.parent).skipped


def test_a_record_made_in_1970_can_be_reviewed_and_moved(level_file, window, now, tmp_path):
    now[0] = datetime(1970, 1, 1, tzinfo=UTC)
    progress = window()
    play_level(load_level(level_file(f"title: One\n{ROUNDS}")), progress)
    assert (progress.day_streak(), due_count(progress)) == (1, 0)
    write_profile(progress.record(), tmp_path / "profile")
    assert len(read_profile(tmp_path / "profile").attempts) == 3
    export_results(progress, tmp_path / "home", "Ana", tmp_path / "in" / "a.wavemark-results")
    assert [student.name for student in merge_results(tmp_path / "in").students] == ["Ana"]


def test_loose_levels_that_differ_by_their_number_keep_their_own_grades(window, tmp_path):
    midterm, final, progress = tmp_path / "01-exam.yaml", tmp_path / "02-exam.yaml", window()
    midterm.write_text(EXAM.replace("Final", "Midterm"))
    final.write_text(EXAM)
    play_level(load_level(midterm), progress, right=False)
    play_level(load_level(final), progress)
    moved = midterm.rename(tmp_path / "03-exam.yaml")
    assert [progress.bests()[load_level(path).id].percent for path in (moved, final)] == [0, 100]
    moved.write_text(EXAM)
    assert "title of its own" in misreadings(load_level(final))[0].message


@pytest.mark.parametrize("space", ["\u00a0", "\u3000", "\u202f", " \u200e"])
def test_any_kind_of_space_may_stand_in_a_name(level_file, window, tmp_path, space):
    progress = window()
    progress.use(f"山田{space}花子")
    play_level(load_level(level_file(f"title: One\n{ROUNDS}")), progress)
    out = tmp_path / "a.wavemark-results"
    results = export_results(progress, tmp_path / "home", f"Ana{space}Silva", out)
    assert (progress.name, results.name) == ("山田 花子", "Ana Silva")
