import numpy as np
import pytest

from game.analysis import analyze, classify
from game.recordings import find_record, read
from game.synth import RHYTHMS, generate

# Spikes, a run or artefact leave these steps with nothing true to say of the whole strip.
NOT_JUDGED = {
    **dict.fromkeys(("pacer_no_capture", "pacer_undersensing"), ("p_waves", "pr")),
    **dict.fromkeys(("svt_aberrant", "artefact_mimicking_vt"), ("pr",)),
}


@pytest.mark.parametrize("rhythm", RHYTHMS)
def test_the_tree_names_a_rhythm_from_its_exact_waves_and_from_its_samples_alone(rhythm):
    named = 0
    for seed in range(20):
        strip = generate(rhythm, seed, noise=("mild", "heavy")[seed % 2])
        reading = classify(strip.samples, strip.fs, strip.waves)
        # Where noise hides the proof, a fast, wide rhythm is VT.
        if seed % 2 and (rhythm, reading.rhythm) == ("af_preexcited", "ventricular_tachycardia"):
            continue
        assert reading.rhythm == rhythm, (seed, reading)
        topics = [s.topic for s in reading.steps if (s.topic, s.outcome) != ("qt", "long")]
        skipped = NOT_JUDGED.get(rhythm, ())
        assert topics == [
            t for t in ("rate", "regularity", "p_waves", "pr", "qrs") if t not in skipped
        ]
        named += seed % 2 == 0 and analyze(strip.samples, strip.fs).rhythm == rhythm
    assert named >= 8


@pytest.mark.parametrize(
    "rhythm",
    ["normal_sinus", "atrial_fibrillation", "atrial_flutter", "pvc", "ventricular_fibrillation"],
)
def test_the_wavelet_method_names_the_plainer_rhythms(rhythm):
    strips = [generate(rhythm, seed, noise="mild") for seed in range(10)]
    assert sum(analyze(s.samples, s.fs, "wavelet").rhythm == rhythm for s in strips) >= 7


def test_the_reasoning_quotes_this_strip():
    strip = generate("sinus_bradycardia", 1, rate=45)
    reading = analyze(strip.samples, strip.fs).reading
    assert reading.decided_by == "rate"
    assert reading.steps[0].text.startswith("45 a minute")


@pytest.mark.parametrize(
    ("rhythm", "settings", "finding"),
    [
        ("av_block_1", {"rate": 50}, "sinus_bradycardia"),
        ("atrial_fibrillation", {"qrs": 150, "rate": 80}, "bundle_branch_block"),
        ("bigeminy", {}, "pvc"),
    ],
)
def test_findings_stand_beside_the_main_rhythm(rhythm, settings, finding):
    result = analyze(generate(rhythm, 2, noise="mild", **settings).samples, 500)
    assert result.rhythm == rhythm
    assert finding in result.findings


def test_a_long_recording_gets_a_timeline_and_its_commonest_rhythm():
    plan = [("normal_sinus", 40), ("atrial_fibrillation", 100), ("ventricular_fibrillation", 20)]
    samples = np.concatenate([generate(r, 1, seconds, noise="mild").samples for r, seconds in plan])
    result = analyze(np.append(samples, np.full(20 * 500, np.nan)), 500)
    assert [episode.rhythm for episode in result.timeline] == [*dict(plan), "unreadable"]
    assert [e.end_s for e in result.timeline] == pytest.approx([40, 140, 160, 180], abs=1)
    assert [e.start_s for e in result.timeline] == [0, *(e.end_s for e in result.timeline[:-1])]
    assert result.rhythm == "atrial_fibrillation"
    assert set(result.findings) == {"normal_sinus", "ventricular_fibrillation"}


def test_a_heart_that_stops_before_the_strip_does_is_not_called_normal():
    sinus, still = (generate(r, 1, 6, noise="mild").samples for r in ("normal_sinus", "asystole"))
    reading = analyze(np.concatenate([sinus, still - still[0] + sinus[-1]]), 500).reading
    assert reading.rhythm == "unclassified"
    assert reading.steps[1].outcome == "standstill"


def test_real_pvcs_and_bigeminy(physionet):
    strips = (read(find_record("mitdb/119"), start=start, seconds=10) for start in (0, 20))
    assert [analyze(strip.samples, strip.fs).rhythm for strip in strips] == ["pvc", "bigeminy"]


def test_a_p_that_leads_nowhere_but_drops_no_beat_is_no_block():
    strip = generate("normal_sinus", 1, rate=62)
    waves = list(strip.waves)
    index = [i for i, wave in enumerate(waves) if wave.kind == "P"][4]
    # Its QRS now comes too late to be its own, yet every gap still holds one P.
    waves[index + 1 : index + 3] = [wave.moved(shift=170) for wave in waves[index + 1 : index + 3]]
    assert classify(strip.samples, strip.fs, waves).rhythm == "unclassified"


@pytest.mark.parametrize("seed", range(4))
def test_a_run_within_sinus_rhythm_is_told_with_its_own_rate(seed):
    strip = generate("VT", seed, rate=180, variant="run", noise="mild")
    for reading in (classify(strip.samples, 500, strip.waves), analyze(strip.samples, 500).reading):
        rate, regularity = (step.text for step in reading.steps[:2])
        assert int(rate.split()[0]) == pytest.approx(180, abs=6)
        assert regularity.startswith("A run of")


def test_a_ripple_under_a_small_square_is_asystole(physionet):
    strip = read(find_record("vfdb/427"), start=1873, seconds=10)
    assert analyze(strip.samples, strip.fs).rhythm == "asystole"
