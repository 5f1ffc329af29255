"""The instructor's way in: write, hand out, get the results."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from pygame import FRect

from game.content import LevelFile, load_level
from game.content.loader import LEVEL_ENDINGS
from game.resources import text
from game.teach.editor.editing import Editor
from game.ui.classes.grades import open_class_results
from game.ui.classes.packing import pack_levels
from game.ui.classes.printing import export_moodle, print_worksheet
from game.ui.editor.scene import EditorScene
from game.ui.game_app import App
from game.ui.toolkit.background_work import work_then
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.file_dialogs import ChooseFolderScene, FileRequest, OpenFileScene
from game.ui.toolkit.message import MessageScene
from game.ui.toolkit.scene import Scene
from game.ui.toolkit.widgets import MARGIN, key_label

_GAP = 16
# A task's name in the texts, its key, and what it does.
_Task = tuple[str, str, Callable[[], object]]


def open_editor(app: App, path: Path | None = None) -> None:
    """Edit a level, or a new one, over the current screen."""
    work_then(
        app,
        partial(Editor, path),
        lambda editor: app.push(EditorScene(app, editor)),
        partial(_refuse, app),
    )


class TeachScene(Scene):
    """A row for each step."""

    def draw(self, canvas: Canvas) -> None:
        app = self.app
        self.back_link(text("ui.back"), app.pop)
        canvas.text(text("editor.teach.title"), (MARGIN, 92), 34, bold=True)
        canvas.text(text("editor.teach.detail"), (MARGIN, 132), 16, "muted")
        steps: dict[str, list[_Task]] = {
            "write": [
                ("new", "return", partial(open_editor, app)),
                ("open", "e", partial(self._choose_level, partial(open_editor, app))),
            ],
            "hand_out": [
                ("pack", "p", self._choose_folder),
                (
                    "worksheet",
                    "w",
                    partial(self._choose_level, partial(self._load, print_worksheet)),
                ),
                ("moodle", "m", partial(self._choose_level, partial(self._load, export_moodle))),
            ],
            "results": [("grades", "r", partial(open_class_results, app))],
        }
        pitch = (canvas.height - MARGIN - 164 + _GAP) / len(steps)
        for index, (step, tasks) in enumerate(steps.items()):
            top = 164 + index * pitch
            canvas.text(
                text(f"editor.teach.steps.{step}"), (MARGIN, top + 18), 17, "accent", bold=True
            )
            _draw_tasks(
                self, FRect(MARGIN, top + 42, canvas.width - 2 * MARGIN, pitch - 42 - _GAP), tasks
            )

    def _choose_level(self, then: Callable[[Path], object]) -> None:
        self.app.push(OpenFileScene(self.app, _request("choose_level", then)))

    def _choose_folder(self) -> None:
        self.app.push(
            ChooseFolderScene(self.app, _request("choose_folder", partial(pack_levels, self.app)))
        )

    def _load(self, use: Callable[[App, LevelFile], object], path: Path) -> None:
        work_then(
            self.app, partial(load_level, path), partial(use, self.app), partial(_refuse, self.app)
        )


class HandOutScene(Scene):
    """The ways to hand out the level that has just been saved."""

    is_overlay = True

    def __init__(self, app: App, source: LevelFile) -> None:
        super().__init__(app)
        self._source = source

    def draw(self, canvas: Canvas) -> None:
        app, source = self.app, self._source
        canvas.fill(FRect(0, 0, canvas.width, canvas.height), "background", 0.96)
        row = FRect(0, 0, 1120, 160).move_to(center=(canvas.width / 2, canvas.height / 2))
        title = text("editor.teach.hand_out", title=source.level.title)
        canvas.text(title, (row.left, row.top - 76), 28, bold=True, within=row.width)
        canvas.text(text("editor.teach.hand_out_detail"), (row.left, row.top - 36), 16, "muted")
        tasks: list[_Task] = [
            ("pack", "return", partial(self._go, partial(pack_levels, app, source.path))),
            ("worksheet", "w", partial(self._go, partial(print_worksheet, app, source))),
            ("moodle", "m", partial(self._go, partial(export_moodle, app, source))),
        ]
        _draw_tasks(self, row, tasks)
        self.button(
            FRect(row.right - 160, row.bottom + 24, 160, 44), text("ui.back"), app.pop, "escape"
        )

    def _go(self, action: Callable[[], object]) -> None:
        self.app.pop()
        action()


def _draw_tasks(scene: Scene, row: FRect, tasks: list[_Task]) -> None:
    canvas, pitch = scene.app.canvas, (row.width + _GAP) / len(tasks)
    for index, (name, key, action) in enumerate(tasks):
        card = FRect(row.left + index * pitch, row.top, pitch - _GAP, row.height)
        label, is_first = text(f"editor.teach.{name}.label"), key == "return"
        hovered = scene.button(card, label, action, key, "bare")
        fill = "raised" if hovered else "accent_dim" if is_first else "panel"
        canvas.box(card, fill, 12, "accent" if is_first else "outline")
        canvas.text(label, (card.left + 24, card.top + 38), 22, bold=True)
        canvas.text(key_label(key), (card.right - 22, card.top + 38), 13, "muted", align=1)
        about = text(f"editor.teach.{name}.about")
        room = FRect(card.left + 24, card.top + 64, card.width - 48, card.height - 74)
        canvas.fitted_paragraph(about, room, 16, "text" if is_first else "muted")


def _request(name: str, then: Callable[[Path], object]) -> FileRequest:
    words = text(f"editor.teach.{name}.heading"), text(f"editor.teach.{name}.detail")
    return FileRequest(*words, LEVEL_ENDINGS, then)


def _refuse(app: App, error: Exception) -> None:
    app.push(MessageScene(app, text("editor.refused.cannot_open"), str(error)))
