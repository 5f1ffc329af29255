"""`interpret`, on pages whose sizes are known."""

from dataclasses import replace

import numpy as np
import pytest

from game.analysis import interpret
from game.analysis.twelve_lead.words import lead_in_words, summary
from game.ecg import Ecg, Strip
from game.ecg.findings import finding_ids
from game.ecg.page import TWELVE_LEAD_ROWS
from game.errors import WavemarkError
from game.recordings import read_ecg
from game.synth import generate
from tests.drawn_pages import CHEST, drawn

INFERIOR_STEMI = {"I": {"st": -1}, "II": {"st": 2.5}}
SWAPPED = {
    "I": {"p": -0.8, "q": -0.6, "r": -8, "s": -1, "t": -2.5},
    "II": {"p": 0.5, "r": 4, "t": 1},
}


def each(leads, **sizes):
    return dict.fromkeys(leads.split(), sizes)


PAGES = {
    "left_axis": {"II": {"q": 0, "r": 3, "s": 7}},
    "right_axis": {"I": {"q": 0, "r": 2, "s": 8}},
    "extreme_axis": each("I II", q=0, r=2, s=9),
    "rbbb": {
        **each("I II V5 V6", late=-3.5),
        "V1": {"s": 4, "late": 10, "t": -3},
        "V2": {"late": 7},
    },
    "lafb": {"I": {"q": 1.2, "s": 0}, "II": {"q": 0, "r": 2.5, "s": 13}},
    "lvh": {"V1": {"s": 22}, "V5": {"r": 28}},
    "rvh": {"I": {"q": 0, "r": 2, "s": 8}, "V1": {"r": 11, "s": 2}, **each("V5 V6", r=7, s=8)},
    "left_atrial_abnormality": {"V1": {"p_end": -2}},
    "right_atrial_abnormality": {"II": {"p": 3.5}},
    "low_voltage": each("I II", q=0, r=3, s=0.5, t=1),
    "stemi_anterior": each("V2 V3 V4", st=4, s=4),
    "stemi_inferior": INFERIOR_STEMI,
    "stemi_lateral": {"I": {"st": 2.5}, **each("V5 V6", st=2.5)},
    "stemi_posterior": each("V1 V2 V3", st=-2.5, r=11, s=4, t=5),
    "de_winter": each("V2 V3 V4", st=-2, st60=0, t=11),
    "wellens": each("V2 V3", t=-6),
    "st_depression": each("II V4 V5 V6", st=-1.8),
    "t_inversion": each("I V5 V6", t=-3),
    "anterior_q_waves": each("V1 V2 V3", q=3, r=-14, s=6),
    "pericarditis": {"I": {"st": 0.8, "dip": 0.6}, **each("II V3 V4 V5 V6", st=1.6, dip=1, s=0)},
    "early_repolarisation": each("V4 V5 V6", s=0, j=2.2),
    "brugada": each("V1 V2", st=4, st60=2.8, t=-4, s=5),
    "right_heart_strain": {"I": {"s": 3}, "II": {"t": 0.5}, **each("V1 V2 V3", t=-3)},
    "high_potassium": each("V2 V3 V4", t=14, t_ms=130),
    "low_potassium": each("V2 V3 V4", t=1.2, u=2),
    "long_qt": {"qt": 540},
    "short_qt": {"qt": 310},
    "digoxin_effect": {"qt": 350, **each("V5 V6", st=-0.6, st60=-1.6, t=1.5, t_ms=110)},
    "hypothermia": {"rate": 42, "qt": 560, **each("V3 V4 V5", s=0, r=15, j=4)},
    "arm_leads_swapped": SWAPPED,
    "dextrocardia": SWAPPED | {v: {"q": 0, "r": 1, "s": 12 - 2 * n} for n, v in enumerate(CHEST)},
}


def found(ecg):
    return {finding.id: finding for finding in interpret(ecg).findings}


def changed(ecg, **leads):
    """With other samples in some leads, or without them."""
    strips = {n: replace(s, samples=leads.get(n, s.samples)) for n, s in ecg.leads.items()}
    return Ecg({name: strip for name, strip in strips.items() if strip.samples is not None})


@pytest.mark.parametrize("fs", [100, 250, 500, 1000])
def test_a_normal_page_is_measured_as_it_was_drawn(fs):
    report = interpret(drawn(fs=fs))
    assert (report.rhythm, report.findings, report.notes) == ("normal_sinus", (), ())
    whole = report.measurements
    assert whole.heart_rate == pytest.approx(66, abs=0.5)
    assert (whole.pr_ms, whole.qrs_ms, whole.qt_ms) == pytest.approx((160, 90, 390), abs=16)
    # I and II have net areas in the ratio of 2 to 3.
    assert report.axis_deg == pytest.approx(49, abs=3)
    v5 = report.leads["V5"]
    assert report.leads["V1"].shape == "rS"
    assert (v5.s_mm, v5.st_mm, v5.t_mm) == pytest.approx((2.5, 0, 3.5), abs=0.5)
    # At 100 Hz a septal q is lost, and so is the very tip of a pointed R.
    assert v5.r_mm == pytest.approx(15, abs=1 if fs > 100 else 2)
    if fs > 100:
        assert (v5.shape, v5.q_mm) == ("qRs", pytest.approx(0.8, abs=0.2))


@pytest.mark.parametrize("finding", PAGES)
def test_a_drawn_finding_is_found_by_its_criteria(finding):
    findings = found(drawn(**PAGES[finding]))
    assert findings[finding].meets_criteria
    assert findings[finding].leads
    assert any(letter.isdigit() for letter in findings[finding].reasons[0])
    assert not any(other.startswith("stemi") for other in findings.keys() - {finding})


def test_every_finding_is_drawn_here_or_has_real_patients():
    assert set(finding_ids()) - PAGES.keys() == {
        *("lbbb", "incomplete_rbbb", "preexcitation", "inferior_q_waves")
    }


def test_reasons_and_screens_quote_the_same_measurement():
    report = interpret(drawn(**INFERIOR_STEMI))
    (stemi,) = (finding for finding in report.findings if finding.id == "stemi_inferior")
    level = f"{report.leads['III'].st_mm:+.1f} mm"
    assert report.leads["III"].st_mm == pytest.approx(3.5, abs=0.3)
    assert stemi.leads == ("II", "III", "aVF")
    assert f"III {level}" in stemi.reasons[0]
    assert f"ST {level}" in lead_in_words("III", report.leads["III"])
    assert ("Rhythm", "Sinus rhythm") in summary(report)


def test_elevation_that_may_be_normal_in_a_young_man_is_no_key():
    stemi = found(drawn(**each("V2 V3", st=2.25, s=4)))["stemi_anterior"]
    assert not stemi.meets_criteria
    assert "under 40" in stemi.reasons[-1]


@pytest.mark.parametrize("fault", ["missing", "flat", "noisy"])
def test_a_faulty_lead_is_named_and_what_needs_it_is_withheld(fault):
    ecg = drawn(**INFERIOR_STEMI, **PAGES["stemi_anterior"])
    noise = np.random.default_rng(1).normal(0, 0.6, 5000)
    v2 = {"missing": None, "flat": np.zeros(5000), "noisy": ecg.leads["V2"].samples + noise}[fault]
    report = interpret(changed(ecg, V2=v2))
    assert report.faults == {"V2": fault}
    assert "V2" in report.notes[0]
    assert "stemi_anterior" in report.withheld
    assert [f.id for f in report.findings if "stemi" in f.id] == ["stemi_inferior"]


@pytest.mark.parametrize("has_rhythm_strip", [True, False])
def test_leads_that_follow_each_other_as_on_a_printed_page(has_rhythm_strip):
    whole, leads = drawn(**INFERIOR_STEMI), {}
    for row in TWELVE_LEAD_ROWS[:3]:
        for column, name in enumerate(row):
            samples = whole.leads[name].samples[1250 * column :][:1250]
            leads[name] = Strip(samples, 500, lead=name, start_s=2.5 * column)
    report = interpret(Ecg(leads | ({"II": whole.leads["II"]} if has_rhythm_strip else {})))
    assert report.rhythm == ("normal_sinus" if has_rhythm_strip else "unclassified")
    assert report.measurements.heart_rate == pytest.approx(66, abs=1)
    assert report.axis_deg == pytest.approx(interpret(whole).axis_deg, abs=5)
    assert [finding.id for finding in report.findings] == ["stemi_inferior"]


def test_with_no_scale_only_times_angles_and_shapes_are_given():
    ecg = drawn(**PAGES["lafb"], **PAGES["lvh"], **each("V3 V4", st=4))
    counts = {
        n: replace(s, samples=s.samples * 800, calibrated=False) for n, s in ecg.leads.items()
    }
    report = interpret(Ecg(counts))
    assert {finding.id for finding in report.findings} == {"left_axis", "lafb"}
    assert not report.leads
    assert not any(" mm" in reason for finding in report.findings for reason in finding.reasons)
    assert report.measurements.qrs_ms == pytest.approx(interpret(ecg).measurements.qrs_ms, abs=4)


@pytest.mark.parametrize(
    "rhythm",
    [
        "atrial_fibrillation",
        "av_block_3",
        "bigeminy",
        "ventricular_tachycardia",
        "ventricular_fibrillation",
        "asystole",
    ],
)
def test_one_lead_gives_its_rhythm_and_no_axis(rhythm):
    report = interpret(Ecg({"II": generate(rhythm, 1, noise="mild")}))
    assert (report.rhythm, report.axis_deg) == (rhythm, None)
    assert "lvh" in report.withheld or rhythm == "ventricular_tachycardia"


@pytest.mark.parametrize("rhythm", ["wpw", "bundle_branch_block", "long_qt"])
def test_a_finding_is_no_rhythm_on_a_page(rhythm):
    assert "sinus" in interpret(Ecg({"II": generate(rhythm, 1, noise="mild")})).rhythm


@pytest.mark.parametrize(
    "samples",
    [
        np.zeros(0),
        np.zeros(5000),
        np.full(5000, np.nan),
        np.ones(3),
        np.random.default_rng(0).normal(size=5000),
    ],
)
def test_what_is_no_ecg_has_no_findings(samples):
    report = interpret(Ecg({name: Strip(samples, 500) for name in ("I", "II", *CHEST)}))
    assert (report.rhythm, report.findings, report.axis_deg) == ("unreadable", (), None)


@pytest.mark.parametrize("seconds", [1.2, 2.5, 40])
def test_a_short_or_a_long_recording_is_measured(seconds):
    ecg = drawn()
    leads = {n: np.resize(s.samples, round(500 * seconds)) for n, s in ecg.leads.items()}
    assert interpret(changed(ecg, **leads)).axis_deg == pytest.approx(49, abs=3)


def test_too_low_a_rate_is_refused():
    with pytest.raises(WavemarkError, match="50 Hz"):
        interpret(Ecg({"II": Strip(np.zeros(100), 10)}))


def test_a_change_that_follows_from_the_qrs_is_not_left_to_suggest_ischaemia():
    block = found(drawn(**PAGES["rbbb"] | each("V2 V3", s=3, late=7, t=-4)))
    assert "rbbb" in block
    assert not block.keys() & {"t_inversion", "wellens"}
    strain = found(drawn(V1={"s": 22}, **each("V5 V6", r=28, t=-3)))
    assert "strain" in strain["t_inversion"].reasons[-1]


@pytest.mark.parametrize(
    ("number", "untrue"),
    [
        (8911, {"junctional_rhythm", "atrial_fibrillation"}),
        (7482, {"atrial_fibrillation", "anterior_q_waves"}),
        (10218, {"wellens"}),
        (6918, {"low_potassium"}),
        (424, {"brugada"}),
    ],
)
def test_real_look_alikes(physionet, number, untrue):
    report = interpret(read_ecg(next(physionet.glob(f"ptb-xl/*/*/*/{number:05}_lr.hea"))))
    assert report.leads
    assert not untrue & {report.rhythm, *(finding.id for finding in report.findings)}
