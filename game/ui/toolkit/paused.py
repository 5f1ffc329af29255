"""The cover over a timed question while the player is in another window."""

from pygame import FRect

from game.resources import text
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import Scene


class PausedScene(Scene):
    """Nothing of the strip shows through, so a pause gains no time to think."""

    def draw(self, canvas: Canvas) -> None:
        x, y = canvas.width / 2, canvas.height / 2
        canvas.text(text("quiz.clock.paused"), (x, y - 70), 34, bold=True, align=0.5)
        canvas.text(text("quiz.clock.paused_body"), (x, y - 22), 17, "muted", align=0.5)
        go_on = FRect(x - 110, y + 20, 220, 56)
        self.button(go_on, text("quiz.clock.go_on"), self.app.pop, "return", "primary")

    def on_key(self, key: str, *, shift: bool) -> None:
        if key in ("space", "escape"):
            self.app.pop()
