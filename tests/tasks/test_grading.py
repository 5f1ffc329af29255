import pytest
from hypothesis import given
from hypothesis import strategies as st

from game.ecg.points import Point
from game.play.run import stars
from game.tasks.points.grading import Mark, PointQuestion, Target, credit, share

ONSET = Point.QRS_ONSET


def question(*times_s, unasked=()):
    targets = tuple(Target(ONSET, at_s, (0, 10), at_s or 5) for at_s in times_s)
    return PointQuestion(targets, tuple(Mark(ONSET, at_s) for at_s in unasked))


def marks(*times_s):
    return [Mark(ONSET, at_s) for at_s in times_s]


@pytest.mark.parametrize(("error", "earned"), [(0, 1), (-20, 1), (38, 0.55), (60, 0), (-500, 0)])
def test_credit_falls_from_one_tolerance_to_three(error, earned):
    assert credit(error, 20) == pytest.approx(earned)


def test_the_worked_example():
    graded = question(1, 2, 3, 4).grade(marks(1.004, 1.99, 3.038, 7))
    assert [item.verdict for item in graded] == ["marked"] * 3 + ["missed", "stray"]
    assert share(graded) == pytest.approx(2.05 / 4)


def test_the_nearest_mark_wins_and_a_second_is_stray():
    graded = question(1).grade(marks(1.05, 1.01))
    assert [(item.mark_s, item.credit) for item in graded] == [(1.01, 1), (1.05, -0.5)]


def test_clicking_everywhere_scores_nothing():
    assert share(question(1, 2, 3).grade(marks(*(step / 50 for step in range(200))))) == 0


def test_a_mark_on_a_hidden_point_is_not_penalised():
    assert share(question(1, unasked=[2]).grade(marks(1, 2.03))) == 1


def test_there_is_none():
    absent, present = question(None), question(1)
    assert share(absent.grade([], absent.targets)) == 1
    assert [item.verdict for item in absent.grade(marks(2))] == ["invented"]
    assert [item.verdict for item in absent.grade([])] == ["missed"]
    assert [item.verdict for item in present.grade([], present.targets)] == ["wrongly_none"]


@given(st.lists(st.floats(0, 5), max_size=12), st.randoms())
def test_a_grade_is_a_share_that_does_not_depend_on_the_order_of_marks(times_s, rng):
    asked = question(1, 1.2, 3)
    earned = share(asked.grade(marks(*times_s)))
    assert 0 <= earned <= 1
    assert share(asked.grade(marks(*rng.sample(times_s, len(times_s))))) == pytest.approx(earned)


def test_stars_come_at_the_pass_mark_85_and_95():
    assert [stars(percent, 70) for percent in (69, 70, 84, 85, 94, 95)] == [0, 1, 1, 2, 2, 3]
    assert [stars(percent, 90) for percent in (89, 90)] == [0, 2]
