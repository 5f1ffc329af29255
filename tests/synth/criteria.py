"""The catalogue's criteria for each rhythm and variant.

Everything is measured here from the samples and the keyed waves, with none of the generator's
settings and none of the product's measuring code. Times are in ms, rates per minute.
"""

from itertools import groupby

import numpy as np

MS = 2  # A sample at 500 Hz.


class Measured:
    def __init__(self, strip):
        self.strip, self.mv = strip, strip.samples
        whole = [w for w in strip.waves if w.onset is not None and w.offset is not None]
        self.p, self.qrs, self.t = ([w for w in whole if w.kind == k] for k in ("P", "QRS", "T"))
        self.f = [w for w in strip.waves if w.kind == "F"]
        self.rr, self.pp = (np.diff([w.onset for w in ws]) * MS for ws in (self.qrs, self.p))
        self.rate = 60_000 / self.rr.mean() if len(self.rr) else 0
        self.p_rate = 60_000 / np.median(self.pp) if len(self.pp) else 0
        self.width = np.array([(w.offset - w.onset) * MS for w in self.qrs])
        self.wide = self.width >= 120
        self.before = [self._p_before(qrs) for qrs in self.qrs]
        self.pr = np.array(
            [
                (q.onset - p.onset) * MS if p else np.nan
                for p, q in zip(self.before, self.qrs, strict=True)
            ]
        )
        # For each gap between complexes, how many P waves start in it.
        self.p_counts = np.diff(
            np.searchsorted([p.onset for p in self.p], [q.onset for q in self.qrs])
        )

    def _p_before(self, qrs):
        near = [p for p in self.p if 30 < (qrs.onset - p.onset) * MS < 450]
        return near[-1] if near else None

    def height(self, wave):
        return self.mv[wave.peak] - self.mv[wave.onset]

    def t_after(self, qrs):
        return next((t for t in self.t if t.peak > qrs.peak), None)

    @property
    def regular(self):
        return np.ptp(self.rr) < 80

    @property
    def sinus_led(self):
        """One upright, ordinary P before each QRS."""
        led = self.before[1:]
        return all(
            p and 0.05 < self.height(p) < 0.25 and (p.offset - p.onset) * MS < 120 for p in led
        )

    @property
    def constant_pr(self):
        return np.nanmax(self.pr) - np.nanmin(self.pr) < 16

    def pr_within(self, low, high):
        return low <= np.nanmin(self.pr) and np.nanmax(self.pr) <= high

    @property
    def qtc(self):
        qt = [(t.offset - q.onset) * MS for q in self.qrs[:-1] if (t := self.t_after(q))]
        return np.median(qt) / (np.median(self.rr) / 1000) ** (1 / 3)

    @property
    def p_clear_of_t(self):
        return self.clear_p == self.p

    @property
    def clear_p(self):
        return [p for p in self.p if all(not -150 < (p.onset - t.offset) * MS < 40 for t in self.t)]

    @property
    def plain_sinus(self):
        return (
            self.sinus_led
            and self.pr_within(120, 200)
            and not self.wide.any()
            and self.p_clear_of_t
        )

    @property
    def early(self):
        """The indices of beats that come early."""
        return np.flatnonzero(self.rr < 0.85 * np.median(self.rr)) + 1

    @property
    def p_shapes(self):
        """Among the P waves that stand clear of the T, told apart by 0.09 mV anywhere."""
        kinds = []
        for p in self.clear_p:
            shape = self.mv[np.linspace(p.onset, p.offset, 5).astype(int)] - self.mv[p.onset]
            if all(np.abs(shape - kind).max() > 0.09 for kind in kinds):
                kinds.append(shape)
        return len(kinds)

    def junctional_p(self, qrs):
        """Inverted and close: just before, inside or just after the QRS."""
        (p,) = (p for p in self.p if -120 < (p.onset - qrs.onset) * MS < 160)
        return not p.is_clear("peak") or self.height(p) < 0

    def discordant(self, qrs):
        t = self.t_after(qrs)
        return t is None or (self.mv[t.peak] - self.mv[qrs.onset]) * self.height(qrs) < 0


def steady(m, low, high):
    return (
        m.plain_sinus
        and m.regular
        and m.constant_pr
        and low <= m.rate <= high
        and 360 < m.qtc < 440
    )


def pause(m):
    cycles = m.pp.max() / np.median(m.pp)
    return 3000 <= m.pp.max() <= 4000 and abs(cycles - round(cycles)) >= 0.25 and m.p_clear_of_t


def sick_sinus(m):
    gap = int(np.argmax(m.rr))
    fast, slow = 60_000 / m.rr[:gap].mean(), 60_000 / m.rr[gap + 1 :].mean()
    return 120 <= fast <= 160 and 3000 <= m.rr[gap] <= 3500 and 40 <= slow <= 50 and gap >= 3


def pac(m):
    usual = np.median(m.pp)
    early = np.flatnonzero(m.pp < 0.85 * usual)
    return (
        1 <= len(early) <= 3
        and all(
            0.68 <= m.pp[i] / usual <= 0.82 and m.pp[i] + m.pp[i + 1] < 1.95 * usual for i in early
        )
        and m.p_shapes == 2
        and m.pr_within(128, 200)
        and m.p_clear_of_t
        and not m.wide.any()
    )


def many_foci(m, low, high):
    varies = np.nanmax(m.pr) - np.nanmin(m.pr) > 20
    return m.p_shapes >= 3 and varies and np.ptp(m.rr) > 130 and low <= m.rate <= high


def flutter(m):
    laps = np.diff([f.peak for f in m.f]) * MS
    # The teeth keep time through every QRS and T, and no stretch of line is at rest.
    restless = min(np.ptp(m.mv[at : at + 100]) for at in range(0, 4900, 50)) > 0.1
    return 258 <= 60_000 / laps.mean() <= 322 and np.ptp(laps) < 60 and restless and not m.p


def fibrillation(m):
    jumps = [np.median(np.abs(m.rr[lag:] - m.rr[:-lag])) / m.rr.mean() for lag in (1, 2, 3)]
    return (
        not m.p
        and 55 <= m.rate <= 160
        and 0.15 <= m.rr.std() / m.rr.mean() <= 0.3
        and min(jumps) > 0.07
    )


def junctional(m, low, high):
    return (
        low <= m.rate <= high
        and m.regular
        and not m.wide.any()
        and all(map(m.junctional_p, m.qrs[1:-1]))
    )


def mobitz_1(m):
    drops = np.flatnonzero(m.p_counts == 2)
    size = (
        drops[-1] - drops[-2]
        if len(drops) > 1
        else int(np.nanargmin(m.pr[: drops[-1] + 1][::-1])) + 1
    )
    pr = m.pr[drops[-1] - size + 1 : drops[-1] + 1]
    return (
        size in (3, 4)
        and pr[-1] - pr[0] >= 80
        and (np.diff(pr) > 0).all()
        and (np.diff(pr, 2) < 0).all()
        and m.rr.max() < 2 * m.pp.min()
        and np.ptp(m.pp) < 80
        and m.p_clear_of_t
    )


def blocks(m, counts, low, high):
    steady_p = np.ptp(m.pp) < 80 and low <= m.p_rate <= high
    return set(m.p_counts) in counts and m.constant_pr and steady_p and m.p_clear_of_t


def third_degree(m):
    starts = np.array([p.onset for p in m.p])
    apparent = [
        (q.onset - starts[starts < q.onset].max()) * MS for q in m.qrs if q.onset > starts[0]
    ]
    low, high = (25, 40) if m.wide.all() else (40, 55)
    marching = np.ptp(m.pp) < 80 and len(m.p) >= m.p_rate / 6 - 2
    return (
        marching
        and 70 <= m.p_rate <= 100
        and m.regular
        and low <= m.rate <= high
        and np.ptp(apparent) > 200
    )


def pvcs(m):
    """Each is early, wide, discordant and after the T, and its pause is fully compensatory."""
    inner = [i for i in np.flatnonzero(m.wide) if 0 < i < len(m.qrs) - 1]
    usual = np.median(m.pp)
    return np.ptp(m.pp) < 80 and all(
        130 <= m.width[i] <= 182
        and m.discordant(m.qrs[i])
        and abs(m.rr[i - 1] + m.rr[i] - 2 * usual) < 60
        and m.rr[i - 1] < 0.8 * usual
        and (m.qrs[i].onset - m.t_after(m.qrs[i - 1]).offset) * MS >= 40
        for i in inner
    )


def every(m, period):
    wide = np.flatnonzero(m.wide)
    couplings = m.rr[wide[wide > 0] - 1]
    return pvcs(m) and len(wide) >= 3 and (np.diff(wide) == period).all() and np.ptp(couplings) < 12


def ventricular(m, low, high):
    return low <= m.rate <= high and m.wide.all() and np.ptp(m.rr) < 0.06 * m.rr.mean()


def torsades(m):
    first = int(np.argmax(m.wide))
    signs = [np.sign(m.height(q)) for q in m.qrs[first:] if abs(m.height(q)) > 0.5]
    swings = [len(list(run)) for _, run in groupby(signs)]
    qt = (m.t_after(m.qrs[0]).offset - m.qrs[0].onset) * MS
    return (
        first >= 2
        and qt > 500
        and 180 <= 60_000 / m.rr[first:].mean() <= 250
        and len(swings) > 1
        and max(swings) < 20
    )


def vf(m):
    power = np.abs(np.fft.rfft(m.mv - m.mv.mean())) ** 2
    hz = np.fft.rfftfreq(5000, 1 / 500)
    main_hz = hz[np.argmax(np.convolve(power, np.hanning(15), "same"))]
    # A sine wave would have its power in one line.
    return (
        not m.strip.waves
        and 4.2 <= main_hz <= 7
        and np.ptp(m.mv) >= 0.3
        and power.max() < 0.35 * power.sum()
    )


def spiked(m, waves):
    return all(
        np.diff(m.mv[max(w.onset - 8, 0) : w.onset + 1]).max() > 0.3 for w in waves if w.onset > 8
    )


def spike_samples(m):
    """A spike rises and falls back within two samples, which no wave does."""
    return np.flatnonzero(2 * m.mv[1:-1] - m.mv[:-2] - m.mv[2:] > 0.9) + 1


def aberrant(m):
    first = int(np.argmax(m.rr < 430))
    slow, fast = m.qrs[first - 1], m.qrs[first + 3]
    shapes = [np.diff(m.mv[q.onset + 5 : q.onset + 60]) for q in (slow, fast)]
    return (
        first >= 2
        and m.wide.all()
        and all(m.before[1 : first + 1])
        and m.height(m.before[first]) < 0 < m.height(m.before[first - 1])
        and m.rr[first - 1] < 0.95 * m.rr[first - 2]
        and 150 <= 60_000 / m.rr[first:].mean() <= 220
        and np.ptp(m.rr[first + 1 :]) < 16
        and np.corrcoef(*shapes)[0, 1] > 0.9
    )


def preexcited(m):
    return (
        not m.p
        and 180 <= m.rate <= 280
        and m.rr.min() < 250
        and m.rr.std() > 0.15 * m.rr.mean()
        and np.median(m.width) >= 120
        and np.ptp(m.width) > 30
        and len({m.height(q) > 0 for q in m.qrs}) == 1
    )


def artefact(m):
    swings = np.convolve(m.mv[400:2200], np.hanning(51) / 25, "valid")
    crossings = np.count_nonzero(np.diff(swings > np.median(swings)))
    sharp = np.abs(np.diff(m.mv, 2))
    # Each QRS is still the sharpest thing for 150 ms around.
    is_seen = all(abs(sharp[q.peak - 75 : q.peak + 75].argmax() - 75) < 25 for q in m.qrs[1:-1])
    return m.regular and not m.wide.any() and swings.std() > 0.2 and crossings > 20 and is_seen


def since_a_qrs(m):
    """For each spike after the first QRS: the ms since a QRS began, and whether it captures."""
    spikes, onsets = spike_samples(m), np.array([q.onset for q in m.qrs])
    inner = spikes[(spikes > onsets[0]) & (spikes < 4850)]
    since = np.array([(at - onsets[onsets <= at].max()) * MS for at in inner])
    captures = np.array([np.any((onsets > at) & (onsets < at + 10)) for at in inner], bool)
    return since, captures, len(spikes) > 5 and np.ptp(np.diff(spikes)) <= 2


def no_capture(m):
    since, captures, on_time = since_a_qrs(m)
    return on_time and (~captures).sum() >= 2 and since[~captures].min() > 600 and m.wide.all()


def undersensing(m):
    since, captures, on_time = since_a_qrs(m)
    in_st_or_t = (since[~captures] > 110).sum()
    return on_time and in_st_or_t >= 1 and since[~captures].max() < 400 and not m.wide.all()


CRITERIA = {
    "normal_sinus": lambda m: steady(m, 64, 96),
    "sinus_bradycardia": lambda m: steady(m, 40, 56),
    "sinus_tachycardia": lambda m: steady(m, 105, 135),
    "sinus_arrhythmia": lambda m: (
        m.plain_sinus and 195 <= np.ptp(m.pp) <= 290 and 67 <= m.rate <= 82
    ),
    "sinus_pause": lambda m: pause(m) and m.plain_sinus,
    "sinus_exit_block": lambda m: m.plain_sinus and abs(m.pp.max() / np.median(m.pp) - 2) < 0.06,
    "sick_sinus": sick_sinus,
    "pac": lambda m: pac(m) and len(m.early) >= 1,
    "wandering_pacemaker": lambda m: many_foci(m, 62, 90) and m.p_clear_of_t,
    "multifocal_atrial_tachycardia": lambda m: many_foci(m, 108, 135),
    "atrial_tachycardia": lambda m: (
        110 <= m.rate <= 125
        and m.regular
        and m.pr_within(128, 152)
        and m.p_clear_of_t
        and all(m.height(p) < 0 for p in m.p)
        and np.nanmax(m.pr) < m.rr.min() / 2
    ),
    "svt": lambda m: junctional(m, 170, 220) and not np.nanmin(np.append(m.pr, 999)) < 150,
    "atrial_flutter": flutter,
    "atrial_fibrillation": fibrillation,
    "wpw": lambda m: (
        m.sinus_led
        and m.pr_within(80, 110)
        and m.width.min() >= 120
        and m.width.max() <= 152
        and all(0.1 < (m.mv[q.onset + 20] - m.mv[q.onset]) / m.height(q) < 0.45 for q in m.qrs)
    ),
    "pjc": lambda m: (
        1 <= len(m.early) <= 2
        and all(m.junctional_p(m.qrs[i]) for i in m.early)
        and not m.wide.any()
    ),
    "junctional_rhythm": lambda m: junctional(m, 42, 56),
    "accelerated_junctional": lambda m: junctional(m, 64, 96),
    "junctional_tachycardia": lambda m: (
        junctional(m, 105, 130) and m.pr_within(60, 102) and m.p_clear_of_t
    ),
    "av_block_1": lambda m: blocks(m, [{1}], 64, 80) and m.pr_within(230, 340),
    "av_block_2_mobitz_1": mobitz_1,
    "av_block_2_mobitz_2": lambda m: (
        blocks(m, [{1, 2}], 64, 80) and abs(m.rr.max() / np.median(m.pp) - 2) < 0.04
    ),
    "av_block_2_to_1": lambda m: blocks(m, [{2}], 70, 90),
    "av_block_high_grade": lambda m: blocks(m, [{3}, {4}], 80, 100),
    "av_block_3": third_degree,
    "bundle_branch_block": lambda m: (
        m.sinus_led and m.pr_within(120, 200) and m.width.min() >= 128 and m.width.max() <= 172
    ),
    "long_qt": lambda m: m.plain_sinus and 62 <= m.rate <= 72 and 510 <= m.qtc <= 582,
    "pvc": lambda m: (
        pvcs(m) and 1 <= m.wide.sum() <= 3 and (np.diff(np.flatnonzero(m.wide)) > 3).all()
    ),
    "bigeminy": lambda m: every(m, 2),
    "trigeminy": lambda m: every(m, 3),
    "idioventricular": lambda m: (
        ventricular(m, 24, 38) and not m.p and all(map(m.discordant, m.qrs))
    ),
    "aivr": lambda m: ventricular(m, 55, 95) and not m.p and not spiked(m, m.qrs),
    "ventricular_tachycardia": lambda m: (
        ventricular(m, 135, 220) and m.width.min() >= 138 and m.width.max() <= 202
    ),
    "torsades": torsades,
    "ventricular_fibrillation": vf,
    "asystole": lambda m: not m.strip.waves and 0.005 < np.ptp(m.mv) < 0.1,
    "paced_atrial": lambda m: (
        60 <= m.rate <= 80 and spiked(m, m.p) and not m.wide.any() and all(m.before[1:])
    ),
    "paced_ventricular": lambda m: ventricular(m, 60, 80) and spiked(m, m.qrs),
    "pacer_no_capture": no_capture,
    "pacer_undersensing": undersensing,
    "svt_aberrant": aberrant,
    "af_preexcited": preexcited,
    "artefact_mimicking_vt": artefact,
}

VARIANTS = {
    ("sinus_pause", "escape"): lambda m: pause(m) and m.before[1:].count(None) == 1,
    ("pac", "blocked"): lambda m: pac(m) and 2 in m.p_counts,
    ("pvc", "multiform"): lambda m: len({m.height(q) > 0 for q in np.array(m.qrs)[m.wide]}) == 2,
    ("pvc", "couplet"): lambda m: np.diff(np.flatnonzero(m.wide)).tolist() == [1],
    ("ventricular_tachycardia", "run"): lambda m: (
        [wide for wide, _ in groupby(m.wide)] == [False, True, False] and m.wide.sum() >= 3
    ),
    ("asystole", "p_waves"): lambda m: not m.qrs and 60 <= m.p_rate <= 80,
    ("paced_ventricular", "dual"): lambda m: m.p and spiked(m, m.p) and spiked(m, m.qrs),
}
