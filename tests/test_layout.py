"""Rules of the code's layout that import-linter does not hold."""

import ast
import inspect
from collections import Counter
from importlib import import_module
from pathlib import Path

import pytest

from tools.import_rules import NoCircles, PrivateModules

ROOT = Path(__file__).parent.parent
PUBLIC = ("analysis", "analysis.classic.wavelet", "recordings", "synth")


def test_no_folder_has_more_than_20_modules():
    modules = (path for top in ("game", "tests", "tools") for path in (ROOT / top).rglob("*.py"))
    counts = Counter(path.parent for path in modules if path.name != "__init__.py")
    assert max(counts.values()) <= 20, counts.most_common(1)


def test_no_class_name_is_used_twice():
    trees = (ast.parse(path.read_bytes()) for path in (ROOT / "game").rglob("*.py"))
    names = Counter(n.name for tree in trees for n in tree.body if isinstance(n, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []


@pytest.mark.parametrize("package", PUBLIC)
def test_a_public_function_documents_its_parameters_and_its_result(package):
    module = import_module(f"game.{package}")
    for function in filter(inspect.isfunction, (getattr(module, n) for n in module.__all__)):
        signature = inspect.signature(function)
        wanted = [f" {name}: " for name in signature.parameters]
        wanted += [] if signature.return_annotation is None else ["Returns:"]
        assert [words for words in wanted if words not in function.__doc__] == [], function


def test_the_import_rules_find_what_they_are_for():
    circle = {"game.a": {"game.b"}, "game.b": {"game.c"}, "game.c": {"game.a"}}
    assert len(NoCircles("", {}, {}).faults(circle)) == 1
    imports = {
        "game.a": {"game.a._own"},
        "game.a.inner.x": {"game.a._own"},
        "game.ab": {"game.a._own"},
        "game.a.x": {"game.a.inner._theirs"},
    }
    assert PrivateModules("", {}, {}).faults(imports) == [
        "game.a.x -> game.a.inner._theirs",
        "game.ab -> game.a._own",
    ]
