"""The atlas of twelve-lead findings: fresh examples, their dials, and what parts two pages."""

import random
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from game.content import StripSpec
from game.content.keyed_page import KeyedPage
from game.content.real import Taken
from game.content.sources import make_strip
from game.content.strips import KeyedStrip
from game.ecg.findings import about, finding_ids, usual_leads
from game.recordings.library.index import pages_with
from game.resources import asset

# Which groups share each column of a screen, so that the columns come out about even.
FINDING_COLUMNS = (
    ("axis", "bundles"),
    ("ischaemia",),
    ("chambers", "look_alikes"),
    ("blood", "recording"),
)
# What is compared to find the lead in which two pages differ most, and its usual spread.
_SPREADS_MM = {
    "q_mm": 2,
    "r_mm": 7,
    "s_mm": 7,
    "r_prime_mm": 2,
    "st_mm": 0.7,
    "t_mm": 2.5,
    "j_wave_mm": 1,
    "u_mm": 0.7,
    "p_top_mm": 0.5,
    "p_bottom_mm": 0.4,
}


@dataclass(frozen=True)
class FindingDial:
    """The number that decides a finding. Each stop is a value, and the settings that draw it."""

    name: str
    stops: tuple[tuple[float, Mapping[str, Any]], ...]
    start: int


def finding_groups() -> dict[str, list[str]]:
    """The findings of each group."""
    grouped: dict[str, list[str]] = {}
    for finding in finding_ids():
        grouped.setdefault(about(finding)["group"], []).append(finding)
    return grouped


def page_settings(finding: str | None) -> dict[str, Any]:
    """The strip of a level that shows a finding in its usual rhythm, or else a normal page."""
    rhythm = asset("page_atlas")["rhythms"].get(finding, "normal_sinus")
    return {"leads": 12, "rhythm": rhythm, "findings": [finding] if finding else []}


def example_of_finding(finding: str, seed: int, stop: int | None = None) -> KeyedStrip:
    """A new page: the finding itself, or what a stop of its dial shows."""
    settings, dial = page_settings(finding), dial_of(finding)
    if dial and stop is not None:
        settings = {**page_settings(None), **dial.stops[stop][1]}
    return make_strip(StripSpec.model_validate({**settings, "seed": seed}), seed)


def has_real_pages(finding: str) -> bool:
    """Whether the library has a finding, on this computer or not."""
    return bool(pages_with(findings=[finding]))


def real_example_of_finding(finding: str, seen: Sequence[str] = ()) -> KeyedStrip:
    """A patient whose record is not among those seen, or else the one seen longest ago."""
    spec = StripSpec.model_validate({"leads": 12, "real": True, "findings": [finding]})
    return make_strip(spec, random.getrandbits(32), taken=Taken((), seen))


def dial_of(finding: str) -> FindingDial | None:
    """None where no one number decides it."""
    for name, dial in asset("page_atlas")["dials"].items():
        if finding in dial["starts"]:
            stops = tuple(
                (value, {**stretch.get("with", {}), dial["setting"]: value})
                for stretch in dial["stretches"]
                for value in stretch["values"]
            )
            return FindingDial(
                name, stops, [value for value, _ in stops].index(dial["starts"][finding])
            )
    return None


def parting_lead(page: KeyedPage, finding: str | None, other: KeyedPage, other_finding: str) -> str:
    """Of the leads that show either finding, the one in which the two pages differ most."""
    named = [*(usual_leads(finding) if finding else ()), *usual_leads(other_finding)]
    pair = " ".join(sorted([finding or "", other_finding]))
    if taught := asset("page_atlas")["parted_by"].get(pair):
        return str(taught)

    def apart(lead: str) -> float:
        own, theirs = page.leads[lead], other.leads[lead]
        return float(
            sum(abs(getattr(own, n) - getattr(theirs, n)) / mm for n, mm in _SPREADS_MM.items())
        )

    return max((lead for lead in named if lead in page.leads), key=apart, default=named[0])
