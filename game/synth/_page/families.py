"""What the waves of real patients look like, as a mean and its main ways of varying.

`tools/train/shapes.py` learns them from PTB-XL. Heights are in mm. A batch of waves is an array
of (wave, independent lead, phase).
"""

from dataclasses import dataclass
from functools import cache

import numpy as np

from game.ecg.strip import Samples
from game.resources import shipped_file

# Each wave is stretched to these fractions of its length. ST_T starts at the J point.
P_PHASES, QRS_PHASES, ST_T_PHASES = (np.linspace(0, 1, count) for count in (25, 49, 73))
# The share of the J point's level that has built up at each phase of the QRS.
J_RAMP = np.sin(np.pi / 2 * np.clip((QRS_PHASES - 0.6) / 0.4, 0, 1)) ** 2
# The tails of a normal distribution reach shapes that no patient has.
_TAMED = 0.95
# How far a patient's lead II may lie from a given one, as a share of its height.
_MISFIT = 0.09


@dataclass(frozen=True, eq=False)
class Family:
    """One wave of one kind of patient."""

    mean: Samples
    # A standard deviation along each principal component.
    modes: Samples
    # How each lead follows what the components leave unexplained in lead II.
    follows: Samples

    def draw(
        self, rng: np.random.Generator, count: int, lead_ii: Samples | None = None, slack: float = 1
    ) -> Samples:
        """A batch of new patients' waves.

        If a lead II is given, they all have it, and their other leads are those that go with it.
        With more `slack`, those follow it less closely.
        """
        scores = _TAMED * rng.normal(size=(count, len(self.modes)))
        if lead_ii is not None:
            # Matheron's rule turns a free draw into one from the conditional distribution.
            seen, misfit_mm = self.modes[:, 0], slack * _MISFIT * np.abs(lead_ii).max()
            wanted = lead_ii + _TAMED * misfit_mm * rng.normal(size=(count, len(lead_ii)))
            gain = np.linalg.solve(seen @ seen.T + misfit_mm**2 * np.eye(len(seen)), seen)
            scores += (wanted - self.mean[0] - scores @ seen) @ gain.T
        waves: Samples = self.mean + np.tensordot(scores, self.modes, 1)
        if lead_ii is not None:
            waves += self.follows[:, None] / slack * (lead_ii - waves[:, :1])
            waves[:, 0] = lead_ii
        return waves


@cache
def family(name: str, wave: str) -> Family:
    """The `p`, `qrs` or `st_t` of a kind of patient, such as `lbbb`."""
    with np.load(shipped_file("model/shapes.npz")) as file:
        parts = (file[f"{name}.{wave}.{part}"] for part in ("mean", "modes", "follows"))
        return Family(*(part.astype(np.float64) for part in parts))
