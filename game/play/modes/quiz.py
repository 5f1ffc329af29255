"""Quizzes and practice: levels that are made up on the spot, as `assets/quiz.yaml` says."""

import math
import random
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from game.content import Level, LevelFile
from game.content.real import missing_examples
from game.ecg.catalogue import catalogue
from game.ecg.points import Point
from game.errors import WavemarkError
from game.play.modes.atlas import pages
from game.recordings import require_records
from game.recordings.library.index import entries_of
from game.recordings.library.physionet import is_here
from game.resources import asset, text
from game.synth import limits_of
from game.tasks.drills import Drill

TASKS = ("name", "mark", "measure")
MOST_QUESTIONS = 100
_WRONG_CHOICES = 3

_Settings = dict[str, Any]


def topics() -> dict[str, list[str]]:
    """The rhythms of each topic."""
    grouped: dict[str, list[str]] = {}
    for rhythm in catalogue():
        grouped.setdefault(pages()[rhythm].group, []).append(rhythm)
    return grouped


@dataclass(frozen=True)
class Quiz:
    """What a learner asked for. No topics means all of them."""

    topics: tuple[str, ...] = ()
    questions: int = 10
    tasks: tuple[str, ...] = ("name",)
    is_real: bool = False
    is_timed: bool = False
    is_typed: bool = False
    is_exam: bool = False

    @classmethod
    def from_plain(cls, plain: object) -> "Quiz":
        """The one that `as_plain` described; the default for anything else."""
        try:
            quiz = TypeAdapter(cls).validate_python(plain)
        except ValueError:
            return cls()
        is_known = quiz.tasks and {*quiz.tasks} <= {*TASKS} and {*quiz.topics} <= {*topics()}
        return quiz if is_known else cls()

    def as_plain(self) -> dict[str, object]:
        """In plain values, to be remembered."""
        return asdict(self)

    @property
    def rhythms(self) -> list[str]:
        """Those that it may ask about."""
        chosen = (found for topic, found in topics().items() if topic in (self.topics or (topic,)))
        return [r for found in chosen for r in found if not self.is_real or entries_of(r)]

    @property
    def seconds(self) -> float:
        """The time that it allows, if it is timed or an exam."""
        each_s = [asset("quiz")["seconds"][task] for task in self.tasks]
        return float(self.questions * sum(each_s) / len(each_s))


def quiz_level(quiz: Quiz, rng: random.Random) -> LevelFile:
    """A new paper. It is shorter than asked if the real strips on this computer run out."""
    if not 1 <= quiz.questions <= MOST_QUESTIONS:
        raise WavemarkError(f"A quiz has 1 to {MOST_QUESTIONS} questions, not {quiz.questions}.")
    dealt = list(_deal(quiz, rng))
    if not dealt:
        require_records([record for r in quiz.rhythms for record in missing_examples(r)])
        raise WavemarkError(text("quiz.nothing_to_ask"))
    rounds = [_question(quiz, rhythm, task, rng) for rhythm, task in dealt]
    mode = "exam" if quiz.is_exam else "quiz"
    settings: _Settings = {"title": text(f"quiz.titles.{mode}"), "rounds": rounds}
    if quiz.is_exam:
        minutes = math.ceil(sum(asset("quiz")["seconds"][task] for _, task in dealt) / 60)
        settings |= {"exam": True, "time_limit": minutes}
    return _made_up(settings, mode)


def drill_level(title: str, drills: Sequence[Drill], rng: random.Random) -> LevelFile:
    """A new strip for each drill, in their order."""
    rounds = [_drill(drill, rng) for drill in drills[:MOST_QUESTIONS]]
    return _made_up({"title": title[:80], "rounds": rounds}, "review")


def strip_for(rhythm: str, rng: random.Random, like: str | None = None) -> _Settings:
    """A simulated strip at a rate that others share, if possible with the rhythm it is `like`."""
    bands = [band for band in asset("quiz")["bands"] if rhythm in band["rhythms"]]
    if not bands:
        return {"rhythm": rhythm}
    band = rng.choice([band for band in bands if like in band["rhythms"]] or bands)
    return {"rhythm": rhythm, "rate": band["rate"], **(band["rhythms"][rhythm] or {})}


def _made_up(settings: _Settings, mode: str) -> LevelFile:
    return LevelFile(Level.model_validate(settings), Path(mode), stored_as=f":{mode}")


def _deal(quiz: Quiz, rng: random.Random) -> Iterator[tuple[str, str]]:
    """Rhythms and tasks. The least asked of each come first."""
    used: Counter[str] = Counter()
    room = {(r, task): _room(quiz, r, task) for r in quiz.rhythms for task in quiz.tasks}
    dealt = []
    for _ in range(quiz.questions):
        free = [(r, task) for (r, task), most in room.items() if used[r] < most]
        if not free:
            break
        rhythm, task = min(
            free,
            key=lambda pair: (
                used[pair[1]],
                # Some slack, or the last questions could be told by what has not come yet.
                used[pair[0]] + 1.3 * rng.random(),
            ),
        )
        used.update((rhythm, task))
        dealt.append((rhythm, task))
    # Real strips are handed out in this order, which is what leaves the experts' for marking.
    yield from dealt if quiz.is_real else rng.sample(dealt, len(dealt))


def _room(quiz: Quiz, rhythm: str, task: str) -> float:
    """How many strips of a rhythm may have come before it can no longer be given this task."""
    if task != "name" and not _askable(rhythm, task):
        return 0
    if not quiz.is_real:
        return math.inf
    strips = entries_of(rhythm, to_name=task == "name")
    # Two stretches of one patient in one rhythm look like the same strip twice.
    patients = {entry.record for entry in strips if task == "name" or entry.key == "experts"}
    return sum(map(is_here, patients))


def _askable(rhythm: str, task: str) -> list[list[str]]:
    rules, limits = asset("quiz"), limits_of(rhythm)
    if rhythm in rules["named_only"]:
        return []
    return [
        ask for interval, asks in rules[task].items() if getattr(limits, interval) for ask in asks
    ]


def _question(quiz: Quiz, rhythm: str, task: str, rng: random.Random) -> _Settings:
    strip = {"rhythm": rhythm, "real": True} if quiz.is_real else strip_for(rhythm, rng)
    naming = "typed" if quiz.is_typed else True
    asked = naming if task == "name" else rng.choice(_askable(rhythm, task))
    settings = {"strip": strip, task: asked}
    if quiz.is_timed and not quiz.is_exam:
        settings["time_limit"] = asset("quiz")["seconds"][task]
    return settings


def _drill(drill: Drill, rng: random.Random) -> _Settings:
    rhythm = catalogue().get(drill.subject)
    if rhythm is None:
        strips = asset("quiz")["points"][Point[drill.subject.upper()].kind]
        return {"strip": rng.choice(strips), "mark": [drill.subject], "beats": 2}
    strip = strip_for(rhythm.id, rng, drill.against)
    if drill.against is None:
        return {"strip": strip, "name": True}
    near = [drill.against, *rhythm.look_alikes, *catalogue()[drill.against].look_alikes]
    wrong = [r for r in dict.fromkeys(near) if r != rhythm.id and r not in rhythm.also_true]
    return {"strip": strip, "name": wrong[:_WRONG_CHOICES] or True}
