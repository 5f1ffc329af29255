import tomllib
from pathlib import Path

from packaging.requirements import Requirement

ROOT = Path(__file__).parent.parent


def test_the_wheel_lists_every_package_and_data_folder():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    code = {path.parent.relative_to(ROOT).parts for path in (ROOT / "game").rglob("*.py")}
    data = {
        ("game", *path.parent.relative_to(ROOT).parts)
        for folder in ("assets", "levels")
        for path in (ROOT / folder).rglob("*.*")
    }
    assert set(listed) == {".".join(parts) for parts in code | data}


def test_the_lower_bounds_allow_an_intel_mac():
    lines = (ROOT / "requirements.txt").read_text().splitlines()
    wanted = {r.name: r.specifier for r in (Requirement(line) for line in lines if line[0] != "#")}
    # The last release with a wheel for one, and for macOS 13.
    assert "1.23.2" in wanted["onnxruntime"]
    assert all(any(bound.operator == ">=" for bound in bounds) for bounds in wanted.values())
