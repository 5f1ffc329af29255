"""A level as a Moodle XML question bank."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import assert_never
from xml.etree.ElementTree import Element, indent, tostring

from game.content import LevelFile
from game.ecg.strip import Strip
from game.errors import WavemarkError
from game.figures.paper import Drawing, rows_of
from game.figures.picture import picture
from game.figures.twelve_leads import PrintedPage
from game.play.rounds import PreparedRound
from game.resources import text
from game.saving import write_atomically
from game.tasks.printed import (
    Printed,
    PrintedChoice,
    PrintedNumber,
    PrintedNumbers,
    PrintedPoints,
    PrintedSeveral,
    PrintedSteps,
)
from game.teach.handouts._moodle_marks import close_up, marker_questions
from game.teach.handouts._moodle_xml import Body, add, add_body, category, question
from game.teach.handouts.handout import (
    Written,
    caption,
    deal,
    place_of,
    provenance,
    reasons,
)

_WHOLE_PX_PER_MM, _CLOSE_PX_PER_MM = 6, 14
# Moodle takes only some fractions, and none for a share of 11 or 12.
_MOST_RIGHT = 10

# A task's questions, each with its share of that task.
_Shared = list[tuple[Element, float]]


@dataclass(frozen=True)
class _Whole:
    """A round's whole ECG, with the words that go with it."""

    story: str
    scale: str
    rows: Sequence[Drawing]

    @cached_property
    def png(self) -> bytes:
        return picture(self.rows, _WHOLE_PX_PER_MM)

    def body(self, ask: str) -> Body:
        return Body([self.story, ask, self.scale], self.png)


def write_moodle(
    source: LevelFile, path: Path, versions: int = 1, seed: int | None = None
) -> Written:
    """Write the bank. Each version is a category, and each strip is worth one mark."""
    if path.suffix.lower() != ".xml":
        raise WavemarkError(f"{path}: a question bank's name must end in .xml.")
    handout = deal(source, versions, seed)
    quiz, notes = Element("quiz"), list(handout.notes)
    for version, rounds in enumerate(handout.versions, 1):
        names = [text("paper.head.version", number=version)] if versions > 1 else []
        quiz.append(category(handout.safe_title, *names))
        for number, prepared in enumerate(rounds, 1):
            tasks = _questions(prepared, notes, place_of(number, version, versions))
            if tasks[-1] and prepared.spec.hint and not source.level.exam:
                add_body(tasks[-1][-1][0], "hint", Body([prepared.spec.hint]))
            name = " · ".join([handout.safe_title, *names, f"{number:03}"])
            quiz.extend(_named(name, [task for task in tasks if task]))
    if all(element.get("type") == "category" for element in quiz):
        raise WavemarkError("\n".join(["No round of this level can be asked in Moodle.", *notes]))
    indent(quiz)
    write_atomically(path, tostring(quiz, "UTF-8", xml_declaration=True))
    return Written((path,), handout.seed, tuple(notes))


def _named(name: str, tasks: Sequence[_Shared]) -> list[Element]:
    """The questions of a strip, each with its name and its share of the strip's mark."""
    shares = [(element, share / len(tasks)) for task in tasks for element, share in task]
    for index, (element, share) in enumerate(shares, 1):
        element.insert(0, Element("name"))
        add(element[0], "text", f"{name}.{index:02}" if len(shares) > 1 else name)
        add(element, "defaultgrade", f"{share:.7f}")
    return [element for element, _ in shares]


def _questions(prepared: PreparedRound, notes: list[str], place: str) -> list[_Shared]:
    """Those of each task. The explanation waits for the last, whose answer it may tell."""
    strip, credit = prepared.keyed.strip, provenance(prepared)
    forms = [task.printed for task in prepared.tasks]
    closing = [*reasons(prepared), prepared.spec.explanation, credit]
    # A record's name can tell a choice that is still to be made.
    is_open = any(not isinstance(form, PrintedPoints | PrintedNumbers) for form in forms)
    earlier = [] if is_open else [credit]
    page = prepared.keyed.page if prepared.is_about_the_page else None
    whole = _Whole(
        prepared.story, caption(prepared), [PrintedPage(page.ecg)] if page else rows_of(strip)
    )

    def questions_of(form: Printed, feedback: Sequence[str]) -> _Shared:
        match form:
            case PrintedPoints():
                elements = marker_questions(strip, form, whole.scale, feedback)
                notes.extend([] if elements else [text("paper.notes.no_stretch", place=place)])
            case PrintedNumbers():
                *firsts, last = form.numbers
                elements = [_numerical(strip, number, whole, earlier) for number in firsts]
                elements.append(_numerical(strip, last, whole, feedback))
            case PrintedChoice():
                elements = [_multichoice(whole, form, feedback)]
            case PrintedSeveral() if (
                sum(option.credit > 0 for option in form.options) > _MOST_RIGHT
            ):
                notes.append(
                    text("paper.notes.too_many_right", place=place, ask=form.ask, most=_MOST_RIGHT)
                )
                elements = []
            case PrintedSeveral():
                elements = [_several(whole, form, feedback)]
            case PrintedSteps():
                notes.extend(
                    [text("paper.notes.no_rule", place=place, rule=form.rule)] if form.rule else []
                )
                steps = [
                    questions_of(s, feedback if s is form.forms[-1] else earlier)
                    for s in form.forms
                ]
                total = sum(
                    weight for step, weight in zip(steps, form.weights, strict=True) if step
                )
                return [
                    (e, share * w / total)
                    for step, w in zip(steps, form.weights, strict=True)
                    for e, share in step
                ]
            case _:
                assert_never(form)
        return [(element, 1 / len(elements)) for element in elements]

    return [questions_of(form, closing if form is forms[-1] else earlier) for form in forms]


def _several(whole: _Whole, form: PrintedSeveral, feedback: Sequence[str]) -> Element:
    element = question("multichoice", whole.body(form.ask), Body([form.explanation, *feedback]))
    add(element, "single", "false")
    add(element, "shuffleanswers", "false")
    add(element, "answernumbering", "none")
    for option in form.options:
        add_body(
            element, "answer", Body([option.label]), fraction=f"{round(100 * option.credit, 5):.7g}"
        )
    return element


def _multichoice(whole: _Whole, form: PrintedChoice, feedback: Sequence[str]) -> Element:
    element = question("multichoice", whole.body(form.ask), Body([form.explanation, *feedback]))
    add(element, "single", "true")
    add(element, "shuffleanswers", "false" if form.is_written or form.keeps_order else "true")
    add(element, "answernumbering", "none" if form.is_written else "abc")
    # Moodle would fail a written answer for its spelling, so every possible one is offered.
    for option in sorted(form.options, key=lambda o: o.label) if form.is_written else form.options:
        answer = add_body(
            element, "answer", Body([option.label]), fraction=f"{100 * option.credit:g}"
        )
        add_body(answer, "feedback", Body([option.feedback]))
    return element


def _numerical(
    strip: Strip, number: PrintedNumber, whole: _Whole, feedback: Sequence[str]
) -> Element:
    key_png = b""
    if number.brackets:
        row = close_up(strip, number.brackets)
        png = picture([row], _CLOSE_PX_PER_MM)
        if number.ends:
            key_png = picture([replace(row, points=number.ends)], _CLOSE_PX_PER_MM)
    else:
        png = whole.png
    element = question(
        "numerical",
        Body([whole.story, number.ask, f"{whole.scale} · {text('paper.head.squares')}"], png),
        Body([number.answer, *feedback], key_png),
    )
    # Moodle takes the first answer that fits.
    for earned, low, high in number.ranges:
        option = add(element, "answer", fraction=f"{100 * earned:g}")
        add(option, "text", f"{(low + high) / 2:.6g}")
        add(option, "tolerance", f"{(high - low) / 2:.6g}")
        add_body(option, "feedback", Body([number.advice] if earned < 1 else []))
    option = add(element, "answer", fraction="0")
    add(option, "text", "*")
    add(option, "tolerance", 0)
    add_body(option, "feedback", Body([number.advice]))
    return element
