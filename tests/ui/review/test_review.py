"""What the review and the lessons put on the screen."""

import pytest

from game.content import load_level
from game.ecg.quantities import Quantity
from game.resources import levels_folder
from game.ui.heart.example import ExampleScene
from game.ui.paper.tiles import PULSE_START_S


@pytest.fixture
def texts(monkeypatch):
    """Returns each text of a player's screen, with its left edge, right edge and height."""

    def on_screen(player):
        canvas, found = player.app.canvas, {}
        draw = canvas.text

        def note(words, at, size, *args, align=0, **kwargs):
            width = draw(words, at, size, *args, align=align, **kwargs)
            found[words] = at[0] - align * width, at[0] + (1 - align) * width, at[1]
            return width

        with monkeypatch.context() as patch:
            patch.setattr(canvas, "text", note)
            player.app.scene.render(canvas)
        return found

    return on_screen


def test_the_first_review_shows_only_the_marks_until_more_is_asked_for(game, texts):
    player = game(load_level(levels_folder() / "0110-first-marks.yaml"))
    player.press("return")
    player.answer()
    jargon = ("PR", "QT", "RR", "Regularity", "mean")
    assert not [words for words in texts(player) if words.startswith(jargon)]
    player.click_button("Intervals and reading")
    assert {"Regularity", "PR"} <= set(texts(player))


@pytest.mark.parametrize("strip", ["rhythm: pvc", "rhythm: pvc, real: true"])
def test_the_review_points_at_the_pvc(game, level_of, texts, physionet, strip):
    player = game(level_of(f"strip: {{{strip}}}, name: true"))
    player.answer()
    scene = player.app.scene
    left, right, _ = texts(player)["PVC"]
    complexes = [wave for wave in scene.strip.waves if wave.kind == "QRS"]
    at_s = scene.view.time_at((left + right) / 2)
    pointed = min(complexes, key=lambda qrs: abs(qrs.peak / scene.strip.fs - at_s))
    assert pointed.last - pointed.first >= 0.12 * scene.strip.fs


def test_the_streak_keeps_clear_of_the_credit(game, level_of, texts, physionet):
    player = game(level_of("strip: {rhythm: AF, real: true}, name: true, repeat: 3"))
    for _ in range(4):
        player.answer()
    player.settle()
    shown = texts(player)
    credit = next(place for words, place in shown.items() if "PhysioNet" in words)
    assert credit[1] < shown["streak ×2"][0] or credit[2] > shown["streak ×2"][2] + 15


def test_the_paper_lesson_shows_the_pulse_that_it_describes(game):
    player = game(load_level(levels_folder() / "0130-paper.yaml"))
    player.press("return")
    player.until(lambda: isinstance(player.app.scene, ExampleScene))
    for _ in range(20):
        player.app.step(1)
    assert player.app.scene.view.left_s == pytest.approx(PULSE_START_S)


def test_a_second_drag_measures_the_st_again_and_mm_can_be_typed(game, level_of):
    strip = "strip: {rhythm: normal_sinus, change: st_elevation, seed: 4}"
    player = game(level_of(f"{strip}, measure: [st]"))
    scene = player.app.scene
    (measure,), y = scene.task.measures, scene.view.rect.centery
    first, last = (scene.view.x_of(end.at_s) for end in measure.ends)
    for start, end in ((first, last), (first + 2, last + 1), (last, first), (first - 3, last - 4)):
        player.drag((start, y), (end, y))
        legs = sorted(map(scene.view.x_of, scene.calipers.legs_s))
        assert legs == pytest.approx(sorted((start, end)), abs=1)
    player.drag((last - 4, y), (last + 8, y))
    assert min(map(scene.view.x_of, scene.calipers.legs_s)) == pytest.approx(first - 3, abs=1)
    player.press(*"2.5mm")
    assert scene.task.answer(Quantity.ST) == pytest.approx(0.25)
