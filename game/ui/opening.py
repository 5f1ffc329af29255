"""From a path that was chosen or dropped to the screen that shows it."""

from functools import partial
from pathlib import Path

from game.content.loader import LEVEL_ENDINGS, load_level
from game.content.packed import PACK_ENDING
from game.play.browsing import is_folder
from game.play.exploring import Exploration
from game.play.profile_file import PROFILE_ENDING
from game.recordings import Recording, UnknownRateError, open_recording
from game.resources import text
from game.teach.results import RESULTS_ENDING
from game.ui.app import App
from game.ui.flow import LevelFlow
from game.ui.packing import add_pack
from game.ui.profile_transfer import import_profile
from game.ui.scenes.explorer import ExplorerScene
from game.ui.scenes.grades import show_class_results
from game.ui.scenes.leads import settle_lead
from game.ui.scenes.message import MessageScene
from game.ui.scenes.rate import RateScene
from game.ui.working import work_then


def open_path(app: App, path: Path, fs: float | None = None) -> None:
    """A recording opens in the explorer, a level is played, a pack or a profile is taken in, a
    results file brings up the report of its folder, and a folder is listed."""

    def opened(recording: Recording) -> None:
        settle_lead(app, recording, partial(explore, recording))

    def explore(recording: Recording, lead: int) -> None:
        work = partial(Exploration, recording, lead)
        work_then(app, work, lambda ready: app.push(ExplorerScene(app, ready, fs)), refuse)

    def refuse(error: Exception) -> None:
        if isinstance(error, UnknownRateError):
            app.push(RateScene(app, path.name, lambda given: open_path(app, path, given)))
        else:
            app.push(MessageScene(app, text("explorer.open.failed"), str(error)))

    if is_folder(path):
        from game.ui.scenes.recordings import RecordingsScene

        app.push(RecordingsScene(app, path))
    elif path.suffix.lower() == PACK_ENDING:
        add_pack(app, path)
    elif path.suffix.lower() == RESULTS_ENDING:
        show_class_results(app, path.parent)
    elif path.suffix.lower() == PROFILE_ENDING:
        import_profile(app, path)
    elif path.suffix.lower() in LEVEL_ENDINGS:
        work_then(
            app, lambda: load_level(path), lambda level: LevelFlow(app, level).start(), refuse
        )
    else:
        work_then(app, partial(open_recording, path, fs), opened, refuse)
