"""What a finished quiz or exam says about a learner."""

from collections import Counter
from collections.abc import Sequence
from statistics import fmean

from game.ecg.catalogue import catalogue
from game.play.modes.atlas import groups, pages
from game.play.rounds import PreparedRound
from game.tasks.drills import Drill

_MOST_DRILLS = 12


def scores_by_topic(played: Sequence[PreparedRound]) -> dict[str | None, tuple[float, int]]:
    """The mean grade and the number of strips, in the atlas's order. None is for no topic."""
    grades: dict[str | None, list[float]] = {topic: [] for topic in (*groups(), None)}
    for prepared in played:
        topics = (task.topic for task in prepared.tasks if task.topic)
        page = pages().get(next(topics, prepared.keyed.strip.rhythm) or "")
        grades[page.group if page else None].append(prepared.grade)
    return {topic: (fmean(found), len(found)) for topic, found in grades.items() if found}


def confusions(played: Sequence[PreparedRound]) -> list[tuple[tuple[str, str], int]]:
    """Each rhythm with what it was taken for and how often, the commonest first."""
    return Counter((d.subject, d.against) for d in _misnamed(played) if d.against).most_common()


def missed_lethal(played: Sequence[PreparedRound]) -> list[Drill]:
    """Each lethal rhythm that was not named, against what it was taken for."""
    return [drill for drill in _misnamed(played) if catalogue()[drill.subject].is_lethal]


def drills_for(played: Sequence[PreparedRound]) -> list[Drill]:
    """What to practise: lethal rhythms first, and each confused pair from both sides."""
    wrong = [*missed_lethal(played), *_misnamed(played)]
    mirrored = [Drill(drill.against, drill.subject) for drill in wrong if drill.against]
    return list(dict.fromkeys([*wrong, *_drills(played), *mirrored]))[:_MOST_DRILLS]


def is_practice_partial(played: Sequence[PreparedRound]) -> bool:
    """Whether something was missed that was written for its own strip, and so has no drill."""
    return any(task.prompt and task.earned < 1 for prepared in played for task in prepared.tasks)


def _drills(played: Sequence[PreparedRound]) -> list[Drill]:
    return [drill for prepared in played for task in prepared.tasks for drill in task.drills]


def _misnamed(played: Sequence[PreparedRound]) -> list[Drill]:
    return [drill for drill in _drills(played) if drill.subject in catalogue()]
