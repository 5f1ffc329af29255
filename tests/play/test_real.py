"""Levels that ask for any real strip of a rhythm."""

import random
from dataclasses import replace

import pytest

from game.analysis import Reading
from game.content import LevelError
from game.content.real import missing_records, strips_wanted
from game.content.sources import library_strip
from game.content.strips import KeyedStrip
from game.ecg.catalogue import catalogue
from game.play.audit import audit
from game.play.modes.course import load_course
from game.play.run import LevelRun
from game.recordings.library.index import entries, entries_of, starter_records
from game.resources import levels_folder
from game.synth import generate
from game.tasks.naming import choices_for


def played(source, seed=0):
    run = LevelRun(source, seed)
    return [run.prepare(index) for index in range(run.length)]


@pytest.mark.parametrize(
    ("strip", "words"),
    [
        ("rhythm: av_block_3", "no real strip of av_block_3"),
        ("rhythm: pvc, rate: 70", "rate cannot be set with real"),
        ("record: ludb/9", "record cannot be set with real"),
        ("key: best", "needs a rhythm"),
    ],
)
def test_what_the_library_cannot_give_is_refused(level_of, strip, words):
    with pytest.raises(LevelError, match=words):
        level_of(f"strip: {{{strip}, real: true}}, name: true")


def test_check_counts_the_strips_that_a_level_may_take(level_of, monkeypatch):
    monkeypatch.delenv("WAVEMARK_DATA", raising=False)
    result = audit(level_of("strip: {rhythm: svt, real: true}, name: true, repeat: 19").path)
    assert "Ask for fewer" in result.problems[0].message
    assert result.absent_records == ("real strips of svt",)


def test_every_chapter_ends_with_real_patients_whom_the_starter_set_covers(monkeypatch):
    monkeypatch.delenv("WAVEMARK_DATA", raising=False)
    for name, levels in load_course(levels_folder()).chapters:
        last = levels[-1].level
        assert not any(spec.strip.is_simulated for spec in last.rounds), name
        assert set() < set(missing_records(last)) <= set(starter_records()), name
        assert all(count <= len(entries_of(r)) for r, count in strips_wanted(last).items()), name


def test_no_wrong_choice_may_be_true_whatever_the_tree_says():
    strip, rng = generate("normal_sinus", 0), random.Random(0)
    for entry in entries():
        keyed = KeyedStrip(replace(strip, rhythm=entry.rhythm), Reading("unclassified", ()), entry)
        for wrong in ((), tuple(entry.may_also_be), tuple(catalogue())):
            choices = choices_for(keyed, wrong, rng)
            assert len(choices) >= 2, entry
            assert not entry.may_also_be.intersection(choices), entry


def test_no_strip_comes_twice_and_a_seed_repeats_the_deal(level_of, physionet):
    count = len(entries_of("wpw"))
    source = level_of(f"strip: {{rhythm: wpw, real: true}}, name: true, repeat: {count}")
    dealt = [prepared.keyed.entry for prepared in played(source)]
    assert set(dealt) == set(entries_of("wpw"))
    assert [prepared.keyed.entry for prepared in played(source)] == dealt


def test_marking_prefers_the_experts_marks(level_of, physionet):
    source = level_of("strip: {rhythm: AF, real: true}, mark: [qrs_peak], repeat: 4")
    assert {prepared.keyed.strip.key_source for prepared in played(source)} == {"experts"}


def test_a_label_stands_against_the_tree_and_no_wave_that_it_denies_is_shown(physionet):
    sinus = next(entry for entry in entries_of("normal_sinus") if entry.key == "detector")
    keyed = library_strip(replace(sinus, rhythm="atrial_fibrillation"))
    assert keyed.strip.rhythm == "atrial_fibrillation"
    assert {wave.kind for wave in keyed.strip.waves} == {"QRS"}
    assert "p_waves" not in {step.topic for step in keyed.steps}
