"""The patient's course: one rhythm after another, each with its choices and its clock."""

import random
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from game.analysis import classify
from game.content.strips import KeyedStrip
from game.ecg.catalogue import catalogue
from game.ecg.strip import Strip, WaveKind
from game.resources import asset
from game.synth import Stream, Stretch
from game.tasks.naming import choices_for

_OPENING_S = 5.0
# The debrief shows this much before a change, and this much after it.
_BEFORE_S, _AFTER_S = 2.0, 10.0
_SETTLED_S = 2.0
_LIVES_IF_LETHAL = 2


@dataclass(frozen=True, eq=False)
class MonitorEpisode:
    """One rhythm. Times count from the start of the shift."""

    number: int
    level: int
    rhythm: str
    previous: str | None
    stretch: Stretch
    # Offered from the end of the last call, so that they do not announce the change.
    choices: tuple[str, ...]
    alarm_s: float
    deadline_s: float
    # The wave to hit once this rhythm is known; None where it has none.
    asked: WaveKind | None
    reach_s: float
    # The change with a little of what went before, and how the new rhythm reads.
    excerpt: KeyedStrip = field(repr=False)

    @property
    def start_s(self) -> float:
        """When the rhythm takes over."""
        return self.stretch.strip.start_s

    @property
    def is_lethal(self) -> bool:
        """Whether it must be called sooner."""
        return catalogue()[self.rhythm].is_lethal

    @property
    def lives_at_stake(self) -> int:
        """What a wrong or late call costs."""
        if self.is_lethal:
            return _LIVES_IF_LETHAL
        return 0 if self.rhythm in asset("monitor")["minor"] else 1


class EpisodeMaker:
    """Makes episodes in order, without end."""

    def __init__(self, seed: int, first_level: int = 1) -> None:
        self._first_level = first_level
        self._rng = random.Random(seed)
        self._stream = Stream(seed)
        self._last: MonitorEpisode | None = None
        self._seen_at: dict[str, int] = {}

    def next_episode(self) -> MonitorEpisode:
        """The episode after the last."""
        rules, last = asset("monitor"), self._last
        number = last.number + 1 if last else 0
        level = self._first_level + max(number - 1, 0) // rules["changes_per_level"]
        pace = rules["levels"][min(level, len(rules["levels"])) - 1]
        rhythm = self._choose(last.rhythm, level, number) if last else rules["opening"]
        quiet_s = pace["lethal_quiet_s" if catalogue()[rhythm].is_lethal else "quiet_s"]
        waves = _entry(rhythm).get("waves", [None])
        rest_s = self._rng.uniform(*pace["rest_s"]) if waves[0] else pace["rest_s"][0]
        stretch = self._stream.extend(
            rhythm,
            quiet_s + pace["alarm_s"] + rest_s if last else _OPENING_S,
            shock=last is not None and rhythm in _entry(last.rhythm).get("shocked", ()),
        )
        excerpt = _excerpt(stretch, last.stretch if last else None)
        self._seen_at[rhythm] = number
        self._last = MonitorEpisode(
            number,
            level,
            rhythm,
            last.rhythm if last else None,
            stretch,
            self._choices(excerpt, last.rhythm, level, pace["choices"]) if last else (),
            stretch.evident_s + quiet_s,
            stretch.evident_s + quiet_s + pace["alarm_s"],
            self._rng.choice(waves) if last else waves[0],
            pace["reach_ms"] / 1000,
            excerpt,
        )
        return self._last

    def _choose(self, current: str, level: int, number: int) -> str:
        """What has not been seen for long is the likelier."""
        open_now = [rhythm for rhythm in _successors(current) if _entry(rhythm)["level"] <= level]
        weights = [
            _entry(rhythm).get("weight", 1) * min(number - self._seen_at.get(rhythm, -99), 12) ** 2
            for rhythm in open_now
        ]
        return self._rng.choices(open_now, weights)[0]

    def _choices(
        self, excerpt: KeyedStrip, current: str, level: int, count: int
    ) -> tuple[str, ...]:
        """Other turns that the patient could take come first, so the list does not tell which."""
        rhythms, answer = catalogue(), str(excerpt.strip.rhythm)
        others = self._rng.sample(_successors(current), len(_successors(current)))
        others.sort(key=lambda other: (other == answer, _entry(other)["level"] > level))
        alike = [other for rhythm in (answer, *others) for other in rhythms[rhythm].look_alikes]
        rest = self._rng.sample(Stream.RHYTHMS, len(Stream.RHYTHMS))
        # The old rhythm is still on the screen, so what is true of it is no wrong answer.
        true = {current, answer, *rhythms[current].also_true, *_entry(answer).get("besides", ())}
        true |= {*_entry(current).get("besides", ())}
        fair = (
            other
            for other in dict.fromkeys([*others[: count - 2], *alike, *others, *rest])
            if other in Stream.RHYTHMS
            and other not in true
            and other in choices_for(excerpt, [other], self._rng)
        )
        chosen = {answer, *(other for _, other in zip(range(count - 1), fair, strict=False))}
        return tuple(rhythm for rhythm in rhythms if rhythm in chosen)


def _entry(rhythm: str) -> Mapping[str, Any]:
    entry: Mapping[str, Any] = asset("monitor")["rhythms"][rhythm]
    return entry


def _successors(rhythm: str) -> list[str]:
    return [*_entry(rhythm)["next"], *_entry(rhythm).get("shocked", ())]


def _excerpt(stretch: Stretch, before: Stretch | None) -> KeyedStrip:
    strip, fs = stretch.strip, stretch.strip.fs
    shows_s = stretch.evident_s - strip.start_s
    # These ease in, or follow a shock, so they are read from where they have settled.
    settles = "sinus" in str(strip.rhythm) or strip.rhythm == "asystole"
    first = round((shows_s - _SETTLED_S) * fs) if settles else 0
    end = round(max(_AFTER_S, shows_s + (2 * _SETTLED_S if settles else 0)) * fs)
    end = min(end, len(strip.samples))
    waves = [wave for wave in strip.waves if first <= wave.first and wave.last < end]
    reading = classify(strip.samples[first:end], fs, [wave.moved(-first) for wave in waves])
    lead_in = before.strip.samples[-round(_BEFORE_S * fs) :] if before else np.zeros(0)
    # The P waves that march through a VT are there, but no reader would find them.
    is_swamped = strip.rhythm == "ventricular_tachycardia"
    keyed = [w for w in strip.waves if w.last < end and not (is_swamped and w.kind == "P")]
    shown = Strip(
        np.concatenate([lead_in, strip.samples[:end]]),
        fs,
        tuple(wave.moved(len(lead_in)) for wave in keyed),
        strip.rhythm,
        key_source="generator",
        start_s=strip.start_s - len(lead_in) / fs,
    )
    return KeyedStrip(shown, reading)
