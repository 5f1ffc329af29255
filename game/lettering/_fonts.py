"""Finding a font that has a letter: one of the game's own, or else one of the computer's."""

import os
import re
import sys
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from game.lettering._letters import is_emoji, is_plain, visible
from game.resources import font_file

_ENDINGS = (".ttf", ".otf", ".ttc", ".otc")
# The files that each system sets its own windows in. Chinese comes before Japanese, whose fonts
# lack many of its letters, so that a sentence keeps to one font.
_USUAL = re.compile(r"noto ?sans|segoeui|msyh|malgun|nirmala|leelaw|hiragino sans gb|applesd", re.I)
# These answer every letter with a box.
_PLACEHOLDERS = re.compile(r"last ?resort|adobe ?blank|adobe ?notdef", re.I)
_OUTLINE_TABLES = {"glyf", "CFF ", "CFF2"}
_REGULAR_WEIGHT, _BOLD_WEIGHT = 400, 700


class Font(NamedTuple):
    """A font file, or the first font of a collection."""

    path: Path
    # Pictures of one size, which must be scaled, as in most fonts of emoji.
    is_bitmap: bool = False


class _Opened(NamedTuple):
    font: Font
    shaper: Any
    is_coloured: bool
    is_slanted: bool
    weight: float

    def has(self, letter: str) -> bool:
        return all(self.shaper.get_nominal_glyph(ord(code)) for code in visible(letter))


@cache
def own_font(*, bold: bool) -> Font:
    """The font of all plain text."""
    return Font(font_file("OpenSans-Bold.ttf" if bold else "OpenSans-Regular.ttf"))


@lru_cache(maxsize=8192)
def font_for(letter: str, *, bold: bool) -> Font | None:
    """The best font that has all of a letter, if any has."""
    if is_plain(letter):
        return own_font(bold=bold)
    if is_emoji(letter):
        for opened in _installed(bold=bold):
            if opened.is_coloured and opened.has(letter):
                return opened.font
    return next((opened.font for opened in _candidates(bold=bold) if opened.has(letter)), None)


def _candidates(*, bold: bool) -> Iterator[_Opened]:
    spare = font_file("DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf", "matplotlib")
    yield from filter(None, map(_open, (own_font(bold=bold).path, spare)))
    yield from _installed(bold=bold)


@cache
def _installed(*, bold: bool) -> list[_Opened]:
    """The computer's fonts, with those most like the game's first."""
    wanted = _BOLD_WEIGHT if bold else _REGULAR_WEIGHT

    def unlikeness(opened: _Opened) -> tuple[bool, bool, bool, float, Path]:
        path, off = opened.font.path, abs(opened.weight - wanted)
        return opened.is_coloured, opened.is_slanted, not _USUAL.match(path.name), off, path

    paths = {
        Path(parent, name)
        for folder in _font_folders()
        for parent, _, names in os.walk(folder)
        for name in names
        if name.lower().endswith(_ENDINGS) and not _PLACEHOLDERS.match(name)
    }
    return sorted(filter(None, map(_open, paths)), key=unlikeness)


def _font_folders() -> list[Path]:
    def named(variable: str, default: str) -> str:
        return os.environ.get(variable) or default

    by_system = {
        "win32": [
            named("WINDIR", "C:/Windows") + "/Fonts",
            named("LOCALAPPDATA", "~/AppData/Local") + "/Microsoft/Windows/Fonts",
        ],
        "darwin": ["/System/Library/Fonts", "/Library/Fonts", "~/Library/Fonts"],
    }
    shared = named("XDG_DATA_DIRS", "/usr/local/share:/usr/share").split(":")
    data = [named("XDG_DATA_HOME", "~/.local/share"), *shared]
    folders = by_system.get(sys.platform, ["~/.fonts", *(f"{folder}/fonts" for folder in data)])
    # Unlike Path's, this `expanduser` does not fail for a user who has no home.
    return [Path(os.path.expanduser(folder)) for folder in folders]  # noqa: PTH111


@cache
def _open(path: Path) -> _Opened | None:
    """None if it is damaged, or of a kind that cannot be drawn. The file is mapped, not read."""
    import uharfbuzz

    try:
        face = uharfbuzz.Face(uharfbuzz.Blob.from_file_path(str(path)))
    except (uharfbuzz.HarfBuzzError, UnicodeError):
        return None
    is_bitmap, has_layers = face.has_color_png, face.has_color_layers
    # SDL draws nothing of an emoji that is made only of gradients or of SVG.
    is_blank = (face.has_color_paint or face.has_color_svg) and not has_layers
    if not is_bitmap and (is_blank or _OUTLINE_TABLES.isdisjoint(face.table_tags)):
        return None
    shaper = uharfbuzz.Font(face)
    is_slanted = bool(shaper.get_style_value(uharfbuzz.StyleTag.ITALIC))
    weight = shaper.get_style_value(uharfbuzz.StyleTag.WEIGHT)
    return _Opened(Font(path, is_bitmap), shaper, is_bitmap or has_layers, is_slanted, weight)
