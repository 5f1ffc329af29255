"""The whole program, started from another folder as a user would start it.

`WAVEMARK_PROGRAM` names an installed or bundled `wavemark` to try in place of this checkout.
"""

import os
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.fixture
def program(monkeypatch, tmp_path):
    built = os.environ.get("WAVEMARK_PROGRAM")
    command = [Path(built).resolve()] if built else [sys.executable, "-m", "game"]
    monkeypatch.setenv("PYTHONPATH", "" if built else str(Path(__file__).parents[2]))
    (folder := tmp_path / "Mes études").mkdir()
    monkeypatch.chdir(folder)
    return command


@pytest.fixture
def wavemark(program):
    def run(*arguments, exit_code=0):
        done = subprocess.run(
            [*program, *arguments], capture_output=True, text=True, errors="replace", timeout=300
        )
        assert done.returncode == exit_code, done.stderr
        assert "Traceback" not in done.stderr
        return done.stderr if exit_code else done.stdout

    return run
