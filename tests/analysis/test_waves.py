import numpy as np
import pytest

from game.analysis import METHODS, analyze, detect_beats, points_of
from game.ecg.points import Point
from game.synth import generate


def peaks_of(waves, kind):
    return np.array([wave.peak for wave in waves if wave.kind == kind])


@pytest.mark.parametrize(
    ("rhythm", "variant"),
    [
        ("av_block_3", "narrow"),
        ("av_block_3", "wide"),
        ("av_block_high_grade", None),
        ("pac", "blocked"),
        ("asystole", "p_waves"),
    ],
)
def test_blocked_and_dissociated_p_waves_are_found(rhythm, variant):
    found = []
    for seed in range(5):
        strip = generate(rhythm, seed, noise="mild", variant=variant)
        peaks = peaks_of(analyze(strip.samples, strip.fs).waves, "P")
        visible = [wave for wave in strip.waves if wave.kind == "P" and wave.is_clear("peak")]
        found += [np.abs(peaks - p.peak).min() <= 10 for p in visible]
    assert np.mean(found) > 0.97


@pytest.mark.parametrize(
    "rhythm", ["atrial_fibrillation", "atrial_flutter", "ventricular_fibrillation"]
)
def test_no_p_is_invented(rhythm):
    for seed in range(15):
        strip = generate(rhythm, seed, noise="mild")
        assert not peaks_of(analyze(strip.samples, strip.fs).waves, "P").size, seed


def test_confidence_falls_as_noise_rises():
    samples, noise = generate("normal_sinus", 1).samples, np.random.default_rng(0).normal(size=5000)
    means = []
    for noise_mv in (0.005, 0.2):
        waves = analyze(samples + noise_mv * noise, 500).waves
        assert all(0 <= wave.confidence <= 1 for wave in waves)
        means.append(np.mean([wave.confidence for wave in waves if wave.kind == "P"]))
    assert means[0] > max(0.9, means[1] + 0.05)


@pytest.mark.parametrize("method", [m for m in METHODS if Point.U_PEAK in points_of(m)])
def test_a_u_wave_is_found_only_where_there_is_one(method):
    strip = generate("sinus_bradycardia", 1, rate=50, u_waves=True)
    found = peaks_of(analyze(strip.samples, strip.fs, method).waves, "U")
    assert len(found) >= 6
    assert all(np.abs(peaks_of(strip.waves, "U") - peak).min() < 12 for peak in found)
    plain = generate("sinus_bradycardia", 1, rate=50)
    assert not peaks_of(analyze(plain.samples, plain.fs, method).waves, "U").size


def test_no_wave_is_lost_or_doubled_where_the_blocks_of_a_long_recording_meet():
    strip = generate("sinus_tachycardia", 3, seconds=500, fs=250, noise="mild")
    found, inner = analyze(strip.samples, 250).waves, range(100, len(strip.samples) - 100)

    def inside(peaks):
        return [peak for peak in peaks.tolist() if peak in inner]

    for kind in ("P", "QRS", "T"):
        true = inside(peaks_of(strip.waves, kind))
        assert inside(peaks_of(found, kind)) == pytest.approx(true, abs=10)
    true = inside(peaks_of(strip.waves, "QRS"))
    assert inside(detect_beats(strip.samples, 250)) == pytest.approx(true, abs=1)


@pytest.mark.parametrize("rhythm", ["ventricular_tachycardia", "torsades"])
def test_only_the_peaks_of_a_fast_run_are_asked(rhythm):
    for seed in range(5):
        waves = analyze(generate(rhythm, seed, noise="mild").samples, 500).waves
        run = [wave for wave in waves if wave.peak > 3000]
        assert len(run) > 8
        assert not [w for w in run if w.is_clear("onset") or w.is_clear("offset")]


def test_a_p_that_rides_on_a_t_is_found_but_not_asked():
    riding = [
        p
        for seed in range(10)
        for waves in [analyze(generate("av_block_3", seed, variant="narrow").samples, 500).waves]
        for p in waves
        if p.kind == "P" and any(t.kind == "T" and t.first < p.peak < t.last for t in waves)
    ]
    assert len(riding) > 5
    assert not any(p.is_clear("peak") for p in riding)


def test_flutter_waves_carry_a_confidence_too():
    waves = analyze(generate("atrial_flutter", 1, noise="mild").samples, 500).waves
    teeth = [wave for wave in waves if wave.kind == "F"]
    assert len(teeth) > 35
    assert all(0.5 < tooth.confidence <= 1 for tooth in teeth)
