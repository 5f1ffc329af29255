"""Choosing whose record is kept, on a computer that several people use, and looking after it."""

import unicodedata
from collections.abc import Callable, Mapping
from functools import partial

from pygame import FRect

from game.errors import WavemarkError
from game.learner.progress import LONGEST_NAME
from game.resources import text
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import App, Scene
from game.ui.toolkit.widgets import Style, text_field

_COLUMNS, _ROWS = 4, 6
_WIDTH, _PITCH = 944, 223


class _NamingScene(Scene):
    """A card that starts with a name to type."""

    takes_any_text = True

    def __init__(self, app: App) -> None:
        super().__init__(app)
        self._typed = ""
        self._refusal = ""

    def on_text(self, typed: str) -> None:
        self._typed, self._refusal = (self._typed + typed)[:LONGEST_NAME], ""

    def on_key(self, key: str, *, shift: bool) -> None:
        if key == "backspace":
            self._typed, self._refusal = self._typed[:-1], ""

    def _draw_card(self, canvas: Canvas, height: float, title: str, detail: str) -> FRect:
        """Returns the place for the button beside the field."""
        self.back_link(text("ui.back"), self.app.pop)
        card = FRect(0, 0, _WIDTH, height).move_to(center=(canvas.width / 2, canvas.height / 2))
        left, top = card.left + 32, card.top
        canvas.box(card, "panel", 14)
        canvas.text(title, (left, top + 50), 30, bold=True, within=_WIDTH - 64)
        colour = "warning" if self._refusal else "muted"
        canvas.text(self._refusal or detail, (left, top + 90), 16, colour, within=_WIDTH - 64)
        field = FRect(left, top + 120, 3 * _PITCH - 12, 52)
        text_field(canvas, field, self._typed, text("ui.profiles.placeholder"))
        return FRect(field.right + 12, field.top, _PITCH - 12, 52)

    def _leave_with(self, take: Callable[[str], object], name: str) -> None:
        try:
            take(name)
        except WavemarkError as error:
            self._refusal = str(error)
        else:
            self.app.pop()


class _RenameScene(_NamingScene):
    def draw(self, canvas: Canvas) -> None:
        title = text("progress.rename.title", name=self.app.progress.name)
        go = self._draw_card(canvas, 204, title, text("progress.rename.body"))
        rename = partial(self._leave_with, self.app.progress.rename, self._typed)
        label, is_named = text("progress.profiles.rename"), bool(self._typed.strip())
        self.button(go, label, rename, "return", "primary", enabled=is_named)


class ProfilesScene(_NamingScene):
    """Pick a name, or type one: a new name starts a profile."""

    def __init__(self, app: App) -> None:
        super().__init__(app)
        # The row and column that the arrows have reached. Row 0 is the field.
        self._row = self._column = 0
        self.on_return()

    def on_return(self) -> None:
        self._names = self.app.progress.names()
        self._answers = self.app.progress.attempt_count()

    def draw(self, canvas: Canvas) -> None:
        typed, progress = " ".join(self._typed.split()), self.app.progress
        # Those that match what is typed come first.
        names = sorted(self._names, key=lambda name: typed.casefold() not in name.casefold())
        shown = names[: _COLUMNS * _ROWS]
        rows = [shown[first : first + _COLUMNS] for first in range(0, len(shown), _COLUMNS)]
        height = 340 + 56 * len(rows) + (24 if shown != names else 0)
        go = self._draw_card(canvas, height, text("ui.profiles.title"), text("ui.profiles.detail"))
        self._row = min(self._row, len(rows) + 1)
        known = typed.casefold() in map(str.casefold, names)
        label = text("ui.profiles.use" if known else "ui.profiles.create")
        use = partial(self._leave_with, progress.use)
        key = None if self._row else "return"
        self.button(go, label, partial(use, typed), key, "primary", enabled=bool(typed))
        left, top = go.left - 3 * _PITCH, go.bottom + 28
        for number, row in enumerate(rows, 1):
            self._draw_row(canvas, number, (left, top), {name: partial(use, name) for name in row})
            top += 56
        if shown != names:
            canvas.text(text("ui.profiles.more"), (left, top + 8), 14, "muted")
            top += 24
        canvas.level(left, go.right, top + 12, "outline", 1)
        whose = text("progress.profiles.in_use", name=progress.name, count=self._answers)
        canvas.text(whose, (left, top + 40), 15, "muted", within=700)
        canvas.text(text("progress.arrows"), (go.right, top + 40), 13, "muted", align=1)
        chores = {"rename": self._rename, "export": self._export}
        chores |= {"import": self._import, "delete": self._ask_to_delete}
        labelled = {text(f"progress.profiles.{name}"): chore for name, chore in chores.items()}
        self._draw_row(canvas, len(rows) + 1, (left, top + 62), labelled, are_names=False)

    def _draw_row(
        self,
        canvas: Canvas,
        number: int,
        at: tuple[float, float],
        actions: Mapping[str, Callable[[], object]],
        *,
        are_names: bool = True,
    ) -> None:
        for column, (label, action) in enumerate(actions.items()):
            rect = FRect(at[0] + _PITCH * column, at[1], _PITCH - 12, 46)
            is_reached = (number, column) == (self._row, min(self._column, len(actions) - 1))
            style: Style = "chosen" if are_names and label == self.app.progress.name else "plain"
            self.button(rect, label, action, "return" if is_reached else None, style)
            if is_reached:
                canvas.box(rect.inflate(6, 6), None, 11, "text", 2)

    def on_text(self, typed: str) -> None:
        super().on_text(typed)
        self._row = 0

    def on_key(self, key: str, *, shift: bool) -> None:
        super().on_key(key, shift=shift)
        self._row = max(self._row + {"up": -1, "down": 1}.get(key, 0), 0)
        if step := {"left": -1, "right": 1}.get(key):
            self._row, self._column = self._row or 1, (self._column + step) % _COLUMNS

    def _rename(self) -> None:
        self.app.push(_RenameScene(self.app))

    def _export(self) -> None:
        from game.ui.progress.profile_transfer import ask_to_export

        ask_to_export(self.app)

    def _import(self) -> None:
        from game.ui.progress.profile_transfer import ask_to_import

        ask_to_import(self.app)

    def _ask_to_delete(self) -> None:
        self.app.push(_DeleteScene(self.app))


class _DeleteScene(_NamingScene):
    """Typing the name is asked for, so that Enter pressed twice cannot erase a year's work."""

    def __init__(self, app: App) -> None:
        super().__init__(app)
        self._answers = app.progress.attempt_count()

    def draw(self, canvas: Canvas) -> None:
        progress = self.app.progress
        title = text("progress.delete.title", name=progress.name)
        go = self._draw_card(canvas, 204, title, text("progress.delete.body", count=self._answers))
        is_meant = bool(self._typed) and _letters(self._typed) == _letters(progress.name)
        delete = partial(self._leave_with, lambda _: progress.delete(), self._typed)
        label = text("progress.profiles.delete")
        self.button(go, label, delete, "return", "primary", enabled=is_meant)


def _letters(name: str) -> bytes:
    """What any keyboard can type of a name."""
    return unicodedata.normalize("NFD", "".join(name.split())).casefold().encode("ascii", "ignore")
