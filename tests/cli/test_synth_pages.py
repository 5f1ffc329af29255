"""`wavemark synth --leads 12`."""

import json

import numpy as np
import pytest
from PIL import Image

from game.ecg.leads import STANDARD_LEADS
from game.recordings import read_ecg
from game.synth import generate_ecg
from tests.teach.handouts.test_worksheet import lines_in

ASKED = ("synth", "normal_sinus", "--leads", 12, "--finding", "stemi_inferior", "--seed", 7)


@pytest.mark.parametrize("name", ["page.csv", "page.hea", "page.edf"])
def test_a_saved_recording_opens_as_the_same_twelve_leads(wavemark, tmp_path, name):
    status, printed, _ = wavemark(*ASKED, "-o", tmp_path / name)
    assert (status, "normal_sinus with stemi_inferior" in printed) == (0, True)
    saved = read_ecg(tmp_path / name)
    drawn = generate_ecg("normal_sinus", 7, findings="stemi_inferior")
    assert (tuple(saved.leads), saved.fs) == (STANDARD_LEADS, 500)
    for lead, strip in drawn.leads.items():
        assert saved.leads[lead].samples == pytest.approx(strip.samples, abs=0.001)
    report = json.loads(wavemark("analyze", tmp_path / name, "--json")[1])
    assert "stemi_inferior" in str(report["twelve_lead_findings"])


def test_the_page_is_saved_as_a_picture_or_on_one_sheet(wavemark, tmp_path):
    assert wavemark(*ASKED, "-o", tmp_path / "page.png")[0] == 0
    with Image.open(tmp_path / "page.png") as picture:
        assert picture.width > 1700
    assert wavemark("synth", "pvc", "--finding", "lvh", "-o", tmp_path / "page.pdf")[0] == 0
    lines = lines_in((tmp_path / "page.pdf").read_bytes())
    # Lead II's 10 s are 250 mm long, and nothing runs off a sheet of A4.
    assert np.ptp(max(lines, key=len)[:, 0]) == pytest.approx(250, abs=0.5)
    assert (np.abs(np.vstack(lines) - (148.5, 105)) < (148.5, 105)).all()


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (("--leads", 3, "-o", "a.csv"), "1 or 12"),
        (("--leads", 1, "--finding", "lvh", "-o", "a.csv"), "needs twelve leads"),
        (("--finding", "lbbb,rbbb", "-o", "a.csv"), "cannot both be true"),
        (("--leads", 12, "-o", "a.jpg"), ".png or .pdf"),
        (("-o", "a.pdf"), ".edf or .png"),
    ],
)
def test_what_cannot_be_saved_is_refused(wavemark, tmp_path, arguments, reason):
    status, _, error = wavemark("synth", "normal_sinus", *arguments)
    assert (status != 0, reason in error, list(tmp_path.glob("a.*"))) == (True, True, [])
