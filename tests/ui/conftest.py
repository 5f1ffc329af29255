import pytest

from game.ui.game_app import GameApp
from game.ui.levels.level_flow import LevelFlow
from game.ui.menu import MenuScene
from tools.driver import Driver


@pytest.fixture
def game(monkeypatch, tmp_path):
    """Opens the game at the menu, or in a level, and returns its player."""
    # A stray click must not save into the checkout or the user's folders.
    monkeypatch.chdir(tmp_path)
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path))
    apps = []

    def open_game(source=None, seed=1, size=(1280, 800)):
        app = GameApp(size)
        apps.append(app)
        app.push(MenuScene(app))
        if source:
            LevelFlow(app, source, seed).start()
        driver = Driver(app)
        driver.settle()
        return driver

    yield open_game
    for app in apps:
        app.close()
