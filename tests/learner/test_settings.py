import json

import pytest

from game.learner.settings import Settings, SettingsFile


def test_a_change_is_remembered_and_leaves_other_entries(tmp_path):
    path = tmp_path / "settings.json"
    path.write_text('{"from_a_later_version": 3}')
    SettingsFile(tmp_path).change(sound=False)
    assert not SettingsFile(tmp_path).values.sound
    assert json.loads(path.read_text()) == {"format": 1, "from_a_later_version": 3, "sound": False}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_by_notepad_is_read(tmp_path, encoding):
    (tmp_path / "settings.json").write_text('{\r\n"sound": false}\r\n', encoding)
    assert not SettingsFile(tmp_path).values.sound


def test_a_number_that_is_no_choice_gives_the_default(tmp_path):
    stored = {"mm_per_s": 0, "mm_per_mv": 20, "text_percent": 900, "high_contrast": 1}
    (tmp_path / "settings.json").write_text(json.dumps(stored))
    assert SettingsFile(tmp_path).values == Settings(mm_per_mv=20)


@pytest.mark.parametrize(
    "content", [b"", b"[]", b'{"sound": 0}', b"\0\xff\0\0", b"[" * 2000], ids=len
)
def test_a_broken_file_gives_the_defaults(tmp_path, content):
    (tmp_path / "settings.json").write_bytes(content)
    assert SettingsFile(tmp_path).values.sound is True


def test_a_change_holds_where_it_cannot_be_saved(tmp_path):
    (tmp_path / "file").touch()
    settings = SettingsFile(tmp_path / "file" / "home")
    settings.change(sound=False)
    assert not settings.values.sound
