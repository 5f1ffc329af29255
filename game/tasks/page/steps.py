"""One answer about a page. A task is one such step, or several in a row."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from game.ecg.leads import STANDARD_LEADS
from game.resources import text
from game.tasks.base import Hint
from game.tasks.printed import Printed, PrintedChoice, PrintedOption, PrintedSeveral
from game.tasks.review import PageView

# The answer that nothing is to be picked. It rules out every other pick.
NONE = "none"


def listed(names: Iterable[str]) -> str:
    """Such as "II, III and aVF"."""
    *firsts, last = list(names) or [""]
    return text("page.and", firsts=", ".join(firsts), last=last) if firsts else last


def in_page_order(leads: Collection[str]) -> list[str]:
    """Some leads, in the standard order."""
    return [lead for lead in STANDARD_LEADS if lead in leads]


@dataclass(eq=False, kw_only=True)
class PageStep(ABC):
    """Its `name` leads to its label in `assets/texts/page.yaml`."""

    name: str
    ask: str
    # What to look for, and then where to look with this page's own numbers.
    hints: tuple[Hint, Hint]

    @property
    def label(self) -> str:
        """What it is about, in a word or two."""
        return text(f"page.labels.{self.name}")

    def hint(self, number: int) -> Hint:
        """The third gives the answer."""
        return (
            self.hints[number - 1] if number < 3 else Hint(text("page.answer", answer=self.right))
        )

    @property
    @abstractmethod
    def draft(self) -> Any:
        """The answer in plain values. None if there is none yet."""

    @abstractmethod
    def restore(self, draft: Any) -> None:
        """Take up a draft again."""

    @property
    @abstractmethod
    def credit(self) -> float:
        """From 0 to 1."""

    @property
    @abstractmethod
    def given(self) -> str:
        """The answer in a few words. Empty if there is none."""

    @property
    @abstractmethod
    def right(self) -> str:
        """The right answer in a few words."""

    @property
    @abstractmethod
    def view(self) -> PageView:
        """What the review shows of it."""

    @property
    @abstractmethod
    def printed(self) -> Printed:
        """How it is asked on paper and in a question bank."""

    @property
    def record(self) -> list[dict[str, object]]:
        """For the learner's record. An entry with a `skill` counts towards that skill."""
        return [{"step": self.name, "answer": self.draft, "earned": self.credit}]


@dataclass(eq=False, kw_only=True)
class PickStep(PageStep):
    """Picking from options: one, or else all that hold. Those that are `free` count neither way."""

    # Each option's id and its words.
    options: Mapping[str, str]
    needed: Sequence[str]
    free: Collection[str] = ()
    takes_several: bool = True
    # The words for picking nothing.
    nothing: str = ""
    # The question where nothing can be clicked, if that needs other words.
    printed_ask: str = ""
    chosen: list[str] = field(default_factory=list)

    def pick(self, option: str) -> None:
        """Choose an option, or take one of several back."""
        others = [
            o
            for o in self.chosen
            if o not in (option, NONE) and self.takes_several and option != NONE
        ]
        self.chosen = others if option in self.chosen and self.takes_several else [*others, option]

    @property
    def draft(self) -> list[str] | None:
        return list(self.chosen) or None

    def restore(self, draft: list[str] | None) -> None:
        self.chosen = [option for option in draft or () if option in (NONE, *self.options)]

    @property
    def missed(self) -> list[str]:
        """What is needed and was not picked."""
        return [option for option in self.needed if option not in self.chosen]

    @property
    def wrong(self) -> list[str]:
        """What was picked and does not hold."""
        return [option for option in self.chosen if option not in (NONE, *self.needed, *self.free)]

    @property
    def credit(self) -> float:
        if not self.chosen or not (self.takes_several and self.needed):
            return float(bool(self.chosen) and not self.wrong)
        return max(len(self.needed) - len(self.missed) - len(self.wrong), 0) / len(self.needed)

    def names(self, options: Collection[str]) -> str:
        """Some options in words, in the order in which they are offered."""
        return listed(words for option, words in self.options.items() if option in options)

    @property
    def given(self) -> str:
        return self.nothing if NONE in self.chosen else self.names(self.chosen)

    @property
    def right(self) -> str:
        return self.names(self.needed) or self.nothing

    @property
    def printed(self) -> Printed:
        explanation = " ".join([text("page.answer", answer=self.right), *self.view.why])
        if not self.takes_several:
            options = {
                option: PrintedOption(words, words, float(option in (*self.needed, *self.free)), "")
                for option, words in self.options.items()
            }
            return PrintedChoice(
                self.ask, tuple(options.values()), options[self.needed[0]], explanation
            )
        share = 1 / max(len(self.needed), 1)
        credits = {
            option: share if option in self.needed else 0 if option in self.free else -share
            for option in self.options
        }
        several = [PrintedOption(words, words, credits[o], "") for o, words in self.options.items()]
        several.append(PrintedOption(self.nothing, self.nothing, -1 if self.needed else 1, ""))
        return PrintedSeveral(self.printed_ask or self.ask, tuple(several), explanation)
