"""The wavelet detector as a stream."""

import pickle
from collections import Counter
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from game.analysis import WaveletStream
from game.analysis.classic import wavelet
from game.errors import WavemarkError
from game.synth import RHYTHMS, generate
from tools.bench.beats import beat_counts
from tools.bench.split import sentinels
from tools.bench.stream import longest_delays_ms

FS = 500


def streamed(samples, fs=FS, cuts=()):
    stream = WaveletStream(fs)
    reports = [*(stream.push(chunk) for chunk in np.split(samples, cuts)), stream.finish()]
    return wavelet.Report(
        *([x for r in reports for x in getattr(r, part)] for part in ("waves", "beats", "calls"))
    )


def peaks_of(waves, kind="QRS"):
    return [wave.peak for wave in waves if wave.kind == kind]


def drawn(*bumps, seconds=6):
    """The same (peak in s, mV, half-width in s) bumps in every second, at 250 Hz."""
    phase_s = np.arange(250 * seconds) % 250 / 250
    return sum(mv * np.exp(-(((phase_s - at_s) / width_s) ** 2)) for at_s, mv, width_s in bumps)


P, QRS, T, U = (0.1, 0.15, 0.025), (0.26, 1.2, 0.014), (0.52, 0.35, 0.045), (0.7, 0.07, 0.035)


@settings(max_examples=25)
@given(
    rhythm=st.sampled_from(RHYTHMS),
    seed=st.integers(0, 999),
    fs=st.sampled_from([100, 128, 250, 257.5, 360, 1000]),
    noise_mv=st.sampled_from([0, 0.03, 0.2]),
    gap_s=st.sampled_from([0, 0.01, 1.5]),
)
def test_any_chunking_gives_the_same_result(rhythm, seed, fs, noise_mv, gap_s):
    rng, samples = np.random.default_rng(seed), generate(rhythm, seed, fs=fs).samples
    samples = samples + rng.normal(0, noise_mv, len(samples))
    gap, single = rng.integers(len(samples), size=2)
    samples[gap : gap + round(gap_s * fs)] = np.nan
    cuts = sorted([*rng.integers(len(samples), size=rng.integers(80)), *range(single, single + 20)])
    whole = streamed(samples, fs)
    assert streamed(samples, fs, cuts) == whole
    assert wavelet.find_beats(samples, fs).tolist() == peaks_of(whole.waves)
    for before, after in pairwise(wavelet.find_waves(samples, fs)):
        assert 0 <= before.onset <= before.peak <= before.offset <= after.onset < len(samples)


@pytest.mark.parametrize(
    ("rhythm", "fs"), [("bigeminy", 100), ("av_block_3", 250), ("paced_ventricular", 360)]
)
def test_the_delay_is_within_the_papers(rhythm, fs):
    delays_ms = longest_delays_ms(generate(rhythm, 1, fs=fs).samples[: 6 * fs], fs)
    assert delays_ms.pop("QRS") <= 462
    assert "T" in delays_ms
    assert max(delays_ms.values()) <= 362


@pytest.mark.parametrize("signal", ["pvc", "asystole", "ventricular_fibrillation", "gap"])
def test_memory_stays_flat(signal):
    samples = np.full(2500, np.nan) if signal == "gap" else generate(signal, 1, fs=250).samples
    stream, sizes = WaveletStream(250), []
    for _ in range(60):
        stream.push(samples)
        sizes.append(len(pickle.dumps(stream)))
    assert max(sizes[30:]) < max(sizes[:10]) + 500


@pytest.mark.parametrize("fs", [100, 250, 360, 2000])
@pytest.mark.parametrize("sign", [1, -1])
def test_twelve_points_at_any_rate_and_either_way_up(fs, sign):
    strip = generate("sinus_bradycardia", 1, rate=50, u_waves=True, fs=fs)
    found = wavelet.find_waves(sign * strip.samples, fs)
    inner = [wave for wave in strip.waves if 2 * fs < wave.peak < 9 * fs]
    assert {wave.kind for wave in inner} == {"P", "QRS", "T", "U"}
    for true in inner:
        wave = min(found, key=lambda wave: abs(wave.peak - true.peak))
        assert (wave.kind, wave.peak) == (true.kind, pytest.approx(true.peak, abs=0.02 * fs))
        assert (wave.onset, wave.offset) == pytest.approx((true.onset, true.offset), abs=0.06 * fs)


@pytest.mark.parametrize(
    ("bumps", "kinds"),
    [
        ((P, QRS, T), ["P", "QRS", "T"]),
        ((QRS, T), ["QRS", "T"]),
        ((P, QRS), ["P", "QRS"]),
        ((P, QRS, T, U), ["P", "QRS", "T", "U"]),
        ((P, (0.29, 1.5, 0.035), T), ["P", "QRS", "T"]),
        ((P, QRS, (0.4, 0.35, 0.035)), ["P", "QRS", "T"]),
    ],
    ids=["P first", "QRS first", "late is P", "U after T", "a wide QRS is no blip", "early T"],
)
def test_the_rules_name_each_blip(bumps, kinds):
    assert [wave.kind for wave in wavelet.find_waves(drawn(*bumps), 250)] == 6 * kinds


@pytest.mark.parametrize(
    "rhythm",
    [
        *("normal_sinus", "sinus_bradycardia", "sinus_tachycardia", "svt", "junctional_rhythm"),
        *("av_block_1", "av_block_2_mobitz_1", "av_block_2_mobitz_2", "av_block_2_to_1"),
        *("bundle_branch_block", "idioventricular", "ventricular_tachycardia", "asystole"),
    ],
)
def test_the_tree_names_the_rhythm(rhythm):
    strips = (generate(rhythm, seed, noise="mild") for seed in range(10, 14))
    calls = Counter(call.rhythm for strip in strips for call in streamed(strip.samples).calls)
    assert calls.most_common(1)[0][0] == rhythm
    assert rhythm == "normal_sinus" or not calls["normal_sinus"]


def test_normal_takes_three_normal_beats_in_a_row():
    samples = drawn(P, QRS, T, seconds=12)
    samples[1470:1750] = 0
    samples[1400:1650] += drawn((0.4, -1.5, 0.035), (0.65, 0.5, 0.06), seconds=1)
    calls = [call.rhythm for call in streamed(samples, 250).calls]
    assert calls == 4 * ["normal_sinus"] + 3 * ["pvc"] + ["unclassified"] + 2 * ["normal_sinus"]


def test_a_gap_holds_no_wave_and_is_no_pause():
    samples = drawn(P, QRS, T, seconds=20) + 3
    samples[:200] = samples[1450:3200] = np.nan
    samples[3200:] -= 2
    report = streamed(samples, 250)
    assert peaks_of(report.waves) == [250 * s + 65 for s in (*range(1, 6), *range(13, 20))]
    assert all(np.isfinite(samples[w.onset : w.offset + 1]).all() for w in report.waves)
    assert [call.rhythm for call in report.calls] == 8 * ["normal_sinus"]


def test_the_thresholds_are_reset_after_four_seconds():
    samples = drawn(P, QRS, T, seconds=16)
    samples[1250:] /= 10
    assert wavelet.find_beats(samples, 250).tolist()[5:] == [250 * s + 65 for s in range(9, 16)]


@pytest.mark.parametrize("count", [0, 1, 2, 30, 5000])
@pytest.mark.parametrize("mv", [0, 3.3, np.nan, np.inf])
def test_a_flat_or_empty_strip_has_no_waves(count, mv):
    working = wavelet.work(np.full(count, mv, dtype=float), FS)
    assert working.waves == ()
    assert all(np.isfinite(stage.signal).all() for stage in working.stages)


def test_bad_input_gets_its_cause_and_loses_nothing():
    with pytest.raises(WavemarkError, match="50 Hz"):
        WaveletStream(0)
    stream = WaveletStream(250)
    for chunk, cause in ((["a"], "numbers"), (np.zeros((4, 2)), "one lead")):
        with pytest.raises(WavemarkError, match=cause):
            stream.push(chunk)
    assert peaks_of(stream.push(drawn(QRS, seconds=1)).waves) == [65]
    stream.finish()
    with pytest.raises(WavemarkError, match="finished"):
        stream.push([0])


def test_the_working_shows_what_was_decided():
    strip = generate("sinus_bradycardia", 2)
    working = wavelet.work(strip.samples, FS)
    assert list(working.waves) == wavelet.find_waves(strip.samples, FS)
    assert "bradycardia" in working.verdict
    strength = working.stages[0]
    for at in (round(at_s * strength.fs) for at_s in strength.picks_s[1:]):
        assert strength.signal[at - 10 : at + 10].max() > strength.thresholds[0][at] > 0
    for stage in working.stages:
        assert len(stage.signal) == 10 * stage.fs
        assert len(working.title_of(stage)) <= 30 < len(working.sentence_on(stage)) <= 150


@pytest.mark.parametrize("sign", [1, -1])
def test_ectopic_beats_are_unlike_the_learned_normal(sign):
    strip = generate("pvc", 3, seconds=30, noise="mild")
    complexes = [wave for wave in strip.waves if wave.kind == "QRS"]
    wide_s = [qrs.peak / FS for qrs in complexes if qrs.offset - qrs.onset > 0.12 * FS]
    unlike = [j for j in wavelet.judge_against(sign * strip.samples, FS, (0, 8)) if not j.is_like]
    assert [j.at_s for j in unlike] == pytest.approx(wide_s, abs=0.05)
    assert {j.why for j in unlike} == {"early, wider"}


def test_a_wide_beat_can_be_someones_normal():
    samples = generate("bundle_branch_block", 1, noise="mild").samples
    assert {(j.is_like, j.why) for j in wavelet.judge_against(samples, FS, (1, 5))} == {(True, "")}
    with pytest.raises(WavemarkError, match="3 beats"):
        wavelet.judge_against(samples, FS, (1, 2))


def test_real_beats(physionet):
    counts = sum((beat_counts(h, wavelet.find_beats) for h in sentinels("mitdb")), Counter())
    assert max(counts["missed"], counts["false"]) < 0.007 * counts["matched"]
