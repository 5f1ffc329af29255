"""One game at the monitor: calls, hits, lives and score. Time passes only in `advance`."""

from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from game.play.modes.monitor._episodes import EpisodeMaker, MonitorEpisode
from game.play.modes.monitor._tape import Tape
from game.tasks.naming import NameTask

LIVES = 3
# The answer stays up this long, and keys pressed meanwhile call nothing.
_VERDICT_S = 3.0
# A call changes the wave asked for. A hit this soon after was meant for the old one.
_NEW_TASK_S = 1.0
# A hand that keeps the old beat into a new rhythm is forgiven for this long.
_STUMBLE_S = 1.5
_REMEMBERED_S = 20.0
_LOOK_AHEAD_S = 1.0

_CALL_POINTS, _SPEED_POINTS, _BEFORE_ALARM_POINTS = 100, 100, 50
_HIT_POINTS, _PERFECT_POINTS = 10, 15
# The reach is held to a share of the cycle, so that blind hits lose on average at any rate.
_SLIP_POINTS, _FALSE_ALARM_POINTS = 20, 50
_REACH_SHARE = 0.22
_PERFECT_S = 0.035
_COMBO_PER_STEP, _COMBO_PER_CALL, _MOST_MULTIPLIER = 8, 4, 5

_Kind = Literal[
    "beat", "alarm", "right", "wrong", "held", "withdrawn", "false_alarm", "hit", "perfect", "slip"
]
_Worker = Callable[[Callable[[], MonitorEpisode]], Future[MonitorEpisode]]


@dataclass(frozen=True)
class Event:
    """Something to show or to sound, and the time on the trace that it belongs to."""

    kind: _Kind
    at_s: float
    points: int = 0


@dataclass(frozen=True)
class PlayerCall:
    """How a change ended. `chosen` is None if time ran out."""

    episode: MonitorEpisode
    chosen: str | None
    at_s: float
    points: int

    @property
    def is_right(self) -> bool:
        """Whether the change was named in time."""
        return self.chosen == self.episode.rhythm

    @property
    def why_not(self) -> str:
        """What speaks against the wrong call that was made."""
        if self.chosen is None:
            return ""
        task = NameTask(self.episode.excerpt, self.episode.choices, self.episode.rhythm, "")
        task.choose(self.chosen)
        return task.why_not

    @property
    def taken_s(self) -> float:
        """The time from when the change showed."""
        return self.at_s - self.episode.stretch.evident_s


def _at_once(work: Callable[[], MonitorEpisode]) -> Future[MonitorEpisode]:
    done: Future[MonitorEpisode] = Future()
    done.set_result(work())
    return done


class Shift:
    """`known` is the rhythm last named, and `coming` the next to call, begun or not."""

    def __init__(self, seed: int, in_background: _Worker = _at_once, first_level: int = 1) -> None:
        self._course, self._in_background = EpisodeMaker(seed, first_level), in_background
        self.known, self.coming = self._course.next_episode(), self._course.next_episode()
        self._later = in_background(self._course.next_episode)
        self.tape = Tape(self.known.stretch.strip)
        self.tape.add(self.coming.stretch.strip)
        self.now_s = 0.0
        self.lives = LIVES
        self.score = self.combo = self.best_multiplier = 0
        self.called = self.hits = self.slips = self.false_alarms = 0
        self.calling_s = 0.0
        self.misses: list[PlayerCall] = []
        # A call made while the change has begun but cannot yet be told. It waits for the trace.
        self.held: str | None = None
        self.ruled_out: str | None = None
        self._last_call: PlayerCall | None = None
        self._taken_s: set[float] = set()
        self._events: list[Event] = []

    @property
    def multiplier(self) -> int:
        """What the combo makes each point worth."""
        return 1 + self.combo // _COMBO_PER_STEP

    @property
    def combo_share(self) -> float:
        """How far the combo is on its way to the next multiplier."""
        is_full = self.multiplier == _MOST_MULTIPLIER
        return 1.0 if is_full else self.combo % _COMBO_PER_STEP / _COMBO_PER_STEP

    @property
    def verdict(self) -> PlayerCall | None:
        """The call just ended, while its answer is shown."""
        call = self._last_call
        return call if call and self.now_s < call.at_s + _VERDICT_S else None

    @property
    def alarm_share(self) -> float | None:
        """The share of the alarm's time that is left; None while there is no alarm."""
        coming = self.coming
        if self.now_s < coming.alarm_s:
            return None
        return (coming.deadline_s - self.now_s) / (coming.deadline_s - coming.alarm_s)

    @property
    def is_over(self) -> bool:
        """Whether the last life is lost and its answer has been shown."""
        return not self.lives and not self.verdict

    def take_events(self) -> list[Event]:
        """What has happened since this was last asked."""
        events, self._events = self._events, []
        return events

    def advance(self, elapsed_s: float) -> None:
        """Let the sweep go on."""
        if self.is_over:
            return
        before_s, coming = self.now_s, self.coming
        self.now_s = min(before_s + elapsed_s, self.tape.end_s - _LOOK_AHEAD_S)
        waves = self.tape.waves(before_s, self.now_s)
        self._events += [Event("beat", wave.peak_s) for wave in waves if wave.kind == "QRS"]
        if self.held and self.now_s >= coming.stretch.evident_s:
            self._judge_held()
        elif self.now_s >= coming.deadline_s:
            self._end_call(None)
        elif before_s < coming.alarm_s <= self.now_s:
            self._events.append(Event("alarm", self.now_s))

    def call(self, rhythm: str) -> None:
        """Name the new rhythm."""
        coming = self.coming
        if self.verdict or not self.lives or rhythm not in coming.choices:
            return
        if self.now_s < coming.start_s:
            self.false_alarms += 1
            self.combo = 0
            self._award("false_alarm", self.now_s, -_FALSE_ALARM_POINTS)
        elif self.now_s < coming.stretch.evident_s:
            self.held = rhythm
            self._events.append(Event("held", self.now_s))
        elif rhythm != self.ruled_out:
            self._end_call(rhythm)

    def hit(self, at_s: float) -> None:
        """Strike the trace at a time that has been drawn."""
        asked, reach_s = self.known.asked, self.known.reach_s
        if asked is None or not self.lives or not 0 <= at_s <= self.now_s:
            return
        if self._last_call and self.now_s < self._last_call.at_s + _NEW_TASK_S:
            return
        near = self.tape.waves(at_s - 0.6, at_s + 0.6)
        peaks_s = [wave.peak_s for wave in near if wave.kind == asked]
        reach_s = min([reach_s, *(_REACH_SHARE * (b - a) for a, b in pairwise(peaks_s))])
        near.sort(key=lambda wave: abs(wave.peak_s - at_s))
        seen = next((wave for wave in near if wave.is_visible and wave.kind != "F"), None)
        wave = next((wave for wave in near if wave.kind == asked), None)
        if wave and (
            wave.first_s <= at_s <= wave.last_s
            or (abs(wave.peak_s - at_s) <= reach_s and (wave is seen or not wave.is_visible))
        ):
            # A wave that is partly buried is neither asked for nor held against the player.
            if wave.is_visible and wave.peak_s not in self._taken_s:
                self._take(wave.peak_s, is_perfect=abs(wave.peak_s - at_s) <= _PERFECT_S)
            return
        if 0 <= at_s - self.coming.start_s < _STUMBLE_S:
            return
        self.slips += 1
        self.combo = max(self.multiplier - 2, 0) * _COMBO_PER_STEP
        self._award("slip", at_s, -_SLIP_POINTS)

    def _take(self, peak_s: float, *, is_perfect: bool) -> None:
        self._taken_s.add(peak_s)
        self.hits += 1
        points = self.multiplier * (_PERFECT_POINTS if is_perfect else _HIT_POINTS)
        self._award("perfect" if is_perfect else "hit", peak_s, points)
        self._build_combo(1)

    def _judge_held(self) -> None:
        held, self.held = self.held, None
        if held == self.coming.rhythm:
            self._end_call(held)
        else:
            # It may have fitted what there was to see, so it costs no life.
            self.ruled_out, self.combo = held, 0
            self._award("withdrawn", self.now_s, -_FALSE_ALARM_POINTS)

    def _end_call(self, chosen: str | None) -> None:
        episode, points = self.coming, 0
        if chosen == episode.rhythm:
            evident_s = episode.stretch.evident_s
            left = (episode.deadline_s - self.now_s) / (episode.deadline_s - evident_s)
            bonus = _SPEED_POINTS * left + (
                _BEFORE_ALARM_POINTS if self.now_s < episode.alarm_s else 0
            )
            points = 5 * round((_CALL_POINTS + (0 if self.ruled_out else bonus)) / 5)
            points *= self.multiplier * (2 if episode.is_lethal else 1)
        self._last_call = call = PlayerCall(episode, chosen, self.now_s, points)
        if call.is_right:
            self.called += 1
            self.calling_s += call.taken_s
            self._build_combo(_COMBO_PER_CALL)
        else:
            self.lives = max(self.lives - episode.lives_at_stake, 0)
            self.combo = 0
            self.misses.append(call)
        self._award("right" if call.is_right else "wrong", self.now_s, points)
        self._move_on()

    def _move_on(self) -> None:
        self.known, self.coming = self.coming, self._later.result()
        self._later = self._in_background(self._course.next_episode)
        self.held = self.ruled_out = None
        self.tape.forget(self.now_s - _REMEMBERED_S)
        self.tape.add(self.coming.stretch.strip)
        self._taken_s = {at_s for at_s in self._taken_s if at_s > self.now_s - _REMEMBERED_S}

    def _build_combo(self, steps: int) -> None:
        self.combo = min(self.combo + steps, (_MOST_MULTIPLIER - 1) * _COMBO_PER_STEP)
        self.best_multiplier = max(self.best_multiplier, self.multiplier)

    def _award(self, kind: _Kind, at_s: float, points: int) -> None:
        self.score = max(self.score + points, 0)
        self._events.append(Event(kind, at_s, points))
