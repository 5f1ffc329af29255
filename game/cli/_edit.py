"""`wavemark edit`."""

from pathlib import Path
from typing import Annotated

from typer import Argument

from game.errors import WavemarkError


def edit(
    level: Annotated[
        Path | None, Argument(help="A level file. One that is not there yet is started afresh.")
    ] = None,
) -> None:
    """Open the level editor."""
    from game.content.loader import LEVEL_ENDINGS
    from game.teach.editor.editing import Editor
    from game.ui.launch import launch

    if level and level.suffix.lower() not in LEVEL_ENDINGS:
        raise WavemarkError(f"{level}: a level's name ends in .yaml.")
    launch(editor=Editor(level))
