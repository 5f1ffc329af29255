import ast
import os
from pathlib import Path

import pytest

import main


@pytest.fixture
def commands(monkeypatch, tmp_path):
    """Stands in for venv and pip. Set `fail` to make pip stop as Ctrl+C would."""

    class Commands(list):
        fail = False

    ran = Commands()

    def call(command, **_):
        ran.append(command[2:])
        if command[2] == "venv":
            python = (
                tmp_path / ".venv" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
            )
            python.parent.mkdir(parents=True)
            python.touch()
        elif ran.fail:
            raise KeyboardInterrupt
        return 0

    monkeypatch.setattr(main.subprocess, "call", call)
    (tmp_path / "requirements.txt").write_text("numpy>=2\n")
    return ran


def test_set_up_says_so_and_happens_once(commands, tmp_path, capsys):
    main.set_up(tmp_path, "requirements.txt")
    main.set_up(tmp_path, "requirements.txt")
    assert [command[0] for command in commands] == ["venv", "pip"]
    assert "--prefer-binary" in commands[1]
    said = capsys.readouterr()
    assert said.err.count("Setting up Wavemark") == 1
    assert said.out == ""


def test_an_interrupted_set_up_resumes_and_repairs(commands, tmp_path):
    commands.fail = True
    with pytest.raises(SystemExit, match="again to resume"):
        main.set_up(tmp_path, "requirements.txt")
    commands.fail = False
    main.set_up(tmp_path, "requirements.txt")
    assert [command[0] for command in commands] == ["venv", "pip", "pip"]
    assert "--ignore-installed" in commands[2]


def test_changed_requirements_are_installed(commands, tmp_path):
    main.set_up(tmp_path, "requirements.txt")
    (tmp_path / "requirements.txt").write_text("numpy>=3\n")
    main.set_up(tmp_path, "requirements.txt")
    assert [command[0] for command in commands] == ["venv", "pip", "pip"]


def test_an_old_python_is_told_what_to_get(commands, tmp_path, monkeypatch):
    monkeypatch.setattr(main.sys, "version_info", (3, 10, 13))
    with pytest.raises(SystemExit, match=r"3\.11 or later.*python\.org"):
        main.set_up(tmp_path, "requirements.txt")
    assert commands == []


@pytest.mark.parametrize("script", ["main.py", "tools/check.py"])
def test_an_old_python_can_parse_as_far_as_that_message(script):
    tree = ast.parse((Path(main.__file__).parent / script).read_bytes(), feature_version=(3, 6))
    assert "__future__" not in ast.dump(tree)


def test_a_python_with_the_original_pygame_is_not_used_as_it_is(tmp_path, monkeypatch):
    (listing := tmp_path / "requirements.txt").write_text("numpy>=2\n")
    assert main._has_packages(listing)
    (tmp_path / "site" / "pygame-2.6.1.dist-info").mkdir(parents=True)
    (tmp_path / "site" / "pygame-2.6.1.dist-info" / "METADATA").write_text("Name: pygame\n")
    monkeypatch.syspath_prepend(tmp_path / "site")
    assert not main._has_packages(listing)
