"""The author's own question: one right answer among wrong ones."""

import random
from dataclasses import replace
from functools import partial

from game.content import Round
from game.content.schema import LONGEST_ANSWER, LONGEST_QUESTION, MOST_WRONG_ANSWERS, Question
from game.content.strips import KeyedStrip
from game.resources import asset, text
from game.tasks import pace
from game.tasks.base import Hint
from game.tasks.choosing import ChoiceTask
from game.tasks.fields import Field, Group, RoundForm, TextField, either
from game.tasks.kind import TaskKind, TaskSetup
from game.tasks.printed import PrintedChoice
from game.tasks.review import Review

# Reading the strip, as for naming its rhythm, and then deciding.
_JUDGEMENTS = 6
_LONGEST_HEADING = 40
_PARTS = ["ask", "right", "wrong"]


class QuestionTask(ChoiceTask):
    """Its choices are the author's words, shuffled."""

    kind = "question"

    def __init__(
        self, question: Question, keyed: KeyedStrip, hint: str, rng: random.Random
    ) -> None:
        choices = [question.right, *question.wrong]
        shuffled = rng.sample(choices, len(choices))
        super().__init__(sorted(shuffled, key=_lateness), question.right, hint)
        self.question = question
        self._steps = keyed.steps
        # By lot: if they went by their places, one that is passed over would be the answer.
        self._ruled_out = rng.sample(question.wrong, len(question.wrong) // 2)

    def name_of(self, choice: str) -> str:
        return choice

    @property
    def prompt(self) -> str:
        return self.question.ask

    @property
    def why_not(self) -> str:
        if self.chosen is None:
            return text("quiz.unanswered")
        return "" if self.earned else text("question.you_answered", name=self.chosen)

    @property
    def record(self) -> list[dict[str, object]]:
        # Under "key", an answer such as "pvc" would count as naming that rhythm.
        return [{"right": self.answer, "answer": self.chosen, "choices": list(self.choices)}]

    @property
    def effort(self) -> pace.Effort:
        return _effort(self.question)

    @property
    def printed(self) -> PrintedChoice:
        printed = self._printed(self.question.ask, self._answer_in_words, self.choices)
        return replace(printed, keeps_order=any(map(_lateness, self.choices)))

    @property
    def review(self) -> Review:
        review = self._review("author", "")
        heading = self.answer if len(self.answer) <= _LONGEST_HEADING else ""
        return replace(
            review,
            rows=tuple(replace(row, key_source=review.key_source) for row in review.rows),
            remarks=(),
            prompts=((self.question.ask, self._answer_in_words),),
            verdict=(heading, self.earned == 1),
        )

    @property
    def _answer_in_words(self) -> str:
        return text("question.answer", name=self.answer)

    def _hint(self, number: int) -> Hint:
        if number == 3:
            return Hint(self._answer_in_words)
        if number == 2 and self._ruled_out:
            ruled_out = [choice for choice in self.choices if choice in self._ruled_out]
            return Hint(" ".join(text("question.hints.not", name=choice) for choice in ruled_out))
        if number == 2 and self._steps:
            return Hint("   ".join(f"{step.label}: {step.text}." for step in self._steps[:5]))
        return Hint(text("question.hints.method"))


def _lateness(answer: str) -> int:
    """Above 0 for an answer that speaks of the others, and so must stand after them."""
    openings = enumerate(asset("texts/question")["stay_last"], 1)
    return next((place for place, words in openings if answer.casefold().startswith(words)), 0)


def _build(setup: TaskSetup) -> tuple[QuestionTask | None, list[str]]:
    question = setup.spec.question
    if question is None or _lacks(question):
        return None, ["question"]
    return QuestionTask(question, setup.keyed, setup.hint, setup.rng), []


def _lacks(question: Question) -> list[str]:
    """The parts that still have the text that the editor put in."""
    blank = asset("texts/question")["blank"]
    lacking = [part for part in ("ask", "right") if getattr(question, part) == blank[part]]
    if unwritten := set(question.wrong) & set(blank["wrong"]):
        lacking.append("wrong" if unwritten == set(question.wrong) else "one_wrong")
    return lacking


def _why_left_out(spec: Round, ids: list[str]) -> str:
    assert spec.question
    lacking = _lacks(spec.question)
    if lacking == _PARTS:
        return text("question.unwritten")
    return " ".join(text(f"question.lacks.{part}") for part in lacking)


def _effort(question: Question | None) -> pace.Effort:
    assert question
    reading_s = pace.reading_s(question.ask, question.right, *question.wrong)
    return pace.choosing(_JUDGEMENTS, reading_s, pace.reading_s(question.right))


def _form_fields(form: RoundForm) -> list[Field]:
    question = form.spec.question

    def write(name: str, value: object) -> None:
        form.change({"question": {name: value}})

    def write_wrong(wrong: list[str], place: int, words: str) -> None:
        write("wrong", list(filter(None, [*wrong[:place], words.strip(), *wrong[place + 1 :]])))

    def off() -> None:
        if question and _lacks(question) == _PARTS:
            form.change({"question": None})
        elif question:
            form.set_aside("question")

    def on() -> None:
        if not question:
            form.take_up("question", asset("texts/question")["blank"])

    fields: list[Field] = [either("asks_question", question is not None, off, on)]
    if question:
        # Words that the editor put in are not offered for editing, only for replacing.
        blank = asset("texts/question")["blank"]
        ask = "" if question.ask == blank["ask"] else question.ask
        right = "" if question.right == blank["right"] else question.right
        wrong = [words for words in question.wrong if words not in blank["wrong"]]
        fields.append(TextField("ask", ask, LONGEST_QUESTION, partial(write, "ask")))
        fields.append(TextField("right", right, LONGEST_ANSWER, partial(write, "right")))
        fields += [
            TextField("wrong", words, LONGEST_ANSWER, partial(write_wrong, wrong, place))
            for place, words in enumerate([*wrong, ""][:MOST_WRONG_ANSWERS])
        ]
    return [Group("question", question.ask if question else text("editor.nothing"), fields)]


def _asked_ids(spec: Round) -> list[str]:
    # The author's words are the only id that it has.
    return [spec.question.ask] if spec.question else []


KIND = TaskKind(
    "question",
    (),
    _build,
    _why_left_out,
    lambda spec: _effort(spec.question),
    _form_fields,
    _asked_ids,
    name_of=str,
    prompt_of=" ".join,
)
