"""`wavemark pack`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option, echo


def pack(
    folder: Annotated[Path, Argument(help="A folder of levels, or one level.")],
    out: Annotated[
        Path | None, Option("--out", "-o", help="By default FOLDER.wavemark-pack, beside it.")
    ] = None,
    title: Annotated[
        str | None, Option(help="The course's name. By default that of the folder.")
    ] = None,
) -> None:
    """Make one file of levels and their signals, to hand to a class."""
    from game.content.input_files import pack_inputs
    from game.content.packed import PACK_ENDING
    from game.saving import protect_inputs
    from game.teach.classes.packer import make_pack

    source = folder.resolve()
    name = (source.name if source.is_dir() else source.stem) + PACK_ENDING
    if out is None or out.is_dir():
        out = (out or source.parent) / name
    elif out.suffix.lower() != PACK_ENDING:
        out = out.with_name(out.name + PACK_ENDING)
    protect_inputs([out], pack_inputs(source))
    echo(make_pack(source, out, title))
