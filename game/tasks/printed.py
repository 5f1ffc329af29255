"""A task as it is asked away from the game: a choice, some numbers, or points on a picture."""

from dataclasses import dataclass

from game.ecg.page import Note
from game.tasks.points.grading import PointQuestion

# Half a small square is as finely as a still picture can be read.
FINEST_MS = 20


@dataclass(frozen=True)
class PrintedOption:
    """A possible answer, with its credit and what is said to someone who gives it."""

    name: str
    label: str
    credit: float
    feedback: str


@dataclass(frozen=True)
class PrintedChoice:
    """One of some options. If it `is_written`, they are the answers that can be recognised."""

    ask: str
    options: tuple[PrintedOption, ...]
    right: PrintedOption
    explanation: str
    is_written: bool = False
    # Other names of the answer, which a title must not give away.
    aliases: tuple[str, ...] = ()
    # Whether an option speaks of those above it, so that they must not be shuffled again.
    keeps_order: bool = False


@dataclass(frozen=True)
class PrintedNumber:
    """A number to read off the strip, in `span_s` if it has one."""

    # The label of its blank on paper, with a `{letter}` slot for its bracket.
    blank: str
    unit: str
    # The question when it stands alone, on a close-up with these brackets.
    ask: str
    brackets: tuple[Note, ...]
    span_s: tuple[float, float] | None
    answer: str
    # Where it is read.
    ends: tuple[Note, ...]
    # The credit, and the lowest and highest number that earn it. The first that fits counts.
    ranges: tuple[tuple[float, float, float], ...]
    advice: str


@dataclass(frozen=True)
class PrintedNumbers:
    """Numbers that share one task's credit."""

    ask: str
    numbers: tuple[PrintedNumber, ...]


@dataclass(frozen=True)
class PrintedPoints:
    """Points to mark on some beats; or, if it `is_open`, wherever they are seen."""

    question: PointQuestion
    is_open: bool


@dataclass(frozen=True)
class PrintedSeveral:
    """All the options that hold. The credits of those that are picked add up, to no less than 0."""

    ask: str
    options: tuple[PrintedOption, ...]
    explanation: str


@dataclass(frozen=True)
class PrintedSteps:
    """Questions that share one task's credit by their weights."""

    forms: "tuple[Printed, ...]"
    weights: tuple[float, ...]
    # A rule of its grade that their sum does not give.
    rule: str


Printed = PrintedChoice | PrintedSeveral | PrintedNumbers | PrintedPoints | PrintedSteps
