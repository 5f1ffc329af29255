"""Answering the author's own question."""

from game.resources import text
from game.tasks.question import QuestionTask
from game.ui.tasks.choosing import ChoosingScene
from game.ui.tasks.round_context import RoundContext


class QuestionScene(ChoosingScene):
    """The question stands where a task's name would."""

    task: QuestionTask
    # An answer may be a whole sentence.
    columns = 2
    wraps_choices = True

    def __init__(self, context: RoundContext, task: QuestionTask) -> None:
        super().__init__(context, task)
        self.row_height += 50 if len(task.choices) > 4 else 0

    def heading(self) -> tuple[str, str]:
        return self.task.question.ask, text("ui.choosing.detail", seconds=self.view.strip.seconds)
