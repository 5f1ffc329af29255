"""One beat as the stream measured it."""

from dataclasses import dataclass, field

from game.ecg.strip import Samples


@dataclass(frozen=True, slots=True)
class Beat:
    """A QRS with the P waves before it and the T after it. What was not seen is None."""

    at_s: float
    # From the beat before to this one, and the same of the beat before.
    rr_s: float | None
    last_rr_s: float | None
    qrs_s: float
    qrs_mv: float
    # The peaks of all P waves since the beat before.
    p_peaks_s: tuple[float, ...]
    # Of the P that leads into the QRS.
    pr_s: float | None
    p_mv: float | None
    qt_s: float | None
    # Q3 around the steepest flank.
    shape: Samples = field(repr=False, compare=False)
