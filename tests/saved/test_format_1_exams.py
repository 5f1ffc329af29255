"""Exams that version 0.1 left unfinished. Every later version must resume them.

`answers.json` says what each question was and what had been answered. It names the beats and not
the samples, since a seeded strip may change its shapes.
"""

import json
import shutil
from contextlib import closing
from pathlib import Path

import pytest

from game.learner.progress import Progress
from game.play.modes.exam import Exam, prepare_paper, unfinished
from game.tasks.choosing import ChoiceTask

FOLDER = Path(__file__).with_name("format-1") / "exams"


@pytest.mark.parametrize("level_id", ["final", ":exam"], ids=["an instructor's", "a quiz"])
def test_an_unfinished_exam_resumes_with_its_answers_and_its_clock(level_id, tmp_path):
    then = json.loads((FOLDER / "answers.json").read_bytes())[level_id]
    with closing(Progress(shutil.copytree(FOLDER, tmp_path / "saved"))) as progress:
        kept = unfinished(progress)[level_id]
        run = kept.run(progress)
        exam = Exam(run, prepare_paper(run), progress, kept)

        assert (exam.index, exam.left_s) == (then["index"], then["left_s"])
        for question, saved in zip(exam.questions, then["questions"], strict=True):
            task, strip = question.task, question.prepared.keyed.strip
            beats_s = [wave.peak / strip.fs for wave in strip.waves if wave.kind == "QRS"]
            assert (task.kind, strip.rhythm) == (saved["kind"], saved["rhythm"])
            assert beats_s == pytest.approx(saved["beats_s"], abs=0.01)
            assert json.loads(json.dumps(task.draft)) == saved["answer"]
            assert question.spent_s == saved["spent_s"]
            if saved["earned"] == 1:
                assert task.earned == 1
            if isinstance(task, ChoiceTask) and task.choices and task.chosen:
                assert task.chosen in task.choices

        exam.hand_in()
        assert progress.attempt_count() == len(exam.questions) - 1
        assert level_id not in unfinished(progress)
        assert len(unfinished(progress)) == 1
