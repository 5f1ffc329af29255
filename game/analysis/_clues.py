"""What the networks saw besides waves, for the rhythm tree to weigh."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from game.analysis.learned.channels import BEAT_TRAITS, CLUES

Chances = NDArray[np.float32]


@dataclass(frozen=True)
class Clues:
    """Chances from 0 to 1: of each state through time, and of each trait at each QRS."""

    # Sample indices, and a row of `CLUES` for each.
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
        return self.states[:, CLUES.index(state)]

    def chance(self, state: str) -> float:
        """The mean chance of a state."""
        return float(self.course(state).mean()) if len(self.moments) else 0.0

    def of_atria(self, state: str) -> float:
        """The two networks' joint chance of `fibrillation` or `flutter`."""
        # The rhythm network has seen ten times as many patients, and has been taught tremor.
        return 0.2 * self.chance(state) + 0.8 * self.chance(f"atrial_{state}")

    @property
    def atria(self) -> str | None:
        """`fibrillation` or `flutter`, if the atria are mostly in one or the other."""
        fibrillation, flutter = self.of_atria("fibrillation"), self.of_atria("flutter")
        if fibrillation + flutter < 0.2 or self.chance("svt") > max(fibrillation, flutter):
            return None
        return "flutter" if flutter > fibrillation else "fibrillation"

    @property
    def is_only_shaken(self) -> bool:
        """Whether the rhythm network sees a sinus rhythm going on under artefact."""
        return self.chance("sinus") > 0.6 and self.chance("artefact") > 0.4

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
