"""`wavemark analyze` on twelve leads."""

import json

import numpy as np
import pytest
from PIL import Image

from tests.drawn_pages import drawn


def table(folder, names=None):
    leads = drawn(fs=250, I={"st": -1}, II={"st": 2.5}).leads
    names = names or list(leads)
    rows = np.column_stack([np.arange(2500) / 250, *(leads[name].samples for name in names)])
    header = ",".join(["time (s)", *(f"{name} (mV)" for name in names)])
    np.savetxt(folder / "rest.csv", rows, "%.4f", ",", header=header, comments="")
    return folder / "rest.csv"


def test_it_prints_the_findings_with_their_reasons(wavemark, tmp_path):
    status, printed, _ = wavemark("analyze", table(tmp_path))
    assert status == 0
    assert "Inferior STEMI pattern (stemi_inferior), in II, III, aVF. Must not" in printed
    assert "The ST is raised: II +2." in printed
    assert "Inferior STEMI pattern (must not be missed)" in printed.splitlines()[1]
    assert printed.rstrip().endswith("For learning, not for diagnosis.")


def test_the_json_gains_fields_only_on_a_page(wavemark, tmp_path):
    page = json.loads(wavemark("analyze", table(tmp_path), "--json")[1])
    one = json.loads(wavemark("analyze", table(tmp_path, ["II"]), "--json")[1])
    assert page.keys() - one.keys() == {"axis_deg", "twelve_lead_findings", "twelve_lead"}
    assert {name: page[name] for name in one} == one
    assert [finding["id"] for finding in page["twelve_lead_findings"]] == ["stemi_inferior"]
    assert page["twelve_lead"]["leads"]["III"]["st_mm"] == pytest.approx(3.5, abs=0.3)
    assert 45 < page["axis_deg"] < 75


@pytest.mark.parametrize("names", [None, ["I", "II", "V1"]])
def test_the_page_is_drawn_at_25_mm_a_second(wavemark, tmp_path, names):
    assert wavemark("analyze", table(tmp_path, names), "--page", "page.png")[0] == 0
    with Image.open(tmp_path / "page.png") as picture:
        # Ten seconds and the calibration pulse, at seven pixels to the mm.
        assert picture.width == 7 * 260 + 1
        assert (np.array(picture.convert("L")) < 90).mean() > 0.003


@pytest.mark.parametrize(
    ("names", "out", "words"),
    [
        (["II"], "page.png", "Use --plot"),
        (None, "page.jpg", "must end in .png"),
        (None, "rest.csv", "rest.csv"),
    ],
)
def test_a_page_that_cannot_be_drawn_is_refused(wavemark, tmp_path, names, out, words):
    before = table(tmp_path, names).read_bytes()
    status, _, error = wavemark("analyze", "rest.csv", "--page", out)
    assert status
    assert words in error
    assert (tmp_path / "rest.csv").read_bytes() == before
