"""WFDB records as channels, with the keys of LUDB and QTDB."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from game.ecg.leads import STANDARD_LEADS
from game.ecg.strip import Samples, Strip, WaveKind
from game.recordings._paths import beside, blaming
from game.recordings.formats.channel import Channel
from game.recordings.formats.wfdb._expert_key import ludb_rhythm, with_expert_key
from game.recordings.formats.wfdb._segments import SegmentedRecord
from game.recordings.formats.wfdb._signal import SignalReader
from game.recordings.formats.wfdb.header import Header, read_header
from game.recordings.labels import lead_name

# LUDB's header gains only scale each lead to its own range; its counts are microvolts.
_LUDB_COUNTS_PER_MV = 1000
# The annotations that PhysioNet's databases come with. LUDB names its own after the leads.
_REFERENCE_ANNOTATORS = ("atr", "ari", "man", "q1c", "q2c", "qt1", "qt2", "pu", "pu0", "pu1")


def wfdb_channels(header_file: Path) -> list[Channel]:
    """The record's signals. Only its header is read."""
    header = read_header(header_file)
    if header.segments:
        return SegmentedRecord(header).channels()
    return [_channel(header, index) for index in range(len(header.signals))]


def record_file_names(header_file: Path) -> set[str]:
    """Every name under which a part of the record may lie beside its header."""
    header = read_header(header_file)
    segments = (beside(header_file, f"{name}.hea") for name in dict(header.segments))
    names = set()
    for part in (header, *map(read_header, filter(None, segments))):
        names |= {part.path.name, *(signal.file_name for signal in part.signals)}
        endings = {Path(signal.file_name).suffix for signal in part.signals}
        endings |= {f".{annotator}" for annotator in (*_REFERENCE_ANNOTATORS, *STANDARD_LEADS)}
        names |= {part.path.stem + ending for ending in endings}
    return names


def _channel(header: Header, index: int) -> Channel:
    reader = SignalReader(header, index)
    signal = reader.signal
    is_ludb = lead_name(signal.label) in STANDARD_LEADS and _has_ludb_comments(header)

    def fetch_ludb(first: int, end: int) -> Samples:
        return reader.fetch(first, end) * (signal.gain / _LUDB_COUNTS_PER_MV)

    return Channel(
        signal.label,
        "mV" if is_ludb else signal.unit,
        header.fs * signal.samples_per_frame,
        reader.count,
        fetch_ludb if is_ludb else reader.fetch,
        calibrated=signal.states_gain,
        add_key=_keying(header, signal.label.lower() if is_ludb else "q1c", is_ludb),
        note=reader.note,
    )


def _has_ludb_comments(header: Header) -> bool:
    return any("<diagnoses>" in comment.lower() for comment in header.comments[:10])


def _keying(header: Header, annotator: str, is_ludb: bool) -> Callable[[Strip], Strip]:
    @cache
    def marks() -> Any:
        file = beside(header.path, f"{header.path.stem}.{annotator}")
        if file is None:
            return None
        import wfdb  # Slow to import, and only annotations need it.

        with blaming(f"its annotation file {file.name} is damaged"):
            # An absolute path, so that wfdb never takes the name for an address to download from.
            return wfdb.rdann(str(file.absolute().with_suffix("")), file.suffix[1:])

    def add_key(strip: Strip) -> Strip:
        if marks() is None:
            return strip
        samples = marks().sample * round(strip.fs / header.fs) - round(strip.start_s * strip.fs)
        strip = with_expert_key(strip, samples.tolist(), marks().symbol)
        if not (is_ludb and strip.waves):
            return strip
        rhythm = ludb_rhythm(header.comments, strip)
        # Only in fibrillation does an unmarked P mean that there is none.
        no_p = rhythm == "atrial_fibrillation" and all(w.kind != "P" for w in strip.waves)
        complete: frozenset[WaveKind] = frozenset({"QRS", "P"} if no_p else {"QRS"})
        return replace(strip, rhythm=rhythm, complete_kinds=complete)

    return add_key
