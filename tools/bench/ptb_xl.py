"""PTB-XL's 100 Hz records: their groups of patients, and what their codes say of each label."""

import ast
import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from tools.bench.split import database_folder, is_held_out, ptb_xl_rows

# The sentinels are some of the held out. A trial model learns from `training` alone, its thresholds
# are set on `tuning`, and the shipped model learns from all but the sentinels.
Group = Literal["training", "tuning", "held_out", "sentinels"]
# A label's own codes, and the neighbours that leave a record out of it.
Codes = tuple[tuple[str, ...], tuple[str, ...]]

_NORMAL_SHARE_OF_A_CLINIC = 0.44
_EARLY = ("BIGU", "TRIGU", "PRC(S)", "PACE")
RHYTHM_CODES: dict[str, Codes] = {
    "atrial_fibrillation": (("AFIB",), ("AFLT",)),
    "atrial_flutter": (("AFLT",), ("AFIB",)),
    "svt": (("PSVT", "SVTAC"), ("AFLT", "AFIB")),
    "paced": (("PACE",), ()),
    "pvc": (("PVC",), _EARLY),
    "pac": (("PAC",), (*_EARLY, "SVARR")),
    "wpw": (("WPW",), ()),
    "av_block_1": (("1AVB",), ("LPR", "2AVB", "PACE")),
    "bundle_branch_block": (("CLBBB", "CRBBB"), ("IVCD", "ILBBB", "PACE", "AFIB", "AFLT")),
}
FINDING_CODES: dict[str, Codes] = {
    "lbbb": (("CLBBB",), ("ILBBB", "IVCD", "PACE")),
    "rbbb": (("CRBBB",), ("IRBBB", "IVCD", "PACE")),
    "lafb": (("LAFB",), ("PACE",)),
    "preexcitation": (("WPW",), ()),
    "lvh": (("LVH",), ("VCLVH", "PACE")),
    "inferior_q_waves": (("IMI", "ILMI", "IPMI", "IPLMI"), ("PACE",)),
    "anterior_q_waves": (("ASMI", "AMI", "ALMI"), ("PACE",)),
}


@dataclass(frozen=True)
class Record:
    """One resting ECG, with the likelihood that its readers gave to each SCP code."""

    header: Path
    patient: str
    codes: dict[str, float]
    # Whether the table notes any noise or a faulty electrode.
    is_noisy: bool

    def label(self, codes: Codes) -> bool | None:
        """None where the reader hedged, or gave only a neighbouring code."""
        own, neighbours = codes
        # A likelihood of 0 means that none was stated.
        if any(self.codes[code] == 0 or self.codes[code] >= 80 for code in self.codes.keys() & own):
            return True
        return None if self.codes.keys() & {*own, *neighbours} else False


def _group(record: str, patient: str, *, has_500_hz: bool) -> Group:
    # The wave network learned from the 500 Hz files, so their patients can test nothing.
    if has_500_hz:
        return "training"
    is_drawn = zlib.crc32(patient.encode()) % 4 == 0
    if is_held_out("ptb-xl", record):
        return "sentinels" if is_drawn and int(float(patient)) % 2 else "held_out"
    return "tuning" if is_drawn else "training"


def records(*groups: Group) -> list[Record]:
    """Those of these groups that the folder holds."""
    folder, rows = database_folder("ptb-xl"), ptb_xl_rows()
    at_500_hz = {rows[header.stem]["patient_id"] for header in folder.rglob("*_hr.hea")}
    found = []
    for header in sorted(folder.rglob("*_lr.hea")):
        row = rows[header.stem]
        patient = row["patient_id"]
        if _group(header.stem, patient, has_500_hz=patient in at_500_hz) in groups:
            is_noisy = any(row[n] for n in ("static_noise", "burst_noise", "electrodes_problems"))
            found.append(Record(header, patient, ast.literal_eval(row["scp_codes"]), is_noisy))
    return found


def clinic_weights(some: Sequence[Record]) -> NDArray[np.float64]:
    """A weight for each record, which makes the normal ones as common as they are in a clinic."""
    is_normal = np.array(["NORM" in record.codes for record in some])
    share, own = _NORMAL_SHARE_OF_A_CLINIC, float(is_normal.mean())
    return np.where(is_normal, share / own, (1 - share) / (1 - own))
