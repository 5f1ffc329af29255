import json
import sys
from pathlib import Path

import pytest

# The arrow and the Chinese letters are not in the main font.
LEVEL = "title: 心电 → ECG\nrounds: [{strip: {rhythm: AF}, name: true}]\n"


def test_it_analyses_and_plots(wavemark):
    wavemark("synth", "av_block_1", "--seed", "2", "-o", "strip.hea")
    report = json.loads(wavemark("analyze", "strip.hea", "--json", "--plot", "strip.png"))
    assert report["rhythm"] == "av_block_1"
    assert Path("strip.png").read_bytes().startswith(b"\x89PNG")


def test_it_prints(wavemark):
    Path("é.yaml").write_text(LEVEL, encoding="utf-8")
    wavemark("worksheet", "é.yaml", "-o", "sheet.pdf")
    assert b"DejaVuSans" in Path("sheet.pdf").read_bytes()


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_with_no_display_it_says_so(wavemark, monkeypatch, tmp_path):
    for name in ("SDL_VIDEODRIVER", "DISPLAY", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)
    # Wayland would look for the desktop here.
    monkeypatch.setenv("XDG_RUNTIME_DIR", str(tmp_path))
    assert "no display" in wavemark(exit_code=1)
