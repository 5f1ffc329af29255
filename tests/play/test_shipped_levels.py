"""Every shipped level at the rules layer: its length, and what bad play earns."""

import copy
import math

import numpy as np
import pytest

from game.content.loader import level_paths, load_level
from game.play.duration import about_minutes, estimate_s
from game.play.modes.course import is_at_hand
from game.play.run import LevelRun
from game.resources import levels_folder
from game.tasks.choosing import ChoiceTask
from game.tasks.measuring import MeasureTask
from game.tasks.page.axis import ArrowStep
from game.tasks.page.report import RateStep
from game.tasks.page.task import PageTask
from game.tasks.points.live import LiveTask
from game.tasks.points.marking import MarkTask

# About a fingertip apart at marking zoom.
CLICK_PITCH_S = 0.1


def prepared(source):
    run = LevelRun(source, 1)
    return source.level, [run.prepare(index) for index in range(run.length)]


@pytest.fixture(scope="module", params=level_paths(levels_folder()), ids=lambda path: path.stem)
def shipped(request):
    source = load_level(request.param)
    if not is_at_hand(source):
        pytest.skip("needs real recordings: set WAVEMARK_DATA to a folder laid out like PhysioNet")
    return prepared(source)


def has_pages(level):
    return any(spec.strip.is_page for spec in level.rounds)


def percent(rounds, play):
    rounds = copy.deepcopy(rounds)
    for task in (task for played in rounds for task in played.tasks):
        play(task)
    return round(100 * sum(played.grade for played in rounds) / len(rounds))


def answer_wrongly(step):
    if isinstance(step, ArrowStep):
        step.turn_to(step.page.whole.axis_deg + 45)
    elif isinstance(step, RateStep):
        step.typed = str(round(1.3 * step.page.whole.heart_rate))
    else:
        for option in [o for o in step.options if o not in (*step.needed, *step.free)][:1]:
            step.pick(option)


def three_tolerances_off(task):
    if isinstance(task, ChoiceTask):
        task.choose(next(choice for choice in task.choices if choice != task.answer))
    elif isinstance(task, PageTask):
        for step in task.steps:
            answer_wrongly(step)
    elif isinstance(task, MeasureTask):
        for measure in task.measures:
            task.active = measure
            task.give(max(measure.value, measure.also or -math.inf) + 3 * measure.tolerance)
    else:
        for target in task.question.targets:
            if isinstance(task, MarkTask):
                task.choose(target.point)
            task.place(target.near_s + 3 * task.question.tolerance_ms(target.point) / 1000)


def click_everywhere(task):
    if isinstance(task, PageTask):
        for step in task.steps:
            if getattr(step, "takes_several", False):
                step.restore(list(step.options))
        return
    if not isinstance(task, MarkTask | LiveTask):
        three_tolerances_off(task)
        return
    for point in task.question.points:
        for at_s in np.arange(0, task.strip.seconds, CLICK_PITCH_S):
            if isinstance(task, MarkTask):
                task.choose(point)
            task.place(float(at_s))


def test_a_player_three_tolerances_off_gets_next_to_none(shipped):
    assert percent(shipped[1], three_tolerances_off) <= 3


def test_a_player_who_clicks_everywhere_gets_next_to_none(shipped):
    # Where most of the twelve leads show a sign, all twelve are partly right.
    assert percent(shipped[1], click_everywhere) <= (25 if has_pages(shipped[0]) else 5)


def test_a_level_takes_a_few_minutes_and_says_so(shipped):
    minutes, told = estimate_s(*shipped) / 60, about_minutes(shipped[0])
    most = 6 if has_pages(shipped[0]) else 5
    assert 2 <= minutes <= most
    assert 2 <= told <= most
    assert told == pytest.approx(minutes, abs=1)


def test_a_live_round_takes_its_running_time(level_of):
    live = "strip: {rhythm: normal_sinus, seed: 29}, mark: [qrs_peak], live: true"
    slow_s, fast_s = (estimate_s(*prepared(level_of(f"{live}, speed: {s}"))) for s in (0.5, 1))
    assert slow_s - fast_s == pytest.approx(11, abs=1.5)
