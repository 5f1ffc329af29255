"""Where the shipped data and the user's folder are, and the texts that the game shows."""

import os
from collections.abc import Mapping
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from string import Formatter
from typing import Any

import yaml

from game.errors import WavemarkError


@cache
def _shipped(name: str) -> Path:
    package = Path(__file__).resolve().parent
    # A wheel carries the folder inside the package; a checkout has it alongside.
    return package / name if (package / name).is_dir() else package.parent / name


def levels_folder() -> Path:
    """The folder of the shipped course."""
    return _shipped("levels")


@cache
def shipped_file(name: str) -> Path:
    """A file of `assets/`."""
    return _shipped("assets") / name


def model_file(name: str) -> Path:
    """A file of trained weights. `WAVEMARK_MODEL` names another folder, as for a benchmark."""
    path = Path(os.environ.get("WAVEMARK_MODEL") or shipped_file("model"), name)
    if not path.is_file():
        raise WavemarkError(f"{path} is missing. Unset WAVEMARK_MODEL, or install Wavemark again.")
    return path


def font_file(name: str, package: str = "ttf_opensans") -> Path:
    """A font that a package brings, found without importing it, which would slow the start."""
    found = find_spec(package)
    assert found
    folder = "mpl-data/fonts/ttf" if package == "matplotlib" else "ttf"
    return Path(str(found.origin)).parent / folder / name


def home_folder() -> Path:
    """The user's folder for Wavemark. `WAVEMARK_HOME` moves it. It may not exist yet."""
    from platformdirs import user_data_path

    moved = os.environ.get("WAVEMARK_HOME")
    return Path(moved).expanduser() if moved else user_data_path("Wavemark", appauthor=False)


@cache
def asset(name: str) -> Mapping[str, Any]:
    """The content of `assets/<name>.yaml`. Callers share it and must not change it."""
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    content: dict[str, Any] = yaml.load((_shipped("assets") / f"{name}.yaml").read_bytes(), loader)
    return content


def text(path: str, /, **values: object) -> str:
    """The text at a dotted path, such as `ui.menu.play` in `assets/texts/ui.yaml`, filled in."""
    name, *keys = path.split(".")
    entry: Any = asset(f"texts/{name}")
    for key in keys:
        entry = entry[key]
    return _Wording().vformat(str(entry), (), values) if values else str(entry).format()


class _Wording(Formatter):
    """A slot such as `{name!u}` starts with a capital, and `{name!l}` with a small letter."""

    def convert_field(self, value: Any, conversion: str | None) -> Any:
        if conversion == "u":
            return value[:1].upper() + value[1:]
        if conversion == "l":
            # An abbreviation, such as RR, keeps its capitals.
            return value if value[:2].isupper() else value[:1].lower() + value[1:]
        return super().convert_field(value, conversion)
