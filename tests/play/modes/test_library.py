"""Real twelve-lead patients: found in the library, and dealt in levels, quizzes and packs."""

import random

import pytest

from game.errors import WavemarkError
from game.learner.progress import Progress
from game.play.modes.library import CardFilter, cards, practice_level, thumbnail_of
from game.play.modes.quiz import Quiz, quiz_level
from game.play.run import LevelRun
from game.recordings.library.index import pages_with
from game.teach.classes.packer import make_pack
from game.teach.classes.packs import install_pack

LBBB = "strip: {leads: 12, real: true, findings: lbbb}, find: true"


def dealt(run):
    return [run.prepare(index).keyed for index in range(run.length)]


def test_filters_and_typed_words_narrow_the_list_together():
    found = CardFilter(finding="lbbb", rhythm="atrial_fibrillation").apply(cards())
    assert {card.entry for card in found} == set(pages_with("atrial_fibrillation", ["lbbb"]))
    assert found
    typed = CardFilter(typed=" LBBB  wom", difficulty="textbook", leads="twelve").apply(cards())
    assert {(card.patient.sex, card.entry.difficulty) for card in typed} == {("female", "textbook")}
    assert CardFilter(typed="zzz").apply(cards()) == []


def test_no_card_shows_a_code():
    assert [card.title for card in cards() if "_" in card.title + card.patient.diagnosis] == []


def test_a_page_and_a_strip_can_each_be_pictured_and_practised(physionet):
    some = [CardFilter(leads=leads).apply(cards())[1] for leads in ("twelve", "one")]
    assert all(thumbnail_of(card)[0].seconds > 1 for card in some)
    played = dealt(LevelRun(practice_level(some), 0))
    assert [keyed.entry for keyed in played] == [card.entry for card in some]


def test_a_level_gets_pages_of_its_finding_and_difficulty_and_none_twice(physionet, level_of):
    strip = "strip: {leads: 12, real: true, one_of: [rbbb, normal], difficulty: textbook}"
    played = dealt(LevelRun(level_of(f"{strip}, find: true, repeat: 4"), 0))
    assert sorted("rbbb" in k.page.present for k in played) == [False, False, True, True]
    assert all(k.page.is_normal != ("rbbb" in k.page.present) for k in played)
    assert {keyed.entry.difficulty for keyed in played} == {"textbook"}
    assert len({keyed.entry for keyed in played}) == 4


@pytest.mark.parametrize(
    ("strip", "cause"),
    [
        ("leads: 12, real: true, findings: brugada", "no real page of brugada"),
        ('leads: 12, real: true, findings: "lvh:plain"', "cannot be chosen by its form"),
        ("leads: 12, rhythm: NSR, difficulty: hard", "is for real pages"),
    ],
)
def test_what_the_library_cannot_give_is_refused(level_of, strip, cause):
    with pytest.raises(WavemarkError, match=cause):
        level_of(f"strip: {{{strip}}}, find: true")


def test_a_learner_meets_new_patients_first(physionet, level_of, tmp_path):
    source = level_of("strip: {leads: 12, real: true, findings: rvh}, find: true")
    progress, met = Progress(tmp_path), []
    for _ in range(min(len(pages_with(findings=["rvh"])), 7)):
        run = LevelRun(source, progress=progress)
        prepared = run.prepare(0)
        run.answered(prepared, prepared.tasks[0], 1)
        met.append(prepared.keyed.entry)
    progress.close()
    assert len(set(met)) == len(met) > 4


def real_questions(quiz):
    level = quiz_level(quiz, random.Random(1)).level
    return sum(spec.strip.real for spec in level.rounds), len(level.rounds)


def test_a_quiz_is_real_mixed_or_simulated(physionet, monkeypatch):
    topics = ("findings/bundles", "atria")
    assert real_questions(Quiz(topics, 20)) == (0, 20)
    assert real_questions(Quiz(topics, 20, is_real=True)) == (20, 20)
    assert 4 <= real_questions(Quiz(topics, 20, is_mixed=True))[0] <= 15
    monkeypatch.delenv("WAVEMARK_DATA")
    assert real_questions(Quiz(topics, 20, is_mixed=True)) == (0, 20)


def test_a_pack_takes_its_real_pages_and_their_keys_along(
    physionet, level_of, monkeypatch, tmp_path
):
    named = pages_with(findings=["rbbb"])[0]
    source = level_of(LBBB, f"strip: {{record: {named.record}, leads: 12}}, find: true")
    make_pack(source.path, tmp_path / "real.wavemark-pack")
    monkeypatch.delenv("WAVEMARK_DATA")
    (level,) = install_pack(
        tmp_path / "real.wavemark-pack", tmp_path / "student"
    ).pack.course.levels
    drawn, chosen = dealt(LevelRun(level, 0))
    assert "lbbb" in drawn.page.present
    assert tuple(chosen.page.present) == named.page.present
