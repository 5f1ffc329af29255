"""The classic detectors beside their papers' figures. Prints their tables of docs/accuracy.md."""

import argparse
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import partial
from pathlib import Path
from statistics import median
from timeit import timeit

import numpy as np

from game.analysis import METHODS, analyze, detect_beats, show_working
from game.analysis.classic import wavelet
from game.ecg.beats import KeyedBeat, group_beats
from game.ecg.points import Point
from game.ecg.strip import Samples
from game.recordings import read
from tools.bench.beats import BeatDetector, beat_counts
from tools.bench.scoring import print_table
from tools.bench.split import headers
from tools.bench.waves import NINE_POINTS

_PARTS = ("beats", "energy", "noise", "points", "time")
_ENERGY = ("energy-adjacent", "energy-overlapped")
# The energy paper's table 2: each record's error in percent, adjacent and overlapped.
_TABLE_2 = """
100 0 0; 101 .11 .27; 102 0 0; 103 0 0; 104 .22 .18; 105 .54 .27; 106 1.13 .89; 107 .28 .28;
108 1.08 1.87; 109 .04 .08; 111 0 0; 112 .08 .04; 113 .95 .33; 114 .85 2.18; 115 .15 .1;
116 .58 .46; 117 1.3 1.82; 118 .18 .31; 119 .7 0; 121 .16 .16; 122 .04 .04; 123 2.04 4.15;
124 1.3 .56; 200 .88 .62; 201 3.72 .87; 202 4.07 1.03; 203 1.54 .4; 205 .64 .53; 207 2.7 1.63;
208 .78 .47; 209 .13 .6; 210 1.06 .72; 212 .07 .04; 213 .09 .03; 214 2.17 1.46; 215 .18 .18;
217 .05 .09; 219 3.02 1.72; 220 .34 .34; 221 1.81 2.39; 222 3.3 2.58; 223 .23 .12; 228 .88 .97;
230 .04 .04; 231 3.44 .32; 232 3.54 .22; 233 .19 .13; 234 .04 0
"""

_Groups = dict[str, list[Path]]


def with_hum_and_wander(mv: Samples, fs: float) -> Samples:
    """With 0.3 mV of hum at 49.9 Hz, and wander of 1 mV at 0.3 Hz and 0.5 mV at 0.11 Hz."""
    turns = 2 * np.pi * np.arange(len(mv)) / fs
    noise: Samples = 0.3 * np.sin(49.9 * turns) + np.sin(0.3 * turns) + 0.5 * np.cos(0.11 * turns)
    return mv + noise


def _groups(database: str, *, tuning_only: bool) -> _Groups:
    tuning = headers(database, held_out=False)
    if tuning_only:
        return {"tuning": tuning}
    others = headers(database, held_out=True)
    return {"tuning": tuning, "others": others, "all": sorted(tuning + others)}


def _counted(groups: _Groups, find: BeatDetector, within_s: float) -> dict[Path, Counter[str]]:
    files = sorted({header for files in groups.values() for header in files})
    return {header: beat_counts(header, find, within_s) for header in files}


def _se_and_ppv(counts: Iterable[Counter[str]]) -> str:
    total = sum(counts, Counter[str]())
    shares = (total["matched"] / (total["matched"] + total[k] or 1) for k in ("missed", "false"))
    return " / ".join(f"{100 * share:.2f}" for share in shares)


def _heads(groups: _Groups) -> list[str]:
    return [f"{len(files)} {name}" for name, files in groups.items()]


def _report_beats(groups: _Groups, methods: Sequence[str]) -> None:
    rows = {}
    for method in methods:
        counts = _counted(groups, partial(detect_beats, method=method), 0.15)
        worst = sorted(counts, key=lambda h: -counts[h]["missed"] - counts[h]["false"])[:3]
        rows[method] = [
            *(_se_and_ppv(counts[header] for header in files) for files in groups.values()),
            ", ".join(f"{h.stem}: {counts[h]['missed']} + {counts[h]['false']}" for h in worst),
        ]
    heads = ["Method", *_heads(groups), "Worst, missed + false"]
    print_table("MIT-BIH, Se / PPV % within 150 ms", heads, rows)


def _report_energy(groups: _Groups) -> None:
    table = {name: errors for name, *errors in map(str.split, _TABLE_2.split(";"))}
    rows = {}
    for column, method in enumerate(_ENERGY):
        counts = _counted(groups, partial(detect_beats, method=method), 0.25)
        beats = {h: count["matched"] + count["missed"] for h, count in counts.items()}
        own = {h: 100 * (c["missed"] + c["false"]) / beats[h] for h, c in counts.items()}
        theirs = {header: float(table[header.stem][column]) for header in counts}
        rows[method] = [
            " / ".join(
                f"{np.average([errors[h] for h in files], weights=[beats[h] for h in files]):.2f}"
                for errors in (own, theirs)
            )
            for files in groups.values()
        ]
        worse = (
            f"{h.stem}: {own[h]:.2f} / {theirs[h]:.2f}" for h in own if own[h] > theirs[h] + 0.5
        )
        rows[method].append(", ".join(worse))
    heads = ["Method", *_heads(groups), "Records over 0.5 points worse"]
    print_table("MIT-BIH, error % within 250 ms, ours / the paper's", heads, rows)


def _report_noise(groups: _Groups) -> None:
    def find(mv: Samples, fs: float) -> list[int]:
        return [*detect_beats(with_hum_and_wander(mv, fs), fs, "derivative")]

    groups = {"record 100": [h for h in groups["tuning"] if h.stem == "100"], **groups}
    counts = _counted(groups, find, 0.15)
    row = [_se_and_ppv(counts[header] for header in files) for files in groups.values()]
    print_table("With hum and wander, Se / PPV %", ["Method", *groups], {"derivative": row})


def _nine_points(beat: KeyedBeat) -> list[int | None]:
    waves = {"P": beat.leading_p, "QRS": beat.qrs, "T": next(iter(beat.waves("T")), None)}
    return [wave.at(p.part) if (wave := waves[p.kind]) else None for p in NINE_POINTS]


def point_errors_ms(header: Path) -> Samples:
    """For each beat with a marked P, QRS and T: `correlation`'s nine points less the experts'.

    NaN where it has no such point, and 0 where only the experts lack it, as they do most T onsets.
    """
    strip = read(header, lead=0)
    found = group_beats(analyze(strip.samples, strip.fs, "correlation").waves, strip.fs)
    rows = []
    for true in group_beats(strip.waves, strip.fs):
        if true.leading_p and true.waves("T"):
            own = min(found, key=lambda beat: abs(beat.qrs.peak - true.qrs.peak), default=None)
            ours = np.array(_nine_points(own) if own else [None] * 9, dtype=float)
            theirs = np.array(_nine_points(true), dtype=float)
            rows.append((ours - np.where(np.isnan(theirs), ours, theirs)) * 1000 / strip.fs)
    return np.array(rows).reshape(-1, 9)


def _report_points(groups: _Groups) -> None:
    files = sorted({header for files in groups.values() for header in files})
    errors = {header.stem: point_errors_ms(header) for header in files}
    sets = {"sel100": errors["sel100"]}
    for name, group in groups.items():
        others = [errors[header.stem] for header in group if header.stem != "sel100"]
        sets[f"{len(others)} {name}, less sel100"] = np.vstack(others)
    rows = {
        name: [
            len(ms),
            *(f"{100 * (abs(ms) <= t).all(axis=1).mean():.1f}" for t in (np.inf, 150, 40)),
        ]
        for name, ms in sets.items()
    }
    heads = "Records", "Beats", "All nine found %", "All within 150 ms %", "All within 40 ms %"
    print_table(f"correlation on {len(files)} QTDB records, first lead", heads, rows)
    marked = [(i, point) for i, point in enumerate(NINE_POINTS) if point is not Point.T_ONSET]
    rows = {n: [f"{np.nanmedian(ms[:, i]):+.0f}" for i, _ in marked] for n, ms in sets.items()}
    print_table("Its median error, ms", ["Records", *(point.id for _, point in marked)], rows)


def _report_time(files: Sequence[Path], methods: Sequence[str]) -> None:
    import sleepecg

    strips, rows = [read(header, lead=0) for header in files[:3]], {}
    for method in methods:
        calls = (
            sleepecg.detect_heartbeats,
            *(partial(f, method=method) for f in (detect_beats, analyze)),
        )
        # Once first, so that no import is timed.
        show_working(strips[0].samples[:3600], strips[0].fs, method)
        times_s = [[timeit(partial(c, s.samples, s.fs), number=1) for c in calls] for s in strips]
        rows[method] = [
            f"{median(t[i] for t in times_s):.2f} s, {median(t[i] / t[0] for t in times_s):.0f}×"
            for i in (1, 2)
        ]
    print_table("30 minutes, and against SleepECG", ["Method", "detect_beats", "analyze"], rows)
    alone_s = (timeit(partial(wavelet.find_waves, s.samples, s.fs), number=1) for s in strips)
    print(f"\nThe wavelet's twelve points and its calls alone: {median(alone_s):.2f} s")


def _main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.bench.classic", description=__doc__)
    parser.add_argument("--only", choices=_PARTS, action="append")
    parser.add_argument("--method", choices=METHODS, action="append", help="for beats and time")
    parser.add_argument("--tuning", action="store_true", help="leave the held-out records unseen")
    arguments = parser.parse_args()
    parts, methods = arguments.only or _PARTS, arguments.method or METHODS[1:]
    mitdb = _groups("mitdb", tuning_only=arguments.tuning)
    if "beats" in parts:
        _report_beats(mitdb, methods)
    if "energy" in parts:
        _report_energy(mitdb)
    if "noise" in parts:
        _report_noise(mitdb)
    if "points" in parts:
        _report_points(_groups("qtdb", tuning_only=arguments.tuning))
    if "time" in parts:
        _report_time(mitdb["tuning"], methods)


if __name__ == "__main__":
    _main()
