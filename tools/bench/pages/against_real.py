"""The sizes of simulated waves beside those of real patients that the generator never saw."""

from collections.abc import Iterable

import numpy as np

from game.analysis.twelve_lead.report import measure
from game.ecg import Ecg
from game.ecg.leads import STANDARD_LEADS
from game.ecg.strip import Samples
from game.recordings import read_ecg
from game.synth import generate_ecg
from tools.bench import ptb_xl
from tools.bench.scoring import print_table

_KINDS = ("normal", "lbbb", "rbbb", "lafb", "lvh")
_SIZES = ("top", "bottom", "T")
_MOST_PATIENTS = 150


def _sizes(ecgs: Iterable[Ecg]) -> Samples:
    """By page, lead and size, in mm."""
    pages = (measure(ecg).leads for ecg in ecgs)
    return np.array(
        [
            [(lead.r_mm, max(lead.q_mm, lead.s_mm), lead.t_mm) for lead in leads.values()]
            for leads in pages
            if len(leads) == len(STANDARD_LEADS)
        ]
    )


def _patients(kind: str) -> list[ptb_xl.Record]:
    def has_it(record: ptb_xl.Record) -> bool:
        if kind == "normal":
            return record.codes.get("NORM", 0) >= 80
        # A simulated page has one finding, so its real match must not have the others either.
        return [k for k, codes in ptb_xl.FINDING_CODES.items() if record.label(codes)] == [kind]

    records = filter(has_it, ptb_xl.records("held_out", "sentinels"))
    return list({record.patient: record for record in records}.values())[:_MOST_PATIENTS]


def report(seeds: range) -> None:
    """Print how many medians lie within the real 10th to 90th centiles, and how many spreads do."""
    rows = {}
    for kind in _KINDS:
        findings = [] if kind == "normal" else [kind]
        real = _sizes(read_ecg(record.header) for record in _patients(kind))
        drawn = _sizes(
            generate_ecg("normal_sinus", s, noise="mild", findings=findings) for s in seeds
        )
        (low, high), median = np.percentile(real, (10, 90), axis=0), np.median(drawn, axis=0)
        is_inside = (low <= median) & (median <= high)
        # Between the same centiles, so that one misread page does not decide it.
        is_spread = np.ptp(np.percentile(drawn, (10, 90), axis=0), axis=0) >= (high - low) / 2
        outside, narrow = (
            ", ".join(f"{STANDARD_LEADS[lead]} {_SIZES[size]}" for lead, size in np.argwhere(~own))
            for own in (is_inside, is_spread)
        )
        rows[kind] = len(real), int(is_inside.sum()), int(is_spread.sum()), outside, narrow
    heads = "Kind", "Patients", "Medians inside", "Spreads enough", "Outside", "Too narrow"
    print_table(
        f"Simulated against real, of {len(STANDARD_LEADS) * len(_SIZES)} sizes", heads, rows
    )
