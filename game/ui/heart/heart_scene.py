"""A strip, its ladder and its heart, in step with one cursor."""

from functools import partial

from pygame import FRect

from game.content.strips import KeyedStrip
from game.resources import text
from game.ui.heart.heart_view import HeartView
from game.ui.paper.ladder_view import draw_ladder
from game.ui.paper.navigator import Navigator
from game.ui.paper.overlays import draw_key
from game.ui.paper.strip_view import StripView
from game.ui.toolkit.canvas import Canvas, Position
from game.ui.toolkit.scene import App, Scene
from game.ui.toolkit.widgets import MARGIN, Style

HEART_WIDTH = 464
_SPEEDS = (1.0, 0.25, 0.08)
_STEP_S = 0.01
_LEAD_IN_S = 0.9


class HeartScene(Scene):
    """It plays in slow motion; dragging on the paper or the ladder moves the cursor by hand."""

    def __init__(self, app: App, keyed: KeyedStrip) -> None:
        super().__init__(app)
        self._is_calm = app.settings.values.reduced_motion
        self.is_playing = keyed.strip.conduction is not None and not self._is_calm
        self.speed = _SPEEDS[1]
        self.cursor_s = max(keyed.telling_s - _LEAD_IN_S, 0)
        self._heart = HeartView()
        self._scrubbing: StripView | None = None
        self._stage = FRect()
        self.show(keyed)

    @property
    def is_moving(self) -> bool:
        return self.is_playing or self.view.is_gliding

    def show(self, keyed: KeyedStrip) -> None:
        """Put on another strip, and keep the cursor where it is."""
        self.keyed = keyed
        self.navigator = Navigator(keyed.strip)
        self.view = self.navigator.view
        self.view.pen = 1.8

    def update(self, elapsed_s: float) -> None:
        self.navigator.update(elapsed_s)
        if self.is_playing:
            self.cursor_s = (self.cursor_s + self.speed * elapsed_s) % self.keyed.strip.seconds

    def draw_strip_and_heart(
        self, canvas: Canvas, top: float, bottom: float, heart_bottom: float
    ) -> float:
        """Draw the strip between two heights and the heart beside it. Returns the strip's width."""
        strip, view = self.keyed.strip, self.view
        has_heart = strip.conduction is not None
        width = canvas.width - 2 * MARGIN - (HEART_WIDTH + 16 if has_heart else 0)
        overview = FRect(MARGIN, top, width, 62)
        transport = FRect(MARGIN, bottom - 32, width, 32)
        ladder = FRect(MARGIN, 0, width, 104 if has_heart else 0).move_to(bottom=transport.top - 10)
        paper = FRect(MARGIN, overview.bottom + 8, width, ladder.top - overview.bottom - 8)
        self._stage = paper.union(ladder)
        resized = view.place(canvas, paper)
        if resized:
            view.fit(260, 170, headroom=36)
        is_held = self._scrubbing is view or (self.navigator.is_measuring and not self.is_playing)
        if resized or not is_held:
            self._follow_cursor(jump=resized)
        self.navigator.draw_overview(canvas, overview, 0.2)
        view.draw(canvas)
        with canvas.clipped(paper):
            draw_key(canvas, view, strip.waves, paper.bottom - 11)
            view.draw_captions(canvas, at_top=True)
        if has_heart:
            draw_ladder(canvas, ladder, view)
            heart = FRect(paper.right + 16, top, HEART_WIDTH, heart_bottom - top)
            self._heart.draw(canvas, heart, strip, self.cursor_s)
        for shown, area in ((view, self._stage), (self.navigator.overview, overview)):
            with canvas.clipped(area):
                canvas.upright(shown.x_of(self.cursor_s), area.top, area.bottom, "caliper", 2)
        self.navigator.draw_calipers(canvas)
        self._draw_transport(canvas, transport)
        return width

    def on_press(self, at: Position, button: int) -> None:
        overview = self.navigator.overview
        if button == 1 and self.navigator.is_measuring and self.view.rect.collidepoint(at):
            self.is_playing = False
            self.navigator.press(at)
        elif button == 1 and (self._stage.collidepoint(at) or overview.rect.collidepoint(at)):
            self._scrubbing = self.view if self._stage.collidepoint(at) else overview
            self.on_motion(at)

    def on_motion(self, at: Position) -> None:
        self.navigator.motion(at)
        if self._scrubbing:
            self._go_to(self._scrubbing.time_at(at[0]))
            if self._scrubbing is not self.view:
                self.view.centre_on(self.cursor_s)

    def on_release(self, at: Position) -> None:
        self._scrubbing = None
        self.navigator.release()

    def on_wheel(self, sideways: float, upward: float) -> None:
        self._go_to(self.cursor_s + 2 * _STEP_S * (sideways - upward))

    def on_key(self, key: str, *, shift: bool) -> None:
        if self.navigator.is_measuring:
            self.navigator.on_key(key, shift=shift)
        elif key in ("left", "right"):
            self._go_to(
                self.cursor_s + _STEP_S * (10 if shift else 1) * (1 if key == "right" else -1)
            )

    def _go_to(self, time_s: float) -> None:
        self.is_playing = False
        self.cursor_s = min(max(time_s, 0), self.keyed.strip.seconds)

    def _follow_cursor(self, *, jump: bool) -> None:
        view = self.view
        share = (self.cursor_s - view.left_s) / view.span_s
        if jump or not 0 <= share <= 1:
            view.centre_on(self.cursor_s + 0.2 * view.span_s)
        elif share > 0.6 and self.is_playing and not self._is_calm:
            # It catches up by degrees, so that resuming after a click does not jolt the paper.
            view.pan(-min((share - 0.6) * view.rect.width, 8 + 8 * self.speed))

    def _toggle(self) -> None:
        self.is_playing = not self.is_playing

    def _set_speed(self, speed: float) -> None:
        self.speed, self.is_playing = speed, True

    def _draw_transport(self, canvas: Canvas, row: FRect) -> None:
        label = text("ui.round.pause" if self.is_playing else "ui.round.play")
        self.button(row.move_to(width=116), label, self._toggle, "space")
        for index, speed in enumerate(_SPEEDS):
            rect = FRect(row.left + 126 + 112 * index, row.top, 106, row.height)
            label = text(f"ui.heart_scene.speed_{index + 1}")
            style: Style = "chosen" if speed == self.speed else "quiet"
            self.button(rect, label, partial(self._set_speed, speed), str(index + 1), style)
        calipers = row.move_to(width=100, right=row.right)
        self.calipers_button(calipers, self.navigator, "quiet")
        at, room = (calipers.left - 12, row.centery), row.width - 574
        tip = text(
            "ui.heart_scene.calipers_tip" if self.navigator.is_measuring else "ui.heart_scene.tip"
        )
        canvas.text(tip, at, 13, "muted", align=1, within=room)
