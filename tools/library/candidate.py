"""A stretch of a record that its database's labels propose for the library."""

from dataclasses import dataclass
from pathlib import Path

from game.recordings.library.physionet import parse_record
from game.resources import asset

# The order in which rhythms outrank each other, for those that a label can name.
RANKED = (
    *("ventricular_fibrillation", "ventricular_tachycardia", "asystole", "paced_ventricular"),
    *("av_block_3", "av_block_high_grade"),
    *("atrial_fibrillation", "atrial_flutter", "svt", "wandering_pacemaker", "aivr"),
    *("junctional_rhythm", "accelerated_junctional", "av_block_2_to_1", "av_block_2_mobitz_2"),
    "av_block_2_mobitz_1",
    *("bigeminy", "trigeminy", "pvc", "pac", "wpw", "av_block_1", "bundle_branch_block", "long_qt"),
    *("sinus_bradycardia", "sinus_tachycardia", "sinus_arrhythmia", "normal_sinus"),
)


@dataclass(frozen=True)
class Candidate:
    """`labels` is all that the experts said of it, in ids of the catalogue."""

    header: Path
    lead: str
    start_s: int
    seconds: float
    labels: frozenset[str]
    # The experts' beat marks, in seconds from `start_s`, where the database has them.
    beats_s: tuple[float, ...] = ()
    # Those of them that are ectopic.
    ectopics_s: tuple[float, ...] = ()
    # Whether the database looked for every kind of abnormality, and found none.
    is_labelled_normal: bool = False

    @property
    def rhythm(self) -> str:
        """The label that outranks the others."""
        return min(self.labels, key=RANKED.index)

    @property
    def database(self) -> str:
        """Its slug."""
        return next(part for part in reversed(self.header.parts) if part in asset("databases"))

    @property
    def record(self) -> str:
        """As a level names it."""
        parts = self.header.with_suffix("").parts
        known = asset("databases")[self.database]
        below = parts[parts.index(known["version"]) + 1 + ("folder" in known) :]
        return str(parse_record("/".join((self.database, *below))))

    @property
    def id(self) -> str:
        """As `selection.yaml` names it."""
        name = f"{self.database}/{self.record.rpartition('/')[2]}"
        return f"{name}@{self.start_s}" if self.start_s else name
