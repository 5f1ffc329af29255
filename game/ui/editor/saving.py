"""Saving the level that is being edited, and guarding what is not saved."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from game.content.input_files import level_recordings
from game.content.loader import LEVEL_ENDINGS
from game.resources import text
from game.teach.editor.editing import Editor
from game.ui.toolkit.file_dialogs import FileRequest, SaveFileScene
from game.ui.toolkit.message import MessageScene
from game.ui.toolkit.scene import App


def save(app: App, editor: Editor, then: Callable[[], object]) -> None:
    """Ask where, if that is not known, and go on only once the file is written."""
    if editor.path is None:
        save_as(app, editor, then)
    elif editor.was_changed_elsewhere:
        body = text("editor.changed.body", name=editor.path.name)
        replace = text("editor.changed.replace"), partial(_write, app, editor, then, editor.path)
        elsewhere = text("editor.buttons.save_as"), partial(save_as, app, editor, then), "s"
        app.push(MessageScene(app, text("editor.changed.title"), body, replace, elsewhere))
    else:
        _write(app, editor, then, editor.path)


def save_as(app: App, editor: Editor, then: Callable[[], object]) -> None:
    """Ask where, and save there."""
    words = text("editor.save.heading"), text("editor.save.detail")
    inputs = partial(level_recordings, editor.source)
    request = FileRequest(*words, LEVEL_ENDINGS, partial(_write, app, editor, then), inputs)
    app.push(
        SaveFileScene(app, request, editor.file_name, editor.path.parent if editor.path else None)
    )


def guard(app: App, editor: Editor, leave: Callable[[], object]) -> None:
    """Leave, but not before unsaved work has been saved or given up."""
    if not editor.is_unsaved:
        leave()
        return
    body = text("editor.leave.body", title=editor.source.level.title)
    keep = text("editor.buttons.save"), partial(save, app, editor, leave)
    app.push(
        MessageScene(
            app, text("editor.leave.title"), body, keep, (text("editor.leave.discard"), leave, "d")
        )
    )


def _write(app: App, editor: Editor, then: Callable[[], object], path: Path) -> None:
    try:
        editor.save(path)
    except OSError as error:
        elsewhere = text("editor.buttons.save_as"), partial(save_as, app, editor, then)
        app.push(
            MessageScene(
                app, text("editor.refused.cannot_save"), f"{path}: {error.strerror}.", elsewhere
            )
        )
    else:
        then()
