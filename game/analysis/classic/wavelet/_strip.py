"""A whole strip, run through the stream."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from game.analysis.classic.wavelet._bank import FS, Bank, Scales
from game.analysis.classic.wavelet._blips import Blip
from game.analysis.classic.wavelet._complexes import RESET, Complex
from game.analysis.classic.wavelet._normal import Judgement, NormalBeat
from game.analysis.classic.wavelet._stream import OVERLAP_S, Call, Report, WaveletStream
from game.analysis.working import Stage, Working
from game.ecg.catalogue import UNCLASSIFIED, rhythm_name
from game.ecg.strip import Samples, Wave
from game.resources import text


def find_beats(samples: Samples, fs: float) -> NDArray[np.intp]:
    """Find the beats of one lead.

    Args:
        samples: One lead in mV, with NaN for a gap.
        fs: The sampling rate in Hz.

    Returns:
        The sample index of each QRS peak.
    """
    return np.array([qrs.peak for qrs in _run(_QrsStream(fs), samples).waves], dtype=np.intp)


def find_waves(samples: Samples, fs: float) -> list[Wave]:
    """Find the waves of one lead.

    Args:
        samples: One lead in mV, with NaN for a gap.
        fs: The sampling rate in Hz.

    Returns:
        The P, QRS, T and U waves in time order, in sample indices.
    """
    return _run(WaveletStream(fs), samples).waves


def judge_against(samples: Samples, fs: float, normal_s: tuple[float, float]) -> list[Judgement]:
    """Hold every beat against this person's usual one.

    Args:
        samples: One lead in mV, with NaN for a gap.
        fs: The sampling rate in Hz.
        normal_s: The start and end in seconds of a stretch with three or more usual beats.

    Returns:
        For each beat, whether it is like the usual one, and how it differs.
    """
    beats = _run(WaveletStream(fs), samples).beats
    normal = NormalBeat([beat for beat in beats if min(normal_s) <= beat.at_s <= max(normal_s)])
    return [normal.judge(beat) for beat in beats]


def work(samples: Samples, fs: float) -> Working:
    """Find the waves of one lead, and keep the steps on the way.

    Args:
        samples: One lead in mV, with NaN for a gap.
        fs: The sampling rate in Hz.

    Returns:
        The waves, the scales on which they were found, and what the tree made of them.
    """
    stream = _WatchedStream(fs)
    report = _run(stream, samples)
    bank, count = Bank(fs), int(np.ceil(len(samples) * FS / fs))
    scales = bank.push(np.pad(samples if count else np.zeros(1), (0, round(fs)), mode="edge"))
    assert scales is not None
    shown = slice(-scales.start, count - scales.start)
    thresholds, since = np.full((2, count), np.nan), 0
    for qrs in stream.complexes:
        # The first beat, and the first after a reset, meet no threshold.
        if qrs.thresholds[0]:
            thresholds[:, max(since, qrs.offset - RESET) : qrs.offset] = np.c_[[*qrs.thresholds]]
        since = qrs.offset
    complexes = [wave for wave in report.waves if wave.kind == "QRS"]
    beats_s, end_s = tuple(qrs.peak / fs for qrs in complexes), len(samples) / fs
    stages = (
        Stage(
            "strength", scales.strength[shown], FS, thresholds=tuple(thresholds), picks_s=beats_s
        ),
        Stage(
            "fine",
            scales.q2[shown],
            FS,
            windows_s=tuple((qrs.first / fs, qrs.last / fs) for qrs in complexes),
            picks_s=beats_s,
        ),
        Stage(
            "coarse",
            scales.q4[shown],
            FS,
            thresholds=(0.0,),
            windows_s=tuple((a, min(b, end_s)) for a, b in stream.t_windows_s if a < min(b, end_s)),
            picks_s=tuple(wave.peak / fs for wave in report.waves if wave.kind != "QRS"),
        ),
    )
    return Working("wavelet", tuple(report.waves), stages, _verdict(report.calls))


class _QrsStream(WaveletStream):
    """Finds the same QRS peaks sooner, since no blip has a say in them."""

    def _find_blips(self, scales: Scales, since: int, now: int) -> list[Blip]:
        return []


class _WatchedStream(WaveletStream):
    """Keeps what an endless stream must forget."""

    def __init__(self, fs: float) -> None:
        super().__init__(fs)
        self.complexes: list[Complex] = []
        self.t_windows_s: list[tuple[float, float]] = []

    def _decide_complex(self, scales: Scales, report: Report) -> None:
        count = len(report.waves)
        super()._decide_complex(scales, report)
        if self._open and len(report.waves) > count:
            qrs = self._open[0]
            self.complexes.append(qrs)
            self.t_windows_s.append((qrs.offset / FS, self._sorter.t_window_end(qrs) / FS))


def _run(stream: WaveletStream, samples: Samples) -> Report:
    most, rest = stream.push(samples), stream.finish()
    waves = sorted(most.waves + rest.waves, key=lambda wave: wave.peak)
    return Report(
        _apart(waves, OVERLAP_S * stream.fs), most.beats + rest.beats, most.calls + rest.calls
    )


def _apart(waves: Sequence[Wave], overlap: float) -> list[Wave]:
    """Rule 8, for a blip that was reported before the QRS that overlaps it."""
    kept: list[Wave] = []
    for wave in waves:
        while wave.kind == "QRS" and kept and kept[-1].kind != "QRS" and kept[-1].last > wave.first:
            blip = kept.pop()
            if blip.peak < wave.first and (blip.kind == "T" or blip.last <= wave.first + overlap):
                kept.append(replace(blip, offset=wave.first))
        if wave.kind == "QRS" or not kept or kept[-1].last <= wave.first:
            kept.append(wave)
    return kept


def _verdict(calls: Sequence[Call]) -> str:
    if not calls:
        return text("methods.wavelet.verdict.none")
    unknown = text("methods.wavelet.verdict.unknown")
    names = Counter(unknown if c.rhythm == UNCLASSIFIED else rhythm_name(c.rhythm) for c in calls)
    counts = [
        text("methods.wavelet.verdict.count", rhythm=name, count=count, total=len(calls))
        for name, count in names.most_common(2)
    ]
    return text("methods.wavelet.verdict.calls", counts="; ".join(counts))
