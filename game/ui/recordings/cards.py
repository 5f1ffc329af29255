"""The library's cards, whose thumbnails are read in the background."""

from concurrent.futures import Future
from functools import partial

import numpy as np
import pygame
from pygame import FRect, Surface

from game.ecg.page import LARGE_SQUARE_MM, MM_PER_MV, MM_PER_S
from game.ecg.strip import Strip
from game.play.modes.library import Card, thumbnail_of
from game.recordings import MissingRecordError
from game.resources import text
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import App

_CAPTION_HEIGHT = 52
_FINENESS = 2


class CardPainter:
    """It keeps the thumbnails of the cards that are on show, and of no others."""

    def __init__(self, app: App) -> None:
        self._app = app
        self._thumbnails: dict[Card, Future[list[Strip]]] = {}

    @property
    def is_loading(self) -> bool:
        """Whether a thumbnail is still to come."""
        return not all(work.done() for work in self._thumbnails.values())

    @property
    def lacks_any(self) -> bool:
        """Whether a card on show has yet to be downloaded."""
        done = (work for work in self._thumbnails.values() if work.done())
        return any(isinstance(work.exception(), MissingRecordError) for work in done)

    def show(self, some: list[Card]) -> None:
        """Turn to other cards."""
        for card in self._thumbnails.keys() - set(some):
            self._thumbnails.pop(card).cancel()
        for card in some:
            if card not in self._thumbnails:
                self._thumbnails[card] = self._app.in_background(partial(thumbnail_of, card))

    def draw(
        self, canvas: Canvas, rect: FRect, card: Card, *, is_chosen: bool, hovered: bool
    ) -> None:
        """A thumbnail over what it shows and who it is."""
        fill = "accent_dim" if is_chosen else "raised" if hovered else "panel"
        canvas.box(rect, fill, 10, "accent" if is_chosen else None, 2)
        paper = FRect(
            rect.left + 8, rect.top + 8, rect.width - 16, rect.height - 8 - _CAPTION_HEIGHT
        )
        self._draw_paper(canvas, paper, card)
        left, entry = paper.left + 4, card.entry
        title = card.title
        if canvas.measure(title, 13, bold=True) > paper.width - 8 and " + " in title:
            first, *others = title.split(" + ")
            title = text("library.browse.and_more", first=first, count=len(others))
        canvas.text(title, (left, paper.bottom + 16), 14, bold=True, within=paper.width - 8)
        facts = (
            card.patient.in_words,
            text(f"library.browse.leads.{'twelve' if entry.page else 'one'}"),
            text(f"library.browse.difficulty.{entry.difficulty}"),
        )
        canvas.text(
            "  ·  ".join(facts), (left, paper.bottom + 36), 12, "muted", within=paper.width - 8
        )

    def _draw_paper(self, canvas: Canvas, paper: FRect, card: Card) -> None:
        work = self._thumbnails.get(card)
        if not work or not work.done() or work.exception():
            canvas.box(paper, "background", 6)
            if work and work.done():
                why = "absent" if isinstance(work.exception(), MissingRecordError) else "damaged"
                canvas.text(text(f"library.browse.{why}"), paper.center, 13, "faint", align=0.5)
            return
        strips, area = work.result(), canvas.pixels(paper)
        key = "thumbnail", card.entry, area.size, tuple(canvas.colour("grid_minor"))
        canvas.surface.blit(canvas.sprite(key, partial(_picture, canvas, strips, area.size)), area)
        for place, strip in enumerate(strips if card.entry.page else ()):
            at = paper.left + 5 + place * paper.width / len(strips), paper.top + 10
            canvas.text(strip.lead, at, 12, "ink_soft", bold=True)


def _picture(canvas: Canvas, strips: list[Strip], size_px: tuple[int, int]) -> Surface:
    """In true proportions, unless a complex is too tall for the card."""
    width, height = (_FINENESS * px for px in size_px)
    picture = Surface((width, height))
    picture.fill(canvas.colour("paper"))
    px_per_mm = width / (MM_PER_S * sum(strip.seconds for strip in strips))
    for at in np.arange(0, max(width, height), LARGE_SQUARE_MM * px_per_mm):
        pygame.draw.line(picture, canvas.colour("grid_minor"), (at, 0), (at, height), _FINENESS)
        pygame.draw.line(picture, canvas.colour("grid_minor"), (0, at), (width, at), _FINENESS)
    lines_mv = [np.nan_to_num(strip.samples - np.nanmedian(strip.samples)) for strip in strips]
    top_mv, bottom_mv = max(map(np.max, lines_mv)), min(map(np.min, lines_mv))
    px_per_mv = min(MM_PER_MV * px_per_mm, 0.88 * height / max(top_mv - bottom_mv, 0.1))
    for place, mv in enumerate(lines_mv):
        x = width / len(strips) * (place + np.linspace(0.02, 0.98, len(mv)))
        y = height / 2 - px_per_mv * (mv - (top_mv + bottom_mv) / 2)
        pygame.draw.lines(
            picture, canvas.colour("ink"), False, np.column_stack([x, y]).tolist(), _FINENESS
        )
    return pygame.transform.smoothscale(picture, size_px)
