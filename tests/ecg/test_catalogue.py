import pytest

from game.ecg.catalogue import catalogue, find_rhythm
from game.ecg.points import Point
from game.errors import WavemarkError
from game.resources import asset


def test_entries_refer_only_to_known_rhythms_and_outcomes():
    rhythms, wordings = catalogue(), asset("texts/reasoning")
    assert len(rhythms) == 43
    for rhythm in rhythms.values():
        assert {*rhythm.look_alikes, *rhythm.also_true} <= set(rhythms) - {rhythm.id}
        for topic, outcomes in rhythm.expects.items():
            assert set(outcomes) <= set(wordings[topic]), rhythm.id


@pytest.mark.parametrize("typed", ["atrial_fibrillation", "Atrial Fibrillation", "AF", " afib "])
def test_a_rhythm_is_found_as_people_type_it(typed):
    assert find_rhythm(typed).id == "atrial_fibrillation"


def test_a_misspelt_rhythm_gets_a_suggestion():
    with pytest.raises(WavemarkError, match="Did you mean atrial_flutter"):
        find_rhythm("atrial fluter")


def test_every_point_has_its_texts():
    texts = asset("texts/points")
    assert list(texts) == [point.id for point in Point]
    assert all(set(entry) == {"label", "short", "ask", "look_for"} for entry in texts.values())
