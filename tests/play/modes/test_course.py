import re
import subprocess
import sys
from contextlib import closing

import pytest

from game.ecg.catalogue import catalogue
from game.ecg.findings import finding_ids
from game.ecg.quantities import Quantity
from game.learner.progress import Best, Progress
from game.play.modes.atlas import example_of, pages
from game.play.modes.course import is_at_hand, load_course
from game.play.modes.sandbox import Sandbox
from game.play.run import LevelRun
from game.resources import levels_folder
from game.synth import CHANGES, RHYTHMS
from game.tasks.choosing import ChoiceTask
from game.tasks.measuring import MeasureTask
from game.tasks.page.task import PageTask
from tools.classroom import read_page


@pytest.fixture(scope="module")
def course():
    return load_course(levels_folder())


def solve(task):
    if isinstance(task, ChoiceTask):
        task.choose(task.answer)
    elif isinstance(task, PageTask):
        read_page(task)
    elif isinstance(task, MeasureTask):
        for measure in task.measures:
            task.active = measure
            task.give(measure.value)
    else:
        for target in task.question.targets:
            task.active = target
            if target.at_s is None:
                task.say_none()
            else:
                task.place(target.at_s)


def test_a_scripted_player_finishes_the_whole_course(course, tmp_path):
    with closing(Progress(tmp_path)) as progress:
        playable, answered = list(filter(is_at_hand, course.levels)), 0
        for source in playable:
            assert course.suggested(progress.bests()) is source
            run = LevelRun(source, 5, progress)
            seen = [keyed.strip for keyed in run.examples()]
            for index in range(run.length):
                prepared = run.prepare(index)
                seen.append(prepared.keyed.strip)
                assert prepared.left_out == [], source.id
                for task in prepared.tasks:
                    solve(task)
                    run.answered(prepared, task, 1)
                    answered += 1
                    assert progress.attempt_count() == answered
            assert len({strip.samples.tobytes() for strip in seen}) == len(seen)
        stars = {level: best.stars for level, best in progress.bests().items()}
        assert stars == {source.id: 3 for source in playable}


def test_the_rules_need_no_window():
    script = "import sys, game.play.modes.course, game.play.run; sys.exit('pygame' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


def test_the_course_covers_everything(course):
    rounds = [spec for source in course.levels for spec in source.level.rounds]
    assert (len(course.levels) >= 35, len(course.chapters), course.broken) == (True, 21, ())
    assert [len(part.chapters) for part in course.parts.values()] == [12, 9]
    assert len({source.id for source in course.levels}) == len(course.levels)
    assert len({source.level.title for source in course.levels}) == len(course.levels)
    assert {r for spec in rounds if spec.name for r in spec.strip.rhythm} == set(RHYTHMS)
    assert {c for spec in rounds if spec.spot for c in spec.strip.change} >= set(CHANGES)
    assert {quantity for spec in rounds for quantity in spec.measure} == set(Quantity)


def test_each_rhythm_is_shown_before_it_is_asked_or_offered(course):
    shown = set()
    for source in course.levels:
        shown |= {rhythm for example in source.level.examples for rhythm in example.strip.rhythm}
        for spec in (spec for spec in source.level.rounds if spec.name):
            offered = RHYTHMS if spec.name is True else spec.name
            assert {*spec.strip.rhythm, *offered} <= shown, source.id


def test_each_finding_is_shown_before_it_is_asked_and_all_are_asked(course):
    def named(strip):
        sets = (strip.findings or (), *strip.one_of)
        return {finding.partition(":")[0] for some in sets for finding in some}

    shown, asked = set(), set()
    for level in (source.level for source in course.levels):
        shown |= {finding for example in level.examples for finding in named(example.strip)}
        for spec in level.rounds:
            asked |= named(spec.strip)
            if spec.find or spec.report or spec.axis:
                offered = spec.find if isinstance(spec.find, tuple) else ()
                assert {*named(spec.strip), *offered} <= shown, level.title
    assert asked == set(finding_ids())


def test_no_title_gives_an_answer_away(course):
    for level in (source.level for source in course.levels):
        asked = {rhythm for spec in level.rounds if spec.name for rhythm in spec.strip.rhythm}
        assert len(asked) != 1 or level.records, level.title
        # The chapter's words stand beside the title anyway, and fit most of its rhythms.
        shared = f"{level.chapter.lower()} rhythm"
        title = {word for word in re.findall(r"\w{3,}", level.title.lower()) if word not in shared}
        for rhythm in asked:
            assert not title & set(re.findall(r"\w+", catalogue()[rhythm].name.lower())), (
                level.title
            )


def test_continue_returns_to_a_failed_level_and_then_goes_on(course):
    fifth, sixth = course.levels[4:6]
    assert course.suggested({}) is course.levels[0]
    assert course.suggested({fifth.id: Best(40, 0, 0, 0)}) is fifth
    assert course.suggested({fifth.id: Best(80, 1, 0, 0)}) is sixth


def test_one_broken_level_does_not_stop_the_others(level_of, tmp_path):
    level_of("strip: {rhythm: pvc}, name: true")
    (tmp_path / "broken.yaml").write_text("title: [")
    loaded = load_course(tmp_path)
    assert (len(loaded.levels), len(loaded.broken)) == (1, 1)


def test_the_atlas_has_a_page_and_fresh_examples_for_everything():
    assert set(pages()) >= {*RHYTHMS, *CHANGES}
    for page in pages().values():
        assert page.look_alikes
        assert set(page.look_alikes) <= set(pages()) - {page.id}
        first, second = (example_of(page, seed).strip for seed in (1, 2))
        assert (first.samples != second.samples).any()
        assert any(name.startswith(page.id) for name in (first.rhythm, *first.features))
    assert "twelve leads" in pages()["st_elevation"].matters


@pytest.mark.parametrize("rhythm", RHYTHMS)
def test_every_sandbox_control_gives_a_strip_or_a_reason(rhythm):
    sandbox = Sandbox(1)
    sandbox.choose(rhythm)
    for dial in sandbox.dials:
        for value in (dial.low, dial.high):
            sandbox.choose(rhythm)
            before = sandbox.keyed
            sandbox.turn(dial, value)
            assert (sandbox.keyed is before) == bool(sandbox.refusal)
            assert sandbox.keyed.reading_agrees, (dial.name, value)
    sandbox.choose(rhythm)
    for index, switch in enumerate(sandbox.switches):
        sandbox.reset()
        for option in (*switch.options[1:], switch.options[0]):
            sandbox.flip(sandbox.switches[index])
            assert sandbox.switches[index].value == option
            assert sandbox.switches[index].written
        assert sandbox.refusal == ""


def test_the_rate_dial_runs_from_bradycardia_to_tachycardia():
    sandbox, rhythms = Sandbox(1), []
    for rate in (45, 61, 120):
        sandbox.turn(sandbox.dials[0], rate)
        rhythms.append(sandbox.keyed.reading.rhythm)
    assert rhythms == ["sinus_bradycardia", "normal_sinus", "sinus_tachycardia"]
