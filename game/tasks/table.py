"""Every kind of task, in the order in which a round asks them."""

from game.content import Round
from game.tasks import measuring, naming, question, spotting
from game.tasks.cases import task as cases
from game.tasks.kind import TaskKind
from game.tasks.page import kinds
from game.tasks.points import kind as marking

KINDS = (
    marking.KIND,
    measuring.KIND,
    spotting.KIND,
    naming.KIND,
    *kinds.KINDS,
    cases.KIND,
    question.KIND,
)


def kinds_in(spec: Round) -> list[TaskKind]:
    """Those that a round asks for."""
    return [kind for kind in KINDS if kind.setting in spec.tasks]


def kind_named(setting: str) -> TaskKind | None:
    """None for a kind that came with a later version."""
    return next((kind for kind in KINDS if kind.setting == setting), None)
