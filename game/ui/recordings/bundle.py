"""Saving the downloaded recordings as one file, and adding those of such a file."""

from functools import partial
from pathlib import Path

from game.recordings.library.bundle import BUNDLE_ENDING, install_bundle, save_bundle
from game.resources import text
from game.ui.toolkit.background_work import work_then
from game.ui.toolkit.file_dialogs import FileRequest, OpenFileScene, SaveFileScene
from game.ui.toolkit.message import MessageScene
from game.ui.toolkit.scene import App


def ask_to_save(app: App) -> None:
    """Choose where the file goes, and write it."""

    def save(path: Path) -> None:
        def tell(count: int) -> None:
            _tell(app, "saved", count=count, file=path)

        work_then(app, partial(save_bundle, path), tell, text("library.bundle.failed"))

    request = FileRequest(*_words("save"), (BUNDLE_ENDING,), save)
    app.push(SaveFileScene(app, request, text("library.bundle.name") + BUNDLE_ENDING))


def ask_to_install(app: App) -> None:
    """Choose a file, and add its recordings."""
    app.push(
        OpenFileScene(app, FileRequest(*_words("install"), (BUNDLE_ENDING,), partial(install, app)))
    )


def install(app: App, path: Path) -> None:
    """Add a file's recordings."""

    def tell(counts: tuple[int, int]) -> None:
        _tell(app, "installed", count=counts[0], new=counts[1])

    work_then(app, partial(install_bundle, path), tell, text("library.bundle.failed"))


def _words(chore: str) -> tuple[str, str]:
    return text(f"library.bundle.{chore}_heading"), text(f"library.bundle.{chore}_detail")


def _tell(app: App, outcome: str, **values: object) -> None:
    title = text(f"library.bundle.{outcome}_title")
    app.push(MessageScene(app, title, text(f"library.bundle.{outcome}", **values)))
