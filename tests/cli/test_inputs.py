"""No command writes over what it reads."""

import os
import shutil
from pathlib import Path

import pytest

from game.resources import home_folder

LEVEL = "title: Own\nrounds:\n  - strip: {file: r.csv, rhythm: normal_sinus}\n    name: true\n"
needs_links = pytest.mark.skipif(os.name == "nt", reason="links need rights there")


@pytest.fixture
def refused(wavemark):
    """Runs a command beside a recording and its level, and checks that it changes no file."""
    for name in ("r.csv", "r.hea"):
        wavemark("synth", "normal_sinus", "--seed", 1, "--seconds", 6, "-o", name)
    Path("own.yaml").write_text(LEVEL)

    def run(*arguments):
        before = {path: path.read_bytes() for path in Path().glob("*.*")}
        status, _, error = wavemark(*arguments)
        assert (status, "would write over" in error) == (1, True), error
        assert {path: path.read_bytes() for path in Path().glob("*.*")} == before

    return run


@pytest.mark.parametrize("name", ["r.csv", "./r.csv", "R.CSV"])
def test_marks_do_not_replace_their_recording(refused, name):
    refused("analyze", "r.csv", "--annotate", name)


def test_marks_replace_no_file_of_a_wfdb_record(refused, wavemark):
    Path("r.atr").write_bytes(b"\0\0")
    Path("r.dat").rename("samples.bin")
    Path("r.hea").write_text(Path("r.hea").read_text().replace("r.dat", "samples.bin"))
    Path("whole.hea").write_text("whole/1 1 500 3000\nr 3000\n")
    refused("analyze", "r", "--annotate", "r.atr")
    refused("analyze", "r.hea", "--annotate", "samples.bin")
    refused("analyze", "whole.hea", "--annotate", "samples.bin")
    assert [wavemark("analyze", "r.hea", "--annotate", "r.wave")[0] for _ in "12"] == [0, 0]


@needs_links
@pytest.mark.parametrize("link", [Path.symlink_to, Path.hardlink_to])
@pytest.mark.parametrize("target", ["r.csv", "own.yaml"])
def test_no_output_goes_through_a_link_to_an_input(refused, link, target):
    for name in ("a.png", "a.pdf", "b-key.pdf", "a.xml", "a.wavemark-pack"):
        link(Path(name), target)
    refused("analyze", target, "--plot", "a.png")
    refused("worksheet", "own.yaml", "-o", "a.pdf")
    refused("worksheet", "own.yaml", "-o", "b.pdf")
    refused("export", "own.yaml", "-o", "a.xml")
    refused("pack", ".", "-o", "a.wavemark-pack")


@pytest.mark.parametrize("name", ["progress.sqlite3", "settings.json"])
def test_results_do_not_replace_the_store(refused, name):
    refused("results", "--name", "Ada", "--out", home_folder() / name)


def test_a_gradebook_does_not_replace_results_under_another_name(refused, wavemark):
    saved = next((Path(__file__).parents[1] / "saved").rglob("*.wavemark-results"))
    shutil.copy(saved, "ada.csv")
    refused("grades", ".", "-o", "ada.csv")
    assert [wavemark("grades", ".", "-o", "marks.csv")[0] for _ in "12"] == [0, 0]


def test_marks_with_semicolons_have_decimal_commas(refused, wavemark):
    wavemark("analyze", "r.csv", "--annotate", "a.csv")
    wavemark("analyze", "r.csv", "--annotate", "b.csv", "--semicolons")
    plain, other = (Path(name).read_text().splitlines() for name in ("a.csv", "b.csv"))
    assert other[0] == "kind;onset_s;peak_s;offset_s;confidence;unsure"
    assert other[2].split(";")[2] == plain[2].split(",")[2].replace(".", ",")
    assert "--annotate" in wavemark("analyze", "r.csv", "--semicolons")[2]
