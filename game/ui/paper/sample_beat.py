"""An ordinary beat with its waves named, for the screens that introduce something."""

from collections.abc import Sequence

from pygame import FRect

from game.ecg.beats import group_beats
from game.ecg.points import Point
from game.synth import generate
from game.tasks.points.grading import Mark
from game.ui.paper.navigator import Navigator
from game.ui.paper.overlays import draw_key, draw_marks
from game.ui.toolkit.canvas import Canvas

# A patient whose beat shows every point: a Q, an S and a flat ST segment.
_SEED = 29
_LETTERS_Y = 20


class SampleBeat:
    """Paper with a few normal beats, the middle one labelled."""

    def __init__(self, points: Sequence[Point] = ()) -> None:
        self.navigator = Navigator(generate("normal_sinus", _SEED, seconds=8, rate=70))
        self.view = self.navigator.view
        self.navigator.calipers.headroom = _LETTERS_Y
        self.view.pen = 2.4
        self._beat = group_beats(self.view.strip.waves, self.view.strip.fs)[5]
        self._points = points
        self._is_placed = False
        self._middle_s = self._beat.qrs.peak / self.view.strip.fs + 0.06

    def draw(self, canvas: Canvas, rect: FRect, *, scroll_in: bool = False) -> None:
        """Draw it; with `scroll_in` it starts out of place, and `view.glide` brings it home."""
        view, is_first, self._is_placed = self.view, not self._is_placed, True
        if view.place(canvas, rect):
            view.fit(600, 150, headroom=120)
            view.centre_on(self._middle_s)
            if scroll_in and is_first:
                view.left_s -= 2.5
                view.glide_to(self._middle_s)
        view.draw(canvas)
        with canvas.clipped(rect):
            draw_key(canvas, view, [self._beat.qrs, *self._beat.others], rect.top + _LETTERS_Y)
            marks = [
                Mark(point, at / view.strip.fs)
                for point in self._points
                for wave in self._beat.waves(point.kind)
                if (at := wave.at(point.part)) is not None
            ]
            draw_marks(canvas, view, marks)
        view.draw_captions(canvas)
