"""What the file choosers list, and the paths that are typed into them."""

import os
import re
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from game.errors import WavemarkError
from game.recordings.library.physionet import cache_folder
from game.resources import text
from game.saving import is_safe_name

_MOST_ENTRIES = 50_000
_LONGEST_FILE_NAME = 120
# Files that belong to a WFDB record, if its header is beside them.
_COMPANIONS = (".dat", ".mat")


@dataclass(frozen=True)
class FolderEntry:
    """A folder or a file."""

    path: Path
    is_folder: bool


def entries(folder: Path, endings: Collection[str]) -> list[FolderEntry]:
    """Folders, then files with these endings, in natural order. A WFDB record is listed once."""
    try:
        with os.scandir(folder) as listing:
            found = [
                FolderEntry(Path(entry.path), entry.is_dir())
                for _, entry in zip(range(_MOST_ENTRIES), listing, strict=False)
                if not entry.name.startswith(".")
            ]
    except OSError as error:
        raise WavemarkError(text("files.closed", cause=error.strerror)) from None
    records = {entry.path.stem for entry in found if entry.path.suffix.lower() == ".hea"}

    def is_listed(entry: FolderEntry) -> bool:
        ending = entry.path.suffix.lower()
        is_companion = ending in _COMPANIONS and entry.path.stem in records
        return entry.is_folder or (ending in endings and not is_companion)

    return sorted(filter(is_listed, found), key=lambda e: (not e.is_folder, _natural(e.path.name)))


def _natural(name: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), name.casefold())


def typed_path(typed: str, folder: Path) -> Path | None:
    """The path that was typed or pasted; None if it is only a part of a name."""
    words = typed.strip().strip("\"'")
    if not (words.startswith("~") or words == ".." or re.search(r"[/\\]", words)):
        return None
    return Path(os.path.normpath(folder / os.path.expanduser(words)))  # noqa: PTH111


def path_to_save(typed: str, folder: Path, endings: Collection[str]) -> Path:
    """Where a typed name or path leads, with the first of the endings if it has none of them."""
    path = typed_path(typed, folder)
    folder, name = (path.parent, path.name) if path else (folder, typed.strip().strip("\"'"))
    if not 0 < len(name) <= _LONGEST_FILE_NAME or not is_safe_name(name):
        raise WavemarkError(text("files.save.bad_name", most=_LONGEST_FILE_NAME))
    if not is_folder(folder):
        raise WavemarkError(text("files.missing", path=folder))
    if not name.lower().endswith(tuple(endings)):
        name += next(iter(endings), "")
    if is_folder(folder / name):
        raise WavemarkError(text("files.save.is_folder", name=name))
    return folder / name


def places() -> dict[str, Path]:
    """The folders that files are most likely in, by their names."""
    import platformdirs

    known = {
        "current": Path.cwd(),
        "home": Path.home(),
        "desktop": platformdirs.user_desktop_path(),
        "documents": platformdirs.user_documents_path(),
        "downloads": platformdirs.user_downloads_path(),
        "library": cache_folder(),
    }
    there = {path: name for name, path in known.items() if path.is_dir()}
    return {text(f"files.places.{name}"): path for path, name in there.items()}


def is_folder(path: Path) -> bool:
    """False too for a path that is too long or forbidden, which opening it will then explain."""
    return os.path.isdir(path)  # noqa: PTH112
