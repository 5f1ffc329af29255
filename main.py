"""Start Wavemark from a checkout, setting up `.venv` first when it is needed.

Standard library only, since nothing else may be installed yet. An old Python must get as far as
the message that it is too old, so the syntax is that of 3.6. Python 2 stops at the first
annotation and shows that line.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

_OLDEST_PYTHON = (3, 11)
_NEWEST_PYTHON_WITH_ALL_WHEELS = (3, 13)


def _refuse_old_python() -> None:  # Wavemark needs Python 3.11 or later: try python3.
    if sys.version_info < _OLDEST_PYTHON:
        sys.exit(
            f"Wavemark needs Python 3.11 or later, and this is {sys.version.split()[0]}. Get "
            "Python 3.13 from https://www.python.org/downloads and run the same command with it."
        )


def _say(message: str) -> None:
    # Standard output belongs to the command, which may be printing JSON.
    print(message, file=sys.stderr, flush=True)


def _create(folder: Path, python: Path) -> None:
    _say(f"  Creating {folder}")
    # Start afresh only if its Python is gone: a working .venv may be the user's own.
    if folder.exists() and not python.exists():
        shutil.rmtree(folder, ignore_errors=True)
    if subprocess.call([sys.executable, "-m", "venv", str(folder)], stdout=sys.stderr):
        sys.exit(
            f"Could not create {folder}. Check that the folder is writable. On Debian and "
            "Ubuntu, install the python3-venv package. Then run the same command again."
        )


def _install(python: Path, listing: Path, *, repair: bool) -> None:
    _say(f"  Installing the packages in {listing.name}")
    command = [str(python), "-m", "pip", "install", "--disable-pip-version-check"]
    # On an older computer, an older release is better than a new one that must be compiled.
    command += ["--prefer-binary"]
    # A package that pip was unpacking when it was killed can look installed and lack files.
    command += ["--ignore-installed"] if repair else []
    if subprocess.call([*command, "-r", str(listing)], stdout=sys.stderr):
        advice = (
            "The packages could not be installed; pip says why above. Check the internet "
            "connection and run the same command again: set-up goes on from here."
        )
        if sys.version_info[:2] > _NEWEST_PYTHON_WITH_ALL_WHEELS:
            advice += " If one has no release for this Python, delete .venv and use Python 3.13."
        sys.exit(advice)


def set_up(root: Path, *listings: str) -> Path:
    """Make `root/.venv` hold the packages of these requirement files; return its Python.

    Each step leaves a stamp only once it is complete, so an interrupted set-up resumes.
    """
    _refuse_old_python()
    folder = root / ".venv"
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    created = folder / "created.done"
    usable = created.exists() and python.exists()
    missing = [name for name in listings if not (usable and _is_installed(root / name, folder))]
    if not missing:
        return python

    _say("Setting up Wavemark. This happens once and takes a minute or two.")
    try:
        if not usable:
            _create(folder, python)
            created.touch()
        for name in missing:
            listing = root / name
            started = folder / f"{listing.name}.started"
            repair = started.exists()
            started.touch()
            _install(python, listing, repair=repair)
            (folder / f"{listing.name}.done").write_bytes(listing.read_bytes())
            started.unlink()
    except KeyboardInterrupt:
        sys.exit("\nSet-up was interrupted. Run the same command again to resume it.")
    _say("Set-up is complete.")
    return python


def _is_installed(listing: Path, folder: Path) -> bool:
    stamp = folder / f"{listing.name}.done"
    return stamp.exists() and stamp.read_bytes() == listing.read_bytes()


def _has_packages(listing: Path) -> bool:
    """Whether this Python already has every listed package, at the listed version or later."""
    from importlib import metadata

    def release(version: str) -> list[int]:
        return [int(part) for part in version.split(".") if part.isdigit()]

    # The original pygame overwrites pygame-ce's files. A .venv keeps clear of it.
    if any(metadata.distributions(name="pygame")):
        return False
    try:
        pairs = re.findall(r"^(\S+)>=([\d.]+)", listing.read_text(encoding="utf-8"), re.MULTILINE)
        return all(release(metadata.version(name)) >= release(oldest) for name, oldest in pairs)
    except metadata.PackageNotFoundError:
        return False


def _main() -> None:
    _refuse_old_python()
    root = Path(__file__).resolve().parent
    folder = root / ".venv"
    if folder.exists() or not _has_packages(root / "requirements.txt"):
        python = set_up(root, "requirements.txt")
        if Path(sys.prefix).resolve() != folder.resolve():
            command = [str(python), str(root / "main.py"), *sys.argv[1:]]
            if os.name == "nt":  # There, exec returns to the prompt before the child ends.
                sys.exit(subprocess.call(command))
            os.execv(python, command)

    from game.cli import main

    main()


if __name__ == "__main__":
    _main()
