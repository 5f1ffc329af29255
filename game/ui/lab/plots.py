"""Curves on the dark panels, and the verdicts on a method's beats."""

from collections.abc import Hashable

import numpy as np
from pygame import FRect, Surface

from game.ecg.strip import Samples
from game.play.modes.detector_scores import Tally
from game.ui.paper.strip_view import StripView
from game.ui.paper.tiles import pen_line
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.widgets import verdict_badge


def draw_curve(
    canvas: Canvas,
    rect: FRect,
    key: Hashable,
    xs: Samples,
    shares: Samples,
    colour: str,
    width: float = 1.4,
) -> None:
    """A line through places across and shares of the height. `key` must tell its data apart."""
    area = canvas.pixels(rect)

    def make() -> Surface:
        across = xs * canvas.scale - area.left
        down = (1 - np.clip(shares, -0.1, 1.1)) * (area.height - 4) + 2
        shown = (across > -50 * canvas.scale) & (across < area.width + 50 * canvas.scale)
        return pen_line(
            area.size, across[shown], down[shown], width * canvas.scale, canvas.colour(colour)
        )

    if len(xs) > 1 and area.width > 0 and area.height > 0:
        where = float(xs[0]), float(xs[-1]), tuple(area)
        canvas.surface.blit(canvas.sprite(("curve", key, where, colour), make), area)


def places_of(view: StripView, count: int, fs: float) -> Samples:
    """Where each of a signal's samples lies under the paper."""
    return view.x_of(0) + np.arange(count, dtype=np.float64) / fs * view.zoom


def draw_verdict(canvas: Canvas, verdict: str, x: float, y: float) -> None:
    """A tick for a hit, a cross for a false beat, and an empty ring for a miss."""
    if verdict == "misses":
        canvas.dot((x, y), 8, "panel", "warning")
    else:
        verdict_badge(canvas, (x, y), 8, right=verdict == "hits")


def draw_verdicts(
    canvas: Canvas, view: StripView, tally: Tally, y: float, *, quiet: bool = False
) -> None:
    """Each beat's verdict, in line with the paper. If `quiet`, only the faults stand out."""
    for verdict, times_s in by_verdict(tally).items():
        for at_s in times_s:
            if not view.shows(at_s, at_s):
                continue
            if quiet and verdict == "hits":
                canvas.dot((view.x_of(at_s), y), 3, "accent")
            else:
                draw_verdict(canvas, verdict, view.x_of(at_s), y)


def by_verdict(tally: Tally) -> dict[str, tuple[float, ...]]:
    """The beats under the names that the texts use."""
    return {"hits": tally.hits_s, "misses": tally.misses_s, "false": tally.false_s}
