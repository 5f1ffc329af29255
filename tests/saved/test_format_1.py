"""Files that version 0.1 saved, from simulated strips. Every later version must open them whole.

Never save them again: a new format gets a folder and tests of its own.
"""

import gzip
import json
import shutil
from contextlib import closing
from dataclasses import asdict
from pathlib import Path

import numpy as np
import pytest

from game.content import load_level
from game.play.audit import audit
from game.play.exam import Exam, prepare_paper, unfinished
from game.play.monitor import HighScore, high_scores
from game.play.profile_file import read_profile
from game.play.progress import Best, Progress
from game.play.quiz import Quiz
from game.play.run import LevelRun
from game.play.settings import SettingsFile
from game.teach.packs import install_pack
from game.teach.results import export_results, read_results
from game.teach.roster import merge_results
from tools.classroom import play_level

PR_LEVEL = "pack/eae80555b6d342d6/51b4850c099b841d"
PEAKS_S = (0.832, 1.712, 2.608, 3.512)


@pytest.fixture
def saved(tmp_path, monkeypatch):
    """A copy, since opening a file may upgrade it. The saved exam's path is relative to it."""
    folder = shutil.copytree(Path(__file__).with_name("format-1"), tmp_path / "saved")
    monkeypatch.chdir(folder)
    return folder


@pytest.fixture
def progress(saved):
    install_pack(saved / "class.wavemark-pack", saved)
    with closing(Progress(saved)) as opened:
        yield opened
        assert opened.take_warning() is None


def assert_holds(now, then):
    """Nothing that was saved is lost or changed. A later version may add fields."""
    if isinstance(then, dict):
        for name, value in then.items():
            assert_holds(now[name], value)
    elif isinstance(then, list):
        for pair in zip(now, then, strict=True):
            assert_holds(*pair)
    else:
        assert now == then


def assert_is_zoes_record(progress, saved):
    then = json.loads(gzip.decompress((saved / "student.wavemark-profile").read_bytes()))
    assert len(then["attempts"]) == 16
    assert_holds([attempt._asdict() for attempt in progress.attempts()], then["attempts"])
    assert progress.name == "Zoë Müller"
    assert [play.result.percent for play in progress.plays()] == [21, 71]
    assert progress.bests() == {PR_LEVEL: Best(percent=71, stars=1, score=2350, streak=14)}
    assert high_scores(progress) == [HighScore(4800, 4, 13), HighScore(1250, 2, 5)]
    digest = progress.digest()
    assert digest.errors_ms["p_onset"] == [35] * 4 + [8] * 4
    assert digest.mix_ups["atrial_flutter"].keys() == {"atrial_fibrillation"}
    assert digest.skills["qrs_onset"].strips == 4

    # The next results file must come from the same student, with the same marks.
    export_results(progress, saved, progress.name, saved / "again.wavemark-results")
    again, first = (read_results(saved / f"{n}.wavemark-results") for n in ("again", "student"))
    assert (again.student, again.traces) == (first.student, first.traces)
    assert again.levels[0].sheet == first.levels[0].sheet


def assert_is_the_pr_level(source, saved):
    level = source.level
    assert (level.title, level.chapter, level.pass_mark) == ("The PR interval", "Délais", 60)
    assert (level.examples[0].title, level.examples[0].strip.pr) == ("Too long", (280, 280))
    own, borders, timed, _, live, _ = level.rounds
    assert (own.hint, own.name) == ("Look before each QRS.", ("normal_sinus", "wpw"))
    assert own.explanation == "Every P is conducted, but late."
    assert (borders.strip.rate, borders.beats, borders.repeat) == ((62, 75), 2, 2)
    assert (timed.time_limit, live.speed) == (30, 0.8)

    first = LevelRun(source).prepare(0)
    recorded_mv = np.loadtxt(saved / "simulated.csv", delimiter=",", skiprows=1)[125:625, 1]
    assert first.keyed.strip.samples == pytest.approx(recorded_mv)
    assert [target.at_s for target in first.marking.question.targets] == pytest.approx(PEAKS_S)
    with closing(Progress(saved / "another home")) as newcomer:
        play_level(source, newcomer)
        tasks = [attempt.task for attempt in newcomer.attempts()]
    assert tasks == ["mark", "name", "mark", "mark", "name", "measure", "live", "changes"]


def test_the_progress_file(progress, saved):
    assert_is_zoes_record(progress, saved)
    assert Quiz.from_plain(progress.kept("quiz")) == Quiz(
        questions=20, tasks=("name", "mark"), is_timed=True
    )
    assert progress.names() == ["Ben", "Zoë Müller"]
    progress.use("Ben")
    assert progress.attempt_count() == 3
    assert progress.bests() == {"first-marks": Best(percent=100, stars=3, score=750, streak=6)}


def test_its_unfinished_exam_resumes_and_is_graded(progress):
    (kept,) = unfinished(progress).values()
    run = kept.run(progress)
    exam = Exam(run, prepare_paper(run), progress, kept)
    assert (exam.index, exam.left_s, exam.unanswered) == (2, 258, [2])
    exam.hand_in()
    assert [question.task.earned for question in exam.questions] == [0.5, 0, 0]
    assert next(progress.attempts(2)).answers[0]["answer"] == "wpw"


def test_the_profile_export(saved):
    with closing(Progress(saved / "new home")) as progress:
        assert progress.merge(read_profile(saved / "student.wavemark-profile")) == 16
        progress.use("Zoë Müller")
        assert_is_zoes_record(progress, saved)


def test_the_settings(saved):
    then = json.loads((saved / "settings.json").read_bytes())
    assert then.pop("format") == 1
    assert_holds(asdict(SettingsFile(saved).values), then)


def test_the_level(saved):
    assert audit(saved / "level.yaml").problems == ()
    assert_is_the_pr_level(load_level(saved / "level.yaml"), saved)


def test_the_pack(saved):
    pack = install_pack(saved / "class.wavemark-pack", saved / "home").pack
    lesson, exam = pack.course.levels
    assert (pack.title, lesson.id) == ("Cardiology", PR_LEVEL)
    assert (exam.level.exam, exam.level.time_limit, exam.level.seed) == (True, 5, 2026)
    assert_is_the_pr_level(lesson, saved)


def test_the_results_file(saved):
    (handed_in := saved / "handed in").mkdir()
    file = Path(shutil.copy(saved / "student.wavemark-results", handed_in))
    assert_holds(read_results(file).model_dump(mode="json"), json.loads(file.read_bytes()))
    (student,) = merge_results(handed_in).students
    (work,) = student.work.values()
    assert (student.name, work.first.percent, work.grade) == ("Zoë Müller", 21, 71)
