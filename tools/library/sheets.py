"""Contact sheets: strips on ECG paper, to be looked at before they go into the library."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from tools.library.measure import Measured

_ROWS, _COLUMNS = 8, 2
_WIDTH_S = 10


def draw_sheets(strips: Sequence[Measured], folder: Path) -> None:
    """Numbered PNGs. They are excerpts of recordings, so they are never committed."""
    folder.mkdir(parents=True, exist_ok=True)
    for number, first in enumerate(range(0, len(strips), _ROWS * _COLUMNS)):
        figure = Figure(figsize=(20, 14), dpi=100)
        for place, measured in enumerate(strips[first : first + _ROWS * _COLUMNS]):
            row, column = divmod(place, _COLUMNS)
            cell = (column / _COLUMNS, 1 - (row + 1) / _ROWS, 0.99 / _COLUMNS, 0.87 / _ROWS)
            _draw(figure.add_axes(cell), measured)
        figure.savefig(folder / f"{number:02}.png")


def _draw(axes: Axes, measured: Measured) -> None:
    strip, candidate = measured.strip, measured.candidate
    middle_mv = (strip.samples.max() + strip.samples.min()) / 2
    reach_mv = max(0.52 * float(np.ptp(strip.samples)), 0.6)
    low_mv, high_mv = middle_mv - reach_mv, middle_mv + reach_mv
    axes.vlines(np.arange(0, _WIDTH_S, 0.2), low_mv, high_mv, "#f3c9c3", linewidth=0.6)
    axes.hlines(np.arange(low_mv, high_mv, 0.5), 0, _WIDTH_S, "#f3c9c3", linewidth=0.6)
    axes.plot(np.arange(len(strip.samples)) / strip.fs, strip.samples, "black", linewidth=0.8)
    axes.set(xlim=(0, _WIDTH_S), ylim=(low_mv, high_mv))
    axes.set_axis_off()
    read_as = measured.readings[0].rhythm
    title = (
        f"{candidate.id}  {candidate.rhythm}  {measured.rate:.0f}/min  PR {measured.pr_ms[0]:.0f}"
        f"  QRS {measured.qrs_ms[0]:.0f}"
        + (f"  (tree: {read_as})" if read_as != candidate.rhythm else "")
    )
    axes.text(0, 1.02, title, transform=axes.transAxes, fontsize=12, color="navy")
