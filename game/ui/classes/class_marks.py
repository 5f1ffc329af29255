"""A fixed strip, over a lane for each point with the class's marks stacked in it."""

from pygame import FRect

from game.teach.classes.statistics import WINDOW_S, MarkedStrip
from game.ui.paper.strip_view import StripView
from game.ui.toolkit.canvas import Canvas

_BIN_S = 0.008
_TALLEST_LANE = 92
_LEAST_PAPER = 230


class ClassMarks:
    """It opens where most of the marks are."""

    def __init__(self, marked: MarkedStrip) -> None:
        self.marked = marked
        self._view = StripView(marked.strip)
        busiest_first = marked.windows_s()
        self.windows_s = sorted(busiest_first)
        self._window = self.windows_s.index(busiest_first[0])
        self._stacks, self._keys = marked.stacks(_BIN_S), marked.key_points()
        self._verdicts = {point: marked.verdict(point) for point in marked.points}

    def step(self, direction: int) -> None:
        """Go to the next stretch that has marks, or the one before."""
        self._window = (self._window + direction) % len(self.windows_s)

    def draw(self, canvas: Canvas, rect: FRect) -> None:
        """Paint the paper and the lanes."""
        view, count = self._view, len(self._verdicts)
        pitch = min((rect.height - _LEAST_PAPER) / count, _TALLEST_LANE)
        paper = rect.move_to(height=rect.height - pitch * count)
        if view.place(canvas, paper):
            view.fit(rect.width / WINDOW_S, rect.width / WINDOW_S / 2, headroom=8)
        view.centre_on(self.windows_s[self._window] + WINDOW_S / 2)
        view.draw(canvas)
        view.draw_captions(canvas)
        most = max(*self._stacks.values(), 3)
        width = max(view.x_of(_BIN_S) - view.x_of(0) - 1, 2)
        for index, (point, verdict) in enumerate(self._verdicts.items()):
            lane = FRect(rect.left, paper.bottom + index * pitch + 26, rect.width, pitch - 28)
            colour = f"{point.kind}_light"
            with canvas.clipped(rect):
                for _, at_s, tolerance_ms in (key for key in self._keys if key[0] is point):
                    x, left = view.x_of(at_s), view.x_of(at_s - tolerance_ms / 1000)
                    canvas.upright(x, paper.top, paper.bottom, point.kind, 1.5, dash=5)
                    canvas.fill(FRect(left, lane.top, 2 * (x - left), lane.height), "accent_dim")
                    canvas.upright(x, lane.top, lane.bottom, "muted", 1, dash=3)
                for (kind, at_s), marks in self._stacks.items():
                    if kind is point:
                        height = max(lane.height * marks / most, 3)
                        x = view.x_of(at_s) - width / 2
                        canvas.fill(FRect(x, lane.bottom - height, width, height), colour)
            canvas.level(lane.left, lane.right, lane.bottom, "outline", 1)
            taken = canvas.text(point.label, (lane.left, lane.top - 12), 14, colour, bold=True)
            canvas.text(verdict, (lane.left + taken + 12, lane.top - 12), 13, "muted")
