"""A made-up learner's attempts, for the tests, the benchmark and the screenshots."""

import random
from collections.abc import Iterator
from datetime import datetime, timedelta

from game.ecg.catalogue import catalogue
from game.ecg.points import Point
from game.learner.digest import Attempt
from game.tasks.points.grading import credit

_HARD = ("av_block_2_mobitz_2", "av_block_2_mobitz_1", "atrial_flutter", "junctional_tachycardia")
_UNMET = ("paced_atrial", "paced_ventricular", "aivr", "wandering_pacemaker", "sinus_exit_block")
# The mean and the standard deviation of their errors.
_HABITS_MS = {
    Point.P_ONSET: (9, 13),
    Point.P_PEAK: (0, 7),
    Point.P_OFFSET: (-2, 22),
    Point.QRS_ONSET: (16, 11),
    Point.R_PEAK: (0, 4),
    Point.QRS_PEAK: (1, 5),
    Point.QRS_OFFSET: (-3, 12),
    Point.T_PEAK: (2, 10),
    Point.T_OFFSET: (-25, 24),
}


def made_up_attempts(count: int, days: int, last_day: datetime, seed: int = 1) -> Iterator[Attempt]:
    """A learner who improves, keeps a few hard rhythms, and ends the T wave early."""
    rng, rhythms = random.Random(seed), [name for name in catalogue() if name not in _UNMET]
    for number, share in enumerate(sorted(rng.random() for _ in range(count))):
        at = (last_day - timedelta(days=days * (1 - share))).isoformat()
        rhythm = rng.choice(rhythms)
        answers: list[dict[str, object]]
        if rng.random() < 0.6:
            alike = catalogue()[rhythm].look_alikes
            is_right = rng.random() < (0.45 if rhythm in _HARD else 0.5 + 0.75 * share)
            named = rhythm if is_right else rng.choice([alike[0], alike[0], *alike])
            task, earned = "name", float(is_right)
            answers = [{"key": rhythm, "answer": named, "choices": [rhythm, *alike]}]
        else:
            errors = [
                (p, round(rng.gauss(*_HABITS_MS[p]), 1)) for p in rng.sample([*_HABITS_MS], 4)
            ]
            task, earned = "mark", sum(credit(ms, p.tolerance_ms) for p, ms in errors) / 4
            answers = [
                {"point": p.id, "verdict": "marked", "error_ms": ms, "tolerance_ms": p.tolerance_ms}
                for p, ms in errors
            ]
        seconds = rng.uniform(3, 18)
        yield Attempt(
            f"{seed}-{number}", at, "-", ":quiz", task, rhythm, earned, 0, seconds, answers
        )
