"""Spotting a change of shape, or the kind of noise, on a simulated strip."""

import random

from game.analysis import Step, read_repolarisation
from game.content.strips import KeyedStrip
from game.ecg.features import Family, Feature, features
from game.resources import text
from game.tasks.base import Hint
from game.tasks.choosing import ChoiceTask

_CHOICES = 4


class SpotTask(ChoiceTask):
    """Which of a family of features the strip has."""

    def __init__(
        self, keyed: KeyedStrip, family: Family, answer: Feature, hint: str, rng: random.Random
    ) -> None:
        self.kind = self.family = family
        self._features = features(family)
        wrong = [
            feature.id
            for feature in self._features.values()
            if feature.id != answer.id and answer.id not in feature.never_against
        ]
        choices = [answer.id, *rng.sample(wrong, _CHOICES - 1)]
        super().__init__(keyed, rng.sample(choices, len(choices)), answer.id, hint)
        strip = keyed.strip
        measured = read_repolarisation(strip.samples, strip.fs, strip.waves)
        self.steps = measured if family == "changes" else self.steps
        self.decided_by = answer.decided_by

    def name_of(self, choice: str) -> str:
        return self._features[choice].name

    def shows(self, choice: str) -> str:
        return self._features[choice].shows

    def parting_step(self, choice: str) -> Step | None:
        topic = self._features[choice].decided_by or self.decided_by
        return next((step for step in self.steps if step.topic == topic), None)

    def _hint(self, number: int) -> Hint:
        if number == 3:
            return Hint(self._answer_in_words())
        if number == 1:
            return Hint(text(f"play.hints.spot.{self.family}"))
        if self.family == "noise":
            return Hint(text("play.hints.spot.look_for", shows=self.shows(self.answer)))
        fs, span = self.keyed.strip.fs, self.steps[-1].span
        bands_s = ((span[0] / fs, span[1] / fs),) if span else ()
        return Hint("   ".join(f"{step.label}: {step.text}." for step in self.steps[1:]), bands_s)
