"""Level files, and what is wrong with them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from game.content._yaml import Location, YamlError, parse
from game.content.schema import Example, Level, Round, StripSpec, suggestion
from game.errors import WavemarkError
from game.textfile import read_text

LEVEL_ENDINGS = (".yaml", ".yml")
_MOST_MEGABYTES = 1


@dataclass(frozen=True)
class Problem:
    """Something to put right in a level file."""

    path: Path
    line: int
    message: str

    def __str__(self) -> str:
        return f"{self.path}:{self.line}: {self.message}"


class LevelError(WavemarkError):
    """A file that is not a valid level, with every problem found in it."""

    def __init__(self, problems: Sequence[Problem]) -> None:
        super().__init__("\n".join(map(str, problems)))
        self.problems = tuple(problems)


@dataclass(frozen=True)
class LevelFile:
    """A level and where it came from."""

    level: Level
    path: Path
    lines: Mapping[Location, int] = field(default_factory=dict, repr=False)
    # The id of a level that is not known by its file's name. That of a quiz starts with a colon.
    stored_as: str | None = None

    @property
    def id(self) -> str:
        """The name that progress is kept under."""
        return self.stored_as or level_id(self.path)

    @property
    def is_made_up(self) -> bool:
        """Whether it is a quiz or some practice, with no file behind it."""
        return self.id.startswith(":")

    def problem(self, location: Location, message: str) -> Problem:
        """A problem at a place such as `("rounds", 2, "mark")`."""
        return Problem(self.path, _line_of(location, self.lines), message)


def level_id(path: Path) -> str:
    """A level file's name without the number that orders it."""
    return re.sub(r"^\d+-", "", path.stem)


def level_paths(folder: Path) -> list[Path]:
    """The level files in a folder and below it, in the order of their names."""
    found = (path for path in folder.rglob("*") if path.suffix.lower() in LEVEL_ENDINGS)
    # macOS leaves a hidden "._" twin of each file on foreign disks.
    return sorted(path for path in found if not path.name.startswith("."))


def load_level(path: Path) -> LevelFile:
    """Read and validate a level. Raises `LevelError` with all that is wrong."""
    try:
        content = read_level_text(path)
    except OSError as error:
        raise LevelError([Problem(path, 1, f"it cannot be opened ({error.strerror}).")]) from None
    except WavemarkError as error:
        raise LevelError([Problem(path, 1, str(error))]) from None
    return parse_level(content, path)


def read_level_text(path: Path) -> str:
    """A level file's text, however it was saved."""
    return read_text(path, _MOST_MEGABYTES)


def parse_level(content: str, path: Path) -> LevelFile:
    """The level that this text would be at a path. Raises `LevelError` with all that is wrong."""
    try:
        data, lines = parse(content)
    except YamlError as error:
        raise LevelError([Problem(path, error.line, str(error))]) from None
    try:
        return LevelFile(Level.model_validate(data), path, lines)
    except ValidationError as error:
        found = error.errors()
        # A list whose items failed is also reported as too short; that is no second problem.
        found = [e for e in found if e["type"] != "too_short" or not e["input"]]
        problems = [Problem(path, _line_of(e["loc"], lines), _worded(e)) for e in found]
        raise LevelError(sorted(problems, key=lambda problem: problem.line)) from None


def _line_of(location: Location, lines: Mapping[Location, int]) -> int:
    while location and location not in lines:
        location = location[:-1]
    return lines.get(location, 1)


def _worded(error: ErrorDetails) -> str:
    names = [part for part in error["loc"] if isinstance(part, str)]
    name = names[-1] if names else "the level"
    if name == "rounds" and len(error["loc"]) == 2:
        name = f"round {int(error['loc'][1]) + 1}"
    match error["type"]:
        case "extra_forbidden":
            inner: type[BaseModel] = Example if names[0] == "examples" else Round
            model = (Level, inner, StripSpec)[min(len(names), 3) - 1]
            known = [info.alias or key for key, info in model.model_fields.items()]
            return f"'{name}' is not a setting here. {suggestion(name, known)}"
        case "missing":
            return f"{name} is missing. Add it."
        case "value_error":
            return f"{name}: {error['ctx']['error']}"
        case "model_type":
            example = {"the level": "title: My level", "strip": "{rhythm: normal_sinus}"}
            return f"{name} must be settings, such as {example.get(name, 'strip: {rhythm: pvc}')}."
        case "tuple_type":
            return f"{name} must be a list: start each entry with a dash."
        case "too_short":
            return f"{name} is empty. Add at least one."
        case "too_long":
            return f"{name} has too many entries. The limit is {error['ctx']['max_length']}."
    advice = re.sub(r"^(Input|String) should|, unable to .*", "", error["msg"]).strip()
    return f"{name} should {advice}, not '{str(error['input'])[:40]}'."
