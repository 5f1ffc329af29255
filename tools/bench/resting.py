"""Resting ECGs: PTB-XL's labels from lead II and from twelve leads, the axis, and added noise."""

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path

import numpy as np
import wfdb

from game.analysis import analyze, interpret
from game.analysis._resample import resampled
from game.ecg import Ecg
from game.ecg.strip import Samples
from game.ecg.trace import smoothed
from game.recordings import read, read_ecg
from tools.bench import artefacts
from tools.bench.ptb_xl import FINDING_CODES, RHYTHM_CODES, Codes, Record, clinic_weights
from tools.bench.scoring import Stopwatch, print_table
from tools.bench.split import database_folder

_COUNTS_AS = {
    **dict.fromkeys(("bigeminy", "trigeminy"), "pvc"),
    **dict.fromkeys(("paced_atrial", "paced_ventricular"), "paced"),
}
_SINUS = {"normal_sinus", "sinus_bradycardia", "sinus_tachycardia", "sinus_arrhythmia"}
_UNREAD = {"unclassified", "unreadable"}

# Sensitivity and specificity in percent, and the number of patients who have the label.
Score = tuple[float, float, int]
Artefact = Callable[[int, float, np.random.Generator], Samples]


def from_lead_ii(record: Record) -> set[str]:
    """The rhythm and findings that `analyze` gives, as labels of the benchmark."""
    strip = read(record.header, "II")
    result = analyze(strip.samples, strip.fs)
    return {_COUNTS_AS.get(name, name) for name in (result.rhythm, *result.findings)}


def from_twelve_leads(record: Record) -> set[str]:
    """The findings that `interpret` gives."""
    return {finding.id for finding in interpret(read_ecg(record.header)).findings}


def scores(
    records: Sequence[Record], answers: Sequence[set[str]], labels: Mapping[str, Codes]
) -> dict[str, Score]:
    """Each label on its own, with the normal records weighted to a clinic's share."""
    weights, table = clinic_weights(records), {}
    for name, codes in labels.items():
        truth = [record.label(codes) for record in records]
        said = np.array([name in answer for answer in answers])
        has, lacks = (np.array([each is value for each in truth]) for value in (True, False))
        patients = {record.patient for record, own in zip(records, has, strict=True) if own}
        specificity = np.average(~said[lacks], weights=weights[lacks])
        table[name] = 100 * float(said[has].mean()), 100 * float(specificity), len(patients)
    return table


def _print_scores(title: str, records: Sequence[Record], table: Mapping[str, Score]) -> None:
    rows = {name: (count, f"{se:.0f}", f"{sp:.1f}") for name, (se, sp, count) in table.items()}
    se, sp, _ = np.mean(list(table.values()), axis=0)
    title = f"{title}, {len(records)} records of {len({r.patient for r in records})} patients"
    print_table(
        title,
        ("Label", "Patients", "Se %", "Sp %"),
        {**rows, "Mean": ("", f"{se:.1f}", f"{sp:.1f}")},
    )


def report_lead_ii(records: Sequence[Record]) -> None:
    """Print the scores of `analyze`."""
    _print_scores(
        "Lead II", records, scores(records, list(map(from_lead_ii, records)), RHYTHM_CODES)
    )


def axis_error_deg(header: Path) -> float:
    """How far `interpret` is from the net-area axis between LUDB's experts' borders."""
    ecg = read_ecg(header)
    marked = [[w for w in lead.waves if w.kind == "QRS"] for lead in ecg.leads.values()]
    areas = []
    for beat in marked[1]:
        same = [w for lead in marked for w in lead if abs(w.peak - beat.peak) < 0.1 * ecg.fs]
        first, last = min(w.first for w in same), max(w.last for w in same)
        _, rows = ecg.together(("I", "aVF"))
        level = rows[:, max(first - 4, 0) : first + 1].mean(axis=1, keepdims=True)
        areas.append((rows[:, first : last + 1] - level).sum(axis=1))
    across, down = np.median(areas, axis=0)
    found = interpret(ecg).axis_deg
    true = math.degrees(math.atan2(2 * down / math.sqrt(3), across))
    return 180 if found is None else abs((found - true + 180) % 360 - 180)


def report_twelve_leads(records: Sequence[Record], ludb: Sequence[Path]) -> None:
    """Print the scores of `interpret`, what it adds to normal pages, its axis and its time."""
    answers = list(map(from_twelve_leads, records))
    _print_scores("Twelve leads", records, scores(records, answers, FINDING_CODES))
    normal = [a for r, a in zip(records, answers, strict=True) if r.codes.get("NORM") == 100]
    added = Counter(finding for answer in normal for finding in answer).most_common()
    print(
        f"\nOf {len(normal)} normal records, {normal.count(set())} get no finding. Found: {added}"
    )
    near = sum(axis_error_deg(header) <= 15 for header in ludb)
    print(f"The axis is within 15 degrees on {near} of {len(ludb)} LUDB pages.")

    def lead_by_lead(ecg: Ecg) -> list[str]:
        return [analyze(lead.samples, lead.fs).rhythm for lead in ecg.leads.values()]

    watch = Stopwatch()
    for ecg in map(read_ecg, [*ludb[:30], *(record.header for record in records[:30])]):
        watch.time("interpret", partial(interpret, ecg))
        watch.time("analyze", partial(lead_by_lead, ecg))
    print(f"interpret, against analyze on each lead: {watch.against('interpret', 'analyze')}")


def _tremor(count: int, fs: float, rng: np.random.Generator) -> Samples:
    return artefacts.tremor(count, fs, rng) * rng.uniform(0.03, 0.08)


def _burst(count: int, fs: float, rng: np.random.Generator) -> Samples:
    envelope = artefacts.burst(count, fs, rng.uniform(0.5, 2.5), rng)
    return artefacts.muscle(count, fs, rng) * envelope * rng.uniform(0.1, 0.5)


def _motion(count: int, fs: float, rng: np.random.Generator) -> Samples:
    name, first = str(next(database_folder("nstdb").rglob("em.hea")))[:-4], rng.integers(600_000)
    record = wfdb.rdrecord(name, int(first), int(first) + 12 * 360, [0])
    noise = resampled(record.p_signal[:, 0], record.fs, fs)[:count]
    noise -= smoothed(noise, fs, 2.0)
    scaled: Samples = noise / noise.std() * rng.uniform(0.05, 0.2)
    return scaled


_ARTEFACTS: dict[str, Artefact] = {"tremor": _tremor, "burst": _burst, "motion": _motion}


def under_noise(records: Sequence[Record]) -> dict[str, Counter[str]]:
    """What normal strips are called when clean, and those read right when each noise is added."""
    rng, said = np.random.default_rng(0), {name: Counter[str]() for name in ("clean", *_ARTEFACTS)}
    for record in (r for r in records if r.codes.get("NORM") == 100 and not r.is_noisy):
        strip = read(record.header, "II")
        clean = analyze(strip.samples, strip.fs).rhythm
        said["clean"][clean] += 1
        for name, artefact in _ARTEFACTS.items() if clean in _SINUS else ():
            noisy = strip.samples + artefact(len(strip.samples), strip.fs, rng)
            said[name][analyze(noisy, strip.fs).rhythm] += 1
    return said


def false_share(said: Counter[str]) -> float:
    """The percentage of answers that are neither a sinus rhythm nor a refusal."""
    return 100 * sum(n for name, n in said.items() if name not in _SINUS | _UNREAD) / said.total()


def report_noise(records: Sequence[Record]) -> None:
    """Print what noise turns normal strips into."""
    rows = {
        name: (
            said.total(),
            f"{false_share(said):.1f}",
            *(f"{100 * said[each] / said.total():.1f}" for each in sorted(_UNREAD)),
            ", ".join(f"{k} {n}" for k, n in said.most_common() if k not in _SINUS | _UNREAD),
        )
        for name, said in under_noise(records).items()
    }
    heads = "Added", "Strips", "False rhythm %", "Unclassified %", "Unreadable %", "Called"
    print_table("Noise", heads, rows)
