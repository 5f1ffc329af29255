"""Exporting a student's results: whose they are, and where the file goes."""

from functools import partial
from pathlib import Path

from pygame import FRect

from game.errors import WavemarkError
from game.learner.names import is_legible, plain_letters
from game.resources import home_folder, text
from game.saving import safe_name
from game.teach.classes.packs import Pack, installed_packs
from game.teach.classes.results import (
    LONGEST_NAME,
    RESULTS_ENDING,
    export_results,
    finished_levels,
    known_name,
)
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.file_dialogs import FileRequest, SaveFileScene
from game.ui.toolkit.message import MessageScene
from game.ui.toolkit.scene import App, Scene
from game.ui.toolkit.widgets import text_field


def ask_to_export_results(app: App, pack: Pack | None = None) -> None:
    """Export the finished levels of one pack, or all of them."""
    if levels := finished_levels(app.progress, home_folder(), pack.id if pack else None):
        app.push(_NameScene(app, pack, len(levels)))
    else:
        body = text("classes.export.nothing.body", name=app.progress.name)
        app.push(MessageScene(app, text("classes.export.nothing.title"), body))


def ask_to_export_course_of(app: App, level_id: str) -> None:
    """Export the results of the pack that a level is in."""
    packs = installed_packs(home_folder())[0]
    holding = (p for p in packs if any(source.id == level_id for source in p.course.levels))
    ask_to_export_results(app, next(holding, None))


class _NameScene(Scene):
    """The name is always shown, since many profiles are called "Student"."""

    takes_any_text = True

    def __init__(self, app: App, pack: Pack | None, count: int) -> None:
        super().__init__(app)
        self._pack, self._count = pack, count
        self._typed = known_name(app.progress)

    def on_text(self, typed: str) -> None:
        self._typed = "".join(filter(is_legible, plain_letters(self._typed + typed)))[:LONGEST_NAME]

    def on_key(self, key: str, *, shift: bool) -> None:
        if key == "backspace":
            self._typed = self._typed[:-1]

    def draw(self, canvas: Canvas) -> None:
        self.back_link(text("ui.back"), self.app.pop)
        card = FRect(0, 0, 944, 268).move_to(center=(canvas.width / 2, canvas.height / 2))
        left, width = card.left + 32, card.width - 64
        canvas.box(card, "panel", 14)
        canvas.text(text("classes.export.title"), (left, card.top + 50), 30, bold=True)
        scope, title = ("one", self._pack.title) if self._pack else ("all", "")
        detail = text(f"classes.export.{scope}", title=title, count=self._count)
        canvas.text(detail, (left, card.top + 90), 16, "muted", within=width)
        field = FRect(left, card.top + 120, width - 252, 52)
        text_field(canvas, field, self._typed, text("classes.export.placeholder"))
        canvas.text(text("classes.export.holds"), (left, card.top + 206), 14, "muted", within=width)
        sharing = text("classes.export.sharing", name=self.app.progress.name)
        canvas.text(sharing, (left, card.top + 230), 14, "muted", within=width)
        go, is_named = FRect(field.right + 12, field.top, 240, 52), bool(self._typed.strip())
        self.button(
            go, text("classes.export.go"), self._ask_where, "return", "primary", enabled=is_named
        )

    def _ask_where(self) -> None:
        name = " ".join(self._typed.split())
        heading, detail = (
            text("classes.export.ask.title", name=name),
            text("classes.export.ask.body"),
        )
        request = FileRequest(heading, detail, (RESULTS_ENDING,), partial(self._export, name))
        stem = f"{name} - {self._pack.title}" if self._pack else name
        self.app.replace(SaveFileScene(self.app, request, safe_name(stem, RESULTS_ENDING)))

    def _export(self, name: str, out: Path) -> None:
        app, pack_id = self.app, self._pack.id if self._pack else None
        try:
            results = export_results(app.progress, home_folder(), name, out, pack_id)
        except WavemarkError as error:
            app.push(MessageScene(app, text("classes.export.failed"), str(error)))
        else:
            body = text("classes.export.done.body", path=out, count=len(results.levels), name=name)
            app.push(MessageScene(app, text("classes.export.done.title"), body))
