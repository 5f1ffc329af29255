"""The level format. docs/authoring.md explains each field."""

import random
from itertools import islice, product
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ModelWrapValidatorHandler,
    PlainValidator,
    PrivateAttr,
    field_serializer,
    model_validator,
)

from game.content._numbers import duration_in, percent
from game.content._values import (
    Angles,
    AsWord,
    Control,
    Findings,
    PointId,
    QuantityId,
    Range,
    RhythmId,
    Times,
    Words,
    axis_way,
    beat_count,
    case_ids,
    choices,
    each_point_once,
    find_way,
    hyphenated,
    lab_word,
    listed,
    one_or_list,
)
from game.ecg.catalogue import find_rhythm, implied_variant
from game.ecg.leads import standard_lead
from game.ecg.page import ROW_S
from game.ecg.points import Point
from game.ecg.quantities import Quantity
from game.recordings.library.index import entries, entries_of, pages_with
from game.recordings.library.patients import Difficulty

FORMAT = 1

# The settings of a round that each ask for a task. The first four need twelve leads.
PAGE_SETTINGS = ("axis", "leads_with", "find", "report")
TASK_SETTINGS = ("mark", "measure", "spot", "name", *PAGE_SETTINGS, "case", "question")
# The settings whose values are an author's own words.
TEXT_SETTINGS = (
    "title",
    "chapter",
    "intro",
    "hint",
    "explanation",
    "say",
    "story",
    "ask",
    "right",
    "wrong",
)
LONGEST_QUESTION, LONGEST_ANSWER, MOST_WRONG_ANSWERS = 200, 80, 5

_TAKING_TURNS = ("rhythm", "ratio", "variant", "change", "noise_kind", "one_of")
_MOST_TAKES_CHECKED = 100
# An exam prepares all its strips before it starts.
_MOST_EXAM_STRIPS = 200
_Key = Literal[
    "best",
    "detector",
    "network",
    "wavelet",
    "correlation",
    "difference",
    "energy-adjacent",
    "energy-overlapped",
    "derivative",
]


_Sign = Literal["st_elevation", "st_depression", "t_inversion", "q_waves", "downward_qrs"]


class RulesError(ValueError):
    """Settings that do not go together: each one's place in its model, and what to do."""

    def __init__(self, broken: list[tuple[tuple[str | int, ...], str]]) -> None:
        super().__init__(" ".join(message for _, message in broken))
        self.broken = broken


class _Model(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, allow_inf_nan=False, str_strip_whitespace=True
    )


def _count(value: Any) -> Any:
    return int(value) if isinstance(value, str) and value.strip().isdecimal() else value


class StripSpec(_Model):
    """A simulated rhythm, any real strip of one, a PhysioNet record, or a file."""

    # Several rhythms take turns, in random order.
    rhythm: Annotated[tuple[RhythmId, ...], BeforeValidator(one_or_list)] = ()
    real: bool = False
    record: str | None = None
    file: str | None = None
    seconds: Annotated[float, duration_in(1)] = Field(default=10, ge=3, le=30)
    key: Annotated[_Key, BeforeValidator(hyphenated)] = "best"

    leads: Annotated[Literal[1, 12], BeforeValidator(_count)] = 1
    # These are on the page together. With a recording they are its author's word.
    findings: Findings | None = None

    # Several sets of findings take turns.
    one_of: Annotated[tuple[Findings, ...], BeforeValidator(one_or_list)] = ()
    # Of a real page. Any of them will do.
    difficulty: Annotated[tuple[Annotated[Difficulty, AsWord], ...], BeforeValidator(listed)] = ()
    axis: Angles | None = None
    rate: Range | None = None
    noise: Annotated[Literal["none", "mild", "heavy"], AsWord] = "mild"
    seed: int | None = Field(default=None, ge=0)
    pr: Range | None = None
    qrs: Range | None = None
    qtc: Range | None = None
    ectopics: int | None = None
    u_waves: bool = False
    # Like rhythms, several of any of these take turns.
    ratio: Words = ()
    variant: Words = ()
    change: Words = ()
    noise_kind: Words = ()

    lead: str | None = None
    start: Annotated[float | None, duration_in(1), Field(ge=0)] = None
    fs: float | None = Field(default=None, gt=0)
    marks: Annotated[dict[PointId, Times], BeforeValidator(each_point_once)] = Field(
        default_factory=dict
    )

    # Each rhythm's id, or its name as written where that says more, as LBBB does.
    _rhythm_names: tuple[str, ...] = PrivateAttr(default=())

    @property
    def is_one_recording(self) -> bool:
        """Whether it is a given stretch of a record or a file."""
        return self.record is not None or self.file is not None

    @property
    def is_simulated(self) -> bool:
        """Whether the generator draws it."""
        return not self.real and self.record is None and self.file is None

    @property
    def is_page(self) -> bool:
        """Whether it has twelve leads."""
        return self.leads == 12

    @property
    def is_drawn_anew(self) -> bool:
        """Whether each play may bring another patient."""
        return self.real or (self.is_simulated and self.seed is None)

    @property
    def is_changed(self) -> bool:
        """Whether a change of shape may be laid over the rhythm."""
        return bool(set(self.change) - {"none"})

    @property
    def page_findings(self) -> tuple[str, ...] | None:
        """All that one take's page is to show. None if nothing is said of its findings."""
        if self.findings is None and not self.one_of:
            return None
        return (*(self.findings or ()), *next(iter(self.one_of), ()))

    @property
    def file_path(self) -> Path:
        """Its `file`, written with either kind of slash."""
        return Path(str(self.file).replace("\\", "/"))

    def takes(self, count: int, rng: random.Random) -> "list[StripSpec]":
        """So many strips, each with one value from every list, in no order to count on.

        Every value comes up once before any comes up again.
        """
        dealt = {}
        for name in _TAKING_TURNS:
            if values := list(self._turns(name)):
                whole, rest = divmod(count, len(values))
                turns = values * whole + rng.sample(values, rest)
                dealt[name] = rng.sample(turns, count)
        return [
            self._take({name: turns[index] for name, turns in dealt.items()})
            for index in range(count)
        ]

    def every_take(self) -> "list[StripSpec]":
        """A strip for each way of taking one value from every list."""
        lists = {
            name: values for name in _TAKING_TURNS if (values := dict.fromkeys(self._turns(name)))
        }
        return [
            self._take(dict(zip(lists, values, strict=True)))
            for values in islice(product(*lists.values()), _MOST_TAKES_CHECKED)
        ]

    def _turns(self, setting: str) -> tuple[Any, ...]:
        values: tuple[Any, ...] = getattr(self, setting)
        return (self._rhythm_names or values) if setting == "rhythm" else values

    def _take(self, values: dict[str, Any]) -> "StripSpec":
        if self._rhythm_names:
            name = values["rhythm"]
            values["rhythm"] = find_rhythm(name).id
            if self.is_simulated and (variant := implied_variant(name)):
                values.setdefault("variant", variant)
        take = self.model_copy(update={setting: (value,) for setting, value in values.items()})
        take._rhythm_names = ()
        return take

    @field_serializer("rhythm")
    def _rhythms_as_named(self, _: tuple[str, ...]) -> tuple[str, ...]:
        return self._turns("rhythm")

    @model_validator(mode="wrap")
    @classmethod
    def _keeps_names_of_variants(cls, data: Any, validate: ModelWrapValidatorHandler[Self]) -> Self:
        spec = validate(data)
        names = one_or_list(data.get("rhythm", ())) if isinstance(data, dict) else ()
        if any(map(implied_variant, names)):
            spec._rhythm_names = tuple(
                name if implied_variant(name) else find_rhythm(name).id for name in names
            )
        return spec

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        if self.record is not None and self.file is not None:
            raise ValueError("give a record or a file, not both.")
        if self.difficulty and not (self.real and self.is_page):
            advice = "difficulty is for real pages. Add real: true and leads: 12, or remove it."
            raise RulesError([(("difficulty",), advice)])
        if self.real:
            return self._is_in_the_library()
        if self.is_simulated and not self.rhythm:
            raise ValueError("give a rhythm, a record or a file.")
        recorded_only = {"lead", "start", "fs", "marks"}
        shared = {"rhythm", "real", "record", "file", "seconds", "key", "leads", "findings"}
        shared |= {"lead"} if self.is_page else set()
        given = self.model_fields_set - shared
        misplaced = given & recorded_only if self.is_simulated else given - recorded_only
        kind = "a record or a file" if self.is_simulated else "simulated strips"
        if misplaced:
            raise RulesError([((n,), f"{n} is for {kind}. Remove it.") for n in sorted(misplaced)])
        if not self.is_simulated and len(self.rhythm) > 1:
            raise ValueError("a recording has one rhythm. Give only that.")
        return self

    @model_validator(mode="after")
    def _fits_its_leads(self) -> Self:
        given = self.model_fields_set
        if not self.is_page:
            needing = sorted(given & {"findings", "one_of", "axis"})
            broken = [(name, f"{name} needs twelve leads. Add leads: 12.") for name in needing]
        else:
            broken = (
                [("marks", "marks are for one lead. Remove them, or leads: 12.")]
                if self.marks
                else []
            )
            if self.seconds != ROW_S:
                broken.append(("seconds", f"a page lasts {ROW_S} s. Remove seconds."))
            if self.lead is not None and not standard_lead(self.lead):
                broken.append(("lead", f"'{self.lead}' is not on a page. Name one such as V2."))
        if broken:
            raise RulesError([((name,), message) for name, message in broken])
        return self

    def _is_in_the_library(self) -> Self:
        allowed = {"rhythm", "real", "key", "leads", "findings", "one_of", "difficulty"}
        if misplaced := self.model_fields_set - allowed - ({"lead"} if self.is_page else set()):
            raise ValueError(
                f"{min(misplaced)} cannot be set with real: true, which takes a strip from the "
                "library as it is. Remove one of them."
            )
        if self.is_page:
            return self._has_real_pages()
        if not self.rhythm:
            raise ValueError("real: true needs a rhythm, as in {rhythm: pvc, real: true}.")
        if lacking := [rhythm for rhythm in self.rhythm if not entries_of(rhythm)]:
            held = ", ".join(dict.fromkeys(entry.rhythm for entry in entries()))
            raise ValueError(
                f"the library has no real strip of {', '.join(lacking)}. Remove real: true to "
                f"have it simulated, or choose from: {held}."
            )
        return self

    def _has_real_pages(self) -> Self:
        for take in self.every_take():
            findings = take.page_findings
            if form := next((finding for finding in findings or () if ":" in finding), None):
                raise ValueError(
                    f"a real page cannot be chosen by its form. Write {form.partition(':')[0]}."
                )
            if not pages_with(next(iter(take.rhythm), None), findings, take.difficulty):
                raise ValueError(
                    f"the library has no real page of {take.in_words}. Ask for less, or remove "
                    "real: true to have it simulated. `wavemark data list` counts what it has."
                )
        return self

    @property
    def in_words(self) -> str:
        """What one take asks of the library, for a message to its author."""
        findings = ("normal",) if self.page_findings == () else self.page_findings or ()
        graded = f" ({' or '.join(self.difficulty)})" if self.difficulty else ""
        return (" + ".join((*self.rhythm[:1], *findings)) or "any kind") + graded


_OneLine = AfterValidator(lambda words: " ".join(words.split()))
_Answer = Annotated[str, Field(min_length=1, max_length=LONGEST_ANSWER), _OneLine]


def _one_answer(value: Any) -> Any:
    if isinstance(value, list):
        raise ValueError(
            "a question has one right answer. Give it without brackets, or in quotes if they "
            "belong to it."
        )
    return value


class Question(_Model):
    """The author's own, with one right answer."""

    ask: Annotated[str, Field(min_length=1, max_length=LONGEST_QUESTION), _OneLine]
    right: Annotated[_Answer, BeforeValidator(_one_answer)]
    wrong: Annotated[tuple[_Answer, ...], BeforeValidator(one_or_list)] = Field(
        min_length=1, max_length=MOST_WRONG_ANSWERS
    )

    @model_validator(mode="after")
    def _has_different_answers(self) -> Self:
        # Case counts, as between a QRS of "rS" and one of "Rs".
        answers = [self.right, *self.wrong]
        if twice := next((answer for answer in answers if answers.count(answer) > 1), None):
            raise RulesError([(("wrong",), f"'{twice}' is given twice as an answer. Remove one.")])
        return self


class Round(_Model):
    """One strip, and what is asked about it."""

    strip: StripSpec
    mark: Annotated[tuple[PointId, ...], BeforeValidator(listed)] = Field(default=(), max_length=9)
    beats: Annotated[int | Literal["all"], PlainValidator(beat_count)] = 1
    live: bool = False
    speed: float = Field(default=0.5, ge=0.2, le=2)
    measure: Annotated[tuple[QuantityId, ...], BeforeValidator(listed)] = ()
    spot: Annotated[Literal["change", "noise"] | None, AsWord] = None
    name: Annotated[bool | Literal["typed"] | tuple[str, ...], PlainValidator(choices)] = False
    axis: Annotated[Literal["name", "arrow"] | None, PlainValidator(axis_way)] = None
    leads_with: Annotated[_Sign | None, AsWord] = None
    find: Annotated[bool | Literal["typed"] | tuple[str, ...], PlainValidator(find_way)] = False
    report: bool = False
    case: Annotated[bool | tuple[str, ...], PlainValidator(case_ids)] = False
    question: Question | None = None
    story: Annotated[str, Field(max_length=240), _OneLine] = ""
    # Seconds for each of its tasks.
    time_limit: Annotated[float | None, duration_in(1), Field(ge=5, le=3600)] = None
    repeat: int = Field(default=1, ge=1, le=50)
    hint: str = Field(default="", max_length=240)
    explanation: str = Field(default="", max_length=300)
    coach: Annotated[tuple[Control, ...], BeforeValidator(listed)] = ()

    @property
    def tasks(self) -> list[str]:
        """The settings with which it asks for tasks."""
        return [setting for setting in TASK_SETTINGS if getattr(self, setting)]

    @property
    def needs_rhythm(self) -> bool:
        """Whether its answers depend on the strip's being just what its rhythm says."""
        return bool(self.name or self.case or self.question)

    @property
    def is_about_st_t(self) -> bool:
        """Whether the ST segment and the T wave matter more in it than the rhythm."""
        return Quantity.ST in self.measure or self.spot == "change" or self.strip.is_changed

    @property
    def asks_only_peaks(self) -> bool:
        """Whether a beginner could answer it."""
        peaks = {Point.P_PEAK, Point.QRS_PEAK, Point.T_PEAK}
        return self.tasks == ["mark"] and peaks.issuperset(self.mark)

    @property
    def needs_waves(self) -> bool:
        """Whether it is graded against the key's waves."""
        return bool(self.mark or self.measure)

    @model_validator(mode="after")
    def _asks_what_its_key_finds(self) -> Self:
        key = self.strip.key
        if key in ("best", "detector") or self.strip.marks:
            return self
        from game.analysis import points_of

        found = points_of(key)
        by_peaks = (Quantity.RATE, Quantity.RR)
        lacking = {
            "mark": [point.id for point in self.mark if point not in found],
            "measure": [
                q.value for q in self.measure if q not in by_peaks and Point.QRS_ONSET not in found
            ],
        }
        finds = ", ".join(point.id for point in Point if point in found)
        advice = f"It finds {finds}. Ask for less, or remove the key."
        broken: list[tuple[tuple[str | int, ...], str]] = [
            ((task,), f"key: {key} cannot give {', '.join(names)}. {advice}")
            for task, names in lacking.items()
            if names
        ]
        if broken:
            raise RulesError(broken)
        return self

    @model_validator(mode="after")
    def _asks_something(self) -> Self:
        if not self.tasks:
            raise ValueError("it asks nothing. Add a task, such as mark: [qrs_peak] or name: true.")
        if not self.strip.is_page and (needing := [s for s in PAGE_SETTINGS if getattr(self, s)]):
            raise RulesError(
                [((s,), f"{s} needs twelve leads. Give the strip leads: 12.") for s in needing]
            )
        if self.strip.is_page and self.spot:
            raise RulesError([(("spot",), "spot is for one lead. On a page, use find: true.")])
        if self.case and self.story:
            raise RulesError([(("story",), "a case writes its own story. Remove story or case.")])
        if self.live and not self.mark:
            raise ValueError("a live round needs points to mark, such as mark: [qrs_peak].")
        if self.live and "beats" in self.model_fields_set:
            raise ValueError("a live round asks for every beat. Remove beats.")
        if self.live and self.time_limit:
            raise ValueError("a live round keeps its own time. Remove time_limit.")
        if self.spot and not (
            self.strip.change if self.spot == "change" else self.strip.noise_kind
        ):
            setting = "change" if self.spot == "change" else "noise_kind"
            raise ValueError(f"there is no {self.spot} to spot. Give the strip a {setting}.")
        if self.name and (self.spot or self.strip.is_changed) and not self.strip.is_page:
            raise ValueError(
                "naming the rhythm takes a round of its own, with no spot and no change: a "
                "changed strip is never 'nothing else'."
            )
        return self


class Example(_Model):
    """A strip that is shown and explained before anything is asked."""

    strip: StripSpec
    title: str = Field(default="", max_length=80)
    say: str = Field(default="", max_length=520)
    lab: Annotated[
        tuple[Annotated[str, PlainValidator(lab_word)], ...], BeforeValidator(listed)
    ] = ()
    show: Annotated[Literal["electrodes", "vector"] | None, AsWord] = None


class Level(_Model):
    """A run of rounds with one grade."""

    format: int = FORMAT
    title: str = Field(min_length=1, max_length=80)
    chapter: str = Field(default="", max_length=40)
    intro: str = Field(default="", max_length=600)
    pass_mark: Annotated[float, BeforeValidator(percent)] = Field(
        default=70, alias="pass", ge=0, le=100
    )
    # Multiplies every tolerance.
    tolerance: float = Field(default=1, ge=0.25, le=4)
    exam: bool = False
    # Minutes for a whole exam.
    time_limit: Annotated[float | None, duration_in(60), Field(ge=0.5, le=600)] = None
    seed: int | None = Field(default=None, ge=0)
    examples: tuple[Example, ...] = Field(default=(), max_length=10)
    rounds: tuple[Round, ...] = Field(min_length=1, max_length=100)

    @property
    def records(self) -> list[str]:
        """The PhysioNet records that it names."""
        specs = (*(example.strip for example in self.examples), *(r.strip for r in self.rounds))
        return [spec.record for spec in specs if spec.record]

    @property
    def has_pages(self) -> bool:
        """Whether any round is on twelve leads."""
        return any(spec.strip.is_page for spec in self.rounds)

    @property
    def strip_count(self) -> int:
        """How many strips one play asks about."""
        return sum(spec.repeat for spec in self.rounds)

    def as_plain(self) -> dict[str, Any]:
        """The settings that were given, in values that JSON and YAML can hold."""
        return self.model_dump(by_alias=True, exclude_unset=True)

    @model_validator(mode="after")
    def _keeps_exam_rules(self) -> Self:
        broken: list[tuple[tuple[str | int, ...], str]] = []
        if self.time_limit and not self.exam:
            message = (
                "a time_limit for the whole level needs exam: true. Add that, or give single "
                "rounds a time_limit in seconds."
            )
            broken.append((("time_limit",), message))
        if self.exam and self.examples:
            broken.append((("examples",), "an exam gives no feedback. Remove its examples."))
        for index, spec in enumerate(self.rounds if self.exam else ()):
            if spec.live:
                message = "an exam gives no feedback. Remove live: true."
                broken.append((("rounds", index, "live"), message))
            if spec.time_limit:
                message = "an exam has one clock. Move time_limit from its rounds to the top."
                broken.append((("rounds", index, "time_limit"), message))
        if self.exam and self.strip_count > _MOST_EXAM_STRIPS:
            message = f"an exam has at most {_MOST_EXAM_STRIPS} strips. Repeat fewer."
            broken.append((("exam",), message))
        if broken:
            raise RulesError(broken)
        return self

    @model_validator(mode="before")
    @classmethod
    def _is_this_format(cls, data: Any) -> Any:
        stated = str(data.get("format", FORMAT)) if isinstance(data, dict) else str(FORMAT)
        if stated != str(FORMAT):
            raise ValueError(
                f"it is in format {stated}, and this Wavemark reads format {FORMAT}. Update "
                "Wavemark, or correct the format line."
            )
        return data
