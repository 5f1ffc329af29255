"""What the player has chosen for this computer, kept in `settings.json`."""

import json
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

from game.errors import WavemarkError
from game.saving import write_atomically
from game.textfile import read_text

_FORMAT = 1
# What each setting that is a number can be.
CHOICES = {
    "text_percent": (100, 112, 125),
    "mm_per_s": (25, 50),
    "mm_per_mv": (5, 10, 20),
    "real_percent": (0, 50, 100),
}


@dataclass(frozen=True)
class Settings:
    """A line for each setting. A stored value that is not one of its choices is ignored."""

    sound: bool = True
    text_percent: int = 100
    high_contrast: bool = False
    reduced_motion: bool = False
    full_screen: bool = False
    mm_per_s: int = 25
    mm_per_mv: int = 10
    # Of the ECGs in the daily review and in practice.
    real_percent: int = 0


class SettingsFile:
    """The settings in use. A file that cannot be read or written never raises."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / "settings.json"
        stored = self._read()
        self.values = Settings(
            **{
                name: stored[name]
                for name, default in asdict(Settings()).items()
                if type(stored.get(name)) is type(default)
                and stored[name] in CHOICES.get(name, (False, True))
            }
        )

    def change(self, **changes: Any) -> None:
        """Use these values from now on, and save them if that can be done."""
        self.values = replace(self.values, **changes)
        # What another window or a later version has stored stays as it is.
        content = {"format": _FORMAT, **self._read(), **changes}
        with suppress(OSError, WavemarkError):
            write_atomically(self._path, (json.dumps(content, indent=2) + "\n").encode())

    def _read(self) -> dict[str, Any]:
        try:
            stored = json.loads(read_text(self._path, 1, strict=False))
        except (OSError, ValueError, RecursionError, WavemarkError):
            return {}
        return stored if isinstance(stored, dict) else {}
