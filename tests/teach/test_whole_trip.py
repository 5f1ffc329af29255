import csv
import shutil

import pytest

from game.content import load_level
from game.ecg.points import Point
from game.learner.progress import Progress
from game.play.run import LevelRun
from game.recordings import write
from game.synth import generate
from game.tasks.points.grading import Mark
from game.teach.classes.gradebook import standing, write_gradebook
from game.teach.classes.packer import make_pack
from game.teach.classes.packs import install_pack
from game.teach.classes.results import export_results
from game.teach.classes.roster import merge_results
from game.teach.editor.editing import Editor
from game.teach.editor.key_editing import change_mark, key_marks
from game.teach.editor.strip_form import use_file
from tools.classroom import play_level


def test_from_a_csv_to_the_gradebook(tmp_path):
    office, handed_in = tmp_path / "office", tmp_path / "handed in"
    office.mkdir()
    write(generate("av_block_1", seed=2, seconds=20), office / "jane-roe.csv")
    editor = Editor(office / "levels" / "pr.yaml")
    editor.set_level({"title": "The PR"})
    use_file(editor, office / "jane-roe.csv")
    editor.set_round({"mark": ["p_onset"], "beats": "all", "strip": {"rhythm": "av_block_1"}})
    proposed = [mark for mark in key_marks(editor) if mark.point is Point.P_ONSET][3]
    corrected = change_mark(editor, proposed, Mark(Point.P_ONSET, proposed.at_s - 0.07))
    editor.save()
    make_pack(office / "levels", tmp_path / "class.wavemark-pack")
    shutil.rmtree(office)

    # One student marks as the instructor did, and one as the detector had it.
    for name, believes in (("Ana", corrected), ("=1+1", proposed)):
        home = tmp_path / "homes" / str(len(name))
        (source,) = install_pack(tmp_path / "class.wavemark-pack", home).pack.course.levels
        progress = Progress(home)
        run = LevelRun(source, progress=progress)
        prepared = run.prepare(0)
        marking, naming = prepared.tasks
        targets = [target.at_s for target in marking.question.targets]
        assert pytest.approx(corrected.at_s) in targets
        for at_s in targets:
            marking.place(believes.at_s if at_s == pytest.approx(corrected.at_s) else at_s)
        naming.choose("av_block_1")
        for task in prepared.tasks:
            run.answered(prepared, task, 5)
        export_results(progress, home, name, handed_in / f"{len(name)}.wavemark-results")
        progress.close()

    write_gradebook(merge_results(handed_in), tmp_path / "gradebook.csv")
    with (tmp_path / "gradebook.csv").open(encoding="utf-8-sig", newline="") as file:
        heading, *rows = csv.reader(file)
    best = next(place for place, title in enumerate(heading) if title.startswith("The PR"))
    one_missed = round(100 - 50 / len(targets))
    assert {row[0]: int(row[best]) for row in rows} == {"Ana": 100, "'=1+1": one_missed}


def test_sitting_an_exam_again_does_not_pass_it(level_file, tmp_path):
    content = "title: T\nexam: yes\nrounds: [{strip: {rhythm: AF}, name: yes}]"
    source, progress = load_level(level_file(content)), Progress(tmp_path)
    for right in (False, True):
        play_level(source, progress, right=right)
    export_results(progress, tmp_path, "Ana", tmp_path / "in" / "ana.wavemark-results")
    progress.close()
    roster = merge_results(tmp_path / "in")
    assert standing(roster, roster.students[0]) == (1, 0, 0)
