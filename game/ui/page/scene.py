"""What every screen with a twelve-lead page has: its tools, and a lead that the keys are on."""

from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

from pygame import FRect, Rect, Surface

from game.content.strips import KeyedStrip
from game.ecg.ecg import Ecg
from game.ecg.leads import STANDARD_LEADS
from game.resources import text
from game.tasks.review import LitLead
from game.ui.page.sheet import PageSheet
from game.ui.paper.navigated import NavigatedScene
from game.ui.paper.navigator import Navigator
from game.ui.paper.still_strips import StillStripsScene
from game.ui.toolkit.canvas import Canvas, Position
from game.ui.toolkit.scene import App
from game.ui.toolkit.widgets import MARGIN

_SIDE_WIDTH, _BAR_HEIGHT, _PATIENT_HEIGHT = 286, 92, 42
_STEPS = {"left": (-1, 0), "right": (1, 0), "up": (0, -1), "down": (0, 1)}


class PageLayout(NamedTuple):
    """The parts of the screen."""

    heading: FRect
    paper: FRect
    side: FRect
    bar: FRect


def layout_of(canvas: Canvas, bar_height: float = _BAR_HEIGHT) -> PageLayout:
    """A heading over the paper, a panel beside both, and a bar under all."""
    bar = FRect(MARGIN, canvas.height - 18 - bar_height, canvas.width - 2 * MARGIN, bar_height)
    side = FRect(bar.right - _SIDE_WIDTH, 58, _SIDE_WIDTH, bar.top - 12 - 58)
    paper = FRect(MARGIN, 136, side.left - 16 - MARGIN, side.bottom - 136)
    return PageLayout(FRect(MARGIN, 56, paper.width, 76), paper, side, bar)


class PageScene(StillStripsScene):
    """The loupe follows the pointer, or else the lead that the arrow keys are on."""

    def __init__(self, app: App, ecg: Ecg) -> None:
        super().__init__(app)
        self.has_loupe = True
        # What the loupe and the frame of a lead lie on, to be put back when they move.
        self._covered: list[tuple[Surface, Rect]] = []
        self.show(ecg)

    def show(self, ecg: Ecg) -> None:
        """Turn to another page."""
        self.sheet = PageSheet(ecg)
        self.cursor: str | None = None
        # A pointer that merely lies on a new page must not cover it with the loupe.
        self._was_pointed_at = False
        self.lay_out(*self.sheet.navigators)

    @property
    def pointed_at(self) -> str | None:
        """The lead that the keys or the pointer are on."""
        return self.cursor or self.sheet.lead_at(self.app.pointer)

    def draw_heading(
        self, canvas: Canvas, rect: FRect, title: str, detail: str, indent: float = 0
    ) -> None:
        """With the tools at its right."""
        edge = FRect(rect.right, rect.top + 3, 0, 32)
        tools = (
            (text("page.tools.enlarge"), self._enlarge, "e", False),
            (text("page.tools.loupe"), self._toggle_loupe, "l", self.has_loupe),
            (text("ui.round.calipers"), self.toggle_calipers, "c", self.is_measuring),
        )
        for label, action, key, is_on in tools:
            edge = edge.move_to(width=102, right=edge.left - 6 * (edge.width > 0))
            self.button(edge, label, action, key, "chosen" if is_on else "quiet")
        room = FRect(rect.left + indent, rect.top, edge.left - 12 - rect.left - indent, 38)
        if canvas.measure(title, 20, bold=True) <= room.width:
            canvas.text(title, room.midleft, 26, bold=True, within=room.width)
        else:
            is_one_line = len(canvas.wrap(title, 17, room.width)) == 1
            canvas.fitted_paragraph(title, room.move(0, 8 if is_one_line else -3).inflate(0, 6), 17)
        is_short = canvas.measure(detail, 15) <= rect.width
        canvas.fitted_paragraph(
            detail,
            FRect(rect.left, rect.top + (46 if is_short else 40), rect.width, 38),
            15,
            "muted" if is_short else "text",
        )

    def draw_patient(self, canvas: Canvas, paper: FRect, keyed: KeyedStrip | None) -> FRect:
        """Under a library patient's page: who it is, and the credit. Returns what is left."""
        if not (keyed and keyed.patient):
            return paper
        note = paper.move_to(height=_PATIENT_HEIGHT, bottom=paper.bottom + 6)
        words = f"{keyed.patient.with_diagnosis} {keyed.strip.source}."
        canvas.fitted_paragraph(words, note, 14, "muted")
        return paper.move_to(height=note.top - 4 - paper.top)

    def draw_paper(self, canvas: Canvas, rect: FRect, lit: Mapping[str, LitLead]) -> None:
        """The page with what lies on it."""
        self.sheet.draw(canvas, rect, lit)
        self.draw_calipers(canvas)
        self._covered = []
        if not self.is_measuring and self.app.scene is self:
            self._draw_pointed_at(canvas)

    def draw_pointer(self, canvas: Canvas) -> bool:
        is_busy = self.is_measuring or self._pressed
        if is_busy or not self.sheet.rect.collidepoint(self.app.pointer):
            return False
        while self._covered:
            canvas.surface.blit(*self._covered.pop())
        self._draw_pointed_at(canvas)
        return True

    def _draw_pointed_at(self, canvas: Canvas) -> None:
        def cover(rect: FRect) -> None:
            area = canvas.pixels(rect.inflate(10, 10)).clip(canvas.surface.get_rect())
            self._covered.append((canvas.surface.subsurface(area).copy(), area))

        if lead := self.pointed_at:
            cover(self.sheet.cell(lead))
            colour, width = ("ink", 2.5) if self.cursor else ("caliper", 1)
            canvas.box(self.sheet.cell(lead).inflate(1, 1), None, 8, colour, width)
        if self.has_loupe and (self.cursor or self._was_pointed_at):
            at = self.sheet.beat_in(self.cursor) if self.cursor else self.app.pointer
            self.sheet.draw_loupe(canvas, at, cover)

    def on_lead(self, lead: str) -> None:
        """A lead was clicked, or Space was pressed on it."""
        self.app.push(EnlargedScene(self.app, self.sheet.ecg, lead))

    def on_press(self, at: Position, button: int) -> None:
        if self.is_measuring:
            super().on_press(at, button)
        elif button == 1 and (lead := self.sheet.lead_at(at) or self.sheet.long_lead_at(at)):
            self.on_lead(lead)

    def on_motion(self, at: Position) -> None:
        self.cursor, self._was_pointed_at = None, True
        super().on_motion(at)

    def on_key(self, key: str, *, shift: bool) -> None:
        if self.is_measuring:
            # The arrows may only work the calipers: the page itself never slides.
            if key in ("up", "down") or (key in _STEPS and self.touched.calipers.span_ms):
                left_s = self.touched.view.left_s
                super().on_key(key, shift=shift)
                self.touched.view.stop()
                self.touched.view.left_s = left_s
        elif key in _STEPS:
            self.cursor = (
                self.sheet.neighbour(self.cursor, *_STEPS[key])
                if self.cursor
                else self.pointed_at or "I"
            )
            self.touch(next(n for n, row in enumerate(self.sheet.rows) if self.cursor in row.leads))
        elif key == "space" and (lead := self.pointed_at):
            self.on_lead(lead)

    def _toggle_loupe(self) -> None:
        self.has_loupe = not self.has_loupe

    def _enlarge(self) -> None:
        self.app.push(EnlargedScene(self.app, self.sheet.ecg, self.pointed_at or "II"))


class EnlargedScene(NavigatedScene):
    """One lead for all of its time, to drag, zoom and measure."""

    def __init__(self, app: App, ecg: Ecg, lead: str) -> None:
        super().__init__(app)
        self._ecg, self._names = ecg, [name for name in STANDARD_LEADS if name in ecg.leads]
        self._open(lead if lead in self._names else self._names[0], is_measuring=False)

    def _open(self, lead: str, *, is_measuring: bool) -> None:
        self.lead, self.navigator = lead, Navigator(self._ecg.leads[lead])
        self.navigator.view.keeps_standard = self.navigator.calipers.reads_mm = True
        self.navigator.is_measuring = is_measuring

    def _turn_to(self, lead: str) -> None:
        self._open(lead, is_measuring=self.navigator.is_measuring)

    def draw(self, canvas: Canvas) -> None:
        width, view = canvas.width - 2 * MARGIN, self.navigator.view
        self.back_link(text("page.sheet.back"), self.app.pop)
        self.calipers_button(FRect(canvas.width - MARGIN - 120, 14, 120, 34), self.navigator)
        pitch = (width + 6) / len(self._names)
        for place, name in enumerate(self._names):
            rect = FRect(MARGIN + place * pitch, 60, pitch - 6, 36)
            self.button(
                rect,
                name,
                partial(self._turn_to, name),
                None,
                "chosen" if name == self.lead else "plain",
            )
        paper = FRect(MARGIN, 108, width, canvas.height - 108 - 54)
        if view.place(canvas, paper):
            view.fit(440, 200, headroom=90)
            view.left_s = -0.45
        view.draw(canvas)
        with canvas.clipped(paper):
            view.draw_captions(canvas)
        self.navigator.draw_calipers(canvas)
        tip = "ui.calipers.tip" if self.navigator.is_measuring else "page.sheet.enlarged_tip"
        canvas.text(text(tip), (MARGIN, paper.bottom + 27), 15, "muted", within=width)

    def on_key(self, key: str, *, shift: bool) -> None:
        if key == "e":
            self.app.pop()
        elif key in ("up", "down") and not self.navigator.is_measuring:
            place = self._names.index(self.lead) + (1 if key == "down" else -1)
            self._turn_to(self._names[place % len(self._names)])
        else:
            super().on_key(key, shift=shift)
