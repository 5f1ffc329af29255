"""What the progress screen tells: the trend, the mix-ups, the errors at each point, and what to
practise."""

import math
import random
import statistics
from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import date

from game.ecg.catalogue import catalogue
from game.ecg.features import topic_name
from game.ecg.points import Point
from game.learner.digest import Digest
from game.learner.schedule import pair_drills, taken_for
from game.learner.skill import Mastery
from game.resources import text
from game.tasks.drills import Drill, must_not_be_missed, rivals_of

_MOST_PERIODS = 45
_FEWEST_MARKS = 5
_STRONG_ACCURACY = 0.85
_PRACTICE_STRIPS = 6


@dataclass(frozen=True)
class Period:
    """A day, or in a long record some weeks, with at least one attempt."""

    first_day: date
    attempts: int
    # The mean grade, from 0 to 1.
    accuracy: float


@dataclass(frozen=True)
class MixUp:
    """Two rhythms, and how often each was taken for the other since that was last settled."""

    first: str
    second: str
    first_as_second: int
    second_as_first: int


@dataclass(frozen=True)
class ErrorSpread:
    """The errors of some marks of one point. Late is positive."""

    point: Point
    errors_ms: tuple[float, ...]

    @property
    def mean_ms(self) -> float:
        """The average error."""
        return statistics.fmean(self.errors_ms)

    @property
    def share_within(self) -> float:
        """The share of marks within the point's standard tolerance."""
        return statistics.fmean(abs(error) <= self.point.tolerance_ms for error in self.errors_ms)

    @property
    def leans(self) -> bool:
        """Whether the average is off by more than chance explains, and by enough to matter."""
        if len(self.errors_ms) < _FEWEST_MARKS:
            return False
        standard_error_ms = statistics.stdev(self.errors_ms) / math.sqrt(len(self.errors_ms))
        return abs(self.mean_ms) > max(2.5 * standard_error_ms, self.point.tolerance_ms / 4)

    @property
    def is_off(self) -> bool:
        """Whether there are marks enough to tell, and they lean or are scattered."""
        is_scattered = self.share_within < _STRONG_ACCURACY
        return self.leans or (is_scattered and len(self.errors_ms) >= _FEWEST_MARKS)

    @property
    def sentence(self) -> str:
        """Such as "You end T 25 ms early on average"."""
        if len(self.errors_ms) < _FEWEST_MARKS:
            return text("progress.spread.few")
        if not self.leans:
            return text(f"progress.spread.{'scattered' if self.is_off else 'tight'}")
        part = self.point.part if self.point.part in ("onset", "offset") else "peak"
        side = "late" if self.mean_ms > 0 else "early"
        values = {"wave": self.point.kind, "point": self.point.label}
        return text(f"progress.spread.{part}_{side}", ms=round(abs(self.mean_ms)), **values)


def trend(digest: Digest) -> tuple[list[Period], int]:
    """Accuracy over the whole record, the oldest first, and the days that a period spans."""
    if not digest.days:
        return [], 1
    first = min(digest.days)
    span = max(digest.days) - first + 1
    step = 1 if span <= _MOST_PERIODS else 7 * math.ceil(span / 7 / _MOST_PERIODS)
    tallies: dict[int, list[tuple[int, float]]] = defaultdict(list)
    for day, tally in sorted(digest.days.items()):
        tallies[day - (day - first) % step].append(tally)
    periods = []
    for day, some in tallies.items():
        attempts = sum(count for count, _ in some)
        periods.append(Period(date.fromordinal(day), attempts, sum(g for _, g in some) / attempts))
    return periods, step


def mix_ups(digest: Digest) -> list[MixUp]:
    """The pairs that are still confused, the most often first."""
    times = Counter(
        {
            (true, named): count
            for true, others in digest.mix_ups.items()
            for named, (count, _) in others.items()
        }
    )
    pairs: dict[frozenset[str], MixUp] = {}
    for (true, named), count in times.most_common():
        pairs.setdefault(frozenset((true, named)), MixUp(true, named, count, times[named, true]))
    return sorted(pairs.values(), key=lambda pair: -pair.first_as_second - pair.second_as_first)


def spreads(digest: Digest) -> dict[str, ErrorSpread]:
    """By the id of each point that has been marked on a still strip, in the order of a beat."""
    marked = (point for point in Point if point.id in digest.errors_ms)
    return {point.id: ErrorSpread(point, tuple(digest.errors_ms[point.id])) for point in marked}


def mastery_of(digest: Digest, subject: str) -> Mastery:
    """Of a rhythm or a point, by its id."""
    return digest.skills[subject].mastery if subject in digest.skills else Mastery.UNSEEN


def weaknesses(digest: Digest) -> list[str]:
    """The subjects whose latest strips went badly: urgent ones, then the worst."""

    def order(subject: str) -> tuple[bool, float, int]:
        skill = digest.skills[subject]
        is_urgent = must_not_be_missed(subject) and skill.mastery is Mastery.WEAK
        return not is_urgent, skill.accuracy, -skill.strips

    weak = (name for name, skill in digest.skills.items() if skill.accuracy < _STRONG_ACCURACY)
    return sorted(weak, key=order)


def subject_name(subject: str) -> str:
    """A subject, as players see it."""
    is_point = subject not in catalogue() and "/" not in subject
    return Point[subject.upper()].label if is_point else topic_name(subject)


def practice_of(digest: Digest, subject: str, rng: random.Random) -> list[Drill]:
    """A short set. A rhythm comes among its look-alikes, or its name would be every answer."""
    other, alike = taken_for(digest, subject), rivals_of(subject)
    if not alike:
        return [Drill(subject)] * (_PRACTICE_STRIPS // 2)
    own = rng.choice((3, 4))
    others = [other] if other else []
    others += rng.choices([*others, *alike], k=_PRACTICE_STRIPS - own - len(others))
    drills = [Drill(subject, other)] * own + [Drill(name, subject) for name in others]
    return rng.sample(drills, len(drills))


def practice_of_pair(pair: MixUp, rng: random.Random) -> list[Drill]:
    """A short set of two rhythms against each other."""
    return pair_drills(pair.first, pair.second, _PRACTICE_STRIPS, rng)
