from datetime import datetime, timedelta

import pygame
import pytest

from game.learner.profile_file import read_profile
from game.learner.progress import LearnerRecord
from game.ui.levels import level_flow
from game.ui.menu import MenuScene
from game.ui.progress.scene import ProgressScene
from game.ui.toolkit.file_dialogs import (
    ChooseFolderScene,
    FileRequest,
    OpenFileScene,
    SaveFileScene,
)
from tools.learner import made_up_attempts


@pytest.fixture
def player(game, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    return game()


def open_progress(player, attempts=0):
    made_up = made_up_attempts(attempts, 20, datetime.now().astimezone() - timedelta(days=2))
    player.app.progress.merge(LearnerRecord("Student", list(made_up), []))
    player.app.push(scene := ProgressScene(player.app))
    player.settle()
    player.app.step(0)
    return scene


def labels(player):
    return [button.label for button in player.app.scene.buttons]


def test_a_new_learner_is_sent_to_the_course(player):
    scene = open_progress(player)
    assert "Start the course" in labels(player)
    player.press("2", "down", "tab", "return")
    assert player.app.scene is not scene


@pytest.mark.parametrize("attempts", [1, 400])
def test_a_rhythm_and_a_point_can_be_practised_by_keyboard(player, monkeypatch, attempts):
    sets = []
    monkeypatch.setattr(level_flow, "practise", lambda app, title, drills: sets.append(drills))
    open_progress(player, attempts)
    player.press("2", *["right"] * 4, "down", "return", "tab", *["down"] * 16, "return")
    assert sum(drill.subject == "bigeminy" for drill in sets[0]) >= 3
    assert {drill.subject for drill in sets[1]} == {"u_offset"}


def test_practising_a_weakness_is_played_and_shows_on_return(player):
    scene = open_progress(player, 400)
    weakest = scene.chosen
    player.click_button("Practise")
    while player.app.progress.attempt_count() < 406:
        player.answer()
        player.settle()
        player.press("return")
    while player.app.scene is not scene:
        player.settle()
        player.press("escape")
    player.press("up")
    assert (scene.chosen.name, scene.chosen.detail) != (weakest.name, weakest.detail)


def test_export_delete_drop_and_rename(player, tmp_path):
    progress, file = player.app.progress, tmp_path / "mine.wavemark-profile"
    open_progress(player, 30)
    player.press("p", "down", "down", "right", "return")
    player.press("left shift")
    player.post(pygame.TEXTINPUT, text=str(tmp_path / "mine"))
    player.press("return")
    player.settle()
    assert len(read_profile(file).attempts) == 30

    player.press("return", "right", "right", "return", "return")
    assert progress.attempt_count() == 30
    player.press(*"student", "return")
    assert progress.attempt_count() == 0

    progress.use("Nobody")
    player.post(pygame.DROPFILE, file=str(file))
    player.settle()
    player.press("return", "return")
    player.click_button("Rename")
    player.press(*"ada", "return")
    assert (progress.names(), progress.attempt_count()) == (["ada", "Nobody"], 30)


def test_a_bad_profile_that_is_dropped_is_named(player, tmp_path):
    (file := tmp_path / "bad.wavemark-profile").write_text("time,mV")
    player.post(pygame.DROPFILE, file=str(file))
    player.settle()
    assert player.app.scene.body.startswith("bad.wavemark-profile is not")


@pytest.fixture
def choose(player, tmp_path):
    folder = tmp_path / "files"
    (folder / "inner").mkdir(parents=True)
    for name in ("a.csv", "b.txt"):
        (folder / name).touch()

    def run(kind, keys, *name):
        paths = []
        request = FileRequest("Heading", "Detail", (".csv",), paths.append)
        player.app.push(kind(player.app, request, *name, folder))
        player.press(*keys.split())
        assert isinstance(player.app.scene, MenuScene)
        return [path.relative_to(folder).as_posix() for path in paths]

    return run


def test_the_file_choosers(choose):
    assert choose(OpenFileScene, "down down down return") == ["a.csv"]
    assert choose(OpenFileScene, "/ z return return escape") == []
    assert choose(ChooseFolderScene, "return") == ["."]
    assert choose(ChooseFolderScene, "i n return return") == ["inner"]
    assert choose(SaveFileScene, "return", "new.csv") == ["new.csv"]
    assert choose(SaveFileScene, "x down return return", "new.csv") == ["inner/x.csv"]
    assert choose(SaveFileScene, "return escape escape", "a.csv") == []
    assert choose(SaveFileScene, "return return", "a.csv") == ["a.csv"]
