"""What levels and exams share: waiting for their strips, and the screen for each task."""

from collections.abc import Callable, Sequence
from concurrent.futures import Future
from typing import TypeVar

from game.errors import WavemarkError
from game.play.rounds import PreparedRound, why_left_out
from game.recordings import MissingRecordError
from game.resources import text
from game.tasks.base import Task
from game.tasks.choosing import ChoiceTask
from game.tasks.measuring import MeasureTask
from game.tasks.naming import TypedNameTask
from game.tasks.points.live import LiveTask
from game.tasks.points.marking import MarkTask
from game.ui.recordings.download import DownloadScene
from game.ui.tasks.choosing import ChoosingScene
from game.ui.tasks.live import LiveScene
from game.ui.tasks.marking import MarkingScene
from game.ui.tasks.measuring import MeasuringScene
from game.ui.tasks.round_context import RoundContext
from game.ui.tasks.typed import TypedScene
from game.ui.toolkit.message import MessageScene, WaitingScene
from game.ui.toolkit.scene import App, Scene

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


def scene_for(context: RoundContext, task: Task) -> Scene:
    """The screen on which a task is answered."""
    match task:
        case MarkTask():
            return MarkingScene(context, task)
        case LiveTask():
            return LiveScene(context, task)
        case MeasureTask():
            return MeasuringScene(context, task)
        case TypedNameTask():
            return TypedScene(context, task)
    assert isinstance(task, ChoiceTask)
    return ChoosingScene(context, task)
