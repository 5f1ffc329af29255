"""After a shift at the monitor: the score, and each missed change on its own stretch of trace."""

from collections.abc import Callable
from functools import partial

from pygame import FRect

from game.ecg.catalogue import catalogue, rhythm_name
from game.play.modes.monitor import PlayerCall, Shift, high_scores
from game.resources import text
from game.ui.monitor.panels import draw_high_scores
from game.ui.paper.overlays import draw_key
from game.ui.paper.strip_view import StripView
from game.ui.review.panels import draw_step
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import App, Scene
from game.ui.toolkit.widgets import MARGIN, tag, verdict_badge

_SCORES_WIDTH = 380
_LOWER_HEIGHT = 232


class DebriefScene(Scene):
    """`place` is the shift's among the high scores, if it has one."""

    def __init__(
        self, app: App, shift: Shift, place: int | None, again: Callable[[], object]
    ) -> None:
        super().__init__(app)
        self.shift, self.shown = shift, 0
        self._place, self._again = place, again
        self._scores = high_scores(app.progress)
        self._views = [StripView(miss.episode.excerpt.strip) for miss in shift.misses]

    def on_key(self, key: str, *, shift: bool) -> None:
        if key.isdecimal() and 0 < int(key) <= len(self._views):
            self._show(int(key) - 1)
        elif key == "r":
            self._again()

    def draw(self, canvas: Canvas) -> None:
        self.back_link(text("monitor.debrief.menu"), self.app.pop)
        self._draw_result(canvas)
        width, top = canvas.width - 2 * MARGIN, canvas.height - MARGIN - _LOWER_HEIGHT
        scores = FRect(canvas.width - MARGIN - _SCORES_WIDTH, top, _SCORES_WIDTH, _LOWER_HEIGHT)
        if self._views:
            miss = self.shift.misses[self.shown]
            self._draw_miss(canvas, FRect(MARGIN, 140, width, top - 156), miss)
            reading = FRect(MARGIN, top, width - _SCORES_WIDTH - 16, _LOWER_HEIGHT)
            self._draw_reading(canvas, reading, miss)
        else:
            scores.center = x, _ = canvas.width / 2, canvas.height / 2 + 100
            verdict_badge(canvas, (x, scores.top - 120), 28, right=True)
            words = text("monitor.debrief.clean")
            canvas.text(words, (x, scores.top - 56), 22, bold=True, align=0.5)
        canvas.box(scores, "panel")
        draw_high_scores(canvas, scores, self._scores, self._place)

    def _show(self, index: int) -> None:
        self.shown = index

    def _draw_result(self, canvas: Canvas) -> None:
        shift, is_best = self.shift, self._place == 0
        points = text("monitor.debrief.points", score=shift.score)
        taken = canvas.text(points, (MARGIN, 78), 32, bold=True)
        words = text("monitor.debrief.best" if is_best else "monitor.debrief.over")
        canvas.text(words, (MARGIN + taken + 18, 82), 19, "hint" if is_best else "muted", bold=True)
        figures = text(
            "monitor.debrief.figures",
            level=shift.known.level,
            called=shift.called,
            hits=shift.hits,
            multiplier=max(shift.best_multiplier, 1),
        )
        if shift.called:
            figures += text("monitor.debrief.pace", seconds=shift.calling_s / shift.called)
        canvas.text(figures, (MARGIN, 114), 16, "muted")
        box = FRect(canvas.width - MARGIN - 200, 64, 200, 52)
        again = text("monitor.debrief.again")
        if self.shown + 1 < len(self._views):
            onward = partial(self._show, self.shown + 1)
            self.button(box, text("monitor.debrief.next"), onward, "return", "primary")
            self.button(box.move(-212, 0), again, self._again, "r")
        else:
            self.button(box, again, self._again, "return", "primary")

    def _draw_miss(self, canvas: Canvas, rect: FRect, miss: PlayerCall) -> None:
        episode, view = miss.episode, self._views[self.shown]
        canvas.level(rect.left, rect.right, rect.top, "outline", 1)
        count, tabs_left = len(self._views), rect.right - 300
        place = text("monitor.debrief.miss", number=self.shown + 1, count=count)
        canvas.text(place, (rect.right - 150, rect.top + 28), 15, "muted", align=0.5)
        for label, step, left in (("‹", -1, tabs_left), ("›", 1, rect.right - 84)):
            turn = partial(self._show, (self.shown + step) % count)
            key, tab = "right" if step > 0 else "left", FRect(left, rect.top + 13, 84, 30)
            self.button(tab, label, turn, key, "quiet", enabled=count > 1)
        rhythm, before = catalogue()[episode.rhythm], rhythm_name(str(episode.previous))
        left = rect.left + canvas.text(rhythm.name, (rect.left, rect.top + 28), 21, bold=True) + 16
        words = text("monitor.debrief.before", name=before)
        canvas.text(words, (left, rect.top + 30), 15, "muted", within=tabs_left - left - 16)
        path = "monitor.debrief.wrong" if miss.chosen else "monitor.debrief.late"
        words = text(path, shows=rhythm.shows, why_not=miss.why_not)
        canvas.fitted_paragraph(words, FRect(rect.x, rect.y + 50, rect.w, 48), 16, "muted")

        if view.place(canvas, FRect(rect.left, rect.top + 106, rect.width, rect.height - 106)):
            view.pen = 1.6
            view.fit_whole(headroom=70)
        view.draw(canvas)
        draw_key(canvas, view, view.strip.waves, view.rect.bottom - 40)
        view.draw_captions(canvas)
        moments = (
            ("monitor.debrief.starts", episode.start_s, "ink_soft"),
            ("monitor.debrief.shows", episode.stretch.evident_s, "caliper"),
        )
        for label, at_s, colour in moments:
            x = view.x_of(at_s - view.strip.start_s)
            canvas.upright(x, view.rect.top + 20, view.rect.bottom - 52, colour, 1, dash=4)
            tag(canvas, text(label), (x, view.rect.top + 18), colour)

    def _draw_reading(self, canvas: Canvas, rect: FRect, miss: PlayerCall) -> None:
        keyed = miss.episode.excerpt
        canvas.box(rect, "panel")
        canvas.text(text("ui.review.reading"), (rect.left + 20, rect.top + 26), 16, bold=True)
        pitch = (rect.height - 54) / 5
        for index, step in enumerate(keyed.steps[:5]):
            row = FRect(rect.left + 10, rect.top + 47 + index * pitch, rect.width - 20, pitch - 3)
            is_deciding = step.topic == keyed.decided_by
            draw_step(canvas, row, step, text("ui.review.decides") if is_deciding else "")
