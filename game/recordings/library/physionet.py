"""Where a PhysioNet record is on this computer, and whom to credit for it."""

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path

from game.errors import WavemarkError
from game.resources import asset, home_folder, text

HOSTS = ("https://physionet.org/files", "https://physionet-open.s3.amazonaws.com")


class MissingRecordError(WavemarkError):
    """Records that are not on this computer. The message says how to get them."""

    def __init__(self, message: str, records: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.records = tuple(records)


@dataclass(frozen=True)
class Record:
    """A record of a database in `assets/databases.yaml`. Its `name` may have folders in it."""

    database: str
    name: str
    # Whether it stands for the files at the lower sampling rate, where a database has two.
    is_coarse: bool = False

    def __str__(self) -> str:
        return f"{self.database}/{self.name}"

    @property
    def root(self) -> str:
        """The folder of its database's version, below the site's or the cache's top."""
        return f"{self.database}/{asset('databases')[self.database]['version']}"

    @property
    def files(self) -> list[str]:
        """What it needs, below `root`. The header is first."""
        known = asset("databases")[self.database]
        stem = "/".join(filter(None, (known.get("folder"), self.name)))
        if self.is_coarse:
            stem = f"{known['coarse_folder']}/{self.name.removesuffix('_hr')}_lr"
        return [f"{stem}.{ending}" for ending in known["files"]]

    @property
    def editions(self) -> list["Record"]:
        """The sets of files that can stand for it, the best first."""
        has_two = "coarse_folder" in asset("databases")[self.database]
        return [self, replace(self, is_coarse=True)] if has_two else [self]

    def is_in(self, folder: Path) -> bool:
        """Whether a folder laid out like PhysioNet has all of it, in any edition."""
        return any(_has_files(folder, edition) for edition in self.editions)


def _has_files(folder: Path, edition: Record) -> bool:
    # Building a Path takes longer than asking the disk, and the library asks thousands of times.
    root = f"{folder}/{edition.root}"
    return all(os.path.isfile(f"{root}/{file}") for file in edition.files)  # noqa: PTH113


def parse_record(name: str) -> Record:
    """The record that a level names, such as `ludb/9`."""
    databases = asset("databases")
    slug, _, record = name.strip().replace("\\", "/").partition("/")
    if slug.lower() not in databases or not re.fullmatch(r"\w+(/\w+)*", record):
        raise WavemarkError(
            f"'{name}' is not a record. Write database/record, as in ludb/9, with one of these "
            f"databases: {', '.join(databases)}."
        )
    number = re.fullmatch(r"(?:\d+/)?([0-9]{1,5})(?:_[hl]r)?", record)
    if slug.lower() == "ptb-xl" and number:
        # Its records lie in folders of a thousand.
        record = f"{int(number[1]) // 1000:02}000/{int(number[1]):05}_hr"
    return Record(slug.lower(), record)


def cache_folder() -> Path:
    """Where downloads are kept, laid out like PhysioNet."""
    return home_folder() / "physionet"


def stand_in() -> str | Path | None:
    """The URL or folder that `WAVEMARK_DATA` puts in PhysioNet's place."""
    given = os.environ.get("WAVEMARK_DATA", "").strip()
    if re.match(r"https?://", given, re.IGNORECASE):
        return given.rstrip("/")
    return Path(given).expanduser() if given else None


def is_here(name: str) -> bool:
    """Whether a record can be read with no download."""
    return _header_of(parse_record(name)) is not None


def those_here(names: Iterable[str]) -> set[str]:
    """The records that can be read with no download. It is quick however many are absent."""
    folders, roots = _folders(), {}
    for record in (Record(slug, "") for slug in asset("databases")):
        roots[record.database] = [f for f in folders if Path(f, record.root).is_dir()]
    return {
        name
        for name in names
        if any(parse_record(name).is_in(folder) for folder in roots[name.partition("/")[0]])
    }


def find_record(name: str) -> Path:
    """Find a PhysioNet record on this computer.

    Args:
        name: As in a level, such as `ludb/9`.

    Returns:
        The path of its header.

    Raises:
        MissingRecordError: It has not been downloaded.
    """
    record = parse_record(name)
    if header := _header_of(record):
        return header
    raise _missing([record])


def require_records(names: Iterable[str]) -> None:
    """Make sure that some PhysioNet records are on this computer.

    Args:
        names: As in a level, such as `ludb/9`.

    Raises:
        MissingRecordError: One error for all that have not been downloaded.
    """
    records = dict.fromkeys(map(parse_record, names))
    if absent := [record for record in records if not _header_of(record)]:
        raise _missing(absent)


def credit(header: Path) -> str:
    """The record's name; in a folder laid out like PhysioNet, its database and licence too."""
    databases = asset("databases")
    slug = next((part for part in header.resolve().parts[-6:] if part in databases), None)
    return text("library.credit", record=header.stem, **databases[slug]) if slug else header.stem


def licence_of(name: str) -> str:
    """The licence of a record's database."""
    return str(asset("databases")[parse_record(name).database]["licence"])


def _folders() -> list[Path]:
    mirror = stand_in()
    return [mirror, cache_folder()] if isinstance(mirror, Path) else [cache_folder()]


def _header_of(record: Record) -> Path | None:
    for edition, folder in product(record.editions, _folders()):
        if _has_files(folder, edition):
            return folder / record.root / edition.files[0]
    return None


def _missing(records: list[Record]) -> MissingRecordError:
    mirror = stand_in()
    by_folder: dict[str, list[str]] = {}
    for record in records:
        for file in record.files:
            folder, _, name = f"{record.root}/{file}".rpartition("/")
            by_folder.setdefault(folder, []).append(name)
    host = mirror if isinstance(mirror, str) else HOSTS[0]
    by_hand = (
        text(
            "library.missing.by_hand",
            files=", ".join(files),
            url=f"{host}/{folder}/",
            folder=(cache_folder() / folder).resolve(),
        )
        for folder, files in by_folder.items()
    )
    names = [str(record) for record in records]
    message = text("library.missing.message", records=" ".join(names), by_hand="\n".join(by_hand))
    return MissingRecordError(message, names)
