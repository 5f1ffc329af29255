"""The one definition of each measurement on a page. Heights are in mm, at 10 mm to the mV."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from game.analysis.twelve_lead._median_beat import BEAT_HZ, MedianBeat
from game.ecg.arrays import runs_of
from game.ecg.leads import LIMB_ANGLES_DEG, limb_leads_from
from game.ecg.page import MM_PER_MV
from game.ecg.strip import Samples, Wave
from game.ecg.trace import Trace

_MS = 1000 / BEAT_HZ
# A smaller deflection is lost in the width of the pen.
_SMALLEST_MM = 0.25
# One this brief, and this small a share of the complex, is a filter's ringing.
_RINGING_MS, _RINGING_SHARE = 14, 0.06
# From this size a deflection is written with a capital, unless another dwarfs it.
_CAPITAL_MM = 5
# Where the limb leads' net areas are all smaller than this, the axis is indeterminate.
_LEAST_QRS_AREA_MM_MS, _LEAST_SLOW_AREA_MM_MS = 8, 10


@dataclass(frozen=True)
class LeadMeasurements:
    """Of one lead's median beat, against its level at the QRS onset. What is absent is 0."""

    # The deflections in order, such as qRs, rS or QS. A second R or S has a prime.
    shape: str
    # A QS counts as a Q, and as an S too.
    q_ms: float
    q_mm: float
    # The tallest upward deflection, and the deepest after the first of those.
    r_mm: float
    s_mm: float
    # The first upward deflection, and the tallest that follows an S.
    first_r_mm: float
    r_prime_mm: float
    # The width of an S that ends the complex, and the time from the QRS onset to the tallest R.
    s_ms: float
    r_peak_ms: float
    # The levels 20 and 40 ms into the complex, and the mean over its last 40 ms.
    at_20_ms_mm: float
    at_40_ms_mm: float
    last_40_ms_mm: float
    qrs_area_mm_ms: float
    # The height of a notch or J wave at the end of the R.
    j_wave_mm: float
    # The ST level at the J point, or where a J wave ends; and the level 60 ms after that.
    st_mm: float
    st_60_ms_mm: float
    # The T's largest deflection, with its sign; its top; its bottom; and its width at half height.
    t_mm: float
    t_top_mm: float
    t_bottom_mm: float
    t_width_ms: float
    t_area_mm_ms: float
    u_mm: float
    # The P's top and bottom against a line from its onset to that of the QRS,
    # and the width of a downward end.
    p_top_mm: float
    p_bottom_mm: float
    p_end_ms: float
    p_area_mm_ms: float
    is_p_notched: bool
    # The level of the PR segment against that at the P's onset.
    pr_mm: float

    @property
    def qrs_mm(self) -> float:
        """From the top of the complex to its bottom."""
        return self.r_mm + max(self.q_mm, self.s_mm)


@dataclass(frozen=True)
class Measurements:
    """Of the whole page. None stands for what cannot be measured."""

    heart_rate: float | None = None
    p_ms: float | None = None
    pr_ms: float | None = None
    qrs_ms: float | None = None
    qt_ms: float | None = None
    # By Fridericia.
    qtc_ms: float | None = None
    # In degrees from -180 to 180, with 0 to the left and 90 down.
    p_axis_deg: float | None = None
    axis_deg: float | None = None
    t_axis_deg: float | None = None


def measure_page(
    beat: MedianBeat, leads: Mapping[str, LeadMeasurements], rate: float | None, *, has_pr: bool
) -> Measurements:
    """The intervals and axes. Without `has_pr`, no P keeps a fixed distance from the QRS."""
    onset, offset = beat.qrs
    p = beat.p if has_pr else None
    qt_ms = (beat.t_offset - onset) * _MS if beat.t_offset else None

    def axis(area: str, least_mm_ms: float) -> float | None:
        return _axis({name: getattr(lead, area) for name, lead in leads.items()}, least_mm_ms)

    return Measurements(
        rate,
        (p[1] - p[0]) * _MS if p else None,
        (onset - p[0]) * _MS if p else None,
        (offset - onset) * _MS,
        qt_ms,
        round(qt_ms * (rate / 60) ** (1 / 3)) if qt_ms and rate else None,
        axis("p_area_mm_ms", _LEAST_SLOW_AREA_MM_MS) if p else None,
        axis("qrs_area_mm_ms", _LEAST_QRS_AREA_MM_MS),
        axis("t_area_mm_ms", _LEAST_SLOW_AREA_MM_MS) if qt_ms else None,
    )


def _axis(areas: Mapping[str, float], least: float) -> float | None:
    pair = [name for name in ("I", "aVF", *LIMB_ANGLES_DEG) if name in areas]
    pair = list(dict.fromkeys(pair))[:2]
    if len(pair) < 2:
        return None
    limbs = limb_leads_from({name: np.array(areas[name]) for name in pair})
    across, down = float(limbs["I"]), 2 * float(limbs["aVF"]) / math.sqrt(3)
    if math.hypot(across, down) < least:
        return None
    return float(round(math.degrees(math.atan2(down, across))))


def measure_lead(beat: MedianBeat, name: str) -> LeadMeasurements:
    """Heights are rounded to 0.1 mm, so that a rule judges the very number that is shown."""
    onset, offset = beat.qrs
    trace = Trace(beat.leads_mv[name], BEAT_HZ)
    level_mv = trace.fine[onset - 4 : onset + 1].mean()
    sharp, fine, coarse = (
        (line - level_mv) * MM_PER_MV for line in (trace.samples, trace.fine, trace.coarse)
    )
    j_wave_mm, j = _j_wave(fine, onset, offset)
    values = {
        **_complex(sharp[onset : offset + 1]),
        "j_wave_mm": j_wave_mm,
        "st_mm": trace.st_level_mv(Wave("QRS", onset, onset, j)) * MM_PER_MV,
        "st_60_ms_mm": coarse[j + round(60 / _MS)],
        **_t_and_u(coarse, j, beat),
        **_p_wave(fine, coarse, beat),
    }
    rounded = {key: round(float(value), 1) + 0.0 for key, value in values.items()}
    is_notched = bool(beat.p and _is_notched(fine[beat.p[0] : beat.p[1] + 1]))
    shape = _shape(_deflections(sharp[onset : offset + 1]))
    return LeadMeasurements(shape=shape, is_p_notched=is_notched, **rounded)


class _Deflection(NamedTuple):
    mm: float
    first: int
    peak: int
    end: int


def _deflections(qrs: Samples) -> list[_Deflection]:
    """In order, each on the other side of the baseline from the last."""
    least_mm, ringing_mm = _SMALLEST_MM, _RINGING_SHARE * np.ptp(qrs)
    runs = sorted(run for sign in (1, -1) for run in runs_of(sign * qrs > 0.4 * least_mm).tolist())
    found: list[_Deflection] = []
    for first, end in runs:
        peak = first + int(np.abs(qrs[first:end]).argmax())
        # The way into a raised or lowered ST segment is no deflection: it never turns back.
        is_st = end == len(qrs) and abs(qrs[peak]) - abs(qrs[-1]) < least_mm
        is_ringing = (end - first) * _MS <= _RINGING_MS and abs(qrs[peak]) < ringing_mm
        if abs(qrs[peak]) < least_mm or is_ringing or (is_st and found):
            continue
        own = _Deflection(float(qrs[peak]), first, peak, end)
        if found and (found[-1].mm > 0) == (own.mm > 0):
            before = found.pop()
            own = max(before, own, key=lambda d: abs(d.mm))._replace(first=before.first, end=end)
        found.append(own)
    return found


def _shape(deflections: list[_Deflection]) -> str:
    if all(deflection.mm < 0 for deflection in deflections):
        return "QS" if deflections else ""
    names = ("Q", "R", "S", "R′", "S′")[deflections[0].mm > 0 :]
    largest_mm = max(abs(deflection.mm) for deflection in deflections)
    capital_mm = max(min(_CAPITAL_MM, 0.7 * largest_mm), 0.3 * largest_mm)
    return "".join(
        name if abs(deflection.mm) >= capital_mm else name.lower()
        for name, deflection in zip(names, deflections, strict=False)
    )


def _complex(qrs: Samples) -> dict[str, float]:
    found, nothing = _deflections(qrs), _Deflection(0, 0, 0, 0)
    ups = [deflection for deflection in found if deflection.mm > 0]
    q = found[0] if found and found[0].mm < 0 else nothing
    later = [d for d in found if d.mm < 0 and (d is not q or not ups)]
    last = later[-1] if later and later[-1] is found[-1] else nothing
    tallest, step = max(ups, default=nothing), round(20 / _MS)
    return {
        "q_ms": (q.end - q.first) * _MS,
        "q_mm": -q.mm,
        "r_mm": tallest.mm,
        "s_mm": -min(later, default=nothing).mm,
        "first_r_mm": ups[0].mm if ups else 0,
        "r_prime_mm": max(ups[1:], default=nothing).mm,
        "s_ms": (last.end - last.first) * _MS,
        "r_peak_ms": tallest.peak * _MS,
        "at_20_ms_mm": qrs[min(step, len(qrs) - 1)],
        "at_40_ms_mm": qrs[min(2 * step, len(qrs) - 1)],
        "last_40_ms_mm": qrs[-2 * step :].mean(),
        "qrs_area_mm_ms": qrs.sum() * _MS,
    }


def _j_wave(line: Samples, onset: int, offset: int) -> tuple[float, int]:
    """The height of a hump on the foot of a tall R, and where the ST segment starts."""
    top = onset + int(line[onset : offset + 1].argmax())
    foot = line[top : offset + round(90 / _MS)]
    rising = np.flatnonzero(np.diff(foot) > 0)
    if not len(rising) or not -0.5 < foot[rising[0]] < 0.5 * foot[0]:
        return 0, offset
    dip = int(rising[0])
    crest = dip + int(foot[dip : dip + round(40 / _MS)].argmax())
    after = foot[crest : crest + round(60 / _MS)]
    fall_mm = foot[crest] - after.min()
    if foot[crest] - foot[dip] < 0.2 or fall_mm < 0.5 or not 0 < foot[crest] < 0.6 * foot[0]:
        return 0, offset
    end = top + crest + int(np.argmax(after <= after.min() + 0.1 * fall_mm))
    return float(foot[crest]), max(end, offset)


def _t_and_u(line: Samples, j: int, beat: MedianBeat) -> dict[str, float]:
    # Where no T could be outlined, it is low, and is sought where it would usually lie.
    end = max(beat.t_offset or min(j + round(300 / _MS), beat.end), j + 20)
    t = line[j + (end - j) // 4 : end + 1]
    # A level at either end belongs to the ST segment or the baseline.
    tips = [float(t[at]) for at in (t.argmax(), t.argmin()) if 0 < at < len(t) - 1]
    t_mm = max(tips, key=abs, default=float(t[len(t) // 2]))
    u = line[end : min(end + round(200 / _MS), beat.end - round(20 / _MS))]
    has_u = len(u) > 20 and 2 < u.argmax() < len(u) - 3
    return {
        "t_mm": t_mm,
        "t_top_mm": max([0, *tips, t_mm]),
        "t_bottom_mm": min([0, *tips, t_mm]),
        "t_width_ms": float((line[j:end] * t_mm > t_mm**2 / 2).sum() * _MS),
        "t_area_mm_ms": line[j:end].sum() * _MS,
        "u_mm": u.max() - u[u.argmax() :].min() if has_u else 0,
    }


def _p_wave(fine: Samples, coarse: Samples, beat: MedianBeat) -> dict[str, float]:
    first, last = beat.p or (0, 0)
    # The end of a P in V1 may outlast the shared border.
    line = np.linspace(coarse[first], 0, beat.qrs[0] + 1 - first)
    p = (fine[first : beat.qrs[0] + 1] - line)[: last - first + round(20 / _MS)]
    p = p if beat.p else np.zeros(1)
    late = p[p.argmax() if p.argmax() < p.argmin() else 0 :]
    return {
        "p_top_mm": max(p.max(), 0),
        "p_bottom_mm": min(p.min(), 0),
        "p_end_ms": float((late < -0.1).sum() * _MS),
        "p_area_mm_ms": p.sum() * _MS,
        "pr_mm": -coarse[first] if beat.p else 0,
    }


def _is_notched(p: Samples) -> bool:
    """Whether it has two crests with a dip between that a reader would see."""
    p = np.maximum(p, p[0])
    left, right = np.maximum.accumulate(p), np.maximum.accumulate(p[::-1])[::-1]
    return bool((np.minimum(left, right) - p).max(initial=0) >= 0.15)
