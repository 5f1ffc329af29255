"""The sandbox: set a rhythm by hand, and watch strip, ladder and heart follow."""

import random
from functools import partial

from pygame import FRect

from game.play.modes.sandbox import Dial, Sandbox
from game.resources import text
from game.ui.atlas.pages import AtlasIndexScene
from game.ui.heart.heart_scene import HEART_WIDTH, HeartScene
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import App
from game.ui.toolkit.widgets import MARGIN

_CONTROLS_HEIGHT = 188
_ROW = 34


class SandboxScene(HeartScene):
    """Only the controls that the rhythm has are shown."""

    def __init__(self, app: App) -> None:
        self.sandbox = Sandbox(random.getrandbits(32))
        super().__init__(app, self.sandbox.keyed)

    def draw(self, canvas: Canvas) -> None:
        if self.keyed is not self.sandbox.keyed:
            before = self.navigator
            self.show(self.sandbox.keyed)
            # The calipers stay, so that a slider's effect can be held against them.
            self.navigator.is_measuring = before.is_measuring
            self.navigator.calipers.legs_s = before.calipers.legs_s
        bottom, right = canvas.height - MARGIN, canvas.width - MARGIN
        self.back_link(text("ui.sandbox.title"), self.app.pop)
        canvas.text(self.sandbox.name, (MARGIN, 80), 26, bold=True, within=right - 560)
        self.button(
            FRect(right - 200, 60, 200, 40), text("ui.sandbox.rhythm"), self._pick, "r", "primary"
        )
        self.button(
            FRect(right - 370, 60, 160, 40), text("ui.sandbox.patient"), self._new_patient, "n"
        )
        self.button(
            FRect(right - 490, 60, 110, 40), text("ui.sandbox.reset"), self.sandbox.reset, "z"
        )
        top = bottom - _CONTROLS_HEIGHT
        self.draw_strip_and_heart(canvas, 112, top - 14, top - 14)
        self._draw_dials(
            canvas, FRect(MARGIN, top, right - MARGIN - HEART_WIDTH - 16, _CONTROLS_HEIGHT)
        )
        self._draw_switches(canvas, FRect(right - HEART_WIDTH, top, HEART_WIDTH, _CONTROLS_HEIGHT))

    def _slide(self, dial: Dial, share: float) -> None:
        self.sandbox.turn(dial, dial.low + share * (dial.high - dial.low))

    def _step(self, dial: Dial, steps: int) -> None:
        # Further, if a gap between two rhythms' rates is in the way.
        before = self.sandbox.keyed
        for reach in (1, 3, 7):
            if self.sandbox.keyed is before:
                self.sandbox.turn(dial, dial.value + steps * reach * dial.step)

    def _pick(self) -> None:
        self.app.push(AtlasIndexScene(self.app, self.sandbox.choose))

    def _new_patient(self) -> None:
        self.sandbox.reseed(random.getrandbits(32))

    def _draw_dials(self, canvas: Canvas, panel: FRect) -> None:
        canvas.box(panel, "panel")
        dials = self.sandbox.dials
        for index, dial in enumerate(dials):
            row, column = divmod(index, 2)
            cell = FRect(
                panel.left + 20 + column * (panel.w - 16) / 2,
                panel.top + 12 + row * _ROW,
                panel.w / 2 - 32,
                _ROW,
            )
            track = FRect(cell.left + 94, cell.top, cell.width - 168, _ROW)
            share = (dial.value - dial.low) / (dial.high - dial.low)
            canvas.text(dial.label, cell.midleft, 14, "muted", bold=True, within=92)
            slide, step = partial(self._slide, dial), partial(self._step, dial)
            self.slider(track, dial.label, share, slide, step, is_set=dial.is_set)
            canvas.text(dial.written, cell.midright, 15, bold=True, align=1)
        words = self.sandbox.refusal or self.sandbox.summary
        top = panel.top + 22 + _ROW * -(-len(dials) // 2)
        area = FRect(panel.left + 20, top, panel.width - 40, panel.bottom - top - 10)
        canvas.fitted_paragraph(words, area, 15, "warning" if self.sandbox.refusal else "muted")

    def _draw_switches(self, canvas: Canvas, panel: FRect) -> None:
        canvas.box(panel, "panel")
        for index, switch in enumerate(self.sandbox.switches):
            row = FRect(panel.left + 130, panel.top + 11 + index * _ROW, panel.width - 146, 30)
            canvas.text(switch.label, (panel.left + 20, row.centery), 14, "muted", bold=True)
            self.button(row, switch.written, partial(self.sandbox.flip, switch), switch.key)
