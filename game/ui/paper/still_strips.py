"""A screen of still strips, each of which can be dragged and measured."""

from collections.abc import Sequence

from game.ui.paper.navigator import Navigator
from game.ui.toolkit.canvas import Canvas, Position
from game.ui.toolkit.scene import App, Scene


class StillStripsScene(Scene):
    """Each strip has its own calipers, so readings can be compared; one switch takes all out."""

    def __init__(self, app: App) -> None:
        super().__init__(app)
        self.is_measuring = False
        self._papers: Sequence[Navigator] = ()
        self._last_touched = 0

    @property
    def is_moving(self) -> bool:
        return any(paper.is_moving for paper in self._papers)

    @property
    def touched(self) -> Navigator:
        """The strip that the keys work on."""
        return self._papers[self._last_touched]

    def touch(self, index: int) -> None:
        """Hand the keys another strip."""
        self._last_touched = index

    def lay_out(self, *papers: Navigator) -> None:
        """Say which strips are on the screen now."""
        self._papers, self._last_touched = papers, 0
        for paper in papers:
            paper.is_measuring = self.is_measuring

    def toggle_calipers(self) -> None:
        """Take the calipers out, or put them away."""
        self.is_measuring = not self.is_measuring
        for paper in self._papers:
            paper.toggle_calipers()

    def draw_calipers(self, canvas: Canvas) -> None:
        """The calipers of every strip, if they are out."""
        for paper in self._papers:
            paper.draw_calipers(canvas)

    def update(self, elapsed_s: float) -> None:
        for paper in self._papers:
            paper.update(elapsed_s)

    def on_press(self, at: Position, button: int) -> None:
        for index, paper in enumerate(self._papers):
            if button == 1 and paper.view.rect.collidepoint(at):
                self._last_touched = index
                paper.press(at)

    def on_motion(self, at: Position) -> None:
        self.touched.motion(at)

    def on_release(self, at: Position) -> None:
        self.touched.release()

    def on_key(self, key: str, *, shift: bool) -> None:
        self.touched.on_key(key, shift=shift)
