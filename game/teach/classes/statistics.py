"""What a class found hard. Only first plays count, since later ones have seen the answers."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from statistics import fmean, median

from game.ecg.features import topic_name
from game.ecg.points import Point
from game.ecg.strip import Strip
from game.play.answer_sheet import Answered
from game.resources import text
from game.teach.classes.roster import LevelColumn, Roster

# So much of a strip is shown at once.
WINDOW_S = 2.5


@dataclass(frozen=True)
class Bar:
    """A line of a chart: a share from 0 to 1, and the figure that is written beside it."""

    label: str
    detail: str
    share: float
    figure: str


@dataclass(frozen=True)
class ClassMark:
    """Where one student put a point, and where the key has it; None for a stray mark."""

    point: Point
    at_s: float
    key_s: float | None
    tolerance_ms: float

    @property
    def is_right(self) -> bool:
        """Whether it is within the tolerance."""
        return (
            self.key_s is not None
            and round(abs(self.at_s - self.key_s) * 1000, 3) <= self.tolerance_ms
        )


@dataclass(frozen=True)
class MarkedStrip:
    """A strip that was the same for everyone, with all their marks."""

    title: str
    strip: Strip
    students: int
    marks: list[ClassMark]

    @property
    def points(self) -> list[Point]:
        """The kinds that were marked."""
        marked = {mark.point for mark in self.marks}
        return [point for point in Point if point in marked]

    def errors_ms(self, point: Point) -> list[float]:
        """How late (+) or early (-) each mark of a kind is, strays aside."""
        own = (mark for mark in self.marks if mark.point is point)
        return [round(1000 * (m.at_s - m.key_s), 1) for m in own if m.key_s is not None]

    def verdict(self, point: Point) -> str:
        """How the class did on a point, in a line."""
        own = [mark for mark in self.marks if mark.point is point]
        right, errors = sum(mark.is_right for mark in own), self.errors_ms(point)
        middle = round(median(errors)) if errors else 0
        lean = "strays" if not errors else "late" if middle > 0 else "early" if middle else "even"
        figures = {"share": right / len(own), "right": right, "count": len(own), "ms": abs(middle)}
        return text(f"classes.marks.{lean}", **figures)

    def stacks(self, bin_s: float) -> Counter[tuple[Point, float]]:
        """How many marks there are, by point and by time in steps."""
        return Counter((m.point, round(m.at_s / bin_s) * bin_s) for m in self.marks)

    def key_points(self) -> list[tuple[Point, float, float]]:
        """Each point of the key that someone marked, with its time and its tolerance in ms."""
        known = {(m.point, m.key_s): m.tolerance_ms for m in self.marks if m.key_s is not None}
        return [(point, at_s, tolerance_ms) for (point, at_s), tolerance_ms in known.items()]

    def windows_s(self) -> list[float]:
        """Where the stretches start that show every mark between them, the busiest first."""
        times, starts = [mark.at_s for mark in self.marks], []
        half_s, last_s = 0.42 * WINDOW_S, max(self.strip.seconds - WINDOW_S, 0)
        while times:
            rounded = Counter(round(at_s, 1) for at_s in times)
            centre = max(
                rounded, key=lambda c: sum(n for t, n in rounded.items() if abs(t - c) < half_s)
            )
            inside = [at_s for at_s in times if abs(at_s - centre) < half_s]
            starts.append(min(max((min(inside) + max(inside) - WINDOW_S) / 2, 0), last_s))
            times = [at_s for at_s in times if abs(at_s - centre) >= half_s]
        return list(dict.fromkeys(starts))


@dataclass(frozen=True)
class ClassStatistics:
    """The class report, for a screen or a page."""

    levels: list[Bar]
    hardest: list[Bar]
    confusions: list[Bar]
    marked: list[MarkedStrip]


# A round's strips, as each student answered them.
_Rounds = dict[tuple[LevelColumn, str], list[list[Answered]]]


def class_statistics(roster: Roster) -> ClassStatistics:
    """Levels in their order; rounds, confusions and strips with the worst first."""
    rounds: _Rounds = defaultdict(list)
    for column in roster.levels:
        works = [s.work[column.key] for s in roster.students if column.key in s.work]
        # A play that was handed in under two names was still played once.
        for work in sorted({w.first.id: w for w in works}.values(), key=lambda w: w.first.at):
            own = defaultdict(list)
            for answered in work.sheet.strips:
                own[answered.round].append(answered)
            for key, strips in own.items():
                rounds[column, key].append(strips)
    levels = [_level(roster, column) for column in roster.levels]
    return ClassStatistics(levels, _hardest(rounds), _confusions(rounds), _marked(roster, rounds))


def _level(roster: Roster, column: LevelColumn) -> Bar:
    works = [s.work[column.key] for s in roster.students if column.key in s.work]
    first, best = fmean(w.first.percent for w in works), fmean(w.best for w in works)
    passed = sum(work.grade >= column.pass_mark for work in works)
    detail = text("classes.report.level", count=len(works), passed=passed, best=best)
    return Bar(column.title, detail, first / 100, f"{first:.0f}%")


def _round_title(column: LevelColumn, answered: Answered) -> str:
    return text("classes.report.round", level=column.title, number=answered.number)


def _hardest(rounds: _Rounds) -> list[Bar]:
    bars = []
    for (column, _), students in rounds.items():
        grade = fmean(fmean(strip.grade for strip in strips) for strips in students)
        shown = {strip.topic for strips in students for strip in strips}
        latest = students[-1][0]
        facts = (
            topic_name(latest.topic) if len(shown) == 1 else "",
            latest.asked,
            text("classes.report.by", count=len(students)),
        )
        detail = "  ·  ".join(filter(None, facts))
        bars.append(Bar(_round_title(column, latest), detail, grade, f"{grade:.0%}"))
    return sorted(bars, key=lambda bar: bar.share)


def _confusions(rounds: _Rounds) -> list[Bar]:
    every = (strip for students in rounds.values() for strips in students for strip in strips)
    choices = [choice for strip in every for choice in strip.prompted_choices]
    asked = Counter((prompt, right) for prompt, right, _ in choices)
    wrong = Counter(choice for choice in choices if choice[1] != choice[2]).most_common()
    return [
        Bar(
            prompt or right,
            text(
                f"classes.report.{'answered' if prompt else 'taken_for'}", right=right, other=made
            ),
            count / wrong[0][1],
            text("classes.report.times", count=count, asked=asked[prompt, right]),
        )
        for (prompt, right, made), count in wrong
    ]


def _marked(roster: Roster, rounds: _Rounds) -> list[MarkedStrip]:
    points, found = {point.id: point for point in Point}, []
    for (column, _), students in rounds.items():
        by_trace = defaultdict(list)
        for student, strips in enumerate(students):
            for strip in (strip for strip in strips if strip.trace in roster.traces):
                by_trace[str(strip.trace)].append((student, strip))
        for trace, answers in by_trace.items():
            marks = [ClassMark(points[m[0]], *m[1:]) for _, strip in answers for m in strip.marks]
            latest, count = answers[-1][1], len({student for student, _ in answers})
            title = "  ·  ".join(
                filter(None, (_round_title(column, latest), topic_name(latest.topic)))
            )
            if marks:
                found.append(MarkedStrip(title, roster.traces[trace].strip(), count, marks))
    return sorted(found, key=lambda strip: fmean(mark.is_right for mark in strip.marks))
