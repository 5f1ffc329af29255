"""The explorer's two panels: how the part in view reads, and what the whole recording holds."""

from collections.abc import Callable
from functools import partial

from pygame import FRect

from game.analysis import Reading
from game.ecg.catalogue import rhythm_name
from game.play.modes.explorer import Exploration, Total, weight_of
from game.resources import text
from game.ui.explorer.timeline_view import RIBBONS
from game.ui.review.panels import draw_step
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import Scene
from game.ui.toolkit.widgets import progress_bar

_ROW_HEIGHT = 24


class TotalsPanel:
    """A row for each rhythm, which leads to its next episode. It scrolls."""

    def __init__(self, scene: Scene, go_to: Callable[[str], object]) -> None:
        self._scene, self._go_to = scene, go_to
        self.rect = FRect()
        self._top = 0

    def scroll(self, rows: int) -> None:
        """Down (+) or up (-)."""
        self._top += rows

    def draw(self, canvas: Canvas, rect: FRect, exploration: Exploration) -> None:
        """With a progress bar until the survey is complete."""
        self.rect, survey, totals = rect, exploration.survey, exploration.totals
        canvas.text(text("explorer.totals"), (rect.left + 20, rect.top + 24), 16, bold=True)
        room = max(int((rect.height - 42) / _ROW_HEIGHT), 1)
        self._top = max(min(self._top, len(totals) - room), 0)
        shown, corner = totals[self._top : self._top + room], (rect.right - 20, rect.top + 24)
        if not survey.is_complete:
            share = len(survey.blocks) / survey.block_count
            bar = FRect(corner[0] - 140, corner[1] - 3, 140, 6)
            progress_bar(canvas, bar, share)
            canvas.text(
                text("explorer.progress", share=share),
                (bar.left - 10, corner[1]),
                13,
                "muted",
                align=1,
            )
        elif shown != totals:
            last = self._top + len(shown)
            words = text("explorer.more", first=self._top + 1, last=last, count=len(totals))
            canvas.text(words, corner, 13, "muted", align=1)
        for index, total in enumerate(shown):
            top = rect.top + 42 + index * _ROW_HEIGHT
            self._draw_row(canvas, FRect(rect.left + 10, top, rect.width - 20, _ROW_HEIGHT), total)

    def _draw_row(self, canvas: Canvas, row: FRect, total: Total) -> None:
        name = rhythm_name(total.rhythm)
        if self._scene.button(row, name, partial(self._go_to, total.rhythm), None, "bare"):
            canvas.box(row, "raised", 6)
        colour, height = RIBBONS[weight_of(total.rhythm)]
        canvas.fill(FRect(row.left + 10, row.centery - height / 2, 10, height), colour)
        canvas.text(name, (row.left + 30, row.centery), 14, within=row.width - 190)
        times = text(
            f"explorer.episodes.{'one' if total.episodes == 1 else 'many'}", count=total.episodes
        )
        canvas.text(times, (row.right - 80, row.centery), 13, "muted", align=1)
        canvas.text(_lasting(total.seconds), (row.right - 10, row.centery), 13, "muted", align=1)


def _lasting(seconds: float) -> str:
    """Not as on a clock, which would read as the time at which it comes."""
    unit = "seconds" if seconds < 100 else "minutes" if seconds < 6000 else "hours"
    return text(
        f"explorer.lasting.{unit}", seconds=seconds, minutes=seconds / 60, hours=seconds / 3600
    )


def draw_steps(canvas: Canvas, rect: FRect, reading: Reading | None) -> None:
    """The steps of a reading, with the one that settles it picked out."""
    canvas.box(rect, "panel")
    canvas.text(text("explorer.steps"), (rect.left + 20, rect.top + 24), 16, bold=True)
    steps = reading.steps if reading else ()
    pitch = (rect.height - 50) / max(5, len(steps))
    for index, step in enumerate(steps):
        row = FRect(rect.left + 10, rect.top + 44 + index * pitch, rect.width - 20, pitch - 3)
        decides = reading is not None and step.topic == reading.decided_by
        draw_step(canvas, row, step, text("ui.review.decides") if decides else "")
