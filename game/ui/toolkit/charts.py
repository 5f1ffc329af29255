"""Small charts for the dark surroundings. They take plain numbers and know nothing of learners."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from pygame import FRect

from game.ui.toolkit.canvas import Canvas, Position

_AXIS_WIDTH, _AXIS_HEIGHT = 44, 24
_VOLUME_HEIGHT = 30
_LABEL_ROOM = 90
# A spread's axis ends where a mark's credit does.
SPREAD_TOLERANCES = 3


@dataclass(frozen=True)
class Sample:
    """One point of a trend: a share from 0 to 1, and how many cases it rests on."""

    x: float
    share: float
    count: int
    label: str
    # Shown while the pointer is near it.
    note: str


def card(canvas: Canvas, rect: FRect, title: str, aside: str = "") -> FRect:
    """A titled panel. Returns the room inside it."""
    canvas.box(rect, "panel")
    room = rect.width - 60 - min(canvas.measure(aside, 11), rect.width / 4)
    taken = canvas.text(title, (rect.left + 20, rect.top + 26), 16, bold=True, within=room)
    at = rect.right - 20, rect.top + 27
    canvas.text(aside, at, 13, "muted", align=1, within=rect.width - taken - 60)
    return FRect(rect.left + 20, rect.top + 50, rect.width - 40, rect.height - 62)


def trend_chart(canvas: Canvas, rect: FRect, samples: Sequence[Sample], pointer: Position) -> None:
    """A line of shares, in order of x, over bars of their counts. The last one is labelled."""
    plot = FRect(rect.left + _AXIS_WIDTH, rect.top + 14, rect.width - _AXIS_WIDTH, 0)
    plot.height = rect.bottom - _AXIS_HEIGHT - _VOLUME_HEIGHT - 8 - plot.top
    for percent in range(0, 101, 25):
        y = plot.bottom - plot.height * percent / 100
        canvas.level(plot.left, plot.right, y, "outline", 1)
        canvas.text(f"{percent}%", (plot.left - 8, y), 12, "muted", align=1)
    first, span = samples[0].x, samples[-1].x - samples[0].x
    places = [
        (
            plot.left + 28 + (plot.width - 56) * ((sample.x - first) / span if span else 0.5),
            plot.bottom - plot.height * sample.share,
        )
        for sample in samples
    ]
    floor, most = rect.bottom - _AXIS_HEIGHT, max(sample.count for sample in samples)
    labelled_x = math.inf
    for sample, (x, _) in reversed(list(zip(samples, places, strict=True))):
        height = max(_VOLUME_HEIGHT * sample.count / most, 2)
        canvas.fill(FRect(x - 4, floor - height, 8, height), "unlit")
        if labelled_x - x > _LABEL_ROOM:
            canvas.text(sample.label, (x, floor + 14), 12, "muted", align=0.5)
            labelled_x = x
    canvas.stroke(places, "accent", 2)
    for place in places:
        canvas.dot(place, 3.5, "accent")
    is_pointed = rect.collidepoint(pointer)
    near = min(range(len(places)), key=lambda i: abs(places[i][0] - pointer[0]))
    index = near if is_pointed else -1
    _callout(canvas, plot, places[index], samples[index].note)


def _callout(canvas: Canvas, plot: FRect, at: Position, words: str) -> None:
    canvas.dot(at, 6, "panel", "accent_bright")
    label = FRect(0, 0, canvas.measure(words, 13, bold=True) + 20, 26)
    # Well away from the line, which runs close to its points.
    label.center = at[0], plot.bottom - 18 if at[1] < plot.centery else plot.top + 18
    label.clamp_ip(plot)
    top, bottom = sorted((at[1] + math.copysign(8, label.centery - at[1]), label.centery))
    canvas.upright(at[0], top, bottom, "faint", 1, dash=3)
    canvas.box(label, "raised", 6, "outline")
    canvas.text(words, label.center, 13, bold=True, align=0.5)


def spread_chart(
    canvas: Canvas, rect: FRect, errors: Sequence[float], tolerance: float, colour: str
) -> None:
    """A histogram of errors over the band of the tolerance, with a pointer at their mean.

    What lies beyond the axis is piled up at its ends.
    """
    bins_each_side = 5 * SPREAD_TOLERANCES
    width, floor = rect.width / (2 * bins_each_side), rect.bottom - 7

    def x_of(error: float) -> float:
        return rect.centerx + rect.width / 2 * max(
            min(error / tolerance / SPREAD_TOLERANCES, 1), -1
        )

    def bin_of(error: float) -> int:
        # A mark on the very edge of the tolerance has full credit, and stands inside the band.
        away = min(max(math.ceil(abs(error) * 5 / tolerance), 1), bins_each_side)
        return away - 1 if error >= 0 else -away

    band = FRect(x_of(-tolerance), rect.top, x_of(tolerance) - x_of(-tolerance), floor - rect.top)
    canvas.fill(band, "accent_dim", 1 if errors else 0.35)
    canvas.level(rect.left, rect.right, floor, "outline", 1)
    if not errors:
        return
    counts = Counter(map(bin_of, errors))
    for index, count in counts.items():
        height = max((band.height - 2) * count / max(*counts.values(), 3), 2)
        canvas.fill(
            FRect(rect.centerx + index * width + 1, floor - height, width - 2, height), colour
        )
    canvas.upright(rect.centerx, rect.top, floor, "muted", 1)
    canvas.polygon((x_of(sum(errors) / len(errors)), floor), [(0, 0), (5, 7), (-5, 7)], "text")


def step_meter(canvas: Canvas, rect: FRect, lit: int, steps: int, colour: str) -> None:
    """Bars that rise like a signal's strength, the first few lit."""
    # In whole pixels, or the bars would differ in width.
    pitch, gap = (round(x * canvas.scale) / canvas.scale for x in ((rect.width + 3) / steps, 3))
    for step in range(steps):
        height = rect.height * (step + 2) / (steps + 1)
        bar = FRect(rect.left + step * pitch, rect.bottom - height, pitch - gap, height)
        canvas.box(bar, colour if step < lit else "outline", 2)


def stacked_bar(
    canvas: Canvas, bar: FRect, parts: Sequence[tuple[float, str]], whole: float
) -> None:
    """Amounts side by side, each in its colour. The bar's full width stands for `whole`."""
    left = bar.left
    for amount, colour in parts:
        if amount:
            width = bar.width * amount / whole
            canvas.box(FRect(left, bar.top, max(width - 2, 2), bar.height), colour, 3)
            left += width
