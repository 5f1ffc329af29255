"""Spotting a change of shape, or the kind of noise, on a simulated strip."""

import random
from dataclasses import replace
from functools import partial

from game.analysis import Step, read_repolarisation
from game.content.strips import KeyedStrip
from game.ecg.features import Family, Feature, feature_of, features, topic_name
from game.resources import text
from game.tasks import pace
from game.tasks.base import Hint
from game.tasks.choosing import DiagnosisTask
from game.tasks.drills import Drill, change_subjects
from game.tasks.fields import Field, RoundForm, either
from game.tasks.kind import TaskKind, TaskSetup
from game.tasks.review import Review

_CHOICES = 4


class SpotTask(DiagnosisTask):
    """Which of a family of features the strip has."""

    # A shape, and its baseline.
    judgements = 2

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

    @property
    def review(self) -> Review:
        is_change = self.family == "changes"
        return replace(
            super().review, steps=None if is_change else self.steps, is_close_up=is_change
        )

    @property
    def drills(self) -> list[Drill]:
        subject = self._stored_id(self.answer)
        return [Drill(subject)] if self.earned < 1 and subject in change_subjects() else []

    def _stored_id(self, choice: str) -> str:
        return f"{self.family}/{choice}"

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


def _build(setup: TaskSetup) -> tuple[SpotTask | None, list[str]]:
    family: Family = "changes" if setup.spec.spot == "change" else "noise"
    if feature := feature_of(setup.keyed.strip, family):
        return SpotTask(setup.keyed, family, feature, setup.hint, setup.rng), []
    return None, [str(setup.spec.spot)]


def _form_fields(form: RoundForm) -> list[Field]:
    strip = form.spec.strip
    if not (strip.change or strip.noise_kind):
        return []
    off, on = {"spot": None}, {"spot": "change" if strip.change else "noise", "name": None}
    return [
        either("spot", bool(form.spec.spot), partial(form.change, off), partial(form.change, on))
    ]


def _name_of(stored: str) -> str:
    return text(f"play.spotted.{stored}") if stored in ("change", "noise") else topic_name(stored)


KIND = TaskKind(
    "spot",
    (),
    _build,
    lambda spec, ids: text("play.left_out.spot"),
    lambda spec: pace.choosing(SpotTask.judgements),
    _form_fields,
    asked_ids=lambda spec: [str(spec.spot)],
    name_of=_name_of,
)
