"""The criteria of each twelve-lead finding.

Everything is measured here from the samples of a page with no noise, with none of the generator's
settings and none of the product's measuring code. The keyed waves say only where to look, and
`has_true_borders` holds them against the samples. Heights are in mm, and times in ms.
"""

from itertools import combinations, pairwise

import numpy as np

MS = 2  # A sample at 500 Hz.
LIMBS, CHEST = ("I", "II", "III", "aVR", "aVL", "aVF"), ("V1", "V2", "V3", "V4", "V5", "V6")
INFERIOR, LATERAL = ("II", "III", "aVF"), ("I", "aVL", "V5", "V6")
NEIGHBOURS = (*combinations(INFERIOR, 2), *combinations(LATERAL, 2), *pairwise(CHEST))


class Lead:
    def __init__(self, line, page):
        line = line - line[page.onset]
        qrs = line[page.onset : page.offset + 1]
        up, down = np.flatnonzero(qrs > 0.25), np.flatnonzero(qrs < -0.25)
        risen = up[0] if len(up) else len(qrs)
        self.q, self.q_ms = -qrs[: risen + 1].min(), (qrs[:risen] < -0.1).sum() * MS
        self.r, self.r_ms, self.size = qrs.max(), qrs.argmax() * MS, np.ptp(qrs)
        self.s = -qrs[risen:].min() if len(up) else self.q
        self.s_ms = (qrs[qrs.argmax() :] < -0.2).sum() * MS
        self.first_r = qrs[: down[0] if len(down) else None].max(initial=0)
        troughs = down[down > risen]
        self.r_prime = qrs[troughs[0] :].max() if len(troughs) else 0
        self.at_40, self.area = qrs[20], qrs.sum()
        # A hump on the foot of the R, and the ST level where it ends.
        foot = line[page.onset + qrs.argmax() : page.offset + 45]
        turns = (at for at in range(len(foot) - 1) if foot[at] < min(foot[at + 1], 0.3 * foot[0]))
        dip = next(turns, len(foot) - 1)
        crest = dip + (foot - np.minimum.accumulate(foot))[dip : dip + 28].argmax()
        dip += foot[dip : crest + 1].argmin()
        after = foot[crest : crest + 30]
        is_hump = (
            page.qrs_is_narrow
            and foot[dip] > -0.9
            and foot[crest] - max(foot[dip], after.min()) > 0.3
        )
        self.j_wave = foot[crest] if is_hump else 0
        j = page.onset + qrs.argmax() + crest + after.argmin() if self.j_wave > 1 else page.offset
        self.st, self.st_60 = line[max(j, page.offset)], line[max(j, page.offset) + 30]
        t = line[page.offset + (page.t_end - page.offset) // 4 : page.t_end]
        self.t_top = t.max() if t.argmax() else 0
        self.t_bottom = t.min() if t.min() < t[0] - 0.4 else 0
        self.t = max(self.t_top, self.t_bottom, key=abs)
        self.t_ms = (t > t.max() / 2).sum() * MS
        self.trough = line[page.offset : page.t_end].min()
        self.u = np.ptp(line[page.t_end : page.t_end + 90]) if page.has_room_for_u else 0
        p = line[page.p_onset : page.p_offset + 1] - line[page.p_onset]
        self.p_top, self.p_bottom, self.p_end_ms = p.max(), p.min(), (p < -0.2).sum() * MS
        self.p_area, self.pr = p.sum(), -line[page.p_onset]
        crests = np.minimum(np.maximum.accumulate(p), np.maximum.accumulate(p[::-1])[::-1])
        self.p_notch = (crests - p).max()


class Page(dict):
    """The mean of its whole beats, lead by lead."""

    def __init__(self, ecg):
        rows = 10 * np.array([strip.samples for strip in ecg.leads.values()])
        waves = [wave for strip in ecg.leads.values() for wave in strip.waves]
        peaks = [wave.peak for wave in ecg.leads["V5"].waves if wave.kind == "QRS"]
        self.rate = 30_000 / np.diff(peaks).mean()

        def span(kind, first, last):
            """From the earliest onset in any lead to the latest offset."""
            own = [w for w in waves if w.kind == kind and first < w.peak < last]
            return min(w.first for w in own), max(w.last for w in own)

        whole = [at for at in peaks if 260 < at < rows.shape[1] - 320]
        onsets, offsets = np.array([span("QRS", at - 70, at + 70) for at in whole]).T
        ahead = [span("P", at - 190, at) for at in onsets] - onsets[:, None]
        ends = [span("T", at, at + 290)[1] for at in offsets] - onsets
        padded = np.pad(rows, ((0, 0), (0, 150)), "edge")
        self.beat = np.mean([padded[:, at - 200 : at + 420] for at in onsets], axis=0)
        self.onset, self.offset = 200, 200 + round(np.mean(offsets - onsets))
        self.p_onset, self.p_offset = (200 + round(at) for at in ahead.mean(axis=0))
        self.qrs_is_narrow = (self.offset - self.onset) * MS < 120
        self.t_end = 200 + round(ends.mean())
        self.has_room_for_u = 30_000 / self.rate + self.p_onset - self.t_end > 88
        super().__init__(
            {n: Lead(line, self) for n, line in zip(ecg.leads, self.beat, strict=True)}
        )
        self.qrs_ms, self.pr_ms = (self.offset - self.onset) * MS, (self.onset - self.p_onset) * MS
        self.p_ms = (self.p_offset - self.p_onset) * MS
        self.qtc = (self.t_end - self.onset) * MS * (self.rate / 60) ** (1 / 3)
        self.axis = self.direction("area")

    @property
    def has_true_borders(self):
        """Some lead moves just inside each border, and none does just outside."""

        def moves(border, ms):
            first, last = sorted((border, border + ms // MS))
            return np.ptp(self.beat[:, first : last + 1], axis=1).max()

        return (
            moves(self.p_onset, -10) < 0.22
            and moves(self.p_onset, 24) > max(0.15, moves(self.p_onset, -10))
            and moves(self.onset, 14) > 0.15
            and moves(self.offset, -20) > 0.15
            and moves(self.t_end, -50) > max(0.15, moves(self.t_end, 10))
        )

    def direction(self, name):
        across, down = getattr(self["I"], name), 2 * getattr(self["aVF"], name) / np.sqrt(3)
        return np.degrees(np.arctan2(down, across))

    def all(self, leads, holds):
        return all(
            holds(self[name]) for name in (leads.split() if isinstance(leads, str) else leads)
        )

    def within(self, leads, name, low, high):
        return self.all(leads, lambda lead: low <= getattr(lead, name) <= high)

    def neighbours(self, holds, among=None):
        pairs = (pair for pair in NEIGHBOURS if not among or set(pair) <= set(among))
        return any(self.all(pair, holds) for pair in pairs)

    def raised(self, among):
        """By the lowest cut-off, which is a woman's."""
        over = {n for n in among if self[n].st >= (1.5 if n in ("V2", "V3") else 1)}
        return any(set(pair) <= over for pair in NEIGHBOURS)

    @property
    def sokolow(self):
        return self["V1"].s + max(self["V5"].r, self["V6"].r)

    @property
    def has_right_bundle_shape(self):
        return self["V1"].r_prime > 2 and self.within("I V6", "s_ms", 41, 200)

    @property
    def is_mirrored(self):
        return self["I"].p_area < 0 and self["I"].area < 0 and self["I"].t < 0


def has_q(lead, ms=30, mm=1):
    return lead.q_ms >= ms and lead.q >= mm


def no_mirror(m):
    return m.within("I II III aVL aVF V2 V3 V4 V5 V6", "st", -0.4, 9)


# The textbook's criteria, at their most generous. A page must meet none that it was not asked for.
MEETS = {
    "left_axis": lambda m: -90 <= m.axis < -30,
    "right_axis": lambda m: m.axis > 90,
    "extreme_axis": lambda m: m.axis < -90,
    "rbbb": lambda m: m.qrs_ms >= 120 and m.has_right_bundle_shape,
    "incomplete_rbbb": lambda m: 100 <= m.qrs_ms < 120 and m.has_right_bundle_shape,
    "lbbb": lambda m: (
        m.qrs_ms >= 120
        and m.pr_ms >= 120
        and m.all("I V5 V6", lambda lead: lead.q < 0.3)
        and m.all("I V6", lambda lead: lead.s + lead.st < 0.2 * lead.r)
        and m["V1"].area < -100 * m["V1"].first_r - 50
    ),
    "lafb": lambda m: (
        -90 <= m.axis <= -45
        and m["aVL"].q > 0.3
        and m.all(INFERIOR, lambda x: x.s > x.first_r > 0.3)
    ),
    "preexcitation": lambda m: m.pr_ms < 120 and m.qrs_ms >= 110,
    "lvh": lambda m: m.sokolow >= 35 or m["aVL"].r + m["V3"].s > 20,
    "rvh": lambda m: m["V1"].r > max(6, m["V1"].s) and m.qrs_ms < 110 and m.axis > 90,
    "left_atrial_abnormality": lambda m: (
        (m.p_ms >= 120 and m["II"].p_notch > 0.2)
        or (m["V1"].p_bottom <= -1 and m["V1"].p_end_ms >= 40)
    ),
    "right_atrial_abnormality": lambda m: m["II"].p_top > 2.5,
    "low_voltage": lambda m: m.within(LIMBS, "size", 0, 5) or m.within(CHEST, "size", 0, 10),
    "stemi_anterior": lambda m: m.raised(CHEST[:4]),
    "stemi_inferior": lambda m: m.raised(INFERIOR),
    "stemi_lateral": lambda m: m.raised(LATERAL),
    "stemi_posterior": lambda m: (
        m.within("V2 V3", "st", -9, -0.5)
        and m["V2"].r > m["V2"].s
        and m["V2"].t > 1
        and m["V2"].st_60 < -0.5
    ),
    "de_winter": lambda m: m.neighbours(
        lambda x: x.st <= -1 and x.st_60 > x.st + 0.5 and x.t > 6, CHEST
    ),
    "wellens": lambda m: m.within("V2 V3", "t_bottom", -20, -1) and m.within("V2 V3", "st", -1, 1),
    "st_depression": lambda m: m.neighbours(lambda lead: max(lead.st, lead.st_60) <= -0.5),
    "t_inversion": lambda m: m.neighbours(lambda lead: lead.t < -1 and lead.r > lead.s),
    "inferior_q_waves": lambda m: has_q(m["aVF"]) and (has_q(m["II"]) or has_q(m["III"])),
    "anterior_q_waves": lambda m: m.all("V2 V3", lambda lead: has_q(lead, 21, 0.3)),
    "pericarditis": lambda m: (
        m.within("II V5 V6", "st", 1, 9) and m["II"].pr < -0.5 and no_mirror(m)
    ),
    "early_repolarisation": lambda m: m.neighbours(
        lambda x: x.j_wave >= max(1, x.st + 0.7), (*INFERIOR, *LATERAL, "V4")
    ),
    "brugada": lambda m: any(m[n].st >= 2 and m[n].t_bottom < -0.5 for n in ("V1", "V2")),
    "right_heart_strain": lambda m: m.within("III V1 V2 V3", "t", -20, -1),
    "high_potassium": lambda m: m.neighbours(
        lambda lead: lead.t > 8 and lead.t_ms < 90 and lead.st > -1, CHEST
    ),
    "low_potassium": lambda m: m.all("V2 V3", lambda lead: lead.u > np.clip(abs(lead.t), 0.4, 1)),
    "long_qt": lambda m: m.qtc >= 470 and m.qrs_ms < 120,
    "short_qt": lambda m: m.qtc <= 360,
    "digoxin_effect": lambda m: m.all(
        "V5 V6",
        lambda x: (
            x.st - 0.4 > x.trough
            and x.t_bottom > x.trough - 0.1
            and x.st > -0.9 > x.trough
            and x.t_top > 0.3
        ),
    ),
    "hypothermia": lambda m: m.within("V4 V5", "j_wave", 2, 9) and m.qtc > 460,
    "arm_leads_swapped": lambda m: m.is_mirrored and m["V6"].area > 0,
    "dextrocardia": lambda m: m.is_mirrored and m["V6"].area < 0,
}

# Rows whose bare numbers another finding meets, although no reader would call it that.
EXPLAINS = {
    "lbbb": {
        "lvh",
        "stemi_anterior",
        "stemi_inferior",
        "anterior_q_waves",
        "inferior_q_waves",
        "lafb",
        "digoxin_effect",
        "high_potassium",
    },
    "preexcitation": {"lvh", "stemi_posterior", "wellens", "right_heart_strain", "digoxin_effect"},
    "pericarditis": {"stemi_anterior", "stemi_inferior", "stemi_lateral"},
    "early_repolarisation": {"stemi_anterior", "stemi_lateral"},
    "brugada": {"stemi_anterior"},
    "right_heart_strain": {"wellens"},
    "hypothermia": {"early_repolarisation", "stemi_anterior", "stemi_inferior", "stemi_lateral"},
    "lvh": {"digoxin_effect"},
    "digoxin_effect": {"t_inversion"},
    "dextrocardia": {"anterior_q_waves", "inferior_q_waves"},
    "arm_leads_swapped": {"inferior_q_waves"},
}

# The range that each is drawn in, clear of the cut-offs.
DRAWN = {
    "left_axis": lambda m: -75 <= m.axis <= -42 and m["I"].area > 0 > m["II"].area,
    "right_axis": lambda m: 105 <= m.axis <= 150,
    "extreme_axis": lambda m: -160 <= m.axis <= -105,
    "rbbb": lambda m: 130 <= m.qrs_ms <= 165 and m["V1"].t < -1 and m["V1"].first_r > 0.3,
    "incomplete_rbbb": lambda m: 110 <= m.qrs_ms <= 116,
    "lbbb": lambda m: (
        135 <= m.qrs_ms <= 175
        and m.within("V5 V6", "r_ms", 60, 150)
        and m.within("I aVL V6", "trough", -9, -0.5)
        and min(m["V1"].st, m["V1"].t) > 0
    ),
    "lafb": lambda m: -80 <= m.axis <= -55 and m["aVL"].r > 2 * m["aVL"].s,
    "preexcitation": lambda m: (
        80 <= m.pr_ms <= 112
        and 120 <= m.qrs_ms <= 150
        and m.all("I V4 V5", lambda x: 0.1 < x.at_40 / x.r < 0.6)
    ),
    "lvh": lambda m: 42 <= m.sokolow <= 60,
    "rvh": lambda m: 8 <= m["V1"].r <= 16 and m.within("V5 V6", "s", 5, 20),
    "left_atrial_abnormality": lambda m: (
        m.p_ms >= 120 and m["II"].p_notch > 0.2 and m["V1"].p_bottom < -1.2
    ),
    "right_atrial_abnormality": lambda m: 3 <= m["II"].p_top <= 4,
    "low_voltage": lambda m: m.within(LIMBS, "size", 0, 4),
    "stemi_anterior": lambda m: m.within("V2 V3", "st", 3.5, 6),
    "stemi_inferior": lambda m: (
        3 <= m["III"].st <= 5 and 100 <= m.direction("st") <= 115 and m["aVL"].st < -1
    ),
    "stemi_lateral": lambda m: m.within("I V5 V6", "st", 2, 4) and -35 <= m.direction("st") <= -20,
    "stemi_posterior": lambda m: (
        m.within("V2 V3", "st", -4, -1.5) and min(CHEST, key=lambda n: m[n].st) in CHEST[:3]
    ),
    "de_winter": lambda m: (
        m.within("V2 V3 V4", "st", -3, -1.5) and m.within("V2 V3 V4", "t", 8, 16)
    ),
    "wellens": lambda m: m.all(
        "V2 V3", lambda x: x.q < 0.2 and x.r > 2.5 and (x.t < -3.5 or x.t_top > 1.3)
    ),
    "st_depression": lambda m: m.within("II V4 V5 V6", "st", -3, -1.2),
    "t_inversion": lambda m: m.within(INFERIOR, "t", -6, -2) or m.within(LATERAL, "t", -6, -2),
    "inferior_q_waves": lambda m: m.all(INFERIOR, lambda lead: has_q(lead, 40, 2)),
    "anterior_q_waves": lambda m: m.all(
        "V1 V2 V3", lambda lead: lead.first_r < 0.25 and lead.q > 4
    ),
    "pericarditis": lambda m: (
        m.within("II V5 V6", "st", 2, 3)
        and 40 <= m.direction("st") <= 55
        and -1.5 <= m["II"].pr <= -0.8
        and m["V6"].st > m["V6"].t / 3
        and m["aVR"].pr > 0 > m["aVR"].st
    ),
    "early_repolarisation": lambda m: (
        m.within("V4 V5 V6", "j_wave", 1.5, 3)
        and m["V6"].st < m["V6"].t / 5
        and m["II"].pr > -0.35
        and no_mirror(m)
    ),
    "brugada": lambda m: m.all(
        "V1 V2", lambda x: 2.5 <= x.st <= 5 and x.st > x.st_60 > 0 > x.t_bottom + 1
    ),
    "right_heart_strain": lambda m: m["I"].s > 2 and m["III"].q > 1.2,
    "high_potassium": lambda m: 10 <= m["V3"].t <= 16,
    "low_potassium": lambda m: m.within("V2 V3", "u", 1.5, 3) and m.within("V2 V3", "t", 0, 1.3),
    "long_qt": lambda m: 510 <= m.qtc <= 585,
    "short_qt": lambda m: 297 <= m.qtc <= 338,
    "digoxin_effect": lambda m: m.within("V5 V6", "trough", -2, -1) and m.qtc < 400,
    "hypothermia": lambda m: m.all("V4 V5", lambda x: 2 <= x.j_wave <= 6) and m.rate < 67,
    "arm_leads_swapped": lambda m: m["aVR"].area > 0 and m["aVR"].p_area > 0 and m.sokolow > 12,
    "dextrocardia": lambda m: all(m[a].size > m[b].size for a, b in pairwise(CHEST[:5])),
}
