"""The key against the samples, with none of the product's own measuring code."""

import numpy as np
import pytest

from game.synth import RHYTHMS, generate


@pytest.mark.parametrize("rhythm", RHYTHMS)
def test_asked_points_are_where_the_signal_has_them(rhythm):
    for seed in range(15):
        strip = generate(rhythm, seed)
        mv = strip.samples
        assert [w.peak for w in strip.waves] == sorted(w.peak for w in strip.waves)
        assert strip.waves or rhythm in ("ventricular_fibrillation", "asystole")
        for wave in strip.waves:
            assert 0 <= wave.first <= wave.peak <= wave.last < len(mv)
            if wave.is_clear("peak"):
                near = mv[max(wave.peak - 12, 0) : wave.peak + 13]
                # The swings under a QRS move its tip by a sample or two.
                most_mv = 0.15 if rhythm == "artefact_mimicking_vt" else 0.02
                assert min(near.max() - mv[wave.peak], mv[wave.peak] - near.min()) < most_mv
            # 30 ms (60 for a T) inside a border, the trace has visibly left it: no silent tail.
            reach = 30 if wave.kind == "T" else 15
            for part, inward in (("onset", 1), ("offset", -1)):
                if (at := wave.at(part)) is not None and wave.is_clear(part):
                    inside = mv[at + inward * np.arange(reach + 1)]
                    assert np.abs(inside - mv[at]).max() > 0.02, (seed, wave)


@pytest.mark.parametrize("seed", range(20))
def test_nothing_shows_outside_the_keyed_waves(seed):
    strip = generate("normal_sinus", seed)
    for p, qrs, t in zip(strip.waves, strip.waves[1:], strip.waves[2:], strict=False):
        if p.kind == "P" and p.onset and t.offset:
            at_rest = [p.onset, *range(p.offset, qrs.onset + 1), t.offset]
            assert np.abs(strip.samples[at_rest]).max() < 0.04


def test_most_points_of_a_normal_strip_are_asked():
    waves = [w for seed in range(20) for w in generate("normal_sinus", seed, noise="mild").waves]
    for kind in ("P", "QRS", "T"):
        for part in ("peak", "offset") if kind == "T" else ("onset", "peak", "offset"):
            assert np.mean([w.is_clear(part) for w in waves if w.kind == kind]) > 0.85


def test_a_p_inside_a_qrs_is_in_the_key_but_hidden():
    buried = [
        p
        for seed in range(10)
        for waves in [generate("svt", seed).waves]
        for p in waves
        if p.kind == "P" and any(q.kind == "QRS" and q.first < p.peak < q.last for q in waves)
    ]
    assert len(buried) > 50
    assert not any(p.is_clear(part) for p in buried for part in ("onset", "peak", "offset"))


def test_the_borders_of_fast_vt_are_hidden():
    complexes = [w for w in generate("VT", 1, rate=210).waves if w.kind == "QRS"]
    assert all({"onset", "offset"} <= qrs.hidden for qrs in complexes)
    assert np.mean([qrs.is_clear("peak") for qrs in complexes]) > 0.8
