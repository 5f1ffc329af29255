"""The one split of PhysioNet's patients into those trained and tuned on and those held out."""

import csv
import os
import re
import sys
import zlib
from functools import cache
from pathlib import Path

# Held out even from the shipped model, so that the tests' accuracy floors mean something.
SENTINELS = {
    "mitdb": ("109", "220"),
    "ecg-arrhythmia": ("JS00001", "JS00004", "JS00012", "JS00020", "JS00026", "JS00031"),
    "ludb": ("3", "6", "9", "11", "16", "19", "23", "24"),
}


def database_folder(database: str) -> Path:
    """A database within the folder that `WAVEMARK_DATA` names."""
    folder = Path(os.environ.get("WAVEMARK_DATA", "."), database)
    if not folder.is_dir():
        sys.exit(f"Set WAVEMARK_DATA to a folder laid out like PhysioNet that holds {database}.")
    return folder


@cache
def ptb_xl_rows() -> dict[str, dict[str, str]]:
    """PTB-XL's table, by the name of either of a record's files."""
    with next(database_folder("ptb-xl").rglob("ptbxl_database.csv")).open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    return {Path(row[file]).name: row for row in rows for file in ("filename_lr", "filename_hr")}


def _patient(database: str, record: str) -> tuple[str, str]:
    # QTDB's sel1xx and sel2xx are cut from the MIT-BIH records of the same number.
    if database == "qtdb" and re.fullmatch(r"sel[12]\d\d", record):
        database, record = "mitdb", record.removeprefix("sel")
    if database == "ptb-xl":
        return database, ptb_xl_rows().get(record, {}).get("patient_id", record)
    # MIT-BIH's 201 and 202 are one man.
    return database, "201" if (database, record) == ("mitdb", "202") else record


def is_held_out(database: str, record: str) -> bool:
    """A third of the patients, by a hash, so that the split holds for any subset of records."""
    return zlib.crc32("/".join(_patient(database, record)).encode()) % 3 == 0


def is_sentinel(database: str, record: str) -> bool:
    """Whether no model ever trains on this patient."""
    database, patient = _patient(database, record)
    return patient in SENTINELS.get(database, ())


def headers(database: str, *, held_out: bool | None) -> list[Path]:
    """One side of the split, or with None all but the sentinels. Of PTB-XL, the 500 Hz files."""
    found = sorted(database_folder(database).rglob("*_hr.hea" if database == "ptb-xl" else "*.hea"))
    if held_out is None:
        return [header for header in found if not is_sentinel(database, header.stem)]
    return [header for header in found if is_held_out(database, header.stem) == held_out]


def sentinels(database: str) -> list[Path]:
    """The records that the shipped model never saw."""
    return [h for h in headers(database, held_out=True) if is_sentinel(database, h.stem)]
