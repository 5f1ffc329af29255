"""Strips and their waves, saved for other programs."""

import math
import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from game.ecg.ecg import Ecg
from game.ecg.strip import Strip, Wave
from game.errors import WavemarkError
from game.recordings._files import RECORDING_ENDINGS
from game.recordings.formats.edf import GAP_REMARK
from game.saving import drafting

if TYPE_CHECKING:
    import edfio

_SYMBOLS = {"P": "p", "QRS": "N", "T": "t", "U": "u"}
# WFDB's "normalised units", for a strip that is not calibrated.
_NO_UNIT = "NU"
_MOST_COUNT = 32767
# The format advises records of at most 61,440 bytes.
_MOST_EDF_RECORD_SAMPLES = 30_720
_SHORTEST_EDF_RECORD_S = 0.001
_MOST_EDF_PADDING_S = 0.1


def write(strip: Strip | Ecg, path: str | os.PathLike[str]) -> None:
    """Save the samples of a strip, or of several leads, whole or not at all.

    Args:
        strip: One lead in mV, or an ECG whose leads cover the same time.
        path: Its ending chooses a table (`.csv`), WFDB (`.hea` or `.dat`) or EDF (`.edf`).
    """
    file = Path(path)
    writers = {".csv": _write_csv, ".hea": _write_wfdb, ".dat": _write_wfdb, ".edf": _write_edf}
    if file.suffix.lower() not in writers:
        raise WavemarkError(f"{file}: a recording must end in .csv, .edf, or .hea for WFDB.")
    strips = list(strip.leads.values()) if isinstance(strip, Ecg) else [strip]
    if len({(lead.start_s, len(lead.samples)) for lead in strips}) > 1:
        raise WavemarkError(f"{file}: leads that cover different times cannot be saved together.")
    with drafting(file) as draft:
        writers[file.suffix.lower()](strips, draft)


def write_annotations(waves: Sequence[Wave], strip: Strip, path: str | os.PathLike[str]) -> None:
    """Save waves as WFDB annotations in the style of LUDB, on the clock of the whole recording.

    Args:
        waves: The waves, in samples from the start of `strip`.
        strip: The strip that they were found on, for its sampling rate and its start.
        path: Its ending is the annotator's name, as in `119.wave`.
    """
    import wfdb

    file = Path(path)
    if not re.fullmatch(r"\.[a-zA-Z]+", file.suffix) or file.suffix.lower() in RECORDING_ENDINGS:
        raise WavemarkError(f"{file}: end the name with an annotator in letters, such as .wave.")
    marks = [
        (round(strip.start_s * strip.fs) + sample, symbol)
        for wave in waves
        if wave.kind in _SYMBOLS
        for sample, symbol in (
            (wave.onset, "("),
            (wave.peak, _SYMBOLS[wave.kind]),
            (wave.offset, ")"),
        )
        if sample is not None
    ]
    if not marks:
        raise WavemarkError("No waves were found, so there is nothing to annotate.")
    marks.sort(key=lambda mark: mark[0])
    samples, symbols = np.array([sample for sample, _ in marks]), [symbol for _, symbol in marks]
    # A day has a million marks, and wfdb needs room of its own for them.
    marks.clear()
    with drafting(file) as draft:
        wfdb.wrann(
            _record_name(file),
            file.suffix[1:],
            samples,
            symbols,
            fs=strip.fs,
            write_dir=str(draft.parent),
        )


def write_marks_csv(
    waves: Sequence[Wave], strip: Strip, path: str | os.PathLike[str], *, semicolons: bool = False
) -> None:
    """Save waves as a table, with times in seconds on the clock of the whole recording.

    Args:
        waves: The waves, in samples from the start of `strip`.
        strip: The strip that they were found on, for its sampling rate and its start.
        path: The file to write.
        semicolons: Whether to write semicolons and decimal commas.
    """

    def time_s(sample: int | None) -> str:
        return "" if sample is None else f"{strip.start_s + sample / strip.fs:.4f}"

    lines = ["kind,onset_s,peak_s,offset_s,confidence,unsure"]
    for wave in waves:
        confidence = "" if wave.confidence is None else f"{wave.confidence:.3f}"
        unsure = " ".join(part for part in ("onset", "peak", "offset") if part in wave.unsure)
        times = map(time_s, (wave.onset, wave.peak, wave.offset))
        lines.append(",".join((wave.kind, *times, confidence, unsure)))
    table = "\n".join(lines) + "\n"
    if semicolons:
        table = table.replace(",", ";").replace(".", ",")
    with drafting(Path(path)) as draft:
        draft.write_text(table, encoding="utf-8")


def _write_csv(strips: Sequence[Strip], file: Path) -> None:
    time_s = np.arange(len(strips[0].samples)) / strips[0].fs
    table = np.column_stack([time_s, *(strip.samples for strip in strips)])
    names = (strip.lead + ("" if strip.calibrated else f" ({_NO_UNIT})") for strip in strips)
    heading, formats = ",".join(["time", *names]), ["%.6f", *["%.4f"] * len(strips)]
    np.savetxt(file, table, formats, ",", header=heading, comments="", encoding="utf-8")


def _write_wfdb(strips: Sequence[Strip], file: Path) -> None:
    import wfdb

    wfdb.wrsamp(
        _record_name(file),
        strips[0].fs,
        ["mV" if strip.calibrated else _NO_UNIT for strip in strips],
        [_ascii(strip.lead) for strip in strips],
        p_signal=np.column_stack([strip.samples for strip in strips]),
        fmt=["16"] * len(strips),
        adc_gain=[min(1000, math.floor(_MOST_COUNT / _reach_mv(strip))) for strip in strips],
        baseline=[0] * len(strips),
        write_dir=str(file.parent),
    )


def _write_edf(strips: Sequence[Strip], file: Path) -> None:
    import edfio

    per_record, record_s = _edf_record(strips[0], _MOST_EDF_RECORD_SAMPLES // len(strips))
    signals = [_edf_signal(strip, per_record, record_s) for strip in strips]
    edfio.Edf(signals, data_record_duration=record_s).write(file)


def _edf_signal(strip: Strip, per_record: int, record_s: float) -> "edfio.EdfSignal":
    import edfio

    padding = -len(strip.samples) % per_record
    samples = np.concatenate([strip.samples, np.full(padding, np.nan)])
    # Other programs draw every count as signal, so a gap joins its neighbours with a line.
    is_gap = np.isnan(samples)
    known = np.flatnonzero(~is_gap)
    samples[is_gap] = np.interp(np.flatnonzero(is_gap), known, samples[known]) if len(known) else 0
    reach_mv, has_gaps = _reach_mv(strip), is_gap.any()
    signal = edfio.EdfSignal(
        samples,
        per_record / record_s,
        label=f"ECG {_ascii(strip.lead).removeprefix('ECG')}".strip()[:16],
        transducer_type=GAP_REMARK.format(padding=padding) if has_gaps else "",
        physical_dimension="mV" if strip.calibrated else _NO_UNIT,
        physical_range=(-reach_mv, reach_mv),
        digital_range=(-_MOST_COUNT, _MOST_COUNT),
    )
    if has_gaps:
        signal.digital[:] = np.maximum(signal.digital, 1 - _MOST_COUNT) & ~1 | is_gap
    return signal


def _edf_record(strip: Strip, most_samples: int) -> tuple[int, float]:
    """Samples and seconds in a record, whose length the header gives in only eight characters.

    It keeps the rate exact if it can, then needs the least padding, and then is nearest to 1 s.
    """
    count = len(strip.samples)
    options = []
    for per_record in range(1, min(math.ceil(8 * strip.fs), most_samples) + 1):
        record_s = round(per_record / strip.fs, 6)
        error, padding = abs(record_s * strip.fs / per_record - 1), -count % per_record
        if error < 1e-6 and record_s >= _SHORTEST_EDF_RECORD_S:
            is_exact = error < 1e-12 and padding < _MOST_EDF_PADDING_S * strip.fs
            options.append((not is_exact, padding, abs(record_s - 1), per_record, record_s))
    return min(options)[-2:]


def _reach_mv(strip: Strip) -> int:
    return int(np.abs(np.nan_to_num(strip.samples)).max(initial=0)) + 1


def _ascii(name: str) -> str:
    return name.encode("ascii", "ignore").decode().strip() or "ECG"


def _record_name(file: Path) -> str:
    if not re.fullmatch(r"[-\w]+", file.stem, re.ASCII):
        raise WavemarkError(f"{file.name}: a WFDB name may hold only A to Z, digits, - and _.")
    return file.stem
