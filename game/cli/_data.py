"""`wavemark data`."""

import sys
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option, Typer, confirm, echo

from game.errors import WavemarkError

if TYPE_CHECKING:
    from game.recordings.library.download import Download

_REFRESH_S = 0.1
_MOST_PROBLEMS_SHOWN = 10


def data_commands() -> Typer:
    """The parser of `data list` and `data fetch`."""
    app = Typer(help="List and download real recordings.", no_args_is_help=True)
    app.command("list")(_list)
    app.command("fetch")(_fetch)
    return app


def _list(
    strips: Annotated[bool, Option("--strips", help="A line for every strip.")] = False,
) -> None:
    """Show the library of real strips, and how much of it is on this computer."""
    from game.play.modes.downloads import databases, offers
    from game.recordings.library.index import entries, entries_of
    from game.recordings.library.physionet import is_here, licence_of
    from game.resources import asset, text

    if strips:
        for e in entries():
            span = f"{e.start_s:g}-{e.start_s + e.seconds:g} s"
            here = "here" if is_here(e.record) else "absent"
            echo("\t".join((e.rhythm, e.record, e.lead, span, e.key, licence_of(e.record), here)))
        return
    row = "{:<26}{:>7}{:>13}{:>6}".format
    echo(row(*asset("texts/library")["cli"]["heading"].values()))
    groups = {entry.rhythm: entries_of(entry.rhythm) for entry in entries()}
    for name, some in {**groups, text("library.cli.total"): list(entries())}.items():
        in_starter_set = sum(entry.in_starter_set for entry in some)
        echo(row(name, len(some), in_starter_set, sum(is_here(entry.record) for entry in some)))
    echo()
    for database in databases():
        echo(f"{database.name}: {database.licence}, {database.page}")
    echo()
    echo(text("library.cli.sizes", **{offer.id: offer.download.size_mb for offer in offers()}))


def _fetch(
    records: Annotated[
        list[str] | None, Argument(help="Only these records, such as ludb/9.", show_default=False)
    ] = None,
    everything: Annotated[bool, Option("--all", help="The whole library.")] = False,
    yes: Annotated[bool, Option("--yes", "-y", help="Do not ask first.")] = False,
) -> None:
    """Download the starter set of real recordings, for use offline."""
    from game.recordings.library.download import Download
    from game.recordings.library.index import all_records, starter_records
    from game.recordings.library.physionet import cache_folder
    from game.resources import text

    wanted = [*(records or ()), *(all_records() if everything else ())]
    download, folder = Download(wanted or starter_records()), cache_folder()
    if not (count := len(download.records)):
        echo(text("library.cli.nothing", folder=folder))
        return
    place, size_mb = download.place, download.size_mb
    echo(text("library.cli.plan", count=count, mb=size_mb, place=place, folder=folder))
    # A script has nobody to ask.
    if not yes and sys.stdin.isatty():
        confirm(text("library.cli.ask"), default=True, abort=True)
    try:
        _follow(download)
    except KeyboardInterrupt:
        download.cancel()
        echo(text("library.cli.cancelled"), err=True)
        raise Exit(130) from None
    if download.state != "done":
        summary = text("library.cli.failed", missing=count - download.records_done, count=count)
        problems = list(dict.fromkeys(download.problems))[-_MOST_PROBLEMS_SHOWN:]
        raise WavemarkError("\n".join((*problems, summary)))
    echo(text("library.cli.done", count=count))


def _follow(download: "Download") -> None:
    from rich.console import Console
    from rich.progress import Progress

    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as progress:
        bar = progress.add_task("", total=download.size_mb)
        download.start()
        while not download.wait(_REFRESH_S):
            words = f"{download.done_mb:.1f} MB"
            progress.update(bar, completed=download.done_mb, description=words)
