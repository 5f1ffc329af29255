"""A profile as one file, to keep or to take to another computer: gzipped JSON."""

import gzip
import json
import zlib
from datetime import date, datetime
from pathlib import Path
from typing import Annotated, Any, Literal, NotRequired

from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    FailFast,
    Field,
    ValidationError,
    with_config,
)
from pydantic_core import to_json
from typing_extensions import TypedDict

from game.errors import WavemarkError
from game.learner.digest import Attempt
from game.learner.progress import Best, LearnerRecord, Play, tidy_name
from game.learner.wrong_clocks import is_a_clocks_year
from game.resources import text
from game.saving import write_atomically
from game.tasks.base import MOST_HINTS

PROFILE_ENDING = ".wavemark-profile"
_FORMAT = 1
_MOST_ATTEMPTS = 250_000
_MOST_MEGABYTES = 128
_STRICT = ConfigDict(strict=True, allow_inf_nan=False, str_max_length=1000)


def _local_time(at: str) -> str:
    year = date.fromisoformat(at[:10]).year
    if year != datetime.fromisoformat(at).year or not is_a_clocks_year(year):
        raise ValueError(at)
    return at


_Time = Annotated[str, AfterValidator(_local_time)]
_Count = Annotated[int, Field(ge=0, lt=2**53)]


@with_config(_STRICT | ConfigDict(extra="allow"))
class _Answer(TypedDict):
    """The fields that the digest reads. Others pass through."""

    answer: NotRequired[str | float | None]
    point: NotRequired[str]
    verdict: NotRequired[str]
    error_ms: NotRequired[Annotated[float, Field(gt=-1e9, lt=1e9)] | None]
    tolerance_ms: NotRequired[Annotated[float, Field(gt=0)]]


def _whole(answer: _Answer) -> _Answer:
    if "point" in answer and not {"verdict", "error_ms", "tolerance_ms"} <= answer.keys():
        raise ValueError(answer["point"])
    return answer


@with_config(_STRICT)
class _Attempt(TypedDict):
    id: str
    at: _Time
    play: str
    level: str
    task: str
    rhythm: str | None
    earned: Annotated[float, Field(ge=0, le=1)]
    hints: Annotated[int, Field(ge=0, le=MOST_HINTS)]
    seconds: float
    answers: Annotated[list[Annotated[_Answer, AfterValidator(_whole)]], FailFast()]


@with_config(_STRICT)
class _Play(TypedDict):
    id: str
    at: _Time
    level: str
    percent: Annotated[int, Field(ge=0, le=100)]
    stars: Annotated[int, Field(ge=0, le=3)]
    score: _Count
    streak: _Count


class _File(BaseModel):
    model_config = _STRICT

    kind: Literal["wavemark profile"]
    format: Annotated[int, Field(ge=1, le=_FORMAT)]
    name: str
    attempts: Annotated[list[_Attempt], Field(max_length=_MOST_ATTEMPTS), FailFast()]
    plays: Annotated[list[_Play], Field(max_length=_MOST_ATTEMPTS), FailFast()]
    kept: dict[str, Any] = {}


def write_profile(record: LearnerRecord, path: Path) -> None:
    """Write it whole or not at all. What could not be read back is refused."""
    plays = [{"id": p.id, "at": p.at, "level": p.level, **vars(p.result)} for p in record.plays]
    attempts = [attempt._asdict() for attempt in record.attempts]
    head = {"kind": "wavemark profile", "format": _FORMAT, "name": record.name}
    content = to_json({**head, "attempts": attempts, "plays": plays, "kept": record.kept})
    if len(attempts) > _MOST_ATTEMPTS or len(content) > _MOST_MEGABYTES << 20:
        raise _refusal(path, "too_large")
    try:
        write_atomically(path, gzip.compress(content, compresslevel=3))
    except OSError as error:
        raise _refusal(path, "unwritable", cause=error.strerror) from None


def read_profile(path: Path) -> LearnerRecord:
    """The record in a file. A fault anywhere in it refuses all of it, by the file's name."""
    try:
        file = _File.model_validate_json(_content(path))
    except ValidationError as error:
        raise _explained(path, error) from None
    try:
        name = tidy_name(file.name)
    except WavemarkError:
        raise _refusal(path, "bad_value", where="name") from None
    attempts: list[Any] = file.attempts
    plays = [
        Play(p["id"], p["at"], p["level"], Best(p["percent"], p["stars"], p["score"], p["streak"]))
        for p in file.plays
    ]
    return LearnerRecord(name, [Attempt(**attempt) for attempt in attempts], plays, file.kept)


def _content(path: Path) -> str:
    """Its text, also if it has been unpacked and saved again by an editor."""
    most = _MOST_MEGABYTES << 20
    try:
        with path.open("rb") as file:
            is_packed = file.peek(2).startswith(b"\x1f\x8b")
            content = (gzip.GzipFile(fileobj=file) if is_packed else file).read(most + 1)
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise _refusal(path, "damaged") from None
    except OSError as error:
        raise _refusal(path, "unreadable", cause=error.strerror) from None
    if len(content) > most:
        raise _refusal(path, "too_large")
    try:
        return content.decode(json.detect_encoding(content))
    except UnicodeDecodeError:
        raise _refusal(path, "foreign") from None


def _explained(path: Path, error: ValidationError) -> WavemarkError:
    fault = error.errors(include_input=False)[0]
    where, kind = fault["loc"], fault["type"]
    if where in ((), ("kind",)):
        return _refusal(path, "foreign")
    if where == ("format",) and kind == "less_than_equal":
        return _refusal(path, "newer")
    if kind == "too_long":
        return _refusal(path, "too_large")
    steps = (str(step + 1) if isinstance(step, int) else step for step in where[:5])
    return _refusal(path, "bad_value", where=" › ".join(steps))


def _refusal(path: Path, why: str, **values: object) -> WavemarkError:
    limits = {"attempts": _MOST_ATTEMPTS, "megabytes": _MOST_MEGABYTES}
    return WavemarkError(text(f"progress.file.{why}", file=path.name, **limits, **values))
