"""A rhythm that is set by hand. What cannot be drawn is refused, and the last strip stays."""

from dataclasses import dataclass
from typing import Any

from game.content import StripSpec
from game.content.sources import make_strip
from game.content.strips import KeyedStrip
from game.ecg.beats import corrected_qt, group_beats
from game.ecg.catalogue import rhythm_name
from game.ecg.strip import Strip
from game.errors import WavemarkError
from game.resources import text
from game.synth import CHANGES, NOISE_KINDS, limits_of

# As many as fit in ten seconds without forming a pattern.
MOST_ECTOPICS = 3
DIAL_STEPS = {"rate": 1, "pr": 4, "qrs": 2, "qtc": 5, "ectopics": 1}
# Rhythms that differ only in rate. One dial runs through each family.
_FAMILIES = (
    ("sinus_bradycardia", "normal_sinus", "sinus_tachycardia"),
    ("junctional_rhythm", "accelerated_junctional", "junctional_tachycardia"),
    ("idioventricular", "aivr", "ventricular_tachycardia"),
)
_SWITCH_KEYS = {"variant": "v", "ratio": "b", "change": "t", "u_waves": "u", "noise": "m"}


@dataclass(frozen=True)
class Dial:
    """A number that can be set. Until it is, it shows what the strip happens to have."""

    name: str
    low: float
    high: float
    value: float
    is_set: bool

    @property
    def step(self) -> float:
        """The least change."""
        return DIAL_STEPS[self.name]

    @property
    def label(self) -> str:
        """Its name for players."""
        return text(f"ui.sandbox.dials.{self.name}.label")

    @property
    def written(self) -> str:
        """Its value with the unit."""
        return text(f"ui.sandbox.dials.{self.name}.value", value=self.value)


@dataclass(frozen=True)
class Switch:
    """A choice that steps through its options. The first option is always to leave it be."""

    name: str
    options: tuple[str, ...]
    value: str

    @property
    def key(self) -> str:
        """The key that flips it."""
        return _SWITCH_KEYS[self.name]

    @property
    def label(self) -> str:
        """Its name for players."""
        return text(f"ui.sandbox.switches.{self.name}")

    @property
    def written(self) -> str:
        """Its value for players."""
        return self.value if ":" in self.value else text(f"ui.sandbox.options.{self.value}")


class Sandbox:
    """The settings, and the strip that they last gave."""

    def __init__(self, seed: int) -> None:
        self._seed = seed
        self._settings: dict[str, Any] = {"rhythm": "normal_sinus"}
        # The option that a switch shows, even while it is refused, so that it can be flipped on.
        self._shown: dict[str, str] = {}
        self.refusal = ""
        self.keyed = self._drawn(self._settings)

    @property
    def name(self) -> str:
        """The rhythm's name."""
        return rhythm_name(self._settings["rhythm"])

    @property
    def summary(self) -> str:
        """The strip, as the tree reads it."""
        return "  ·  ".join(f"{step.label}: {step.text}" for step in self.keyed.reading.steps)

    @property
    def dials(self) -> list[Dial]:
        """The numbers that this rhythm lets one set."""
        limits, measured = limits_of(self._settings["rhythm"]), measured_settings(self.keyed.strip)
        ranges = {name: getattr(limits, name) for name in DIAL_STEPS}
        if rates := list(self._family().values()):
            ranges["rate"] = rates[0][0], rates[-1][1]
        ranges["ectopics"] = limits.ectopics and (1, MOST_ECTOPICS)
        return [
            Dial(
                name,
                ends[0],
                ends[1],
                self._settings.get(name, measured[name] or ends[0]),
                name in self._settings,
            )
            for name, ends in ranges.items()
            if ends
        ]

    @property
    def switches(self) -> list[Switch]:
        """The choices that this rhythm has."""
        limits = limits_of(self._settings["rhythm"])
        options = {
            "variant": ("usual", *limits.variants),
            "ratio": ("usual", *limits.ratios),
            "change": ("none", *(CHANGES if limits.takes_changes else ())),
            "u_waves": ("none", *(("present",) if limits.takes_changes else ())),
            "noise": ("mild", "none", "heavy", *NOISE_KINDS),
        }
        return [
            Switch(name, listed, self._shown.get(name, listed[0]))
            for name, listed in options.items()
            if len(listed) > 1
        ]

    def choose(self, rhythm: str) -> None:
        """Start afresh with a rhythm."""
        self._shown = {}
        self._try({"rhythm": rhythm})

    def reset(self) -> None:
        """Take back every setting."""
        self.choose(self._settings["rhythm"])

    def reseed(self, seed: int) -> None:
        """Another patient, with the same settings."""
        self._seed = seed
        self._try(self._settings)

    def turn(self, dial: Dial, value: float) -> None:
        """Set a number, as near to this as the dial goes."""
        step = DIAL_STEPS[dial.name]
        value = min(max(round(value / step) * step, dial.low), dial.high)
        if self.refusal or self._settings.get(dial.name) != value:
            # The rate stays where it was, or it would be drawn again with each new setting.
            held = {
                d.name: min(max(round(d.value), d.low), d.high)
                for d in self.dials
                if d.name == "rate"
            }
            settings = {**held, **self._settings, dial.name: value}
            if dial.name == "rate" and (family := self._family()):
                # Between two rhythms' ranges lie the rates that could be read either way.
                nearest = {r: min(max(value, low), high) for r, (low, high) in family.items()}
                rhythm = min(nearest, key=lambda r: abs(nearest[r] - value))
                settings |= {"rhythm": rhythm, "rate": nearest[rhythm]}
            self._try(settings)

    def flip(self, switch: Switch) -> None:
        """Go on to a switch's next option."""
        index = (switch.options.index(switch.value) + 1) % len(switch.options)
        self._shown[switch.name] = option = switch.options[index]
        settings = {k: v for k, v in self._settings.items() if not k.startswith(switch.name)}
        if option in NOISE_KINDS:
            settings |= {"noise": "heavy", "noise_kind": option}
        elif index:
            settings[switch.name] = option == "present" or option
        self._try(settings)

    def _family(self) -> dict[str, tuple[float, float]]:
        """The rates of the rhythms that the rate dial runs through, if it is more than one."""
        family = next((f for f in _FAMILIES if self._settings["rhythm"] in f), ())
        return {rhythm: rates for rhythm in family if (rates := limits_of(rhythm).rate)}

    def _try(self, settings: dict[str, Any]) -> None:
        try:
            self.keyed, self._settings, self.refusal = self._drawn(settings), settings, ""
        except WavemarkError as error:
            cause = str(error).removeprefix(f"{settings['rhythm']}: ")
            self.refusal = text(
                "ui.sandbox.refused", cause=cause.replace(settings["rhythm"], self.name)
            )

    def _drawn(self, settings: dict[str, Any]) -> KeyedStrip:
        return make_strip(StripSpec.model_validate(settings), self._seed)


def measured_settings(strip: Strip) -> dict[str, float | None]:
    """What each dial would have to say to give this simulated strip."""
    assert strip.conduction
    beats = group_beats(strip.waves, strip.fs)
    qtc = corrected_qt(beats, strip.fs)
    prs_ms = [pr.ms(strip.fs) for beat in beats if (pr := beat.interval("PR"))]
    widths_ms = [qrs.ms(strip.fs) for beat in beats if (qrs := beat.interval("QRS"))]
    early = [i for i in strip.conduction.impulses if i.site != "sinus" and i.fired_s > 0]
    return {
        "rate": strip.conduction.set_rate,
        "pr": min(prs_ms, default=None),
        "qrs": max(widths_ms, default=None),
        "qtc": qtc.fridericia_ms if qtc else None,
        "ectopics": len(early),
    }
