"""The fields for a round's tasks and words, and for the level as a whole."""

import random
from collections.abc import Callable
from functools import partial

from pydantic import BaseModel

from game.content import Level, Round
from game.ecg.catalogue import catalogue, rhythm_name
from game.ecg.points import Point
from game.ecg.quantities import Quantity
from game.errors import WavemarkError
from game.resources import text
from game.tasks.fields import Field, Number, Option, Options, TextField, as_setting, written
from game.teach.editor._document import Changes
from game.teach.editor.editing import Editor

_Change = Callable[[Changes, str | None], object]

_USUAL_EXAM_MIN_PER_STRIP = 1
_MOST_BEATS = 6


def task_fields(editor: Editor) -> list[Field]:
    """What is asked, and how."""
    spec = editor.round
    marked, measured = [p.id for p in spec.mark], [q.value for q in spec.measure]
    points = [
        Option(point.label, point in spec.mark, partial(_toggle, editor, "mark", marked, point.id))
        for point in Point
    ]
    quantities = [
        Option(q.label, q in spec.measure, partial(_toggle, editor, "measure", measured, q.value))
        for q in Quantity
    ]
    fields: list[Field] = [_naming(editor)]
    if spec.name and spec.name != "typed":
        fields.append(_wrong_choices(editor))
    fields += [_several("mark", points), *([_beats(editor)] if spec.mark else [])]
    fields.append(_several("measure", quantities))
    if spec.strip.change or spec.strip.noise_kind:
        fields.append(_spotting(editor))
    fields.append(_number("repeat", (1, 20, 1), spec.repeat, 1, editor.set_round))
    if not spec.live and not editor.source.level.exam:
        fields.append(_number("time_limit", (0, 180, 5), spec.time_limit or 0, 0, editor.set_round))
    return fields


def word_fields(editor: Editor) -> list[Field]:
    """What the student is told."""
    return [_words(editor.round, name, editor.set_round) for name in ("hint", "explanation")]


def level_fields(editor: Editor) -> list[Field]:
    """What holds for every round."""
    level, change = editor.source.level, editor.set_level
    as_exam = partial(_make_exam, editor)
    fields: list[Field] = [
        _words(level, "title", change),
        _words(level, "intro", change),
        _either("exam", level.exam, partial(change, {"exam": None, "time_limit": None}), as_exam),
        _either(
            "paper",
            level.seed is not None,
            partial(change, {"seed": None}),
            partial(change, {"seed": level.seed or random.randrange(1, 10_000)}),
        ),
        _number("pass", (0, 100, 5), level.pass_mark, _default(Level, "pass_mark"), change),
        _number("tolerance", (0.25, 4, 0.25), level.tolerance, 1, change),
    ]
    if level.exam:
        fields.append(
            _number("exam_limit", (0, 120, 1), level.time_limit or 0, 0, change, "time_limit")
        )
    return fields


def described(spec: Round) -> tuple[str, str]:
    """A round's strip and its tasks, in a few words each."""
    strip = spec.strip
    title = (
        ", ".join(map(rhythm_name, strip.rhythm)) or strip.record or str(strip.file).split("/")[-1]
    )
    asked = {"mark": spec.mark, "measure": spec.measure, "spot": spec.spot, "name": spec.name}
    tasks = ", ".join(text(f"editor.asks.{name}") for name, is_asked in asked.items() if is_asked)
    source = "simulated" if strip.is_simulated else "file" if strip.file else "library"
    return title, f"{text(f'editor.sources.{source}')}: {tasks}" + f" ×{spec.repeat}" * (
        spec.repeat > 1
    )


def _make_exam(editor: Editor) -> None:
    level = editor.source.level
    if level.examples:
        raise WavemarkError(text("editor.refused.exam_examples"))
    if live := [str(number) for number, spec in enumerate(level.rounds, 1) if spec.live]:
        raise WavemarkError(text("editor.refused.exam_live", rounds=", ".join(live)))
    minutes = level.time_limit or _USUAL_EXAM_MIN_PER_STRIP * level.strip_count
    editor.set_all({"exam": True, "time_limit": minutes}, {"time_limit": None})


def _set_tasks(editor: Editor, changes: Changes) -> None:
    spec = editor.round
    if not any(
        changes.get(name, getattr(spec, name)) for name in ("mark", "measure", "spot", "name")
    ):
        raise WavemarkError(text("editor.refused.no_task"))
    if changes.get("name") and set(spec.strip.change) - {"none"}:
        raise WavemarkError(text("editor.refused.changed_strip"))
    editor.set_round(changes)


def _toggle(editor: Editor, name: str, chosen: list[str], item: str) -> None:
    chosen = [other for other in chosen if other != item] if item in chosen else [*chosen, item]
    changes: dict[str, object] = {name: chosen or (True if name == "name" else None)}
    if name == "mark" and not chosen:
        changes |= {"beats": None, "live": None, "speed": None}
    _set_tasks(editor, changes)


def _naming(editor: Editor) -> Options:
    name = editor.round.name
    ways = {"no": None, "choices": name if isinstance(name, tuple) else True, "typed": "typed"}
    options = [
        Option(
            text(f"editor.fields.name.{way}"),
            value == (name or None),
            partial(_set_tasks, editor, {"name": value, "spot": None} if value else {"name": None}),
        )
        for way, value in ways.items()
    ]
    return Options("name", options)


def _wrong_choices(editor: Editor) -> Options:
    spec, rhythms = editor.round, catalogue()
    chosen = list(spec.name) if isinstance(spec.name, tuple) else []
    answers = spec.strip.rhythm if len(spec.strip.rhythm) == 1 else ()
    unfair = {other for answer in answers for other in (answer, *rhythms[answer].also_true)}
    options = [
        Option(rhythm_name(r), r in chosen, partial(_toggle, editor, "name", chosen, r))
        for r in rhythms
        if r not in unfair or r in chosen
    ]
    shown = ", ".join(map(rhythm_name, chosen)) or text("editor.look_alikes")
    return Options("choices", options, shown, takes_several=True)


def _beats(editor: Editor) -> Options:
    spec = editor.round
    ways: dict[str, dict[str, object]] = {
        text("editor.beat_count", count=count): {
            "beats": count if count > 1 else None,
            "live": None,
        }
        for count in range(1, _MOST_BEATS + 1)
    }
    ways[text("editor.all_beats")] = {"beats": "all", "live": None}
    if not editor.source.level.exam:
        ways[text("editor.live")] = {"beats": None, "live": True, "time_limit": None}
    place = len(ways) - 1 if spec.live else _MOST_BEATS if spec.beats == "all" else spec.beats - 1
    options = [
        Option(label, index == place, partial(editor.set_round, changes))
        for index, (label, changes) in enumerate(ways.items())
    ]
    return Options("beats", options, options[place].label)


def _spotting(editor: Editor) -> Options:
    spec = editor.round
    kind = "change" if spec.strip.change else "noise"
    off, on = {"spot": None}, {"spot": kind, "name": None}
    return _either(
        "spot", bool(spec.spot), partial(_set_tasks, editor, off), partial(editor.set_round, on)
    )


def _several(name: str, options: list[Option]) -> Options:
    shown = ", ".join(option.label for option in options if option.is_on)
    return Options(name, options, shown or text("editor.nothing"), takes_several=True)


def _either(name: str, is_on: bool, off: Callable[[], object], on: Callable[[], object]) -> Options:
    no, yes = (text(f"editor.fields.{name}.{which}") for which in ("no", "yes"))
    return Options(name, [Option(no, not is_on, off), Option(yes, is_on, on)])


def _number(
    name: str,
    track: tuple[float, float, float],
    value: float,
    default: float,
    change: _Change,
    setting: str = "",
) -> Number:
    def put(to: object, gesture: str | None = None) -> None:
        change({setting or name: None if to == default else to}, gesture)

    is_limit = name.endswith("_limit")
    shown = (
        text("editor.no_limit")
        if is_limit and not value
        else text(f"editor.fields.{name}.value", value=written(value))
    )
    typed = None if value == default else written(value)
    return Number(
        name,
        *track,
        value,
        typed,
        shown,
        lambda to: put(to, name),
        lambda words: put(as_setting(words)),
    )


def _words(model: BaseModel, name: str, change: _Change) -> TextField:
    limits = type(model).model_fields[name].metadata
    longest = next(limit.max_length for limit in limits if hasattr(limit, "max_length"))
    value = " ".join(getattr(model, name).split())
    return TextField(
        name, value, longest, lambda words: change({name: words.strip() or None}, None)
    )


def _default(model: type[BaseModel], name: str) -> float:
    return float(model.model_fields[name].default)
