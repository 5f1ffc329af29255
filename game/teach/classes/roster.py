"""A folder of results files, merged into one row a student."""

import os
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from game.content.packed import PACK_ENDING
from game.errors import WavemarkError
from game.play.answer_sheet import Sheet, StoredTrace, one_line
from game.play.modes.course import load_course
from game.resources import levels_folder, text
from game.teach.classes.packs import pack_id_of
from game.teach.classes.results import LevelResult, Results, Score, read_results

GRADEBOOK_NAME, REPORT_NAME = "gradebook.csv", "class-report.html"
_MOST_FILES = 5000
_NOT_HANDED_IN = (GRADEBOOK_NAME, REPORT_NAME, "thumbs.db", "desktop.ini")


@dataclass
class Work:
    """One student's plays of one level, by their ids, and the sheet of the first."""

    first: Score
    sheet: Sheet
    plays: dict[str, Score] = field(default_factory=dict)

    @property
    def best(self) -> int:
        """In per cent."""
        return max(play.percent for play in self.plays.values())

    @property
    def grade(self) -> int:
        """What counts: the best play, but an exam's first sitting, after which its key is known."""
        return self.first.percent if self.sheet.is_exam else self.best


@dataclass
class Student:
    """A name, and the work by level."""

    name: str
    work: dict[str, Work] = field(default_factory=dict)


@dataclass(frozen=True)
class LevelColumn:
    """A level that someone has finished. No two have the same title."""

    key: str
    title: str
    pass_mark: float


@dataclass(frozen=True)
class Roster:
    """The class."""

    title: str
    students: list[Student]
    levels: list[LevelColumn]
    traces: dict[str, StoredTrace]
    files: int
    # Each file that was left out, with the reason.
    skipped: list[str]
    # Rows that may be one person.
    doubts: list[str]

    @property
    def summary(self) -> str:
        """The counts, in a line."""
        counts = {"students": len(self.students), "levels": len(self.levels), "files": self.files}
        again = self.files - len(self.students)
        return text("classes.report.summary", again=again, skipped=len(self.skipped), **counts)


def merge_results(folder: Path) -> Roster:
    """Every results file in a folder and below it. A bad one is named and skipped."""
    if not folder.is_dir():
        raise WavemarkError(text("classes.grades.no_folder", folder=folder))
    handed_in, skipped = [], []
    traces: dict[str, StoredTrace] = {}
    for path in _files(folder):
        try:
            results = read_results(path)
        except WavemarkError as error:
            skipped.append(one_line(f"{path.relative_to(folder)}: {error}"))
            continue
        traces |= {key: trace for key, trace in results.traces.items() if key == trace.id}
        handed_in.append(results.model_copy(update={"traces": {}}))
    if not handed_in:
        raise WavemarkError("\n".join([text("classes.grades.none", folder=folder), *skipped[:10]]))
    handed_in.sort(key=lambda results: results.exported)
    students = [_student(files) for files in _by_student(handed_in)]
    students.sort(key=lambda student: unicodedata.normalize("NFD", student.name.casefold()))
    doubts = _doubts(students)
    for student, name in zip(students, _distinct(s.name for s in students), strict=True):
        student.name = name
    title = one_line(folder.resolve().name)
    return Roster(title, students, _columns(handed_in), traces, len(handed_in), skipped, doubts)


def _files(folder: Path) -> list[Path]:
    found: list[Path] = []
    for visited, (parent, folders, names) in enumerate(os.walk(folder)):
        folders[:] = [name for name in folders if not name.startswith((".", "__MACOSX"))]
        found += [
            Path(parent, name)
            for name in names
            if not name.startswith(".")
            and name.lower() not in _NOT_HANDED_IN
            and not name.lower().endswith(PACK_ENDING)
        ]
        if max(len(found), visited) > _MOST_FILES:
            raise WavemarkError(text("classes.grades.too_many", folder=folder, most=_MOST_FILES))
    return sorted(path for path in found if path.is_file())


def _by_student(handed_in: list[Results]) -> list[list[Results]]:
    """Files are one student's if they have one name, and one profile or a play in common.

    The profile alone would not do: two students may have taken turns at one computer.
    """
    groups: defaultdict[str, list[tuple[set[str], list[Results]]]] = defaultdict(list)
    for results in handed_in:
        namesakes = groups[results.name.casefold()]
        signs = {results.student, *(play.id for level in results.levels for play in level.plays)}
        files = [results]
        for other in [other for other in namesakes if other[0] & signs]:
            namesakes.remove(other)
            signs, files = signs | other[0], other[1] + files
        namesakes.append((signs, files))
    return [files for namesakes in groups.values() for _, files in namesakes]


def _key(level: LevelResult) -> str:
    # Two loose level files may have one name.
    return level.id if pack_id_of(level.id) else f"{level.id}/{level.sheet.title}"


def _student(files: list[Results]) -> Student:
    student = Student(files[-1].name)
    for level in (level for results in files for level in results.levels):
        first = level.plays[0]
        work = student.work.setdefault(_key(level), Work(first, level.sheet))
        if first.at < work.first.at:
            work.first, work.sheet = first, level.sheet
        work.plays |= {play.id: play for play in level.plays}
    return student


def _columns(handed_in: list[Results]) -> list[LevelColumn]:
    """A level is called as in the edition that was played last."""
    every = (level for results in handed_in for level in results.levels)
    latest = {_key(level): level for level in sorted(every, key=lambda level: level.plays[0].at)}
    is_any_shipped = any(not level.sheet.title for level in latest.values())
    shipped = load_course(levels_folder()).levels if is_any_shipped else ()
    known = {source.id: source.level.title for source in shipped}
    titled = [(x, x.sheet.title or known.get(x.id, x.id)) for x in latest.values()]
    titled.sort(key=lambda pair: (not pair[0].course, pair[0].course, pair[0].place, pair[1]))
    uses = Counter(title for _, title in titled)
    titles = _distinct(f"{x.course}: {t}" if x.course and uses[t] > 1 else t for x, t in titled)
    return [
        LevelColumn(_key(x), t, x.sheet.pass_mark) for (x, _), t in zip(titled, titles, strict=True)
    ]


def _distinct(names: Iterable[str]) -> list[str]:
    seen: Counter[str] = Counter()
    distinct = []
    for name in names:
        seen[name.casefold()] += 1
        distinct.append(name + (f" ({seen[name.casefold()]})" if seen[name.casefold()] > 1 else ""))
    return distinct


def _doubts(students: list[Student]) -> list[str]:
    uses = Counter(student.name.casefold() for student in students)
    doubts = [
        text("classes.doubts.namesakes", name=student.name, count=uses[student.name.casefold()])
        for student in students
        if uses[student.name.casefold()] > 1
    ]
    owners: dict[str, Student] = {}
    for student in students:
        for play in (play for work in student.work.values() for play in work.plays):
            if (owner := owners.setdefault(play, student)) is not student:
                doubts.append(text("classes.doubts.shared", first=owner.name, second=student.name))
    return list(dict.fromkeys(doubts))
