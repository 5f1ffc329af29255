"""What the rules of the findings are given, and what they give back."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from game.analysis.twelve_lead.measurements import LeadMeasurements, Measurements
from game.ecg.leads import CHEST_LEADS, STANDARD_LEADS
from game.resources import text

INFERIOR, LATERAL = ("II", "III", "aVF"), ("I", "aVL", "V5", "V6")
_NEIGHBOURHOODS = (INFERIOR, LATERAL, *pairwise(CHEST_LEADS))


class UnmeasuredError(LookupError):
    """A rule needs something that this page does not give."""


class Criterion(NamedTuple):
    """One condition of a finding, with a sentence that gives what was measured."""

    holds: bool
    words: str


class Match(NamedTuple):
    """How a page stands to one finding."""

    leads: Sequence[str]
    criteria: Sequence[Criterion]
    # False where the criteria are met, but not for every age and sex or not by a safe margin.
    is_clear: bool = True
    # False where the finding's very name would be untrue, whatever the page resembles.
    is_possible: bool = True


@dataclass(frozen=True)
class Page:
    """The measurements of the leads that can be used."""

    whole: Measurements
    leads: Mapping[str, LeadMeasurements]
    # With a key to go by, the textbook's criteria are enough. A detector has to ask for more.
    is_keyed: bool = False

    def __getitem__(self, lead: str) -> LeadMeasurements:
        if lead not in self.leads:
            raise UnmeasuredError(lead)
        return self.leads[lead]

    def value(self, name: str) -> float:
        """A measurement of the whole page, such as `qrs_ms`."""
        value: float | None = getattr(self.whole, name)
        if value is None:
            raise UnmeasuredError(name)
        return value

    def require(self, *names: str) -> None:
        """Give up on a rule unless these could be measured."""
        for name in names:
            self.value(name)

    def where(
        self, holds: Callable[[LeadMeasurements], bool], among: Iterable[str] = STANDARD_LEADS
    ) -> list[str]:
        """The leads, of those that can be used, in which something holds."""
        return [name for name in among if name in self.leads and holds(self.leads[name])]

    def listed(self, measurement: str, leads: Iterable[str], wording: str = "size") -> str:
        """One measurement in several leads, as in "II +2.1 mm, III +3.0 mm"."""
        return ", ".join(
            text(f"twelve_lead.each.{wording}", lead=lead, value=getattr(self[lead], measurement))
            for lead in leads
        )

    def levels(self, measurement: str, leads: Iterable[str]) -> str:
        """The same, for a height that has a sign."""
        return self.listed(measurement, leads, "level")

    def shapes(self, leads: Iterable[str]) -> str:
        """The shape of the QRS in several leads."""
        return self.listed("shape", leads, "shape")


Rule = Callable[[Page], Match]


def criterion(holds: object, wording: str, **values: object) -> Criterion:
    """In the words of `assets/texts/twelve_lead.yaml`."""
    return Criterion(bool(holds), text(f"twelve_lead.reasons.{wording}", **values))


def with_a_neighbour(leads: Sequence[str]) -> list[str]:
    """Those of the leads that have a neighbour among the others."""
    groups = [group for group in _NEIGHBOURHOODS if len(set(group).intersection(leads)) > 1]
    return [lead for lead in leads if any(lead in group for group in groups)]
