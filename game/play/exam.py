"""An exam: one clock, questions in any order, and nothing graded until it is handed in."""

import zlib
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from pydantic import BaseModel, NonNegativeInt

from game.content import Level, LevelFile
from game.play.progress import Progress
from game.play.rounds import PreparedRound
from game.play.run import LevelRun
from game.play.task import Task

_KEPT_AS = "exams"
# An answer is saved at once, and the clock this often.
_SAVE_EVERY_S = 5


@dataclass
class Question:
    """One task of a round, and how long it has been looked at."""

    prepared: PreparedRound
    task: Task
    spent_s: float = 0.0
    was_seen: bool = False

    @cached_property
    def fingerprint(self) -> int:
        """Tells whether a saved answer was given to this same strip."""
        samples = np.nan_to_num(self.prepared.keyed.strip.samples)
        return zlib.crc32(
            np.round(100 * samples).astype(np.int32).tobytes() + self.task.kind.encode()
        )


class _SavedQuestion(BaseModel):
    fingerprint: int
    draft: Any
    spent_s: float
    was_seen: bool


class Unfinished(BaseModel):
    """An exam as it is saved. It keeps its own copy of the level."""

    id: str
    level: Level
    path: str
    seed: int
    absent_records: list[str]
    index: NonNegativeInt
    elapsed_s: float
    questions: list[_SavedQuestion]

    @property
    def answered(self) -> int:
        """How many questions have an answer."""
        return sum(bool(saved.draft) for saved in self.questions)

    @property
    def left_s(self) -> float | None:
        """What is left on the clock, if there is one."""
        return _left_s(self.level, self.elapsed_s)

    def run(self, progress: Progress) -> LevelRun:
        """The same paper again."""
        source = LevelFile(self.level, Path(self.path), stored_as=self.id)
        return LevelRun(source, self.seed, progress, self.absent_records)


def unfinished(progress: Progress) -> dict[str, Unfinished]:
    """This profile's interrupted exams by level id, the latest last."""
    found = {}
    for key, saved in _kept(progress).items():
        # An imported profile may hold anything.
        with suppress(ValueError):
            found[key] = Unfinished.model_validate(saved)
    return found


def _kept(progress: Progress) -> dict[str, Any]:
    kept = progress.kept(_KEPT_AS)
    return kept if isinstance(kept, dict) else {}


def _left_s(level: Level, elapsed_s: float) -> float | None:
    return max(60 * level.time_limit - elapsed_s, 0) if level.time_limit else None


def prepare_paper(run: LevelRun) -> list[PreparedRound]:
    """Every round. It may run on another thread."""
    run.examples()
    return [run.prepare(index) for index in range(run.length)]


class Exam:
    """A paper being sat. It saves itself as it goes."""

    def __init__(
        self,
        run: LevelRun,
        paper: list[PreparedRound],
        progress: Progress | None,
        resumed: Unfinished | None = None,
    ) -> None:
        self.run = run
        self.questions = [Question(prepared, task) for prepared in paper for task in prepared.tasks]
        self.index = 0
        self.elapsed_s = 0.0
        self._progress = progress
        if resumed:
            self._restore(resumed)
        self.open(self.index)

    @property
    def question(self) -> Question:
        """The one that is open, or was last."""
        return self.questions[self.index]

    @property
    def left_s(self) -> float | None:
        """What is left on the clock, if there is one."""
        return _left_s(self.run.level, self.elapsed_s)

    @property
    def unanswered(self) -> list[int]:
        """The places of the questions with no answer at all."""
        return [index for index, question in enumerate(self.questions) if not question.task.draft]

    def open(self, index: int) -> None:
        """Turn to a question."""
        self.index = index
        self.question.was_seen = True
        self.save()

    def tick(self, elapsed_s: float, *, on_question: bool = True) -> None:
        """Let time pass."""
        self.elapsed_s += elapsed_s
        self.question.spent_s += elapsed_s * on_question
        saved_at_s, saved_draft = self._saved
        if self.elapsed_s - saved_at_s >= _SAVE_EVERY_S or self._outline() != saved_draft:
            self.save()

    def save(self) -> None:
        """Keep everything that it takes to resume."""
        run = self.run
        self._saved = self.elapsed_s, self._outline()
        questions = [
            _SavedQuestion(
                fingerprint=q.fingerprint,
                draft=q.task.draft,
                spent_s=q.spent_s,
                was_seen=q.was_seen,
            )
            for q in self.questions
        ]
        saved = Unfinished(
            id=run.source.id,
            level=run.level,
            path=str(run.source.path.absolute()),
            seed=run.seed,
            absent_records=run.absent_records,
            index=self.index,
            elapsed_s=self.elapsed_s,
            questions=questions,
        )
        self._keep(saved.model_dump(by_alias=True, exclude_unset=True))

    def hand_in(self) -> None:
        """Grade every question as it stands, and store the attempts."""
        for q in self.questions:
            # Points that were passed over were not placed badly; a name not given was not known.
            was_tried = q.was_seen and bool(q.task.draft or q.task is q.prepared.choosing)
            self.run.answered(q.prepared, q.task, q.spent_s, was_seen=was_tried)
        self._keep(None)

    def _outline(self) -> object:
        # A dragged mark changes in every frame, so only a choice or a count saves at once.
        draft = self.question.task.draft
        return len(draft) if isinstance(draft, list | dict) else draft

    def _restore(self, resumed: Unfinished) -> None:
        self.index = min(resumed.index, len(self.questions) - 1)
        self.elapsed_s = resumed.elapsed_s
        for question, saved in zip(self.questions, resumed.questions, strict=False):
            if saved.fingerprint == question.fingerprint:
                question.task.restore(saved.draft)
                question.spent_s, question.was_seen = saved.spent_s, saved.was_seen
            else:
                # An update or a changed file has brought another strip, so its time is given back.
                self.elapsed_s -= saved.spent_s

    def _keep(self, state: dict[str, Any] | None) -> None:
        if self._progress is None:
            return
        kept = _kept(self._progress)
        kept.pop(self.run.source.id, None)
        self._progress.keep(_KEPT_AS, kept | ({self.run.source.id: state} if state else {}))
