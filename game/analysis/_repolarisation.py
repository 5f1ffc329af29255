"""Reading what follows the QRS: the ST segment, the T and the U."""

from collections.abc import Sequence
from statistics import median

import numpy as np

from game.analysis.rhythm.reading import Step, step
from game.ecg.beats import WIDE_QRS_MS, group_beats
from game.ecg.strip import Samples, Wave
from game.ecg.trace import Trace

_RAISED_ST_MV, _LOWERED_ST_MV = 0.1, -0.05
# Half a small square can be measured, so it is not called level, though it is no elevation.
_VISIBLE_ST_MV = 0.05
_FLAT_T_MV, _TALL_T_MV = 0.1, 0.55


def read_repolarisation(
    samples: Samples, fs: float, waves: Sequence[Wave], st_mv: float | None = None
) -> tuple[Step, ...]:
    """Measure the QRS width, the ST level, the T and the U of the typical beat.

    Args:
        samples: One lead in mV, with NaN for a gap.
        fs: The sampling rate in Hz.
        waves: Its waves in time order, in sample indices.
        st_mv: An ST level in mV that was measured already, to give in place of the typical one.

    Returns:
        A step for each of the four, or none if no beat is whole.
    """
    trace = Trace(samples, fs)
    beats = [b for b in group_beats(waves, fs) if b.interval("QRS") and b.interval("QT")]
    if not beats:
        return ()

    def height_mv(kind: str) -> float:
        # From a line through the starts of the complexes, so that drift does not count.
        starts = [beat.qrs.first for beat in beats]
        peaks = [wave.peak for beat in beats for wave in beat.others if wave.kind == kind]
        heights_mv = trace.coarse[peaks] - np.interp(peaks, starts, trace.fine[starts])
        return float(np.median(heights_mv)) if peaks else 0.0

    shown = beats[len(beats) // 2]
    span = shown.qrs.last, max(wave.last for wave in shown.others)
    width_ms = median(1000 * (beat.qrs.last - beat.qrs.first) / fs for beat in beats)
    if st_mv is None:
        st_mv = median(trace.st_level_mv(beat.qrs) for beat in beats)
    t_mv, u_mv = height_mv("T"), height_mv("U")
    st = "raised" if st_mv >= _RAISED_ST_MV else "lowered" if st_mv <= _LOWERED_ST_MV else "level"
    is_slight = st == "level" and st_mv >= _VISIBLE_ST_MV
    t = "flat" if abs(t_mv) < _FLAT_T_MV else "inverted" if t_mv < 0 else "upright"
    u = "none" if not u_mv else "tall" if u_mv > abs(t_mv) else "small"
    return (
        step("qrs", "wide" if width_ms >= WIDE_QRS_MS else "narrow", ms=width_ms),
        step("st", st, "slightly_raised" if is_slight else st, span=span, mv=abs(st_mv)),
        step("t", "tall" if t_mv > _TALL_T_MV and st == "level" else t, span=span, mv=abs(t_mv)),
        step("u", u, span=span, mv=u_mv),
    )
