from dataclasses import replace

import numpy as np
import pytest

from game.analysis import METHODS, filters
from game.content import LevelError, StripSpec, load_level
from game.content.sources import make_strip
from game.ecg.points import Point
from game.play.modes.detector_scores import detector_answers, mean_error_ms, tally
from game.play.modes.lab import FILTERS, Lab
from game.play.run import LevelRun


@pytest.fixture(scope="module")
def clean():
    return make_strip(StripSpec(rhythm="normal_sinus", noise="none"), 1)


def gain(apply, hz, fs):
    wave = np.sin(2 * np.pi * hz * np.arange(40 * fs) / fs)
    return apply(wave, fs)[10 * fs : 30 * fs].std() / wave.std()


@pytest.mark.parametrize("fs", [360, 500])
def test_each_filter_cuts_where_it_says(fs):
    assert gain(lambda x, fs: filters.high_pass(x, fs, 0.5), 0.5, fs) == pytest.approx(
        0.71, abs=0.02
    )
    assert gain(lambda x, fs: filters.low_pass(x, fs, 20), 20, fs) == pytest.approx(0.71, abs=0.02)
    assert gain(lambda x, fs: filters.moving_average(x, fs, 0.02), 50, fs) < 0.02
    assert gain(lambda x, fs: filters.notch(x, fs, 60), 60, fs) < 0.01
    assert gain(lambda x, fs: filters.notch(x, fs, 60), 30, fs) > 0.99


def test_detrending_takes_out_a_slope_and_keeps_the_level():
    assert filters.detrend(3 + np.linspace(-1, 1, 100)) == pytest.approx(np.full(100, 3))


def test_a_notch_takes_out_hum_to_the_very_ends_and_no_wander(clean):
    assert Lab.preset(clean, ["mains", "notch"]).harm.noise_share < 0.01
    assert Lab.preset(clean, ["wander", "notch"]).harm.noise_share > 0.99
    hz, before, after = Lab.preset(clean, ["mains", "notch"]).spectra
    assert hz[np.argmax(before - after)] == pytest.approx(50)


def test_the_harm_of_each_filter_is_the_one_that_is_taught(clean):
    untouched = Lab(clean).harm
    assert (untouched.height_share, untouched.st_shift_mv, untouched.noise_share) == (1, 0, None)
    assert Lab(clean).with_setting("low_pass", 0.2).harm.height_share < 0.85
    assert Lab.preset(clean, ["moving_average"]).harm.height_share < 0.95
    wide = Lab(make_strip(StripSpec(rhythm="bundle_branch_block", variant="left", noise="none"), 1))
    assert abs(wide.with_setting("high_pass", 0.5).harm.st_shift_mv) > 0.05
    assert abs(wide.with_setting("high_pass", 0).harm.st_shift_mv) < 0.04


def test_beats_are_counted_as_found_missed_or_false(clean):
    strip = clean.strip
    beats = [w for w in strip.waves if w.kind == "QRS" and 0.2 < w.peak / strip.fs < 9.8]
    late = [wave.moved(5) for wave in beats[1:]]
    counted = tally(strip, [*late, beats[2].moved(200)])
    assert (len(counted.hits_s), counted.misses_s) == (len(beats) - 1, (beats[0].peak / strip.fs,))
    assert counted.false_s == ((beats[2].peak + 200) / strip.fs,)
    assert counted.errors_ms[Point.QRS_ONSET] == pytest.approx(10)
    assert Point.P_PEAK not in counted.errors_ms


def test_noise_makes_some_detector_fail(clean):
    def faults(lab):
        return sum(len(t.misses_s) + len(t.false_s) for t in lab.tallies.values())

    assert faults(Lab(clean).with_noise("muscle", 1)) > faults(Lab(clean)) + 5


@pytest.mark.parametrize("rhythm", ["asystole", "ventricular_fibrillation"])
def test_a_strip_with_no_beats_or_a_gap_goes_through_everything(rhythm):
    keyed = make_strip(StripSpec(rhythm=rhythm), 1)
    samples = keyed.strip.samples.copy()
    samples[100:900] = np.nan
    lab = Lab.preset(replace(keyed, strip=replace(keyed.strip, samples=samples)), FILTERS)
    assert lab.harm.height_share is None
    assert [counted.hits_s for counted in lab.tallies.values()] == [()] * len(METHODS)


def test_a_machine_is_judged_only_on_the_points_that_it_gives(level_of):
    prepared = LevelRun(level_of("strip: {rhythm: NSR}, mark: [p_onset, qrs_peak]"), 1).prepare(0)
    answers = detector_answers(prepared.keyed.strip, prepared.tasks[0].question)
    assert [item.point for item in answers["energy-adjacent"]] == [Point.QRS_PEAK]
    assert len(answers["network"]) == 2
    assert mean_error_ms(answers["network"]) < 20


def test_a_level_is_told_what_the_lab_does_not_have(level_file):
    content = "title: T\nexamples: [{strip: {rhythm: AF}, lab: [Low-pass, %s]}]\n"
    content += "rounds: [{strip: {rhythm: AF}, name: yes}]"
    example = load_level(level_file(content % "energy-adjacent")).level.examples[0]
    assert example.lab == ("low_pass", "energy-adjacent")
    with pytest.raises(LevelError, match="Did you mean wavelet"):
        load_level(level_file(content % "wavlet"))
