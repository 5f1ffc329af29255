"""The screen on which a round is reviewed."""

from game.tasks.cases.task import CaseTask
from game.ui.review.case import CaseReviewScene
from game.ui.review.page import PageReviewScene
from game.ui.review.scene import ReviewScene
from game.ui.tasks.round_context import RoundContext
from game.ui.toolkit.scene import Scene


def review_for(context: RoundContext) -> Scene:
    """Marks and measurements alone are reviewed in their one lead, even on a page."""
    scene = PageReviewScene if context.prepared.is_about_the_page else ReviewScene
    # An author's own question comes after a case, and has its answer in the usual review.
    if isinstance(last := context.prepared.tasks[-1], CaseTask):
        return CaseReviewScene(context, last, lambda: scene(context))
    return scene(context)
