"""How well the backend finds beats, waves and rhythms. Prints the tables of docs/accuracy.md."""

import argparse
from functools import partial

from game.analysis import detect_beats
from tools.bench import beats, ptb_xl, resting, rhythms, waves
from tools.bench.split import headers

# Those that outline waves and name rhythms. `tools.bench.classic` has the others.
_METHODS = ("network", "wavelet")
_PARTS = ("beats", "waves", "rhythms", "simulated", "lead-ii", "twelve-leads", "noise")
# Seeds below these were looked at while tuning.
_FRESH_SEEDS = range(20_000, 20_100)


def _main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.bench.accuracy", description=__doc__)
    parser.add_argument("--only", choices=_PARTS, action="append")
    parser.add_argument("--tuning", action="store_true", help="use the patients trained on")
    parser.add_argument("--alone", action="store_true", help="run the default method and no other")
    arguments = parser.parse_args()
    held_out, parts = not arguments.tuning, arguments.only or _PARTS

    methods = _METHODS[:1] if arguments.alone else _METHODS
    detectors: dict[str, beats.BeatDetector] = {m: partial(detect_beats, method=m) for m in methods}
    delineators = {method: waves.delineator(method) for method in methods}
    classifiers = {method: rhythms.classifier(method) for method in methods}
    if not arguments.alone:
        from tools.bench import peers

        detectors |= peers.beat_detectors()
        delineators |= peers.delineators()
        classifiers |= peers.classifiers()

    if "beats" in parts:
        beats.report(headers("mitdb", held_out=held_out), detectors)
    if "waves" in parts:
        ludb, qtdb = (headers(database, held_out=held_out) for database in ("ludb", "qtdb"))
        waves.report(ludb, qtdb, delineators)
    if "rhythms" in parts:
        rhythms.report_real(rhythms.real_cases(held_out=held_out), classifiers)
    if "simulated" in parts:
        rhythms.report_simulated(_FRESH_SEEDS if held_out else range(30))
    # Thresholds are set on patients whom the trial's rhythm network did not learn from either.
    records = ptb_xl.records("held_out", "sentinels") if held_out else ptb_xl.records("tuning")
    if "lead-ii" in parts:
        resting.report_lead_ii(records)
    if "twelve-leads" in parts:
        resting.report_twelve_leads(records, headers("ludb", held_out=held_out))
    if "noise" in parts:
        resting.report_noise(records)


if __name__ == "__main__":
    _main()
