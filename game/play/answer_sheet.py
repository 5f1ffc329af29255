"""The answer sheet of a finished level: what an instructor gets to see of one play."""

import base64
import hashlib
import json
import math
from collections.abc import Sequence
from typing import Annotated, Self

import numpy as np
from pydantic import AfterValidator, BaseModel, ConfigDict, FailFast, Field, model_validator

from game.content import LevelFile
from game.content.loader import LEVEL_ENDINGS
from game.content.packed import is_public_credit
from game.content.schema import Round
from game.ecg.points import Point
from game.ecg.strip import Strip
from game.learner.names import is_legible
from game.learner.progress import Progress
from game.play.rounds import PreparedRound
from game.resources import text

SHEET_KEPT_AS, TRACE_KEPT_AS = "results:sheet:", "results:trace:"
_STEPS_PER_MV = 500
_GAP = -32768
# Enough to draw, and it keeps a results file small.
_HIGHEST_FS_HZ = 500
_LONGEST_S = 31
_POINT_IDS = frozenset(point.id for point in Point)


def one_line(words: str) -> str:
    """Someone's text with nothing in it that a terminal, a font or a table would act on."""
    if is_legible(words):
        return words
    return " ".join("".join(c if is_legible(c) else " " for c in words).split())


def _point(point: str) -> str:
    if point not in _POINT_IDS:
        raise ValueError(point)
    return point


StoredText = Annotated[str, Field(max_length=300), AfterValidator(one_line)]
_Seconds = Annotated[float, Field(ge=-_LONGEST_S, le=2 * _LONGEST_S)]
# The point, where the mark is, where the key has it (None for a stray one), and the tolerance.
_Mark = tuple[
    Annotated[str, AfterValidator(_point)],
    _Seconds,
    _Seconds | None,
    Annotated[float, Field(ge=1, le=1000)],
]


class Stored(BaseModel):
    """Plain values that may come from anyone."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class StoredTrace(Stored):
    """A strip that the whole class was given, as finely as a chart needs it."""

    # Little-endian 16-bit steps in base64.
    steps: str
    fs: float = Field(ge=10, le=_HIGHEST_FS_HZ)
    lead: StoredText
    source: StoredText
    calibrated: bool

    @property
    def id(self) -> str:
        """The same on every computer."""
        return hashlib.sha256(f"{self.fs} {self.steps}".encode()).hexdigest()[:16]

    def strip(self) -> Strip:
        """To draw."""
        steps = np.frombuffer(base64.b64decode(self.steps), "<i2")
        samples = np.where(steps == _GAP, np.nan, steps / _STEPS_PER_MV)
        return Strip(
            samples, self.fs, lead=self.lead, calibrated=self.calibrated, source=self.source
        )

    @model_validator(mode="after")
    def _is_a_strip(self) -> Self:
        strip = self.strip()
        if not (1 <= strip.seconds <= _LONGEST_S and np.isfinite(strip.samples).any()):
            raise ValueError("not a strip")
        return self


class Answered(Stored):
    """One strip of a play."""

    # The round's place in its level, from 1, and what tells it from another edition's.
    number: int = Field(ge=1, le=1000)
    round: StoredText
    asked: StoredText
    shows: StoredText
    grade: float = Field(ge=0, le=1)
    # The right choice and the one that was made, by their names.
    choice: tuple[StoredText, StoredText] | None = None
    trace: StoredText | None = None
    marks: Annotated[list[_Mark], Field(max_length=3000), FailFast()] = []


class Sheet(Stored):
    """A play, strip by strip."""

    title: StoredText
    pass_mark: float = Field(ge=0, le=100)
    is_exam: bool = False
    strips: Annotated[list[Answered], Field(max_length=5000), FailFast()] = []


def keep_sheet(
    progress: Progress, play: str, source: LevelFile, played: Sequence[tuple[int, PreparedRound]]
) -> None:
    """Store a finished play, given each strip with the index of its round."""
    # A recording that was opened for practice is nobody else's business.
    if source.path.suffix.lower() not in LEVEL_ENDINGS:
        return
    level, strips = source.level, []
    for index, prepared in played:
        spec, task = level.rounds[index], prepared.choosing
        answered: dict[str, object] = {
            "number": index + 1,
            "round": _fingerprint(spec),
            "asked": _asked(spec),
            "shows": prepared.keyed.title,
            "grade": round(prepared.grade, 4),
        }
        if task and task.chosen:
            answered["choice"] = task.name_of(task.answer), task.name_of(task.chosen)
        is_drawn_anew = spec.strip.real or (spec.strip.is_simulated and spec.strip.seed is None)
        if prepared.marking and (level.seed is not None or not is_drawn_anew):
            trace = _trace(prepared.keyed.strip)
            if not progress.kept(TRACE_KEPT_AS + trace.id):
                progress.keep(TRACE_KEPT_AS + trace.id, trace.model_dump())
            answered["trace"] = trace.id
            answered["marks"] = [
                (
                    g.point.id,
                    round(g.mark_s, 4),
                    g.target.at_s if g.target else None,
                    g.tolerance_ms,
                )
                for g in prepared.marking.graded
                if g.mark_s is not None
            ]
        strips.append(answered)
    sheet = {
        "title": level.title,
        "pass_mark": level.pass_mark,
        "is_exam": level.exam,
        "strips": strips,
    }
    progress.keep(SHEET_KEPT_AS + play, sheet)


def _fingerprint(spec: Round) -> str:
    """A reworded hint leaves it the same round; another strip or task does not."""
    asks = spec.model_dump(
        include={"strip", "mark", "beats", "live", "measure", "spot", "name"}, exclude_defaults=True
    )
    return hashlib.sha256(json.dumps(asks, sort_keys=True).encode()).hexdigest()[:12]


def _asked(spec: Round) -> str:
    tasks = {
        "mark": [point.label for point in spec.mark],
        "measure": [quantity.label for quantity in spec.measure],
        str(spec.spot): [""] * bool(spec.spot),
        "name": [""] * bool(spec.name),
    }
    said = (text(f"classes.asked.{t}", what=", ".join(what)) for t, what in tasks.items() if what)
    return "; ".join(said)


def _trace(strip: Strip) -> StoredTrace:
    stride = math.ceil(strip.fs / _HIGHEST_FS_HZ)
    samples = strip.samples[::stride]
    steps = np.clip(np.round((samples - np.nanmedian(samples)) * _STEPS_PER_MV), -32767, 32767)
    return StoredTrace(
        steps=base64.b64encode(np.nan_to_num(steps, nan=_GAP).astype("<i2").tobytes()).decode(),
        fs=strip.fs / stride,
        lead=strip.lead,
        # Anything but a public database's credit is a file's name.
        source=strip.source if is_public_credit(strip.source) else "",
        calibrated=strip.calibrated,
    )
