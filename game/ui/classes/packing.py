"""Making a pack, from the choice of file to the word that it is done."""

from functools import partial
from pathlib import Path

from game.content.folders import is_folder
from game.content.input_files import pack_inputs
from game.content.packed import PACK_ENDING
from game.recordings import MissingRecordError
from game.resources import text
from game.saving import safe_name
from game.teach.classes.packer import make_pack
from game.ui.recordings.download import download_then
from game.ui.toolkit.background_work import work_then
from game.ui.toolkit.file_dialogs import FileRequest, SaveFileScene
from game.ui.toolkit.message import MessageScene
from game.ui.toolkit.scene import App


def pack_levels(app: App, path: Path) -> None:
    """Ask where the pack of a folder or of one level should go, make it, and report."""
    path = path.absolute()
    name = path.name if is_folder(path) else path.stem

    def pack(out: Path) -> None:
        work_then(app, lambda: str(make_pack(path, out)), tell, partial(refuse, out))

    def tell(report: str) -> None:
        app.push(MessageScene(app, text("classes.pack.made.title"), report))

    def refuse(out: Path, error: Exception) -> None:
        if isinstance(error, MissingRecordError):
            download_then(app, error.records, partial(pack, out), text("classes.pack.needs"))
        else:
            app.push(MessageScene(app, text("classes.pack.failed"), str(error)))

    heading, detail = text("classes.pack.ask.title", name=name), text("classes.pack.ask.body")
    request = FileRequest(heading, detail, (PACK_ENDING,), pack, partial(pack_inputs, path))
    app.push(SaveFileScene(app, request, safe_name(name, PACK_ENDING), path.parent))
