"""Brackets under the paper for the intervals of one beat, with their means over the strip."""

from collections.abc import Sequence

from pygame import FRect

from game.ecg.beats import WIDE_QRS_MS, KeyedBeat, corrected_qt, mean_intervals
from game.resources import text
from game.ui.paper.strip_view import StripView
from game.ui.toolkit.canvas import Canvas

# Row, side of the label and colour: chosen so that no two collide at any zoom.
_BRACKETS = {
    "P": (0, -1, "P_light"),
    "T": (0, 1, "T_light"),
    "PR": (1, -1, "text"),
    "ST": (1, 1, "text"),
    "QRS": (2, -1, "QRS_light"),
    "QT": (3, -1, "text"),
    "RR": (4, -1, "text"),
}
_ROW_PITCH = 22


def draw_intervals(
    canvas: Canvas,
    rect: FRect,
    view: StripView,
    beats: Sequence[KeyedBeat],
    beat: KeyedBeat | None,
    *,
    with_notes: bool = True,
    rr_from: KeyedBeat | None = None,
) -> None:
    """The brackets of `beat`, lined up with the paper above. The RR is the one after `rr_from`."""
    if beat is None:
        canvas.text(text("ui.intervals.none"), rect.center, 15, "muted", align=0.5)
        return
    fs = view.strip.fs
    means = mean_intervals(beats, fs)
    used = FRect(view.x_of(beat.qrs.peak / fs), rect.top, 1, rect.height)
    with canvas.clipped(rect):
        for name, (row, side, colour) in _BRACKETS.items():
            if not (interval := (rr_from or beat if name == "RR" else beat).interval(name)):
                continue
            y = rect.top + 18 + row * _ROW_PITCH
            left, right = view.x_of(interval.first / fs), view.x_of(interval.last / fs)
            canvas.level(left, right, y, colour if interval.clear else "faint", 1.5)
            for x in (left, right):
                canvas.upright(x, y - 5, y + 6, colour, 1.5)
            value = f"{name} {_written(interval.ms(fs), clear=interval.clear)}"
            mean = text(
                "ui.intervals.mean", ms=_written(means[name].ms, clear=not means[name].approximate)
            )
            width = canvas.measure(value, 13, bold=True) + 6 + canvas.measure(mean, 13)
            x = right + 8 if side > 0 else left - 8 - width
            if x < rect.left + 4 and row > 1:
                x = right + 8
            used.union_ip(FRect(min(x, left), y, max(x + width, right) - min(x, left), 1))
            x += canvas.text(value, (x, y), 13, colour, bold=True) + 6
            canvas.text(mean, (x, y), 13, "muted")

    own = (beat.qrs, *beat.others)
    doubted = any((w.hidden | w.unsure) & {"onset", "offset"} for w in own)
    notes = [text("ui.intervals.legend")] if doubted and with_notes else []
    if with_notes and (qtc := corrected_qt(beats, fs)) and qtc.is_typical:
        notes.insert(
            0, text("ui.intervals.qtc", fridericia=qtc.fridericia_ms, bazett=qtc.bazett_ms)
        )
        if qtc.qrs_ms >= WIDE_QRS_MS:
            notes.insert(1, text("ui.intervals.qtc_wide"))
    width = max((canvas.measure(note, 13) for note in notes), default=0) + 32
    # The notes take whichever end of the band the brackets leave free.
    for x, align in ((rect.right - 16, 1), (rect.left + 16, 0)):
        if not used.colliderect(FRect(x - align * width, rect.top, width, rect.height)):
            for index, note in enumerate(reversed(notes)):
                canvas.text(note, (x, rect.bottom - 18 - 20 * index), 13, "muted", align=align)
            break


def _written(ms: float, *, clear: bool) -> str:
    return f"{ms:.0f}" if clear else f"({ms:.0f})"
