"""Teaching the streaming detector one person's normal beat."""

from pygame import FRect

from game.analysis.classic import wavelet
from game.errors import WavemarkError
from game.play.modes.lab import Lab
from game.resources import text
from game.ui.paper.overlays import draw_bars
from game.ui.paper.strip_view import StripView
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.charts import card
from game.ui.toolkit.scene import Scene
from game.ui.toolkit.widgets import clear_of, tag, tag_rect, verdict_badge

_SHORTEST_S = 2
_STEP_S = 0.2


class LearningPage:
    """Two sliders choose the stretch."""

    def __init__(self) -> None:
        self.start_s, self.length_s = 0.0, 3.0
        self._judged: tuple[object, list[wavelet.Judgement], str] = None, [], ""

    def draw(self, scene: Scene, rect: FRect, view: StripView, lab: Lab) -> None:
        """The verdicts on the paper, and the controls under it."""
        canvas, seconds = scene.app.canvas, lab.strip.seconds
        self.length_s = min(max(self.length_s, _SHORTEST_S), seconds)
        self.start_s = min(max(self.start_s, 0), seconds - self.length_s)
        normal_s = self.start_s, self.start_s + self.length_s
        judgements, refusal = self._judge(lab, normal_s)
        with canvas.clipped(view.rect):
            canvas.fill(view.column(*normal_s).clip(view.rect), "accent", 0.12)
            draw_bars(canvas, view, [normal_s])
            self._draw_judgements(canvas, view, judgements)
        room = card(canvas, rect, text("lab.learning.title"))
        canvas.fitted_paragraph(text("lab.learning.about"), room.move_to(height=66), 15, "muted")
        for index, name in enumerate(("start_s", "length_s")):
            row, value_s = (
                FRect(room.left, room.top + 72 + 36 * index, room.width, 32),
                getattr(self, name),
            )
            label = text(f"lab.learning.{name}")
            canvas.text(label, row.midleft, 14, "muted", bold=True)
            scene.slider(
                FRect(row.left + 90, row.top, row.width - 160, row.height),
                label,
                value_s / seconds,
                lambda share, name=name: setattr(self, name, share * seconds),  # type: ignore[misc]
                lambda steps, name=name: setattr(self, name, getattr(self, name) + steps * _STEP_S),  # type: ignore[misc]
            )
            canvas.text(f"{value_s:.1f} s", row.midright, 15, bold=True, align=1)
        unlike = sum(not judgement.is_like for judgement in judgements)
        words = refusal or text("lab.learning.count", like=len(judgements) - unlike, unlike=unlike)
        canvas.text(
            words,
            (room.left, room.top + 166),
            16,
            "warning" if refusal else "text",
            bold=True,
            within=room.width,
        )

    def _judge(
        self, lab: Lab, normal_s: tuple[float, float]
    ) -> tuple[list[wavelet.Judgement], str]:
        if self._judged[0] != (lab, normal_s):
            try:
                found = wavelet.judge_against(lab.strip.samples, lab.strip.fs, normal_s)
                # As on the other pages, the swings of fibrillation are not passed off as beats.
                has_beats = any(wave.kind == "QRS" for wave in lab.working("wavelet").waves)
                refusal = "" if has_beats else text("lab.learning.no_beats")
                self._judged = (lab, normal_s), found if has_beats else [], refusal
            except WavemarkError as error:
                self._judged = (lab, normal_s), [], str(error)
        return self._judged[1:]

    def _draw_judgements(
        self, canvas: Canvas, view: StripView, judgements: list[wavelet.Judgement]
    ) -> None:
        taken: list[FRect] = []
        for judgement in judgements:
            x, y = view.x_of(judgement.at_s), view.rect.bottom - 20
            verdict_badge(canvas, (x, y), 9, right=judgement.is_like)
            if judgement.why:
                place = tag_rect(canvas, judgement.why, (x, y - 26))
                place = clear_of(
                    place.clamp(view.rect) if view.rect.left < x < view.rect.right else place,
                    taken,
                    -23,
                )
                tag(canvas, judgement.why, place.center, "paper_wrong")
