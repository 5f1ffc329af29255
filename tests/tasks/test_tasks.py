import pytest

from game.ecg.catalogue import catalogue
from game.errors import WavemarkError
from game.play.run import LevelRun
from game.recordings import write
from game.synth import RHYTHMS, generate
from game.tasks.points.mistakes import explain, mistake_in

NORMAL = "strip: {rhythm: normal_sinus, rate: 70, seed: 29, noise: none}"


def test_marks_can_be_moved_deleted_and_undone(task_of):
    task = task_of(f"{NORMAL}, mark: [p_peak, t_peak]")
    p, t = task.question.targets
    task.place(p.at_s + 0.1)
    assert task.active is t
    task.move(p.at_s + 0.05)
    task.move(p.at_s, continued=True)
    task.place(t.at_s)
    assert task.earned == 1
    task.delete()
    assert (task.earned, task.unanswered) == (0.5, [t])
    for _ in range(3):
        task.undo()
    assert [answer.at_s for answer in task.answers] == [p.at_s + 0.1]


def test_a_click_outside_the_highlight_costs_nothing(task_of):
    task = task_of(f"{NORMAL}, mark: [p_peak]")
    assert "green bar" in task.place(task.active.span_s[1] + 0.2)
    assert task.answers == ()


def test_in_fibrillation_there_is_no_p(task_of):
    task = task_of("strip: {rhythm: AF, rate: 70}, mark: [p_onset, p_peak, p_offset]")
    task.say_none()
    assert task.earned == 1


def test_a_p_marked_in_fibrillation_is_explained(task_of):
    task = task_of("strip: {rhythm: AF, rate: 60}, mark: [p_peak]")
    task.place(task.active.near_s + 0.06)
    assert "fibrillatory wave" in explain(task.graded[0], task.strip)


@pytest.mark.parametrize("rhythm", RHYTHMS)
def test_only_clear_points_are_asked_and_hints_agree_with_the_grade(task_of, rhythm):
    for seed in range(3):
        try:
            task = task_of(
                f"strip: {{rhythm: {rhythm}}}, mark: [p_peak, qrs_onset, qrs_peak, t_offset]", seed
            )
        except WavemarkError:
            assert rhythm in ("ventricular_fibrillation", "asystole")
            return
        for target in task.question.targets:
            point, task.active = target.point, target
            clear = [w.at(point.part) for w in task.strip.waves if w.is_clear(point.part)]
            task.hints_used = 2
            ((first_s, last_s),) = task.hint.bands_s
            task.hints_used = 3
            if target.at_s is None:
                assert "There is none" in task.hint.text
                task.say_none()
            else:
                assert round(target.at_s * task.strip.fs) in clear
                assert first_s < target.at_s < last_s
                assert task.place(task.hint.answers[0].at_s) is None
        assert task.earned == 1


def test_each_hint_costs_and_the_authors_comes_first(task_of):
    task = task_of(f"{NORMAL}, mark: [p_peak], hint: Look left.")
    task.place(task.active.at_s)
    grades, texts = [task.grade], []
    for _ in range(4):
        task.take_hint()
        grades.append(task.grade)
        texts.append(task.hint.text)
    assert grades == [1, 0.8, 0.5, 0, 0]
    assert texts[0] == "Look left."


@pytest.mark.parametrize(
    ("point", "kind", "part", "late_s", "mistake"),
    [
        ("p_peak", "T", "peak", 0, "t_for_p"),
        ("t_peak", "P", "peak", 0, "p_for_t"),
        ("qrs_onset", "QRS", "q", 0.012, "r_upstroke"),
        ("qrs_offset", "QRS", "s", -0.004, "s_cut_short"),
        ("p_onset", "P", "peak", 0, "peak_for_border"),
        ("t_offset", "T", "onset", 0, "other_border"),
        ("q_peak", "QRS", "s", 0, "q_and_s"),
    ],
)
def test_the_usual_mistakes_are_named(task_of, point, kind, part, late_s, mistake):
    task = task_of(f"{NORMAL}, mark: [{point}]")
    first, last = (at_s * task.strip.fs for at_s in task.active.span_s)
    (wave,) = (w for w in task.strip.waves if w.kind == kind and first < w.peak < last)
    task.place(wave.at(part) / task.strip.fs + late_s)
    assert [mistake_in(item, task.strip) for item in task.graded if item.mark_s] == [mistake]


def test_a_moving_strip_doubles_the_tolerance_and_judges_at_once(task_of):
    task = task_of(f"{NORMAL}, mark: [qrs_peak], live: true")
    first, second, *_ = task.question.targets
    assert task.place(first.at_s + 0.03).credit == 1
    assert task.place(first.at_s).verdict == "stray"
    task.pass_by(second.at_s + 0.1)
    assert task.credits == [1, -0.5, 0]


@pytest.mark.parametrize("rhythm", RHYTHMS)
def test_choices_hold_one_right_answer_and_each_wrong_one_is_explained(task_of, rhythm):
    task = task_of(f"strip: {{rhythm: {rhythm}}}, name: true")
    assert len(set(task.choices)) == 4
    assert rhythm in task.choices
    assert not set(task.choices) & {*catalogue()[rhythm].also_true, *task.keyed.reading.findings}
    for wrong in set(task.choices) - {rhythm}:
        task.choose(wrong)
        assert task.earned == 0
        assert " here: " in task.why_not
    hints = []
    for _ in range(3):
        task.take_hint()
        hints.append(task.hint.text)
    assert [hint.startswith(catalogue()[rhythm].name) for hint in hints] == [False, False, True]


def test_hints_draw_no_conclusion_where_the_tree_disagrees_with_the_label(task_of, tmp_path):
    write(generate("normal_sinus", 1), tmp_path / "ward.csv")
    task = task_of("strip: {file: ward.csv, rhythm: atrial_flutter}, name: true")
    assert "normal_sinus" not in task.choices
    for _ in range(3):
        task.take_hint()
        assert "sinus" not in task.hint.text.lower()
    assert "Atrial flutter" in task.hint.text


def test_the_detectors_key_asks_only_what_it_is_sure_of(task_of):
    task = task_of(
        "strip: {rhythm: av_block_3, variant: narrow, key: detector}, mark: [p_onset], beats: all"
    )
    sure = [w.onset for w in task.strip.waves if w.kind == "P" and "onset" not in w.unsure]
    sure = [onset for onset in sure if 100 <= onset <= 4900]
    assert task.strip.key_source == "detector"
    assert [round(target.at_s * 500) for target in task.question.targets] == sure
    assert any("onset" in wave.unsure for wave in task.strip.waves if wave.kind == "P")


def test_streaks_raise_the_score_but_not_the_grade(level_of):
    run = LevelRun(level_of(f"{NORMAL}, mark: [p_peak], repeat: 3"), 1)
    for index in range(3):
        prepared = run.prepare(index)
        prepared.tasks[0].place(prepared.tasks[0].active.at_s)
        run.answered(prepared, prepared.tasks[0], 1)
    assert (run.arcade().score, run.arcade().streak, run.percent, run.stars) == (330, 3, 100, 3)


def test_a_mark_can_be_put_right_by_clicking_but_spraying_leaves_strays(task_of):
    task = task_of(f"{NORMAL}, mark: [p_peak]")
    at_s = task.active.at_s
    for clicked_s in (at_s + 0.3, at_s + 0.2, at_s):
        task.place(clicked_s)
    assert (task.earned, task.extra_marks) == (1, 0)
    for step in range(8):
        task.place(at_s + step / 20)
    assert (task.earned, task.extra_marks) == (0, 7)


def test_a_click_in_the_next_beat_marks_its_first_point(task_of):
    task = task_of(f"{NORMAL}, mark: [p_onset, p_offset], beats: 2")
    for target in (*task.question.targets[::2], *task.question.targets[:0:-2]):
        task.place(target.at_s)
    assert task.earned == 1
