"""From a level's description of a strip to the strip, with the best key there is."""

import random
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from game.analysis import Reading, Step, analyze, classify
from game.content._method_key import by_method
from game.content._statements import Statements, borne_out, waves_borne_out
from game.content.authored import with_marks
from game.content.packed import PackedEntry, in_folder, is_packed, packed_strip
from game.content.real import shortlist
from game.content.schema import StripSpec
from game.ecg.catalogue import catalogue, rhythm_name
from game.ecg.features import feature_of
from game.ecg.strip import Strip
from game.ecg.trace import Trace
from game.errors import WavemarkError
from game.recordings import find_record, first_keyed_s, read
from game.recordings.library.index import (
    NORMAL,
    Entry,
    Labels,
    entries_of,
    labels_of,
    shows_its_name,
)
from game.recordings.library.physionet import parse_record
from game.resources import asset, text
from game.synth import generate

# Fewer marked beats than this are too few to ask about, or to reason from.
_FEWEST_KEYED_BEATS = 3
_SHORTEST_S = 2
_NETWORK_KEYS = ("detector", "network")
# The step that counts the early beats of each rhythm that is named for them.
_COUNTS_ECTOPICS = {
    "pvc": "qrs",
    "bigeminy": "qrs",
    "trigeminy": "qrs",
    "pac": "regularity",
    "pjc": "regularity",
}


@dataclass(frozen=True)
class KeyedStrip:
    """A strip whose key is one unbroken stretch, and how the tree reads that key.

    `strip.rhythm` is what the strip may be shown as; None if nothing is sure.
    """

    strip: Strip
    reading: Reading
    # Its place in the library, if it has one.
    entry: Entry | None = None
    # A recording's rhythm where the strip does not go by that name: the tree reads it otherwise,
    # or it is sinus rhythm in a patient who is not known to be normal.
    label: str | None = None
    # Set once waves have been taken out of the strip because of what was withheld.
    vetted: Statements | None = None

    @property
    def is_only_sinus(self) -> bool:
        """Whether it is sinus rhythm at a normal rate, but must not be called normal."""
        return self.strip.rhythm is None and self.label == NORMAL

    @property
    def rhythm(self) -> str | None:
        """The answer to "name the rhythm"; None if there is no fair one."""
        return NORMAL if self.is_only_sinus else self.strip.rhythm

    @property
    def reading_agrees(self) -> bool:
        """Whether the tree's conclusion may be given: it is the answer, or none is known."""
        return self.rhythm in (None, self.reading.rhythm)

    @cached_property
    def statements(self) -> Statements:
        """All that may be said of it. Reviews, hints and "why not" say nothing else."""
        rhythm = self.strip.rhythm or self.label
        return self.vetted or borne_out(self.strip, self.reading, rhythm, self._labels)

    @property
    def steps(self) -> tuple[Step, ...]:
        """The reasoning, with the QT only if it is long."""
        return tuple(s for s in self.steps_with_qt if s.topic != "qt" or s.outcome == "long")

    @property
    def steps_with_qt(self) -> tuple[Step, ...]:
        """The reasoning. Where it does not arrive at the answer, the key has the last word."""
        said = self.statements.steps
        if self.rhythm is None or self.decided_by or self.rhythm == self.reading.rhythm == NORMAL:
            return said
        shows = catalogue()[self.rhythm].shows
        return (*said, Step("key", "label", shows[0].upper() + shows[1:]))

    def denies(self, step: Step) -> bool:
        """Whether the key speaks against a step of the reading."""
        return step.topic in self.statements.withheld

    @property
    def decided_by(self) -> str | None:
        """The topic of the step that settles the rhythm, if the tree and the label agree on it."""
        topic = self.reading.decided_by if self.rhythm == self.reading.rhythm else None
        return None if topic in self.statements.withheld else topic

    @property
    def ectopics_s(self) -> tuple[float, ...]:
        """When the early beats come that give the strip its name. Empty for any other rhythm."""
        topic = _COUNTS_ECTOPICS.get(str(self.rhythm))
        if topic and self._labels.ectopics_s:
            return self._labels.ectopics_s
        counted = (step.beats for step in self.statements.steps if step.topic == topic)
        return tuple(peak / self.strip.fs for peak in next(counted, ()))

    @property
    def telling_s(self) -> float:
        """Where on the strip its rhythm shows best."""
        spans = (step.span for step in self.reading.steps if step.topic == self.decided_by)
        span = next(filter(None, spans), None)
        if span is None:
            return next(iter(self.ectopics_s), self.strip.seconds / 4)
        return (span[0] + min(span[1] - span[0], 3 * self.strip.fs) / 2) / self.strip.fs

    @property
    def title(self) -> str:
        """What the strip shows: its change of shape if it has one, or else its rhythm."""
        change = feature_of(self.strip, "changes")
        if change and change.id != "none":
            return change.name
        if self.is_only_sinus:
            return text("reasoning.only_sinus")
        return rhythm_name(self.strip.rhythm) if self.strip.rhythm else ""

    @property
    def _labels(self) -> Labels:
        return labels_of(self.entry) if self.entry else Labels()


def make_strip(
    spec: StripSpec, seed: int, folder: Path = Path(), taken: Collection[Entry] = ()
) -> KeyedStrip:
    """The strip for one of a spec's takes. Files are relative to `folder`.

    A real one is none of those `taken`.
    """
    if spec.real:
        return library_strip(shortlist(spec.rhythm[0], random.Random(seed), taken)[0], spec.key)
    keyed = _keyed(spec, seed, folder)
    if spec.record:
        # A level may name a stretch that the library knows more about.
        place = str(parse_record(spec.record)), keyed.strip.start_s
        same = (e for e in entries_of(str(keyed.rhythm)) if (e.record, e.start_s) == place)
        keyed = replace(keyed, entry=next((in_folder(entry, folder) for entry in same), None))
    return _held_to_its_key(keyed, spec)


def library_strip(entry: Entry, key: str = "best") -> KeyedStrip:
    """An entry's strip. Its rhythm is the entry's, whatever the tree makes of it."""
    folder = entry.folder if isinstance(entry, PackedEntry) else Path()
    spec = entry_spec(entry, key if key in _NETWORK_KEYS else "best")
    keyed = _held_to_its_key(replace(_keyed(spec, 0, folder), entry=entry), spec)
    lead = asset("texts/library")["leads"].get(entry.lead, entry.lead)
    return replace(keyed, strip=replace(_as_chosen(keyed.strip, key), lead=lead))


def entry_spec(entry: Entry, key: str = "best") -> StripSpec:
    """The stretch of a record that an entry stands for."""
    settings = {"record": entry.record, "lead": entry.lead, "rhythm": entry.rhythm}
    span = {"start": entry.start_s, "seconds": entry.seconds}
    key = "detector" if entry.key == "detector" else key
    return StripSpec.model_validate({**settings, **span, "key": key})


def _keyed(spec: StripSpec, seed: int, folder: Path) -> KeyedStrip:
    rhythm = next(iter(spec.rhythm), None)
    if spec.is_simulated:
        strip = _simulated(spec, seed if spec.seed is None else spec.seed)
    else:
        strip = _longest_keyed_run(recorded_strip(spec, folder))

    label = strip.rhythm
    if strip.key_source is None or spec.key in _NETWORK_KEYS:
        found = analyze(strip.samples, strip.fs)
        reading = found.reading
        label = label or (reading.rhythm if found.is_certain else None)
        strip = replace(
            strip,
            waves=found.waves,
            key_source="detector",
            keyed_spans=((0, len(strip.samples) - 1),),
            complete_kinds=frozenset(),
        )
    else:
        reading = classify(strip.samples, strip.fs, strip.waves)
        is_unlabelled_sinus = not (rhythm or label) and reading.rhythm == NORMAL
        if is_unlabelled_sinus and analyze(strip.samples, strip.fs).rhythm == NORMAL:
            label = NORMAL
    if not spec.is_simulated:
        waves = Trace(strip.samples, strip.fs).with_faint_waves_in_doubt(strip.waves)
        strip = replace(strip, waves=waves)
    # The author's word stands. Any other label must be one that this very strip shows.
    shown = rhythm or (label if label == reading.rhythm else None)
    keyed = KeyedStrip(
        replace(strip, rhythm=shown), reading, label=None if shown or label == NORMAL else label
    )
    if spec.marks:
        return remarked(keyed, spec)
    return replace(keyed, strip=_as_chosen(keyed.strip, spec.key))


def _held_to_its_key(keyed: KeyedStrip, spec: StripSpec) -> KeyedStrip:
    """A recording without any claim or wave that its labels do not bear out."""
    strip, entry = keyed.strip, keyed.entry
    if spec.is_simulated:
        return keyed
    # Sinus rhythm says nothing of the QRS, ST and T. An author can vouch for their own file.
    is_vouched_for = shows_its_name(entry) if entry else bool(spec.file and spec.rhythm)
    if strip.rhythm == NORMAL and not is_vouched_for:
        keyed = replace(keyed, strip=replace(strip, rhythm=None), label=NORMAL)
    if entry is None or strip.key_source != "detector":
        return keyed
    waves = waves_borne_out(strip, keyed.statements, agrees=keyed.reading_agrees)
    return replace(keyed, strip=replace(keyed.strip, waves=waves), vetted=keyed.statements)


def _as_chosen(strip: Strip, key: str) -> Strip:
    """A classic method's key gives points only. The rhythm and its reasons stay the best key's."""
    return strip if key in ("best", *_NETWORK_KEYS) else by_method(strip, key)


def remarked(keyed: KeyedStrip, spec: StripSpec) -> KeyedStrip:
    """The strip with its author's marks, read afresh."""
    strip = with_marks(keyed.strip, spec.marks)
    reading = classify(strip.samples, strip.fs, strip.waves)
    if spec.rhythm or keyed.rhythm == reading.rhythm:
        return KeyedStrip(strip, reading, keyed.entry, keyed.label)
    return KeyedStrip(replace(strip, rhythm=None), reading, keyed.entry)


def _simulated(spec: StripSpec, seed: int) -> Strip:
    def one(values: tuple[str, ...]) -> str | None:
        return values[0] if values and values[0] != "none" else None

    return generate(
        spec.rhythm[0],
        seed,
        spec.seconds,
        noise=spec.noise,
        rate=spec.rate,
        pr=spec.pr,
        qrs=spec.qrs,
        qtc=spec.qtc,
        ratio=one(spec.ratio),
        ectopics=spec.ectopics,
        variant=one(spec.variant),
        u_waves=spec.u_waves,
        change=one(spec.change),
        noise_kind=one(spec.noise_kind) or (),
    )


def recorded_strip(spec: StripSpec, folder: Path) -> Strip:
    """The stretch of a record or a file as it is read, before any key is chosen."""
    if is_packed(folder):
        return packed_strip(spec, folder)
    path = find_record(spec.record) if spec.record else folder / str(spec.file).replace("\\", "/")
    start_s = first_keyed_s(path, spec.seconds) if spec.start is None else spec.start
    strip = read(path, spec.lead, start_s, spec.seconds, spec.fs)
    if strip.seconds < _SHORTEST_S:
        raise WavemarkError(
            f"{path}: only {strip.seconds:g} s are left from {start_s:g} s on, and a round needs "
            f"{_SHORTEST_S} s. Start earlier."
        )
    return strip


def _longest_keyed_run(strip: Strip) -> Strip:
    runs = [
        tuple(wave for wave in strip.waves if first <= wave.peak <= last)
        for first, last in strip.keyed_spans
    ]
    run = max(runs, key=len, default=())
    if sum(wave.kind == "QRS" for wave in run) < _FEWEST_KEYED_BEATS:
        return replace(strip, waves=(), key_source=None, keyed_spans=())
    return replace(strip, waves=run, keyed_spans=((run[0].first, run[-1].last),))
