"""Recordings on disk: reading them, finding PhysioNet's, and writing strips back out."""

from game.recordings._files import (
    RECORDING_ENDINGS,
    first_keyed_s,
    open_recording,
    read,
    recording_files,
)
from game.recordings._recording import Recording
from game.recordings._write import write, write_annotations, write_marks_csv
from game.recordings.ecg import read_ecg
from game.recordings.library.physionet import MissingRecordError, find_record, require_records
from game.recordings.limits import UnknownRateError

__all__ = [
    "RECORDING_ENDINGS",
    "MissingRecordError",
    "Recording",
    "UnknownRateError",
    "find_record",
    "first_keyed_s",
    "open_recording",
    "read",
    "read_ecg",
    "recording_files",
    "require_records",
    "write",
    "write_annotations",
    "write_marks_csv",
]
