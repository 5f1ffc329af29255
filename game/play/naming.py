"""Naming the rhythm among its look-alikes."""

import random
from collections.abc import Sequence

from game.analysis import Step
from game.content.strips import KeyedStrip
from game.ecg.catalogue import catalogue
from game.play.choosing import ChoiceTask
from game.play.task import Hint
from game.resources import asset, text

_CHOICES = 4
_LONGEST_LIST = 5
_CREDIT_IF_ALSO_TRUE = 0.5


def choices_for(keyed: KeyedStrip, wrong: Sequence[str], rng: random.Random) -> tuple[str, ...]:
    """The answer among wrong choices, shuffled. None of those is also true of the strip.

    They are the `wrong` ones given, or else the look-alikes, filled up from the nearest rhythms.
    """
    rhythms = catalogue()
    answer = rhythms[str(keyed.strip.rhythm)]
    true = {answer.id, *_also_true(keyed), keyed.reading.rhythm, *keyed.reading.findings}
    alike = rng.sample(answer.look_alikes, len(answer.look_alikes))
    order = list(rhythms)
    nearest = [
        *alike,
        *(other for near in alike for other in rhythms[near].look_alikes),
        *sorted(order, key=lambda other: abs(order.index(other) - order.index(answer.id))),
    ]
    listed = sorted(wrong, key=nearest.index)
    unfair = {r for r in order if r in true or _is_too_close(keyed, r)}
    fair = [rhythm for rhythm in dict.fromkeys([*listed, *nearest]) if rhythm not in unfair]
    count = len(set(wrong) - unfair)
    # A long list is a pool to draw from, and a list with nothing fair left in it is no list.
    choices = [
        answer.id,
        *fair[: count if count > 0 and len(wrong) <= _LONGEST_LIST else _CHOICES - 1],
    ]
    return tuple(rng.sample(choices, len(choices)))


def _also_true(keyed: KeyedStrip) -> set[str]:
    true = set(catalogue()[str(keyed.strip.rhythm)].also_true)
    true |= keyed.entry.may_also_be if keyed.entry else set()
    return true | set(keyed.reading.findings if keyed.reading_agrees else ())


def _parting_steps(keyed: KeyedStrip, other: str) -> list[Step]:
    steps = {step.topic: step for step in keyed.reading.steps if not keyed.denies(step)}
    return [
        steps[topic]
        for topic, fitting in catalogue()[other].expects.items()
        if topic in steps and steps[topic].outcome not in fitting
    ]


def _is_too_close(keyed: KeyedStrip, other: str) -> bool:
    """Whether only a measurement on the cut-off speaks against another rhythm."""
    parting = _parting_steps(keyed, other)
    return bool(parting) and all(step.borderline for step in parting)


class NameTask(ChoiceTask):
    """Which rhythm it is."""

    kind = "name"

    def name_of(self, choice: str) -> str:
        return catalogue()[choice].name

    def label_of(self, choice: str) -> str:
        return catalogue()[choice].as_choice

    def shows(self, choice: str) -> str:
        return catalogue()[choice].shows

    @property
    def why_not(self) -> str:
        if self.chosen in (None, self.answer) or not self.keyed.reading_agrees:
            return super().why_not
        # A step tells what the strip has. Where one sign makes a rhythm, say that it is missing.
        expects, signs = catalogue()[str(self.chosen)].expects, asset("texts/play")["lacks"]
        missing = (expects[step.topic] for step in _parting_steps(self.keyed, str(self.chosen)))
        return " ".join(
            [super().why_not, *(signs[o[0]] for o in missing if len(o) == 1 and o[0] in signs)]
        )

    def parting_step(self, choice: str) -> Step | None:
        """The step at which this strip's path leaves that of another rhythm."""
        if not self.keyed.reading_agrees:
            return None
        parting, reading = _parting_steps(self.keyed, choice), self.keyed.reading
        deciding = next((step for step in reading.steps if step.topic == reading.decided_by), None)
        return parting[0] if parting else deciding

    def _hint(self, number: int) -> Hint:
        fs = self.keyed.strip.fs
        if number == 3 and self.keyed.reading_agrees:
            return Hint(self._answer_in_words())
        if number == 3:
            return Hint(text("play.hints.rhythm.key_only", name=self.name_of(self.answer)))
        steps = self._telling_steps()
        if not steps:
            steps = [step for step in self.steps if step.topic != "key"]
            if number == 1 or not steps:
                return Hint(text("play.hints.rhythm.method"))
        if number == 1:
            return Hint(" ".join(text(f"play.hints.rhythm.{step.topic}") for step in steps[:2]))
        bands_s = tuple((s.span[0] / fs, s.span[1] / fs) for s in steps[:1] if s.span)
        return Hint("   ".join(f"{step.label}: {step.text}." for step in steps[:3]), bands_s)

    def _telling_steps(self) -> list[Step]:
        """The deciding step, then those that rule out the other choices."""
        if not self.keyed.reading_agrees:
            return []
        reading = self.keyed.reading
        deciding = [step for step in reading.steps if step.topic == reading.decided_by]
        parting = (self.parting_step(c) for c in self.choices if c != self.answer)
        return list(dict.fromkeys([*deciding, *filter(None, parting)]))


class TypedNameTask(NameTask):
    """Which of all the rhythms it is. With no choices to weed out, near answers earn credit."""

    def __init__(self, keyed: KeyedStrip, hint: str) -> None:
        super().__init__(keyed, (), str(keyed.strip.rhythm), hint)

    @property
    def earned(self) -> float:
        if self.chosen == self.answer or self._nearness == "too_close":
            return 1.0
        return _CREDIT_IF_ALSO_TRUE if self._nearness else 0.0

    @property
    def why_not(self) -> str:
        if self._nearness:
            return text(f"quiz.typing.{self._nearness}", name=self.name_of(str(self.chosen)))
        return super().why_not

    @property
    def _nearness(self) -> str | None:
        if self.chosen is None or self.chosen == self.answer:
            return None
        rhythms = catalogue()
        # Far-off rhythms can fit every step too, as the steps list only what each one needs.
        is_alike = self.chosen in rhythms[self.answer].look_alikes
        is_alike |= self.answer in rhythms[self.chosen].look_alikes
        if is_alike and self.keyed.reading_agrees and _is_too_close(self.keyed, self.chosen):
            return "too_close"
        return "also_true" if self.chosen in _also_true(self.keyed) else None
