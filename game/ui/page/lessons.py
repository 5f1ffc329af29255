"""Worked examples on twelve leads: a page explained, the vector to turn, and the electrodes."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from pygame import FRect

from game.content import Example
from game.content.strips import KeyedStrip
from game.ecg.findings import axis_finding
from game.ecg.leads import CHEST_LEADS, LIMB_ANGLES_DEG
from game.resources import asset, text
from game.tasks.page.axis import wrapped_deg
from game.tasks.page.findings import finding_view
from game.ui.heart.anatomy import smooth
from game.ui.page.answers import Arrow
from game.ui.page.diagrams import draw_vector
from game.ui.page.scene import PageScene, layout_of
from game.ui.toolkit.canvas import Canvas, Position
from game.ui.toolkit.scene import App, Scene
from game.ui.toolkit.widgets import MARGIN

_BAR_HEIGHT = 132
# A torso in a square of 100, from the front: half of its outline, and each electrode.
_HALF_TORSO = [
    (6, 0),
    (7, 7),
    (22, 12),
    (30, 19),
    (40, 52),
    (33, 55),
    (24, 30),
    (22, 52),
    (23, 76),
    (22, 100),
    (4, 100),
    (0, 88),
]
_ELECTRODES = {
    **{"RA": (-35, 48), "LA": (35, 48), "LL": (13, 95), "RL": (-13, 95)},
    **dict(
        zip(
            CHEST_LEADS,
            [(-3.2, 33), (3.2, 33), (7.2, 36.5), (11.4, 40), (16.6, 40), (21.6, 40)],
            strict=True,
        )
    ),
}


@dataclass(frozen=True)
class PageLesson:
    """An example's place in its level."""

    example: Example
    back: str
    place: str
    onward: tuple[str, Callable[[], object]]

    def draw_words(self, scene: Scene, bar: FRect) -> None:
        """The frame and the title of an example that shows no page."""
        example = self.example
        self.draw_frame(scene, bar, example.say or text(f"page.lessons.says.{example.show}"))
        title = example.title or text(f"page.lessons.titles.{example.show}")
        scene.app.canvas.text(title, (MARGIN, 78), 26, bold=True)

    def draw_frame(self, scene: Scene, bar: FRect, say: str) -> None:
        """The way out, the words, and the way on."""
        canvas = scene.app.canvas
        scene.back_link(self.back, scene.app.pop)
        canvas.text(self.place, (bar.right, 31), 15, "muted", align=1)
        canvas.box(bar, "panel")
        go = FRect(bar.right - 16 - 200, bar.centery - 26, 200, 52)
        canvas.fitted_paragraph(
            " ".join(say.split()),
            FRect(bar.left + 20, bar.top + 12, go.left - bar.left - 40, bar.height - 22),
            18,
        )
        scene.button(go, *self.onward, "return", "primary")


def lesson_scene(app: App, keyed: KeyedStrip, lesson: PageLesson) -> Scene:
    """The screen for an example that has a page, or that asks to `show` something."""
    if lesson.example.show:
        return (VectorScene if lesson.example.show == "vector" else ElectrodesScene)(app, lesson)
    return PageExampleScene(app, keyed, lesson)


class PageExampleScene(PageScene):
    """A page with the leads of its findings lit."""

    def __init__(self, app: App, keyed: KeyedStrip, lesson: PageLesson) -> None:
        assert keyed.page
        super().__init__(app, keyed.page.ecg)
        self._keyed, self._lesson = keyed, lesson
        self._view = finding_view(keyed.page, list(keyed.page.present or ()))

    def draw(self, canvas: Canvas) -> None:
        heading, paper, side, bar = layout_of(canvas, _BAR_HEIGHT)
        example, view = self._lesson.example, self._view
        words = asset("texts/findings")["pages"].get(view.finding)
        say = example.say or (
            f"{words['criteria']} {words['mechanism']}" if words else " ".join(view.why)
        )
        self._lesson.draw_frame(self, bar, say)
        detail = (
            text("page.lessons.here", reasons=" ".join(view.why))
            if view.finding
            else text("page.lessons.tools")
        )
        self.draw_heading(canvas, heading, example.title or self._keyed.title, detail)
        if view.vector:
            draw_vector(canvas, side, view.vector)
        else:
            paper.width = side.right - paper.left
        self.draw_paper(canvas, self.draw_patient(canvas, paper, self._keyed), view.lit)


class VectorScene(Scene):
    """The learner turns the axis, and each limb lead shows its share of it."""

    def __init__(self, app: App, lesson: PageLesson) -> None:
        super().__init__(app)
        self._lesson, self.axis_deg, self._is_held = lesson, 60.0, False
        self._arrow = Arrow(lambda: self.axis_deg, self._turn_to)

    def _turn_to(self, angle_deg: float) -> None:
        self.axis_deg = round(wrapped_deg(angle_deg))

    def draw(self, canvas: Canvas) -> None:
        bar = layout_of(canvas, _BAR_HEIGHT).bar
        self._lesson.draw_words(self, bar)
        canvas.text(text("page.lessons.turn"), (MARGIN, 112), 15, "muted")
        wheel = FRect(MARGIN, 136, 440, bar.top - 12 - 136)
        canvas.box(wheel, "panel")
        shares = {
            name: math.cos(math.radians(self.axis_deg - deg))
            for name, deg in LIMB_ANGLES_DEG.items()
        }
        self._arrow.signs = {
            name: (share > 0.17) - (share < -0.17) for name, share in shares.items()
        }
        self._arrow.draw(self, wheel.inflate(-50, -50))
        name = text(f"page.axis.names.{axis_finding(self.axis_deg) or 'normal_axis'}")
        canvas.text(
            text("page.lessons.axis", name=name),
            (wheel.centerx, wheel.bottom - 26),
            18,
            "accent",
            bold=True,
            align=0.5,
        )
        across, down = (bar.right - wheel.right - 8) / 2, (wheel.height + 8) / 3
        for index, (lead, lead_deg) in enumerate(LIMB_ANGLES_DEG.items()):
            cell = FRect(
                wheel.right + 16 + index // 3 * across,
                wheel.top + index % 3 * down,
                across - 8,
                down - 8,
            )
            self._draw_lead(canvas, cell, lead, math.radians(self.axis_deg - lead_deg))

    def _draw_lead(self, canvas: Canvas, cell: FRect, lead: str, off_rad: float) -> None:
        canvas.box(cell, "paper", 8)
        for x in np.arange(cell.left + 20, cell.right, 20):
            canvas.upright(x, cell.top + 2, cell.bottom - 2, "grid_minor", 1)
        for y in np.arange(cell.centery % 20 + cell.top // 20 * 20 + 20, cell.bottom - 2, 20):
            canvas.level(cell.left + 2, cell.right - 2, y, "grid_minor", 1)
        # The loop has some width, so a lead across the axis writes both ways.
        share = math.cos(off_rad)
        size = math.hypot(share, 0.55 * math.sin(off_rad)) + 0.08
        up, down = (share + size) / 2, (share - size) / 2
        corners = [(0, 0), (0.42, 0), (0.47, up), (0.51, down), (0.55, 0), (1, 0)]
        line = [
            (cell.left + 14 + x * (cell.width - 28), cell.centery - y * 0.42 * cell.height)
            for x, y in corners
        ]
        canvas.stroke(line, "ink", 2)
        canvas.text(lead, (cell.left + 12, cell.top + 20), 18, "ink", bold=True)
        way = {1: "up", -1: "down", 0: "level"}[self._arrow.signs[lead]]
        canvas.text(
            text(f"page.axis.tags.{way}"), (cell.right - 12, cell.top + 20), 14, "ink_soft", align=1
        )

    def on_press(self, at: Position, button: int) -> None:
        self._is_held = button == 1 and self._arrow.on_pointer(at, is_new=True)

    def on_motion(self, at: Position) -> None:
        if self._is_held:
            self._arrow.on_pointer(at, is_new=False)

    def on_release(self, at: Position) -> None:
        self._is_held = False

    def on_key(self, key: str, *, shift: bool) -> None:
        self._arrow.on_key(key)


class ElectrodesScene(Scene):
    """Where the ten electrodes go."""

    def __init__(self, app: App, lesson: PageLesson) -> None:
        super().__init__(app)
        self._lesson = lesson

    def draw(self, canvas: Canvas) -> None:
        bar = layout_of(canvas, _BAR_HEIGHT).bar
        self._lesson.draw_words(self, bar)
        panel = FRect(MARGIN, 108, bar.width, bar.top - 12 - 108)
        canvas.box(panel, "panel")
        unit, middle = (panel.height - 30) / 100, (panel.left + 0.27 * panel.width, panel.centery)
        outline = [*_HALF_TORSO, *((-x, y) for x, y in reversed(_HALF_TORSO[:-1]))]
        canvas.polygon(middle, [(x * unit, (y - 50) * unit) for x, y in outline], "raised")
        heart = smooth([(-4, 27), (3, 26), (10, 32), (13, 41), (4, 42), (-5, 37)], closed=True)
        canvas.polygon(middle, [(x * unit, (y - 50) * unit) for x, y in heart.tolist()], "muscle")
        pitch = (panel.height - 40) / len(_ELECTRODES)
        for index, (name, (x, y)) in enumerate(_ELECTRODES.items()):
            colour, at = (
                "accent" if name in CHEST_LEADS else "warning",
                (middle[0] + x * unit, middle[1] + (y - 50) * unit),
            )
            canvas.dot(at, 7, colour)
            above = name not in CHEST_LEADS[3:]
            canvas.text(
                name, (at[0], at[1] + (-18 if above else 19)), 13, colour, bold=True, align=0.5
            )
            row_y = panel.top + 20 + (index + 0.5) * pitch
            canvas.text(name, (panel.centerx + 20, row_y), 18, colour, bold=True)
            canvas.text(
                text(f"page.lessons.electrodes.{name}"),
                (panel.centerx + 76, row_y),
                17,
                within=panel.width / 2 - 96,
            )
