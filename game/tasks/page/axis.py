"""The axis: named, or shown with an arrow on the hexaxial wheel."""

import math
from dataclasses import dataclass, replace

from game.content.keyed_page import KeyedPage
from game.ecg.findings import axis_finding
from game.ecg.leads import LIMB_ANGLES_DEG
from game.resources import text
from game.tasks.base import Hint
from game.tasks.drills import AXIS
from game.tasks.page.steps import PageStep, PickStep
from game.tasks.page.vectors import vector_of
from game.tasks.printed import Printed, PrintedNumber, PrintedNumbers
from game.tasks.review import LitLead, PageView

_NORMAL = "normal_axis"
_NAMES = (_NORMAL, "left_axis", "right_axis", "extreme_axis")
_DECIDING = ("I", "II", "aVF")
# Either name counts this near to a border.
_BORDER_DEG = 10
_FULL_DEG, _NONE_DEG = 15, 45


def wrapped_deg(angle_deg: float) -> float:
    """The same direction, from -180 to 180."""
    return 180 - (180 - angle_deg) % 360


def _name(axis_deg: float) -> str:
    return axis_finding(wrapped_deg(axis_deg)) or _NORMAL


def _pointing(page: KeyedPage, lead: str) -> str:
    """Whether a limb lead's QRS points up or down, by the axis and so in agreement with it."""
    share = math.cos(math.radians((page.whole.axis_deg or 0) - LIMB_ANGLES_DEG[lead]))
    return "level" if abs(share) < 0.17 else "up" if share > 0 else "down"


def _directions(page: KeyedPage) -> str:
    i, ii, avf = (text(f"page.axis.pointing.{_pointing(page, lead)}") for lead in _DECIDING)
    return text("page.axis.directions", i=i, ii=ii, avf=avf)


def _view(page: KeyedPage, remark: str, arrow_deg: float | None = None) -> PageView:
    axis_deg = page.whole.axis_deg or 0
    lit = {
        lead: LitLead("shown", text(f"page.axis.tags.{_pointing(page, lead)}"))
        for lead in _DECIDING
    }
    why = _directions(page), text(f"page.axis.rules.{_name(axis_deg)}", axis=axis_deg)
    return PageView(remark, lit, why, vector_of(page, "qrs"), arrow_deg=arrow_deg)


def _record(step: PageStep) -> list[dict[str, object]]:
    return [{"skill": AXIS, "answer": step.draft, "earned": step.credit}]


@dataclass(eq=False, kw_only=True)
class AxisNameStep(PickStep):
    """Normal, left, right or extreme."""

    page: KeyedPage

    @property
    def right(self) -> str:
        return text("page.axis.right", name=super().right, axis=self.page.whole.axis_deg)

    @property
    def view(self) -> PageView:
        is_near = bool(self.chosen) and self.credit == 1 and self.chosen != list(self.needed)
        view = _view(self.page, text("page.axis.near_a_border") if is_near else "")
        return replace(view, rival=next((name for name in self.wrong if name != _NORMAL), None))

    @property
    def record(self) -> list[dict[str, object]]:
        return _record(self)


@dataclass(eq=False, kw_only=True)
class ArrowStep(PageStep):
    """An angle."""

    page: KeyedPage
    angle_deg: float | None = None

    def turn_to(self, angle_deg: float) -> None:
        """Point the arrow."""
        self.angle_deg = round(wrapped_deg(angle_deg))

    @property
    def draft(self) -> list[float] | None:
        # In a list, so that an arrow at 0 degrees counts as an answer.
        return None if self.angle_deg is None else [self.angle_deg]

    def restore(self, draft: list[float] | None) -> None:
        self.angle_deg = draft[0] if draft else None

    @property
    def _error_deg(self) -> float:
        return abs(wrapped_deg((self.angle_deg or 0) - (self.page.whole.axis_deg or 0)))

    @property
    def credit(self) -> float:
        share = (_NONE_DEG - self._error_deg) / (_NONE_DEG - _FULL_DEG)
        return 0 if self.angle_deg is None else min(max(share, 0), 1)

    @property
    def given(self) -> str:
        return "" if self.angle_deg is None else text("page.degrees", value=self.angle_deg)

    @property
    def right(self) -> str:
        return text("page.degrees", value=self.page.whole.axis_deg)

    @property
    def view(self) -> PageView:
        remark = text("page.axis.off", error=self._error_deg, full=_FULL_DEG) if self.given else ""
        return _view(self.page, remark, self.angle_deg)

    @property
    def record(self) -> list[dict[str, object]]:
        return _record(self)

    @property
    def printed(self) -> Printed:
        axis_deg, ask = self.page.whole.axis_deg or 0, text("page.axis.on_paper")
        # An angle near 180 degrees can be written either way round.
        ways = [
            axis_deg,
            *([axis_deg - math.copysign(360, axis_deg)] if abs(axis_deg) > 150 else []),
        ]
        ranges = tuple(
            (credit, at - reach, at + reach)
            for credit, reach in ((1.0, _FULL_DEG), (0.5, (_FULL_DEG + _NONE_DEG) / 2))
            for at in ways
        )
        answer = text("page.axis.key", axis=axis_deg, full=_FULL_DEG)
        number = PrintedNumber(
            self.label, "°", ask, (), None, answer, (), ranges, _directions(self.page)
        )
        return PrintedNumbers(ask, (number,))


def axis_step(page: KeyedPage, way: str) -> PageStep | None:
    """By `name` or by `arrow`. None if the page has no one axis."""
    axis_deg = page.whole.axis_deg
    if axis_deg is None:
        return None
    hints = Hint(text(f"page.axis.method.{way}")), Hint(_directions(page), leads=_DECIDING)
    ask = text(f"page.axis.ask.{way}")
    if way == "arrow":
        return ArrowStep(name="axis", ask=ask, hints=hints, page=page)
    return AxisNameStep(
        name="axis",
        ask=ask,
        hints=hints,
        page=page,
        options={name: text(f"page.axis.names.{name}") for name in _NAMES},
        needed=[_name(axis_deg)],
        free={_name(axis_deg + side) for side in (-_BORDER_DEG, _BORDER_DEG)},
        takes_several=False,
    )
