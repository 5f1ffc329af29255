"""What a worksheet and a question bank share: the versions of a level, and its answers in words."""

import random
import re
from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import dataclass
from pathlib import Path

from game.content import LevelFile
from game.ecg.catalogue import catalogue
from game.ecg.quantities import Quantity
from game.errors import WavemarkError
from game.figures.paper import MM_PER_S
from game.play.modes.exam import prepare_paper
from game.play.rounds import PreparedRound
from game.play.run import LevelRun
from game.resources import asset, text
from game.tasks.choosing import ChoiceTask
from game.tasks.measuring import Measure

MOST_VERSIONS = 20
_MOST_STRIPS = 400
# Half a small square is as finely as a still picture can be read.
FINEST_MS = 20


@dataclass(frozen=True)
class Written:
    """The files that were made, and what their maker should know."""

    paths: tuple[Path, ...]
    seed: int
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Handout:
    """The rounds of each version of a level."""

    seed: int
    versions: tuple[Sequence[PreparedRound], ...]
    # The level's own, unless that names an answer.
    safe_title: str
    notes: tuple[str, ...]


def deal(source: LevelFile, versions: int, seed: int | None) -> Handout:
    """The first version is the level as the game plays it with this seed."""
    level = source.level
    if not 1 <= versions <= MOST_VERSIONS:
        raise WavemarkError(f"Ask for 1 to {MOST_VERSIONS} versions.")
    if versions * level.strip_count > _MOST_STRIPS:
        raise WavemarkError(
            f"That would be {versions * level.strip_count} strips, and the limit is "
            f"{_MOST_STRIPS}. Ask for fewer versions, or repeat fewer rounds."
        )
    seed = next(s for s in (seed, level.seed, random.randrange(1_000_000)) if s is not None)
    rng = random.Random(seed)
    papers = [prepare_paper(LevelRun(source, seed))]
    for _ in range(versions - 1):
        paper = prepare_paper(LevelRun(source, rng.getrandbits(48)))
        # New strips alone would leave the same answers at the same numbers.
        papers.append(rng.sample(paper, len(paper)))
    rounds = [prepared for paper in papers for prepared in paper]
    notes = [
        text("paper.notes.unasked", place=place_of(n, v, versions), what=", ".join(p.left_out))
        for v, paper in enumerate(papers, 1)
        for n, p in enumerate(paper, 1)
        if p.left_out
    ]
    title = level.title
    if _names_an_answer(title, rounds):
        title = text("paper.neutral_title")
        notes.append(text("paper.notes.title", title=title))
    if any(spec.live for spec in level.rounds):
        notes.append(text("paper.notes.live"))
    if level.examples or level.intro:
        notes.append(text("paper.notes.teaching"))
    return Handout(seed, tuple(papers), title, tuple(notes))


def place_of(number: int, version: int, versions: int) -> str:
    """Which strip is meant."""
    return text(f"paper.place.{'many' if versions > 1 else 'one'}", number=number, version=version)


def caption(prepared: PreparedRound) -> str:
    """The lead and the scale. The source could give the rhythm away."""
    strip = prepared.keyed.strip
    scale = text(
        "ui.paper.standard" if strip.calibrated else "ui.paper.uncalibrated", speed=MM_PER_S
    )
    # A file's column may be headed with anything, its diagnosis too.
    is_lead = re.fullmatch(r"(?i)(ML|M?C|CM)?(I{1,3}|aV[RLF]|V\d)", strip.lead)
    if prepared.hides_source or not is_lead:
        return scale
    return text("paper.caption", lead=strip.lead, scale=scale)


def provenance(prepared: PreparedRound) -> str:
    """Whose key it is, and the credit of a public record. An own file's name stays private."""
    strip = prepared.keyed.strip
    credit = "" if prepared.spec.strip.file else strip.source
    return " · ".join(filter(None, (credit, text(f"paper.key_from.{strip.key_source}"))))


def accepted(measure: Measure, tolerances: float = 1) -> tuple[float, float]:
    """The lowest and the highest answer within so many tolerances, rounded as they are written."""
    is_interval = measure.quantity not in (Quantity.RATE, Quantity.ST)
    slack = tolerances * max(measure.tolerance, FINEST_MS * is_interval)
    values = measure.value, measure.value if measure.also is None else measure.also
    digits = measure.quantity.digits
    return float(digits(min(values) - slack)), float(digits(max(values) + slack))


def measure_key(measure: Measure) -> str:
    """The right value, and what to accept."""
    quantity, (low, high) = measure.quantity, accepted(measure)
    return text(
        "paper.measure_key",
        label=quantity.label,
        value=quantity.written_in_full(measure.value),
        low=quantity.digits(low).replace("-", "−"),
        high=quantity.digits(high).replace("-", "−"),
    )


def answered(task: ChoiceTask, choice: str) -> ChoiceTask:
    """The task as it would stand with this choice made."""
    tried = copy(task)
    tried.choose(choice)
    return tried


def reasons(prepared: PreparedRound) -> list[tuple[str, str]]:
    """How the strip reads, step by step, if it had to be named."""
    return [(step.label, step.text) for step in prepared.steps] if prepared.choosing else []


def _names_an_answer(title: str, rounds: Iterable[PreparedRound]) -> bool:
    spellings = set()
    for task in filter(None, (prepared.choosing for prepared in rounds)):
        spellings.add(task.name_of(task.answer))
        spellings.update(catalogue()[task.answer].aliases if task.kind == "name" else ())
    telling = {word for spelling in spellings for word in _words(spelling)}
    return bool(_words(title) & (telling - set(asset("texts/paper")["untelling_words"])))


def _words(phrase: str) -> set[str]:
    return {word.removesuffix("s") for word in re.findall(r"[^\W\d_]{2,}", phrase.casefold())}
