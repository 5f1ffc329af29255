"""One thing to practise on a new strip."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Drill:
    """A rhythm to name or a point to mark, by its id."""

    subject: str
    # A rhythm that must be among the wrong choices, if it is a fair one.
    against: str | None = None
