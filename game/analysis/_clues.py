"""What the wave network saw besides waves, for the rhythm tree to weigh."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from game.analysis.learned.channels import BEAT_TRAITS, STATES

Chances = NDArray[np.float32]


@dataclass(frozen=True)
class Clues:
    """Chances from 0 to 1: of each state through time, and of each trait at each QRS."""

    # Sample indices, and a row of `STATES` for each.
    moments: NDArray[np.intp]
    states: Chances
    # The peaks of the complexes, and a row of `BEAT_TRAITS` for each.
    peaks: NDArray[np.intp]
    traits: Chances

    def part(self, first: int, end: int) -> "Clues":
        """Those of a stretch, counted from its first sample."""
        moments, peaks = (
            slice(*at.searchsorted([first, end])) for at in (self.moments, self.peaks)
        )
        return Clues(
            self.moments[moments] - first,
            self.states[moments],
            self.peaks[peaks] - first,
            self.traits[peaks],
        )

    def course(self, state: str) -> Chances:
        """The chance of a state at each of the moments."""
        return self.states[:, STATES.index(state)]

    def chance(self, state: str) -> float:
        """The mean chance of a state."""
        return float(self.course(state).mean()) if len(self.moments) else 0.0

    @property
    def atria(self) -> str | None:
        """`fibrillation` or `flutter`, if the atria are mostly in one or the other."""
        fibrillation, flutter = self.chance("fibrillation"), self.chance("flutter")
        if fibrillation + flutter < 0.5:
            return None
        return "flutter" if flutter > fibrillation else "fibrillation"

    @property
    def is_chaotic(self) -> bool:
        """Whether the ventricles fibrillate for much of the time."""
        chance = self.chance("ventricular_fibrillation")
        return chance > 0.5 or (chance > 0.3 and self.is_racing)

    @property
    def is_racing(self) -> bool:
        """Whether the ventricles drive themselves fast for most of the time."""
        return self.chance("ventricular_run") > 0.5

    def of_beats(self, trait: str, peaks: Sequence[int]) -> Chances:
        """The chance of a trait for the complexes that have these peaks."""
        if not len(self.peaks):
            return np.zeros(len(peaks), dtype=np.float32)
        chances = np.interp(peaks, self.peaks, self.traits[:, BEAT_TRAITS.index(trait)])
        return chances.astype(np.float32)
