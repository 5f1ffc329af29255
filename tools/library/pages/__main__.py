"""Write `assets/patients.csv`, or draw the contact sheets of pages not yet looked at."""

import argparse
from pathlib import Path

import yaml

from tools.library.index import load_selection
from tools.library.pages.choose import proposals
from tools.library.pages.index import PATIENTS, patients_text
from tools.library.pages.judge import judge
from tools.library.pages.labels import said_of_all
from tools.library.pages.pairs import report_pairs
from tools.library.pages.sheets import draw_sheets


def main() -> None:
    """Run it on the recordings that `WAVEMARK_DATA` names."""
    parser = argparse.ArgumentParser(prog="python -m tools.library.pages", description=__doc__)
    parser.add_argument("--sheets", type=Path, metavar="FOLDER", help="draw new proposals here")
    parser.add_argument("--pairs", action="store_true", help="compare the files at two rates")
    options = parser.parse_args()
    if options.pairs:
        report_pairs()
        return
    verdicts = yaml.safe_load(Path(__file__).with_name("selection.yaml").read_bytes())
    records = {said.number: said for said in said_of_all()}
    judged = [judge(records[number]) for number in verdicts["accepted"] if number in records]
    kept = [page for page in judged if page.is_fair]
    if options.sheets:
        rejected = {number for numbers in verdicts["rejected"].values() for number in numbers}
        proposed = proposals(list(records.values()), kept, rejected)
        draw_sheets(proposed, options.sheets)
        print([page.said.number for page in proposed])
        return
    for lost in sorted({*verdicts["accepted"]} - {page.said.number for page in kept}):
        print(f"{lost} is left out: it is not here, or does not measure up.")
    PATIENTS.write_text(patients_text(kept, load_selection().never_against), encoding="utf-8")
    print(f"{PATIENTS}: {len(kept)} pages.")


if __name__ == "__main__":
    main()
