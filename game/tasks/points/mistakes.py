"""Recognising the usual mistakes, so that the review can name them."""

from game.ecg.points import Point
from game.ecg.strip import Strip, Wave
from game.resources import text
from game.tasks.points.grading import Graded
from game.tasks.points.hints import wave_of


def mistake_in(item: Graded, strip: Strip) -> str | None:
    """The key in `assets/texts/play.yaml` of the mistake behind an answer, if it is a known one."""
    if item.credit >= 1:
        return None
    if item.verdict == "wrongly_none":
        return "overlooked"
    if item.mark_s is None:
        return None
    at = item.mark_s * strip.fs
    under = [w for w in strip.waves if w.first - 0.02 * strip.fs <= at <= w.last + 0.02 * strip.fs]
    if item.verdict == "invented":
        return _invented(item.point, strip, under)
    own = wave_of(strip, item.target) if item.target else None
    own = own or next((wave for wave in under if wave.kind == item.point.kind), None)
    if own and own in under:
        return _within_wave(item, own, at, strip)
    other = next((wave.kind for wave in under if wave.first <= at <= wave.last), None)
    swaps = {("P", "T"), ("P", "U"), ("T", "P"), ("T", "U"), ("U", "T"), ("U", "P"), ("QRS", "T")}
    return f"{other}_for_{item.point.kind}".lower() if (item.point.kind, other) in swaps else None


def explain(item: Graded, strip: Strip) -> str | None:
    """The mistake in words."""
    key = mistake_in(item, strip)
    return text(f"play.mistakes.{key}", label=item.point.label) if key else None


def _invented(point: Point, strip: Strip, under: list[Wave]) -> str:
    if point.kind != "P":
        return "invented"
    if any(wave.kind == "T" and wave.is_clear("peak") for wave in under):
        return "t_for_p"
    if any(wave.kind == "F" for wave in strip.waves):
        return "flutter_for_p"
    return "fibrillation_for_p" if strip.rhythm == "atrial_fibrillation" else "invented"


def _within_wave(item: Graded, wave: Wave, at: float, strip: Strip) -> str | None:
    point, near = item.point, item.point.tolerance_ms / 1000 * strip.fs

    def is_at(sample: int | None) -> bool:
        return sample is not None and abs(at - sample) <= 0.6 * near

    if point.part in ("onset", "offset") and is_at(wave.peak):
        return "peak_for_border"
    if point is Point.QRS_ONSET and wave.first < at < wave.peak:
        if strip.rhythm == "wpw":
            return "delta_missed"
        return "r_upstroke" if wave.q is not None and wave.is_clear("q") else "partway_up"
    if point is Point.QRS_OFFSET and wave.s is not None and wave.peak < at < wave.last:
        return "s_cut_short"
    if point.part in ("onset", "offset") and is_at(
        wave.offset if point.part == "onset" else wave.onset
    ):
        return "other_border"
    if (point is Point.Q_PEAK and is_at(wave.s)) or (point is Point.S_PEAK and is_at(wave.q)):
        return "q_and_s"
    if point is Point.QRS_PEAK and any(is_at(tip) for tip in (wave.q, wave.r, wave.s)):
        return "smaller_deflection"
    return None
