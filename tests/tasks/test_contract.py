"""Every kind of task works everywhere that tasks are used. A new kind needs a line in ROUNDS."""

import json
from contextlib import closing
from xml.etree import ElementTree

import pytest

from game.content import load_level
from game.content.schema import PAGE_SETTINGS, TASK_SETTINGS
from game.figures.pages import Pages
from game.learner.progress import Progress
from game.play.audit import audit
from game.play.duration import about_minutes
from game.play.modes.exam import Exam, prepare_paper, unfinished_of
from game.play.run import LevelRun
from game.tasks.base import MOST_HINTS
from game.tasks.table import KINDS
from game.teach.classes.packer import make_pack
from game.teach.classes.packs import install_pack
from game.teach.classes.results import export_results
from game.teach.classes.roster import merge_results
from game.teach.classes.statistics import class_statistics
from game.teach.editor.editing import Editor
from game.teach.editor.forms import described, task_fields
from game.teach.handouts.moodle import write_moodle
from game.teach.handouts.worksheet import write_worksheet
from game.ui.review.page import PageReviewScene
from game.ui.review.scene import ReviewScene
from tools.classroom import play_level

# The settings of a round, and words that every handout and report of it must have.
ROUNDS = {
    "mark": ("mark: [t_offset]", "T offset"),
    "measure": ("measure: [qrs]", "QRS"),
    "spot": ("spot: noise", "noise|disturbs"),
    "name": ("name: true", "Name the rhythm"),
    "axis": ("axis: name", "axis"),
    "leads_with": ("leads_with: st_elevation", "ST elevation"),
    "find": ("find: true", "does this page show|indings"),
    "report": ("report: true", "conclusion|report"),
    "case": ("case: not_shockable", "What do you do first|First step"),
    "question": ("question: {ask: Is it safe, right: Quite, wrong: [Hardly, Never]}", "Is it safe"),
}
STRIP = "strip: {rhythm: sinus_bradycardia, seed: 2, noise_kind: wander}"
PAGE = "strip: {rhythm: sinus_bradycardia, seed: 2, leads: 12, findings: stemi_inferior}"


@pytest.fixture(params=KINDS, ids=lambda kind: kind.setting)
def kind(request):
    return request.param


@pytest.fixture
def source(kind, level_of):
    return level_of(
        f"{PAGE if kind.setting in PAGE_SETTINGS else STRIP}, {ROUNDS[kind.setting][0]}"
    )


def mentions(kind, words):
    return any(wanted in words for wanted in ROUNDS[kind.setting][1].split("|"))


def test_the_table_has_every_task_that_a_round_can_ask_for():
    assert tuple(kind.setting for kind in KINDS) == TASK_SETTINGS == tuple(ROUNDS)


def test_it_has_hints_a_length_and_a_row_in_the_review(source):
    (task,) = (prepared := LevelRun(source, 1).prepare(0)).tasks
    hints = set()
    for _ in range(MOST_HINTS):
        task.take_hint()
        hints.add(task.hint.text)
    assert len(hints - {""}) == MOST_HINTS
    assert (task.earned, audit(source.path).problems) == (0, ())
    assert {row.credit for row in prepared.review.rows} == {0}
    assert prepared.asked_in_words
    assert task.effort.answer_s > 1
    assert about_minutes(source.level) == (2 if source.level.rounds[0].report else 1)


@pytest.mark.parametrize(("tolerances_off", "earned"), [(0, 1), (4, 0)])
def test_it_is_played_and_reviewed_on_the_screen(game, source, tolerances_off, earned):
    player = game(source)
    player.answer(tolerances_off)
    if source.level.rounds[0].case:
        player.press("v")
    assert isinstance(player.app.scene, PageReviewScene if source.level.has_pages else ReviewScene)
    assert {row.credit for row in player.app.scene.review.rows} == {earned}
    assert [attempt.earned for attempt in player.app.progress.attempts()] == [earned]


def test_its_answer_is_kept_in_an_unfinished_exam(game, source):
    source.path.write_text(source.path.read_text() + "exam: true\n")
    player = game(source := load_level(source.path))
    player.press("return")
    player.answer()
    progress = player.app.progress
    kept = unfinished_of(source, progress)
    run = kept.run(progress)
    (question,) = Exam(run, prepare_paper(run), progress, kept).questions
    assert question.task.earned == 1
    json.dumps([question.task.draft, question.task.record])


def test_it_is_on_the_worksheet_and_in_its_key(kind, source, tmp_path, monkeypatch):
    written, write = {}, Pages.write

    def note(pages, words, x, y, size, colour="ink", **options):
        written.setdefault(colour, []).append(words)
        return write(pages, words, x, y, size, colour, **options)

    monkeypatch.setattr(Pages, "write", note)
    write_worksheet(source, tmp_path / "sheet.pdf", seed=1)
    assert mentions(kind, " ".join(written["ink"]))
    assert set(written["print_key"]) - {"Answer key"}


def test_it_is_in_the_moodle_bank(kind, source, tmp_path):
    write_moodle(source, tmp_path / "bank.xml", seed=1)
    _, *questions = ElementTree.parse(tmp_path / "bank.xml").getroot()
    assert len(questions) == (7 if kind.setting == "report" else 1)
    assert mentions(kind, " ".join(questions[-1].itertext()))
    assert sum(float(own.findtext("defaultgrade")) for own in questions) == pytest.approx(1)


def test_it_goes_through_a_pack_into_the_class_report(kind, source, tmp_path):
    home, pack = tmp_path / "home", make_pack(source.path, tmp_path / "a.wavemark-pack").path
    with closing(Progress(home)) as progress:
        play_level(install_pack(pack, home).pack.course.levels[0], progress, right=False)
        export_results(progress, home, "Ana", tmp_path / "inbox" / "a.wavemark-results")
    (bar,) = class_statistics(merge_results(tmp_path / "inbox")).hardest
    assert mentions(kind, bar.detail)


def test_the_editor_lists_it_and_has_its_field(kind, source):
    editor = Editor(source.path)
    assert described(editor.round)[1].endswith(kind.setting.removesuffix("_with"))
    field = next(field for field in task_fields(editor) if field.name == kind.setting)
    assert field.label != field.help
    assert editor.preview.warning == ""
