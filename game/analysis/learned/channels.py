"""What the networks take and give. `tools/train/` trains them to this."""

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

# The rhythm network sees ten seconds at once, at the rate of PTB-XL's smaller files.
RHYTHM_HZ = 100
RHYTHM_WINDOW = 31 * STRIDE
# It gives the chance that each of these holds of the window, and of artefact in each stride.
OPINIONS = (
    *("sinus", "atrial_fibrillation", "atrial_flutter", "svt", "paced"),
    *("pvc", "pac", "wpw", "av_block_1", "bundle_branch_block"),
)

# What `Clues` keeps through time, and all that the two networks give together.
CLUES = (*STATES, "artefact", *OPINIONS)
ROWS = (*CHANNELS, "artefact", *OPINIONS)
