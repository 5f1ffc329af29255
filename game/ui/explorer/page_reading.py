"""The panels beside the twelve-lead page: its measurements, its findings, and why."""

from functools import partial

from pygame import FRect

from game.analysis import Finding, Interpretation
from game.analysis.twelve_lead.words import no_findings, summary, urgent_first
from game.ecg.findings import is_urgent
from game.ecg.page import MM_PER_MV
from game.resources import text
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import Scene

_PAD, _MEASUREMENT_PITCH, _FINDING_PITCH = 18, 25, 36


class PageReading:
    """One finding at a time is chosen. Those that must not be missed come first."""

    def __init__(self, scene: Scene, report: Interpretation) -> None:
        self._scene, self.report = scene, report
        self._findings = urgent_first(report)
        self.chosen: Finding | None = None

    def step(self, direction: int) -> None:
        """Choose the next finding (+1) or the one before (-1), with none between the ends."""
        choices = [None, *self._findings]
        self.chosen = choices[(choices.index(self.chosen) + direction) % len(choices)]

    def _toggle(self, finding: Finding) -> None:
        self.chosen = None if finding == self.chosen else finding

    def draw_side(self, canvas: Canvas, rect: FRect) -> None:
        """The measurements, and under them the findings."""
        room_width = rect.width - 112
        rows = [
            (heading if not index else "", line)
            for heading, value in summary(self.report)
            for index, line in enumerate(canvas.wrap(value, 14, room_width))
        ]
        upper = rect.move_to(height=52 + len(rows) * _MEASUREMENT_PITCH)
        self._draw_panel(canvas, upper, "measurements")
        for index, (heading, value) in enumerate(rows):
            y = upper.top + 54 + index * _MEASUREMENT_PITCH
            canvas.text(heading, (upper.left + _PAD, y), 14, "muted", within=76)
            canvas.text(value, (upper.left + 100, y), 14, within=room_width)
        lower = FRect(rect.left, upper.bottom + 12, rect.width, rect.height - upper.height - 12)
        self._draw_panel(canvas, lower, "findings")
        room = FRect(lower.left + 8, lower.top + 44, lower.width - 16, lower.height - 52)
        if not self._findings:
            canvas.fitted_paragraph(no_findings(self.report), room.inflate(-20, 0), 14, "muted")
        pitch = min(_FINDING_PITCH, room.height / max(len(self._findings), 1))
        for index, finding in enumerate(self._findings):
            self._draw_finding(
                canvas, room.move_to(top=room.top + index * pitch, height=pitch - 4), finding
            )

    def _draw_panel(self, canvas: Canvas, rect: FRect, title: str) -> None:
        canvas.box(rect, "panel")
        canvas.text(
            text(f"explorer.page.{title}"), (rect.left + _PAD, rect.top + 24), 16, bold=True
        )

    def _draw_finding(self, canvas: Canvas, row: FRect, finding: Finding) -> None:
        is_hovered = self._scene.button(
            row, finding.name, partial(self._toggle, finding), None, "bare"
        )
        if finding == self.chosen:
            canvas.box(row, "accent_dim", 6, "accent")
        else:
            canvas.box(row, "outline" if is_hovered else "raised", 6)
        mark = "urgent" if is_urgent(finding.id) else "" if finding.meets_criteria else "unsure"
        taken = 0.0
        if mark:
            colour = "wrong" if mark == "urgent" else "muted"
            place = row.right - 10, row.centery
            taken = canvas.text(text(f"explorer.page.{mark}"), place, 12, colour, align=1) + 8
        canvas.text(finding.name, (row.left + 10, row.centery), 14, within=row.width - 20 - taken)

    def draw_why(self, canvas: Canvas, rect: FRect, mm_per_mv: float) -> None:
        """The chosen finding's reasons; with none chosen, what could not be read and what to do."""
        canvas.box(rect, "panel")
        if self.chosen:
            title = text("explorer.page.why", name=self.chosen.name)
            sentences = self.chosen.reasons
        else:
            title = text("explorer.page.whose")
            advice = text("explorer.page.choose" if self._findings else "explorer.page.point")
            sentences = (*self.report.notes, advice)
        if mm_per_mv != MM_PER_MV and self.report.leads:
            sentences = (*sentences, text("explorer.page.other_gain"))
        canvas.text(
            title,
            (rect.left + _PAD, rect.top + 20),
            14,
            "muted",
            bold=True,
            within=rect.width - 2 * _PAD,
        )
        room = FRect(rect.left + _PAD, rect.top + 34, rect.width - 2 * _PAD, rect.height - 40)
        canvas.fitted_paragraph(" ".join(sentences), room, 15)
