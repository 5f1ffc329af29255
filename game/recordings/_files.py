"""One way in for every kind of file."""

import os
import re
from contextlib import suppress
from itertools import islice
from pathlib import Path

from game.ecg.strip import Strip
from game.errors import WavemarkError
from game.recordings._paths import beside, naming
from game.recordings._recording import Recording
from game.recordings.formats.channel import Channel
from game.recordings.formats.edf import edf_channels, is_edf
from game.recordings.formats.matlab import mat_channels
from game.recordings.formats.table.reader import table_channels
from game.recordings.formats.wfdb.header import read_header
from game.recordings.formats.wfdb.record import record_file_names, wfdb_channels
from game.recordings.library.physionet import credit

_TABLE_ENDINGS = (".csv", ".tsv", ".txt")
_EDF_ENDINGS = (".edf", ".bdf")
_MAT_ENDINGS = (".mat", ".info")
_RECORD_ENDINGS = (".hea", ".atr", *_MAT_ENDINGS)
RECORDING_ENDINGS: tuple[str, ...] = (".hea", ".dat", *_EDF_ENDINGS, ".mat", *_TABLE_ENDINGS)
_MOST_HEADERS_SEARCHED = 500
_FOREIGN_KINDS = (
    ((b"PK\3\4", b"\xd0\xcf\x11\xe0"), "a workbook or an archive. Save it as CSV, or unpack it"),
    ((b"\x1f\x8b\x08",), "compressed. Unpack it first"),
    ((b"%PDF", b"\x89PNG", b"\xff\xd8\xff\xe0"), "a document or a picture, which holds no samples"),
)


def open_recording(path: str | os.PathLike[str], fs: float | None = None) -> Recording:
    """Open a WFDB record, an EDF, BDF or MATLAB file, or a text table.

    Raises `UnknownRateError` if the file states no sampling rate and `fs` gives none, and
    `WavemarkError` for any other file that cannot be read.
    """
    file = Path(path).expanduser()
    with naming(file):
        if file.is_dir():
            raise WavemarkError("this is a folder. Choose a recording in it.")
        if header := _header_of(file):
            if matrix := _exported_matrix(header):
                return Recording(file, mat_channels(matrix, fs, read_header(header)), file.name, fs)
            return Recording(file, wfdb_channels(header), credit(header), fs)
        return Recording(file, _channels(file, fs), file.name, fs)


def read(
    path: str | os.PathLike[str],
    lead: str | int | None = None,
    start: float = 0,
    seconds: float | None = None,
    fs: float | None = None,
) -> Strip:
    """One lead of any file that `open_recording` takes, with the experts' key if it has one.

    `lead` is a name or an index from 0; the default is lead II if there is one. `start` and
    `seconds` choose a stretch. `fs` is for a file that states no sampling rate.
    """
    return open_recording(path, fs).read(lead, start, seconds)


def first_keyed_s(path: Path, seconds: float) -> float:
    """Where to start a stretch of this length so that it holds the experts' first marks.

    QTDB's come ten minutes in. For any other file this is 0.
    """
    with naming(path):
        if not beside(path, f"{path.stem}.q1c") or not _header_of(path):
            return 0.0
    strip = read(path)
    long_enough = (a for a, b in strip.keyed_spans if b - a > 0.5 * seconds * strip.fs)
    return max(next(long_enough, 0) / strip.fs - 0.5, 0.0)


def recording_files(path: Path) -> list[Path]:
    """The files that make up a recording, with its reference annotations. No signal is read."""
    file = path.expanduser()
    names = {file.name}
    with suppress(WavemarkError, OSError):
        if file.suffix.lower() not in (*_TABLE_ENDINGS, *_EDF_ENDINGS):
            names |= {stem + end for stem in (file.stem, file.name) for end in _RECORD_ENDINGS}
        if header := _header_of(file):
            names |= record_file_names(header)
    wanted = {name.casefold() for name in names}
    with suppress(OSError):
        return [file, *(f for f in file.parent.iterdir() if f.name.casefold() in wanted)]
    return [file]


def _header_of(file: Path) -> Path | None:
    """The header of the WFDB record that this file is part of, or that this name stands for."""
    ending = file.suffix.lower()
    if ending in (*_TABLE_ENDINGS, *_EDF_ENDINGS):
        return None
    if ending == ".hea":
        return beside(file, file.name)
    header = beside(file, f"{file.name}.hea") or beside(file, f"{file.stem}.hea")
    if header and ending in _MAT_ENDINGS:
        names = (signal.file_name.lower() for signal in read_header(header).signals)
        is_part = any(name.endswith(".mat") for name in names) or _exported_matrix(header)
        return header if is_part else None
    return header or (_header_naming(file) if ending == ".dat" else None)


def _exported_matrix(header: Path) -> Path | None:
    """PhysioBank's MATLAB export may come with the header of the record that it was cut from."""
    names = {signal.file_name for signal in read_header(header).signals}
    renamed = (header.stem + Path(name).suffix for name in names)
    if not names or any(beside(header, name) for name in (*names, *renamed)):
        return None
    return beside(header, f"{header.stem}.mat")


def _header_naming(file: Path) -> Path | None:
    """A signal file need not be named after its record."""
    headers = (other for other in sorted(file.parent.iterdir()) if other.suffix.lower() == ".hea")
    for header in islice(headers, _MOST_HEADERS_SEARCHED):
        with suppress(WavemarkError, OSError):
            if any(signal.file_name == file.name for signal in read_header(header).signals):
                return header
    return None


def _channels(file: Path, fs: float | None) -> list[Channel]:
    ending = file.suffix.lower()
    if ending == ".info" or not file.exists():
        stem = file.stem if ending == ".info" else file.name
        if matrix := beside(file, f"{stem}.mat"):
            return mat_channels(matrix, fs)
    size_bytes = file.stat().st_size
    if not file.is_file():
        raise WavemarkError("it is not an ordinary file.")
    if not size_bytes:
        raise WavemarkError("it is empty.")
    with file.open("rb") as stream:
        opening = stream.read(256)
    for magic, kind in _FOREIGN_KINDS:
        if opening.startswith(magic):
            raise WavemarkError(f"it is {kind}.")
    if ending in _EDF_ENDINGS or (ending not in _TABLE_ENDINGS and is_edf(opening)):
        return edf_channels(file)
    if ending == ".mat":
        return mat_channels(file, fs)
    is_plain_text = ending in (".dat", ".asc") and not re.search(rb"[\0-\x08]", opening)
    if ending in _TABLE_ENDINGS or is_plain_text:
        return table_channels(file, fs)
    if ending in (".dat", ".atr", ".info"):
        partner = ".mat" if ending == ".info" else ".hea"
        raise WavemarkError(f"it needs {file.stem}{partner}, which is missing from its folder.")
    raise WavemarkError(
        "this kind of file cannot be read. Use a WFDB record (.hea), EDF or BDF, MATLAB (.mat), "
        "or a table (.csv, .tsv, .txt)."
    )
