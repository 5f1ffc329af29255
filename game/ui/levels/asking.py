"""What levels and exams share: waiting for their strips, and telling what was left out."""

from collections.abc import Callable, Sequence
from concurrent.futures import Future
from typing import TypeVar

from game.errors import WavemarkError
from game.play.rounds import PreparedRound
from game.recordings import MissingRecordError
from game.resources import text
from game.ui.recordings.download import DownloadScene
from game.ui.toolkit.message import MessageScene, WaitingScene
from game.ui.toolkit.scene import App

_T = TypeVar("_T")


def when_ready(
    app: App, work: Future[_T], use: Callable[[_T], object], after_download: Callable[[], object]
) -> None:
    """Use the strips once they are there. A wait, a download or a refusal replaces the screen."""
    if not work.done():
        app.replace(WaitingScene(app, work, lambda: when_ready(app, work, use, after_download)))
        return
    try:
        result = work.result()
    except MissingRecordError as error:
        title = text("library.screen.level_title")
        app.replace(DownloadScene(app, error.records, after_download, title))
    except WavemarkError as error:
        app.pop()
        app.push(MessageScene(app, text("ui.messages.unplayable"), str(error)))
    else:
        use(result)


def tell_left_out(app: App, rounds: Sequence[PreparedRound]) -> None:
    """Tell an author of each task that these strips cannot bear, which students would not get."""
    lines = [
        text(
            "editor.left_out.line",
            strip=prepared.keyed.title or text("ui.summary.recording"),
            why=prepared.why_left_out,
        )
        for prepared in rounds
        if prepared.left_out
    ]
    if lines:
        app.push(MessageScene(app, text("editor.left_out.title"), "\n".join(dict.fromkeys(lines))))
