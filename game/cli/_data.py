"""`wavemark data`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option, Typer, confirm, echo

from game.errors import WavemarkError

if TYPE_CHECKING:
    from game.recordings.library.download import Download

_REFRESH_S = 0.1
_MOST_PROBLEMS_SHOWN = 10


def data_commands() -> Typer:
    """The parser of `data` and its commands."""
    app = Typer(help="List and download real recordings.", no_args_is_help=True)
    app.command("list")(_list)
    app.command("fetch")(_fetch)
    app.command("export")(_export)
    app.command("import")(_import)
    return app


def _list(
    strips: Annotated[bool, Option("--strips", help="A line for every strip.")] = False,
    pages: Annotated[bool, Option("--pages", help="A line for every twelve-lead page.")] = False,
) -> None:
    """Show the library of real strips and pages, and how much of it is on this computer."""
    from game.ecg.catalogue import catalogue
    from game.ecg.findings import finding_ids
    from game.play.modes.downloads import databases, offers
    from game.recordings.library.index import (
        all_records,
        entries,
        entries_of,
        page_entries,
        pages_with,
    )
    from game.recordings.library.physionet import licence_of, those_here
    from game.resources import asset, text

    here = those_here(all_records())
    for e in [*(entries() if strips else ()), *(page_entries() if pages else ())]:
        facts: tuple[str, ...] = e.lead, f"{e.start_s:g}-{e.start_s + e.seconds:g} s", e.key
        if e.page:
            facts = "12", "normal" if e.page.is_normal else ",".join(e.page.present), e.difficulty
        place = "here" if e.record in here else "absent"
        echo("\t".join((e.rhythm, e.record, *facts, licence_of(e.record), place)))
    if strips or pages:
        return
    row, total = "{:<26}{:>7}{:>13}{:>6}".format, text("library.cli.total")
    of_pages = {"normal": pages_with(findings=())}
    of_pages |= {finding: pages_with(findings=[finding]) for finding in finding_ids()}
    of_pages |= {rhythm: pages_with(rhythm) for rhythm in catalogue() if rhythm not in of_pages}
    tables = {
        "heading": {**{e.rhythm: entries_of(e.rhythm) for e in entries()}, total: list(entries())},
        "page_heading": {**of_pages, total: list(page_entries())},
    }
    for heading, groups in tables.items():
        echo(row(*asset("texts/library")["cli"][heading].values()))
        for name, some in groups.items():
            if some:
                in_starter_set = sum(entry.in_starter_set for entry in some)
                echo(row(name, len(some), in_starter_set, sum(e.record in here for e in some)))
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


def _export(file: Annotated[Path, Argument(help="Its name ends in .wavemark-recordings.")]) -> None:
    """Save the recordings on this computer as one file, for computers with no network."""
    from game.recordings.library.bundle import save_bundle
    from game.resources import text

    echo(text("library.bundle.saved", count=save_bundle(file), file=file))


def _import(file: Annotated[Path, Argument(help="A file made by `data export`.")]) -> None:
    """Add the recordings of such a file to this computer."""
    from game.recordings.library.bundle import install_bundle
    from game.resources import text

    count, new = install_bundle(file)
    echo(text("library.bundle.installed", count=count, new=new))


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
