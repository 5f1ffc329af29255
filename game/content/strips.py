"""From a level's description of a strip to the strip, with the best key there is."""

import random
from collections.abc import Collection
from dataclasses import dataclass, replace
from pathlib import Path

from game.analysis import Reading, Step, analyze, classify
from game.content._method_key import by_method
from game.content.authored import with_marks
from game.content.packed import PackedEntry, in_folder, is_packed, packed_strip
from game.content.real import shortlist
from game.content.schema import StripSpec
from game.ecg.catalogue import catalogue, rhythm_name
from game.ecg.features import feature_of
from game.ecg.strip import ALL_PARTS, Strip, Wave
from game.errors import WavemarkError
from game.recordings import find_record, first_keyed_s, read
from game.recordings._library import Entry, entries_of
from game.resources import asset
from game.synth import generate

# Fewer marked beats than this are too few to ask about, or to reason from.
_FEWEST_KEYED_BEATS = 3
_SHORTEST_S = 2
_NETWORK_KEYS = ("detector", "network")
_WITHOUT_COMPLEXES = ("ventricular_fibrillation", "asystole")


@dataclass(frozen=True)
class KeyedStrip:
    """A strip whose key is one unbroken stretch, and how the tree reads that key.

    `strip.rhythm` is the answer to "name the rhythm"; None if there is no fair one.
    """

    strip: Strip
    reading: Reading
    # Its place in the library, if it has one.
    entry: Entry | None = None

    @property
    def reading_agrees(self) -> bool:
        """Whether the tree's conclusion may be given: it is the answer, or none is known."""
        return self.strip.rhythm in (None, self.reading.rhythm)

    @property
    def steps(self) -> tuple[Step, ...]:
        """The reasoning; only what the label bears out, where the tree reads it otherwise."""
        if self.reading_agrees or self.strip.rhythm is None:
            return tuple(step for step in self.reading.steps if not self.denies(step))
        rhythm = catalogue()[self.strip.rhythm]
        has_a_free_rate = "rate" not in rhythm.expects and rhythm.id not in _WITHOUT_COMPLEXES
        fitting = (
            step
            for step in self.reading.steps
            if step.outcome in rhythm.expects.get(step.topic, ())
            or (step.topic == "rate" and has_a_free_rate and step.outcome != "none")
        )
        shows = rhythm.shows[0].upper() + rhythm.shows[1:]
        return (*fitting, Step("key", "label", shows))

    def denies(self, step: Step) -> bool:
        """Whether the step tells of an early atrial or junctional beat that the label does not."""
        is_early = step.topic == "p_waves" and step.outcome.startswith("early_")
        return is_early and self.entry is not None and self.entry.rhythm not in ("pac", "pjc")

    @property
    def decided_by(self) -> str | None:
        """The topic of the step that settles the rhythm, if the tree and the label agree on it."""
        return self.reading.decided_by if self.strip.rhythm == self.reading.rhythm else None

    @property
    def telling_s(self) -> float:
        """Where on the strip its rhythm shows best."""
        spans = (step.span for step in self.reading.steps if step.topic == self.decided_by)
        span = next(filter(None, spans), None)
        if span is None:
            return self.strip.seconds / 4
        return (span[0] + min(span[1] - span[0], 3 * self.strip.fs) / 2) / self.strip.fs

    @property
    def title(self) -> str:
        """What the strip shows: its change of shape if it has one, or else its rhythm."""
        change = feature_of(self.strip, "changes")
        if change and change.id != "none":
            return change.name
        return rhythm_name(self.strip.rhythm) if self.strip.rhythm else ""


def make_strip(
    spec: StripSpec, seed: int, folder: Path = Path(), taken: Collection[Entry] = ()
) -> KeyedStrip:
    """The strip for one of a spec's takes. Files are relative to `folder`.

    A real one is none of those `taken`.
    """
    if spec.real:
        return library_strip(shortlist(spec.rhythm[0], random.Random(seed), taken)[0], spec.key)
    keyed = _keyed(spec, seed, folder)
    # A level may name a stretch that the library knows more about.
    same = (
        in_folder(entry, folder)
        for entry in (entries_of(str(keyed.strip.rhythm)) if spec.record else ())
        if (entry.record, entry.start_s) == (str(spec.record).lower(), keyed.strip.start_s)
    )
    return replace(keyed, entry=next(same, None))


def library_strip(entry: Entry, key: str = "best") -> KeyedStrip:
    """An entry's strip. Its rhythm is the entry's, whatever the tree makes of it."""
    folder = entry.folder if isinstance(entry, PackedEntry) else Path()
    keyed = _keyed(entry_spec(entry, key if key in _NETWORK_KEYS else "best"), 0, folder)
    strip = keyed.strip
    if strip.key_source == "detector" and not keyed.reading_agrees:
        # Waves that read as another rhythm are wrong somewhere, so only the beats are kept.
        beats = (Wave("QRS", None, w.peak, None) for w in strip.waves if w.kind == "QRS")
        in_doubt = (replace(beat, unsure=ALL_PARTS) for beat in beats)
        strip = replace(strip, waves=() if entry.rhythm in _WITHOUT_COMPLEXES else tuple(in_doubt))
    strip = _as_chosen(strip, key)
    lead = asset("texts/library")["leads"].get(entry.lead, entry.lead)
    return KeyedStrip(replace(strip, lead=lead), keyed.reading, entry)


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

    if strip.key_source is None or spec.key in _NETWORK_KEYS:
        found = analyze(strip.samples, strip.fs)
        reading = found.reading
        strip = replace(
            strip,
            waves=found.waves,
            rhythm=strip.rhythm or (reading.rhythm if found.is_certain else None),
            key_source="detector",
            keyed_spans=((0, len(strip.samples) - 1),),
            complete_kinds=frozenset(),
        )
    else:
        reading = classify(strip.samples, strip.fs, strip.waves)
    # The author's word stands. Any other label must be one that this very strip shows.
    shown = strip.rhythm if strip.rhythm == reading.rhythm else None
    strip = replace(strip, rhythm=rhythm or shown)
    if spec.marks:
        return remarked(KeyedStrip(strip, reading), spec)
    return KeyedStrip(_as_chosen(strip, spec.key), reading)


def _as_chosen(strip: Strip, key: str) -> Strip:
    """A classic method's key gives points only. The rhythm and its reasons stay the best key's."""
    return strip if key in ("best", *_NETWORK_KEYS) else by_method(strip, key)


def remarked(keyed: KeyedStrip, spec: StripSpec) -> KeyedStrip:
    """The strip with its author's marks, read afresh."""
    strip = with_marks(keyed.strip, spec.marks)
    reading = classify(strip.samples, strip.fs, strip.waves)
    stands = bool(spec.rhythm) or strip.rhythm == reading.rhythm
    return KeyedStrip(strip if stands else replace(strip, rhythm=None), reading, keyed.entry)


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
