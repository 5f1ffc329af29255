"""After a marking round: the player's errors beside each detector's."""

from collections.abc import Mapping, Sequence
from functools import partial

from pygame import FRect

from game.play.modes.detector_scores import detector_answers, mean_error_ms
from game.play.rounds import PreparedRound
from game.resources import text
from game.tasks.points.grading import Graded
from game.ui.lab.scene import LabScene
from game.ui.paper.navigator import Navigator
from game.ui.paper.overlays import draw_grades
from game.ui.paper.still_strips import StillStripsScene
from game.ui.toolkit.background_work import work_then
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import App
from game.ui.toolkit.widgets import MARGIN, grade_colour

_ROW = 36
_YOU = "you"


def compare_with_detectors(app: App, prepared: PreparedRound) -> None:
    """Have every method answer the round's question, and show how they did."""
    question = prepared.review.point_question
    assert question
    work_then(
        app,
        partial(detector_answers, prepared.keyed.strip, question),
        lambda answers: app.push(DetectorsScene(app, prepared, answers)),
        text("library.unreadable"),
    )


class DetectorsScene(StillStripsScene):
    """The paper shows the marks of the row that is chosen."""

    def __init__(
        self, app: App, prepared: PreparedRound, answers: Mapping[str, Sequence[Graded]]
    ) -> None:
        super().__init__(app)
        review = prepared.review
        assert review.point_question
        self._keyed, self._question = prepared.keyed, review.point_question
        self.answers = {_YOU: review.marks, **answers}
        self.chosen = _YOU
        self._navigator = Navigator(self._keyed.strip)
        self.lay_out(self._navigator)

    def draw(self, canvas: Canvas) -> None:
        width, view = canvas.width - 2 * MARGIN, self._navigator.view
        self.back_link(text("ui.compare.back"), self.app.pop)
        canvas.text(text("lab.machines.title"), (MARGIN, 80), 26, bold=True)
        detail = f"{text('lab.machines.detail')} {text(f'lab.keys.{view.strip.key_source}')}"
        canvas.text(detail, (MARGIN, 112), 15, "muted", within=width)
        back = FRect(canvas.width - MARGIN - 130, 58, 130, 40)
        self.button(back, text("ui.back"), self.app.pop, "return", "primary")
        self.button(
            back.move_to(width=220, right=back.left - 10),
            text("lab.machines.lab"),
            self._open_lab,
            "l",
        )
        table = FRect(MARGIN, 0, width, _ROW * (len(self.answers) + 1) + 14).move_to(
            bottom=canvas.height - MARGIN
        )
        if view.place(canvas, FRect(MARGIN, 132, width, table.top - 146)):
            first_s, last_s = self._question.span_s
            zoom = min(420, width / (last_s - first_s))
            view.fit(zoom, min(zoom, 250), headroom=56, lowered=12)
            view.centre_on((first_s + last_s) / 2)
        view.draw(canvas)
        with canvas.clipped(view.rect):
            captions = view.draw_captions(canvas, at_top=True)
            draw_grades(
                canvas,
                view,
                self.answers[self.chosen],
                named=len(self._question.points) > 1,
                between=captions,
            )
        self._draw_table(canvas, table)

    def on_key(self, key: str, *, shift: bool) -> None:
        names = list(self.answers)
        self.chosen = names[
            (names.index(self.chosen) + {"up": -1, "down": 1}.get(key, 0)) % len(names)
        ]
        super().on_key(key, shift=shift)

    def _draw_table(self, canvas: Canvas, rect: FRect) -> None:
        canvas.box(rect, "panel")
        points = self._question.points
        across = (rect.width - 250) / len(points)
        cells = [
            FRect(rect.left + 230 + across * i, rect.top + 6, across - 16, _ROW)
            for i in range(len(points))
        ]
        for point, cell in zip(points, cells, strict=True):
            canvas.text(point.label, cell.midleft, 14, "muted", bold=True, within=cell.width)
        for index, (name, graded) in enumerate(self.answers.items(), 1):
            row = FRect(rect.left + 8, rect.top + 6 + _ROW * index, rect.width - 16, _ROW)
            label = text("lab.machines.you" if name == _YOU else f"methods.{name}.name")
            hovered = self.button(row, label, partial(setattr, self, "chosen", name), None, "bare")
            canvas.box(
                row,
                "raised" if hovered or name == _YOU else None,
                8,
                "accent" if name == self.chosen else None,
            )
            canvas.text(label, (row.left + 12, row.centery), 15, bold=True, within=200)
            for point, cell in zip(points, cells, strict=True):
                _draw_error(
                    canvas,
                    cell.move_to(top=row.top),
                    [
                        g
                        for g in graded
                        if g.point is point and g.target and g.target.at_s is not None
                    ],
                )

    def _open_lab(self) -> None:
        self.app.push(
            LabScene(self.app, self._keyed, ["difference" if self.chosen == _YOU else self.chosen])
        )


def _draw_error(canvas: Canvas, cell: FRect, graded: Sequence[Graded]) -> None:
    """The mean error as a bar, which is full at three tolerances."""
    error_ms, missed = mean_error_ms(graded), sum(item.error_ms is None for item in graded)
    if error_ms is None:
        words = text("ui.verdicts.missed" if graded else "lab.machines.not_found")
        canvas.text(words, cell.midleft, 14, "wrong" if graded else "faint", within=cell.width)
        return
    words = text(
        "lab.machines.missed" if missed else "lab.machines.error", ms=error_ms, count=missed
    )
    taken = max(canvas.text(words, cell.midleft, 15, within=cell.width) + 10, 60)
    share, room = min(error_ms / (3 * graded[0].tolerance_ms), 1), min(cell.width - taken, 300)
    if room > 20:
        track = FRect(cell.left + taken, cell.centery - 4, room, 8)
        canvas.box(track, "outline", 4)
        colour = grade_colour(sum(item.credit for item in graded) / len(graded))
        canvas.box(track.move_to(width=max(share * room, 8)), colour, 4)
