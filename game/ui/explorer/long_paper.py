"""Paper for a recording of any length: only the stretch around the view is ever in memory."""

import math

from pygame import FRect

from game.analysis import Episode
from game.analysis.survey import clear_of_noise
from game.ecg.beats import group_beats
from game.ecg.clock import clock
from game.play.modes.explorer import Exploration
from game.ui.paper.intervals import draw_intervals
from game.ui.paper.navigator import Navigator
from game.ui.paper.overlays import draw_key
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.widgets import tag, tag_rect

_WIDEST_S = 30
_HELD_S, _SPARE_S = 100, 12
_OPENING_S = 8
# From further off, the waves' bands and names would bury the trace.
_LEAST_KEYED_ZOOM = 70


class LongPaper:
    """A navigator whose strip is swapped as it nears an end. Times are the recording's."""

    def __init__(self, exploration: Exploration) -> None:
        self._exploration = exploration
        self.navigator = Navigator(exploration.recording.read(exploration.lead, 0, _HELD_S))
        self.view = self.navigator.view
        self.view.pen = 1.6
        self.view.widest_s = min(_WIDEST_S, self.view.strip.seconds)
        self._zoom: float | None = None
        # Where it was sent, which near an end is not the middle of the view.
        self._sent_s: tuple[float, float] | None = None
        self._placed = False

    @property
    def shown_s(self) -> tuple[float, float]:
        """The times at the left and the right edge."""
        left_s = self.view.strip.start_s + self.view.left_s
        return left_s, left_s + self.view.span_s

    @property
    def focus_s(self) -> float:
        """The time that is being looked at."""
        if self._sent_s and (not self._placed or self._sent_s[0] == self.shown_s[0]):
            return self._sent_s[1]
        return sum(self.shown_s) / 2

    def take_over(self, other: "LongPaper") -> None:
        """Show the same stretch at the same zoom as another lead's paper."""
        self._zoom, self._sent_s = other.view.zoom, (0, other.focus_s)
        self.navigator.is_measuring = other.navigator.is_measuring

    def jump(self, time_s: float) -> None:
        """Centre on a time, and fit the gain to what is there."""
        view = self.view
        self._hold(time_s - view.span_s / 2, time_s + view.span_s / 2)
        view.centre_on(time_s - view.strip.start_s)
        view.size_up(view.left_s, view.left_s + view.span_s)
        view.fit(view.zoom, view.zoom, headroom=44)
        self._sent_s = self.shown_s[0], time_s

    def keep_up(self) -> None:
        """After any movement, make sure of paper on both sides."""
        self._hold(*self.shown_s)

    def _hold(self, first_s: float, last_s: float) -> None:
        strip, whole_s = self.view.strip, self._exploration.recording.seconds
        lacks_before = strip.start_s > max(first_s - _SPARE_S, 0)
        lacks_after = strip.start_s + strip.seconds < min(last_s + _SPARE_S, whole_s - 0.05)
        if lacks_before or lacks_after:
            # A whole second, so that the grid stays where it is.
            start_s = math.ceil(max(min((first_s + last_s - _HELD_S) / 2, whole_s - _HELD_S), 0))
            lead = self._exploration.lead
            self.navigator.slide_to(self._exploration.recording.read(lead, start_s, _HELD_S))

    def draw(
        self, canvas: Canvas, paper: FRect, band: FRect, focus_x: float, *, keyed: bool
    ) -> None:
        """The trace with its waves, and under it the intervals of the beat nearest `focus_x`."""
        view, focus_s = self.view, self.focus_s if self._placed or self._sent_s else 0.0
        if view.place(canvas, paper):
            whole = view.strip.seconds <= 12
            opening = paper.width / (view.strip.seconds if whole else _OPENING_S)
            view.zoom = view.zoom if self._placed else self._zoom or opening
            self._placed = True
            was_sent = self._sent_s is not None
            self.jump(focus_s)
            self._sent_s = self._sent_s if was_sent else None
        view.draw(canvas)
        first_s, last_s = self.shown_s
        shift = -round(view.strip.start_s * view.strip.fs)
        waves = [w.moved(shift) for w in self._exploration.survey.waves(first_s - 1, last_s + 1)]
        unread = [
            e
            for e in self._exploration.timeline
            if e.cause and e.end_s > first_s and e.start_s < last_s
        ]
        with canvas.clipped(paper):
            for episode in unread:
                self._draw_unread(canvas, episode)
            draw_key(
                canvas,
                view,
                waves if keyed and view.zoom > _LEAST_KEYED_ZOOM else (),
                paper.bottom - 12,
            )
            self._draw_times(canvas, *view.draw_captions(canvas, at_top=True))
        self.navigator.draw_calipers(canvas)

        canvas.fill(band, "panel")
        if self._exploration.survey.part_at(self.focus_s):
            fs = view.strip.fs
            beats = clear_of_noise(group_beats(waves, fs), unread, fs, view.strip.start_s)
            # A beat whose brackets and their labels fit in the view.
            at_s = view.time_at(min(max(focus_x, paper.left + 260), paper.right - 300))
            beat = min(beats, key=lambda beat: abs(beat.qrs.peak / fs - at_s), default=None)
            draw_intervals(canvas, band, view, beats, beat, with_notes=True)

    def _draw_unread(self, canvas: Canvas, episode: Episode) -> None:
        view, start_s = self.view, self.view.strip.start_s
        area = view.column(episode.start_s - start_s, episode.end_s - start_s).clip(view.rect)
        canvas.fill(area, "unlit", 0.07 if episode.cause == "short" else 0.22)
        place = tag_rect(canvas, episode.cause_in_words, (area.centerx, area.top + 44))
        tag(canvas, episode.cause_in_words, place.clamp(view.rect).center, "unlit")

    def _draw_times(self, canvas: Canvas, lead: FRect, scale: FRect) -> None:
        view, (first_s, last_s) = self.view, self.shown_s
        step_s = 1 if view.zoom > 90 else 5
        for at_s in range(step_s * math.ceil(max(first_s, 0) / step_s), math.ceil(last_s), step_s):
            x = view.x_of(at_s - view.strip.start_s)
            if lead.right + 8 < x < scale.left - canvas.measure(clock(at_s), 11) - 8:
                canvas.upright(x, view.rect.top, view.rect.top + 16, "ink_soft", 1)
                canvas.text(clock(at_s), (x + 4, view.rect.top + 10), 11, "ink_soft")
