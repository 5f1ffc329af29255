"""Find text that overlaps, spills, is covered or is cut short: `python -m tools.legibility`.

It looks at every screen of the tour, at each window size and text size.
"""

import argparse
import math
import os
import tempfile
from collections import defaultdict
from contextlib import chdir
from dataclasses import replace
from itertools import combinations, product
from pathlib import Path
from typing import Any, NamedTuple

import pygame
from pygame import FRect, Rect, Surface

from game.learner.settings import CHOICES, Settings
from game.ui.game_app import GameApp
from game.ui.toolkit.canvas import Canvas, Position
from tools.tour import tour

_SIZES = ((1024, 640), (1366, 768), (1100, 1000), (2560, 1080), (3840, 2160))
# In layout units. Nothing is meant to be set smaller.
_SMALLEST_TEXT = 11


class _Line(NamedTuple):
    words: str
    ink: Rect


class Proof(Canvas):
    """A canvas that notes in `faults` what is wrong with the text drawn on it."""

    def __init__(self, size_px: tuple[int, int], settings: Settings) -> None:
        super().__init__(Surface(size_px), settings)
        self.surface.fill(self.colour("background"))
        self._faults: list[str] = []
        self._lines: list[_Line] = []
        self._boxes: list[Rect] = []
        self._words = ""

    @property
    def written(self) -> list[str]:
        """The lines that can be seen."""
        return [line.words for line in self._lines]

    @property
    def faults(self) -> list[str]:
        """Each in a few words."""
        pairs = combinations(self._lines, 2)
        return self._faults + [
            f"“{one.words}” overlaps “{other.words}”"
            for one, other in pairs
            if one.ink.colliderect(other.ink)
        ]

    def text(self, words: str, at: Position, size: float = 16, *rest: Any, **style: Any) -> float:
        """Draw a line, and note if it had to be cut or set too small."""
        within, bold = style.get("within", math.inf), style.get("bold", False)
        self._words, fitted = self.fit(words, size, within, bold=bold)
        if len(self._words) < len(words) or (self._words.endswith("…") and words[-1] != "…"):
            self._faults.append(f"“{words}” is cut short")
        elif fitted < _SMALLEST_TEXT:
            self._faults.append(f"“{words}” is tiny")
        return super().text(words, at, size, *rest, **style)

    def box(self, rect: FRect, fill: str | None, *rest: Any, **style: Any) -> None:
        """Draw a box, which the text that follows must keep inside or outside of."""
        super().box(rect, fill, *rest, **style)
        if fill:
            self._cover(rect)
        if fill or rest[1:] != (None,):
            self._boxes.append(self.pixels(rect).clip(self.surface.get_clip()))

    def fill(self, rect: FRect, colour: str, opacity: float = 1.0) -> None:
        """Draw a rectangle, and note the text that it hides."""
        super().fill(rect, colour, opacity)
        if opacity > 0.8:
            self._cover(rect)
            self._boxes += [self.pixels(rect)] if min(rect.size) > 14 else []

    def _cover(self, rect: FRect) -> None:
        area = self.pixels(rect).clip(self.surface.get_clip())
        # A rule or a cursor that crosses a word leaves it legible.
        if min(area.size) > 6 * self.scale:
            hit = [line for line in self._lines if line.ink.colliderect(area)]
            self._faults += [f"“{line.words}” is covered" for line in hit]
            self._lines = [line for line in self._lines if line not in hit]

    def _set(self, line: Surface, corner_px: tuple[int, int]) -> None:
        super()._set(line, corner_px)
        ink, clip = line.get_bounding_rect(96).move(corner_px), self.surface.get_clip()
        is_clipped = clip != self.surface.get_rect()
        # What has scrolled right out of view is not meant to be read.
        if not ink or (is_clipped and not clip.colliderect(ink)):
            return
        around = next((box for box in reversed(self._boxes) if box.colliderect(ink)), None)
        if not clip.contains(ink):
            self._faults.append(
                f"“{self._words}” leaves {'its clip' if is_clipped else 'the window'}"
            )
        elif around and min(around.size) > 14 * self.scale and not around.contains(ink):
            self._faults.append(f"“{self._words}” crosses the edge of a box")
        self._lines.append(_Line(self._words, ink.clip(clip)))


def proof_of(app: GameApp, size_px: tuple[int, int], settings: Settings) -> Proof:
    """The screen that is on top, drawn as it would be at this size and with these settings."""
    assert app.scene
    proof, shown = Proof(size_px, settings), app.canvas
    app.canvas = proof
    try:
        app.scene.render(proof)
    finally:
        app.canvas = shown
        app.redraw()
    return proof


def _main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="only the smallest window")
    parser.add_argument("--pictures", type=Path, help="a folder for a picture of each look")
    options = parser.parse_args()
    pictures = options.pictures and options.pictures.resolve()
    os.environ.setdefault("SDL_VIDEODRIVER", "dummy")
    os.environ.setdefault("SDL_AUDIODRIVER", "dummy")
    unusual = Settings(high_contrast=True, mm_per_s=50, mm_per_mv=20)
    looks = [
        (size, replace(unusual if percent > 100 else Settings(), text_percent=percent))
        for size, percent in product(
            _SIZES[: 1 if options.quick else None], CHOICES["text_percent"]
        )
    ]
    found: dict[str, list[str]] = defaultdict(list)
    with tempfile.TemporaryDirectory() as scratch, chdir(scratch):
        os.environ.update(dict.fromkeys(("HOME", "USERPROFILE", "WAVEMARK_HOME"), scratch))
        app, stops = GameApp(_SIZES[0]), 0
        for stop in tour(app, Path(scratch)):
            stops += 1
            for size, settings in looks:
                proof, look = proof_of(app, size, settings), f"{size[0]}-{settings.text_percent}"
                for fault in set(proof.faults):
                    found[f"{stop}: {fault}"].append(look)
                if pictures:
                    pygame.image.save(proof.surface, pictures / f"{stop}-{look}.png")
        app.close()
    for fault, where in found.items():
        print(fault, f"({', '.join(where)})")
    print(f"{len(found)} faults on {stops} screens, each in {len(looks)} looks")
    return int(bool(found))


if __name__ == "__main__":
    raise SystemExit(_main())
