"""Starting a quiz, an exam or some practice."""

import random
from collections.abc import Sequence

from game.errors import WavemarkError
from game.play.modes.quiz import Quiz, drill_level, quiz_level
from game.recordings import MissingRecordError
from game.resources import text
from game.tasks.drills import Drill
from game.ui.game_app import App
from game.ui.levels.level_flow import LevelFlow
from game.ui.recordings.download import DownloadScene
from game.ui.toolkit.message import MessageScene


def practise(app: App, title: str, drills: Sequence[Drill]) -> None:
    """Play a new strip for each drill, over the current screen."""
    LevelFlow(app, drill_level(title, drills, random.Random())).start()


def start_quiz(app: App, quiz: Quiz, seed: int | None = None) -> None:
    """Open a new quiz or exam over the current screen."""

    def after_download() -> None:
        app.pop()
        start_quiz(app, quiz, seed)

    try:
        source = quiz_level(quiz, random.Random(seed))
    except MissingRecordError as error:
        app.push(DownloadScene(app, error.records, after_download, text("quiz.needs_records")))
    except WavemarkError as error:
        app.push(MessageScene(app, text("quiz.cannot_start"), str(error)))
    else:
        LevelFlow(app, source, seed).start()
