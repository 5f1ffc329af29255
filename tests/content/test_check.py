from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from game.content import Level, LevelError, Round, StripSpec, load_level
from game.content.loader import parse_level
from game.play.audit import audit
from game.recordings import write
from game.recordings.library.index import entries_of
from game.synth import generate


def level(*rounds, head=""):
    return f"title: T\n{head}rounds:\n" + "".join(f"  - {{{entry}}}\n" for entry in rounds)


@pytest.fixture
def ward(tmp_path):
    write(generate("normal_sinus", 1, seconds=8, fs=250), tmp_path / "ward.csv")


def test_typos_broken_rules_and_unplayable_rounds_are_reported_together(level_file, ward):
    content = level(
        "strip: {rhythm: pvc}, measure: [qtt]",
        "strip: {rhythm: VF}, mark: p_onset, repeat: lots",
        "strip: {rhythm: pvc}, mark: qrs_peak, live: true",
        "strip: {file: ward.csv, start: 4, seconds: 6}, mrak: qrs_peak",
        "strip: {rhythm: pvc, lead: II, start: 3}, name: true",
        "strip: {file: ward.csv, marks: {qrs_peak: [1, 9]}}, mark: qrs_peak",
        head="exam: yes\npass: 0.7\n",
    )
    expected = [
        (3, "as in 70%"),
        (5, "Did you mean qt"),
        (6, "repeat should"),
        (6, "p_onset cannot be seen"),
        (7, "Remove live"),
        (8, "Did you mean mark"),
        (8, "past the recording's end at 8 s"),
        (9, "lead is for"),
        (9, "start is for"),
        (10, "past the strip's end"),
    ]
    problems = audit(level_file(content)).problems
    assert [problem.line for problem in problems] == [line for line, _ in expected]
    for problem, (_, cause) in zip(problems, expected, strict=True):
        assert cause in problem.message


@pytest.mark.parametrize(
    ("span", "count"),
    [("", 0), (", start: 2, seconds: 6", 0), (", start: 2", 1), (", seconds: 9", 1)],
)
def test_only_a_span_that_was_asked_for_must_be_there(level_file, ward, span, count):
    content = level(f"strip: {{file: ward.csv{span}}}, mark: qrs_peak")
    assert len(audit(level_file(content)).problems) == count


def test_times_and_marks_read_as_they_are_typed(level_file):
    strip = "file: x.csv, start: 1 min 30 s, seconds: 8 s, Marks: {P Onset: 0.3 1.1}"
    content = level(f"strip: {{{strip}}}, name: Typed", head="Exam: Yes\ntime_limit: 1 h 30 min\n")
    assert load_level(level_file(content)).level.as_plain() == {
        "title": "T",
        "exam": True,
        "time_limit": 90,
        "rounds": (
            {
                "strip": {
                    "file": "x.csv",
                    "start": 90,
                    "seconds": 8,
                    "marks": {"p_onset": (0.3, 1.1)},
                },
                "name": "typed",
            },
        ),
    }


NAME = "strip: {rhythm: pvc}, name: true"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (level(NAME, head="exam: true\ntime_limit: 1:30\n"), "hours or minutes"),
        (level(f"{NAME}, time_limit: 500 ms"), "greater than or equal to 5"),
        (level("strip: {file: x.csv, marks: {p_onset: '0,5'}}, name: true"), "decimal point"),
        (level("strip: {file: x.csv, marks: {p_onset: 1, P onset: 2}}, name: true"), "twice"),
        (level("strip: {file: x.csv, marks: {p_onest: 1}}, name: true"), "mean p_onset"),
        (level("strip: {file: x.csv, marks: [1]}, name: true"), "points with their times"),
        (level(f"{NAME}, explanation: {'a' * 301}"), "301 letters, and the limit is 300"),
        (level(*[NAME] * 101), "The limit is 100"),
        (level("strip: {rhythm: pvc, seconds: 31}, name: true"), "less than or equal to 30"),
        ("a: &a b\nc: [" + "*a," * 201 + "]", "aliases"),
        ("- a\n" * 200_000, "at most 20000 values"),
        (f"```yaml\n{level(NAME)}```", "backticks"),
        ("- " * 9 + "a", "8 levels"),
        ("title: " + "a" * 2001, "over 2000 letters"),
        ("#" * 1_000_001, "1 MB"),
    ],
    ids=lambda value: value[:24],
)
def test_a_doubtful_value_or_an_excess_gets_its_cause(level_file, content, cause):
    (problem,) = audit(level_file(content)).problems
    assert cause in problem.message


def test_shift_jis_is_refused_not_garbled(level_file):
    (problem,) = audit(level_file(level(NAME, head="intro: リズム\n"), "cp932")).problems
    assert "UTF-8" in problem.message


KEYS = [key for model in (Level, Round, StripSpec) for key in model.model_fields]
VALUES = st.recursive(
    st.sampled_from(["pvc", "true", "1", "-1", "1:30", "1e999", "typed", "p_onset", "", "x y"]),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(KEYS), inner),
    max_leaves=4,
)
SETTINGS = st.dictionaries(st.sampled_from(KEYS), VALUES, max_size=3)


@given(SETTINGS, SETTINGS, SETTINGS)
def test_any_settings_give_a_level_or_problems_with_lines(top, entry, strip):
    first = {"strip": {"rhythm": "pvc", **strip}, "name": "true", **entry}
    content = yaml.safe_dump({"title": "T", "rounds": [first], **top})
    try:
        lines = [1] * len(parse_level(content, Path("a.yaml")).level.rounds)
    except LevelError as error:
        lines = [problem.line for problem in error.problems]
    assert lines
    assert all(1 <= line <= content.count("\n") for line in lines)


def test_only_normal_patients_count_for_a_level_that_names_them(level_file):
    count = len(entries_of("normal_sinus", to_name=True)) + 1
    strip = "strip: {rhythm: normal_sinus, real: true}"
    rounds = f"rounds: [{{{strip}, name: true, repeat: 15}}, {{{strip}, name: true, repeat: 15}},"
    level = level_file(f"title: T\n{rounds} {{{strip}, name: true, repeat: {count - 30}}}]")
    assert "none comes twice" in audit(level).problems[0].message
