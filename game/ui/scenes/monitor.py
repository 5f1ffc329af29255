"""The arcade mode: a bedside monitor whose rhythm changes."""

from game.resources import text
from game.ui.canvas import Canvas
from game.ui.scene import Scene


class MonitorScene(Scene):
    """The monitor."""

    def draw(self, canvas: Canvas) -> None:
        self.back_link(text("ui.back"), self.app.pop)
