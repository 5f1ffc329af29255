"""Before a level: what it is about, and where the points that it asks for lie."""

from collections.abc import Callable

from pygame import FRect

from game.content import Level
from game.ecg.points import Point
from game.play.duration import about_minutes
from game.resources import text
from game.ui.paper.sample_beat import SampleBeat
from game.ui.paper.still_strips import StillStripsScene
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import App
from game.ui.toolkit.widgets import MARGIN


class BriefingScene(StillStripsScene):
    """The level's introduction over a normal beat."""

    def __init__(self, app: App, level: Level, start: Callable[[], object]) -> None:
        super().__init__(app)
        self._level = level
        self._start = start
        asked = {point for spec in level.rounds for point in spec.mark}
        self._sample_beat = SampleBeat([point for point in Point if point in asked])
        self._sample_beat.navigator.suit(level.intro)
        self.lay_out(self._sample_beat.navigator)

    def draw(self, canvas: Canvas) -> None:
        level, width = self._level, canvas.width - 2 * MARGIN
        self.back_link(text("ui.back"), self.app.pop)
        canvas.text(level.title, (MARGIN, 100), 34, bold=True, within=width)
        intro = " ".join(level.intro.split())
        bottom = canvas.paragraph(intro, (MARGIN, 136), min(width, 1040), 19)
        start = FRect(canvas.width - MARGIN - 220, canvas.height - MARGIN - 56, 220, 56)
        canvas.text(text("ui.briefing.sample_beat"), (MARGIN, bottom + 34), 14, "muted")
        self._sample_beat.draw(canvas, FRect(MARGIN, bottom + 52, width, start.top - bottom - 72))
        self.draw_calipers(canvas)
        self.calipers_button(start.move_to(width=160, right=start.left - 12), self)
        facts = text("ui.briefing.facts", count=level.strip_count, pass_mark=level.pass_mark)
        facts = (
            text("ui.briefing.examples", count=len(level.examples)) if level.examples else ""
        ) + facts
        length = text("ui.course.length", minutes=about_minutes(level))
        if level.exam:
            length = text("quiz.exam.rules")
            length += text("quiz.exam.limit", minutes=level.time_limit) if level.time_limit else ""
        canvas.text(f"{length}  ·  {facts}", (MARGIN, start.centery), 16, "muted")
        self.button(start, text("ui.briefing.start"), self._start, "return", "primary")
