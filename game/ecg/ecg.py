"""The leads of one recording."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from itertools import combinations
from types import MappingProxyType
from typing import Self

import numpy as np

from game.ecg.leads import LIMB_ANGLES_DEG, STANDARD_LEADS, limb_leads_from
from game.ecg.strip import Samples, Strip


@dataclass(frozen=True)
class Intervals:
    """Each runs from the earliest onset in any lead to the latest offset. None: there is no one."""

    # Complexes a minute.
    heart_rate: float
    p_ms: float | None
    pr_ms: float | None
    qrs_ms: float | None
    qt_ms: float | None

    @property
    def qtc_ms(self) -> float | None:
        """By Fridericia."""
        return self.qt_ms and round(self.qt_ms * (self.heart_rate / 60) ** (1 / 3))


@dataclass(frozen=True, eq=False)
class Ecg:
    """Leads at one sampling rate, and the key to them if there is one.

    A lead covers the time from its `start_s` for its `seconds`. That may be only a part of the
    whole, as on a printed page. The standard leads come first, in their standard order.
    """

    leads: Mapping[str, Strip]
    rhythm: str | None = None
    findings: tuple[str, ...] = ()
    axis_deg: float | None = None
    # The leads that show each of the findings.
    finding_leads: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # What comes with the findings or the rhythm: never required, and never a wrong choice.
    implied_findings: tuple[str, ...] = ()
    intervals: Intervals | None = None

    def __post_init__(self) -> None:
        if len({strip.fs for strip in self.leads.values()}) != 1:
            raise ValueError("An ECG needs one or more leads, all at one sampling rate.")
        names = [name for name in STANDARD_LEADS if name in self.leads] + list(self.leads)
        object.__setattr__(self, "leads", MappingProxyType({n: self.leads[n] for n in names}))

    def __reduce__(self) -> tuple[object, ...]:
        # The read-only view of the leads can be neither pickled nor copied.
        return Ecg, (dict(self.leads), *(getattr(self, own.name) for own in fields(self)[1:]))

    @property
    def fs(self) -> float:
        """The sampling rate in Hz."""
        return next(iter(self.leads.values())).fs

    @property
    def start_s(self) -> float:
        """When its earliest lead starts in the recording."""
        return min(strip.start_s for strip in self.leads.values())

    @property
    def seconds(self) -> float:
        """From the start of its earliest lead to the end of its latest."""
        return max(strip.start_s + strip.seconds for strip in self.leads.values()) - self.start_s

    def together(self, names: Iterable[str]) -> tuple[float, Samples]:
        """The stretch that all of some leads cover: its start in s, and a row in mV for each.

        The rows are empty if the leads were not recorded at the same time.
        """
        strips = [self.leads[name] for name in names]
        firsts = [round(strip.start_s * self.fs) for strip in strips]
        first = max(firsts)
        count = max(
            min(at + len(s.samples) for at, s in zip(firsts, strips, strict=True)) - first, 0
        )
        rows = [s.samples[first - at :][:count] for at, s in zip(firsts, strips, strict=True)]
        return first / self.fs, np.array(rows)

    def with_limb_leads(self) -> Self:
        """With the limb leads that it lacks, worked out from the two that overlap longest.

        Both must be calibrated. A lead that is worked out has no key.
        """
        limbs = [n for n in LIMB_ANGLES_DEG if n in self.leads and self.leads[n].calibrated]
        if len(limbs) < 2 or self.leads.keys() >= LIMB_ANGLES_DEG.keys():
            return self
        pair = max(combinations(limbs, 2), key=lambda names: self.together(names)[1].size)
        start_s, rows = self.together(pair)
        source = self.leads[pair[0]].source
        derived = {
            name: Strip(samples, self.fs, lead=name, start_s=start_s, source=source)
            for name, samples in limb_leads_from(dict(zip(pair, rows, strict=True))).items()
            if len(samples)
        }
        return replace(self, leads={**derived, **self.leads})
