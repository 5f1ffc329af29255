"""How long 500 results files take to become a gradebook and a report, beside parsing their JSON.

Run `python -m tools.bench.grades [FOLDER]`. A folder keeps the pack and the files, to look at.
It exits with 1 if merging is too much slower than parsing.
"""

import json
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

from game.learner.progress import Progress
from game.teach.classes.class_report import write_report
from game.teach.classes.gradebook import write_gradebook
from game.teach.classes.packer import make_pack
from game.teach.classes.packs import install_pack
from game.teach.classes.results import RESULTS_ENDING, export_results, write_results
from game.teach.classes.roster import merge_results
from tools.classroom import classmates, play_level

_STUDENTS = 500
_ALLOWED_RATIO = 15
_LEVELS = {
    "Sinus rhythms": ("normal_sinus", "sinus_bradycardia", "sinus_tachycardia"),
    "Early beats": ("pac", "pvc", "normal_sinus"),
    "AV blocks": ("av_block_1", "av_block_2_mobitz_1", "av_block_2_mobitz_2"),
    "Fast rhythms": ("sinus_tachycardia", "atrial_flutter", "atrial_fibrillation"),
    "Slow rhythms": ("sinus_bradycardia", "av_block_3", "av_block_1"),
}


def _hand_in(folder: Path) -> None:
    """Each level has two fixed strips to mark and nine to name."""
    levels, home = folder / "Cardiology, week 3", folder / "home"
    levels.mkdir(parents=True, exist_ok=True)
    for number, (title, rhythms) in enumerate(_LEVELS.items(), 1):
        marks = "mark: [p_onset, qrs_onset, t_offset], beats: 2"
        rounds = [
            f"{{strip: {{rhythm: {rhythms[0]}, seed: {number + n}}}, {marks}}}" for n in (0, 9)
        ]
        rounds += [f"{{strip: {{rhythm: {rhythm}}}, name: true, repeat: 3}}" for rhythm in rhythms]
        content = f"title: {title}\nrounds: [{', '.join(rounds)}]\n"
        (levels / f"{number}-{title}.yaml").write_text(content, encoding="utf-8")
    pack = install_pack(make_pack(levels, folder / "week.wavemark-pack").path, home).pack
    with closing(Progress(home)) as progress:
        for source in pack.course.levels:
            play_level(source, progress)
        model = export_results(progress, home, "Model", folder / f"model{RESULTS_ENDING}")
    for results in classmates(model, _STUDENTS):
        write_results(results, folder / "results" / f"{results.name}{RESULTS_ENDING}")


def main() -> None:
    """Print the times and their ratio."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(sys.argv[1] if sys.argv[1:] else scratch)
        _hand_in(folder)
        files = list((folder / "results").glob(f"*{RESULTS_ENDING}"))
        megabytes = sum(file.stat().st_size for file in files) / 1e6
        started = time.process_time()
        for file in files:
            json.loads(file.read_bytes())
        parsed = time.process_time()
        roster = merge_results(folder / "results")
        write_gradebook(roster, folder / "gradebook.csv")
        write_report(roster, folder / "class-report.html")
        merge_s, parse_s = time.process_time() - parsed, parsed - started
    print(f"{len(files)} files, {megabytes:.0f} MB, {len(roster.students)} students")
    print(f"Gradebook and report: {merge_s:.2f} s of processor time. Parsing: {parse_s:.2f} s")
    print(f"Ratio: {merge_s / parse_s:.1f}, allowed {_ALLOWED_RATIO}")
    sys.exit(merge_s / parse_s > _ALLOWED_RATIO)


if __name__ == "__main__":
    main()
