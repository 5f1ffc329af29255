"""Bundle Wavemark with its own Python, try the bundle, and put it in an archive in `dist/`."""

import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path

_SYSTEMS = {"win32": "windows", "darwin": "macos"}


def _main() -> None:
    root = Path(__file__).resolve().parents[2]
    sys.path.insert(0, str(root))
    from main import set_up

    python = set_up(
        root, "requirements.txt", "requirements-dev.txt", "tools/bundle/requirements-bundle.txt"
    )
    recipe = Path(__file__).resolve().with_name("wavemark.spec")
    if subprocess.call([python, "-m", "PyInstaller", "--noconfirm", recipe], cwd=root):
        sys.exit("PyInstaller failed, and says why above.")
    folder = root / "dist" / "wavemark"
    shutil.copy(root / "LICENSE", folder)

    program = folder / ("wavemark.exe" if os.name == "nt" else "wavemark")
    trial = [str(python), "-m", "pytest", "-q", "tests/program"]
    if subprocess.call(trial, cwd=root, env={**os.environ, "WAVEMARK_PROGRAM": str(program)}):
        sys.exit("The bundle does not work, so no archive was made.")

    name = f"wavemark-{_SYSTEMS.get(sys.platform, sys.platform)}-{platform.machine().lower()}"
    # Elsewhere the bundle has symbolic links and a program's permissions, which tar keeps.
    kind = "zip" if os.name == "nt" else "gztar"
    print(shutil.make_archive(str(folder.with_name(name)), kind, folder.parent, folder.name))


if __name__ == "__main__":
    _main()
