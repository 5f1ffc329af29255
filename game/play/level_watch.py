"""Noticing that the level being played has been saved again."""

from pathlib import Path

from game.content import LevelFile, load_level


class LevelWatch:
    """It looks at the file's time and size, and reads it only when those have changed."""

    def __init__(self, source: LevelFile) -> None:
        self._source = source
        self._read = self._seen = _stamp(source.path)

    def changed(self) -> LevelFile | None:
        """The level, if it now says something else. Raises `LevelError` once for each bad save."""
        before, self._seen = self._seen, _stamp(self._source.path)
        # Editors save in several steps, so the file must have stood still since the last look.
        if self._seen is None or self._seen != before or self._seen == self._read:
            return None
        self._read = self._seen
        source = load_level(self._source.path)
        if source.level == self._source.level:
            return None
        self._source = LevelFile(source.level, source.path, source.lines, self._source.stored_as)
        return self._source


def _stamp(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size
