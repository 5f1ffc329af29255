"""The classic detectors, other than the wavelet, and the working that every method shows."""

import numpy as np
import pytest

from game.analysis import METHODS, analyze, detect_beats, points_of, show_working
from game.ecg.points import Point
from game.recordings import find_record, read
from game.resources import text
from game.synth import generate
from tools.bench.beats import beat_counts
from tools.bench.classic import point_errors_ms, with_hum_and_wander

CLASSIC = [method for method in METHODS if method not in ("network", "wavelet")]


def sinus(fs=500, rate=72):
    rhythm = "sinus_bradycardia" if rate < 60 else "sinus_tachycardia" if rate > 100 else None
    return generate(rhythm or "normal_sinus", 1, fs=fs, rate=rate, noise="mild")


def inner_s(samples, fs):
    return [at / fs for at in samples if 0.45 < at / fs < 9.5]


def times_s(waves, fs, kind="QRS", part="peak"):
    return inner_s([w.at(part) for w in waves if w.kind == kind and w.at(part) is not None], fs)


@pytest.mark.parametrize("method", CLASSIC)
@pytest.mark.parametrize("fs", [100, 128, 257.5, 500, 2000])
def test_every_beat_at_any_rate_and_either_way_up(method, fs):
    strip = sinus(fs)
    for samples in (strip.samples, -strip.samples):
        found = detect_beats(samples, fs, method)
        assert inner_s(found, fs) == pytest.approx(times_s(strip.waves, fs), abs=0.011)
        assert [w.peak for w in analyze(samples, fs, method).waves if w.kind == "QRS"] == [*found]


@pytest.mark.parametrize("method", METHODS[1:])
def test_a_method_reports_its_own_points_and_no_others(method):
    reported = set()
    for strip in (sinus(), generate("atrial_flutter", 2, noise="mild")):
        waves = analyze(strip.samples, strip.fs, method).waves
        reported |= {p for p in Point for w in waves if w.kind == p.kind and w.at(p.part)}
    assert reported <= points_of(method)
    assert {point for point in points_of(method) if point.kind != "U"} <= reported


@pytest.mark.parametrize(
    ("method", "kind", "part", "within_s"),
    [
        *(("difference", "QRS", part, 0.008) for part in "rs"),
        *(
            (method, kind, "peak", 0.025)
            for method in ("difference", "correlation")
            for kind in "PT"
        ),
        *(
            ("correlation", kind, part, 0.06)
            for kind in ("P", "QRS", "T")
            for part in ("onset", "offset")
        ),
    ],
)
def test_the_points_of_a_normal_beat(method, kind, part, within_s):
    strip = sinus()
    found = np.array(times_s(analyze(strip.samples, 500, method).waves, 500, kind, part))
    true = times_s(strip.waves, 500, kind, part)[1:-1]
    assert len(true) > 7
    assert max(np.abs(found - at_s).min() for at_s in true) <= within_s


@pytest.mark.parametrize("method", ["difference", "derivative"])
def test_q_is_the_trough_before_r(method):
    time_s = np.arange(5000) / 500 % 1
    samples = (
        np.exp(-(((time_s - 0.5) / 0.012) ** 2)) - np.exp(-(((time_s - 0.47) / 0.008) ** 2)) / 4
    )
    found = times_s(analyze(samples, 500, method).waves, 500, part="q")
    assert found == pytest.approx(np.arange(10) + 0.47, abs=0.005)


@pytest.mark.parametrize("method", CLASSIC)
@pytest.mark.parametrize("rhythm", ["normal_sinus", "atrial_fibrillation"])
def test_without_a_test_for_p_waves_no_rhythm_is_named(method, rhythm):
    strip = generate(rhythm, 1, noise="mild")
    result = analyze(strip.samples, strip.fs, method)
    outcomes = {step.topic: step.outcome for step in result.reading.steps}
    assert (result.rhythm, result.is_certain) == ("unclassified", False)
    assert outcomes["p_waves"] == "not_judged"
    assert (outcomes["regularity"] == "regular") == (rhythm == "normal_sinus")
    rr_s = np.diff(detect_beats(strip.samples, strip.fs, method)) / strip.fs
    assert result.reading.heart_rate == pytest.approx(60 / rr_s.mean())


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("samples", [[], [0.0], np.full(999, 3.3), np.full(999, np.nan)])
def test_nothing_is_found_in_nothing(method, samples):
    working = show_working(samples, 500, method)
    assert (working.waves, len(detect_beats(samples, 500, method))) == ((), 0)
    assert all(np.isfinite(stage.signal).all() for stage in working.stages)
    assert analyze(samples, 500, method).rhythm == "unreadable"


@pytest.mark.parametrize("method", CLASSIC)
def test_a_gap_holds_no_point_and_does_not_slow_the_rate(method):
    strip = sinus()
    true, samples = [w.peak for w in strip.waves if w.kind == "QRS"], strip.samples.copy()
    samples[true[1] + 210 : true[5] - 150] = np.nan
    result = analyze(samples, 500, method)
    assert times_s(result.waves, 500) == pytest.approx(inner_s(true[:2] + true[5:], 500), abs=0.01)
    points = [at for wave in result.waves for p in Point if (at := wave.at(p.part))]
    assert np.isfinite(samples[points]).all()
    assert result.reading.heart_rate == pytest.approx(72, abs=3)
    assert show_working(samples, 500, "derivative").verdict.startswith("Neither")


@pytest.mark.parametrize(("rate", "call"), [(45, "Brady"), (72, "Neither"), (130, "Tachy")])
def test_the_derivative_calls_the_rate_through_hum_and_wander(rate, call):
    strip = sinus(rate=rate)
    working = show_working(with_hum_and_wander(strip.samples, 500), 500, "derivative")
    assert working.verdict.startswith(call)
    assert times_s(working.waves, 500) == pytest.approx(times_s(strip.waves, 500), abs=0.01)


@pytest.mark.parametrize("method", METHODS)
def test_the_working_spans_the_strip_and_has_its_words(method):
    strip = generate("pvc", 2, fs=360, noise="mild")
    working = show_working(strip.samples, 360, method)
    assert (working.method, working.waves) == (method, analyze(strip.samples, 360, method).waves)
    assert 3 <= len(working.stages) <= 5
    assert len(text(f"methods.{method}.name")) <= 22
    for stage in working.stages:
        assert len(stage.signal) / stage.fs == pytest.approx(10, abs=0.02)
        assert all(np.size(level) in (1, len(stage.signal)) for level in stage.thresholds)
        assert all(0 <= at_s <= 10 for at_s in (*stage.picks_s, *np.ravel(stage.windows_s)))
        assert len(working.title_of(stage)) <= 30
        assert len(working.sentence_on(stage)) <= 150


@pytest.mark.parametrize("method", CLASSIC)
def test_the_beats_of_a_real_record(physionet, method):
    counts = beat_counts(find_record("mitdb/100"), lambda mv, fs: detect_beats(mv, fs, method))
    assert counts["missed"] + counts["false"] < 0.005 * counts["matched"]


def test_the_difference_operation_finds_real_complexes_that_point_down(physionet):
    strip = read(find_record("mitdb/207"), lead=0, start=300, seconds=60)
    found = detect_beats(strip.samples, strip.fs, "difference")
    assert len(found) == pytest.approx(len(detect_beats(strip.samples, strip.fs)), abs=2)


def test_correlation_finds_nine_points_in_its_papers_record(physionet):
    errors_ms = point_errors_ms(find_record("qtdb/sel100"))
    assert np.isfinite(errors_ms).all(axis=1).mean() >= 0.95
    # Those of P and the QRS. The experts took the dip before its T for the T.
    assert (np.abs(errors_ms[:, :6]) <= 150).all(axis=1).mean() >= 0.95
