"""What must hold of any grade, for any points and any marks."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from game.ecg.points import Point
from game.tasks.points.grading import Mark, PointQuestion, Target, credit, share

POINTS = st.sampled_from([Point.P_ONSET, Point.QRS_PEAK, Point.T_OFFSET])
# In sixty-fourths of a second, which add up exactly. Marks often land on points and on each other.
TIMES_S = st.integers(0, 128).map(lambda step: step / 64)
MARKS = st.lists(st.builds(Mark, POINTS, TIMES_S), max_size=10)
KEYS = st.lists(st.builds(Mark, POINTS, TIMES_S), min_size=1, max_size=8, unique=True)
SCALES = st.sampled_from([0.5, 1, 2.5])


def asking(key, unasked=(), scale=1):
    targets = tuple(Target(mark.point, mark.at_s, (0, 9), mark.at_s) for mark in key)
    return PointQuestion(targets, tuple(unasked), scale)


@given(st.floats(-500, 500), st.floats(0, 500), st.floats(1, 100))
def test_credit_is_the_same_early_and_late_and_never_grows_with_the_error(error, more, tolerance):
    assert credit(error, tolerance) == credit(-error, tolerance)
    assert credit(abs(error) + more, tolerance) <= credit(error, tolerance)
    assert (credit(error, tolerance) == 1) or abs(error) > tolerance


@given(KEYS, MARKS, SCALES)
def test_the_key_itself_gets_full_credit_and_no_marks_get_none(key, unasked, scale):
    question = asking(key, unasked, scale)
    assert share(question.grade(key)) == 1
    assert share(question.grade([])) == 0


@given(KEYS, MARKS, SCALES)
def test_each_point_and_each_mark_is_graded_once(key, marks, scale):
    question = asking(key, scale=scale)
    graded = question.grade(marks)
    assert [item.target for item in graded if item.target] == list(question.targets)
    placed = [(item.point.id, item.mark_s) for item in graded if item.mark_s is not None]
    assert sorted(placed) == sorted((mark.point.id, mark.at_s) for mark in marks)


@given(KEYS, MARKS.filter(len))
def test_marking_more_than_was_asked_always_costs(key, extra):
    assert share(asking(key).grade(key + extra)) < 1


@given(KEYS, MARKS, MARKS)
def test_a_mark_on_a_hidden_point_neither_earns_nor_costs(key, marks, hidden):
    hidden = [mark for mark in hidden if mark not in key]
    question = asking(key, hidden)
    assert question.grade(marks + hidden) == question.grade(marks)


@given(KEYS, MARKS, st.integers(1, 6))
def test_a_grade_does_not_depend_on_where_in_the_strip_it_is(key, marks, later_s):
    def later(points):
        return [Mark(mark.point, mark.at_s + later_s) for mark in points]

    moved = share(asking(later(key)).grade(later(marks)))
    assert moved == pytest.approx(share(asking(key).grade(marks)))


@given(KEYS, MARKS, st.randoms())
def test_a_grade_does_not_depend_on_the_order_of_marks_even_where_they_tie(key, marks, rng):
    question = asking(key)
    shuffled = share(question.grade(rng.sample(marks, len(marks))))
    assert shuffled == pytest.approx(share(question.grade(marks)))


@given(POINTS, st.lists(st.floats(-1, 1), min_size=1, max_size=8), st.floats(0.2, 1), SCALES)
def test_marks_that_are_all_within_the_tolerance_get_full_credit(point, offs, apart_s, scale):
    key = [Mark(point, 1 + beat * apart_s) for beat in range(len(offs))]
    question = asking(key, scale=scale)
    tolerance_s = question.tolerance_ms(point) / 1000
    marks = [Mark(point, k.at_s + off * tolerance_s) for k, off in zip(key, offs, strict=True)]
    assert share(question.grade(marks)) == 1
