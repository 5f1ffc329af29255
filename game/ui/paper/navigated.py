"""A screen around one strip that can be dragged, zoomed and measured."""

from game.ui.paper.navigator import Navigator
from game.ui.toolkit.canvas import Position
from game.ui.toolkit.scene import Scene


class NavigatedScene(Scene):
    """It passes time, the pointer and spare keys on to its `navigator`."""

    navigator: Navigator

    @property
    def is_moving(self) -> bool:
        return self.navigator.is_moving

    def update(self, elapsed_s: float) -> None:
        self.navigator.update(elapsed_s)

    def on_press(self, at: Position, button: int) -> None:
        if button == 1:
            self.navigator.press(at)

    def on_motion(self, at: Position) -> None:
        self.navigator.motion(at)

    def on_release(self, at: Position) -> None:
        self.navigator.release()

    def on_wheel(self, sideways: float, upward: float) -> None:
        self.navigator.wheel(self.app.pointer, sideways, upward)

    def on_key(self, key: str, *, shift: bool) -> None:
        self.navigator.on_key(key, shift=shift)
