"""A task on a page: its steps, and their grade."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from game.content.keyed_page import KeyedPage
from game.ecg.findings import finding_name, is_urgent
from game.resources import text
from game.tasks import pace
from game.tasks.base import HINT_KEEPS, MOST_HINTS, Hint, Task
from game.tasks.drills import AXIS, NORMAL_PAGE, Drill, must_not_be_missed
from game.tasks.page.findings import FindStep
from game.tasks.page.steps import PageStep, listed
from game.tasks.printed import Printed, PrintedSteps
from game.tasks.review import PageView, Review, ReviewRow

_WEIGHTS = {"conclusion": 4}
# The most that a report earns which misses what must not be missed.
_CAP = 0.5
# How many things a reader looks at in each step.
_JUDGEMENTS = {"rate": 2, "rhythm": 3, "axis": 3, "intervals": 5, "conclusion": 2}
_USUAL_JUDGEMENTS = 5


def effort_of(*steps: str) -> pace.Effort:
    """For steps of these names."""
    efforts = [pace.choosing(_JUDGEMENTS.get(name, _USUAL_JUDGEMENTS)) for name in steps]
    return pace.Effort(sum(effort.answer_s for effort in efforts), 1.5 * efforts[0].verdict_s)


class PageTask(Task):
    """`outline` has each step by its name, or else why that step is skipped."""

    def __init__(
        self, kind: str, page: KeyedPage, outline: Mapping[str, PageStep | str], hint: str
    ) -> None:
        super().__init__(hint)
        self.kind, self.page, self.outline = kind, page, outline
        self.steps = [step for step in outline.values() if isinstance(step, PageStep)]
        # The one that is being answered.
        self.step = self.steps[0]
        self._hints: Counter[PageStep] = Counter()

    def take_hint(self) -> None:
        self._hints[self.step] = min(self._hints[self.step] + 1, MOST_HINTS)
        self.hints_used = max(self._hints.values())

    @property
    def hints_in_view(self) -> int:
        return self._hints[self.step]

    @property
    def keep(self) -> float:
        """A hint costs only the credit of its own step."""
        credits = {step: _WEIGHTS.get(step.name, 1) * step.credit for step in self.steps}
        kept = sum(credit * HINT_KEEPS[self._hints[step]] for step, credit in credits.items())
        return kept / sum(credits.values()) if any(credits.values()) else super().keep

    def turn(self, by: int) -> None:
        """Go to a later or an earlier step."""
        self.step = self.steps[min(max(self.steps.index(self.step) + by, 0), len(self.steps) - 1)]

    @property
    def draft(self) -> dict[str, Any]:
        return {step.name: step.draft for step in self.steps if step.draft}

    def restore(self, draft: Mapping[str, Any] | None) -> None:
        for step in self.steps:
            step.restore((draft or {}).get(step.name))

    @property
    def missed_urgent(self) -> list[str]:
        """The names of what must not be missed, and was."""
        last = self.steps[-1]
        findings = last.missed if isinstance(last, FindStep) else ()
        names = [finding_name(finding) for finding in findings if is_urgent(finding)]
        rhythm = self.outline.get("rhythm")
        if (
            isinstance(rhythm, PageStep)
            and must_not_be_missed(self.page.rhythm)
            and rhythm.credit < 1
        ):
            names.insert(0, rhythm.right)
        return names

    @property
    def earned(self) -> float:
        weights = [_WEIGHTS.get(step.name, 1) for step in self.steps]
        earned = sum(w * step.credit for w, step in zip(weights, self.steps, strict=True)) / sum(
            weights
        )
        return min(earned, _CAP) if self.kind == "report" and self.missed_urgent else earned

    @property
    def credits(self) -> list[float]:
        return [step.credit for step in self.steps]

    @property
    def was_tried(self) -> bool:
        return True

    @property
    def record(self) -> list[dict[str, object]]:
        return [entry for step in self.steps for entry in step.record]

    @property
    def labels(self) -> list[str]:
        return [text(f"page.labels.{self.kind}")]

    @property
    def given(self) -> str:
        return self.steps[-1].given

    @property
    def effort(self) -> pace.Effort:
        return effort_of(*(step.name for step in self.steps))

    @property
    def topic(self) -> str:
        if self.kind == "axis":
            return AXIS
        return next((f"findings/{finding}" for finding in self.page.present or ()), NORMAL_PAGE)

    @property
    def drills(self) -> list[Drill]:
        skills = (entry for entry in self.record if "skill" in entry and entry["earned"] != 1)
        return [
            Drill(
                str(entry["skill"]),
                against if isinstance(against := entry["answer"], str) else None,
            )
            for entry in skills
        ]

    @property
    def review(self) -> Review:
        rows, views = [], []
        for name, step in self.outline.items():
            if isinstance(step, PageStep):
                rows.append(ReviewRow(step.label, step.credit, step.right, True, figure=step.given))
                views.append(step.view)
            else:
                rows.append(
                    ReviewRow(
                        text(f"page.labels.{name}"),
                        1,
                        text("page.skipped.row"),
                        True,
                        is_skipped=True,
                    )
                )
                views.append(PageView("", {}, (step,), None))
        remarks = []
        if self.kind == "report" and self.missed_urgent:
            remarks.append(text("page.capped", names=listed(self.missed_urgent), cap=_CAP))
        by_word = "label" if self.page.is_labelled else "author"
        recorded = by_word if self.kind in ("find", "report") else "detector"
        key_source = "generator" if self.page.is_simulated else recorded
        verdict = self.page.title, self.earned == 1
        return Review(
            tuple(rows),
            key_source,
            remarks=tuple(remarks),
            verdict=verdict,
            page_views=tuple(views),
        )

    @property
    def printed(self) -> Printed:
        if len(self.steps) == 1:
            return self.step.printed
        weights = tuple(_WEIGHTS.get(step.name, 1) for step in self.steps)
        is_capped = must_not_be_missed(self.page.rhythm) or any(
            map(is_urgent, self.page.present or ())
        )
        rule = text("page.cap_rule", cap=_CAP) if is_capped else ""
        return PrintedSteps(tuple(step.printed for step in self.steps), weights, rule)

    def _hint(self, number: int) -> Hint:
        return self.step.hint(number)
