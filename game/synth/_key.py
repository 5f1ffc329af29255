"""The exact key of a simulated strip: each point where a reader would see it, or hidden."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from game.ecg.conduction import Continuous
from game.ecg.strip import ALL_PARTS, Part, Samples, Wave
from game.ecg.trace import Trace
from game.synth._waveform import Stroke

# A wave begins for the eye where it has risen by about the width of the pen.
_PEN_MV = 0.008
# A border this near to another wave merges with it.
_CROWDED_S = 0.008
# With less flat line than this between wide beats, they run into one another.
_RUN_TOGETHER_S = 0.06


def outlines(strokes: Sequence[Stroke], fs: float, leads: Samples) -> list[list[Wave]]:
    """For each lead, the waves as they would look alone, without tails that are too low to see.

    `leads` has a row for each, with its share of each independent lead.
    """
    found: list[list[Wave]] = [[] for _ in leads]
    for stroke in (stroke for stroke in strokes if stroke.keyed):
        time_s = stroke.start_s + np.arange(256) * (stroke.length_s / 255)
        drawn = stroke.draw(time_s)
        size_mv = np.abs(leads[:, : len(drawn)] @ drawn)
        is_visible = size_mv >= np.minimum(_PEN_MV, size_mv.max(axis=1, keepdims=True))
        points = is_visible.argmax(1), size_mv.argmax(1), 255 - is_visible[:, ::-1].argmax(1)
        samples = np.round(time_s[np.array(points)] * fs).astype(int).T.tolist()
        for own, lead, (onset, peak, offset) in zip(found, leads, samples, strict=True):
            # A curve's T grows out of its ST segment by degrees. Only lobes start at a corner.
            is_of_lobes = stroke.shape.lobes and not lead[1:].any()
            has_onset = stroke.has_onset and (stroke.kind != "T" or is_of_lobes)
            hidden: frozenset[Part] = frozenset() if has_onset else frozenset({"onset"})
            own.append(Wave(stroke.kind, onset, peak, offset, hidden=hidden))
    return found


def exact_key(
    outlined: Sequence[Wave], clean: Trace, seen: Trace, continuous: Continuous | None
) -> list[Wave]:
    """The waves whose peaks are on the strip. `seen` is the `clean` trace with its noise."""
    ordered = sorted(outlined, key=lambda wave: wave.peak)
    waves = []
    for index, outline in enumerate(ordered):
        if not 0 <= outline.peak < len(clean.samples):
            continue
        neighbours = [
            wave for wave in ordered[max(index - 4, 0) : index + 5] if wave is not outline
        ]
        hidden = _covered_parts(outline, neighbours, clean.fs) | outline.hidden
        if continuous and outline.kind in ("T", "U"):
            hidden |= {"onset", "offset"}
        if outline.first < 0 or outline.last >= len(clean.samples):
            waves.append(_cut_by_edge(outline, len(clean.samples)))
            continue
        wave = outline if "peak" in hidden else _on_visible_tip(outline, clean)
        if wave.kind == "QRS":
            wave = clean.with_deflections(wave)
            noisy = seen.with_deflections(wave)
            hidden |= wave.unsure | noisy.unsure
        # No reader can tell the T from the F waves that run through it.
        is_lost = continuous == "flutter" and wave.kind == "T"
        hidden |= ALL_PARTS if is_lost else seen.unclear_parts(wave)
        waves.append(replace(wave, hidden=frozenset(hidden), unsure=frozenset()))
    return waves


def flutter_key(
    sawtooth: Samples, clean: Samples, laps_s: Sequence[float], waves: Sequence[Wave], seen: Trace
) -> list[Wave]:
    """An F wave at the tip of each lap, hidden where a QRS covers it or a T bends it."""
    # The tooth points to the side on which it reaches further.
    down = 1 if -sawtooth.min() > sawtooth.max() else -1
    sawtooth, clean = down * sawtooth, down * clean
    complexes = [wave for wave in waves if wave.kind == "QRS"]
    found = []
    for start_s, end_s in pairwise(laps_s):
        first, last = round(start_s * seen.fs), round(end_s * seen.fs)
        if first < 0 or last > len(sawtooth):
            continue
        trough, reach = first + int(np.argmin(sawtooth[first:last])), round(0.012 * seen.fs)
        # A T wave under the tooth shifts its tip a little.
        around = np.arange(max(trough - reach, 0), min(trough + reach + 1, len(sawtooth)))
        wave = Wave("F", None, int(around[np.argmin(clean[around])]), None)
        near = 0.04 * seen.fs
        covered = any(qrs.first - near <= wave.peak <= qrs.last + near for qrs in complexes)
        if covered or "peak" in seen.unclear_parts(wave) or down * seen.height_mv(wave) > 0:
            wave = replace(wave, hidden=ALL_PARTS)
        found.append(wave)
    return found


def _on_visible_tip(wave: Wave, clean: Trace) -> Wave:
    """The wave with its peak at the tip of the sum, which what lies under it can shift."""
    shape = clean.samples[wave.first : wave.last + 1]
    tip = int(np.argmax(np.sign(clean.height_mv(wave)) * shape))
    return replace(wave, peak=wave.first + tip) if 0 < tip < len(shape) - 1 else wave


def _cut_by_edge(wave: Wave, count: int) -> Wave:
    onset = wave.onset if wave.first >= 0 else None
    return replace(
        wave, onset=onset, offset=wave.offset if wave.last < count else None, hidden=ALL_PARTS
    )


def _covered_parts(wave: Wave, neighbours: Sequence[Wave], fs: float) -> set[Part]:
    covered: set[Part] = set()
    for other in neighbours:
        if wave.kind == "QRS":
            wide = wave.last - wave.first >= 0.12 * fs
            gap = wave.first - other.last
            if wide and other.kind == "T" and other.peak < wave.peak and gap < _RUN_TOGETHER_S * fs:
                covered |= {"onset", "offset", "q", "s"}
            continue
        if {wave.kind, other.kind} == {"T", "U"}:
            continue  # They meet in a dip that shows.
        first, last = other.first - _CROWDED_S * fs, other.last + _CROWDED_S * fs
        if first <= wave.peak <= last and (wave.kind in ("P", "U") or other.kind == "QRS"):
            return set(ALL_PARTS)
        if last < wave.first or first > wave.last:
            continue
        parts: tuple[Part, ...] = ("onset", "peak", "offset")
        covered.update(part for part in parts if first <= (wave.at(part) or 0) <= last)
    return covered
