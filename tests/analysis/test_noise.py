"""Noise never becomes a diagnosis, and never hides what kills."""

import numpy as np
import pytest

from game.analysis import analyze
from game.analysis.survey import Survey
from game.recordings import read
from game.synth import generate
from tools.bench import artefacts, rhythms

HARMLESS = ("normal_sinus", "sinus_arrhythmia", "unclassified", "unreadable")


def with_burst(strip):
    samples = strip.samples.copy()
    samples[2700:3300] += 0.5 * artefacts.muscle(600, strip.fs, np.random.default_rng(0))
    return samples


@pytest.mark.parametrize("seed", range(8))
def test_tremor_is_not_flutter(seed):
    strip, rng = generate("normal_sinus", seed, noise="mild"), np.random.default_rng(seed)
    shaken = strip.samples + 0.07 * artefacts.tremor(len(strip.samples), strip.fs, rng)
    assert analyze(shaken, strip.fs).rhythm in HARMLESS


@pytest.mark.parametrize("rhythm", ["ventricular_tachycardia", "ventricular_fibrillation"])
def test_tremor_does_not_hide_a_ventricular_run(rhythm):
    strip, rng = generate(rhythm, 1, noise="mild"), np.random.default_rng(0)
    shaken = strip.samples + 0.05 * artefacts.tremor(len(strip.samples), strip.fs, rng)
    assert analyze(shaken, strip.fs).rhythm == rhythm


def test_only_the_burst_is_called_noisy_and_it_spoils_no_mean():
    strip = generate("normal_sinus", 3, noise="mild", rate=66)
    survey = Survey(lambda *_: with_burst(strip), strip.fs, strip.seconds)
    survey.blocks[0] = survey.analyze_block(0)
    (noisy,) = (episode for episode in survey.timeline() if episode.is_noisy)
    assert survey.reading().rhythm == "normal_sinus"
    assert (noisy.start_s, noisy.end_s) == pytest.approx((5.4, 6.6), abs=0.5)
    assert survey.intervals_ms()["RR"] == pytest.approx(60_000 / 66, abs=25)


def test_real_strips_with_tremor_and_a_burst(physionet):
    folder = physionet.parent / "faults" / "recordings"
    if not folder.is_dir():
        pytest.skip("needs the folder of faults beside WAVEMARK_DATA")
    tremor, burst = (read(folder / f"sinus-with-{name}.csv") for name in ("tremor", "muscle-burst"))
    assert analyze(tremor.samples, tremor.fs).rhythm in HARMLESS
    result = analyze(burst.samples, burst.fs)
    assert (result.rhythm, round(result.reading.heart_rate)) == ("normal_sinus", 66)
    assert [e.start_s < 5.4 < e.end_s for e in result.timeline if e.is_noisy] == [True]


def test_what_may_be_a_ventricular_run_is_not_dismissed_as_noise(physionet):
    strip = read(next(physionet.glob("vfdb/*/602.hea")), start=1467.332, seconds=10)
    reading = analyze(strip.samples, strip.fs).reading
    assert reading.rhythm.startswith("ventricular") or "ventricular run" in reading.steps[0].text


@pytest.mark.parametrize("start_s", [1397.332, 1617.332])
def test_what_may_be_a_ventricular_run_is_not_called_junctional(physionet, start_s):
    strip = read(next(physionet.glob("vfdb/*/602.hea")), start=start_s, seconds=10)
    rhythm = analyze(strip.samples, strip.fs).rhythm
    assert rhythm.startswith("ventricular") or rhythm in ("unclassified", "unreadable")


def test_uneven_vt_is_not_called_fibrillation(physionet):
    cases = rhythms.cases_of("mitdb", list(physionet.glob("mitdb/*/223.hea")))
    runs = [case.strip for case in cases if case.rhythm == "ventricular_tachycardia"]
    assert {analyze(run.samples, run.fs).rhythm for run in runs} == {"ventricular_tachycardia"}


def test_tall_p_waves_that_pass_for_complexes_are_not_fibrillation(physionet):
    strip = read(next(physionet.glob("ptb-xl/*/*/*/08911_lr.hea")), "II")
    assert analyze(strip.samples, strip.fs).rhythm in ("av_block_3", "unclassified")
