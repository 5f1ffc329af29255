from itertools import pairwise

import numpy as np
import pytest

from game.errors import WavemarkError
from game.synth import Stream

BLOCKS = ("normal_sinus", "av_block_1", "av_block_2_mobitz_1", "av_block_3", "asystole")
ARREST = ("normal_sinus", "pvc", "bigeminy", "ventricular_tachycardia", "ventricular_fibrillation")
ATRIA = ("normal_sinus", "atrial_flutter", "atrial_fibrillation", "sinus_bradycardia")


def stretches(rhythms, seed=1):
    stream = Stream(seed)
    return [stream.extend(rhythm, 5) for rhythm in rhythms]


def onsets_s(stretch, kind):
    strip = stretch.strip
    return np.array([strip.start_s + w.first / strip.fs for w in strip.waves if w.kind == kind])


@pytest.mark.parametrize("path", [BLOCKS, (*ARREST, "asystole"), ATRIA])
def test_the_trace_has_no_step_where_the_rhythm_changes(path):
    for old, new in pairwise(stretches(path)):
        assert new.strip.start_s == pytest.approx(old.end_s)
        around = np.concatenate([old.strip.samples[-2:], new.strip.samples[:2]])
        assert np.abs(np.diff(around, 2)).max() < 0.025, new.strip.rhythm


def test_the_atria_keep_time_through_a_growing_block():
    p_s = np.concatenate([onsets_s(stretch, "P") for stretch in stretches(BLOCKS)])
    assert np.abs(np.diff(p_s) / np.median(np.diff(p_s)) - 1).max() < 0.08


def test_a_sinus_rate_changes_by_degrees():
    path = ("normal_sinus", "sinus_tachycardia", "normal_sinus", "sinus_bradycardia")
    rr_s = np.diff(np.concatenate([onsets_s(stretch, "QRS") for stretch in stretches(path)]))
    assert rr_s.max() > 2 * rr_s.min()
    assert np.abs(np.log(rr_s[1:] / rr_s[:-1])).max() < 0.28


def test_the_patient_keeps_the_same_complex():
    def complex_of(stretch):
        qrs = [wave for wave in stretch.strip.waves if wave.kind == "QRS"][2]
        shape = stretch.strip.samples[qrs.peak - 20 : qrs.peak + 20]
        return shape - shape[0]

    first, *others = (complex_of(stretch) for stretch in stretches(BLOCKS[:3]))
    assert all(np.abs(other - first).max() < 0.2 * first.max() for other in others)


@pytest.mark.parametrize("rhythm", ["av_block_2_mobitz_1", "av_block_2_mobitz_2"])
@pytest.mark.parametrize("seed", range(3))
def test_second_degree_block_shows_only_after_a_dropped_beat(rhythm, seed):
    _, block = stretches(("normal_sinus", rhythm), seed)
    p_count, qrs_count = (sum(onsets_s(block, kind) < block.evident_s) for kind in ("P", "QRS"))
    assert p_count == qrs_count + 1
    assert qrs_count >= 4


def test_a_seed_gives_the_same_stream():
    for one, other in zip(stretches(ATRIA), stretches(ATRIA), strict=True):
        assert np.array_equal(one.strip.samples, other.strip.samples)


@pytest.mark.parametrize(("rhythm", "lasting_s"), [("wpw", 5), ("pvc", 0), ("pvc", 1e9)])
def test_what_a_stream_cannot_draw_is_refused(rhythm, lasting_s):
    with pytest.raises(WavemarkError):
        Stream(1).extend(rhythm, lasting_s)
