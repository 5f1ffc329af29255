"""Everything that one run trains on."""

from dataclasses import dataclass

import numpy as np

from tools.bench.split import headers
from tools.train import real, remix
from tools.train.examples import Example
from tools.train.simulated import RHYTHMS, simulated

_STRIPS_OF_A_RHYTHM = 80
# Their P waves are the hardest to find, or real examples of them the scarcest.
_TWICE = (
    *("av_block_3", "multifocal_atrial_tachycardia", "wandering_pacemaker", "pac", "pjc"),
    *("ventricular_tachycardia", "ventricular_fibrillation", "paced_ventricular", "aivr"),
    "asystole",
)


@dataclass(frozen=True)
class Corpus:
    """Examples by source. `held_out` is the side of the split, as `headers` takes it."""

    held_out: bool | None
    examples: dict[str, list[Example]]
    twelve_lead_records: list[list[Example]]
    ludb_records: list[list[Example]]


def gather(held_out: bool | None, rng: np.random.Generator) -> Corpus:
    """Read the recordings, and draw the simulated strips."""

    def holters(database: str) -> list[Example]:
        return [e for h in headers(database, held_out=held_out) for e in real.holter(h, rng)]

    ludb = [list(real.ludb(header)) for header in headers("ludb", held_out=held_out)]
    donors = list(remix.donors(lead for record in ludb for lead in record))
    twelve = [
        real.twelve_leads(header)
        for database in ("ecg-arrhythmia", "ptb-xl")
        for header in headers(database, held_out=held_out)
    ]
    examples = {
        "ludb": [lead.example for record in ludb for lead in record],
        "qtdb": [e for header in headers("qtdb", held_out=held_out) for e in real.qtdb(header)],
        "simulated": [simulated(r, rng) for r in (*RHYTHMS, *_TWICE) * _STRIPS_OF_A_RHYTHM],
        "remixed": [remix.remixed(r, donors, rng) for r in remix.RHYTHMS * _STRIPS_OF_A_RHYTHM],
        "dropped": [e for r in ludb for lead in r for e in remix.with_dropped_beats(lead, rng)],
        "twelve_leads": [lead for record in twelve for lead in record],
        "mitdb": holters("mitdb"),
        "vfdb": holters("vfdb"),
    }
    return Corpus(held_out, examples, twelve, [[lead.example for lead in r] for r in ludb])
