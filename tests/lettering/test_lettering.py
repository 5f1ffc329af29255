"""Text in other alphabets, in the window and on paper."""

import subprocess
import sys
from pathlib import Path

import pygame
import pytest
from fontTools.ttLib import TTFont
from hypothesis import given
from hypothesis import strategies as st

from game.figures.pages import Pages
from game.lettering import (
    broken,
    is_plain,
    letter_warnings,
    letters,
    own_font,
    printable,
    runs,
    undrawable,
    wrapped,
)
from game.lettering._fonts import font_for

ARABIC, HEBREW, CHINESE = "نظم القلب", "קצב לב", "心房细动是最常见的持续性心律失常"
SIZE = 40


def ink(canvas, words):
    canvas.surface.fill((0, 0, 0, 0))
    canvas.text(words, (20, 100), SIZE)
    return pygame.mask.from_surface(canvas.surface.subsurface(0, 0, 600, 200))


def blots(canvas, words):
    return sorted(ink(canvas, words).get_bounding_rects(), key=lambda rect: rect.left)


def at_most(count):
    return lambda line: len(letters(line)) <= count


@pytest.mark.parametrize("bold", [False, True])
def test_the_games_own_font_has_every_plain_letter(bold):
    with TTFont(own_font(bold=bold).path) as font:
        has = font.getBestCmap()
    assert [code for code in range(32, 0x3000) if is_plain(chr(code)) and code not in has] == [127]


def test_the_menu_and_plain_text_load_nothing_for_other_alphabets():
    script = """
import sys
from game.ui.game_app import GameApp
from game.ui.menu import MenuScene
app = GameApp((1280, 800))
app.push(MenuScene(app))
app.step(0)
app.canvas.paragraph("Łódź – “ритм” · ρυθμός ± 5° " * 9, (0, 0), 200)
print({"regex", "uharfbuzz", "fontTools", "fpdf"} & set(sys.modules))
"""
    root = Path(__file__).parents[2]
    said = subprocess.check_output([sys.executable, "-c", script], cwd=root, text=True)
    assert said.splitlines()[-1] == "set()"


def test_each_letter_of_a_line_comes_from_a_font_that_has_it(install):
    install("korean.ttf", "심방ECG")
    install("thai.ttf", "จัง")
    assert [(run.words, run.font.path.name) for run in runs("심방 ECG → Łódź จัง")] == [
        ("심방", "korean.ttf"),
        (" ", "OpenSans-Regular.ttf"),
        ("ECG ", "OpenSans-Regular.ttf"),
        ("→", "DejaVuSans.ttf"),
        (" Łódź ", "OpenSans-Regular.ttf"),
        ("จัง", "thai.ttf"),
    ]


def test_the_nearest_weight_is_taken_and_useless_fonts_are_passed_over(install):
    regular, bold = install("b.ttf", "心"), install("a.ttf", "心", 700)
    install("LastResort.ttf", "心房")
    regular.with_name("0-damaged.ttf").write_bytes(regular.read_bytes()[:40])
    regular.with_name("0-empty.otf").touch()
    assert [font_for("心", bold=is_bold).path for is_bold in (False, True)] == [regular, bold]
    assert undrawable("心房房 ok\n\u200d") == ["房"]


def test_letters_of_several_fonts_stand_on_the_line_of_plain_text(install, canvas):
    install("korean.ttf", "심")
    (plain,), (first, square) = blots(canvas, "H"), blots(canvas, "H 심")
    assert (first, square.bottom, square.width) == (plain, plain.bottom, SIZE)
    assert canvas.measure("H 심", SIZE) == canvas.text("H 심", (0, 0), SIZE) == square.right - 20


def test_a_font_that_is_removed_while_the_game_runs_gives_boxes(install, canvas, monkeypatch):
    gone = install("korean.ttf", "심")
    real = pygame.Font
    monkeypatch.setattr(
        pygame, "Font", lambda path, size: real(f"{path}.gone" if path == gone else path, size)
    )
    assert blots(canvas, "심") == blots(canvas, "房")


@pytest.mark.parametrize(
    ("line", "from_the_left"),
    [
        ("نظم 120 القلب", ["القلب", "120", "نظم"]),
        ("ECG קצב לב now", ["ECG", "לב", "קצב", "now"]),
        ("קצב QRS wide לב", ["לב", "QRS wide", "קצב"]),
    ],
)
def test_words_are_in_the_order_in_which_they_are_read(install, line, from_the_left):
    assert [run.words.strip() for run in runs(line) if run.words.strip()] == from_the_left


def test_arabic_is_joined_and_runs_leftward(install, canvas):
    assert len(blots(canvas, "سلم")) == 1
    # The tall letter comes first, and joins nothing after it.
    low, tall = blots(canvas, "اد")
    assert tall.height > 1.3 * low.height
    # Persian parts two letters with a sign that has no width.
    assert len(blots(canvas, "سل\u200cم")) == 2
    assert canvas.measure("سل\u200cم", SIZE) < canvas.measure("سل م", SIZE)


def test_an_emoji_is_in_colour_and_as_large_as_the_text(canvas):
    font = font_for("🫀", bold=False)
    if not (font and font.path.name == "NotoColorEmoji.ttf"):
        pytest.skip("needs the font Noto Color Emoji")
    for emoji in ("❤️", "🫀", "👩\u200d⚕️"):
        (blot,) = blots(canvas, emoji)
        assert 0.9 * SIZE < blot.height < 1.3 * SIZE
        assert blot.width < 1.3 * SIZE
    (heart,) = blots(canvas, "❤️")
    red, green, *_ = canvas.surface.get_at(heart.center)
    assert red > 2 * green


def test_chinese_wraps_to_the_width_and_loses_nothing(install, canvas):
    install("chinese.ttf", CHINESE)
    lines = canvas.wrap(CHINESE * 5, 20, 410)
    assert (list(map(len, lines)), "".join(lines)) == ([20] * 4, CHINESE * 5)


@pytest.mark.parametrize(
    ("words", "most", "lines"),
    [
        ("心房细动。心房", 4, ["心房细", "动。心房"]),
        ("心房细（动）心", 4, ["心房细", "（动）心"]),
        ("心房细QRS波", 4, ["心房细", "QRS波"]),
        ("심방세동 심방세동", 6, ["심방세동", "심방세동"]),
        ("หัวใจหัวใจ", 3, ["หัว", "ใจ", "หัว", "ใจ"]),
        ("👩\u200d⚕️👩\u200d⚕️", 1, ["👩\u200d⚕️"] * 2),
        ("see abcdefghij", 6, ["see ab", "cdefgh", "ij"]),
        ("קצב QRS לב", 6, ["קצב", "\u200fQRS לב"]),
    ],
)
def test_where_lines_end(words, most, lines):
    assert wrapped(words, at_most(most)) == lines


def test_a_line_is_cut_short_between_whole_letters(install, canvas):
    install("thai.ttf", "ที่")
    line, size = canvas.fit("ที่" * 99, 16, 300, bold=False)
    assert set(letters(line)) == {"ที่", "…"}
    assert canvas.measure(line, size) <= 300 < canvas.measure("ที่" + line, size)


def test_the_caret_follows_the_direction_of_the_text(install, canvas):
    assert canvas.carets("abc", 18) == [canvas.measure("abc"[:n], 18) for n in range(4)]
    carets = canvas.carets(HEBREW, 18)
    assert carets == sorted(set(carets), reverse=True)
    assert (carets[0], carets[-1]) == (canvas.measure(HEBREW, 18), 0)


_AWKWARD = "a1 (نلקि्ह心。ัเ❤🫀\u0301\ufe0f\u200d\u200f\u202e\u202c\u2067\u2069\xad\0\n\ud800"


def test_any_text_can_be_drawn(install, canvas):
    pages = Pages("A4", "Test")
    pages.turn()

    @given(st.lists(st.sampled_from(_AWKWARD) | st.characters(), max_size=12).map("".join))
    def draws(words):
        assert "".join(broken(printable(words), at_most(3))) == printable(words)
        assert canvas.text(words, (0, 0)) == pytest.approx(canvas.measure(words, 16), abs=1)
        assert len(canvas.carets(words, 16)) == len(words) + 1
        canvas.paragraph(words, (0, 0), 30)
        pages.write(words, 10, 10, 10)

    draws()
    assert pages.as_bytes().startswith(b"%PDF")


def test_an_author_is_told_the_line_of_a_letter_that_no_font_has(install):
    source = f'# 房\ntitle: {ARABIC} ≥ 심\nintro: "\\u5fc3"\n'
    assert [line for line, _ in letter_warnings(source)] == [2, 3]
    install("korean.ttf", "심")
    ((_, warning),) = letter_warnings(source)
    assert warning.startswith("no font on this computer has 心 (U+5FC3), so")
    assert letter_warnings('title: "心') == []


def test_paper_has_arabic_hebrew_and_the_computers_fonts(install):
    install("korean.ttf", "심")
    pages = Pages("A4", "Test")
    pages.turn()
    pages.write(f"{ARABIC} {HEBREW} 심 ≥ 房", 10, 10, 12)
    assert pages.lacking == {"Cjk"}
    # Joined letters are narrower than those that stand alone.
    assert pages.measure("سسس", 12) < 2.7 * pages.measure("س", 12)
    content = pages.as_bytes()
    assert [f"<{ord(code):04X}>".encode() in content for code in "قק심房"] == [True] * 3 + [False]


# fpdf2 leaves the file open.
@pytest.mark.filterwarnings("ignore::pytest.PytestUnraisableExceptionWarning")
def test_paper_does_without_a_font_that_it_cannot_take(install):
    path = install("korean.ttf", "심")
    path.write_bytes(path.read_bytes().replace(b"hhea", b"hhex", 1))
    pages = Pages("A4", "Test")
    pages.turn()
    assert pages.write("심", 10, 10, 12) == pages.measure("?", 12)
    assert (pages.lacking, pages.as_bytes()[:4]) == ({"Hangul"}, b"%PDF")


def test_on_paper_a_number_keeps_its_unit():
    assert wrapped("PR of 120 ms", at_most(9), keep_units=True) == ["PR of", "120 ms"]
