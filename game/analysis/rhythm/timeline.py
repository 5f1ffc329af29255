"""Putting the readings of a long recording's parts together."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from statistics import fmean

from game.analysis.rhythm.reading import Episode, Reading
from game.ecg.catalogue import UNCLASSIFIED, UNREADABLE

# Parts meet where no wave is cut, so neighbours that were read apart may miss each other by this.
_LONGEST_SEAM_S = 4


def moved(reading: Reading, shift: int, fs: float) -> Reading:
    """The reading of a stretch that starts so many samples into a longer one."""
    if not shift:
        return reading
    steps = (
        replace(
            step,
            span=step.span and (step.span[0] + shift, step.span[1] + shift),
            beats=tuple(peak + shift for peak in step.beats),
        )
        for step in reading.steps
    )
    episodes = (
        replace(e, start_s=e.start_s + shift / fs, end_s=e.end_s + shift / fs)
        for e in reading.timeline
    )
    return replace(reading, steps=tuple(steps), timeline=tuple(episodes))


def joined(readings: Iterable[Reading]) -> tuple[Episode, ...]:
    """One timeline, in which neighbours of one rhythm are one episode."""
    timeline: list[Episode] = []
    for episode in (episode for reading in readings for episode in reading.timeline):
        if not timeline or episode.start_s - timeline[-1].end_s > _LONGEST_SEAM_S:
            timeline.append(episode)
        elif (episode.rhythm, episode.cause) == (timeline[-1].rhythm, timeline[-1].cause):
            timeline[-1] = replace(timeline[-1], end_s=episode.end_s)
        elif episode.end_s > timeline[-1].end_s:
            timeline.append(replace(episode, start_s=timeline[-1].end_s))
    return tuple(timeline)


def summarised(readings: Sequence[Reading]) -> Reading:
    """The first part with the commonest rhythm that can be read, and the others as findings."""
    if len(readings) == 1:
        return replace(readings[0], timeline=joined(readings))
    ranked = [rhythm for rhythm, _ in Counter(r.rhythm for r in readings).most_common()]
    main = next((rhythm for rhythm in ranked if rhythm != UNREADABLE), UNREADABLE)
    # Over the parts that have a rate, so that a gap does not slow it.
    rates = [reading.heart_rate for reading in readings if reading.heart_rate]
    return replace(
        next(reading for reading in readings if reading.rhythm == main),
        findings=tuple(r for r in ranked if r not in (main, UNCLASSIFIED, UNREADABLE)),
        heart_rate=fmean(rates) if rates else None,
        atrial_rate=None,
        timeline=joined(readings),
    )
