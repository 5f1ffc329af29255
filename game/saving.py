"""Writing a file: never half done, never over what it was made from, and under a safe name."""

import os
import re
import shutil
import unicodedata
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from game.errors import WavemarkError

# Windows forbids these, and a file that is handed on may well end up there.
_FORBIDDEN = r'[<>:"|?*/\\\x00-\x1f\ud800-\udfff]'
# Windows takes these for devices, whatever ending follows.
_DEVICE = r"(?i)^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[0-9¹²³])(?= *(?:\.|$))"
_LONGEST_STEM_LETTERS = 60
# File systems count bytes, up to 255. The rest is room for an ending.
_LONGEST_STEM_BYTES = 200


def write_atomically(path: Path, content: bytes) -> None:
    """The file is whole or absent, whenever the program ends and whoever else writes it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{uuid.uuid4().hex}.part")
    try:
        with partial.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


@contextmanager
def drafting(path: Path) -> Iterator[Path]:
    """Where a library may write `path` and its companions. They move into place once whole."""
    # Not `tempfile`: on Windows its folders are private, and a file moved out of one stays so.
    folder = path.with_name(f".{uuid.uuid4().hex}.part")
    try:
        folder.mkdir()
        yield folder / path.name
        # A WFDB header last, so that it never names a signal file that is not there yet.
        for draft in sorted(folder.iterdir(), key=lambda draft: draft.suffix == ".hea"):
            draft.replace(path.with_name(draft.name))
    except OSError as error:
        raise WavemarkError(f"{path}: it cannot be saved ({error.strerror}).") from None
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def protect_inputs(outputs: Iterable[Path], inputs: Iterable[Path]) -> None:
    """Refuse to go on if an output is one of the inputs, by any name, link or letter case."""
    sources = {mark: path for path in inputs for mark in _identities(path)}
    for output in outputs:
        if source := next((sources[m] for m in _identities(output) if m in sources), None):
            raise WavemarkError(
                f"{output}: saving there would write over {source.name}, which is needed as "
                "input. Choose another name."
            )


def safe_name(words: str, ending: str = "") -> str:
    """A name for a file or a folder that any system takes, made from any text."""
    stem = re.sub(_FORBIDDEN, "-", words).strip(" .~")[:_LONGEST_STEM_LETTERS]
    stem = stem.encode()[:_LONGEST_STEM_BYTES].decode(errors="ignore").rstrip(" .")
    return re.sub(_DEVICE, r"\g<0>_", stem or "-") + ending


def is_safe_name(name: str) -> bool:
    """Whether a name is free of the signs and the device names that Windows refuses."""
    return not (re.search(_FORBIDDEN, name) or re.match(_DEVICE, name))


def _identities(path: Path) -> Iterator[str | tuple[int, int]]:
    """Two paths that share any of these are one file, here or on a disk that ignores case."""
    yield unicodedata.normalize("NFC", os.path.realpath(path)).casefold()
    try:
        status = path.stat()
    except OSError:
        return
    # Some network drives give every file the number 0.
    if status.st_ino:
        yield status.st_dev, status.st_ino
