"""How many questions of a made-up level the real patients on this computer can supply."""

import math
import random
from collections import Counter

from game.ecg.catalogue import catalogue
from game.recordings.library.index import Entry, entries_of, pages_with, records_of
from game.recordings.library.physionet import those_here
from game.tasks.drills import AXIS, NORMAL_PAGE, finding_of

# A page may be passed over, or go to another of its findings, so not all can be counted on.
_SHARE_OF_PAGES = 0.5
FEWEST_PAGES = 4


def library_of(subject: str, task: str = "name") -> list[Entry]:
    """The library's strips or pages of a subject, on this computer or not."""
    if subject in catalogue():
        strips = entries_of(subject, to_name=task == "name")
        return [entry for entry in strips if task == "name" or entry.key == "experts"]
    if finding := finding_of(subject):
        return pages_with(findings=[finding])
    return pages_with(findings=()) if subject in (AXIS, NORMAL_PAGE) else []


class RealStock:
    """It gives a real patient to a `share` of the questions, for as long as there are any."""

    def __init__(self, share: float, rng: random.Random) -> None:
        self._share, self._rng = share, rng
        self._used: Counter[str] = Counter()
        self._rooms: dict[tuple[str, str], int] = {}

    @property
    def is_all_real(self) -> bool:
        """Whether a simulated ECG is the last resort."""
        return self._share == 1

    def room(self, subject: str, task: str = "name") -> int:
        """How many questions on a subject may have come before this task can no longer be real."""
        if (subject, task) not in self._rooms:
            # Two stretches of one patient in one rhythm look like the same strip twice.
            records = records_of(library_of(subject, task))
            here = len(those_here(records))
            if subject not in catalogue():
                is_enough = here >= min(FEWEST_PAGES, len(records))
                here = math.ceil(_SHARE_OF_PAGES * here) if is_enough else 0
            self._rooms[subject, task] = here
        return self._rooms[subject, task]

    def take(self, subject: str, task: str = "name") -> bool:
        """Whether the next question on a subject is to be real."""
        if not self._share or (self._share < 1 and self._rng.random() >= self._share):
            return False
        has_room = self._used[subject] < self.room(subject, task)
        self._used[subject] += has_room
        return has_room
