from itertools import combinations

import edfio
import numpy as np
import pytest

from game.ecg import Ecg, Strip
from game.ecg.leads import LIMB_ANGLES_DEG, STANDARD_LEADS, limb_leads_from
from game.ecg.page import TWELVE_LEAD_ROWS, cells
from game.errors import WavemarkError
from game.recordings import find_record, read_ecg
from game.synth import generate

FS = 250


@pytest.fixture(scope="module")
def leads():
    one, two = (generate("normal_sinus", seed, fs=FS).samples for seed in (1, 2))
    limbs = {"I": one, "II": two, "III": two - one, "aVR": -(one + two) / 2}
    limbs |= {"aVL": one - two / 2, "aVF": two - one / 2}
    return limbs | {f"V{number}": one * (0.5 + number / 10) for number in range(1, 7)}


def table(path, columns):
    rows = np.column_stack([np.arange(10 * FS) / FS, *columns.values()])
    np.savetxt(path, rows, "%.5f", ",", header=",".join(("time", *columns)), comments="")
    return path


@pytest.mark.parametrize("pair", list(combinations(LIMB_ANGLES_DEG, 2)))
def test_any_two_limb_leads_give_all_six(leads, pair):
    for name, samples in limb_leads_from({name: leads[name] for name in pair}).items():
        assert samples == pytest.approx(leads[name], abs=1e-9)


def test_each_limb_lead_is_largest_along_its_angle():
    angles = np.radians(np.arange(-179, 181))
    turning = limb_leads_from({"I": np.cos(angles), "II": np.cos(angles - np.pi / 3)})
    assert {name: np.argmax(mv) - 179 for name, mv in turning.items()} == LIMB_ANGLES_DEG


def test_eight_leads_in_any_order_and_spelling_become_the_twelve(leads, tmp_path):
    columns = {f"v{number}": leads[f"V{number}"] for number in range(6, 0, -1)}
    columns |= {"Resp": leads["V1"], "DII": leads["II"], "Lead I": leads["I"]}
    ecg = read_ecg(table(tmp_path / "a.csv", columns), start=2, seconds=5)
    assert tuple(ecg.leads) == STANDARD_LEADS
    assert (ecg.fs, ecg.start_s, ecg.seconds) == (FS, 2, 5)
    assert (ecg.rhythm, ecg.findings, ecg.axis_deg) == (None, (), None)
    for name, strip in ecg.leads.items():
        assert strip.lead == name
        assert strip.samples == pytest.approx(leads[name][2 * FS : 7 * FS], abs=1e-4)


def test_leads_of_a_printed_page_keep_their_times_and_are_not_combined(leads, tmp_path):
    columns = {}
    for row in TWELVE_LEAD_ROWS:
        for name, first_s, last_s in cells(row, 10):
            turn = slice(round(first_s * FS), round(last_s * FS))
            columns[name] = np.full(10 * FS, np.nan)
            columns[name][turn] = leads[name][turn]
    ecg = read_ecg(table(tmp_path / "page.csv", columns))
    spans = {
        name: (ecg.leads[name].start_s, ecg.leads[name].seconds) for name in ("aVF", "V6", "II")
    }
    assert spans == {"aVF": (2.5, 2.5), "V6": (7.5, 2.5), "II": (0, 10)}
    assert ecg.together(["I", "aVF"])[1].size == 0
    start_s, (two, v1) = ecg.together(["II", "V1"])
    assert (start_s, len(v1)) == (5, 2.5 * FS)
    assert two == pytest.approx(leads["II"][5 * FS :][: len(v1)], abs=1e-4)


def test_nothing_is_worked_out_from_leads_that_follow_each_other_or_have_no_scale(leads):
    one = Strip(leads["I"][:500], FS)
    for other in (Strip(leads["II"], FS, start_s=2), Strip(leads["II"], FS, calibrated=False)):
        assert list(Ecg({"II": other, "I": one}).with_limb_leads().leads) == ["I", "II"]


def test_leads_at_two_rates_come_at_that_of_lead_ii(leads, tmp_path):
    signals = [("II", leads["II"], FS), ("V1", leads["V1"][::2], FS / 2)]
    edf = [edfio.EdfSignal(mv, fs, label=n, physical_dimension="mV") for n, mv, fs in signals]
    edfio.Edf(edf).write(tmp_path / "a.edf")
    v1 = read_ecg(tmp_path / "a.edf").leads["V1"]
    assert v1.fs == FS
    assert v1.samples[::2] == pytest.approx(leads["V1"][::2], abs=1e-3)


def test_a_lone_unnamed_signal_is_read_and_several_are_asked_about(leads, tmp_path):
    assert len(read_ecg(table(tmp_path / "a.csv", {"value": leads["I"]})).leads) == 1
    with pytest.raises(WavemarkError, match="which signal is the ECG"):
        read_ecg(table(tmp_path / "b.csv", {"ch1": leads["I"], "ch2": leads["II"]}))


def test_a_real_records_own_limb_leads_match_those_worked_out(physionet):
    ecg = read_ecg(find_record("ptb-xl/6"))
    again = Ecg({name: ecg.leads[name] for name in ("I", "II")}).with_limb_leads()
    for name in LIMB_ANGLES_DEG:
        assert again.leads[name].samples == pytest.approx(ecg.leads[name].samples, abs=0.003)
    assert read_ecg(find_record("ludb/142")).rhythm == "normal_sinus"
