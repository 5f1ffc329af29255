"""How long the progress screen takes to open with a long record, beside a short one.

Run `python -m tools.bench.progress`. It exits with 1 if the long one is too much slower.
"""

import os
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import closing
from datetime import datetime, timedelta
from pathlib import Path

from game.learner.profile_file import read_profile, write_profile
from game.learner.progress import LearnerRecord, Progress
from game.learner.schedule import due_count
from game.ui.game_app import GameApp
from game.ui.progress.scene import ProgressScene
from tools.learner import made_up_attempts

_SHORT, _LONG = 1000, 100_000
_ATTEMPTS_A_DAY = 100
_SITTING = 20
_OPENINGS = 7
_ALLOWED_RATIO = 3.0
_OPENING = "Open the progress screen after 20 new answers"


def _seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def _opening_s(home: Path, sitting: LearnerRecord) -> float:
    """From the key press to the first frame, in a window that has drawn nothing yet."""
    with closing(GameApp((1280, 800), home)) as app:
        app.progress.merge(sitting)

        def open_screen() -> None:
            app.push(ProgressScene(app))
            app.step(0)

        return _seconds(open_screen)


def _measure(count: int, home: Path) -> dict[str, float]:
    now, file = datetime.now().astimezone(), home / "file"
    attempts = made_up_attempts(count, count // _ATTEMPTS_A_DAY, now - timedelta(days=_OPENINGS))
    with closing(Progress(home)) as progress:
        name, record = progress.name, LearnerRecord(progress.name, list(attempts), [])
        export_s = _seconds(lambda: write_profile(record, file))
        import_s = _seconds(lambda: progress.merge(read_profile(file)))
        digest_s = _seconds(progress.digest)
        due_s = statistics.median(_seconds(lambda: due_count(progress)) for _ in range(_OPENINGS))
    days = (now - timedelta(days=ago) for ago in reversed(range(_OPENINGS)))
    sittings = (made_up_attempts(_SITTING, 1, day, seed) for seed, day in enumerate(days, 2))
    return {
        _OPENING: statistics.median(
            _opening_s(home, LearnerRecord(name, [*s], [])) for s in sittings
        ),
        "Count what is due": due_s,
        "Open the store, as the game starts": _seconds(lambda: Progress(home).close()),
        "Export": export_s,
        "Import": import_s,
        "Digest the whole record, once after an import": digest_s,
    }


def _main() -> int:
    os.environ.setdefault("SDL_VIDEODRIVER", "dummy")
    with tempfile.TemporaryDirectory() as folder:
        short, long = (_measure(count, Path(folder, str(count))) for count in (_SHORT, _LONG))
    print(f"| What | {_SHORT:,} attempts, ms | {_LONG:,} attempts, ms | Ratio |\n|---|---|---|---|")
    for name, long_s in long.items():
        times = f"{1000 * short[name]:.0f} | {1000 * long_s:.0f}"
        print(f"| {name} | {times} | {long_s / short[name]:.1f} |")
    return int(long[_OPENING] > _ALLOWED_RATIO * short[_OPENING])


if __name__ == "__main__":
    sys.exit(_main())
