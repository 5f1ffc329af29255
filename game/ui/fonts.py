"""The fonts, which other packages bring. A line is set in the first that has all its letters."""

import pygame

from game.resources import font_file

# The package of each, and its regular and bold files.
_FAMILIES = (
    ("pygame_gui", "NotoSans-Regular.ttf", "NotoSans-Bold.ttf"),
    ("matplotlib", "DejaVuSans.ttf", "DejaVuSans-Bold.ttf"),
    ("pygame_gui", "NotoSansSC-Regular.otf", "NotoSansSC-Bold.otf"),
    ("pygame_gui", "NotoSansKR-Regular.ttf", "NotoSansKR-Bold.ttf"),
)
# Large enough that no real letter has the very size of the box for a missing one.
_PROBE_PX = 200
_NO_LETTER = "\uffff"


class Fonts:
    """Each size is loaded when first used."""

    def __init__(self) -> None:
        self._loaded: dict[tuple[int, int, bool], pygame.Font] = {}
        self._lacks: dict[tuple[int, str], bool] = {}

    def for_line(self, words: str, size_px: int, *, bold: bool) -> pygame.Font:
        """The font to set these words in."""
        unusual = () if words.isascii() else {letter for letter in words if not letter.isascii()}
        fitting = (
            f for f in range(len(_FAMILIES)) if not any(self._is_missing(f, c) for c in unusual)
        )
        return self._font(next(fitting, 0), size_px, bold)

    def _is_missing(self, family: int, letter: str) -> bool:
        if (family, letter) not in self._lacks:
            own, box = self._font(family, _PROBE_PX, False).metrics(letter + _NO_LETTER)
            self._lacks[family, letter] = own is None or own == box
        return self._lacks[family, letter]

    def _font(self, family: int, size_px: int, bold: bool) -> pygame.Font:
        if (family, size_px, bold) not in self._loaded:
            package, *files = _FAMILIES[family]
            self._loaded[family, size_px, bold] = pygame.Font(
                font_file(files[bold], package), size_px
            )
        return self._loaded[family, size_px, bold]
