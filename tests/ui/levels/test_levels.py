"""Levels played through pygame events. Bad players meet every level in tests/play."""

import pytest

from game.content import load_level
from game.content.loader import level_paths
from game.content.real import strips_wanted
from game.learner.settings import Settings
from game.play.modes.recording_level import level_for_recording
from game.recordings import find_record
from game.resources import levels_folder
from game.ui.atlas.pages import AtlasPageScene
from game.ui.game_app import GameApp
from game.ui.levels.level_flow import LevelFlow
from game.ui.levels.summary import SummaryScene
from game.ui.recordings.download import DownloadScene
from game.ui.tasks.live import LiveScene
from game.ui.tasks.marking import MarkingScene
from game.ui.toolkit.message import MessageScene
from tools.driver import Driver
from tools.legibility import proof_of

SMALL_WINDOW = (1024, 640)
_SINUS = "strip: {rhythm: normal_sinus}"
_TASK_KINDS = {
    "peaks": f"{_SINUS}, mark: [p_peak, t_peak], beats: 2",
    "borders": f"{_SINUS}, mark: [qrs_onset, t_offset]",
    "none": "strip: {rhythm: AF, rate: 70}, mark: [p_peak]",
    "flutter": "strip: {rhythm: atrial_flutter, ratio: '4:1'}, mark: [f_peak]",
    "every": f"{_SINUS}, mark: [p_peak], beats: all",
    "live": f"{_SINUS}, mark: [qrs_peak], live: true",
    "measure": f"{_SINUS}, measure: [rate, pr, qrs, qtc, st]",
    "name": f"{_SINUS}, name: true",
    "change": "strip: {rhythm: normal_sinus, change: t_inversion}, spot: change",
    "noise": "strip: {rhythm: normal_sinus, noise_kind: muscle}, spot: noise",
}


@pytest.fixture(params=level_paths(levels_folder()), ids=lambda path: path.stem)
def shipped(request):
    source = load_level(request.param)
    if source.level.records or strips_wanted(source.level):
        request.getfixturevalue("physionet")
    return source


@pytest.fixture(params=_TASK_KINDS.values(), ids=list(_TASK_KINDS))
def one_kind(request, level_of):
    return level_of(request.param)


def finished(player, turn):
    for _ in range(200):
        if isinstance(player.app.scene, SummaryScene):
            return player.app.scene.run
        assert not isinstance(player.app.scene, MessageScene), player.app.scene.body
        turn()
    raise AssertionError("The level never ended.")


def click_everywhere(player):
    player.settle()
    scene = player.app.scene
    if isinstance(scene, LiveScene):
        while player.app.scene is scene:
            player.click((scene.view.rect.centerx, scene.view.rect.top + 100))
            player.app.step(0.25)
    elif isinstance(scene, MarkingScene):
        for number in range(len(scene.task.question.points)):
            for x in range(30, 1250, 40):
                if scene.task.active.point is not scene.task.question.points[number]:
                    player.press(str(number + 1))
                player.click((x, scene.view.rect.top + 100))
        player.check()
    else:
        player.answer(tolerances_off=3)


def test_a_perfect_player_gets_full_marks(game, shipped):
    player = game(shipped, size=SMALL_WINDOW)
    run = finished(player, player.answer)
    assert (run.percent, run.stars) == (100, 3)


def test_a_player_three_tolerances_off_gets_next_to_none(game, one_kind):
    player = game(one_kind, size=SMALL_WINDOW)
    assert finished(player, lambda: player.answer(tolerances_off=3)).percent <= 3


def test_a_player_who_clicks_everywhere_gets_next_to_none(game, one_kind):
    player = game(one_kind, size=SMALL_WINDOW)
    assert finished(player, lambda: click_everywhere(player)).percent <= 5


@pytest.mark.parametrize(
    ("record", "key"),
    [("ludb/9", "experts"), ("qtdb/sel100", "experts"), ("mitdb/119", "detector")],
)
def test_a_recording_plays_to_a_score(game, physionet, record, key):
    player = game(level_for_recording(find_record(record)))
    run = finished(player, player.answer)
    assert run.percent == 100
    assert run.played[0].keyed.strip.key_source == key


def test_a_level_offers_its_download_and_then_goes_on(
    game, level_of, physionet, serve, monkeypatch
):
    mirror = serve(physionet)
    monkeypatch.setenv("WAVEMARK_DATA", mirror.url)
    player = game(level_of("strip: {rhythm: av_block_1, real: true}, measure: [pr], name: true"))
    assert isinstance(player.app.scene, DownloadScene)
    assert mirror.asked == []
    player.press("1", "return")
    assert finished(player, player.answer).percent == 100


def test_a_download_can_fail_be_cancelled_and_be_left(
    game, level_of, made_up_site, serve, monkeypatch
):
    mirror = serve(made_up_site())
    mirror.faults["1.dat"] = [404, "stall", "stall"]
    monkeypatch.setenv("WAVEMARK_DATA", mirror.url)
    player = game(level_of("strip: {record: ludb/1}, name: true"))
    scene = player.app.scene
    player.press("1", "return")
    player.settle()
    assert "does not have ludb/1.0.1/data/1.dat" in scene.outcome

    player.click_button("Try again")
    assert mirror.is_stalling.wait(5)
    player.click_button("Cancel")
    assert scene.outcome.startswith("Cancelled")

    player.press("return")
    download = scene.download
    player.press("escape")
    assert download.state == "cancelled"
    assert type(player.app.scene).__name__ == "MenuScene"


def test_closing_the_window_cancels_a_download(made_up_site, serve, monkeypatch):
    mirror = serve(made_up_site())
    mirror.faults["SHA256SUMS.txt"] = ["silence"]
    monkeypatch.setenv("WAVEMARK_DATA", mirror.url)
    app = GameApp(SMALL_WINDOW)
    app.push(scene := DownloadScene(app))
    Driver(app).press("return")
    assert mirror.is_stalling.wait(5)
    app.close()
    assert scene.download.state == "cancelled"


def test_the_atlas_downloads_and_credits_a_real_example(game, physionet, serve, monkeypatch):
    monkeypatch.setenv("WAVEMARK_DATA", serve(physionet).url)
    player = game()
    player.app.push(page := AtlasPageScene(player.app, "av_block_1"))
    player.press("r", "1", "return")
    player.until(lambda: player.app.scene is page)
    first = page.example.keyed
    assert "ODC-By 1.0" in first.strip.source
    player.press("space")
    player.settle()
    assert page.example.keyed.entry not in (None, first.entry)
    player.press("r")
    assert page.example.keyed.entry is None


@pytest.mark.parametrize("is_trial", [False, True])
def test_leaving_says_that_answers_are_saved_only_if_they_are(game, level_of, is_trial):
    player = game()
    LevelFlow(player.app, level_of("strip: {rhythm: AF}, name: true"), is_trial=is_trial).start()
    player.settle()
    player.press("escape")
    written = " ".join(proof_of(player.app, (1280, 800), Settings()).written)
    assert ("so far are saved" in written, "are not saved" in written) == (not is_trial, is_trial)
