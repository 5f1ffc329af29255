import random

import pytest

from game.content import Level, load_level
from game.content.authored import marks_of, with_marks
from game.content.loader import level_paths
from game.ecg.points import Point
from game.errors import WavemarkError
from game.play.audit import audit
from game.play.run import LevelRun
from game.recordings import write
from game.resources import levels_folder
from game.synth import generate
from game.tasks.fields import Number, Options, TextField
from game.tasks.points.grading import Mark
from game.teach.editor.editing import Editor
from game.teach.editor.forms import level_fields, task_fields, word_fields
from game.teach.editor.key_editing import change_mark, key_marks, lone_marks, move_stretch
from game.teach.editor.strip_form import StripForm, use_file

BY_HAND = """\
# For the second year.
Title: Blocks   # keep it short
pass: 70%

rounds:
  # The easy one first.
  - strip: {rhythm: AF}
    name: true   # look-alikes

  # Then the hard one.
  - strip:
      rhythm: Wenckebach
      ratio: 3:2
      # Slow enough to see.
    mark: [p_onset]
# The end.
intro: Count the P waves.
"""


def comments(content):
    return sorted(line[line.index("#") :] for line in content.splitlines() if "#" in line)


@pytest.fixture
def recording(tmp_path):
    (tmp_path / "ward").mkdir()
    write(generate("normal_sinus", seed=4, seconds=30), tmp_path / "ward" / "bed 4.csv")
    return tmp_path / "ward" / "bed 4.csv"


def test_a_new_level_is_saved_as_a_person_would_write_it(tmp_path):
    editor = Editor()
    editor.set_level({"title": "Blocks: part 1"})
    editor.add_round()
    editor.replace_strip({"rhythm": "av_block_1"})
    editor.set_strip({"rate": 70.0})
    editor.set_round({"mark": ["p_onset", "qrs_onset"], "name": None})
    editor.save(tmp_path / "new.yaml")
    assert (tmp_path / "new.yaml").read_text() == (
        "format: 1\n"
        "title: 'Blocks: part 1'\n"
        "rounds:\n"
        "  - strip: {rhythm: normal_sinus}\n"
        "    name: true\n"
        "  - strip: {rhythm: av_block_1, rate: 70}\n"
        "    mark: [p_onset, qrs_onset]\n"
    )
    assert not editor.is_unsaved


def test_a_hand_written_file_changes_only_where_it_is_edited(level_file):
    editor = Editor(level_file(BY_HAND.replace("\n", "\r\n"), "utf-16"))
    assert editor.text == BY_HAND
    editor.set_level({"title": "Heart", "intro": "Look."})
    assert (
        editor.text.split()
        == BY_HAND.replace("Blocks", "Heart").replace("Count the P waves", "Look").split()
    )


def test_comments_move_with_their_round_and_outlive_a_setting(level_file):
    editor = Editor(level_file(BY_HAND))
    editor.move_round(1)
    assert (
        editor.text.index("the hard one")
        < editor.text.index("Wenck")
        < editor.text.index("The easy")
    )
    editor.choose(0)
    editor.set_strip({"ratio": None})
    assert comments(editor.text) == comments(BY_HAND)


@pytest.mark.parametrize(
    "content",
    [
        "title: T\nrounds: [{strip: {rhythm: AF}, name: yes}, {strip: {rhythm: VT}, name: yes}]",
        '{"title": "T", "rounds": [{"strip": {"rhythm": "AF"}, "name": true, "repeat": 2}]}',
        "title: T\nrounds:\n- strip: &same {rhythm: AF}\n  name: yes\n- strip: *same\n  name: yes",
        "---\nrounds:\n    -\n        strip: {rhythm: AF}\n        name: yes\ntitle: T\n...\n",
        "  title: T\n  rounds:\n  -   strip: {rhythm: AF}\n      hint: |\n        a\n"
        "        # b\n      name: yes",
    ],
)
def test_any_layout_can_be_edited_and_only_the_chosen_round_changes(level_file, content):
    path = level_file(content)
    before, editor = load_level(path).level, Editor(path)
    editor.copy_round()
    editor.set_strip({"rate": 90})
    editor.set_level({"title": "U"})
    first, changed, *others = editor.source.level.rounds
    assert (first, *others) == before.rounds
    assert changed == first.model_copy(
        update={"strip": first.strip.model_copy(update={"rate": (90, 90)})}
    )


def test_every_shipped_level_opens_unchanged():
    for path in level_paths(levels_folder()):
        assert Editor(path).text == path.read_text(encoding="utf-8")


def test_undo_takes_back_a_whole_gesture_and_a_refusal_changes_nothing():
    editor = Editor()
    blank = editor.text
    for rate in (70, 71, 72):
        editor.set_strip({"rate": rate}, "rate")
    with pytest.raises(WavemarkError, match="62 to 98"):
        editor.set_strip({"rate": 150})
    with pytest.raises(WavemarkError, match="needs a round"):
        editor.delete_round()
    editor.undo()
    assert (editor.text, editor.is_unsaved) == (blank, False)
    editor.redo()
    assert editor.round.strip.rate == (72, 72)


def test_what_cannot_be_asked_is_warned_of():
    editor = Editor()
    editor.set_round({"mark": ["p_onset"]})
    assert editor.preview.warning == ""
    editor.replace_strip({"rhythm": "ventricular_fibrillation"})
    assert "p_onset" in editor.preview.warning


def test_a_corrected_point_becomes_the_key_wherever_the_level_is_saved(recording, tmp_path):
    editor = Editor()
    use_file(editor, recording)
    assert "Normal sinus rhythm" in editor.preview.warning
    editor.set_round({"mark": ["p_onset"], "beats": "all", "name": None})
    onsets = [mark for mark in key_marks(editor) if mark.point is Point.P_ONSET]
    others = [mark for mark in key_marks(editor) if mark not in onsets]
    moved = change_mark(editor, onsets[2], Mark(Point.P_ONSET, onsets[2].at_s - 0.03))
    change_mark(editor, onsets[3], None)
    assert [mark for mark in key_marks(editor) if mark.point is not Point.P_ONSET] == others

    for path in (tmp_path / "a" / "level.yaml", tmp_path / "ward" / "level.yaml"):
        editor.save(path)
        prepared = LevelRun(load_level(path)).prepare(0)
        asked = [round(target.at_s, 3) for target in prepared.tasks[0].question.targets]
        assert moved.at_s in asked
        assert not {onsets[2].at_s, onsets[3].at_s} & set(asked)
        assert prepared.keyed.strip.key_source == "author"
    assert "file: bed 4.csv" in editor.text
    editor.undo()
    assert editor.preview.keyed is not None


def test_marks_of_one_kind_leave_the_rest_of_the_key():
    strip = generate("av_block_1", seed=1)
    before = marks_of(strip)
    later = [at_s + 0.02 for at_s in before[Point.T_OFFSET][:-1]]
    after = marks_of(with_marks(strip, {Point.T_OFFSET: later}))
    assert after.pop(Point.T_OFFSET) == pytest.approx(later)
    assert after == {point: found for point, found in before.items() if point is not Point.T_OFFSET}


def test_a_save_by_another_program_is_noticed(level_file):
    editor = Editor(level_file(BY_HAND))
    assert not editor.was_changed_elsewhere
    level_file(BY_HAND + "# More.\n")
    assert editor.was_changed_elsewhere


@pytest.mark.parametrize("seed", range(3))
def test_any_use_of_the_forms_leaves_a_level_that_loads(seed, recording, tmp_path):
    rng, editor = random.Random(seed), Editor()
    strip_form = StripForm(editor, lambda: use_file(editor, recording))
    for _ in range(40):
        fields = [
            *strip_form.fields(),
            *task_fields(editor),
            *word_fields(editor),
            *level_fields(editor),
        ]
        assert all(field.label and field.help for field in fields)
        try:
            match field := rng.choice(fields):
                case Options():
                    rng.choice(field.options).pick()
                case Number():
                    field.slide(field.nearest(rng.uniform(field.low, field.high)))
                case TextField():
                    field.write(rng.choice(("null", "a: b # c", "- [é", "", "'", "12:30")))
        except WavemarkError:
            continue
    editor.save(tmp_path / "level.yaml")
    assert Level.model_validate(load_level(editor.path).level.as_plain()) == editor.source.level


def test_corrections_survive_a_moved_stretch_and_a_stray_border_is_pointed_out(recording):
    editor = Editor()
    use_file(editor, recording)
    onset = [mark for mark in key_marks(editor) if mark.point is Point.P_ONSET][6]
    moved = change_mark(editor, onset, Mark(onset.point, onset.at_s - 0.04))
    move_stretch(editor, {"start": 2})
    shifted = Mark(moved.point, round(moved.at_s - 2, 3))
    assert shifted in key_marks(editor)
    assert key_marks(editor)[-1].at_s > 9
    assert lone_marks(editor) == []
    stray = change_mark(editor, shifted, Mark(moved.point, shifted.at_s + 0.35))
    assert lone_marks(editor) == [stray]


@pytest.mark.parametrize("rhythm", ["normal_sinus", "sinus_bradycardia", "atrial_fibrillation"])
def test_choosing_st_elevation_and_taking_it_back_leave_a_valid_level(tmp_path, rhythm):
    editor = Editor()
    editor.replace_strip({"rhythm": rhythm})
    for change, tasks in (("st_elevation", (False, "change")), (None, (True, None))):
        editor.set_strip({"change": change})
        editor.save(tmp_path / "level.yaml")
        assert (bool(editor.round.name), editor.round.spot) == tasks
        assert audit(tmp_path / "level.yaml").problems == ()
