"""The time that a task takes, its limit, and handing it in."""

import time
from collections.abc import Callable

from pygame import FRect

from game.resources import text
from game.tasks.base import HINT_KEEPS, MOST_HINTS, Task
from game.ui.tasks.round_context import RoundContext
from game.ui.toolkit.paused import PausedScene
from game.ui.toolkit.scene import Scene


class TaskClock:
    """It stops for a pause, and runs only where there is a limit."""

    def __init__(self, context: RoundContext, task: Task) -> None:
        self._context, self._task = context, task
        self._spent_s = 0.0
        self._asked_at_s = time.monotonic()

    @property
    def left_s(self) -> float | None:
        """The time that is left, if there is a limit."""
        return self._context.left_s(self._spent_s)

    @property
    def is_running(self) -> bool:
        """Whether time is counted frame by frame."""
        return self._context.is_exam or self.left_s is not None

    @property
    def earlier_tasks(self) -> tuple[Task, ...]:
        """Those of this round that already count towards the score on show."""
        tasks = self._context.prepared.tasks
        return tasks[: tasks.index(self._task)]

    def update(self, elapsed_s: float) -> None:
        """Let time pass."""
        if self.is_running:
            self._spent_s += elapsed_s
            self._context.tick(elapsed_s)
            if self.left_s == 0:
                self._context.time_up(self._task, self._spent_s)

    def pause(self) -> None:
        """Cover the screen, if time is short."""
        if self.left_s is not None:
            self._context.app.push(PausedScene(self._context.app))

    def commit(self) -> None:
        """Hand in the answer."""
        self._context.commit(self._task, self._spent_s or time.monotonic() - self._asked_at_s)

    def draw_aid(self, scene: Scene, rect: FRect, take_hint: Callable[[], object]) -> None:
        """The next hint's button, or in an exam the way back."""
        if self._context.is_exam:
            self._context.draw_turning(scene, rect)
        elif (used := self._task.hints_in_view) < MOST_HINTS:
            cost = round(100 * (1 - HINT_KEEPS[used + 1]))
            scene.button(rect, text(f"ui.round.hint_{used + 1}", cost=cost), take_hint, "h")
