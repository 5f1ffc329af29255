"""`wavemark check`."""

from contextlib import suppress
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, echo

from game.errors import WavemarkError


def check(
    levels_or_folders: Annotated[list[Path], Argument(help="Level files, or folders of them.")],
) -> None:
    """List every problem in these levels. Exits with 1 if there is one."""
    from game.content.loader import Problem, level_paths, read_level_text
    from game.lettering import letter_warnings
    from game.play.audit import audit

    paths = []
    for given in levels_or_folders:
        found = level_paths(given) if given.is_dir() else [given]
        if not found:
            raise WavemarkError(f"{given}: there is no level (.yaml) in this folder.")
        paths += found
    count = warnings = 0
    for path in paths:
        result = audit(path)
        count += len(result.problems)
        for problem in result.problems:
            echo(problem)
        doubts = list(result.warnings)
        # A file that cannot be read has been reported as a problem.
        with suppress(OSError, WavemarkError):
            doubts += [Problem(path, *found) for found in letter_warnings(read_level_text(path))]
        warnings += len(doubts)
        for warning in doubts:
            echo(f"{warning.path}:{warning.line}: warning: {warning.message}")
        if result.absent_records:
            records = ", ".join(result.absent_records)
            echo(f"Note: {path} was checked without {records}, not on this computer.", err=True)
    summary = f"Levels checked: {len(paths)}. Problems: {count or 'none'}."
    echo(f"{summary} Warnings: {warnings}." if warnings else summary, err=True)
    if count:
        raise Exit(1)
