import sys
from importlib.machinery import PathFinder
from pathlib import Path

import pytest

from game import cli
from game.cli import _pygame_check


@pytest.fixture
def site(monkeypatch, tmp_path):
    """A folder of packages with only pygame-ce in it."""
    (tmp_path / "pygame_ce-2.5.8.dist-info").mkdir()
    (tmp_path / "pygame").mkdir()
    (tmp_path / "pygame" / "__init__.py").touch()
    monkeypatch.setattr(
        _pygame_check, "find_spec", lambda name: PathFinder.find_spec(name, [str(tmp_path)])
    )
    return tmp_path


def ending(monkeypatch, *arguments):
    monkeypatch.setattr(sys, "argv", ["wavemark", *arguments])
    monkeypatch.setattr("game.ui.launch.launch", lambda *_, **__: sys.exit("opened"))
    with pytest.raises(SystemExit) as ended:
        cli.main()
    return ended.value.code


def test_pygame_beside_pygame_ce_stops_only_the_window(site, monkeypatch):
    assert ending(monkeypatch) == "opened"
    (site / "pygame-2.6.1.dist-info").mkdir()
    for arguments in ([], ["quiz"]):
        assert "pip uninstall -y pygame pygame-ce" in ending(monkeypatch, *arguments)
    assert ending(monkeypatch, "progress") == 0


def test_what_uninstalling_pygame_leaves_is_explained(site, monkeypatch):
    (site / "pygame" / "__init__.py").unlink()
    assert "missing or incomplete" in ending(monkeypatch)


def test_every_command_that_opens_the_window_is_checked():
    modules = Path(cli.__file__).parent.glob("_[a-z]*.py")
    opening = {module.stem[1:] for module in modules if b"game.ui" in module.read_bytes()}
    assert opening == set(_pygame_check.WINDOW_COMMANDS)
