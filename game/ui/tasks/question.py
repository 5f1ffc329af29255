"""Answering the author's own question, or a case."""

from game.resources import text
from game.tasks.choosing import ChoiceTask
from game.ui.tasks.choosing import ChoosingScene
from game.ui.tasks.round_context import RoundContext


class QuestionScene(ChoosingScene):
    """The question stands where a task's name would."""

    # An answer may be a whole sentence.
    columns = 2
    wraps_choices = True

    def __init__(self, context: RoundContext, task: ChoiceTask) -> None:
        super().__init__(context, task)
        self.row_height += 50 if len(task.choices) > 4 else 0

    def heading(self) -> tuple[str, str]:
        return self.task.prompt, text("ui.choosing.detail", seconds=self.view.strip.seconds)
