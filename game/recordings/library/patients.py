"""Who the library's patients are, and the keys of their pages, from `assets/patients.csv`."""

import csv
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Literal, cast

from game.resources import shipped_file, text

Difficulty = Literal["textbook", "typical", "hard"]


@dataclass(frozen=True)
class PageKey:
    """What the database says of a page, where the trace bears it out."""

    present: tuple[str, ...]
    # What the database says, hedges or hints at, and the trace does not clearly show.
    unknown: frozenset[str]
    is_normal: bool


@dataclass(frozen=True)
class RealPatient:
    """One record's. Whatever its database does not tell is empty."""

    record: str
    age: int | None
    # female or male.
    sex: str
    # The database's own, in plain English.
    diagnosis: str
    # The rest is of its twelve-lead page, and is empty if the library has only strips of it.
    rhythm: str
    may_also_be: frozenset[str]
    key: PageKey | None
    difficulty: Difficulty | None
    in_starter_set: bool

    @property
    def in_words(self) -> str:
        """Such as "Woman, 68"."""
        who = text(f"library.patient.{self.sex or 'unknown'}")
        return who if self.age is None else text("library.patient.aged", who=who, age=self.age)

    @property
    def with_diagnosis(self) -> str:
        """Who it is, and what the database's own people made of the ECG."""
        return text("library.patient.diagnosed", who=self.in_words, diagnosis=self.diagnosis)


@cache
def patients() -> Mapping[str, RealPatient]:
    """By record."""
    with shipped_file("patients.csv").open(encoding="utf-8", newline="") as file:
        rows = csv.DictReader(line for line in file if not line.startswith("#"))
        return {row["record"]: _patient(row) for row in rows}


def _patient(row: Mapping[str, str]) -> RealPatient:
    present, unknown = tuple(row["present"].split()), frozenset(row["unknown"].split())
    return RealPatient(
        row["record"],
        int(row["age"]) if row["age"] else None,
        row["sex"],
        row["diagnosis"],
        row["rhythm"],
        frozenset(row["also"].split()),
        PageKey(present, unknown, bool(row["normal"])) if row["rhythm"] else None,
        cast("Difficulty | None", row["difficulty"] or None),
        bool(row["starter"]),
    )
