"""What the wave network takes and gives. `tools/train/` trains it to this."""

from game.ecg.points import Point
from game.ecg.strip import WaveKind

INPUT_HZ = 250
OUTPUT_HZ = 125
# The input's length is a multiple of this.
STRIDE = 32

KINDS: tuple[WaveKind, ...] = ("P", "QRS", "T", "U")
POINTS = tuple(p for p in Point if p.kind in KINDS[:3] and p.part in ("onset", "peak", "offset"))
BEAT_TRAITS = ("ventricular", "paced")
STATES = ("fibrillation", "flutter", "ventricular_run", "ventricular_fibrillation", "noise")

# Each is the probability, at one moment, that it lies inside a wave of a kind (waves may overlap);
# that a point is within its grading tolerance; that a QRS has a trait; or that a state holds.
CHANNELS: tuple[str, ...] = (*KINDS, *(point.id for point in POINTS), *BEAT_TRAITS, *STATES)
