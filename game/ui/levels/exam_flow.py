"""The order of screens in an exam."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from pygame import FRect

from game.content import LevelFile
from game.learner.progress import Progress
from game.play.modes.exam import Exam, Unfinished, give_up, prepare_paper, unfinished_of
from game.play.rounds import PreparedRound
from game.play.run import LevelRun
from game.resources import text
from game.tasks.base import Task
from game.ui.levels.asking import tell_left_out, when_ready
from game.ui.levels.briefing import BriefingScene
from game.ui.levels.exam import ExamOverviewScene, ResumeScene, question_pip
from game.ui.levels.report import Practise, ReportScene
from game.ui.tasks.round_context import RoundContext
from game.ui.tasks.table import scene_for
from game.ui.toolkit.message import MessageScene
from game.ui.toolkit.scene import App, Scene


class ExamFlow:
    """Briefing, the questions and their overview, and the report, in one place on the stack."""

    def __init__(self, app: App, progress: Progress | None, practise: Practise) -> None:
        self._practise = practise
        self._app = app
        self._progress = progress
        self._offered: Unfinished | None = None

    def start(self, source: LevelFile, seed: int | None) -> None:
        """Replace the current screen with an exam, or with the offer to resume it."""
        afresh = partial(self._brief, source, seed)
        self._offered = unfinished_of(source, self._progress) if self._progress else None
        if kept := self._offered:
            self._app.replace(ResumeScene(self._app, kept, partial(self._resume, kept), afresh))
        else:
            afresh()

    def resume(self, kept: Unfinished) -> None:
        """Go on with an interrupted exam, over the current screen."""
        self._app.push(Scene(self._app))
        self._resume(kept)

    def _brief(self, source: LevelFile, seed: int | None) -> None:
        sit = partial(self._sit, lambda: LevelRun(source, seed, self._progress), None)
        if source.is_made_up:
            sit()
        else:
            self._app.replace(BriefingScene(self._app, source.level, sit))

    def _resume(self, kept: Unfinished) -> None:
        self._sit(partial(kept.run, self._app.progress), kept)

    def _sit(self, new_run: Callable[[], LevelRun], kept: Unfinished | None) -> None:
        app, run = self._app, new_run()

        def begin(paper: list[PreparedRound]) -> None:
            if self._progress and self._offered and not kept:
                give_up(self._offered, self._progress)
            self._exam = Exam(run, paper, self._progress, kept)
            self._open(self._exam.index)
            if self._progress is None:
                tell_left_out(app, paper)

        work = app.in_background(partial(prepare_paper, run))
        when_ready(app, work, begin, partial(self._sit, new_run, kept))

    def _open(self, index: int | None) -> None:
        """A question, or else the overview."""
        app, exam = self._app, self._exam
        if index is None or index == len(exam.questions):
            exam.save()
            app.replace(ExamOverviewScene(app, exam, self._open, self._hand_in))
        else:
            exam.open(index)
            self._ask(index)
        if exam.was_handed_in_elsewhere:
            self._leave_as_handed_in()

    def _ask(self, index: int) -> None:
        app, exam = self._app, self._exam
        onward = partial(self._open, index + 1)
        question = exam.question
        context = _ExamRoundContext(
            app, exam.run, question.prepared, onward, exam, self._open, self._hand_in
        )
        app.replace(scene_for(context, question.task))

    def _hand_in(self) -> None:
        exam = self._exam
        exam.hand_in()
        if exam.was_handed_in_elsewhere:
            self._leave_as_handed_in()
        else:
            self._app.replace(
                ReportScene(self._app, exam.run, self._practise, timed_out=exam.left_s == 0)
            )

    def _leave_as_handed_in(self) -> None:
        words = text("quiz.exam.elsewhere_title"), text("quiz.exam.elsewhere_body")
        self._app.pop()
        self._app.push(MessageScene(self._app, *words))


@dataclass(frozen=True)
class _ExamRoundContext(RoundContext):
    exam: Exam
    turn_to: Callable[[int | None], object]
    hand_in: Callable[[], object]

    is_exam = True

    def left_s(self, spent_s: float) -> float | None:
        return self.exam.left_s

    def tick(self, elapsed_s: float) -> None:
        self.exam.tick(elapsed_s)

    def commit(self, task: Task, seconds: float) -> None:
        self.go_on()

    def time_up(self, task: Task, seconds: float) -> None:
        self.hand_in()

    def commit_label(self, task: Task) -> str:
        return text("quiz.exam.next" if task.draft else "quiz.exam.skip")

    def draw_header(self, scene: Scene, *scoring: Task) -> None:
        canvas, exam = self.app.canvas, self.exam
        scene.back_link(text("quiz.exam.all"), partial(self.turn_to, None))
        self.draw_pips(
            [question_pip(exam, index) for index in range(len(exam.questions))], exam.index
        )
        self.draw_credit()
        place = text("quiz.exam.place", number=exam.index + 1, most=len(exam.questions))
        canvas.text(place, (canvas.width / 2 - 166, 31), 14, "muted", align=1)

    def draw_turning(self, scene: Scene, rect: FRect) -> None:
        index = self.exam.index
        back = partial(self.turn_to, index - 1)
        scene.button(rect, text("quiz.exam.previous"), back, "page up", enabled=index > 0)
