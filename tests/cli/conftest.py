import sys

import pytest

from game.cli import main


@pytest.fixture
def wavemark(monkeypatch, capsys, tmp_path):
    """Runs a command in an empty folder. Returns its exit status, output and error text."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["wavemark", *map(str, arguments)])
        with pytest.raises(SystemExit) as stopped:
            main()
        status, printed = stopped.value.code, capsys.readouterr()
        if isinstance(status, str):
            return 1, printed.out, status
        return status or 0, printed.out, printed.err

    return run
