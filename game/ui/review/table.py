"""The screen on which a round is reviewed."""

from game.ui.review.page import PageReviewScene
from game.ui.review.scene import ReviewScene
from game.ui.tasks.round_context import RoundContext
from game.ui.toolkit.scene import Scene


def review_for(context: RoundContext) -> Scene:
    """Marks and measurements alone are reviewed in their one lead, even on a page."""
    return (PageReviewScene if context.prepared.is_about_the_page else ReviewScene)(context)
