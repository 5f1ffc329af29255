"""Nothing released in this folder is edited, so its first test is given the names it knows."""

import sys
from importlib import import_module

import pytest

from game.ecg.features import topic_name
from game.play.rounds import PreparedRound
from game.teach.classes.results import Results

MOVED = {
    "game.play.exam": "game.play.modes.exam",
    "game.play.monitor": "game.play.modes.monitor",
    "game.play.profile_file": "game.learner.profile_file",
    "game.play.progress": "game.learner.progress",
    "game.play.quiz": "game.play.modes.quiz",
    "game.play.settings": "game.learner.settings",
    "game.teach.packs": "game.teach.classes.packs",
    "game.teach.results": "game.teach.classes.results",
    "game.teach.roster": "game.teach.classes.roster",
}
sys.modules.update({then: import_module(now) for then, now in MOVED.items()})


@pytest.fixture(autouse=True)
def _names_of_format_1(monkeypatch):
    dump = Results.model_dump

    def with_names(results, **options):
        """Worked out from the ids, so they match the saved file only if the migration is right."""
        plain = dump(results, **options)
        for level, plain_level in zip(results.levels, plain["levels"], strict=True):
            for strip, held in zip(level.sheet.strips, plain_level["sheet"]["strips"], strict=True):
                choice = next(map(list, strip.choice_names), None)
                held.update(asked=strip.asked, shows=topic_name(strip.topic), choice=choice)
        return plain

    monkeypatch.setattr(Results, "model_dump", with_names)
    first_task = property(lambda prepared: prepared.tasks[0])
    monkeypatch.setattr(PreparedRound, "marking", first_task, raising=False)
