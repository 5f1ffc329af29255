import json

import pytest
from typer.testing import CliRunner

from game.cli._commands import commands
from game.content import Level, load_level
from game.content.loader import level_paths
from game.content.misreadings import misreadings
from game.ecg.catalogue import catalogue, implied_variant
from game.play.run import LevelRun
from game.resources import asset, levels_folder
from game.synth import limits_of

MISREAD = """title: Case 3
rounds:
  - strip: {rhythm: RBBB}
    name: typed
    explanation: Patient #3 has a wide QRS
  - strip: {rhythm: AVNRT}
    name: [AVRT, flutter]
"""


def branches(source):
    run = LevelRun(source, 1)
    return [run.prepare(i).keyed.strip.conduction.blocked_branch for i in range(run.length)]


def test_a_name_that_implies_a_variant_sets_it(level_of):
    assert branches(level_of("strip: {rhythm: lbbb}, name: true, repeat: 5")) == ["left"] * 5
    assert branches(level_of("strip: {rhythm: LBBB, variant: right}, name: true")) == ["right"]
    mixed = level_of("strip: {rhythm: [RBBB, AF, LBBB]}, name: true, repeat: 3")
    assert sorted(map(str, branches(mixed))) == ["None", "left", "right"]


def test_every_implied_variant_exists_and_survives_a_pack(level_of):
    names = [name for entry in asset("rhythms").values() for name in entry.get("implies", ())]
    level = level_of(f"strip: {{rhythm: [{', '.join(names)}]}}, name: true").level
    again = Level.model_validate(json.loads(json.dumps(level.as_plain())))
    assert again == level
    for name, take in zip(names, again.rounds[0].strip.every_take(), strict=True):
        assert name in catalogue()[take.rhythm[0]].aliases
        assert take.variant == (implied_variant(name),)
        assert take.variant[0] in limits_of(name).variants


def test_check_warns_by_line_and_still_passes(level_file):
    path = level_file(MISREAD)
    result = CliRunner().invoke(commands(), ["check", str(path)])
    cut, lost = result.stdout.splitlines()
    assert cut.startswith(f"{path}:5: warning: explanation stops at the #")
    assert lost.startswith(f"{path}:7: warning: AVRT is not offered")
    assert result.exit_code == 0


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ("strip: {rhythm: AF}, name: true, hint: Look, then count", "stops at its comma"),
        ("strip: {rhythm: AF}, name: true, hint: !Look here", "loses its first word"),
        ("strip: {rhythm: AF}, name: [LBBB, RBBB]", "RBBB is not offered"),
        ("strip: {rhythm: NSVT, real: true}, name: true", "need not be NSVT"),
        ("strip: {rhythm: LBBB, variant: right}, name: true", "LBBB is variant left"),
    ],
)
def test_other_misreadings(level_of, settings, said):
    (warning,) = misreadings(level_of(settings))
    assert (warning.line, said in warning.message) == (3, True)


@pytest.mark.parametrize(
    ("line", "count"),
    [
        ("intro: Count the # of beats", 1),
        ("intro: #1 of three", 1),
        ('intro: "Bed #3" # mine', 0),
        ("intro: Bed 3  # mine", 0),
        ("intro: |\n  Bed #3", 0),
        ("pass: 60 # mine", 0),
    ],
)
def test_a_comment_is_told_from_a_cut_text(level_file, line, count):
    content = f"title: T\n{line}\nrounds: [{{strip: {{rhythm: AF}}, name: [AF, VT]}}]"
    assert len(misreadings(load_level(level_file(content)))) == count


def test_no_shipped_level_is_misread():
    assert [w for path in level_paths(levels_folder()) for w in misreadings(load_level(path))] == []
