import os
import random
import stat
from pathlib import PureWindowsPath

import pytest

from game.content.folders import path_to_save
from game.errors import WavemarkError
from game.saving import drafting, is_safe_name, protect_inputs, safe_name


@pytest.mark.parametrize(
    ("words", "name"),
    [
        ("CON", "CON_.pdf"),
        ("nul.old", "nul_.old.pdf"),
        ("Aux .", "Aux_.pdf"),
        ("com¹", "com¹_.pdf"),
        ("Conduction", "Conduction.pdf"),
        ("Week 1: AF/flutter?\n", "Week 1- AF-flutter--.pdf"),
        ("..", "-.pdf"),
    ],
)
def test_a_suggested_name_is_one_that_windows_takes(words, name):
    assert safe_name(words, ".pdf") == name


def test_any_text_makes_a_name_that_can_be_saved_under(tmp_path):
    rng = random.Random(1)
    pieces = ["CON", "lpt1", ".", " ", "/", "\\", "\0", "\udc80", "🫀" * 70, "心", "a" * 59, ":"]
    for _ in range(300):
        words = "".join(rng.choices(pieces, k=rng.randrange(5)))
        folder, file = safe_name(words), safe_name(words, ".wavemark-results")
        assert is_safe_name(folder)
        assert is_safe_name(file)
        assert PureWindowsPath(folder).name == folder == folder.rstrip(" .")
        (tmp_path / file).touch()


def test_a_device_name_cannot_be_typed_into_a_save_dialog(tmp_path):
    with pytest.raises(WavemarkError, match="CON"):
        path_to_save("prn.pdf", tmp_path, [".pdf"])


@pytest.mark.skipif(os.name == "nt", reason="links need rights there")
def test_an_input_is_known_by_any_name(tmp_path):
    source = tmp_path / "caf\u00e9.csv"
    source.touch()
    (tmp_path / "soft.csv").symlink_to(source)
    (tmp_path / "hard.csv").hardlink_to(source)
    (tmp_path / "folder").symlink_to(tmp_path)
    for name in ("soft.csv", "hard.csv", "folder/caf\u00e9.csv", "CAFE\u0301.CSV"):
        for output, read in ((tmp_path / name, source), (source, tmp_path / name)):
            with pytest.raises(WavemarkError, match="would write over"):
                protect_inputs([tmp_path / "other.csv", output], [read])


@pytest.mark.skipif(os.name == "nt", reason="modes tell nothing there")
def test_a_draft_lies_in_a_folder_that_is_no_more_private_than_any_other(tmp_path):
    (tmp_path / "usual").mkdir()
    with drafting(tmp_path / "a.txt") as draft:
        draft.write_text("new")
        modes = {stat.S_IMODE(f.stat().st_mode) for f in (draft.parent, tmp_path / "usual")}
    assert len(modes) == 1
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.txt", "usual"]
