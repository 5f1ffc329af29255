"""The spectrum, and the harm that the filters do to one beat."""

import numpy as np
from pygame import FRect

from game.ecg.strip import Samples
from game.play.modes.lab import Lab
from game.resources import text
from game.ui.lab.plots import draw_curve
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.charts import card

_LOWEST_HZ, _HIGHEST_HZ = 0.1, 150
_TICKS_HZ = (0.1, 0.5, 1, 5, 10, 20, 50, 100)
_LOWEST_MV, _HIGHEST_MV = 0.0003, 1
_BEFORE_S, _AFTER_S = 0.25, 0.45
# The two curves differ in weight as well as in colour.
_PENS = {"before": ("faint", 1.2), "after": ("accent", 2.4)}
# From here on, a change is enough to mislead a reader.
_HARMFUL_HEIGHT, _HARMFUL_ST_MV = 0.1, 0.05


def draw_spectrum(canvas: Canvas, rect: FRect, lab: Lab) -> None:
    """Both scales are of ratios, so that wander and hum fit on one chart."""
    room = card(canvas, rect, text("lab.spectrum.title"))
    _draw_legend(canvas, rect, "spectrum")
    plot = FRect(room.left + 48, room.top + 22, room.width - 48, room.height - 42)
    hz, before, after = (values[1:] for values in lab.spectra)

    def across(at_hz: Samples | float) -> Samples:
        return plot.left + plot.width * _share(at_hz, _LOWEST_HZ, _HIGHEST_HZ)

    bands = {
        "wander": (0.1, 0.5),
        "heart": (0.7, 35),
        "mains": (lab.mains_hz / 1.06, lab.mains_hz * 1.06),
    }
    for name, (low_hz, high_hz) in bands.items():
        left, right = float(across(low_hz)), float(across(high_hz))
        canvas.fill(FRect(left, plot.top, right - left, plot.height), "raised", 0.6)
        canvas.text(
            text(f"lab.spectrum.{name}"),
            ((left + right) / 2, plot.top - 11),
            12,
            "muted",
            align=0.5,
        )
    for tick_hz in _TICKS_HZ:
        words = f"{tick_hz:g}" + (" Hz" if tick_hz == _TICKS_HZ[-1] else "")
        canvas.text(words, (float(across(tick_hz)), plot.bottom + 12), 12, "muted", align=0.5)
    for level_mv in (0.001, 0.01, 0.1, 1):
        y = plot.bottom - plot.height * float(_share(level_mv, _LOWEST_MV, _HIGHEST_MV))
        canvas.level(plot.left, plot.right, y, "outline", 1)
        canvas.text(
            f"{level_mv:g}" + (" mV" if level_mv == 1 else ""),
            (plot.left - 8, y),
            12,
            "muted",
            align=1,
        )
    # The tallest in each narrow band, or the high end would be a solid block.
    starts = np.unique(np.searchsorted(hz, np.geomspace(_LOWEST_HZ, min(_HIGHEST_HZ, hz[-1]), 150)))
    starts = starts[starts < len(hz)]
    for values, (colour, width) in zip((before, after), _PENS.values(), strict=True):
        shares = _share(np.maximum.reduceat(values, starts), _LOWEST_MV, _HIGHEST_MV)
        draw_curve(canvas, plot, (lab, "spectrum"), across(hz[starts]), shares, colour, width)


def draw_harm(canvas: Canvas, rect: FRect, lab: Lab) -> None:
    """One beat as it was and as the filters leave it, without the added noise."""
    room, harm, strip = card(canvas, rect, text("lab.harm.title")), lab.harm, lab.keyed.strip
    _draw_legend(canvas, rect, "harm")
    beats = sorted((w for w in strip.waves if w.kind == "QRS"), key=lambda w: w.last - w.first)
    whole = [w.peak for w in beats if _BEFORE_S < w.peak / strip.fs < strip.seconds - _AFTER_S]
    # The middle one by width is an ordinary beat, as the figures' medians are.
    peak = whole[len(whole) // 2] if whole else len(lab.original) // 2
    beat = slice(max(peak - round(_BEFORE_S * strip.fs), 0), peak + round(_AFTER_S * strip.fs))
    before, after = lab.original[beat], lab.harmed[beat]
    # Laid on each other just before the QRS, since that is the level from which ST is read.
    rest = max(peak - beat.start - round(0.07 * strip.fs), 0)
    after = after - after[rest] + before[rest]
    low_mv, high_mv = (
        min(before.min(), after.min()),
        max(before.max(), after.max(), before.min() + 0.5),
    )
    plot = room.move_to(height=room.height - 74)
    xs = np.linspace(plot.left, plot.right, len(before))
    for values, (colour, width) in zip((before, after), _PENS.values(), strict=True):
        draw_curve(
            canvas, plot, (lab, "beat"), xs, (values - low_mv) / (high_mv - low_mv), colour, width
        )
    height = None if harm.height_share is None else harm.height_share - 1
    rows = (
        ("height", height, _HARMFUL_HEIGHT),
        ("st", harm.st_shift_mv, _HARMFUL_ST_MV),
        ("noise", harm.noise_share, np.inf),
    )
    for index, (name, value, harmful) in enumerate(rows):
        y = plot.bottom + 16 + 23 * index
        canvas.text(text(f"lab.harm.{name}"), (room.left, y), 14, "muted")
        words = (
            "–" if value is None else text(f"lab.harm.{name}_value", value=round(value, 2) + 0.0)
        )
        is_harmful = abs(value or 0) >= harmful
        words = (text("lab.harm.misleads") if is_harmful else "") + words
        canvas.text(
            words, (room.right, y), 15, "warning" if is_harmful else "text", bold=True, align=1
        )


def _draw_legend(canvas: Canvas, rect: FRect, chart: str) -> None:
    right, y = rect.right - 20, rect.top + 26
    for name, (colour, width) in reversed(_PENS.items()):
        right -= canvas.text(text(f"lab.{chart}.{name}"), (right, y), 12, "muted", align=1) + 6
        canvas.level(right - 14, right, y, colour, width)
        right -= 26


def _share(value: Samples | float, low: float, high: float) -> Samples:
    return np.asarray(np.log(np.maximum(value, low) / low) / np.log(high / low))
