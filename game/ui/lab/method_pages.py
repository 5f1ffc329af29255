"""One method's stages, and the table of all methods, on the paper's time axis."""

from collections.abc import Callable
from functools import partial

import numpy as np
from pygame import FRect

from game.analysis import Stage, Working
from game.ecg.points import Point
from game.play.modes.lab import Lab
from game.resources import text
from game.ui.lab.plots import by_verdict, draw_curve, draw_verdict, draw_verdicts, places_of
from game.ui.paper.strip_view import StripView
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import Scene

_TABLE_POINTS = (
    Point.P_ONSET,
    Point.P_PEAK,
    Point.QRS_ONSET,
    Point.QRS_PEAK,
    Point.QRS_OFFSET,
    Point.T_PEAK,
    Point.T_OFFSET,
)


def draw_found(canvas: Canvas, view: StripView, working: Working) -> None:
    """A dot on each peak that a method reports, and a tick at each border."""
    fs = view.strip.fs
    for wave in working.waves:
        for at in filter(None, (wave.onset, wave.offset)):
            x, y = view.on_trace(at / fs)
            canvas.upright(x, y - 8, y + 8, wave.kind, 1.5)
        for at in filter(None, {wave.peak, wave.q, wave.s}):
            canvas.dot(view.on_trace(at / fs), 3.5, wave.kind)


def draw_stages(canvas: Canvas, rect: FRect, view: StripView, lab: Lab, method: str) -> None:
    """The verdicts on its beats, their counts, and then each stage under its sentence."""
    working, tally = lab.working(method), lab.tally(method)
    canvas.fill(rect.move_to(height=26), "panel")
    draw_verdicts(canvas, view, tally, rect.top + 13)
    left, y = rect.left, rect.top + 44
    for verdict, times_s in by_verdict(tally).items():
        draw_verdict(canvas, verdict, left + 8, y)
        left += 40 + canvas.text(
            f"{text(f'lab.verdicts.{verdict}')}: {len(times_s)}", (left + 22, y), 14, bold=True
        )
    words, colour = (
        working.verdict or text("lab.stage_legend"),
        "text" if working.verdict else "muted",
    )
    if canvas.measure(words, 14) <= rect.right - left:
        canvas.text(words, (rect.right, y), 14, colour, align=1)
    else:
        canvas.fitted_paragraph(words, FRect(left, y - 17, rect.right - left, 34), 12, colour)
    pitch = (rect.bottom - y - 12) / max(len(working.stages), 1)
    for index, stage in enumerate(working.stages):
        lane = FRect(rect.left, y + 18 + index * pitch, rect.width, pitch - 6)
        canvas.box(lane, "panel", 6)
        title = f"{index + 1}  {working.title_of(stage)}"
        taken = canvas.text(title, (lane.left + 10, lane.top + 14), 14, "accent", bold=True) + 22
        room = FRect(lane.left + taken, lane.top + 5, lane.width - taken - 8, 38)
        lines = min(len(canvas.wrap(working.sentence_on(stage), 13, room.width)), 2)
        canvas.fitted_paragraph(working.sentence_on(stage), room, 13, "muted")
        top = lane.top + 6 + min(canvas.line_height(13) * lines, room.height + 2)
        _draw_stage(canvas, FRect(lane.left, top, lane.width, lane.bottom - top - 2), view, stage)


def _draw_stage(canvas: Canvas, plot: FRect, view: StripView, stage: Stage) -> None:
    levels = [np.broadcast_to(level, stage.signal.shape) for level in stage.thresholds]
    known = np.concatenate([stage.signal, *levels])
    known = known[np.isfinite(known)]
    if not len(known):
        return
    low, span = known.min(), np.ptp(known) or 1
    xs = places_of(view, len(stage.signal), stage.fs)
    with canvas.clipped(plot):
        for index, window_s in enumerate(stage.windows_s):
            # Neighbours differ in height, so that windows which touch or overlap can be told apart.
            window = view.column(*window_s).move_to(
                top=plot.top + 5 * (index % 2), height=plot.height - 5
            )
            canvas.fill(window.inflate(-1, 0).clip(plot), "P_light", 0.16)
        for index, level in enumerate(levels):
            dashed = np.where((xs - xs[0]) % 10 < 6, (level - low) / span, np.nan)
            draw_curve(canvas, plot, (stage, index), xs, dashed, "warning", 1.3)
        shares = (stage.signal - low) / span
        draw_curve(canvas, plot, stage, xs, shares, "text", 1.3)
        for at_s in stage.picks_s:
            share = float(np.nan_to_num(shares[min(round(at_s * stage.fs), len(shares) - 1)]))
            y = plot.bottom - 2 - share * (plot.height - 4)
            canvas.dot(
                (view.x_of(at_s), min(max(y, plot.top + 4), plot.bottom - 4)), 4, "QRS_light"
            )


def draw_table(
    scene: Scene, rect: FRect, view: StripView, lab: Lab, choose: Callable[[str], object]
) -> None:
    """A row for each method: its counts and errors, over its beats."""
    canvas = scene.app.canvas
    across = (rect.width - 210) / (3 + len(_TABLE_POINTS))
    xs = [rect.left + 196 + across * (column + 1) for column in range(3 + len(_TABLE_POINTS))]
    heads = [text(f"lab.verdicts.{verdict}") for verdict in ("hits", "misses", "false")]
    heads += [text(f"points.{point.id}.short") for point in _TABLE_POINTS]
    canvas.text(text("lab.table.beats"), (xs[2], rect.top + 16), 13, "accent", bold=True, align=1)
    at, room = (xs[-1], rect.top + 16), xs[-1] - xs[2] - 24
    canvas.text(text("lab.table.errors"), at, 13, "accent", bold=True, align=1, within=room)
    for x, head in zip(xs, heads, strict=True):
        canvas.text(head, (x, rect.top + 36), 13, "muted", align=1, within=across - 6)
    pitch = (rect.height - 46) / len(lab.tallies)
    for index, (method, tally) in enumerate(lab.tallies.items()):
        row, name = (
            FRect(rect.left, rect.top + 50 + index * pitch, rect.width, pitch - 4),
            text(f"methods.{method}.name"),
        )
        hovered = scene.button(row, name, partial(choose, method), None, "bare")
        canvas.box(row, "raised" if hovered else "panel", 6)
        y = row.top + 0.29 * row.height
        canvas.text(name, (row.left + 12, y), 15, bold=True, within=190)
        cells = [
            (str(len(found)), "wrong" if found and verdict != "hits" else "text")
            for verdict, found in by_verdict(tally).items()
        ]
        for point in _TABLE_POINTS:
            error_ms = tally.errors_ms.get(point)
            is_off = (error_ms or 0) > point.tolerance_ms
            cells.append(
                ("–", "faint")
                if error_ms is None
                else (f"{error_ms:.0f}" + ("!" if is_off else ""), "warning" if is_off else "text")
            )
        for x, (words, colour) in zip(xs, cells, strict=True):
            canvas.text(words, (x, y), 15, colour, align=1)
        draw_verdicts(canvas, view, tally, row.top + 0.72 * row.height, quiet=True)
