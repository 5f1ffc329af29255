"""Measuring with calipers."""

from functools import partial
from string import ascii_lowercase

from pygame import FRect

from game.ecg.quantities import Quantity
from game.resources import text
from game.tasks.measures import Measure
from game.tasks.measuring import MeasureTask, can_be_typed, unit_typed
from game.ui.paper.overlays import draw_loupe
from game.ui.tasks.base import TaskScene
from game.ui.tasks.round_context import RoundContext
from game.ui.toolkit.canvas import Canvas, Position


class MeasuringScene(TaskScene[MeasureTask]):
    """What the calipers read becomes the answer; a typed number replaces it."""

    uses_tab = True

    # The minus key types a sign here.
    zooms_by_key = False

    def __init__(self, context: RoundContext, task: MeasureTask) -> None:
        super().__init__(context, task)
        self.navigator.is_measuring = True
        self.calipers.legs_s = task.legs_s.get(task.active.quantity)
        self._typed = ""

    def heading(self) -> tuple[str, str]:
        quantity = self.task.active.quantity.value
        return text(f"quantities.{quantity}.ask"), text(f"quantities.{quantity}.how")

    def tip(self) -> str:
        if self.task.active.quantity is Quantity.QTC:
            return text("ui.measuring.qtc_tip")
        answered = self.task.answer(self.task.active.quantity) is not None
        if self.task.active.quantity is Quantity.ST and (self._typed or not answered):
            return text("ui.measuring.st_tip")
        return text("ui.measuring.adjust_tip" if answered else "ui.measuring.tip")

    def highlighted_s(self, *, every: bool) -> list[tuple[float, float]]:
        return [span_s] if (span_s := self.task.active.span_s) else []

    def open_view(self, *, first: bool) -> None:
        view, span_s = self.view, self.task.active.span_s
        view.highlight_s = span_s
        if span_s is None:
            view.fit(250, 170)
        else:
            view.fit_for_marking(min(450, 0.95 * view.rect.width / (span_s[1] - span_s[0])))
        self.scroll_to(sum(span_s) / 2 if span_s else view.span_s / 2, run_in=first)

    def draw_on_paper(self, canvas: Canvas) -> None:
        pointer, legs_s, gripped = self.app.pointer, self.calipers.legs_s, self.calipers.gripped
        if legs_s and gripped in (0, 1):
            draw_loupe(canvas, self.view, legs_s[gripped], "caliper")
        elif (
            self.view.rect.collidepoint(pointer)
            and not self.navigator.is_moving
            and self.task.active.ends
        ):
            canvas.upright(
                pointer[0], self.view.rect.top, self.view.rect.bottom, "caliper", 1, dash=6
            )
            draw_loupe(canvas, self.view, self.view.time_at(pointer[0]), "caliper")

    def draw_row(self, canvas: Canvas, row: FRect) -> None:
        task = self.task
        onward = FRect(row.right - 150, row.top, 150, row.height)
        answered = task.answer(task.active.quantity) is not None
        label = (
            text("ui.measuring.next")
            if answered and task.unanswered
            else self.context.commit_label(task)
        )
        self.button(onward, label, self._go_on, "return", "primary" if answered else "plain")
        pitch = min(210, (onward.left - 12 - row.left) / len(task.measures))
        for index, measure in enumerate(task.measures):
            quantity, active = measure.quantity, measure is task.active
            field = FRect(row.left + index * pitch, row.top, pitch - 8, row.height)
            hovered = self.button(
                field, quantity.label, partial(self._choose, measure), None, "bare"
            )
            canvas.box(
                field,
                "raised" if active or hovered else "panel",
                8,
                "accent" if active else "outline",
                2,
            )
            canvas.text(
                quantity.label,
                (field.left + 14, field.centery),
                15,
                "text" if active else "muted",
                bold=True,
            )
            answer = task.answer(quantity)
            words = f"? {quantity.unit}" if answer is None else quantity.written(answer)
            words = (
                f"{self._typed.rstrip(ascii_lowercase)} {unit_typed(quantity, self._typed)}"
                if active and self._typed
                else words
            )
            colour = "muted" if answer is None else "text"
            canvas.text(words, (field.right - 14, field.centery), 16, colour, bold=True, align=1)

    def on_motion(self, at: Position) -> None:
        super().on_motion(at)
        if self.calipers.is_held:
            self._read_calipers()

    def on_release(self, at: Position) -> None:
        if self.calipers.is_held:
            self._read_calipers()
        super().on_release(at)

    def on_text(self, typed: str) -> None:
        self._type(self._typed + typed.replace(",", ".").strip().lower())

    def on_key(self, key: str, *, shift: bool) -> None:
        measures = self.task.measures
        if key in ("backspace", "delete"):
            self._typed, self.notice = self._typed[:-1], None
            self.task.give_typed(self._typed)
        elif key == "tab":
            self._choose(
                measures[(measures.index(self.task.active) + (-1 if shift else 1)) % len(measures)]
            )
        else:
            before_s = self.calipers.legs_s
            super().on_key(key, shift=shift)
            if self.calipers.legs_s != before_s and self.calipers.gripped is not None:
                self._read_calipers()

    def _type(self, typed: str) -> None:
        if typed != self._typed and can_be_typed(self.task.active.quantity, typed):
            self._typed, self.notice = typed, None
            self.task.give_typed(typed)

    def _read_calipers(self) -> None:
        self._typed, self.notice = "", None
        if self.calipers.legs_s:
            self.task.read_calipers(self.calipers.legs_s, self.calipers.rise_mv)
        self.app.redraw()

    def _choose(self, measure: Measure) -> None:
        moved = measure.span_s != self.task.active.span_s
        self.task.active, self._typed, self.notice = measure, "", None
        self.calipers.legs_s, self.calipers.gripped = self.task.legs_s.get(measure.quantity), None
        if moved:
            self.open_view(first=False)

    def _go_on(self) -> None:
        waiting = self.task.unanswered
        if waiting and self.task.active not in waiting:
            self._choose(waiting[0])
        elif waiting and not self.notice and not self.context.is_exam:
            self.notice = text("ui.measuring.unanswered")
        else:
            self.commit()
