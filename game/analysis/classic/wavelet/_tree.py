"""The paper's decision tree over three beats, rebuilt from its text."""

from collections.abc import Sequence
from itertools import pairwise

from game.analysis.classic.wavelet._beat import Beat
from game.ecg.catalogue import UNCLASSIFIED

_WIDE_S = 0.12
_SHORT_PR_S, _LONG_PR_S = 0.12, 0.2
_LONG_QTC_S = 0.5
# Flutter waves come faster than this, but one in each beat is taken for the T.
_FLUTTER_PP_S = 0.33
_TALLEST_P_MV = 0.4
# The shortest cycle of a regular rhythm, as a share of the longest.
_REGULAR = 0.86


def rhythm_of(beats: Sequence[Beat]) -> str:
    """An id of the catalogue, or `unclassified`. The P waves decide the first branch."""
    cycles_s = [beat.rr_s for beat in beats if beat.rr_s]
    rate = round(60 * len(cycles_s) / sum(cycles_s))
    is_regular = min(cycles_s) > _REGULAR * max(cycles_s)
    wide = [beat.qrs_s >= _WIDE_S for beat in beats]
    p_mv = [beat.p_mv for beat in beats if beat.p_mv is not None]
    if all(wide) and len(p_mv) < len(beats) and (rate > 100 or not p_mv):
        return _ventricular(rate, is_regular)
    if not p_mv:
        if any(wide):
            return UNCLASSIFIED
        return _junctional(rate) if is_regular else "atrial_fibrillation"
    if any(wide) and not all(wide) and not is_regular:
        return "pvc"
    if max(p_mv) < 0:
        is_close = all(beat.pr_s and beat.pr_s < _SHORT_PR_S for beat in beats)
        return _junctional(rate) if is_close and not any(wide) else UNCLASSIFIED
    if min(p_mv) < 0 or len(p_mv) < len(beats):
        return UNCLASSIFIED
    if any(len(beat.p_peaks_s) > 1 for beat in beats):
        return _with_spare_p_waves(beats, is_regular)
    if not is_regular or max(p_mv) > _TALLEST_P_MV:
        return UNCLASSIFIED
    return _sinus(beats, rate, wide)


def _ventricular(rate: float, is_regular: bool) -> str:
    if rate > 180 and not is_regular:
        return "ventricular_fibrillation"
    return "ventricular_tachycardia" if rate > 100 else "aivr" if rate > 40 else "idioventricular"


def _junctional(rate: float) -> str:
    if rate > 100:
        return "svt" if rate > 140 else "junctional_tachycardia"
    return "accelerated_junctional" if rate > 60 else "junctional_rhythm"


def _with_spare_p_waves(beats: Sequence[Beat], is_regular: bool) -> str:
    if all(beat.rr_s < _FLUTTER_PP_S * len(beat.p_peaks_s) for beat in beats if beat.rr_s):
        return "atrial_flutter"
    if min(b - a for beat in beats for a, b in pairwise(beat.p_peaks_s)) < 0.4:
        return UNCLASSIFIED
    pr_s = [beat.pr_s for beat in beats if beat.pr_s]
    if max(pr_s) - min(pr_s) > 0.04:
        return "av_block_3" if is_regular else "av_block_2_mobitz_1"
    counts = {len(beat.p_peaks_s) for beat in beats}
    if max(counts) > 2:
        return "av_block_high_grade"
    if counts == {2}:
        return "av_block_2_to_1"
    return UNCLASSIFIED if is_regular else "av_block_2_mobitz_2"


def _sinus(beats: Sequence[Beat], rate: float, wide: Sequence[bool]) -> str:
    pr_s = [beat.pr_s for beat in beats if beat.pr_s]
    if min(pr_s) < _SHORT_PR_S or max(pr_s) - min(pr_s) > 0.06:
        return UNCLASSIFIED
    if min(pr_s) > _LONG_PR_S:
        return "av_block_1"
    if all(wide):
        return "bundle_branch_block"
    if any(wide) or max(pr_s) > _LONG_PR_S or len({beat.qrs_mv > 0 for beat in beats}) > 1:
        return UNCLASSIFIED
    if all(beat.qt_s and beat.qt_s * (rate / 60) ** (1 / 3) >= _LONG_QTC_S for beat in beats):
        return "long_qt"
    if rate > 100:
        return "sinus_tachycardia"
    return "sinus_bradycardia" if rate < 60 else "normal_sinus"
