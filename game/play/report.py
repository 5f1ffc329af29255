"""What a finished quiz or exam says about a learner."""

from collections import Counter
from collections.abc import Sequence
from statistics import fmean

from game.ecg.catalogue import catalogue
from game.play.modes.atlas import groups, pages
from game.play.rounds import PreparedRound
from game.tasks.drills import Drill
from game.tasks.naming import NameTask

_MOST_DRILLS = 12


def scores_by_topic(played: Sequence[PreparedRound]) -> dict[str | None, tuple[float, int]]:
    """The mean grade and the number of strips, in the atlas's order. None is for no topic."""
    grades: dict[str | None, list[float]] = {topic: [] for topic in (*groups(), None)}
    for prepared in played:
        subject = prepared.choosing.answer if prepared.choosing else prepared.keyed.strip.rhythm
        page = pages().get(subject or "")
        grades[page.group if page else None].append(prepared.grade)
    return {topic: (fmean(found), len(found)) for topic, found in grades.items() if found}


def misnamed(played: Sequence[PreparedRound]) -> list[NameTask]:
    """The rhythms that were named wrongly, vaguely or not at all."""
    tasks = (prepared.choosing for prepared in played)
    return [task for task in tasks if isinstance(task, NameTask) and task.earned < 1]


def confusions(played: Sequence[PreparedRound]) -> list[tuple[tuple[str, str], int]]:
    """Each rhythm with what it was taken for and how often, the commonest first."""
    pairs = ((task.answer, task.chosen) for task in misnamed(played) if task.chosen)
    return Counter(pairs).most_common()


def missed_lethal(played: Sequence[PreparedRound]) -> list[NameTask]:
    """The lethal rhythms among those that were misnamed."""
    return [task for task in misnamed(played) if catalogue()[task.answer].is_lethal]


def drills_for(played: Sequence[PreparedRound]) -> list[Drill]:
    """What to practise: lethal rhythms first, and each confused pair from both sides."""
    wrong = [*missed_lethal(played), *misnamed(played)]
    drills = [Drill(task.answer, task.chosen) for task in wrong]
    for prepared in played:
        graded = prepared.marking.graded if prepared.marking else []
        drills += [Drill(item.point.id) for item in graded if item.credit < 1]
        if task := prepared.measuring:
            ends = (end for m in task.measures if task.credit_of(m) < 1 for end in m.ends)
            drills += [Drill(end.point.id) for end in ends]
    drills += [Drill(task.chosen, task.answer) for task in wrong if task.chosen]
    return list(dict.fromkeys(drills))[:_MOST_DRILLS]
