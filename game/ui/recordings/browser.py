"""Opening a recording."""

import os
from functools import partial
from pathlib import Path

from pygame import FRect

from game.content.packed import PACK_ENDING
from game.recordings import RECORDING_ENDINGS
from game.resources import text
from game.ui.game_app import App
from game.ui.opening import open_path
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.file_dialogs import FileRequest, OpenFileScene


class RecordingsScene(OpenFileScene):
    """It stays open under the recording, for the next one."""

    _wording = "recordings"

    def __init__(self, app: App, folder: Path | None = None) -> None:
        heading, detail = text("explorer.open.heading"), text("explorer.open.detail")
        request = FileRequest(
            heading, detail, (*RECORDING_ENDINGS, PACK_ENDING), partial(open_path, app)
        )
        super().__init__(app, request, folder)

    def _draw_side(self, canvas: Canvas, card: FRect) -> None:
        title, formats = text("explorer.open.formats_title"), text("explorer.open.formats")
        self._draw_note(canvas, card.move_to(height=card.height - 66), title, formats)
        library = FRect(card.left, card.bottom - 52, card.width, 52)
        self.button(library, text("explorer.open.library"), self._library)

    def _pick_file(self, path: Path) -> None:
        if path.parent != self.folder and os.path.isfile(path):  # noqa: PTH113
            self._enter(path.parent)
        self._request.then(path)

    def _library(self) -> None:
        from game.ui.recordings.download import DownloadScene

        self.app.push(DownloadScene(self.app))
