"""The wavelet stream: its delays, its rhythm calls, and its judgements against a normal beat."""

from collections import Counter, defaultdict
from pathlib import Path

import numpy as np

from game.analysis import WaveletStream
from game.analysis.classic.wavelet import judge_against
from game.ecg.strip import Samples, Strip
from game.recordings import read
from tools.bench.labels import Annotations, annotations
from tools.bench.scoring import print_table
from tools.bench.split import headers

_SINUS = ("normal_sinus", "sinus_bradycardia", "sinus_tachycardia")
_LEARNED_BEATS = 8


def longest_delays_ms(samples: Samples, fs: float) -> dict[str, float]:
    """For each kind of wave, from its peak to the sample whose `push` returned it."""
    stream, delays_ms = WaveletStream(fs), dict[str, float]()
    for index, sample in enumerate(samples):
        for wave in stream.push([sample]).waves:
            delay_ms = 1000 * (index - wave.peak) / fs
            delays_ms[wave.kind] = max(delays_ms.get(wave.kind, 0), delay_ms)
    return delays_ms


def _nearest_beat(marks: Annotations, at: float) -> int:
    return int(np.abs(marks.beats - at).argmin())


def _count_calls(strip: Strip, marks: Annotations, counts: dict[str, Counter[str]]) -> None:
    for call in WaveletStream(strip.fs).push(strip.samples).calls:
        at = call.at_s * strip.fs
        last = _nearest_beat(marks, at)
        symbols = set(marks.symbols[max(last - 2, 0) : last + 1])
        note = next((e.note for e in marks.episodes if e.first <= at < e.end), "N")
        if symbols & set("VEF!"):
            truth = "With a ventricular beat"
        elif symbols & set("AaJSje"):
            truth = "With an atrial or junctional beat"
        elif symbols != {"N"}:
            truth = "Bundle branch block or paced"
        else:
            truth = "Normal" if note == "N" else "Normal beats in another rhythm"
        counts[truth].update(all=1, normal=call.rhythm == _SINUS[0], sinus=call.rhythm in _SINUS)


def _count_judgements(strip: Strip, marks: Annotations, counts: dict[str, Counter[str]]) -> None:
    """The normal is the first run of the record's commonest kind of beat."""
    usual = Counter(marks.symbols.tolist()).most_common(1)[0][0]
    runs = np.convolve(marks.symbols == usual, np.ones(_LEARNED_BEATS), mode="valid")
    if runs.max() < _LEARNED_BEATS or usual not in "NLR/":
        return
    first = int(runs.argmax())
    from_s, to_s = marks.beats[[first, first + _LEARNED_BEATS - 1]] / strip.fs
    for judgement in judge_against(strip.samples, strip.fs, (from_s - 0.1, to_s + 0.1)):
        symbol = marks.symbols[_nearest_beat(marks, judgement.at_s * strip.fs)]
        kinds = {usual: "The usual kind", "V": "Premature ventricular", "A": "Premature atrial"}
        counts[kinds.get(symbol, "Other")].update(all=1, unlike=not judgement.is_like)


def _report(title: str, files: list[Path]) -> None:
    calls: dict[str, Counter[str]] = defaultdict(Counter)
    judged: dict[str, Counter[str]] = defaultdict(Counter)
    for header in files:
        strip, marks = read(header, lead=0), annotations(header)
        _count_calls(strip, marks, calls)
        _count_judgements(strip, marks, judged)
    print_table(
        f"Calls, {len(files)} {title} records",
        ("The three beats", "Calls", "Normal sinus", "Sinus at any rate"),
        {truth: (c["all"], c["normal"], c["sinus"]) for truth, c in sorted(calls.items())},
    )
    print_table(
        "Against a learned normal",
        ("Beat", "Beats", "Unlike %"),
        {kind: (c["all"], f"{100 * c['unlike'] / c['all']:.1f}") for kind, c in judged.items()},
    )


def _main() -> None:
    _report("tuning", headers("mitdb", held_out=False))
    _report("held-out", headers("mitdb", held_out=True))
    strips = [read(header, lead=0, seconds=10) for header in headers("mitdb", held_out=True)]
    delays = [longest_delays_ms(strip.samples, strip.fs) for strip in strips]
    rows = {k: [round(max(d.get(k, 0) for d in delays))] for k in ("QRS", "P", "T", "U")}
    print_table("Longest delay", ("Wave", "ms"), rows)


if __name__ == "__main__":
    _main()
