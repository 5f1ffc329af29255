"""Twelve-lead pages of every rhythm: their leads, their key, and what is refused."""

import numpy as np
import pytest

from game.ecg.leads import STANDARD_LEADS
from game.errors import WavemarkError
from game.synth import RHYTHMS, generate, generate_ecg
from tests.synth.page_criteria import Page


def mv(ecg):
    return {name: strip.samples for name, strip in ecg.leads.items()}


def heights(ecg, lead, kind):
    strip = ecg.leads[lead]
    waves = [w for w in strip.waves if w.kind == kind and w.onset is not None]
    return np.array([strip.samples[w.peak] - strip.samples[w.onset] for w in waves])


@pytest.mark.parametrize("rhythm", RHYTHMS)
def test_every_rhythm_has_twelve_leads_with_the_beats_of_its_strip(rhythm):
    same = 0
    for seed in range(3):
        ecg, strip = generate_ecg(rhythm, seed, noise="mild"), generate(rhythm, seed, noise="mild")
        leads = mv(ecg)
        assert tuple(leads) == STANDARD_LEADS
        assert leads["III"] == pytest.approx(leads["II"] - leads["I"], abs=1e-12)
        assert np.abs(leads["aVR"] + leads["aVL"] + leads["aVF"]).max() < 1e-12
        assert np.abs(leads["aVR"] + (leads["I"] + leads["II"]) / 2).max() < 1e-12
        assert ecg.leads["II"].conduction.impulses == strip.conduction.impulses
        same += np.allclose(leads["II"], strip.samples)
    assert same >= 2


@pytest.mark.parametrize("finding", ["stemi_inferior", "lbbb", "hypothermia", "dextrocardia"])
def test_asked_points_are_where_each_lead_has_them(finding):
    for strip in generate_ecg("normal_sinus", 4, findings=finding).leads.values():
        for wave in (w for w in strip.waves if w.is_clear("peak")):
            near = strip.samples[max(wave.peak - 6, 0) : wave.peak + 7]
            tip = strip.samples[wave.peak]
            assert min(near.max() - tip, tip - near.min()) < 0.02, (strip.lead, wave)
        assert sum(wave.kind == "QRS" for wave in strip.waves) >= 10


def test_one_seed_gives_one_page_at_any_rate_and_noise():
    first, again, other = (generate_ecg("pvc", s, findings="lvh", noise="mild") for s in (7, 7, 8))
    assert all(np.array_equal(mv(first)[name], mv(again)[name]) for name in STANDARD_LEADS)
    assert not np.array_equal(mv(first)["V2"], mv(other)["V2"])
    clean, coarse = (
        generate_ecg("pvc", 7, findings="lvh"),
        generate_ecg("pvc", 7, fs=250, findings="lvh"),
    )
    assert np.abs(mv(clean)["V2"][::2] - mv(coarse)["V2"]).max() < 1e-9
    assert 0.003 < np.std(mv(first)["V2"] - mv(clean)["V2"]) < 0.08


def test_each_seed_is_another_patient():
    pages = [Page(generate_ecg("normal_sinus", seed, 3)) for seed in range(40)]
    transitions = {next(n for n in range(2, 7) if m[f"V{n}"].r > m[f"V{n}"].s) for m in pages}
    assert len(transitions) >= 2
    assert np.ptp([m.axis for m in pages]) > 45
    assert np.std([m["V5"].r for m in pages]) > 2
    assert np.std([m["V2"].t for m in pages]) > 1


@pytest.mark.parametrize("axis", [-170, -120, -60, -33, -25, 0, 45, 88, 95, 130, 175])
def test_the_axis_can_be_set(axis):
    ecg = generate_ecg("normal_sinus", 1, 4, axis=axis)
    assert (ecg.axis_deg, Page(ecg).axis) == (
        pytest.approx(axis, abs=2),
        pytest.approx(axis, abs=7),
    )
    named = {
        -170: "extreme",
        -120: "extreme",
        -60: "left",
        -33: "left",
        95: "right",
        130: "right",
        175: "right",
    }
    assert ecg.findings == ((f"{named[axis]}_axis",) if axis in named else ())


@pytest.mark.parametrize(
    ("rhythm", "settings", "key"),
    [
        ("wpw", {}, ("normal_sinus", ("preexcitation",))),
        ("long_qt", {"rate": 50}, ("sinus_bradycardia", ("long_qt",))),
        ("bundle_branch_block", {"variant": "left"}, ("normal_sinus", ("lbbb",))),
        ("bundle_branch_block", {"findings": "lafb"}, ("normal_sinus", ("rbbb", "lafb"))),
        ("bundle_branch_block", {"findings": "lbbb"}, ("normal_sinus", ("lbbb",))),
        ("atrial_fibrillation", {"qrs": 150}, ("atrial_fibrillation", ("rbbb",))),
        ("av_block_3", {"findings": "stemi_inferior"}, ("av_block_3", ("stemi_inferior",))),
        ("normal_sinus", {"change": "st_elevation"}, ("normal_sinus", ("stemi_inferior",))),
        ("normal_sinus", {"findings": "High potassium:wide"}, ("av_block_1", ("high_potassium",))),
    ],
)
def test_the_key_names_what_the_page_shows(rhythm, settings, key):
    ecg = generate_ecg(rhythm, 2, **settings)
    assert (ecg.rhythm, ecg.findings) == key
    assert ecg.finding_leads.keys() == set(ecg.findings)


def test_the_key_has_the_shared_intervals():
    ecg = generate_ecg("av_block_1", 3, rate=60, pr=260, qrs=150, findings="lbbb")
    found = ecg.intervals
    assert (found.heart_rate, found.pr_ms, found.qrs_ms) == pytest.approx((60, 260, 150), abs=5)
    assert generate_ecg("atrial_fibrillation", 3).intervals.pr_ms is None
    assert generate_ecg("av_block_2_mobitz_1", 3).intervals.pr_ms is None
    standstill = generate_ecg("asystole", 3)
    assert (standstill.intervals, standstill.axis_deg) == (None, None)


@pytest.mark.parametrize("seed", range(5))
def test_each_rhythm_has_its_twelve_lead_look(seed):
    sinus, backward = generate_ecg("normal_sinus", seed), generate_ecg("atrial_tachycardia", seed)
    assert min(heights(sinus, "I", "P").mean(), -heights(sinus, "aVR", "P").mean()) > 0.03
    assert all(heights(backward, lead, "P").mean() < -0.08 for lead in ("II", "III", "aVF"))

    flutter = generate_ecg("atrial_flutter", seed, ratio="4:1")
    for lead, sign in (("II", -1), ("III", -1), ("aVF", -1), ("V1", 1)):
        strip = flutter.leads[lead]
        tips = [strip.samples[w.peak] for w in strip.waves if w.kind == "F" and w.is_clear("peak")]
        assert sign * (np.median(tips) - np.median(strip.samples)) > 0.07

    fibrillation = generate_ecg("atrial_fibrillation", seed, rate=50)
    rests = [
        slice(w.peak - 150, w.peak - 40)
        for w in fibrillation.leads["II"].waves[2:]
        if w.kind == "QRS"
    ]
    ripple = {n: np.median([s[rest].std() for rest in rests]) for n, s in mv(fibrillation).items()}
    assert max(ripple, key=ripple.get) == "V1"

    paced = generate_ecg("paced_ventricular", seed)
    assert -90 < paced.axis_deg < -30
    assert heights(paced, "V1", "QRS").mean() < 0 < heights(paced, "I", "QRS").mean()

    shaken = mv(generate_ecg("artefact_mimicking_vt", seed))
    swings = sorted(np.median(np.abs(shaken[name][400:2200])) for name in ("I", "II", "III"))
    assert swings[0] < 0.06 < 0.2 < swings[1]


@pytest.mark.parametrize(
    ("rhythm", "settings", "reason"),
    [
        ("normal_sinus", {"findings": ["lbbb", "rbbb"]}, "cannot both be true"),
        ("normal_sinus", {"findings": ["lbbb", "lafb"]}, "cannot both be true"),
        ("normal_sinus", {"findings": ["lbbb", "stemi_anterior"]}, "Sgarbossa.*emergency"),
        ("wpw", {"findings": "lvh"}, "Sgarbossa"),
        ("paced_ventricular", {"findings": "stemi_inferior"}, "Sgarbossa"),
        ("bundle_branch_block", {"variant": "left", "findings": "rbbb"}, "cannot both be true"),
        ("ventricular_fibrillation", {"axis": 30}, "has none"),
        ("atrial_fibrillation", {"findings": "left_atrial_abnormality"}, "sinus P"),
        ("atrial_fibrillation", {"findings": "preexcitation"}, "af_preexcited"),
        ("atrial_flutter", {"findings": "stemi_inferior"}, "would mask"),
        ("normal_sinus", {"findings": ["wellens", "brugada"]}, "does not draw"),
        ("normal_sinus", {"findings": "stemi_inferor"}, "Did you mean stemi_inferior"),
        ("normal_sinus", {"findings": "lvh:mild"}, "plain, strain"),
        ("normal_sinus", {"findings": "lafb", "axis": 40}, "from -85 to -50"),
        ("normal_sinus", {"axis": [-50, 10]}, "crosses"),
        ("normal_sinus", {"axis": float("nan")}, "-180 to 180"),
        ("normal_sinus", {"findings": "lbbb", "qrs": 90}, "needs qrs from"),
        ("normal_sinus", {"qtc": 352}, "read as short"),
        ("normal_sinus", {"change": "st_elevated"}, "Choose from"),
        ("sinus_tachycardia", {"findings": "low_potassium"}, "do not fit"),
    ],
)
def test_what_cannot_be_drawn_is_refused_with_the_reason(rhythm, settings, reason):
    with pytest.raises(WavemarkError, match=reason):
        generate_ecg(rhythm, 1, **settings)


def test_no_lead_asks_for_the_onset_of_a_t_that_grows_out_of_its_st():
    for strip in generate_ecg("normal_sinus", 2, findings="lvh").leads.values():
        assert not any(wave.is_clear("onset") for wave in strip.waves if wave.kind == "T")
