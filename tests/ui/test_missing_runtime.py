"""Windows without the Visual C++ runtime, where onnxruntime and others cannot be imported."""

import builtins
import sys

import pytest

from game.analysis.learned import networks
from game.cli import main
from game.libraries import advice_on
from game.synth import generate
from game.ui.opening import open_path
from game.ui.toolkit.message import MessageScene

SAID = "DLL load failed while importing onnxruntime_pybind11_state: Le module est introuvable."


@pytest.fixture
def recording(monkeypatch, tmp_path):
    real = builtins.__import__

    def load(name, *args, **kwargs):
        if name == "onnxruntime":
            raise ImportError(SAID)
        return real(name, *args, **kwargs)

    path = tmp_path / "strip.csv"
    strip = generate("normal_sinus", seed=1)
    rows = (f"{n / strip.fs:.4f},{mv:.3f}\n" for n, mv in enumerate(strip.samples))
    path.write_text("time (s),II (mV)\n" + "".join(rows))
    networks._session.cache_clear()
    monkeypatch.setattr(builtins, "__import__", load)
    return path


def test_a_command_says_what_to_install(recording, monkeypatch):
    monkeypatch.setattr(sys, "argv", ["wavemark", "analyze", str(recording)])
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    with pytest.raises(SystemExit, match=r"(?s)Visual C\+\+.*vc_redist.*introuvable"):
        main()


def test_the_window_says_what_to_install(recording, game, monkeypatch):
    app, said, real = game().app, [], MessageScene.__init__

    def read_and_quit(scene, app, title, body, *args, **kwargs):
        real(scene, app, title, body, *args, **kwargs)
        said.append(body)
        scene.render = lambda _: app.quit()

    monkeypatch.setattr(MessageScene, "__init__", read_and_quit)
    with monkeypatch.context() as patch:
        patch.setattr(app, "close", lambda: None)
        open_path(app, recording)
        app.run()
    assert "Visual C++" in said[0]


def test_other_errors_are_not_blamed_on_it():
    assert advice_on(ImportError(f"NumPy's advice.\nOriginal error was: {SAID}\n")).endswith(SAID)
    assert advice_on(ImportError("No module named 'scipy'")) is None
    assert advice_on(ValueError(SAID)) is None
