"""`wavemark export`."""

from pathlib import Path
from typing import Annotated

from typer import Option

from game.cli._handouts import LevelArgument, Versions, find_level, report
from game.cli._options import Seed


def export(
    level: LevelArgument,
    output: Annotated[Path, Option("--output", "-o", help="An .xml file.")],
    versions: Versions = 1,
    seed: Seed = None,
) -> None:
    """Save a level as a Moodle XML question bank."""
    from game.content.input_files import level_inputs
    from game.saving import protect_inputs
    from game.teach.handouts.moodle import write_moodle

    source = find_level(level)
    protect_inputs([output], level_inputs(source))
    report(write_moodle(source, output, versions, seed))
