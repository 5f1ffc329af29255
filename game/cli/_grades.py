"""`wavemark results` and `wavemark grades`."""

from contextlib import closing
from pathlib import Path
from typing import Annotated

from typer import Argument, Option, echo

from game.cli._options import Semicolons
from game.errors import WavemarkError


def results(
    name: Annotated[str | None, Option(help="Your full name. It is remembered.")] = None,
    course: Annotated[str | None, Option(help="Only the pack with this title.")] = None,
    out: Annotated[
        Path | None,
        Option("--out", "-o", help="A file or a folder. By default NAME.wavemark-results."),
    ] = None,
) -> None:
    """Export your results, to hand in to your instructor."""
    from game.content.input_files import stored_files
    from game.learner.progress import Progress
    from game.resources import home_folder, text
    from game.saving import protect_inputs, safe_name
    from game.teach.classes.packs import installed_packs
    from game.teach.classes.results import RESULTS_ENDING, export_results, known_name

    home, pack_id = home_folder(), None
    if course:
        packs = installed_packs(home)[0]
        pack_id = {pack.title.casefold(): pack.id for pack in packs}.get(course.strip().casefold())
        if pack_id is None:
            titles = ", ".join(pack.title for pack in packs) or "none"
            raise WavemarkError(text("classes.export.no_course", title=course, titles=titles))
    with closing(Progress(home)) as progress:
        if not (name := name or known_name(progress)):
            raise WavemarkError(text("classes.export.needs_name"))
        if out is None or out.is_dir():
            out = (out or Path()) / safe_name(name, RESULTS_ENDING)
        protect_inputs([out], stored_files())
        exported = export_results(progress, home, name, out, pack_id)
    echo(text("classes.export.done.body", path=out, count=len(exported.levels), name=exported.name))


def grades(
    folder: Annotated[Path, Argument(help="The folder with the students' results files.")],
    out: Annotated[
        Path | None,
        Option("--out", "-o", help="A folder, or the gradebook's name.csv. By default FOLDER."),
    ] = None,
    semicolons: Semicolons = False,
) -> None:
    """Merge results files into a gradebook and a class report."""
    from game.resources import text
    from game.teach.classes.class_report import write_report
    from game.teach.classes.gradebook import write_gradebook
    from game.teach.classes.roster import GRADEBOOK_NAME, REPORT_NAME, merge_results

    roster = merge_results(folder)
    for note in roster.skipped:
        echo(text("classes.grades.skipped", note=note), err=True)
    for doubt in roster.doubts:
        echo(doubt, err=True)
    out = out or folder
    gradebook = out if out.suffix.lower() == ".csv" else out / GRADEBOOK_NAME
    report = gradebook.with_name(REPORT_NAME)
    write_gradebook(roster, gradebook, semicolons=semicolons)
    write_report(roster, report)
    echo(roster.summary)
    for path in (gradebook, report):
        echo(text("classes.grades.wrote", path=path))
