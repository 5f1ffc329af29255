"""A strip on ECG paper, as a PNG."""

import os
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from game.ecg.page import (
    LARGE_SQUARE_MM,
    MM_PER_MV,
    MM_PER_S,
    ROW_S,
    SMALL_SQUARE_MM,
    in_large_squares,
    row_spans_s,
)
from game.ecg.strip import Strip, Wave
from game.figures.picture import check_png_name
from game.resources import asset, text
from game.saving import drafting

_MOST_ROWS = 12
_MM_PER_INCH = 25.4
# Eight pixels to the millimetre keep the grid even.
_DPI = 8 * _MM_PER_INCH
_MARGIN_MM, _CAPTION_MM = 4, 7


def save_strip(strip: Strip, path: str | os.PathLike[str], waves: Sequence[Wave] = ()) -> None:
    """Draw rows of 10 s at 25 mm/s, with any waves shaded. Two minutes at most are drawn."""
    check_png_name(path)
    theme = asset("theme")
    rows = min(len(row_spans_s(strip.seconds)), _MOST_ROWS)
    shown = strip.samples[: round(rows * ROW_S * strip.fs)]
    known = shown[np.isfinite(shown)] if np.isfinite(shown).any() else np.zeros(1)
    level_mv = shown - np.median(known)
    low_mv, high_mv = np.clip(np.percentile(known, (0, 100)) - np.median(known), -5, 5)
    mm_per_mv = MM_PER_MV if high_mv - low_mv <= 4 else MM_PER_MV / 2
    low_mm, high_mm = in_large_squares(low_mv * mm_per_mv - 5, high_mv * mm_per_mv + 2.5)

    row_mm, wide_mm = high_mm - low_mm, min(strip.seconds, ROW_S) * MM_PER_S
    size_mm = wide_mm + 2 * _MARGIN_MM, rows * (row_mm + _MARGIN_MM) + _CAPTION_MM
    figure = Figure(figsize=(size_mm[0] / _MM_PER_INCH, size_mm[1] / _MM_PER_INCH), dpi=_DPI)
    x_mm = np.arange(len(shown)) / strip.fs * MM_PER_S
    for row in range(rows):
        bottom_mm = _MARGIN_MM + (rows - 1 - row) * (row_mm + _MARGIN_MM)
        axes = figure.add_axes(
            (
                _MARGIN_MM / size_mm[0],
                bottom_mm / size_mm[1],
                wide_mm / size_mm[0],
                row_mm / size_mm[1],
            )
        )
        left_mm = row * ROW_S * MM_PER_S
        _rule(axes, (left_mm, left_mm + wide_mm), (low_mm, high_mm))
        axes.plot(x_mm, level_mv * mm_per_mv, color=theme["ink"], linewidth=0.7)
        for wave in waves:
            first_mm, last_mm = (at / strip.fs * MM_PER_S for at in (wave.first, wave.last))
            if left_mm <= first_mm < left_mm + wide_mm:
                colour = theme[wave.kind]
                axes.axvspan(first_mm, last_mm, color=colour, alpha=0.16, linewidth=0)
                middle_mm = (first_mm + last_mm) / 2
                axes.text(middle_mm, low_mm + 1, wave.kind, color=colour, size=5, ha="center")

    gain = (
        ("standard" if mm_per_mv == MM_PER_MV else "half") if strip.calibrated else "uncalibrated"
    )
    end_s = strip.start_s + len(shown) / strip.fs
    parts = (
        strip.lead,
        text(f"ui.paper.{gain}", speed=MM_PER_S),
        f"{strip.start_s:g}–{end_s:g} s",
        strip.source,
    )
    caption = "  ·  ".join(filter(None, parts))
    # A file's name is text, even with dollar signs in it.
    figure.text(_MARGIN_MM / size_mm[0], 1 - 4.8 / size_mm[1], caption, size=7, parse_math=False)
    with drafting(Path(path)) as draft:
        figure.savefig(draft, format="png")


def _rule(axes: Axes, across_mm: tuple[float, float], up_mm: tuple[float, float]) -> None:
    theme = asset("theme")
    axes.set(xlim=across_mm, ylim=up_mm, xticks=[], yticks=[], facecolor=theme["paper"])
    axes.spines[:].set_visible(False)
    for step, colour in (
        (SMALL_SQUARE_MM, theme["grid_minor"]),
        (LARGE_SQUARE_MM, theme["grid_major"]),
    ):
        columns, lines = (np.arange(low, high + 0.1, step) for low, high in (across_mm, up_mm))
        axes.vlines(columns, *up_mm, colors=colour, linewidth=0.35, zorder=0)
        axes.hlines(lines, *across_mm, colors=colour, linewidth=0.35, zorder=0)
