"""Hints for a point, worked out from the targets that grade it."""

import random
from collections.abc import Sequence

from game.ecg.points import Point
from game.ecg.strip import Strip, Wave
from game.ecg.trace import Trace
from game.resources import text
from game.tasks.base import Hint
from game.tasks.points.grading import Mark, Target

# Wide enough that finding the point inside the band is still the player's work.
_BAND_TOLERANCES = 6


def point_hint(number: int, strip: Strip, targets: Sequence[Target]) -> Hint:
    """Hint 1, 2 or 3 for these targets, which are all of one point."""
    target = targets[0]
    point, label = target.point, target.point.label
    if number == 1:
        return Hint(f"{text(f'points.{point.id}.look_for')} {_on_this_strip(strip, target)}")
    many = "every" if len(targets) > 1 else "one"
    if number == 2:
        bands_s = tuple(band_around(point, t.near_s) for t in targets)
        wording = "absent" if target.at_s is None else many
        return Hint(text(f"play.hints.where.{wording}", label=label), bands_s)
    if target.at_s is None:
        return Hint(text("play.hints.answer.absent", label=label))
    answers = tuple(Mark(point, t.near_s) for t in targets)
    return Hint(text(f"play.hints.answer.{many}", label=label), answers=answers)


def band_around(point: Point, at_s: float) -> tuple[float, float]:
    """A stretch that holds a point. It is the same each time, and its middle is not the answer."""
    width_s = min(_BAND_TOLERANCES * point.tolerance_ms / 1000, 0.22)
    first_s = at_s - width_s * random.Random(at_s).uniform(0.15, 0.85)
    return first_s, first_s + width_s


def wave_of(strip: Strip, target: Target) -> Wave | None:
    """The wave that a target lies on."""
    kin = [wave for wave in strip.waves if wave.kind == target.point.kind]
    if target.at_s is None and target.point.kind != "QRS":
        return None
    at = target.near_s * strip.fs
    return min(kin, key=lambda wave: max(wave.first - at, at - wave.last))


def _on_this_strip(strip: Strip, target: Target) -> str:
    wave = wave_of(strip, target)
    if wave is None or target.at_s is None:
        return text("play.hints.here.absent")
    height_mv = Trace(strip.samples, strip.fs).height_mv(wave)
    way = "up" if height_mv > 0 else "down"
    if wave.kind == "QRS" and wave.onset is not None and wave.offset is not None:
        if target.point.part == "onset" and wave.q is not None and wave.is_clear("q"):
            return text("play.hints.here.starts_with_q")
        if target.point.part == "offset" and wave.s is not None and wave.is_clear("s"):
            return text("play.hints.here.ends_with_s")
        squares = (wave.offset - wave.onset) / strip.fs / 0.04
        return text(f"play.hints.here.qrs_{way}", squares=round(2 * squares) / 2)
    if not strip.calibrated:
        return text(f"play.hints.here.wave_only_{way}", kind=wave.kind)
    return text(f"play.hints.here.wave_{way}", kind=wave.kind, mv=abs(height_mv))
