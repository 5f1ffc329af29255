"""What a task puts into the review, in a form that is the same for every kind."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any

from game.analysis import Step
from game.tasks.points.grading import Graded, Mark, PointQuestion


@dataclass(frozen=True)
class ReviewRow:
    """One answer and its credit. It has errors to plot, or else `words`."""

    label: str
    credit: float
    words: str = ""
    is_choice: bool = False
    # The number that was given.
    figure: str = ""
    errors_in_tolerances: tuple[float, ...] = ()
    # What else cost credit, such as points that were missed.
    losses: tuple[str, ...] = ()
    # Whose key it was held against, if that is not the strip's. As `Review.key_source`.
    key_source: str | None = None
    # A step of a report that does not apply to this page.
    is_skipped: bool = False


@dataclass(frozen=True)
class LitLead:
    """A lead of a page that matters, and its measured value in a few words."""

    # found, missed, wrong, free, mirror, shown, chosen or hint.
    state: str
    words: str


@dataclass(frozen=True)
class Vector:
    """Where the QRS, the ST shift, the T or the P points."""

    kind: str
    # None where the limb leads show too little of it.
    frontal_deg: float | None
    # For each lead, 1 if it points up, -1 if down, and 0 if neither clearly.
    signs: Mapping[str, int]
    # Its size in V1 to V6, in units of the least that counts.
    chest: tuple[float, ...]


@dataclass(frozen=True)
class PageView:
    """What the review of a page shows for one answer."""

    remark: str
    lit: Mapping[str, LitLead]
    why: tuple[str, ...]
    vector: Vector | None
    # The finding that it is about, and one that was wrongly named.
    finding: str | None = None
    rival: str | None = None
    arrow_deg: float | None = None


@dataclass(frozen=True)
class Comparison:
    """The right choice and a wrong one, whose id is that of its atlas page."""

    chosen: str
    names: tuple[str, str]
    shows: tuple[str, str]


@dataclass(frozen=True)
class Review:
    """A task gives its rows, whose key it used, and whichever of the rest it has."""

    rows: tuple[ReviewRow, ...]
    # A text's name under `ui.review.key`.
    key_source: str
    # The names of the texts at the two ends of the errors' axis.
    axis_ends: tuple[str, str] | None = None
    remarks: tuple[str, ...] = ()
    # What was asked in words of its own, with the right answer. It stands apart from the remarks.
    prompts: tuple[tuple[str, str], ...] = ()
    # The right answer, to head the review, and whether it was given. It is empty if too long.
    verdict: tuple[str, bool] | None = None
    # What the answer means, for a review that has room.
    about: str | None = None
    comparison: Comparison | None = None
    is_about_rhythm: bool | None = None

    # Reasoning to show in place of the strip's own.
    steps: tuple[Step, ...] | None = None
    # The topic of the step to pick out, and whether that is for ruling out a wrong answer.
    deciding: tuple[str | None, bool] | None = None
    # An ST level that was asked for. The reasoning gives no other beside it.
    st_mv: float | None = None

    # Whether the paper opens close up, and where.
    is_close_up: bool | None = None
    focus_s: float | None = None
    point_question: PointQuestion | None = None
    marks: tuple[Graded, ...] = ()
    # The player's calipers with their labels, and the points where they belonged.
    calipers: tuple[tuple[str, tuple[float, float]], ...] = ()
    caliper_ends: tuple[Mark, ...] = ()
    shows_rr_before: bool | None = None
    # On a page, one for each of its rows.
    page_views: tuple[PageView, ...] = ()


def merged(reviews: Sequence[Review]) -> Review:
    """One review of a round's tasks. Lists start with the last task; else the first one decides."""
    values: dict[str, Any] = {}
    for field in fields(Review):
        given = [value for review in reviews if (value := getattr(review, field.name)) is not None]
        is_list = field.default == () or field.name == "rows"
        values[field.name] = sum(reversed(given), ()) if is_list else next(iter(given), None)
    verdicts = [review.verdict for review in reviews if review.verdict]
    views = [review.is_close_up for review in reviews if review.is_close_up is not None]
    # A wrong answer heads the review, and a rhythm needs the whole strip.
    values["verdict"] = min(verdicts, key=lambda verdict: verdict[1], default=None)
    values["is_close_up"] = bool(views) and all(views)
    return Review(**values)
