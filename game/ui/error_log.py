"""What is left to do after an error that nobody foresaw: write it down, and say so."""

import platform
import tempfile
import traceback
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from game.errors import WavemarkError
from game.libraries import advice_on
from game.resources import text

_LOG = "wavemark-errors.log"
_LARGEST_LOG_BYTES = 1_000_000


def report(error: Exception, home: Path) -> str:
    """Log it in the user's folder, or else among the temporary files. Returns what to say."""
    when = datetime.now().astimezone().isoformat(timespec="seconds")
    entry = f"\n{when}, Python {platform.python_version()}, {platform.platform()}\n"
    entry += "".join(traceback.format_exception(error))
    said = str(error) if isinstance(error, WavemarkError) else advice_on(error)
    said = said or text("ui.error.body")
    for folder in (home, None):
        with suppress(OSError):
            log = Path(folder or tempfile.gettempdir(), _LOG)
            log.parent.mkdir(parents=True, exist_ok=True)
            is_full = log.exists() and log.stat().st_size > _LARGEST_LOG_BYTES
            with log.open("w" if is_full else "a", encoding="utf-8", errors="replace") as file:
                file.write(entry)
            return f"{said}\n{text('ui.error.logged', path=log)}"
    return said
