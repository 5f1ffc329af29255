"""Set up `.venv`, then run every check. Arguments are passed on to pytest."""

import os
import subprocess
import sys
from pathlib import Path

# Its own script names the Python that installed it, and so breaks when the checkout is moved.
_LINT_IMPORTS = "from importlinter.cli import lint_imports_command as run; run()"


def _main() -> int:  # Wavemark needs Python 3.11 or later: try python3.
    root = Path(__file__).resolve().parent.parent
    sys.path.insert(0, str(root))
    from main import set_up

    # The tests already run on every core, so more threads would only get in each other's way.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    python = set_up(root, "requirements.txt", "requirements-dev.txt")
    checks: dict[str, list[str | Path]] = {
        "ruff check": [python, "-m", "ruff", "check", "."],
        "ruff format": [python, "-m", "ruff", "format", "--check", "."],
        "mypy": [python, "-m", "mypy"],
        "import-linter": [python, "-c", _LINT_IMPORTS],
        "pytest": [python, "-m", "pytest", "-q", "-nauto", "--dist=worksteal", *sys.argv[1:]],
    }
    failed = []
    for name, command in checks.items():
        print(f"== {name}", flush=True)
        if subprocess.call(command, cwd=root):
            failed.append(name)
    if failed:
        print(f"Failed: {', '.join(failed)}", file=sys.stderr)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(_main())
