"""Second thoughts about a detector's waves, so that nobody is graded against its mistakes."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from game.analysis._likeness import likeness, snippets
from game.ecg.beats import KeyedBeat, group_beats
from game.ecg.points import Point
from game.ecg.strip import ALL_PARTS, Part, Wave
from game.ecg.trace import Trace

# How many beats on either side a beat is compared with.
_NEIGHBOURS = 6


def without_false_p_waves(waves: Sequence[Wave], trace: Trace) -> list[Wave]:
    """Drop P waves where they do not repeat: those are f waves, or noise."""
    beats = group_beats(waves, trace.fs)
    peers = _peers(beats, trace, 0.8)
    repeats = [_p_repeats([beats[index] for index in alike], trace) for alike in peers]
    kept: list[Wave] = []
    for beat, alike, last in zip(beats, peers, [None, *beats], strict=False):
        if last and _is_early_and_wide(beat, last, trace.fs):
            continue
        # By chance, f waves line up for a few beats.
        if 2 * sum(repeats[index] for index in alike) >= len(alike):
            kept += beat.waves("P")
    leading = {beat.leading_p for beat in beats}
    true = leading.intersection(kept)
    for before, p, after in zip(kept, kept[1:], kept[2:], strict=False):
        # A blocked P keeps the time of its neighbours.
        if 0.8 < (p.peak - before.peak) / (after.peak - p.peak) < 1.25:
            true.add(p)
    return [wave for wave in waves if wave.kind != "P" or wave in true]


def _is_early_and_wide(beat: KeyedBeat, before: KeyedBeat, fs: float) -> bool:
    """A PVC has no P of its own: what passes for one is the tail of the T that it falls on."""
    wait = (beat.next_qrs.peak if beat.next_qrs else np.inf) - beat.qrs.peak
    wider_s = (beat.qrs.last - beat.qrs.first - before.qrs.last + before.qrs.first) / fs
    return wider_s > 0.03 and beat.qrs.peak - before.qrs.peak < 0.85 * wait


def _p_repeats(beats: Sequence[KeyedBeat], trace: Trace) -> bool:
    pairs = [(beat.leading_p, beat.qrs) for beat in beats if beat.leading_p]
    if len(pairs) < 2:
        return False
    leads_s = np.array([qrs.peak - p.peak for p, qrs in pairs]) / trace.fs
    steady = np.abs(leads_s - np.median(leads_s)) < 0.022
    shapes = snippets(trace.coarse, [p.peak for p, _ in pairs], trace.fs, 0.11, 0.06)
    alike = likeness(shapes, np.median(shapes, axis=0))
    coupled = (steady & (alike > 0.7)).sum() >= 0.5 * len(beats)
    return bool(coupled or (alike > 0.95).sum() >= 0.7 * len(beats))


def with_doubts(waves: Sequence[Wave], trace: Trace) -> list[Wave]:
    """Flag each point that the trace does not show, or that similar beats put elsewhere."""
    beats = group_beats(waves, trace.fs)
    doubts: dict[Wave, frozenset[Part]] = {}
    for beat, alike in zip(beats, _peers(beats, trace, 0.9), strict=True):
        peers = [beats[index] for index in alike]
        for wave in (beat.qrs, *beat.others):
            doubts[wave] = trace.unclear_parts(wave) | _outliers(wave, beat, peers, trace.fs)
        rr = beat.interval("RR")
        if rr and beat.qrs.last - beat.qrs.first > 0.35 * (rr.last - rr.first):
            # Fast wide beats run into each other: only their peaks are plain.
            doubts |= dict.fromkeys(beat.others, ALL_PARTS)
            doubts[beat.qrs] |= ALL_PARTS - {"peak"}
    vetted = []
    for wave in waves:
        unsure = doubts.get(wave, ALL_PARTS)
        if wave.kind == "QRS":
            wave = trace.with_deflections(wave)
            # Q and S are sought between the borders, so they are no surer than those.
            resting: tuple[tuple[Part, Part], ...] = (("q", "onset"), ("s", "offset"))
            unsure |= wave.unsure | {part for part, border in resting if border in unsure}
        # Any ripple after a T could pass for a U, so one in doubt is no finding at all.
        if wave.kind != "U" or "peak" not in unsure:
            vetted.append(replace(wave, unsure=unsure))
    return vetted


def _peers(beats: Sequence[KeyedBeat], trace: Trace, least_likeness: float) -> list[list[int]]:
    """For each beat, the indices of the nearby beats of its shape, itself among them."""
    shapes = snippets(trace.fine, [beat.qrs.peak for beat in beats], trace.fs, 0.1, 0.1)
    peers = []
    for index, shape in enumerate(shapes):
        first = max(index - _NEIGHBOURS, 0)
        alike = likeness(shapes[first : index + _NEIGHBOURS + 1], shape) > least_likeness
        peers.append((first + np.flatnonzero(alike)).tolist() or [index])
    return peers


def _outliers(wave: Wave, beat: KeyedBeat, peers: Sequence[KeyedBeat], fs: float) -> set[Part]:
    parts: tuple[Part, ...] = ("onset", "peak", "offset")
    outliers = set()
    for part in parts:
        sample = wave.at(part)
        if sample is None or (wave.kind, part) == ("QRS", "peak"):
            continue
        tolerance = Point.of(wave.kind, part).tolerance_ms / 1000 * fs
        agreeing = sum(
            abs((theirs - peer.qrs.peak) - (sample - beat.qrs.peak)) <= 0.4 * tolerance
            for peer in peers
            for other in peer.waves(wave.kind)
            if (theirs := other.at(part)) is not None
        )
        if agreeing < max(3, 0.6 * len(peers)):
            outliers.add(part)
    return outliers
