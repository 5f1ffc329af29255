"""Measure the twelve-lead generator. `real` needs `WAVEMARK_DATA`, and `speed` NeuroKit2."""

import argparse
from collections import Counter
from functools import partial

from game.analysis import interpret
from game.ecg.findings import finding_ids
from game.synth import RHYTHMS, generate_ecg
from tools.bench.pages import against_real
from tools.bench.scoring import Stopwatch, print_table

# Far from the seeds that the tests and the training use.
_FIRST_SEED = 500_000


def _report_findings(seeds: range) -> None:
    rows = {}
    for name in ("normal", *finding_ids()):
        findings, right, added = [] if name == "normal" else [name], 0, Counter[str]()
        for seed in seeds:
            ecg = generate_ecg(
                "normal_sinus", seed, noise=("none", "mild")[seed % 2], findings=findings
            )
            found = {finding.id for finding in interpret(ecg).findings}
            right += name in found if findings else not found
            added.update(found - {*ecg.findings, *ecg.implied_findings})
        rows[name] = (
            f"{100 * right / len(seeds):.0f}",
            ", ".join(f"{k} {n}" for k, n in added.items()),
        )
    print_table(f"interpret, {len(seeds)} pages of each", ("Finding", "Right %", "Added"), rows)


def _report_rhythms(seeds: range) -> None:
    wrong = Counter[str]()
    for rhythm in RHYTHMS:
        for ecg in (generate_ecg(rhythm, seed, noise="mild") for seed in seeds):
            if (found := interpret(ecg).rhythm) != ecg.rhythm:
                wrong[f"{rhythm} as {found}"] += 1
    total = len(seeds) * len(RHYTHMS)
    print(f"\ninterpret names {total - wrong.total()} of {total} rhythms. Wrong: {dict(wrong)}")


def _report_speed(seeds: range) -> None:
    import neurokit2

    watch = Stopwatch()
    for seed, finding in zip(seeds, (*finding_ids(), None, None, None), strict=False):
        findings = [finding] if finding else []
        watch.time(
            "ours", partial(generate_ecg, "normal_sinus", seed, noise="mild", findings=findings)
        )
        watch.time(
            "theirs", partial(neurokit2.ecg_simulate, 10, sampling_rate=500, method="multileads")
        )
    print(f"\ngenerate_ecg, against NeuroKit2's twelve leads: {watch.against('ours', 'theirs')}")


def _main() -> None:
    reports = {
        "real": against_real.report,
        "findings": _report_findings,
        "rhythms": _report_rhythms,
        "speed": _report_speed,
    }
    parser = argparse.ArgumentParser(prog="python -m tools.bench.pages", description=__doc__)
    parser.add_argument("--only", choices=reports, action="append")
    parser.add_argument("--seeds", type=int, default=60, help="how many pages of each kind")
    arguments = parser.parse_args()
    for name in arguments.only or reports:
        reports[name](range(_FIRST_SEED, _FIRST_SEED + arguments.seeds))


if __name__ == "__main__":
    _main()
