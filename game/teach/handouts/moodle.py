"""A level as a Moodle XML question bank."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from xml.etree.ElementTree import Element, indent, tostring

from game.content import LevelFile
from game.ecg.catalogue import catalogue
from game.ecg.quantities import Quantity
from game.errors import WavemarkError
from game.figures.paper import Note, rows_of
from game.figures.picture import picture
from game.play.rounds import PreparedRound
from game.resources import text
from game.saving import write_atomically
from game.tasks.choosing import ChoiceTask
from game.tasks.measuring import LEAST_ST_IN_MM, Measure, MeasureTask
from game.teach.handouts._moodle_marks import close_up, marker_questions
from game.teach.handouts._moodle_xml import Body, add, add_body, category, question
from game.teach.handouts.handout import (
    Written,
    accepted,
    answered,
    caption,
    deal,
    measure_key,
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
        names = [text("paper.head.version", number=version)] * (versions > 1)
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
    credit, tasks = provenance(prepared), []
    closing = [prepared.spec.explanation, credit]
    marking, measuring, choosing = prepared.marking, prepared.measuring, prepared.choosing
    # A record's name can tell the rhythm that is still to be named.
    earlier = [] if choosing else [credit]
    if marking:
        feedback = earlier if measuring or choosing else closing
        tasks.append(marker_questions(marking, caption(prepared), feedback))
    if measuring:
        last = None if choosing else measuring.measures[-1]
        tasks.append(
            [
                _numerical(measuring, m, caption(prepared), closing if m is last else earlier)
                for m in measuring.measures
            ]
        )
    if choosing:
        steps = [f"{label}: {words}" for label, words in reasons(prepared)]
        tasks.append([_multichoice(choosing, caption(prepared), [*steps, *closing])])
    return tasks


def _multichoice(task: ChoiceTask, scale: str, feedback: Sequence[str]) -> Element:
    png = picture(rows_of(task.keyed.strip), _WHOLE_PX_PER_MM)
    name, shows = task.name_of(task.answer), task.shows(task.answer)
    answer = text("play.hints.rhythm.answer", name=name, shows=shows)
    element = question(
        "multichoice", Body([text(f"paper.ask.{task.kind}"), scale], png), Body([answer, *feedback])
    )
    add(element, "single", "true")
    add(element, "shuffleanswers", "true" if task.choices else "false")
    add(element, "answernumbering", "abc" if task.choices else "none")
    # Moodle would fail a typed answer for its spelling, so the whole catalogue is offered.
    for choice in task.choices or sorted(catalogue(), key=task.label_of):
        tried = answered(task, choice)
        label = Body([task.label_of(choice)])
        option = add_body(element, "answer", label, fraction=f"{100 * tried.earned:g}")
        add_body(option, "feedback", Body([tried.why_not]))
    return element


def _numerical(task: MeasureTask, measure: Measure, scale: str, feedback: Sequence[str]) -> Element:
    quantity, key_png = measure.quantity, b""
    if measure.span_s is None:
        png = picture(rows_of(task.strip), _WHOLE_PX_PER_MM)
    else:
        brackets = [Note("", *measure.span_s)]
        if quantity is Quantity.QTC:
            rr = next(m.span_s for m in task.measures if m.quantity is Quantity.RR and m.span_s)
            brackets = [Note("A", *rr), Note("B", *measure.span_s)]
        row = close_up(task.strip, brackets)
        png = picture([row], _CLOSE_PX_PER_MM)
        ends = [Note(text(f"points.{e.point.id}.short"), e.at_s, e.at_s) for e in measure.ends]
        key_png = picture([replace(row, points=ends)], _CLOSE_PX_PER_MM) if ends else b""
    wording = quantity.value if quantity in (Quantity.RATE, Quantity.QTC, Quantity.ST) else "at"
    ask = text(f"paper.moodle.measure.{wording}", label=quantity.label, unit=quantity.unit)
    element = question(
        "numerical",
        Body([ask, f"{scale} · {text('paper.head.squares')}"], png),
        Body([measure_key(measure), *feedback], key_png),
    )
    advice = text(f"quantities.{quantity.value}.look_for")
    # Moodle takes the first answer that fits.
    for tolerances, percent in ((1, "100"), (2, "50")):
        for low, high in _ranges(measure, tolerances):
            option = add(element, "answer", fraction=percent)
            add(option, "text", f"{(low + high) / 2:.6g}")
            add(option, "tolerance", f"{(high - low) / 2:.6g}")
            add_body(option, "feedback", Body([advice] if tolerances > 1 else []))
    option = add(element, "answer", fraction="0")
    add(option, "text", "*")
    add(option, "tolerance", 0)
    add_body(option, "feedback", Body([advice]))
    return element


def _ranges(measure: Measure, tolerances: float) -> list[tuple[float, float]]:
    """The numbers to accept. As in the game, a large ST level is taken to be in mm."""
    low, high = accepted(measure, tolerances)
    in_mm = (
        (10 * low, min(10 * high, -LEAST_ST_IN_MM)),
        (max(10 * low, LEAST_ST_IN_MM), 10 * high),
    )
    others = [(a, b) for a, b in in_mm if a <= b] if measure.quantity is Quantity.ST else []
    return [(low, high), *others]
