"""Slow work behind a waiting screen."""

from collections.abc import Callable
from typing import TypeVar

from game.errors import WavemarkError
from game.ui.toolkit.message import WaitingScene
from game.ui.toolkit.scene import App

_T = TypeVar("_T")


def work_then(
    app: App,
    work: Callable[[], _T],
    use: Callable[[_T], object],
    refuse: Callable[[Exception], object],
) -> None:
    """Use the result, or else tell of the user's mistake or the disk's failure."""
    future = app.in_background(work)

    def finish() -> None:
        app.pop()
        try:
            result = future.result()
        except (WavemarkError, OSError) as error:
            refuse(error)
        else:
            use(result)

    app.push(WaitingScene(app, future, finish))
