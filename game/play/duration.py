"""How long a level takes a beginner who needs no hints. An estimate: no student was timed."""

from collections.abc import Iterable
from dataclasses import dataclass

from game.content import Example, Level, Round
from game.ecg.quantities import Quantity
from game.play.modes.atlas import pages
from game.play.rounds import PreparedRound
from game.resources import text

# The slow end of adults' silent reading of non-fiction (Brysbaert 2019).
_WORD_S = 60 / 175
# The keystroke-level model (Card, Moran and Newell 1980).
_THINK_S, _POINT_S, _PRESS_S = 1.35, 1.1, 0.2

# How many of those an action takes is assumed. They are an expert's times, so a beginner is
# given two thoughts for each judgement, and aims twice at a point that is new.
_JUDGE_S = 2 * _THINK_S
_GO_ON_S = _THINK_S + _PRESS_S
_CLICK_S = _THINK_S + _POINT_S + _PRESS_S
_MARK_S = _JUDGE_S + 2 * _POINT_S + _PRESS_S
_MEASURE_S = 2 * _MARK_S + _GO_ON_S
_QUESTION_S = 10 * _WORD_S
_WATCH_EXAMPLE_S = 10
# Rate, regularity, P waves, PR and QRS width; or a shape and its baseline.
_JUDGEMENTS_TO_NAME, _JUDGEMENTS_TO_SPOT = 5, 2
# How much paper shows at marking zoom.
_SCREEN_S = 2.7

# What a strip usually brings, for an estimate without one.
_USUAL_BEATS_PER_S = 1.2
_USUAL_CHOICE_WORDS, _USUAL_VERDICT_WORDS, _USUAL_REASONING_WORDS = 10, 25, 40


@dataclass(frozen=True)
class _Load:
    """What one round asks. `marked_s` is the paper between its first point and its last."""

    spec: Round
    marks: float
    marked_s: float
    quantities: frozenset[Quantity]
    choice_words: int
    verdict_words: int
    reasoning_words: int


def estimate_s(level: Level, rounds: Iterable[PreparedRound]) -> float:
    """The length of one play, from what its strips really ask."""
    return _level_s(level, [_prepared_load(prepared) for prepared in rounds])


def about_minutes(level: Level) -> int:
    """The length to tell a player. It prepares no strip, so it can be called in a frame."""
    loads = [_usual_load(spec) for spec in level.rounds for _ in range(spec.repeat)]
    return max(round(_level_s(level, loads) / 60), 1)


def _prepared_load(prepared: PreparedRound) -> _Load:
    marking, measuring, choosing = prepared.marking, prepared.measuring, prepared.choosing
    times_s = [target.near_s for target in marking.question.targets] if marking else []
    choices, verdict = [], []
    if choosing:
        choices = [choosing.label_of(choice) for choice in choosing.choices]
        deciding = (step.text for step in choosing.steps if step.topic == choosing.decided_by)
        verdict = [choosing.name_of(choosing.answer), choosing.shows(choosing.answer), *deciding]
    return _Load(
        prepared.spec,
        len(times_s),
        max(times_s, default=0) - min(times_s, default=0),
        frozenset(measure.quantity for measure in (measuring.measures if measuring else ())),
        _words(*choices),
        _words(*verdict),
        _words(*(f"{step.label} {step.text}" for step in prepared.steps)),
    )


def _usual_load(spec: Round) -> _Load:
    is_whole, chooses = spec.live or spec.beats == "all", bool(spec.name or spec.spot)
    beats = spec.strip.seconds * _USUAL_BEATS_PER_S if is_whole else int(spec.beats)
    brought = (Quantity.RR, Quantity.QT) if Quantity.QTC in spec.measure else ()
    return _Load(
        spec,
        len(spec.mark) * beats,
        (beats - 1) / _USUAL_BEATS_PER_S,
        frozenset((*spec.measure, *brought)),
        _USUAL_CHOICE_WORDS * chooses,
        _USUAL_VERDICT_WORDS * chooses,
        _USUAL_REASONING_WORDS,
    )


def _level_s(level: Level, loads: list[_Load]) -> float:
    # The whole reasoning is read in the first review; after that, only what decides.
    words = _words(level.title, level.intro) + loads[0].reasoning_words
    examples_s = sum(_example_s(example) for example in level.examples)
    return words * _WORD_S + _GO_ON_S + examples_s + sum(_round_s(load) for load in loads)


def _example_s(example: Example) -> float:
    strip = example.strip
    topics = (*strip.change, *(kind.split("_")[0] for kind in strip.noise_kind), *strip.rhythm)
    page = next((pages()[topic] for topic in topics if topic in pages()), None)
    said = example.say or (f"{page.criteria} {page.mechanism}" if page else "")
    return _words(example.title, said) * _WORD_S + _WATCH_EXAMPLE_S + _GO_ON_S


def _round_s(load: _Load) -> float:
    tasks_s = [s for s in (_marking_s(load), _measuring_s(load), _choosing_s(load)) if s]
    coached = [text(f"ui.coach.{control}") for control in load.spec.coach]
    coaching_s = _words(*coached) * _WORD_S + len(coached) * _CLICK_S
    review_s = len(tasks_s) * _JUDGE_S + load.verdict_words * _WORD_S + _GO_ON_S
    return sum(tasks_s) + coaching_s + review_s


def _marking_s(load: _Load) -> float:
    if not load.marks:
        return 0
    if load.spec.live:
        # From the first point's coming on at the right to the last one's crossing the screen.
        return (load.marked_s + _SCREEN_S) / load.spec.speed
    drags_s = load.marked_s // _SCREEN_S * (_CLICK_S + _POINT_S)
    # The same point on beat after beat is found once.
    each_s = _CLICK_S if load.spec.beats == "all" else _MARK_S
    return _QUESTION_S + load.marks * each_s + drags_s + _GO_ON_S


def _measuring_s(load: _Load) -> float:
    # The QTc is worked out for the player.
    each_s = (_GO_ON_S if q is Quantity.QTC else _MEASURE_S for q in load.quantities)
    return sum(_QUESTION_S + measure_s for measure_s in each_s)


def _choosing_s(load: _Load) -> float:
    if not load.choice_words:
        return 0
    judgements = _JUDGEMENTS_TO_NAME if load.spec.name else _JUDGEMENTS_TO_SPOT
    return judgements * _JUDGE_S + load.choice_words * _WORD_S + _CLICK_S + _PRESS_S


def _words(*texts: str) -> int:
    return sum(len(words.split()) for words in texts)
