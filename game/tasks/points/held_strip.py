"""How much of a live strip may be studied while it is held."""

from game.tasks.points.live import LiveTask

# Enough paper after a judged point to show that it is a peak or a corner.
_MARGIN_S = 0.08


def settled_until_s(task: LiveTask, gone_by_s: float) -> float:
    """The end of the paper that has gone by or been judged. No point still waiting lies before it.

    It follows the last judged point and not the next waiting one, whose place it would give away.
    """
    next_s = min((target.near_s for target in task.waiting), default=float("inf"))
    judged_s = [target.near_s for target in task.question.targets if target.near_s < next_s]
    ends_s = (min(at_s + _MARGIN_S, (at_s + next_s) / 2) for at_s in judged_s)
    return max([gone_by_s, *ends_s])
