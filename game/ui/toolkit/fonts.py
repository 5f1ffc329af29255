"""Measuring and drawing a line of text, in as many fonts as its letters need."""

import math
from itertools import accumulate

import pygame
from pygame import Surface

from game.lettering import Font, Run, is_plain, own_font, runs

# The height of a bitmap emoji's line, as a share of the size of the text.
_BITMAP_HEIGHT = 1.17


class Fonts:
    """Each size is loaded when first used."""

    def __init__(self) -> None:
        self._own: dict[tuple[int, bool], pygame.Font] = {}
        self._others: dict[tuple[Font, int], pygame.Font] = {}

    def width_px(self, line: str, size_px: int, *, bold: bool) -> int:
        """How wide `render` would make it."""
        if is_plain(line):
            return self._own_font(size_px, bold).size(line)[0]
        return sum(self._run_width_px(run, size_px) for run in runs(line, bold=bold))

    def carets_px(self, line: str, size_px: int) -> list[int]:
        """From the left, where the caret stands before each code point, and after the last."""
        found, left = {}, 0
        for run in runs(line, bold=False):
            width = self._run_width_px(run, size_px)
            for count in range(len(run.words) + 1):
                read = self._run_width_px(run._replace(words=run.words[:count]), size_px)
                # Between two runs, the caret stays with the letter that was typed last.
                if count or run.start not in found:
                    found[run.start + count] = left + (width - read if run.is_leftward else read)
            left += width
        indices = range(1, len(line) + 1)
        return list(accumulate(indices, lambda x, i: found.get(i, x), initial=found.get(0, 0)))

    def render(self, line: str, size_px: int, colour: pygame.Color, *, bold: bool) -> Surface:
        """The line, whose baseline is as far below its middle as that of plain text."""
        own = self._own_font(size_px, bold)
        if is_plain(line):
            return own.render(line, True, colour)
        drawn = [
            self._render_run(run, size_px, colour)
            for run in runs(line, bold=bold)
            if self._run_width_px(run, size_px)
        ]
        ascent, height = own.get_ascent(), own.render(" ", True, colour).height
        overhangs = (max(up - ascent, part.height - up - height + ascent) for part, up in drawn)
        # Even, or centring the line would round the other way.
        margin = 2 * math.ceil(max([0, *overhangs]) / 2)
        size = sum(part.width for part, _ in drawn), height + 2 * margin
        whole, left = Surface(size, pygame.SRCALPHA), 0
        for part, up in drawn:
            whole.blit(part, (left, margin + ascent - up))
            left += part.width
        return whole

    def _render_run(self, run: Run, size_px: int, colour: pygame.Color) -> tuple[Surface, int]:
        """With its height above the baseline."""
        font, scale = self._set_for(run, size_px)
        part = font.render(run.words, True, colour)
        if run.font.is_bitmap:
            size = self._run_width_px(run, size_px), round(part.height * scale)
            part = pygame.transform.smoothscale(part, size)
        return part, round(font.get_ascent() * scale)

    def _run_width_px(self, run: Run, size_px: int) -> int:
        font, scale = self._set_for(run, size_px)
        return round(font.size(run.words)[0] * scale)

    def _set_for(self, run: Run, size_px: int) -> tuple[pygame.Font, float]:
        """The run's font, ready to shape it, and by how much to scale what it draws."""
        if (run.font, size_px) not in self._others:
            try:
                self._others[run.font, size_px] = pygame.Font(run.font.path, size_px)
            except (OSError, pygame.error):
                # Boxes are better than no game, if a font is damaged or has just been removed.
                self._others[run.font, size_px] = pygame.Font(own_font(bold=False).path, size_px)
        font = self._others[run.font, size_px]
        font.set_script(run.script)
        font.set_direction(pygame.DIRECTION_RTL if run.is_leftward else pygame.DIRECTION_LTR)
        return font, _BITMAP_HEIGHT * size_px / font.get_height() if run.font.is_bitmap else 1

    def _own_font(self, size_px: int, bold: bool) -> pygame.Font:
        if (size_px, bold) not in self._own:
            self._own[size_px, bold] = pygame.Font(own_font(bold=bold).path, size_px)
        return self._own[size_px, bold]
