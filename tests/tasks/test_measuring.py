import pytest

from game.ecg.quantities import Quantity
from game.synth import CHANGES, NOISE_KINDS


def test_keys_and_tolerances(task_of):
    strip = "{rhythm: normal_sinus, rate: 80, pr: 160, qrs: 90, qtc: 400, noise: none}"
    task = task_of(f"strip: {strip}, measure: [st, qtc, qrs, pr, rate]")
    found = {m.quantity.value: (m.value, m.tolerance) for m in task.measures}
    assert list(found) == ["rate", "rr", "pr", "qrs", "qt", "qtc", "st"]
    values, tolerances = zip(*found.values(), strict=True)
    assert values == pytest.approx((80, 750, 160, 90, 363, 400, 0), rel=0.04, abs=0.03)
    assert tolerances == pytest.approx((4, 22.6, 28.3, 28.3, 44.7, 49.2, 0.05), rel=0.02)


def test_the_qtc_follows_from_the_players_own_readings(task_of):
    task = task_of("strip: {rhythm: normal_sinus}, measure: [qtc]")
    for measure, span_ms in zip(task.measures, (512, 320), strict=False):
        task.active = measure
        task.read_calipers((0, span_ms / 1000), 0)
    assert task.answer(Quantity.QTC) == pytest.approx(400)


@pytest.mark.parametrize("seed", range(8))
def test_counting_the_beats_is_a_right_way_to_the_rate(task_of, seed):
    task = task_of("strip: {rhythm: AF, rate: [50, 70]}, measure: [rate]", seed)
    task.give(6 * sum(wave.kind == "QRS" for wave in task.strip.waves))
    assert task.earned == 1
    task.give(1.4 * task.active.value)
    assert task.earned == 0


@pytest.mark.parametrize(
    ("change", "low", "high"), [("st_elevation", 0.15, 0.4), ("st_depression", -0.32, -0.12)]
)
def test_the_st_level_is_read_at_the_j_point(task_of, change, low, high):
    for seed in range(10):
        task = task_of(f"strip: {{rhythm: normal_sinus, change: {change}}}, measure: [st]", seed)
        assert low < task.active.value < high


def test_the_last_hint_earns_the_credit_that_it_then_costs(task_of):
    task = task_of("strip: {rhythm: av_block_1}, measure: [pr]")
    for _ in range(3):
        task.take_hint()
    first, last = task.hint.answers
    task.read_calipers((first.at_s, last.at_s), 0)
    assert (task.earned, task.grade) == (1, 0)


@pytest.mark.parametrize(
    ("change", "outcomes"),
    [
        ("none", ["narrow", "level", "upright", "none"]),
        ("st_elevation", ["narrow", "raised", "upright", "none"]),
        ("st_depression", ["narrow", "lowered", None, "none"]),
        ("t_inversion", ["narrow", "level", "inverted", "none"]),
        ("high_potassium", ["wide", "level", "tall", "none"]),
        ("low_potassium", ["narrow", "level", "flat", "tall"]),
    ],
)
def test_each_change_is_measured_as_what_it_is(task_of, change, outcomes):
    assert change in ("none", *CHANGES)
    for seed in range(20):
        task = task_of(
            f"strip: {{rhythm: NSR, rate: [62, 74], change: {change}}}, spot: change", seed
        )
        assert task.answer == change
        found = [wanted and step.outcome for step, wanted in zip(task.steps, outcomes, strict=True)]
        assert found == outcomes, seed
        assert change != "low_potassium" or "st_depression" not in task.choices


@pytest.mark.parametrize("kind", NOISE_KINDS)
def test_noise_can_be_spotted(task_of, kind):
    task = task_of(f"strip: {{rhythm: NSR, noise_kind: {kind}}}, spot: noise")
    assert kind.startswith(task.answer)
    assert len(set(task.choices)) == 4


def test_every_p_is_asked_but_a_buried_one_costs_nothing(task_of):
    task = task_of("strip: {rhythm: av_block_3}, mark: [p_peak], beats: all")
    p_waves = [wave for wave in task.strip.waves if wave.kind == "P"]
    assert len(task.question.targets) < len(p_waves)
    assert task.unanswered == []
    for wave in p_waves:
        task.place(wave.peak / task.strip.fs)
    assert task.earned == 1


def test_two_wrong_readings_do_not_make_a_right_qtc(task_of):
    task = task_of("strip: {rhythm: sinus_tachycardia}, measure: [qtc]")
    rr, qt, qtc = task.measures
    for measure, factor in ((rr, 1.5**3), (qt, 1.5)):
        task.active = measure
        task.give(factor * measure.value)
    assert task.answer(Quantity.QTC) == pytest.approx(qtc.value)
    assert task.credit_of(qtc) == 0


@pytest.mark.parametrize(("early_s", "earned"), [(0.008, 1), (0.03, 0)])
def test_a_slip_onto_the_slope_beside_the_j_point_is_excused(task_of, early_s, earned):
    task = task_of("strip: {rhythm: normal_sinus, change: st_elevation}, measure: [st]")
    onset, j_point = task.active.ends
    task.read_calipers((onset.at_s, j_point.at_s - early_s), -0.1)
    assert task.earned == earned


def test_a_wave_at_the_very_edge_is_not_asked(task_of):
    for seed in range(12):
        task = task_of("strip: {rhythm: av_block_2_mobitz_1}, mark: [p_peak], beats: all", seed)
        assert all(0.2 <= target.at_s <= 9.8 for target in task.question.targets)


def test_a_wide_qrs_is_not_offered_as_a_wrong_choice_where_it_is_true(task_of):
    task = task_of("strip: {rhythm: av_block_2_to_1, variant: wide}, name: [BBB, wpw, pac]")
    assert set(task.choices) == {"av_block_2_to_1", "wpw", "pac"}
