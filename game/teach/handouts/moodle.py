"""A level as a Moodle XML question bank."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import assert_never
from xml.etree.ElementTree import Element, indent, tostring

from game.content import LevelFile
from game.ecg.strip import Strip
from game.errors import WavemarkError
from game.figures.paper import rows_of
from game.figures.picture import picture
from game.play.rounds import PreparedRound
from game.resources import text
from game.saving import write_atomically
from game.tasks.printed import PrintedChoice, PrintedNumber, PrintedNumbers, PrintedPoints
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
            tasks = _questions(prepared)
            if not all(tasks):
                notes.append(
                    text("paper.notes.no_stretch", place=place_of(number, version, versions))
                )
            if tasks[-1] and prepared.spec.hint and not source.level.exam:
                add_body(tasks[-1][-1], "hint", Body([prepared.spec.hint]))
            name = " · ".join([handout.safe_title, *names, f"{number:03}"])
            quiz.extend(_named(name, [task for task in tasks if task]))
    if all(element.get("type") == "category" for element in quiz):
        raise WavemarkError("\n".join(["No round of this level can be asked in Moodle.", *notes]))
    indent(quiz)
    write_atomically(path, tostring(quiz, "UTF-8", xml_declaration=True))
    return Written((path,), handout.seed, tuple(notes))


def _named(name: str, tasks: Sequence[Sequence[Element]]) -> list[Element]:
    """The questions of a strip, each with its name and its share of the strip's mark."""
    shares = [(element, 1 / len(tasks) / len(task)) for task in tasks for element in task]
    for index, (element, share) in enumerate(shares, 1):
        element.insert(0, Element("name"))
        add(element[0], "text", f"{name}.{index:02}" if len(shares) > 1 else name)
        add(element, "defaultgrade", f"{share:.7f}")
    return [element for element, _ in shares]


def _questions(prepared: PreparedRound) -> list[list[Element]]:
    """Those of each task. The explanation waits for the last, whose answer it may tell."""
    strip, scale, credit = prepared.keyed.strip, caption(prepared), provenance(prepared)
    forms, tasks = [task.printed for task in prepared.tasks], []
    closing = [*reasons(prepared), prepared.spec.explanation, credit]
    # A record's name can tell a choice that is still to be made.
    earlier = [] if any(isinstance(form, PrintedChoice) for form in forms) else [credit]
    for form in forms:
        feedback = closing if form is forms[-1] else earlier
        match form:
            case PrintedPoints():
                tasks.append(marker_questions(strip, form, scale, feedback))
            case PrintedNumbers():
                *firsts, last = form.numbers
                questions = [_numerical(strip, number, scale, earlier) for number in firsts]
                tasks.append([*questions, _numerical(strip, last, scale, feedback)])
            case PrintedChoice():
                tasks.append([_multichoice(strip, form, scale, feedback)])
            case _:
                assert_never(form)
    return tasks


def _multichoice(strip: Strip, form: PrintedChoice, scale: str, feedback: Sequence[str]) -> Element:
    png = picture(rows_of(strip), _WHOLE_PX_PER_MM)
    element = question(
        "multichoice", Body([form.ask, scale], png), Body([form.explanation, *feedback])
    )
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


def _numerical(strip: Strip, number: PrintedNumber, scale: str, feedback: Sequence[str]) -> Element:
    key_png = b""
    if number.brackets:
        row = close_up(strip, number.brackets)
        png = picture([row], _CLOSE_PX_PER_MM)
        if number.ends:
            key_png = picture([replace(row, points=number.ends)], _CLOSE_PX_PER_MM)
    else:
        png = picture(rows_of(strip), _WHOLE_PX_PER_MM)
    element = question(
        "numerical",
        Body([number.ask, f"{scale} · {text('paper.head.squares')}"], png),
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
