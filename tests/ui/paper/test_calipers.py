"""Calipers on the strips that are studied rather than answered, and on live ones."""

import pygame
import pytest

from game.content import load_level
from game.ui.atlas.pages import AtlasPageScene

NORMAL = "strip: {rhythm: normal_sinus, rate: 70, seed: 29}"


def assert_measures_and_walks(player, navigator):
    view, y = navigator.view, navigator.view.rect.centery
    first_s = view.time_at(view.rect.left + 60)
    player.drag((view.x_of(first_s), y), (view.x_of(first_s + 0.5), y))
    player.press("right")
    player.settle()
    assert navigator.calipers.legs_s == pytest.approx((first_s + 0.5, first_s + 1), abs=0.03)
    assert player.app.canvas.colour("caliper")[:3] in colours_in(player, view.rect)


def colours_in(player, rect):
    canvas = player.app.canvas
    pixels = pygame.surfarray.array3d(canvas.surface.subsurface(canvas.pixels(rect)))
    return set(map(tuple, pixels[:, ::4].reshape(-1, 3).tolist()))


def test_an_atlas_page_measures_its_example_and_each_look_alike(game):
    player = game()
    scene = AtlasPageScene(player.app, "av_block_2_mobitz_1")
    player.app.push(scene)
    player.press("c")
    for thumbnail in (scene.example, *(shown for _, shown in scene.others)):
        assert_measures_and_walks(player, thumbnail.navigator)
    assert scene.page.id == "av_block_2_mobitz_1"
    other, thumbnail = scene.others[0]
    player.press("c")
    player.click(thumbnail.view.rect.center)
    assert scene.page is other
    player.press("right")
    assert scene.page is not other


def test_both_compared_strips_are_measured(game, level_of):
    player = game(level_of(f"{NORMAL}, name: true"))
    player.answer(tolerances_off=3)
    player.press("v")
    player.click_button("Calipers")
    assert_measures_and_walks(player, player.app.scene._played.navigator)
    player.press("space")
    assert_measures_and_walks(player, player.app.scene._other.navigator)


def test_the_briefing_and_the_example_are_measured(game, level_file):
    listed = f"examples: [{{{NORMAL}}}]\nrounds: [{{{NORMAL}, name: true}}]"
    player = game(load_level(level_file(f"title: Test\nintro: Look.\n{listed}")))
    player.press("c")
    assert_measures_and_walks(player, player.app.scene._sample_beat.navigator)
    player.press("return")
    player.settle()
    player.press("c")
    assert_measures_and_walks(player, player.app.scene.navigator)


def test_the_sandbox_keeps_its_calipers_for_the_next_strip(game):
    player = game()
    player.press("s", "c")
    before = player.app.scene.navigator
    assert_measures_and_walks(player, before)
    player.press("n")
    after = player.app.scene.navigator
    assert after is not before
    assert (after.is_measuring, after.calipers.legs_s) == (True, before.calipers.legs_s)


@pytest.fixture
def live(game, level_of):
    """A live round with its first three beats clicked."""
    player = game(level_of(f"{NORMAL}, mark: [qrs_peak], live: true, speed: 2"))
    scene = player.app.scene
    times_s = [target.at_s for target in scene.task.question.targets]
    for at_s in times_s[:3]:
        player.until(lambda at_s=at_s: scene.view.x_of(at_s) < 700)
        player.click_time(scene.view, at_s)
    return player, scene, times_s


def test_calipers_hold_a_live_round_and_cost_nothing(live):
    player, scene, times_s = live
    view, left_s, graded = scene.view, scene.view.left_s, list(scene.task.graded)
    player.press("c")
    player.drag((view.x_of(times_s[1]), 400), (view.x_of(times_s[2]), 400))
    assert scene.calipers.legs_s == pytest.approx(times_s[1:3], abs=0.01)
    player.press("left")
    assert scene.calipers.legs_s == pytest.approx(times_s[:2], abs=0.05)
    player.click(scene.navigator.overview.rect.move(400, 0).center)
    player.app.step(5)
    player.click(view.rect.center)
    player.press("space")
    assert (view.left_s, scene.task.graded, scene.is_moving) == (left_s, graded, True)


def test_held_paper_shows_nothing_that_is_still_to_be_marked(live):
    player, scene, times_s = live
    view = scene.view
    player.press("c")
    for shown in (view, scene.navigator.overview):
        judged, waiting = (shown.column(at_s - 0.05, at_s + 0.05) for at_s in times_s[2:4])
        assert len(colours_in(player, judged)) > 1
        # The paper's caption lies along the bottom.
        assert len(colours_in(player, waiting.move_to(height=waiting.height - 30))) == 1
    player.drag((view.x_of(times_s[1]), 400), (view.x_of(times_s[3]), 400))
    player.press("right")
    bar_y = view.rect.top + scene.calipers.headroom + 44
    player.drag((view.x_of(times_s[1]) + 100, bar_y), (1200, bar_y))
    assert scene.calipers.legs_s == pytest.approx((times_s[1], times_s[2] + 0.08), abs=0.01)


def test_a_skipped_point_stays_covered(live):
    player, scene, times_s = live
    player.until(lambda: scene.view.x_of(times_s[4]) < 1000)
    player.click_time(scene.view, times_s[4])
    player.press("c")
    assert len(scene.task.graded) == 4
    assert scene.calipers.limit_s < times_s[3]
