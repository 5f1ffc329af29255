"""An exam's overview of its questions, and the offer to resume one."""

import math
from collections.abc import Callable
from functools import partial

from pygame import FRect

from game.ecg.clock import clock
from game.play.modes.exam import Exam, Unfinished
from game.resources import text
from game.ui.paper.thumbnail import Thumbnail
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.message import MessageScene
from game.ui.toolkit.paused import PausedScene
from game.ui.toolkit.scene import App, Scene
from game.ui.toolkit.widgets import MARGIN, Pip, Style, draw_countdown

_GAP = 10
_LOWEST_CARD_WITH_STRIP = 84


def question_pip(exam: Exam, index: int) -> Pip:
    """Tells where one is and what has an answer, and nothing of whether it is right."""
    if index == exam.index:
        return "current"
    return "answered" if exam.questions[index].task.draft else "open"


class ExamOverviewScene(Scene):
    """A card for each question. The clock runs on."""

    def __init__(
        self, app: App, exam: Exam, turn_to: Callable[[int], object], hand_in: Callable[[], object]
    ) -> None:
        super().__init__(app)
        self.exam = exam
        self._turn_to = turn_to
        self._hand_in = hand_in
        self._chosen = next(iter(exam.unanswered), exam.index)
        self._columns = math.ceil(math.sqrt(0.62 * len(exam.questions)))
        self._thumbnails: dict[int, Thumbnail] = {}

    @property
    def is_moving(self) -> bool:
        return self.exam.left_s is not None

    def update(self, elapsed_s: float) -> None:
        self.exam.tick(elapsed_s, on_question=False)
        if self.exam.left_s == 0:
            self._hand_in()

    def on_focus_lost(self) -> None:
        if self.is_moving:
            self.app.push(PausedScene(self.app))

    def draw_motion(self, canvas: Canvas) -> bool:
        draw_countdown(canvas, self.exam.left_s)
        return True

    def draw(self, canvas: Canvas) -> None:
        exam, width = self.exam, canvas.width - 2 * MARGIN
        count, waiting = len(exam.questions), exam.unanswered
        self.back_link(
            text("quiz.exam.leave" if exam.is_saved else "quiz.exam.leave_trial"), self._leave
        )
        self.draw_motion(canvas)
        canvas.text(exam.run.level.title, (MARGIN, 86), 26, bold=True, within=width)
        detail = text("quiz.exam.answered", done=count - len(waiting), most=count)
        canvas.text(detail, (MARGIN, 120), 15, "muted")
        hand_in = FRect(canvas.width - MARGIN - 220, canvas.height - MARGIN - 48, 220, 48)
        rows = math.ceil(count / self._columns)
        across, down = (width + _GAP) / self._columns, min((hand_in.top - 148) / rows, 280)
        for index in range(count):
            row, column = divmod(index, self._columns)
            card = FRect(MARGIN + column * across, 142 + row * down, across - _GAP, down - _GAP)
            self._draw_card(canvas, card, index)
        # Enter also skips a question, so it must not hand in blanks when pressed once too often.
        style: Style = "plain" if waiting else "primary"
        self.button(
            hand_in, text("quiz.exam.hand_in"), self._ask, "h" if waiting else "return", style
        )
        self.button(
            hand_in.move_to(width=260, right=hand_in.left - 12),
            text("quiz.exam.first_open", number=self._chosen + 1),
            partial(self._turn_to, self._chosen),
            "return" if waiting else "space",
            "primary" if waiting else "plain",
        )

    def on_key(self, key: str, *, shift: bool) -> None:
        steps = {"left": -1, "right": 1, "up": -self._columns, "down": self._columns}
        if key == "h":
            self._ask()
        elif key == "space":
            self._turn_to(self._chosen)
        elif key == "page up":
            self._turn_to(self.exam.index)
        elif 0 <= self._chosen + steps.get(key, 0) < len(self.exam.questions):
            self._chosen += steps.get(key, 0)

    def _draw_card(self, canvas: Canvas, card: FRect, index: int) -> None:
        question = self.exam.questions[index]
        task = question.task
        hovered = self.button(card, str(index + 1), partial(self._turn_to, index), None, "bare")
        border = "accent" if index == self._chosen else None
        canvas.box(card, "raised" if hovered else "panel", 8, border, 2)
        words = task.given or text("quiz.exam.done" if task.draft else "quiz.exam.open")
        has_strip = card.height >= _LOWEST_CARD_WITH_STRIP
        y, colour = (
            card.top + 20 if has_strip else card.centery,
            "P_light" if task.draft else "warning",
        )
        canvas.text(str(index + 1), (card.left + 10, y), 15, bold=True)
        lines = canvas.wrap(words, 14, card.width - 50)
        lines = lines if len(lines) == 2 and not has_strip and card.height > 42 else [words]
        for place, line in enumerate(lines):
            at = card.left + 42, y + 18 * (place - (len(lines) - 1) / 2)
            canvas.text(line, at, 14, colour, within=card.width - 50)
        if not has_strip:
            return
        paper = FRect(card.left + 10, card.top + 38, card.width - 20, card.height - 48)
        if index not in self._thumbnails:
            # From its start: the telling stretch would be a hint.
            self._thumbnails[index] = Thumbnail(question.prepared.keyed, at_s=0)
        self._thumbnails[index].draw(canvas, paper, min(max(paper.height, 60), 130))

    def _ask(self) -> None:
        if waiting := len(self.exam.unanswered):
            title, body = text("quiz.exam.sure_title"), text("quiz.exam.sure_body", count=waiting)
            self.app.push(
                MessageScene(self.app, title, body, (text("quiz.exam.hand_in"), self._hand_in))
            )
        else:
            self._hand_in()

    def _leave(self) -> None:
        self.exam.save()
        self.app.pop()


class ResumeScene(Scene):
    """Go on where one left off, or give that up."""

    def __init__(
        self, app: App, kept: Unfinished, resume: Callable[[], object], afresh: Callable[[], object]
    ) -> None:
        super().__init__(app)
        self._kept = kept
        self._resume = resume
        self._afresh = afresh

    def draw(self, canvas: Canvas) -> None:
        kept, x, y = self._kept, canvas.width / 2, canvas.height / 2
        self.back_link(text("ui.back"), self.app.pop)
        canvas.box(FRect(x - 360, y - 130, 720, 240), "panel", 14, "outline")
        canvas.text(text("quiz.exam.resume_title"), (x, y - 76), 28, bold=True, align=0.5)
        body = text("quiz.exam.resume_body", title=kept.level.title, done=kept.answered)
        body += text("quiz.exam.resume_left", left=clock(kept.left_s)) if kept.left_s else ""
        canvas.text(body, (x, y - 28), 17, "muted", align=0.5, within=680)
        self.button(FRect(x - 246, y + 24, 240, 52), text("quiz.exam.afresh"), self._afresh, "n")
        resume = text("quiz.exam.resume")
        self.button(FRect(x + 6, y + 24, 240, 52), resume, self._resume, "return", "primary")
