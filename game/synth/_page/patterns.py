"""What a page must show and what it must keep clear of, gathered from `assets/pages.yaml`."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from game.ecg.findings import axis_finding, implied_by
from game.resources import asset
from game.synth._page.edits import Edit
from game.synth._page.sizes import Bounds
from game.synth._settings import Range

Entry = Mapping[str, Any]


def bounds_of(written: Mapping[str, Sequence[float | None]]) -> Bounds:
    """From the file's short form, in which one line names a measure and several leads."""
    bounds = {}
    for words, (least, most) in written.items():
        name, *leads = words.split()
        for lead in leads or [""]:
            bounds[name, lead] = (
                -math.inf if least is None else least,
                math.inf if most is None else most,
            )
    return bounds


def forms_of(finding: str) -> Mapping[str, Entry]:
    """Its variants by name; none if it has only one."""
    forms: Mapping[str, Entry] = asset("pages")["findings"][finding].get("forms", {})
    return forms


def _overridden(layers: Iterable[Entry]) -> Entry:
    entry: dict[str, Any] = {"needs": {}}
    for layer in layers:
        entry = {**entry, **layer, "needs": {**entry["needs"], **bounds_of(layer.get("needs", {}))}}
    return entry


@dataclass(frozen=True)
class Pattern:
    """The findings of one page, each with its form if it has several."""

    forms: Mapping[str, str | None]
    # The axis, if it was asked for.
    asked_axis: Range | None = None

    @cached_property
    def entries(self) -> dict[str, Entry]:
        """Each finding's entry, as its form and the other findings leave it."""
        pages = asset("pages")
        pairs = [
            own for names, own in pages["pairs"].items() if self.forms.keys() >= set(names.split())
        ]
        return {
            name: _overridden(
                [
                    pages["findings"][name],
                    forms_of(name).get(form or "", {}),
                    *(pair.get(name, {}) for pair in pairs),
                ]
            )
            for name, form in self.forms.items()
        }

    def every(self, name: str) -> list[Edit]:
        """The edits of one wave."""
        return [entry[name] for entry in self.entries.values() if name in entry]

    def one(self, name: str) -> Any:
        """What the first finding that has a word on it says, or else what is usual."""
        return next(iter(self.every(name)), asset("pages")["usual"].get(name))

    def range_of(self, name: str) -> Range | None:
        """Where the findings' ranges overlap. If they do not, the first finding's."""
        ranges = [entry[name] for entry in self.entries.values() if name in entry]
        if not ranges:
            return None
        low, high = max(low for low, _ in ranges), min(high for _, high in ranges)
        return (low, high) if low < high else (ranges[0][0], ranges[0][1])

    @property
    def axis(self) -> Range:
        """The range that the QRS axis must lie in."""
        usual: Range = self.one("axis")
        return self.asked_axis or self.range_of("axis") or usual

    @cached_property
    def bounds(self) -> Bounds:
        """The findings' needs, and the margins to every finding that was not asked for."""
        pages, spared = asset("pages"), set(self.forms)
        for name, entry in self.entries.items():
            spared |= {*implied_by(name), *entry.get("outweighs", ())}
        # An axis that was asked for may lie nearer to a cut-off than its finding would put it.
        named = self.asked_axis and axis_finding(self.asked_axis[0])
        needs = [entry["needs"] for name, entry in self.entries.items() if name != named]
        usual = bounds_of(pages["usual"]["needs"]).items()
        bounds = {key: own for key, own in usual if not any(key in each for each in needs)}
        others = (e for name, e in pages["findings"].items() if name not in spared)
        for each in (*needs, *(bounds_of(entry.get("clear", {})) for entry in others)):
            for key, (least, most) in each.items():
                low, high = bounds.get(key, (least, most))
                bounds[key] = max(low, least), min(high, most)
        return bounds
