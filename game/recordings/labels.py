"""What a signal's label means, and how much of it may be shown."""

import re
import unicodedata
from collections.abc import Sequence
from enum import IntEnum

from game.ecg.leads import standard_lead

LEAD_WORDS = (
    r"lead|ableitung|abl|d[ée]rivation|derivaci[oó]n|derivazione|deriva[cç][aã]o|derivasyon|"
    r"afleiding|a[fv]ledning|kytkentä|odprowadzenie|svod|elvezetés|отведение|відведення|απαγωγή|"
    r"誘導|导联|導聯|導程|유도|einthoven"
)
_ECG_WORDS = r"ecg|ekg|экг|心电图?|心電図|electrocardiogram|elektrokardiogramm"
_PREFIX = f"(?:{_ECG_WORDS}|{LEAD_WORDS})"
_AFTER_D = r"(?:i{1,3}|[1-4]|av[rlf])"
_LEADS = rf"i{{1,3}}|av[rlf]|v\d?r?|v[xyzlf]|ml(?:i{{1,3}}|\d)|mcl\d?|c[cmsb]\d|d{_AFTER_D}"
_ECG_WORD = rf"(?:{_ECG_WORDS})(?:\d{{0,2}}|[lr]|raw|data|signal|{_LEADS})"
_LEAD_WORD = rf"(?:{LEAD_WORDS})\d{{0,2}}|{_PREFIX}?(?:{_LEADS})"
_OTHER_WORD = (
    r"(?:eeg|e[om]g|eda|gsr|ppg|pleth|bvp|resp(?:iration)?|(?:air)?flow|thor(?:ax)?|abdo(?:men)?|"
    r"snore|s[ap]o2|co2|abp|bp|art|pap|cvp|icp|pressure|temp(?:erature?)?|humidity|hr|bpm|"
    r"(?:acc(?:el|eleration|elerometer)?|gyro?)[xyz]?|(?:heart)?rate|pulse|rr|ibi|hrv|status|"
    r"marker|events?|trigger|annotations?|label|quality|battery|steps|position|light|sound|audio|"
    r"pcg|price|age|weight|height|id|fp[12z]|[cfop]z|[cfp][34]|f[78]|o[12]|t[3-8])\d?"
)
_NEUTRAL_WORD = (
    r"(?:signal|sig|channel|chan|ch|column|val|value|voltage|amplitude|data|raw|filtered|clean|"
    r"noise|heart|chest|left|right|la|ra|ll|[axyz])\d{0,2}"
)
# Words that are part of nobody's name, and so may be shown whatever stands beside them.
_UNMISTAKABLE_WORD = rf"{_ECG_WORD}|e[eom]g|resp|{_PREFIX}?(?:ii|iii|av[rlf]|v\d|mlii)"
_LONGEST_LABEL = 60
_LEAD_II_NAMES = ("ii", "mlii", "ml2")

_MV_PER_UNIT = {"v": 1e3, "mv": 1.0, "uv": 1e-3, "μv": 1e-3, "nv": 1e-6, "мв": 1.0, "мкв": 1e-3}
# The last three are a micro sign that went through the wrong code page.
_PREFIXES = {
    "milli": "m",
    "micro": "u",
    "mikro": "u",
    "mc": "u",
    "nano": "n",
    "âμ": "u",
    "î¼": "u",
    "æ": "u",
}
_OTHER_UNITS = ("mmhg", "kpa", "cmh2o", "%", "bpm", "degc", "°c", "°f", "g", "mg", "m/s2", "ohm")


class Likeness(IntEnum):
    """How sure it is that a signal is an ECG. The greatest is read by default."""

    OTHER = 0
    UNKNOWN = 1
    ECG = 2
    LEAD_II = 3


def mv_per(unit: str) -> float | None:
    """The mV in one of this unit, or None if it is no voltage."""
    plain = re.sub(r"volts?$", "v", unit.replace(" ", "").casefold())
    for word, letter in _PREFIXES.items():
        plain = plain.replace(word, letter)
    return _MV_PER_UNIT.get(plain)


def is_other_unit(unit: str) -> bool:
    """Whether this is the unit of something that an ECG does not measure."""
    return unit.strip().casefold() in _OTHER_UNITS


def likeness(label: str, unit: str = "") -> Likeness:
    """Judge a signal by its label and unit."""
    says_ecg = _has_word(label, _ECG_WORD)
    # An ECG amplifier may measure breathing too, through the same electrodes and in mV.
    surely_ecg = says_ecg and mv_per(unit) is not None and not _has_word(label, "resp(?:iration)?")
    if is_other_unit(unit) or (_has_word(label, _OTHER_WORD) and not surely_ecg):
        return Likeness.OTHER
    if _standard(label) == "II" or _core(label).casefold() in _LEAD_II_NAMES:
        return Likeness.LEAD_II
    # A lone I or V among unknown words is more likely an initial than a lead.
    return Likeness.ECG if says_ecg or _has_word(lead_name(label), _LEAD_WORD) else Likeness.UNKNOWN


def is_plain(label: str) -> bool:
    """Whether every word of the label is known to describe a signal."""
    words = _words(label)
    # A closing number counts signals. Any other may be part of a date or of a patient's number.
    if len(words) > 1 and re.fullmatch(r"\d{1,3}", words[-1]):
        words.pop()
    return len(label) <= _LONGEST_LABEL and bool(words) and all(map(_is_known, words))


def lead_name(label: str) -> str:
    """The label in its standard spelling, less any word that is not known to describe a signal.

    People type patients' names into labels and headings, so only known words are ever shown.
    """
    return _standard(label) or own_name(label)


def own_name(label: str) -> str:
    """What may be shown of the label, as the file spells it."""
    return " ".join(label.split() if is_plain(label) else _safe_words(label))


def distinct_names(labels: Sequence[str]) -> tuple[str, ...]:
    """A name to show for each label. A nameless or repeated one gets its number."""
    names: list[str] = []
    for index, label in enumerate(labels):
        name = lead_name(label) or f"Signal {index}"
        names.append(f"{name} #{index}" if name in names else name)
    return tuple(names)


def _standard(label: str) -> str:
    """The one of the twelve leads that the label names, if any."""
    core = _core(label).casefold()
    electrodes = [word for word in _words(label.casefold()) if word in ("la", "ra", "ll")]
    if len(electrodes) == 2 and not any(re.fullmatch(_LEADS, word) for word in core.split()):
        core = " ".join(electrodes)
    return standard_lead(core) or ""


def _core(label: str) -> str:
    """The label without words such as "ECG" and "lead". The minus of -aVR stays."""
    if numbered := re.fullmatch(rf"(?:{LEAD_WORDS})[ _]?([123])", label.strip(), re.I):
        return "I" * int(numbered[1])
    words = (re.sub(f"^{_PREFIX}", "", word, flags=re.I) for word in _safe_words(label))
    return ("-" if label.strip().startswith("-") else "") + " ".join(filter(None, words))


def _safe_words(label: str) -> list[str]:
    if is_plain(label):
        return _words(label)
    return [word for word in _words(label) if re.fullmatch(_UNMISTAKABLE_WORD, word, re.I)]


def _words(label: str) -> list[str]:
    # Chinese and Japanese have signs of their own for I, II and III, and no spaces around them.
    plain = unicodedata.normalize("NFKC", label[:_LONGEST_LABEL]).removeprefix("第")
    plain = re.sub(r"(?<=[A-Za-z0-9])(?=[誘导導유])", " ", plain)
    return re.findall(r"[^\W_]+", re.sub(rf"(?i)\bd[ .-](?={_AFTER_D}\b)", "D", plain))


def _is_known(word: str) -> bool:
    return _has_word(word, "|".join((_ECG_WORD, _LEAD_WORD, _OTHER_WORD, _NEUTRAL_WORD)))


def _has_word(label: str, pattern: str) -> bool:
    return any(re.fullmatch(pattern, word, re.I) for word in _words(label))
