"""Preparing a round: its strip, and the tasks that can fairly be set on it."""

import random
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from game.analysis import Step, read_repolarisation
from game.content.real import shortlist
from game.content.schema import Round
from game.content.strips import KeyedStrip, library_strip, make_strip
from game.ecg.features import Family, feature_of
from game.ecg.points import Point
from game.ecg.quantities import Quantity
from game.ecg.strip import Strip
from game.errors import WavemarkError
from game.recordings.library.index import Entry
from game.resources import text
from game.tasks.base import Task
from game.tasks.choosing import ChoiceTask
from game.tasks.measuring import MeasureTask, measures_for
from game.tasks.naming import NameTask, TypedNameTask, choices_for
from game.tasks.points.live import LIVE_TOLERANCE_SCALE, LiveTask
from game.tasks.points.marking import MarkTask
from game.tasks.points.selection import on_some_beats, on_whole_strip
from game.tasks.spotting import SpotTask

# How many patients are tried in search of one who shows every point asked.
_MOST_PATIENTS = 16


@dataclass(frozen=True)
class PreparedRound:
    """A strip and its tasks, in the order in which they are asked."""

    spec: Round
    keyed: KeyedStrip
    tasks: tuple[Task, ...]

    @property
    def grade(self) -> float:
        """The mean of its tasks, from 0 to 1."""
        return sum(task.grade for task in self.tasks) / len(self.tasks)

    @property
    def marking(self) -> MarkTask | LiveTask | None:
        """Its marking task."""
        return next((t for t in self.tasks if isinstance(t, MarkTask | LiveTask)), None)

    @property
    def measuring(self) -> MeasureTask | None:
        """Its measuring task."""
        return next((task for task in self.tasks if isinstance(task, MeasureTask)), None)

    @property
    def choosing(self) -> ChoiceTask | None:
        """Its task of naming the rhythm, or of spotting a feature."""
        return next((task for task in self.tasks if isinstance(task, ChoiceTask)), None)

    @property
    def hides_source(self) -> bool:
        """Whether lead and licence wait for the review: some databases hold only a few rhythms."""
        return self.spec.strip.real and bool(self.spec.name)

    @cached_property
    def strip_as_asked(self) -> Strip:
        """The strip as it is shown before the answer."""
        strip = self.keyed.strip
        return replace(strip, lead=text("library.lead_withheld")) if self.hides_source else strip

    @property
    def steps(self) -> tuple[Step, ...]:
        """The reasoning that bears on what was asked."""
        if self.choosing and not (self.spec.spot == "change" and self._st_mv is not None):
            return self.choosing.steps_shown
        if Quantity.ST in self.spec.measure or set(self.spec.strip.change) - {"none"}:
            return self._repolarisation
        return self.keyed.steps

    @cached_property
    def _repolarisation(self) -> tuple[Step, ...]:
        strip = self.keyed.strip
        steps = read_repolarisation(strip.samples, strip.fs, strip.waves, self._st_mv)
        # Only an exact key can tell that there is no U wave: people seldom mark one.
        knows_u = strip.key_source == "generator"
        return tuple(s for s in steps if knows_u or (s.topic, s.outcome) != ("u", "none"))

    @property
    def _st_mv(self) -> float | None:
        """The ST level that was asked for. The review gives no other beside it."""
        measures = self.measuring.measures if self.measuring else ()
        return next((m.value for m in measures if m.quantity is Quantity.ST), None)

    @property
    def is_elementary(self) -> bool:
        """Whether it asks only for the peaks of a plain sinus beat, which needs no reading."""
        is_peaks = {*self.spec.mark} <= {Point.P_PEAK, Point.QRS_PEAK, Point.T_PEAK}
        is_plain = self.keyed.rhythm in ("normal_sinus", "sinus_bradycardia")
        is_changed = bool(set(self.spec.strip.change) - {"none"})
        return is_peaks and is_plain and not (is_changed or self.measuring or self.choosing)

    @property
    def left_out(self) -> list[str]:
        """What the level asks for that this strip does not show."""
        points = self.marking.question.points if self.marking else []
        measured = [m.quantity for m in self.measuring.measures] if self.measuring else []
        return [
            *(point.id for point in self.spec.mark if point not in points),
            *(quantity.value for quantity in self.spec.measure if quantity not in measured),
            *(["name"] if self.spec.name and not self.choosing else []),
            *(["the noise"] if self.spec.spot and not self.choosing else []),
        ]


def prepare_round(
    spec: Round, seed: int, tolerance_scale: float, folder: Path, taken: Collection[Entry] = ()
) -> PreparedRound:
    """The round for one seed, from the first value of any list in its strip.

    A real strip is none of those `taken`. Raises `WavemarkError` if nothing in it can be asked.
    """
    rng = random.Random(seed)
    # A change of shape may rightly lead the tree elsewhere, as a wide QRS does. A real strip's
    # label stands without the tree.
    needs_reasons = not spec.strip.real and not set(spec.strip.change) - {"none"}
    tried = []
    for keyed in _patients(spec, rng, folder, taken):
        prepared = round_on(spec, keyed, tolerance_scale, rng)
        tried.append(prepared)
        if not prepared.left_out and (keyed.reading_agrees or not needs_reasons):
            break
    best = min(tried, key=lambda p: (len(p.left_out), not p.keyed.reading_agrees))
    if not best.tasks:
        raise WavemarkError(why_left_out(best))
    return best


def round_on(spec: Round, keyed: KeyedStrip, scale: float, rng: random.Random) -> PreparedRound:
    """The round on this very strip, with as many of its tasks as can fairly be set."""
    return PreparedRound(spec, keyed, _tasks(spec, keyed, scale, rng))


def _patients(
    spec: Round, rng: random.Random, folder: Path, taken: Collection[Entry]
) -> Iterator[KeyedStrip]:
    strip = spec.strip
    if strip.real:
        listed = shortlist(
            strip.rhythm[0], rng, taken, to_mark=spec.needs_waves, to_name=bool(spec.name)
        )
        yield from (library_strip(entry, strip.key) for entry in listed[:_MOST_PATIENTS])
        return
    for _ in range(_MOST_PATIENTS if strip.is_simulated and strip.seed is None else 1):
        yield make_strip(strip, rng.getrandbits(48), folder)


def why_left_out(prepared: PreparedRound) -> str:
    """What could not be asked, and what to do about it."""
    points = [name for name in prepared.left_out if name != "name"]
    reasons = []
    if points:
        reasons.append(
            f"{', '.join(points)} cannot be seen clearly on this strip. Ask for other points, or "
            "choose another strip."
        )
    if points and (key := prepared.spec.strip.key) != "best":
        reasons.append(f"Or remove key: {key}, which may not place them well enough.")
    if "name" in prepared.left_out:
        reasons.append("The rhythm of this stretch is not certain. State it with rhythm: in strip.")
    return " ".join(reasons)


def _tasks(spec: Round, keyed: KeyedStrip, scale: float, rng: random.Random) -> tuple[Task, ...]:
    strip, points = keyed.strip, list(dict.fromkeys(spec.mark))
    # The author's hint goes with the round's last task.
    hint = "" if spec.name or spec.spot or spec.measure else spec.hint
    tasks: list[Task] = []
    if keyed.entry and strip.key_source == "detector" and not keyed.reading_agrees:
        # The label shows this key to be wrong, so nobody is graded by it.
        spec, points = spec.model_copy(update={"live": False, "measure": ()}), []
    if spec.live:
        question = on_whole_strip(strip, points, scale * LIVE_TOLERANCE_SCALE)
        tasks += [LiveTask(strip, question, hint, spec.speed)] if question.targets else []
    elif points:
        question = (
            on_whole_strip(strip, points, scale)
            if spec.beats == "all"
            else on_some_beats(strip, points, spec.beats, scale, rng)
        )
        if question.targets:
            tasks.append(MarkTask(strip, question, hint, open_ended=spec.beats == "all"))
    if spec.measure and (measures := measures_for(strip, spec.measure, scale, rng)):
        tasks.append(MeasureTask(strip, measures, "" if spec.name or spec.spot else spec.hint))
    family: Family = "changes" if spec.spot == "change" else "noise"
    if spec.spot and (feature := feature_of(strip, family)):
        tasks.append(SpotTask(keyed, family, feature, spec.hint, rng))
    if spec.name == "typed" and keyed.rhythm:
        tasks.append(TypedNameTask(keyed, spec.hint))
    elif spec.name and keyed.rhythm:
        wrong = spec.name if isinstance(spec.name, tuple) else ()
        tasks.append(NameTask(keyed, choices_for(keyed, wrong, rng), keyed.rhythm, spec.hint))
    return tuple(tasks)
