"""What levels and exams share: waiting for their strips, and the screen for each task."""

from collections.abc import Callable, Sequence
from concurrent.futures import Future
from typing import TypeVar

from game.errors import WavemarkError
from game.play.choosing import ChoiceTask
from game.play.live import LiveTask
from game.play.marking import MarkTask
from game.play.measuring import MeasureTask
from game.play.naming import TypedNameTask
from game.play.rounds import PreparedRound, why_left_out
from game.play.task import Task
from game.recordings import MissingRecordError
from game.resources import text
from game.ui.app import App
from game.ui.scene import Scene
from game.ui.scenes.choosing import ChoosingScene
from game.ui.scenes.download import DownloadScene
from game.ui.scenes.live import LiveScene
from game.ui.scenes.marking import MarkingScene
from game.ui.scenes.measuring import MeasuringScene
from game.ui.scenes.message import MessageScene, WaitingScene
from game.ui.scenes.typed import TypedScene
from game.ui.stage import Stage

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
            why=why_left_out(prepared),
        )
        for prepared in rounds
        if prepared.left_out
    ]
    if lines:
        app.push(MessageScene(app, text("editor.left_out.title"), "\n".join(dict.fromkeys(lines))))


def scene_for(stage: Stage, task: Task) -> Scene:
    """The screen on which a task is answered."""
    match task:
        case MarkTask():
            return MarkingScene(stage, task)
        case LiveTask():
            return LiveScene(stage, task)
        case MeasureTask():
            return MeasuringScene(stage, task)
        case TypedNameTask():
            return TypedScene(stage, task)
    assert isinstance(task, ChoiceTask)
    return ChoosingScene(stage, task)
