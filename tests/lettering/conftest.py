import pygame
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

from game.learner.settings import Settings
from game.lettering import _fonts, runs
from game.ui.toolkit.canvas import Canvas


@pytest.fixture
def install(monkeypatch, tmp_path):
    """Leaves the computer with no fonts. Call it to add one whose letters are solid squares."""

    def forget():
        for remembering in (_fonts._installed, _fonts.font_for, runs):
            remembering.cache_clear()

    def add(name, letters, weight=400):
        pen = TTGlyphPen(None)
        pen.moveTo((0, 0))
        for corner in ((0, 700), (1000, 700), (1000, 0)):
            pen.lineTo(corner)
        pen.closePath()
        square, names = pen.glyph(), {ord(code): f"u{ord(code):X}" for code in letters}
        glyphs = dict.fromkeys([".notdef", *names.values()], square)
        font = FontBuilder(1000)
        font.setupGlyphOrder(list(glyphs))
        font.setupCharacterMap(names)
        font.setupGlyf(glyphs)
        font.setupHorizontalMetrics(dict.fromkeys(glyphs, (1000, 0)))
        font.setupHorizontalHeader(ascent=1500, descent=-100)
        font.setupNameTable({"familyName": name, "styleName": "Regular", "fullName": name})
        font.setupOS2(usWeightClass=weight)
        font.setupPost()
        font.save(folder / name)
        forget()
        return folder / name

    folder = tmp_path / "José's fonts"
    folder.mkdir()
    monkeypatch.setattr(_fonts, "_font_folders", lambda: [folder, tmp_path / "absent"])
    forget()
    yield add
    forget()


@pytest.fixture
def canvas():
    pygame.font.init()
    return Canvas(pygame.Surface((1280, 800), pygame.SRCALPHA), Settings())
