import random

import pytest

from game.ecg.catalogue import catalogue
from game.learner.progress import Progress
from game.play.modes.monitor import LIVES, HighScore, Shift, high_scores, keep_score
from game.resources import asset
from game.synth import Stream

RULES = asset("monitor")
RATES = {"sinus_bradycardia": (30, 59), "normal_sinus": (60, 100), "sinus_tachycardia": (101, 130)}


def go_to(shift, time_s):
    shift.advance(time_s - shift.now_s + 1e-6)


def wrong_choice(shift):
    return next(choice for choice in shift.coming.choices if choice != shift.coming.rhythm)


def peaks_s(shift, kind):
    return [wave.peak_s for wave in shift.tape.waves(0, shift.now_s) if wave.kind == kind]


@pytest.fixture(scope="module")
def long_shift():
    """Each change of a faultless shift, the rate shown as it became clear, and the tape kept."""
    shift, seen = Shift(5), []
    for _ in range(60):
        episode = shift.coming
        go_to(shift, episode.stretch.evident_s)
        seen.append((episode, shift.tape.rate(shift.now_s), len(shift.tape.trace(0, 1e9)[0])))
        shift.call(episode.rhythm)
    assert shift.lives == LIVES
    return seen


def test_every_rhythm_leads_on_to_one_that_can_be_told_from_it():
    assert set(RULES["rhythms"]) == set(Stream.RHYTHMS)
    for rhythm, entry in RULES["rhythms"].items():
        after = {*entry["next"], *entry.get("shocked", ())}
        assert not after & {rhythm, *catalogue()[rhythm].also_true}
        assert any(RULES["rhythms"][other]["level"] <= entry["level"] for other in after)


def test_no_wrong_choice_is_true_of_the_new_rhythm_or_the_old(long_shift):
    for episode, _, _ in long_shift:
        old, new = catalogue()[episode.previous], catalogue()[episode.rhythm]
        true = {old.id, *old.also_true, *new.also_true, *episode.excerpt.reading.findings}
        true |= {"normal_sinus"} if {old.id, new.id} & {"pac", "pvc"} else set()
        assert episode.rhythm in episode.choices
        assert len(episode.choices) >= 4
        assert not true & set(episode.choices) - {episode.rhythm}


def test_the_tree_reads_each_change_as_its_label(long_shift):
    assert [e.rhythm for e, _, _ in long_shift if not e.excerpt.reading_agrees] == []


def test_the_read_out_bears_out_a_sinus_rate_once_the_clock_runs(long_shift):
    sinus = [(RATES[e.rhythm], rate) for e, rate, _ in long_shift if e.rhythm in RATES]
    assert len(sinus) > 10
    assert all(low <= rate <= high for (low, high), rate in sinus)


def test_lethal_changes_get_less_time_but_the_same_alarm(long_shift):
    last = [episode for episode, _, _ in long_shift if episode.level >= len(RULES["levels"])]
    window_s = {e.is_lethal: e.deadline_s - e.stretch.evident_s for e in last}
    first = long_shift[0][0]
    assert window_s[True] < window_s[False] < first.deadline_s - first.stretch.evident_s
    assert len({round(e.deadline_s - e.alarm_s, 3) for e in last}) == 1


def test_old_trace_is_forgotten(long_shift):
    assert max(kept for _, _, kept in long_shift) < 80 * 500


def test_a_call_before_any_change_costs_the_combo_and_no_life():
    shift = Shift(1)
    go_to(shift, 4)
    shift.hit(peaks_s(shift, "QRS")[0])
    assert shift.combo == 1
    shift.call(shift.coming.rhythm)
    assert (shift.combo, shift.called, shift.lives, shift.false_alarms) == (0, 0, LIVES, 1)


@pytest.mark.parametrize("is_right", [True, False])
def test_a_call_made_too_soon_to_tell_waits_for_the_trace(is_right):
    shift = Shift(1)
    go_to(shift, shift.coming.start_s + 0.1)
    chosen = shift.coming.rhythm if is_right else wrong_choice(shift)
    shift.call(chosen)
    assert (shift.held, shift.called) == (chosen, 0)
    go_to(shift, shift.coming.stretch.evident_s)
    assert (shift.called, shift.lives) == (is_right, LIVES)
    assert shift.ruled_out == (None if is_right else chosen)


def test_a_quicker_call_earns_more():
    scores = []
    for delay_s in (0.2, 1.0, 6.0):
        shift = Shift(1)
        go_to(shift, shift.coming.stretch.evident_s + delay_s)
        shift.call(shift.coming.rhythm)
        scores.append(shift.score)
    assert scores[0] > scores[1] > scores[2] > 0


def test_a_second_key_after_a_wrong_call_costs_nothing_more():
    shift = Shift(1)
    go_to(shift, shift.coming.alarm_s)
    shift.call(wrong_choice(shift))
    shift.call(wrong_choice(shift))
    assert (len(shift.misses), shift.false_alarms) == (1, 0)
    assert catalogue()[shift.misses[0].chosen].name in shift.misses[0].why_not


def test_a_miss_costs_lives_by_its_danger_and_doing_nothing_ends_the_shift():
    costs = {}
    for seed in range(12):
        shift = Shift(seed)
        while not shift.is_over:
            lives, missed = shift.lives, len(shift.misses)
            shift.advance(0.5)
            if len(shift.misses) > missed and lives > 1:
                costs[shift.misses[-1].episode.rhythm] = lives - shift.lives
        assert {miss.chosen for miss in shift.misses} == {None}
    assert costs["pac"] == costs["pvc"] == 0
    assert costs["atrial_fibrillation"] == 1
    assert costs["ventricular_tachycardia"] == 2


def test_a_wave_pays_once_and_another_wave_costs():
    shift = Shift(1)
    go_to(shift, 5)
    for peak_s in peaks_s(shift, "QRS")[:3] * 2:
        shift.hit(peak_s)
    assert (shift.hits, shift.slips, shift.score) == (3, 0, 45)
    shift.hit(peaks_s(shift, "P")[1])
    shift.hit(shift.now_s + 0.5)
    assert (shift.hits, shift.slips, shift.score) == (3, 1, 25)


@pytest.mark.parametrize("presses_per_s", [1, 3, 12])
def test_blind_hits_lose_points(presses_per_s):
    shift, rng, points = Shift(3), random.Random(1), 0
    while shift.called < 8:
        shift.advance(rng.expovariate(presses_per_s))
        shift.hit(shift.now_s - 0.6)
        if shift.now_s > shift.coming.stretch.evident_s:
            shift.call(shift.coming.rhythm)
        events = shift.take_events()
        points += sum(e.points for e in events if e.kind in ("hit", "perfect", "slip"))
    assert shift.hits > 10
    assert points < 0


@pytest.mark.parametrize("seed", range(3))
def test_hammering_the_choices_earns_less_than_three_true_calls(seed):
    shift, rng = Shift(seed), random.Random(seed)
    while not shift.is_over:
        shift.advance(0.25)
        shift.call(rng.choice(shift.coming.choices))
    assert shift.score < 300


def test_the_five_best_scores_are_kept(tmp_path):
    progress = Progress(tmp_path)
    progress.keep("monitor", {"scores": [{"score": "many"}, 7]})
    places = [keep_score(progress, HighScore(n, 1, 1)) for n in (30, 0, 50, 10, 20, 40, 5, 50)]
    assert places == [0, None, 0, 2, 2, 1, None, 1]
    assert [best.score for best in high_scores(progress)] == [50, 50, 40, 30, 20]
    progress.close()
