"""Tasks that are answered by one choice of a few."""

from abc import abstractmethod
from collections.abc import Sequence

from game.analysis import Step
from game.content.strips import KeyedStrip
from game.resources import text
from game.tasks.base import Task


class ChoiceTask(Task):
    """The choice can be changed until it is checked."""

    def __init__(self, keyed: KeyedStrip, choices: Sequence[str], answer: str, hint: str) -> None:
        super().__init__(hint)
        self.keyed = keyed
        self.choices = tuple(choices)
        self.answer = answer
        self.chosen: str | None = None
        # How the strip reads, and the topic that settles it.
        self.steps = keyed.steps
        self.decided_by = keyed.decided_by

    def choose(self, choice: str) -> None:
        """Pick a choice."""
        self.chosen = choice

    @property
    def draft(self) -> str | None:
        return self.chosen

    def restore(self, draft: str | None) -> None:
        if draft and self.choices and draft not in self.choices:
            # An update may have brought other wrong choices since the answer was saved.
            spare = next(choice for choice in reversed(self.choices) if choice != self.answer)
            self.choices = tuple(draft if choice == spare else choice for choice in self.choices)
        self.chosen = draft

    @abstractmethod
    def name_of(self, choice: str) -> str:
        """A choice as players see it."""

    def label_of(self, choice: str) -> str:
        """A choice on its button."""
        return self.name_of(choice)

    @abstractmethod
    def shows(self, choice: str) -> str:
        """What a strip of this choice shows."""

    @abstractmethod
    def parting_step(self, choice: str) -> Step | None:
        """The measurement on this strip that speaks against a choice."""

    @property
    def earned(self) -> float:
        return float(self.chosen == self.answer)

    @property
    def credits(self) -> list[float]:
        return [self.earned]

    @property
    def record(self) -> list[dict[str, object]]:
        return [{"key": self.answer, "answer": self.chosen, "choices": list(self.choices)}]

    @property
    def why_not(self) -> str:
        """What speaks against the wrong choice that was made."""
        if self.chosen is None:
            return text("quiz.unanswered")
        if self.earned:
            return ""
        words = text("play.why_not", name=self.name_of(self.chosen), shows=self.shows(self.chosen))
        if step := self.parting_step(self.chosen):
            found = step.text if step.text[:2].isupper() else step.text[0].lower() + step.text[1:]
            words += " " + text(f"play.here.{step.topic}", finding=found)
        return words

    @property
    def steps_shown(self) -> tuple[Step, ...]:
        """The steps for the review of the choice that was made."""
        return self.steps

    @property
    def deciding_topic(self) -> str | None:
        """The step to point at: the one that rules out a wrong choice, if one was made."""
        step = self.parting_step(self.chosen) if self.chosen and not self.earned else None
        return step.topic if step else self.decided_by

    def _answer_in_words(self) -> str:
        name, shows = self.name_of(self.answer), self.shows(self.answer)
        return text("play.hints.rhythm.answer", name=name, shows=shows)
