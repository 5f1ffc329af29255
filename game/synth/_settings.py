"""What a teacher can set on a rhythm, and why some settings cannot be had."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from game.errors import WavemarkError
from game.synth._changes import CHANGES

Range = tuple[float, float]

NARROW_QRS_MS: Range = (66, 110)
WIDE_QRS_MS: Range = (128, 200)
ANY_QRS_MS: Range = (NARROW_QRS_MS[0], WIDE_QRS_MS[1])
NORMAL_PR_MS: Range = (128, 192)
# Above this a reader could call the QT long; `long_qt` starts well above it.
NORMAL_QTC_MS: Range = (350, 450)


@dataclass(frozen=True)
class Limits:
    """What can be set on one rhythm while a strip of it is still that rhythm and no other.

    A range that is None, or a list that is empty, cannot be set. Times are in ms.
    """

    rate: Range | None = None
    pr: Range | None = NORMAL_PR_MS
    qrs: Range | None = NARROW_QRS_MS
    qtc: Range | None = NORMAL_QTC_MS
    ectopics: Range | None = None
    ratios: tuple[str, ...] = ()
    variants: tuple[str, ...] = ()
    # Whether its beats are ordinary enough to show a shape change or a U wave.
    takes_changes: bool = True
    shortest_s: float = 3.0


@dataclass(frozen=True)
class StripSettings:
    """What was asked for. None leaves it to the draw."""

    rate: Range | None = None
    pr: Range | None = None
    qrs: Range | None = None
    qtc: Range | None = None
    ectopics: int | None = None
    ratio: str | None = None
    variant: str | None = None
    change: str | None = None
    u_waves: bool = False


_RANGES = {
    "rate": ("a rate", "a minute", "has no single rate"),
    "pr": ("a PR", "ms", "has no PR to set"),
    "qrs": ("a QRS", "ms", "has no QRS width to set"),
    "qtc": ("a QTc", "ms", "has no QT that can be measured"),
}


def as_range(value: float | Sequence[float] | None) -> Range | None:
    """One number or two, as a range."""
    if value is None:
        return None
    ends = list(value) if isinstance(value, Sequence) else [value]
    return float(min(ends)), float(max(ends))


def as_ratio(value: str | int | None) -> str | None:
    """A conduction ratio as it is listed: `3` and `3 : 1` are both `3:1`."""
    if value is None:
        return None
    ratio = re.sub(r"\s", "", str(value)).lower()
    return f"{ratio}:1" if ratio.isdecimal() else ratio


def check(rhythm: str, limits: Limits, settings: StripSettings) -> None:
    """Raise `WavemarkError` if a setting is one that this rhythm cannot have."""
    for name, (noun, unit, absent) in _RANGES.items():
        wanted, allowed = getattr(settings, name), getattr(limits, name)
        if wanted and allowed is None:
            raise WavemarkError(f"{rhythm} {absent}. Leave {name} out.")
        if wanted and not allowed[0] <= wanted[0] <= wanted[1] <= allowed[1]:
            raise WavemarkError(
                f"{rhythm} needs {noun} from {allowed[0]:g} to {allowed[1]:g} {unit}: outside "
                "that, a strip could be read as another rhythm."
            )
    if settings.ectopics is not None:
        if limits.ectopics is None:
            raise WavemarkError(f"{rhythm} has no number of ectopic beats to set. Leave it out.")
        if not limits.ectopics[0] <= settings.ectopics <= limits.ectopics[1]:
            low, high = limits.ectopics
            raise WavemarkError(f"{rhythm} needs from {low:g} to {high:g} ectopic beats.")
    _check_choice(rhythm, "ratio", settings.ratio, limits.ratios)
    _check_choice(rhythm, "variant", settings.variant, limits.variants)
    if settings.change or settings.u_waves:
        _check_change(rhythm, limits, settings)


def _check_choice(rhythm: str, name: str, wanted: str | None, allowed: Sequence[str]) -> None:
    if wanted is not None and wanted not in allowed:
        advice = f"Choose from: {', '.join(allowed)}." if allowed else "Leave it out."
        raise WavemarkError(f"{rhythm} has no {name} '{wanted}'. {advice}")


def _check_change(rhythm: str, limits: Limits, settings: StripSettings) -> None:
    _check_choice(rhythm, "change", settings.change, CHANGES)
    what = settings.change or "a U wave"
    if not limits.takes_changes:
        raise WavemarkError(f"{what} cannot be read on {rhythm}: its own waves would mask it.")
    if settings.qrs and settings.change == "high_potassium":
        raise WavemarkError("high_potassium sets its own QRS width. Leave qrs out.")
    if settings.qrs and settings.qrs[1] > NARROW_QRS_MS[1]:
        raise WavemarkError(
            f"{what} cannot be read after a wide QRS, which alters ST and T itself."
        )
