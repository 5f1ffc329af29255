"""Exporting and importing a profile, from the choice of file to the word that it is done."""

from functools import partial
from pathlib import Path

from game.learner.profile_file import PROFILE_ENDING, read_profile, write_profile
from game.learner.progress import LearnerRecord
from game.resources import text
from game.saving import safe_name
from game.ui.toolkit.background_work import work_then
from game.ui.toolkit.file_dialogs import FileRequest, OpenFileScene, SaveFileScene
from game.ui.toolkit.message import MessageScene
from game.ui.toolkit.scene import App


def ask_to_export(app: App) -> None:
    """Ask where the profile in use should go, and write it there."""

    def export(path: Path) -> None:
        record = app.progress.record()
        work_then(
            app,
            partial(write_profile, record, path),
            lambda _: _tell(app, "export.done", path=path, count=len(record.attempts)),
            lambda error: _tell(app, "export.failed", why=error),
        )

    heading, detail = _words("export.ask", name=app.progress.name)
    request = FileRequest(heading, detail, (PROFILE_ENDING,), export)
    app.push(SaveFileScene(app, request, safe_name(app.progress.name, PROFILE_ENDING)))


def ask_to_import(app: App) -> None:
    """Ask for a profile's file, and take it in."""
    heading, detail = _words("import.ask")
    then = partial(import_profile, app)
    app.push(OpenFileScene(app, FileRequest(heading, detail, (PROFILE_ENDING,), then)))


def import_profile(app: App, path: Path) -> None:
    """Read the file, say whose record it would join, and add it if the player agrees."""
    progress = app.progress

    def offer(record: LearnerRecord) -> None:
        home = progress.home_of(record)
        wording = "import.join" if home in progress.names() else "import.new"
        title, body = _words(wording, name=home, file=path.name, count=len(record.attempts))
        confirm = text("progress.profiles.import"), partial(take_in, record, home)
        app.push(MessageScene(app, title, body, confirm))

    def take_in(record: LearnerRecord, home: str) -> None:
        added = progress.merge(record)
        # A file can be dropped in the middle of a level, which must stay its player's.
        if not progress.attempt_count():
            progress.use(home)
        wording = "import.done" if home == progress.name else "import.done_for_other"
        _tell(app, wording, name=home, count=added, known=len(record.attempts) - added)

    work_then(
        app, partial(read_profile, path), offer, lambda why: _tell(app, "import.failed", why=why)
    )


def _words(key: str, **values: object) -> tuple[str, str]:
    return text(f"progress.{key}.title", **values), text(f"progress.{key}.body", **values)


def _tell(app: App, key: str, **values: object) -> None:
    app.push(MessageScene(app, *_words(key, **values)))
