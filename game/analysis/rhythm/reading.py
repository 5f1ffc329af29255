"""What the rhythm tree returns."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from game.resources import text


@dataclass(frozen=True)
class Step:
    """One question that a reader asks of a strip, and its answer on this one."""

    # rate, regularity, p_waves, pr, qrs or qt.
    topic: str
    # The branch taken, as `assets/rhythms.yaml` names them.
    outcome: str
    # The answer in words, with the measured values.
    text: str
    # The samples where it shows best, if it is in one place.
    span: tuple[int, int] | None = None
    # Whether the measurement is so near a cut-off that readers could disagree.
    borderline: bool = False
    # Which sentence of `assets/texts/reasoning.yaml` the text is.
    wording: str = ""
    # The QRS peaks of the early or wide beats that it counts, in samples.
    beats: tuple[int, ...] = ()

    @property
    def label(self) -> str:
        """The topic as a heading."""
        return text(f"reasoning.topics.{self.topic}")


@dataclass(frozen=True)
class Episode:
    """A stretch of one rhythm, in seconds from the first sample."""

    start_s: float
    end_s: float
    rhythm: str
    # Why it is unreadable, if it is: gaps, lead_off, noisy, artefact or short.
    cause: str | None = field(default=None, compare=False)

    @property
    def is_noisy(self) -> bool:
        """Whether noise is what makes it unreadable."""
        return self.cause in ("noisy", "artefact")

    @property
    def cause_in_words(self) -> str:
        """Empty unless it is unreadable."""
        return text(f"reasoning.causes.{self.cause}") if self.cause else ""


@dataclass(frozen=True)
class Reading:
    """A rhythm, the path that led to it, and whatever else holds of the strip."""

    rhythm: str
    steps: tuple[Step, ...]
    # The topic of the step that settles it; None if nothing did.
    decided_by: str | None = None
    findings: tuple[str, ...] = ()
    # Per minute.
    heart_rate: float | None = None
    atrial_rate: float | None = None
    timeline: tuple[Episode, ...] = ()
    # The QTc, where a narrow QRS lets it be judged. It is one of the `steps` only if it is long.
    qt: Step | None = None

    @property
    def borderline(self) -> bool:
        """Whether any step is too close to call."""
        return any(step and step.borderline for step in (*self.steps, self.qt))


def step(
    topic: str,
    outcome: str,
    wording: str | None = None,
    *,
    span: tuple[int, int] | None = None,
    borderline: bool = False,
    beats: Iterable[int] = (),
    **values: object,
) -> Step:
    """A step in the words of `assets/texts/reasoning.yaml`."""
    wording = wording or outcome
    words = text(f"reasoning.{topic}.{wording}", **values)
    return Step(topic, outcome, words, span, bool(borderline), wording, tuple(beats))
