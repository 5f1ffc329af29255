"""Level files drawn at random."""

import json

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from game.content import Level, LevelError, load_level
from game.ecg.catalogue import catalogue
from game.resources import levels_folder

# Words that YAML would like to read as something else, among ordinary ones.
WORDS = st.text("aZé µ:#-'\"[]{}&*!%,1.", min_size=1, max_size=20).map(str.strip).filter(len)
WORDS |= st.sampled_from(["no", "null", "1:30", "007", "1e3", "2026-01-05", "~", "<b>x</b>"])
STRIPS = st.fixed_dictionaries(
    {"rhythm": st.sampled_from(sorted(catalogue()))},
    optional={"seconds": st.integers(3, 30), "noise": st.sampled_from(["none", "heavy"])},
)
ROUNDS = st.fixed_dictionaries(
    {"strip": STRIPS, "name": st.sampled_from([True, "typed"])},
    optional={
        "mark": st.lists(st.sampled_from(["p_onset", "qrs_peak", "t_offset"]), unique=True),
        "repeat": st.integers(1, 50),
        "hint": WORDS,
    },
)
LEVELS = st.fixed_dictionaries(
    {"title": WORDS, "rounds": st.lists(ROUNDS, min_size=1, max_size=3)},
    optional={"intro": WORDS, "pass": st.integers(2, 100)},
)
WRITERS = st.sampled_from(
    [
        lambda plain: yaml.safe_dump(plain, allow_unicode=True),
        lambda plain: yaml.safe_dump(plain, default_flow_style=True, sort_keys=False),
        lambda plain: yaml.safe_dump(plain, indent=4, explicit_start=True),
        lambda plain: json.dumps(plain, indent=1, ensure_ascii=False),
    ]
)
ENCODINGS = st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"])
SLIPS = st.tuples(
    st.floats(0, 1),
    st.sampled_from([0, 1, 30]),
    st.sampled_from([*(bytes([byte]) for byte in b"\n\t :-[]{}\"'&*!|>#9\0\xff"), b"", b"!!set "]),
)


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    return tmp_path_factory.mktemp("levels") / "level.yaml"


@given(LEVELS, WRITERS, st.sampled_from(["\n", "\r\n"]), ENCODINGS)
def test_any_way_of_saving_gives_the_same_level(file, plain, write, line_end, encoding):
    file.write_bytes(write(plain).replace("\n", line_end).encode(encoding))
    level = load_level(file).level
    assert level == Level.model_validate(plain)
    assert level.title == plain["title"]
    assert [entry.hint for entry in level.rounds] == [r.get("hint", "") for r in plain["rounds"]]


@given(LEVELS, st.data())
def test_an_unknown_setting_is_reported_on_its_own_line(file, plain, data):
    entry = data.draw(st.sampled_from(plain["rounds"]))
    data.draw(st.sampled_from([plain, entry, entry["strip"]]))["colour"] = "red"
    content = yaml.safe_dump(plain)
    file.write_bytes(content.encode())
    with pytest.raises(LevelError) as refusal:
        load_level(file)
    (problem,) = refusal.value.problems
    assert "colour" in problem.message
    assert "colour: red" in content.splitlines()[problem.line - 1]


@given(st.sampled_from(sorted(levels_folder().glob("*.yaml"))), st.lists(SLIPS, min_size=1))
def test_a_mangled_level_is_loaded_or_refused_but_never_crashes(file, shipped, slips):
    content = bytearray(shipped.read_bytes())
    for place, lost, typed in slips:
        at = round(place * len(content))
        content[at : at + lost] = typed
    file.write_bytes(content)
    try:
        lines = [1] * len(load_level(file).level.rounds)
    except LevelError as error:
        lines = [problem.line for problem in error.problems]
    assert lines
    assert all(1 <= line <= content.count(b"\n") + 1 for line in lines)
