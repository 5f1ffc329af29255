"""Rhythm: 10 s of one lead, in eleven classes on real strips and 43 on simulated ones."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from game.analysis import analyze
from game.ecg.strip import Samples, Strip
from game.recordings import read
from game.synth import RHYTHMS, generate
from tools.bench.labels import annotations, diagnoses
from tools.bench.scoring import print_table
from tools.bench.split import headers

Classifier = Callable[[Samples, float], str]

_SINUS = ("normal_sinus", "sinus_bradycardia", "sinus_tachycardia")
_NOT_SINUS = ("atrial_fibrillation", "atrial_flutter", "av_block_1", "pvc", "pac")
_EPISODES = {
    "VT": "ventricular_tachycardia",
    "VF": "ventricular_fibrillation",
    "P": "paced_ventricular",
}
_CLASSES = (*_SINUS, *_NOT_SINUS, *_EPISODES.values())
_COUNTS_AS = {"bigeminy": "pvc", "trigeminy": "pvc", "torsades": "ventricular_tachycardia"}
_MOST_STRIPS_OF_A_RECORD = 6


@dataclass(frozen=True)
class Case:
    """A real strip, and its class by the experts' labels."""

    patient: str
    strip: Strip
    rhythm: str


def _resting(header: Path) -> Iterator[Case]:
    labels = diagnoses(header)
    own = labels.intersection(_NOT_SINUS) or labels.intersection(_SINUS)
    if len(own) == 1 and not labels & {"other", "paced"}:
        yield Case(header.stem, read(header), own.pop())


def _ludb(header: Path) -> Iterator[Case]:
    strip = read(header)
    if strip.rhythm in ("atrial_flutter", "av_block_1", "pvc"):
        yield Case(f"ludb/{header.stem}", strip, strip.rhythm)


def _holter(header: Path) -> Iterator[Case]:
    marks, fs = annotations(header), read(header, seconds=1).fs
    starts: dict[str, list[int]] = {}
    for episode in marks.episodes:
        for first in range(episode.first, episode.end - round(10 * fs), round(10 * fs)):
            # A premature beat counts only with a whole cycle on either side of it.
            inner = (marks.beats > first + fs) & (marks.beats < first + 9 * fs)
            whole = set(marks.symbols[(marks.beats > first) & (marks.beats < first + 10 * fs)])
            rhythm = _EPISODES.get(episode.note)
            if episode.note == "N" and set(marks.symbols[inner]) == whole:
                rhythm = {"AN": "pac", "NV": "pvc"}.get("".join(sorted(whole)))
            if rhythm:
                starts.setdefault(rhythm, []).append(first)
    for rhythm, found in starts.items():
        spread = np.linspace(0, len(found) - 1, _MOST_STRIPS_OF_A_RECORD).round().astype(int)
        for index in np.unique(spread):
            yield Case(header.stem, read(header, start=found[index] / fs, seconds=10), rhythm)


_READERS = {
    "ecg-arrhythmia": _resting,
    "ptb-xl": _resting,
    "ludb": _ludb,
    "mitdb": _holter,
    "vfdb": _holter,
}


def cases_of(database: str, files: Sequence[Path]) -> list[Case]:
    """The strips of these records whose labels put them in one of the classes."""
    return [case for header in files for case in _READERS[database](header)]


def real_cases(*, held_out: bool) -> list[Case]:
    """Chapman's records and the Holter episodes; PTB-XL, LUDB and MIT-BIH fill thin classes."""
    return [case for name in _READERS for case in cases_of(name, headers(name, held_out=held_out))]


def classifier(method: str) -> Classifier:
    """The main rhythm by one of `analyze`'s methods."""
    return lambda mv, fs: analyze(mv, fs, method).rhythm


def class_of(rhythm: str) -> str:
    """The class that an answer counts as. Any answer outside the eleven is wrong."""
    return _COUNTS_AS.get(rhythm, rhythm)


def _listed(counts: Counter[str]) -> str:
    return ", ".join(f"{name} {count}" for name, count in counts.most_common())


def report_real(cases: Sequence[Case], classifiers: Mapping[str, Classifier]) -> None:
    """Print each classifier's totals, and the first one's recall by class."""
    truth = np.array([case.rhythm for case in cases])
    present = [rhythm for rhythm in _CLASSES if rhythm in truth]
    lethal = np.isin(truth, ["ventricular_tachycardia", "ventricular_fibrillation"])
    answers, rows = [], {}
    for name, classify in classifiers.items():
        said = np.array([class_of(classify(case.strip.samples, case.strip.fs)) for case in cases])
        recall = np.mean([(said[truth == rhythm] == rhythm).mean() for rhythm in present])
        sinus = f"{np.isin(said[lethal], [*_SINUS, 'sinus_arrhythmia']).sum()} of {lethal.sum()}"
        rows[name] = [f"{100 * recall:.1f}", f"{100 * (said == truth).mean():.1f}", sinus]
        answers.append(said)
    patients = len({case.patient for case in cases})
    heads = "Classifier", "Mean recall %", "Accuracy %", "VT or VF called sinus"
    print_table(f"Rhythm, {len(cases)} strips of {patients} patients", heads, rows)
    by_class = {}
    for rhythm in present:
        said = answers[0][truth == rhythm]
        patients = len({case.patient for case in cases if case.rhythm == rhythm})
        wrong = _listed(Counter(said[said != rhythm].tolist()))
        by_class[rhythm] = patients, f"{(said == rhythm).sum()} of {len(said)}", wrong
    print_table("By class", ("Class", "Patients", "Right", "Otherwise called"), by_class)
    sure = [(c, r) for c in cases if (r := analyze(c.strip.samples, c.strip.fs)).is_certain]
    unfair = sum(class_of(result.rhythm) != case.rhythm for case, result in sure)
    print(f"\nCertain enough to ask: {len(sure)}, of which {unfair} differ from the label.")


def report_simulated(seeds: range) -> None:
    """Print how each rhythm of the catalogue is named from its samples, under mild noise."""
    rows, right = {}, 0
    for rhythm in RHYTHMS:
        strips = (generate(rhythm, seed, noise="mild") for seed in seeds)
        said = Counter(analyze(strip.samples, strip.fs).rhythm for strip in strips)
        named = said.pop(rhythm, 0)
        rows[rhythm], right = (f"{100 * named / len(seeds):.0f}", _listed(said)), right + named
    title = f"Simulated, {len(seeds)} seeds of each: {right} of {len(seeds) * len(RHYTHMS)} right"
    print_table(title, ("Rhythm", "Right %", "Otherwise called"), rows)
