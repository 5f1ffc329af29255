"""The settings, beside a strip that shows what they do."""

from dataclasses import asdict
from functools import partial

from pygame import FRect

from game.learner.settings import CHOICES, Settings
from game.resources import asset, text
from game.synth import generate
from game.ui.paper.overlays import draw_key
from game.ui.paper.strip_view import StripView
from game.ui.paper.tiles import PULSE_START_S
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import App, Scene
from game.ui.toolkit.widgets import MARGIN, chip

_LIST_WIDTH, _LABEL_WIDTH = 660, 160
# The preview keeps its squares one size, so that speed and gain show as they do on a printout.
_UNITS_PER_MM = 8
_PATIENT = 29


class SettingsScene(Scene):
    """Each change takes effect, and is saved, at once."""

    def __init__(self, app: App) -> None:
        super().__init__(app)
        self._names = list(asset("texts/settings")["rows"])
        self._row = 0
        self.view = StripView(generate("normal_sinus", _PATIENT, seconds=8, rate=75))

    def draw(self, canvas: Canvas) -> None:
        right, bottom = canvas.width - MARGIN, canvas.height - MARGIN
        self.back_link(text("ui.back"), self.app.pop)
        canvas.text(text("settings.title"), (MARGIN, 86), 26, bold=True)
        canvas.text(text("settings.detail"), (MARGIN, 120), 15, "muted")
        panel = FRect(MARGIN, 146, _LIST_WIDTH, bottom - 210)
        canvas.box(panel, "panel")
        pitch = (panel.height - 112) / len(self._names)
        for index in range(len(self._names)):
            row = FRect(panel.left + 10, panel.top + 10 + index * pitch, panel.width - 20, pitch)
            self._draw_row(canvas, row, index)
        about = FRect(panel.left + 24, panel.bottom - 76, panel.width - 48, 64)
        canvas.level(about.left, about.right, about.top - 14, "outline", 1)
        words = text(f"settings.rows.{self._names[self._row]}.about")
        canvas.fitted_paragraph(words, about, 16, "muted")
        self._draw_preview(canvas, panel.move_to(left=panel.right + 16, w=right - panel.right - 16))
        done = FRect(right - 200, bottom - 48, 200, 48)
        self.button(done, text("settings.done"), self.app.pop, "return", "primary")
        self.button(
            done.move_to(width=240, left=MARGIN),
            text("settings.reset"),
            self._reset,
            "r",
            enabled=self.app.settings.values != Settings(),
        )

    def on_key(self, key: str, *, shift: bool) -> None:
        if key in ("up", "down"):
            self._row = (self._row + (1 if key == "down" else -1)) % len(self._names)
        elif key in ("left", "right", "space"):
            name = self._names[self._row]
            values = _values(name)
            place = values.index(getattr(self.app.settings.values, name))
            self._choose(name, values[(place + (-1 if key == "left" else 1)) % len(values)])

    def _draw_row(self, canvas: Canvas, row: FRect, index: int) -> None:
        name = self._names[index]
        words = asset("texts/settings")["rows"][name]
        if index == self._row:
            canvas.box(row.inflate(0, -4), "raised", 8, "muted")
        at = row.left + 14, row.centery
        canvas.text(words["label"], at, 16, bold=True, within=_LABEL_WIDTH - 22)
        pitch = (row.width - _LABEL_WIDTH - 4) / len(words["options"])
        for place, (value, label) in enumerate(zip(_values(name), words["options"], strict=True)):
            rect = FRect(row.left + _LABEL_WIDTH + place * pitch, row.centery - 21, pitch - 8, 42)
            hovered = self.button(rect, label, partial(self._choose, name, value), None, "bare")
            is_on = value == getattr(self.app.settings.values, name)
            chip(canvas, rect, label, is_on=is_on, hovered=hovered)

    def _draw_preview(self, canvas: Canvas, panel: FRect) -> None:
        view = self.view
        canvas.box(panel, "panel")
        canvas.text(text("settings.preview"), (panel.left + 20, panel.top + 28), 16, bold=True)
        paper = FRect(panel.left + 20, panel.top + 54, panel.width - 40, panel.height - 172)
        if view.place(canvas, paper):
            view.fit(_UNITS_PER_MM * view.mm_per_s, _UNITS_PER_MM * view.mm_per_s)
            view.left_s = PULSE_START_S
        view.draw(canvas)
        with canvas.clipped(paper):
            draw_key(canvas, view, view.strip.waves, paper.bottom - 14)
            view.draw_captions(canvas, at_top=True)
        ms, mv = 1000 / view.mm_per_s, 1 / view.mm_per_mv
        small = text("settings.square", ms=ms, mv=mv)
        large = text("settings.large_square", ms=5 * ms, mv=5 * mv, rule=60_000 / (5 * ms))
        words = FRect(paper.left, paper.bottom + 14, paper.width, 94)
        canvas.fitted_paragraph(f"{small} {large}", words, 16)

    def _choose(self, name: str, value: int) -> None:
        app, self._row = self.app, self._names.index(name)
        if name == "full_screen":
            app.set_full_screen(bool(value))
        else:
            app.settings.change(**{name: value})
        if name == "sound":
            app.sound.play("right")

    def _reset(self) -> None:
        self.app.set_full_screen(False)
        self.app.settings.change(**asdict(Settings()))


def _values(name: str) -> tuple[int, ...]:
    return CHOICES.get(name, (False, True))
