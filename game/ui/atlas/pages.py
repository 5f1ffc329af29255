"""The atlas: an index of every rhythm, change and noise, and a page for each."""

import random
from collections.abc import Callable
from concurrent.futures import Future, wait
from functools import partial

from pygame import FRect

from game.content.real import missing_examples
from game.content.strips import KeyedStrip
from game.ecg.findings import finding_name
from game.errors import WavemarkError
from game.play.modes.atlas import (
    example_of,
    groups,
    has_real_examples,
    pages,
    real_example_of,
)
from game.play.modes.page_atlas import FINDING_COLUMNS, finding_groups
from game.recordings.library.index import Entry
from game.resources import text
from game.tasks.cases.rows import first_steps
from game.ui.atlas.findings import FindingScene
from game.ui.heart.example import ExampleScene
from game.ui.paper.still_strips import StillStripsScene
from game.ui.paper.thumbnail import Thumbnail
from game.ui.recordings.download import download_then
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.message import MessageScene, WaitingScene
from game.ui.toolkit.scene import App, Scene
from game.ui.toolkit.widgets import MARGIN, Style

# Which groups share each column of the index, so that the columns come out about even.
_COLUMNS = (
    ("sinus", "junction", "mimics"),
    ("atria", "paced"),
    ("conduction", "noise"),
    ("ventricles", "changes"),
)
# A wait this short is better than a waiting screen that flashes up.
_UNNOTICED_S = 0.15

_Entry = tuple[str, str]


class AtlasIndexScene(Scene):
    """Every page by its group. With `pick`, it offers the rhythms alone, to choose one."""

    def __init__(
        self,
        app: App,
        pick: Callable[[str], object] | None = None,
        open_library: Callable[[], object] = lambda: None,
    ) -> None:
        super().__init__(app)
        self._pick, self._open_library = pick, open_library
        self._show(has_twelve_leads=False)

    def _show(self, *, has_twelve_leads: bool) -> None:
        self._has_twelve_leads, self._column, self._row = has_twelve_leads, 0, 0
        # Each group's heading, and the id and the name of each of its pages.
        self._columns: list[list[tuple[str, list[_Entry]]]]
        if has_twelve_leads:
            named = {
                g: [(f, finding_name(f)) for f in some] for g, some in finding_groups().items()
            }
            self._columns = [
                [(text(f"findings.groups.{g}"), named[g]) for g in c] for c in FINDING_COLUMNS
            ]
        else:
            left_out = ("changes", "noise") if self._pick else ()
            named = {g: [(page.id, page.name) for page in some] for g, some in groups().items()}
            self._columns = [
                [(text(f"atlas.groups.{g}"), named[g]) for g in c if g not in left_out]
                for c in _COLUMNS
            ]
        self._lists = [[entry for _, some in column for entry in some] for column in self._columns]

    def draw(self, canvas: Canvas) -> None:
        self.back_link(text("ui.back"), self.app.pop)
        wording = "pick" if self._pick else "browse"
        canvas.text(text(f"ui.atlas.{wording}"), (MARGIN, 84), 26, bold=True)
        detail = "page.atlas.detail" if self._has_twelve_leads else f"ui.atlas.{wording}_detail"
        canvas.text(text(detail), (MARGIN, 118), 15, "muted")
        for index, (name, key) in enumerate(
            () if self._pick else (("one_lead", "1"), ("twelve_leads", "2"))
        ):
            rect = FRect(canvas.width - MARGIN - 546 + 178 * index, 66, 170, 40)
            style: Style = "chosen" if bool(index) == self._has_twelve_leads else "plain"
            self.button(
                rect,
                text(f"page.atlas.{name}"),
                partial(self._show, has_twelve_leads=bool(index)),
                key,
                style,
            )
        if not self._pick:
            rect = FRect(canvas.width - MARGIN - 180, 66, 180, 40)
            self.button(
                rect,
                text("library.browse.title"),
                self._open_library,
                "3",
            )
        across = (canvas.width - 2 * MARGIN + 14) / len(self._columns)
        room = canvas.height - MARGIN - 144
        for index, column in enumerate(self._columns):
            pitch = (room - 70 * len(column) + 14) / len(self._lists[index])
            top = 144.0
            for heading, listed in column:
                card = FRect(MARGIN + index * across, top, across - 14, 56 + pitch * len(listed))
                canvas.box(card, "panel")
                canvas.text(heading, (card.left + 18, top + 25), 14, "accent", bold=True)
                for line, page in enumerate(listed):
                    self._draw_entry(
                        canvas,
                        FRect(card.left + 8, top + 46 + line * pitch, card.w - 16, pitch),
                        page,
                    )
                top = card.bottom + 14

    def on_key(self, key: str, *, shift: bool) -> None:
        self._column = (self._column + {"left": -1, "right": 1}.get(key, 0)) % len(self._lists)
        row = self._row + {"up": -1, "down": 1}.get(key, 0)
        self._row = min(max(row, 0), len(self._lists[self._column]) - 1)

    def _draw_entry(self, canvas: Canvas, row: FRect, entry: _Entry) -> None:
        (page_id, name), chosen = entry, entry is self._lists[self._column][self._row]
        if (
            self.button(
                row, name, partial(self._open, page_id), "return" if chosen else None, "bare"
            )
            or chosen
        ):
            canvas.box(row, "raised", 8, "accent" if chosen else None)
        canvas.text(name, (row.left + 10, row.centery), 15, within=row.width - 20)

    def _open(self, page_id: str) -> None:
        if self._pick:
            self.app.pop()
            self._pick(page_id)
        else:
            self.app.push(
                (FindingScene if self._has_twelve_leads else AtlasPageScene)(self.app, page_id)
            )


class AtlasPageScene(StillStripsScene):
    """Criteria, mechanism and why it matters, between an example and its look-alikes."""

    def __init__(self, app: App, page_id: str) -> None:
        super().__init__(app)
        self._seen: list[Entry] = []
        self._turn_to(page_id)

    def draw(self, canvas: Canvas) -> None:
        page, width = self.page, canvas.width - 2 * MARGIN
        self.back_link(text("ui.atlas.browse"), self.app.pop)
        canvas.text(page.name, (MARGIN, 80), 26, bold=True, within=width - 716)
        right = canvas.width - MARGIN
        self.button(
            FRect(right - 194, 60, 194, 40),
            text("ui.atlas.fresh"),
            self._refresh,
            "space",
            "primary",
        )
        is_real = self.example.keyed.entry is not None
        closer = text("ui.atlas.closer" if is_real else "ui.atlas.heart")
        self.button(FRect(right - 394, 60, 190, 40), closer, self._watch, "h")
        self.calipers_button(FRect(right - 534, 60, 130, 40), self)
        if has_real_examples(page):
            switch = FRect(right - 704, 60, 160, 40)
            action = self._simulate if is_real else self._show_real
            self.button(
                switch, text("ui.atlas.real"), action, "r", "chosen" if is_real else "plain"
            )
        for index, (label, key, step) in enumerate(
            (("next", "right", 1), ("previous", "left", -1))
        ):
            rect = FRect(right - 130 - 138 * index, 14, 130, 30)
            # While the calipers are out, the arrow keys walk them.
            free = None if self.is_measuring else key
            self.button(rect, text(f"ui.atlas.{label}"), partial(self._leaf, step), free, "quiet")

        spare = canvas.height - 800
        paper = FRect(MARGIN, 112, width, 150 + spare / 2)
        if is_real:
            paper.height -= 14
            strip = self.example.keyed.strip
            words = (f"{strip.lead}  ·  " if strip.lead != "II" else "") + strip.source
            canvas.text(words, (right, paper.bottom + 12), 12, "muted", align=1)
        self.example.draw(canvas, paper)
        paper.height += 14 if is_real else 0
        across = (width + 14) / 3
        for index, part in enumerate(("criteria", "mechanism", "matters")):
            card = FRect(MARGIN + index * across, paper.bottom + 12, across - 14, 146)
            canvas.box(card, "panel")
            canvas.text(
                text(f"ui.atlas.{part}"), (card.left + 18, card.top + 22), 14, "accent", bold=True
            )
            canvas.fitted_paragraph(
                getattr(page, part), FRect(card.left + 18, card.top + 38, card.w - 36, 102), 15
            )
        top = paper.bottom + 168
        if steps := first_steps(page.id):
            card = FRect(MARGIN, top - 2, width, 52)
            canvas.box(card, "panel")
            canvas.text(
                text("ui.atlas.first"),
                (card.left + 18, card.top + 16),
                14,
                "accent",
                bold=True,
                within=130,
            )
            words = f"{steps} {text('cases.atlas.notice')}"
            canvas.fitted_paragraph(
                words, FRect(card.left + 160, card.top + 6, width - 176, 44), 14
            )
            top = card.bottom + 4
        canvas.text(text("ui.atlas.look_alikes"), (MARGIN, top + 12), 14, "accent", bold=True)
        self._draw_look_alikes(
            canvas, FRect(MARGIN, top + 28, width, canvas.height - MARGIN - top - 28)
        )
        self.draw_calipers(canvas)
        if self.is_measuring:
            canvas.text(text("ui.calipers.tip_several"), (right, top + 12), 14, "muted", align=1)

    def _draw_look_alikes(self, canvas: Canvas, area: FRect) -> None:
        count = len(self.others)
        columns, rows = (2 if count > 2 else 1), (2 if count > 1 else 1)
        across, down = (area.width + 14) / columns, (area.height + 8) / rows
        # At the example's own scale, so that rates and widths can be compared by eye.
        zoom = self.example.view.zoom
        for index, (other, thumbnail) in enumerate(self.others):
            row, column = divmod(index, columns)
            cell = FRect(area.left + column * across, area.top + row * down, across - 14, down - 8)
            cell.width = area.width if index == 2 == count - 1 else cell.width
            # In a narrow cell, what it shows goes under its name.
            head = 28 if cell.width == area.width else 26 + canvas.line_height(13)
            # While the calipers are out its paper is for measuring, and only its name opens it.
            link = cell.move_to(height=head) if self.is_measuring else cell
            hovered = self.button(
                link, other.name, partial(self._turn_to, other.id), str(index + 1), "bare"
            )
            canvas.box(cell.move_to(height=head + 8), "raised" if hovered else "panel", 6)
            label = f"{index + 1}  {other.name}"
            taken = canvas.text(label, (cell.left + 10, cell.top + 14), 14, bold=True)
            x = cell.left + (taken + 22 if head == 28 else 10)
            canvas.text(
                other.shows, (x, cell.top + head - 13), 13, "muted", within=cell.right - x - 8
            )
            thumbnail.draw(
                canvas, cell.move_to(top=cell.top + head, height=cell.height - head), zoom
            )

    def _turn_to(self, page_id: str) -> None:
        self.page = pages()[page_id]
        self._simulate()

    def _leaf(self, step: int) -> None:
        order = list(pages())
        self._turn_to(order[(order.index(self.page.id) + step) % len(order)])

    def _refresh(self) -> None:
        if self.example.keyed.entry:
            self._show_real()
        else:
            self._simulate()

    def _simulate(self) -> None:
        self._show(example_of(self.page, random.getrandbits(32)))

    def _show_real(self) -> None:
        app = self.app
        if needed := missing_examples(self.page.id):
            download_then(app, needed, self._show_real, text("library.screen.atlas_title"))
            return
        # The first one loads the readers and the detector, which would freeze the window.
        work = app.in_background(
            partial(real_example_of, self.page, random.getrandbits(32), tuple(self._seen))
        )
        wait([work], _UNNOTICED_S)
        app.push(WaitingScene(app, work, partial(self._take_real, work)))
        if work.done():
            self._take_real(work)

    def _take_real(self, work: Future[KeyedStrip]) -> None:
        self.app.pop()
        try:
            keyed = work.result()
        except WavemarkError as error:
            self.app.push(MessageScene(self.app, text("library.unreadable"), str(error)))
            return
        self._seen += filter(None, [keyed.entry])
        self._show(keyed)

    def _show(self, keyed: KeyedStrip) -> None:
        seed = random.getrandbits(32)
        self.example = Thumbnail(keyed)
        others = (pages()[other] for other in self.page.look_alikes)
        self.others = [(other, Thumbnail(example_of(other, seed))) for other in others]
        self.lay_out(self.example.navigator, *(shown.navigator for _, shown in self.others))

    def _watch(self) -> None:
        self.app.push(
            ExampleScene(self.app, self.example.keyed, back=self.page.name, title=self.page.name)
        )
