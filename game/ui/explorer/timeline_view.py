"""A whole recording in one band: its heart rate, and under that a ribbon of its rhythms."""

import numpy as np
from pygame import FRect, Surface

from game.ecg.catalogue import rhythm_name
from game.ecg.clock import clock
from game.play.modes.explorer import WEIGHTS, Exploration, Weight, weight_of
from game.resources import text
from game.ui.paper.tiles import pen_line
from game.ui.toolkit.canvas import Canvas, Position
from game.ui.toolkit.widgets import tag, tag_rect

# Colour and height, so that neither has to be told apart alone.
RIBBONS: dict[Weight, tuple[str, float]] = {
    "unread": ("unlit", 3),
    "sinus": ("accent", 5),
    "early": ("P_light", 9),
    "other": ("warning", 13),
    "grave": ("wrong", 18),
}
_TICKS_S = (5, 10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 21_600, 43_200, 86_400)
_LABELS_WIDTH = 92


class TimelineView:
    """Its `rect` is the part along which time runs."""

    def __init__(self, exploration: Exploration) -> None:
        self._exploration = exploration
        self._seconds = exploration.survey.seconds
        self.rect = FRect()

    def x_of(self, time_s: float) -> float:
        """Where a time is drawn."""
        return self.rect.left + self.rect.width * min(max(time_s / self._seconds, 0), 1)

    def time_at(self, x: float) -> float:
        """The time that is drawn at a place."""
        return min(max((x - self.rect.left) / self.rect.width, 0), 1) * self._seconds

    def draw(self, canvas: Canvas, band: FRect, shown_s: tuple[float, float], at: Position) -> None:
        """The band, a frame on what the paper shows, and a label under the pointer."""
        self.rect = FRect(band.left + _LABELS_WIDTH, band.top, band.w - _LABELS_WIDTH - 12, band.h)
        timeline = self._exploration.timeline

        def paint() -> Surface:
            canvas.fill(band, "background")
            canvas.box(band, "panel", 8)
            self._draw_ticks(canvas)
            self._draw_ribbon(canvas)
            self._draw_rates(canvas, band)
            return canvas.surface.subsurface(canvas.pixels(band)).copy()

        key = self, len(timeline), sum(total.seconds for total in self._exploration.totals), *band
        canvas.surface.blit(canvas.sprite(key, paint), canvas.pixels(band))
        left, right = map(self.x_of, shown_s)
        frame = FRect(0, band.top, max(right - left, 7), band.height)
        canvas.box(frame.move_to(centerx=(left + right) / 2), None, 3, "text", 2)
        if self.rect.collidepoint(at):
            time_s = self.time_at(at[0])
            rhythm = next((e.rhythm for e in timeline if e.start_s <= time_s <= e.end_s), None)
            words = f"{clock(time_s)}  {rhythm_name(rhythm) if rhythm else ''}".strip()
            place = tag_rect(canvas, words, (at[0], band.top + 12)).clamp(band)
            tag(canvas, words, place.center, "unlit")

    def _draw_ticks(self, canvas: Canvas) -> None:
        rect = self.rect
        step_s = next((s for s in _TICKS_S if self._seconds / s <= 13), self._seconds / 10)
        for at_s in np.arange(0, self._seconds * 0.96, step_s).tolist():
            canvas.upright(self.x_of(at_s), rect.top + 4, rect.bottom - 4, "outline", 1)
            canvas.text(clock(at_s), (self.x_of(at_s) + 5, rect.top + 10), 11, "muted")

    def _draw_ribbon(self, canvas: Canvas) -> None:
        # The gravest last, so that a short one is not painted over.
        episodes = sorted(
            self._exploration.timeline, key=lambda e: WEIGHTS.index(weight_of(e.rhythm))
        )
        for episode in episodes:
            colour, height = RIBBONS[weight_of(episode.rhythm)]
            left, right = self.x_of(episode.start_s), self.x_of(episode.end_s)
            canvas.fill(
                FRect(left, self.rect.bottom - 4 - height, max(right - left, 1.5), height), colour
            )

    def _draw_rates(self, canvas: Canvas, band: FRect) -> None:
        plot = FRect(self.rect.left, band.top + 18, self.rect.width, band.height - 42)
        canvas.text(text("explorer.heart_rate"), (band.left + 12, band.top + 14), 12, "muted")
        parts = self._exploration.survey.parts()
        rated = [(p.timeline[0].start_s + 5, p.heart_rate) for p in parts if p.heart_rate]
        if not rated:
            return
        time_s, rates = np.array(rated).T
        # A point for every few pixels, and a break where nothing has been read.
        count = int(min(self._seconds / 20, plot.width / 3)) + 1
        bins = np.minimum((time_s / self._seconds * count).astype(int), count - 1)
        tallies = np.bincount(bins, minlength=count)
        means = np.bincount(bins, rates, count) / np.where(tallies, tallies, np.nan)
        low, high = 10 * np.floor(np.nanmin(means) / 10), 10 * np.floor(np.nanmax(means) / 10) + 10
        for rate, y in ((high, plot.top + 12), (low, plot.bottom + 4)):
            canvas.text(f"{rate:.0f}", (plot.left - 8, y), 11, "muted", align=1)
        area = canvas.pixels(plot.inflate(0, 8).move(0, 2))
        xs = (np.arange(count) + 0.5) / count * area.width
        ys = (area.height - 3) * (high - means) / (high - low) + 1.5
        line = pen_line(area.size, xs, ys, 1.4 * canvas.scale, canvas.colour("text"))
        canvas.surface.blit(line, area)
