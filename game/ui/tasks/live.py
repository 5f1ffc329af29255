"""Marking a strip that keeps moving."""

from pygame import FRect

from game.resources import text
from game.tasks.base import Task
from game.tasks.points.held_strip import settled_until_s
from game.tasks.points.live import LiveTask
from game.ui.paper.overlays import GRADES_HEIGHT, draw_grades
from game.ui.paper.strip_view import StripView
from game.ui.paper.tiles import PULSE_START_S
from game.ui.tasks.base import TaskScene
from game.ui.tasks.round_context import RoundContext
from game.ui.toolkit.canvas import Canvas, Position
from game.ui.toolkit.widgets import Pip, pip, tag

# How long the last verdict stays in view before the review.
_LINGER_S = 0.8


class LiveScene(TaskScene[LiveTask]):
    """A click means the time that is drawn under the pointer, and is judged at once."""

    def __init__(self, context: RoundContext, task: LiveTask) -> None:
        super().__init__(context, task)
        self.is_paused = self._marks_by_key = False
        self.view.highlight_s = task.question.span_s
        self.calipers.headroom = GRADES_HEIGHT
        self._lingered_s = 0.0
        self._tallied = 0
        # Where the paper was when the calipers stopped it.
        self._held_left_s = 0.0

    @property
    def is_measuring(self) -> bool:
        """Whether the calipers hold the paper."""
        return self.navigator.is_measuring

    @property
    def is_moving(self) -> bool:
        return self.navigator.is_moving if self.is_measuring else not self.is_paused

    def toggle_calipers(self) -> None:
        """Hold the paper and turn back to what is settled; or go on from where it was held."""
        view = self.view
        self.navigator.release()
        self.navigator.toggle_calipers()
        self.notice = None
        if self.is_measuring:
            self._held_left_s = view.left_s
            self.calipers.limit_s = settled_until_s(self.task, view.left_s)
            view.centre_on(self.calipers.limit_s - 0.25 * view.span_s)
        else:
            view.stop()
            view.left_s = self._held_left_s

    def heading(self) -> tuple[str, str]:
        labels = text("ui.live.and").join(point.label for point in self.task.question.points)
        detail = text("ui.live.held" if self.is_measuring else "ui.live.detail")
        return text("ui.live.ask", labels=labels), detail

    def tip(self) -> str:
        return text("ui.live.calipers_tip" if self.is_measuring else "ui.live.tip")

    def scoring(self) -> tuple[Task, ...]:
        return (self.task,)

    def open_view(self, *, first: bool) -> None:
        self.view.fit_for_marking(340)
        if first:
            self.view.left_s = self.task.question.targets[0].near_s - self.view.span_s - 0.1

    def update(self, elapsed_s: float) -> None:
        if self.is_measuring:
            self.navigator.update(elapsed_s)
            return
        self.view.left_s += elapsed_s * self.task.speed
        self.task.pass_by(self.view.left_s)
        if not self.task.waiting:
            self._lingered_s += elapsed_s
            if self._lingered_s >= _LINGER_S:
                self.commit()

    def draw_motion(self, canvas: Canvas) -> bool:
        tallied, self._tallied = self._tallied, len(self.task.graded)
        super().draw_motion(canvas)
        if self.is_measuring:
            self._cover_unsettled(canvas, self.navigator.overview)
        return tallied == self._tallied

    def draw_tools(self, edge: FRect) -> FRect:
        return edge

    def draw_on_paper(self, canvas: Canvas) -> None:
        view, task = self.view, self.task
        if self.is_measuring:
            self._draw_held(canvas)
            return
        if self.is_paused:
            canvas.fill(view.rect, "paper")
            canvas.text(
                text("ui.live.paused"), view.rect.center, 22, "ink_soft", bold=True, align=0.5
            )
            return
        ready = text("ui.live.ready")
        spare = view.x_of(PULSE_START_S) - view.rect.left - canvas.measure(ready, 22, bold=True)
        if spare > 40:
            at = view.rect.left + min(spare - 20, 100), view.rect.centery
            canvas.text(ready, at, 22, "ink_soft", bold=True)
        draw_grades(canvas, view, task.graded, named=len(task.question.points) > 1)
        for unasked in task.question.unasked:
            # Told only once it has gone by, since a tag on it would be a hint.
            x = view.x_of(unasked.at_s)
            if x < view.rect.left + 200 and 0 < unasked.at_s < view.strip.seconds:
                tag(canvas, text("ui.live.unasked"), (x, view.rect.top + 62), "ink_soft")
        is_pointing = view.rect.collidepoint(self.app.pointer) and not self._marks_by_key
        x = self.app.pointer[0] if is_pointing else view.rect.centerx
        canvas.upright(
            x, view.rect.top, view.rect.bottom, task.question.points[0].kind, 1.5, dash=6
        )

    def draw_row(self, canvas: Canvas, row: FRect) -> None:
        is_still = self.is_paused or self.is_measuring
        label = text("ui.live.resume" if is_still else "ui.round.pause")
        pause = FRect(row.right - 170, row.top, 170, row.height)
        self.button(pause, label, self._toggle_pause, "space", "primary" if is_still else "plain")
        calipers = pause.move_to(width=120, right=pause.left - 12)
        self.calipers_button(calipers, self)
        graded = self.task.graded
        hits, strays = sum(g.credit > 0 for g in graded), sum(g.credit < 0 for g in graded)
        words = text("ui.live.tally", hits=hits, misses=len(graded) - hits - strays, strays=strays)
        canvas.text(words, (row.left, row.centery), 16, bold=True)
        room = int((calipers.left - row.left - 360) / 22)
        for index, item in enumerate(graded[-room:]):
            state: Pip = "right" if item.credit >= 1 else "partly" if item.credit > 0 else "wrong"
            pip(canvas, FRect(row.left + 340 + 22 * index, row.centery - 3, 17, 6), state)

    def on_press(self, at: Position, button: int) -> None:
        if self.is_measuring:
            super().on_press(at, button)
        elif button == 1 and not self.is_paused and self.view.rect.collidepoint(at):
            self._place(at[0])

    def on_motion(self, at: Position) -> None:
        self._marks_by_key = False
        super().on_motion(at)

    def _place(self, x: float) -> None:
        judged = self.task.place(self.view.time_at(x))
        self.notice = None if judged else text("play.refused.unasked")

    def on_wheel(self, sideways: float, upward: float) -> None:
        """The paper runs by itself."""

    def on_key(self, key: str, *, shift: bool) -> None:
        if self.is_measuring:
            super().on_key(key, shift=shift)
        elif key == "m" and not self.is_paused:
            self._marks_by_key = True
            self._place(self.view.rect.centerx)

    def on_focus_lost(self) -> None:
        self.is_paused = True

    def _toggle_pause(self) -> None:
        self.is_paused = not (self.is_paused or self.is_measuring)
        if self.is_measuring:
            self.toggle_calipers()

    def _draw_held(self, canvas: Canvas) -> None:
        view, task = self.view, self.task
        draw_grades(canvas, view, task.graded, named=len(task.question.points) > 1)
        cover = self._cover_unsettled(canvas, view)
        words = text("ui.live.covered" if self.calipers.limit_s > 0 else "ui.live.all_covered")
        if canvas.measure(words, 18, bold=True) + 20 < cover.width:
            canvas.text(words, cover.center, 18, "ink_soft", bold=True, align=0.5)

    def _cover_unsettled(self, canvas: Canvas, view: StripView) -> FRect:
        left = min(max(view.x_of(self.calipers.limit_s), view.rect.left), view.rect.right)
        cover = view.rect.move_to(left=left, width=view.rect.right - left)
        canvas.fill(cover, "paper")
        return cover
