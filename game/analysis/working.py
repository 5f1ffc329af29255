"""What a detector shows of its working, in one form for every method."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from game.ecg.strip import Samples, Wave
from game.resources import text


@dataclass(frozen=True, eq=False)
class Stage:
    """One intermediate signal, whose first sample lies at the start of the strip.

    Its words are `<method>.stages.<id>` in `assets/texts/methods.yaml`, filled in from `values`.
    """

    id: str
    signal: Samples = field(repr=False)
    fs: float
    # Levels in the signal's own unit: a number, or one for each sample with NaN where none holds.
    thresholds: tuple[float | Samples, ...] = field(default=(), repr=False)
    # The stretches that are searched, and the moments that are picked out.
    windows_s: tuple[tuple[float, float], ...] = field(default=(), repr=False)
    picks_s: tuple[float, ...] = field(default=(), repr=False)
    values: Mapping[str, object] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Working:
    """A method's own waves, in the strip's samples, and the stages that led to them."""

    method: str
    waves: tuple[Wave, ...]
    stages: tuple[Stage, ...]
    # What the method itself concludes about the rhythm, in a sentence. Most conclude nothing.
    verdict: str = ""

    def title_of(self, stage: Stage) -> str:
        """A stage's name."""
        return text(f"methods.{self.method}.stages.{stage.id}.title", **stage.values)

    def sentence_on(self, stage: Stage) -> str:
        """What a stage does, and why."""
        return text(f"methods.{self.method}.stages.{stage.id}.says", **stage.values)
