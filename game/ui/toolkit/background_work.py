"""Slow work behind a waiting screen."""

from collections.abc import Callable
from typing import TypeVar

from game.errors import WavemarkError
from game.ui.toolkit.message import MessageScene, WaitingScene
from game.ui.toolkit.scene import App

_T = TypeVar("_T")


def work_then(
    app: App,
    work: Callable[[], _T],
    use: Callable[[_T], object],
    refuse: Callable[[Exception], object] | str,
) -> None:
    """Use the result, or else tell of the user's mistake or the disk's failure.

    `refuse` does the telling, or is the title of a message that does.
    """
    future = app.in_background(work)

    def finish() -> None:
        app.pop()
        try:
            result = future.result()
        except (WavemarkError, OSError) as error:
            if isinstance(refuse, str):
                app.push(MessageScene(app, refuse, str(error)))
            else:
                refuse(error)
        else:
            use(result)

    app.push(WaitingScene(app, future, finish))
