import json
from contextlib import closing
from datetime import datetime
from pathlib import Path

import pytest
import wfdb

from game.learner.progress import LearnerRecord, Progress
from game.resources import home_folder
from tools.learner import made_up_attempts


def test_a_classic_method_gives_its_own_points_and_its_call(wavemark):
    wavemark("synth", "sinus_bradycardia", "--seed", 7, "-o", "strip.csv")
    assert "alone: Bradycardia" in wavemark("analyze", "strip.csv", "--method", "derivative")[1]
    report = json.loads(wavemark("analyze", "strip.csv", "--method", "Difference", "--json")[1])
    assert (report["method"], report["rhythm"]) == ("difference", "unclassified")
    qrs = next(wave for wave in report["waves"] if wave["kind"] == "QRS")
    assert qrs["q"] < qrs["r"] < qrs["s"]
    assert qrs["onset"] is None


@pytest.mark.parametrize("name", ["strip.csv", "strip.hea"])
def test_synth_then_analyze(wavemark, name):
    assert wavemark("synth", "sinus_bradycardia", "--seed", 7, "--seconds", 12, "-o", name)[0] == 0
    status, out, _ = wavemark("analyze", name, "--json", "--start", 2)
    report = json.loads(out)
    assert (status, report["rhythm"], report["fs"], report["seconds"]) == (
        0,
        "sinus_bradycardia",
        500,
        10,
    )
    assert 40 <= report["heart_rate"] <= 56
    assert {wave["kind"] for wave in report["waves"]} == {"P", "QRS", "T"}
    assert all(2 <= w["onset"] <= w["peak"] <= w["offset"] <= 12 for w in report["waves"])
    assert "slow (under 60)  <- decides it" in wavemark("analyze", name)[1]


def test_pictures_and_annotations(wavemark, tmp_path):
    wavemark("synth", "pvc", "--seed", 1, "-o", "strip.png")
    wavemark("synth", "pvc", "--seed", 1, "-o", "strip.csv")
    out = wavemark("analyze", "strip.csv", "--json", "--plot", "plot.png", "--annotate", "s.wave")[
        1
    ]
    for picture in ("strip.png", "plot.png"):
        assert (tmp_path / picture).read_bytes().startswith(b"\x89PNG")
    marks = wfdb.rdann("s", "wave")
    beats_s = [
        at / 500 for at, symbol in zip(marks.sample, marks.symbol, strict=True) if symbol == "N"
    ]
    assert beats_s == [wave["peak"] for wave in json.loads(out)["waves"] if wave["kind"] == "QRS"]


def test_check(wavemark, level_file):
    level_file("title: Fine\nrounds:\n  - {strip: {rhythm: pvc}, name: true}\n")
    assert wavemark("check", ".")[:2] == (0, "")
    level_file("title: Not fine\nrounds:\n  - {strip: {rhythm: pcv}, name: true}\n")
    status, out, _ = wavemark("check", "level.yaml")
    assert status == 1
    assert out.startswith("level.yaml:3: rhythm: 'pcv' is not a rhythm.")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["analyze", "absent.csv"], "no such file"),
        (["analyze", "."], "folder"),
        (["play", "absent.yaml"], "cannot be opened"),
        (["play", "absent.hea"], "no such file"),
        (["synth", "pvc", "-o", "strip.docx"], ".csv"),
        (["synth", "pvc", "-o", "absent/strip.csv"], "cannot be saved"),
        (["synth", "pvc", "-o", "two words.hea"], "WFDB name"),
        (["synth", "sinus", "-o", "strip.csv"], "not a rhythm"),
        (["check", "."], "no level"),
    ],
)
def test_a_users_mistake_gets_one_message(wavemark, arguments, cause):
    status, out, error = wavemark(*arguments)
    assert (status, out) == (1, "")
    assert cause in error


def test_progress(wavemark):
    assert json.loads(wavemark("progress", "--json")[1])["attempts"] == 0
    with closing(Progress(home_folder())) as store:
        store.merge(
            LearnerRecord(store.name, list(made_up_attempts(400, 9, datetime(2025, 1, 1))), [])
        )
    report = json.loads(wavemark("progress", "--json")[1])
    assert (report["attempts"], set(report["due"])) == (400, set(report["skills"]))
    assert report["marks"]["t_offset"]["mean_error_ms"] == pytest.approx(-25, abs=8)
    assert report["marks"]["t_offset"]["habit"] in wavemark("progress")[1]


def test_a_long_recording_has_a_timeline_on_the_files_clock(wavemark):
    wavemark(
        "synth", "atrial_fibrillation", "--seed", 1, "--seconds", 260, "--fs", 125, "-o", "long.hea"
    )
    report = json.loads(
        wavemark("analyze", "long", "--json", "--start", 20, "--annotate", "m.csv")[1]
    )
    assert report["timeline"] == [{"start": 20, "end": 260, "rhythm": "atrial_fibrillation"}]
    assert report["seconds"] == 240
    assert 259 < report["waves"][-1]["peak"] < 260
    assert all(0 <= wave["confidence"] <= 1 for wave in report["waves"])
    assert len(Path("m.csv").read_text().splitlines()) == len(report["waves"]) + 1


def test_analyze_says_what_is_missing(wavemark):
    wavemark("synth", "normal_sinus", "--seed", 1, "-o", "r.hea")
    Path("r.dat").write_bytes(Path("r.dat").read_bytes()[:-2])
    assert "lacks 1 of the 5,000 samples" in wavemark("analyze", "r.hea")[1]
    assert "lacks 1 of" in json.loads(wavemark("analyze", "r.hea", "--json")[1])["note"]


def test_a_plot_has_no_row_for_a_last_few_samples(wavemark):
    def height(seconds):
        wavemark("synth", "asystole", "--seed", 1, "--seconds", seconds, "-o", "r.png")
        return int.from_bytes(Path("r.png").read_bytes()[20:24])

    assert height(10) == height(10.002) < height(10.5)
