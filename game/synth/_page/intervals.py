"""The intervals that a page's leads share: from the earliest onset to the latest offset."""

from collections.abc import Mapping

import numpy as np

from game.ecg.ecg import Intervals
from game.ecg.strip import Samples, Strip, WaveKind

# A PR that moves by more than this is no one interval.
_STEADY_PR_S = 0.02


def shared_intervals(leads: Mapping[str, Strip], *, is_ventricular: bool) -> Intervals:
    """Of the ventricles' own beats, or else of the conducted ones."""
    strip = leads["II"]
    assert strip.conduction

    def borders_s(kind: WaveKind, starts_s: list[float], within_s: float) -> Samples:
        """For each start, of the first such wave after it in each lead. NaN if it is cut off."""
        found = np.full((len(starts_s), len(leads), 2), np.nan)
        for index, lead in enumerate(leads.values()):
            waves = [wave for wave in lead.waves if wave.kind == kind]
            for row, at in enumerate(np.searchsorted([w.peak / lead.fs for w in waves], starts_s)):
                if at < len(waves) and waves[at].peak / lead.fs < starts_s[row] + within_s:
                    found[row, index] = np.array([waves[at].onset, waves[at].offset], dtype=float)
        outermost: Samples = np.stack([found[..., 0].min(axis=1), found[..., 1].max(axis=1)])
        return outermost / strip.fs

    def usual_ms(lengths_s: Samples) -> float | None:
        known_s = lengths_s[np.isfinite(lengths_s)]
        return float(round(1000 * np.median(known_s))) if len(known_s) else None

    impulses = strip.conduction.impulses
    beats = [i for i in impulses if 0 < (i.ventricles_s or 0) < strip.seconds]
    cycle_s = float(np.mean(np.diff(sorted(i.ventricles_s or 0 for i in beats))))
    beats = [i for i in beats if (i.site == "ventricle") == is_ventricular]
    starts_s = [i.ventricles_s or 0 for i in beats]
    qrs = borders_s("QRS", starts_s, 0.2)
    t = borders_s("T", [at_s + 0.1 for at_s in starts_s], 0.7)
    led = [
        n
        for n, i in enumerate(beats)
        if i.site in ("sinus", "atrium") and not strip.conduction.continuous
    ]
    p = borders_s("P", [beats[n].atria_s or 0 for n in led], 0.14)
    pr_s = qrs[0, led] - p[0]
    known_s = pr_s[np.isfinite(pr_s)]
    has_pr = 2 * len(led) > len(beats) and len(known_s) and np.ptp(known_s) < _STEADY_PR_S
    # Flutter waves hide the T's end, and so does the next beat of a fast run.
    has_qt = strip.conduction.continuous != "flutter" and not (is_ventricular and cycle_s < 0.6)
    return Intervals(
        round(60 / cycle_s),
        usual_ms(p[1] - p[0]) if has_pr else None,
        usual_ms(pr_s) if has_pr else None,
        usual_ms(qrs[1] - qrs[0]),
        usual_ms(t[1] - qrs[0]) if has_qt else None,
    )
