import numpy as np
import pytest

from game.analysis import classify
from game.ecg.catalogue import catalogue
from game.synth import RHYTHMS, generate, limits_of
from tests.synth.criteria import CRITERIA, VARIANTS, Measured


def test_the_whole_catalogue_is_drawn():
    assert set(RHYTHMS) == set(catalogue()) == set(CRITERIA)


@pytest.mark.parametrize("rhythm", RHYTHMS)
def test_every_seed_meets_the_criteria_and_the_tree_names_it(rhythm, stride):
    astray, misnamed = [], []
    for seed in range(0, 200, stride):
        strip = generate(rhythm, seed)
        astray += [] if CRITERIA[rhythm](Measured(strip)) else [seed]
        misnamed += [] if classify(strip.samples, 500, strip.waves).rhythm == rhythm else [seed]
    assert (astray, misnamed) == ([], [])


@pytest.mark.parametrize(
    ("rhythm", "variant"), [(r, v) for r in RHYTHMS for v in limits_of(r).variants]
)
def test_each_variant_is_still_its_rhythm(rhythm, variant):
    for seed in range(15):
        strip = generate(rhythm, seed, variant=variant)
        if (rhythm, variant[:2]) != ("junctional_tachycardia", "p_"):
            assert VARIANTS.get((rhythm, variant), CRITERIA[rhythm])(Measured(strip)), seed
        assert classify(strip.samples, 500, strip.waves).rhythm == rhythm, seed


def test_the_criteria_tell_look_alikes_apart():
    for rhythm in catalogue().values():
        for other in rhythm.look_alikes:
            try:
                passes = CRITERIA[rhythm.id](Measured(generate(other, 0)))
            except (ValueError, IndexError, RuntimeWarning):
                passes = False  # It lacks the very waves that are to be measured.
            assert not passes, (rhythm.id, other)


def test_patients_differ_and_the_qt_follows_the_rate():
    normal = [Measured(generate("normal_sinus", seed)) for seed in range(30)]
    assert np.std([m.height(m.qrs[2]) for m in normal]) > 0.15
    slow, fast = (
        Measured(generate(r, 1, qtc=400)) for r in ("sinus_bradycardia", "sinus_tachycardia")
    )
    assert slow.qtc == pytest.approx(400, abs=8)
    assert fast.qtc == pytest.approx(400, abs=8)


@pytest.mark.parametrize(
    ("rhythm", "settings", "holds"),
    [
        ("normal_sinus", {"pr": 180}, lambda m: m.pr_within(174, 186)),
        ("av_block_1", {"pr": 400, "rate": 55}, lambda m: m.pr_within(394, 406)),
        ("normal_sinus", {"qrs": 70}, lambda m: abs(m.width.mean() - 70) < 4),
        ("atrial_fibrillation", {"qrs": 150}, lambda m: abs(m.width.mean() - 150) < 4),
        ("pvc", {"qrs": 190}, lambda m: abs(m.width.max() - 190) < 5 and m.width.min() < 110),
        ("pvc", {"ectopics": 3, "rate": 78}, lambda m: m.wide.sum() == 3),
        ("av_block_2_mobitz_2", {"ratio": "3:2"}, lambda m: m.p_counts[:4].sum() == 6),
        ("av_block_high_grade", {"ratio": "4"}, lambda m: set(m.p_counts) == {4}),
        ("atrial_flutter", {"ratio": "3:1"}, lambda m: m.regular and 86 < m.rate < 107),
        ("atrial_flutter", {"ratio": "varying"}, lambda m: not m.regular),
        (
            "sinus_bradycardia",
            {"u_waves": True},
            lambda m: sum(w.kind == "U" for w in m.strip.waves) > 5,
        ),
    ],
)
def test_a_setting_shows_in_the_strip(rhythm, settings, holds):
    assert all(holds(Measured(generate(rhythm, seed, **settings))) for seed in range(5))


@pytest.mark.parametrize(
    ("kind", "low_hz", "high_hz"),
    [
        ("mains_50", 49, 51),
        ("mains_60", 59, 61),
        ("wander", 0, 0.6),
        ("muscle", 10, 120),
        ("motion", 0.3, 8),
    ],
)
def test_noise_is_of_the_kind_asked_for(kind, low_hz, high_hz):
    noise = generate("pvc", 1, noise="heavy", noise_kind=kind).samples - generate("pvc", 1).samples
    power, hz = np.abs(np.fft.rfft(noise)) ** 2, np.fft.rfftfreq(5000, 1 / 500)
    assert power[(hz >= low_hz) & (hz <= high_hz)].sum() > 0.6 * power.sum()
