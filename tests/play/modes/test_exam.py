import json

import numpy as np
import pytest

from game.content import Level, LevelError, load_level
from game.content.loader import level_paths
from game.learner.progress import Progress
from game.play.modes.exam import Exam, prepare_paper, unfinished
from game.play.report import confusions, drills_for, missed_lethal, scores_by_topic
from game.play.run import LevelRun
from game.resources import levels_folder
from game.tasks.drills import Drill

PAPER = """title: Finals
exam: true
time_limit: 2
rounds:
  - {strip: {rhythm: VF}, name: [asystole]}
  - {strip: {rhythm: normal_sinus}, mark: [p_onset, t_offset], measure: [pr]}
  - {strip: {rhythm: AF}, name: typed}
"""


@pytest.fixture
def progress(tmp_path):
    store = Progress(tmp_path / "store")
    yield store
    store.close()


def sit(source, progress):
    run = LevelRun(source, None, progress)
    return Exam(run, prepare_paper(run), progress)


def resume(progress):
    (kept,) = unfinished(progress).values()
    run = kept.run(progress)
    return Exam(run, prepare_paper(run), progress, kept)


def samples(exam):
    return np.concatenate([q.prepared.keyed.strip.samples for q in exam.questions])


def test_an_interrupted_exam_comes_back_whole_even_without_its_file(level_file, progress):
    path = level_file(PAPER)
    exam = sit(load_level(path), progress)
    naming, marking, measuring, _ = (question.task for question in exam.questions)
    naming.choose("asystole")
    exam.tick(7)
    exam.open(1)
    marking.place(marking.active.at_s)
    exam.open(2)
    measuring.read_calipers((1.0, 1.16), 0)
    exam.tick(1)
    path.unlink()

    again = resume(progress)
    assert np.array_equal(samples(again), samples(exam))
    assert [q.task.record for q in again.questions] == [q.task.record for q in exam.questions]
    assert (again.index, again.left_s, again.unanswered) == (2, 112, [3])
    assert [q.spent_s for q in again.questions] == [7, 0, 1, 0]
    assert progress.attempt_count() == 0


def test_an_answer_is_never_restored_onto_another_strip(level_file, progress):
    exam = sit(load_level(level_file(PAPER)), progress)
    exam.question.task.choose("asystole")
    exam.tick(30)
    kept = progress.kept("exams")
    kept["level"]["seed"] += 1
    progress.keep("exams", kept)
    again = resume(progress)
    assert (again.question.task.chosen, again.left_s) == (None, 120)


def test_handing_in_grades_all_but_stores_only_what_was_seen(level_file, progress):
    exam = sit(load_level(level_file(PAPER)), progress)
    exam.question.task.choose("asystole")
    exam.open(3)
    exam.question.task.choose("atrial_fibrillation")
    exam.tick(4)
    exam.hand_in()
    played = exam.run.played
    assert (exam.run.percent, progress.attempt_count(), unfinished(progress)) == (33, 2, {})
    assert exam.run.seconds == {0: 0, 1: 0, 2: 4}
    assert scores_by_topic(played) == {"sinus": (0, 1), "atria": (1, 1), "ventricles": (0, 1)}
    assert confusions(played) == [(("ventricular_fibrillation", "asystole"), 1)]
    assert missed_lethal(played) == [Drill("ventricular_fibrillation", "asystole")]
    assert drills_for(played)[:2] == [
        Drill("ventricular_fibrillation", "asystole"),
        Drill("p_onset"),
    ]


@pytest.mark.parametrize(("seed_line", "is_same"), [("seed: 5\n", True), ("", False)])
def test_a_seed_gives_a_class_one_paper(level_file, progress, seed_line, is_same):
    source = load_level(level_file(seed_line + PAPER))
    assert np.array_equal(samples(sit(source, progress)), samples(sit(source, progress))) == is_same


def test_a_seeded_paper_takes_the_real_strips_that_every_student_has(level_file, physionet):
    content = "title: T\nseed: 1\nrounds: [{strip: {rhythm: AF, real: yes}, name: yes, repeat: 3}]"
    rounds = prepare_paper(LevelRun(load_level(level_file(content))))
    assert [prepared.keyed.entry.in_starter_set for prepared in rounds] == [True] * 3


@pytest.mark.parametrize(
    ("typed", "minutes"),
    [("20", 20), ("20 min", 20), ("90s", 1.5), ("12:30", 12.5), ("1 hour", 60)],
)
def test_a_time_limit_may_say_its_unit(level_file, typed, minutes):
    content = PAPER.replace("time_limit: 2", f"time_limit: {typed}")
    assert load_level(level_file(content)).level.time_limit == minutes


@pytest.mark.parametrize(
    ("before", "after", "said"),
    [
        ("exam: true", "", "needs exam: true"),
        ("measure: [pr]", "live: true", "no feedback"),
        ("name: typed", "name: typed, time_limit: 30", "one clock"),
        ("time_limit: 2", "time_limit: soon", "time_limit should"),
    ],
)
def test_what_an_exam_cannot_have_is_named(level_file, before, after, said):
    with pytest.raises(LevelError, match=said):
        load_level(level_file(PAPER.replace(before, after)))


def test_every_shipped_level_survives_being_kept_as_plain_values():
    for path in level_paths(levels_folder()):
        level = load_level(path).level
        assert Level.model_validate(json.loads(json.dumps(level.as_plain()))) == level
