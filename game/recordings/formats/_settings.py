"""What the lines above a table say of its rate, unit, lead and columns. Nothing else is kept."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from game.recordings.formats.channel import RAW_UNIT
from game.recordings.labels import LEAD_WORDS, Likeness, likeness, mv_per
from game.recordings.limits import LOWEST_FS_HZ

_RATE_KEY = (
    r"sampl(?:e|ed|ing)[ _-]?(?:rate|freq[a-z]*|at)|samp_?(?:rate|freq)|messrate|abtast[a-z]+|"
    r"chantillonnage|muestreo|campionamento|amostragem|дискретизации|采样[率频]+|"
    r"(?<![^\W_])(?:fs|sfreq|srate)(?![^\W_])|^\W*(?:sr|hz)(?![^\W_])"
)
# On its own this may be the heart's rate, or that of the mains.
_VAGUE_RATE_KEY = r"^\W*(?:rate|freq(?:uency)?)\b(?=.*hz)(?!\D*[56]0\b)"
_INTERVAL_KEY = r"(?:sampl(?:e|ing)[ _-]?(?:interval|period)|^\W*interval(?==))"
_NUMBER = r"(\d{1,9}(?:[., ]\d{3}(?!\d))?(?:[.,]\d+)?)"
# A unit may stand between the key and the number, as in "Rate (Hz): 500".
_TO_NUMBER = r"[\W_]{0,9}?(?:in )?(khz|hz|ms|s)?[^\w-]{0,30}"
_SPELLED_HERTZ = r"hertz|hercios|герц|ヘルツ|赫兹"
_FILTER_WORDS = r"filt|pass|notch|mains|netz|line|band|cut"
_UNIT_KEY = r"(?:\w+ )?(?:units?|einheit|unité|unidade?|unità|eenheid|enhet|единиц\w*|单位|単位)"
_GAIN_KEY = r"gain|scale|scaling|resolution|lsb|sensitivity|factor"
_PUNCTUATION = " \t,;|:=#\"'"
# The ECG sensor of a kit with a JSON header spans this much over all of its converter's counts.
_SENSOR_SPAN_MV = 3.0


@dataclass(frozen=True)
class Described:
    """A column as a JSON header describes it. mV = (value - zero) * factor, if it has a factor."""

    label: str
    unit: str = ""
    zero: float = 0.0
    factor: float | None = None


@dataclass(frozen=True)
class TableSettings:
    """Each is empty or None if the file does not say."""

    fs: float | None
    unit: str
    lead: str
    # A gain in some device's own terms: whole numbers under it are not yet in `unit`.
    has_gain: bool
    columns: tuple[Described, ...]


def read_settings(lines: Sequence[str]) -> TableSettings:
    """Gather the settings. Rates or units that contradict each other count as not stated."""
    rates_hz = {fs for line in lines for fs in _rates_hz(line)}
    rates_hz = rates_hz or {fs for line in lines for fs in _implied_rates_hz(line)}
    units = {unit for line in lines if (unit := _unit(line))}
    units = {unit for unit in units if mv_per(unit)} or units
    return TableSettings(
        rates_hz.pop() if len(rates_hz) == 1 else None,
        RAW_UNIT if len({mv_per(unit) for unit in units}) > 1 else min(units, default=""),
        next(filter(None, map(_lead, lines)), ""),
        any(re.match(rf"\W*(?:\w+ )?(?:{_GAIN_KEY})\D*\d", line, re.I) for line in lines),
        tuple(column for line in lines for column in _json_columns(line)),
    )


def is_setting(line: str) -> bool:
    """Whether a line is a key and its value, and so no heading."""
    is_unit_line = re.match(rf"\W*{_UNIT_KEY}\b", line, re.I)
    return bool(_rates_hz(line) or _implied_rates_hz(line) or is_unit_line or _lead(line))


def is_rate_key(name: str) -> bool:
    """Whether a variable of this name is a sampling rate."""
    return bool(re.search(_RATE_KEY, name, re.I))


def _value(number: str) -> float:
    return float(re.sub(r"[ .](?=.*\.)| ", "", number.replace(",", ".")))


def _rates_hz(line: str) -> list[float]:
    rates_hz = []
    pattern = rf"(?:{_RATE_KEY}|{_VAGUE_RATE_KEY}){_TO_NUMBER}{_NUMBER}\s*(khz|bpm|/min)?"
    for before, number, after in re.findall(pattern, line, re.I):
        fs = _value(number)
        is_grouped = fs < LOWEST_FS_HZ and re.fullmatch(r"\d+[.,]000", number)
        if after.lower() in ("", "khz"):
            rates_hz.append(fs * 1000 if is_grouped or "k" in (before + after).lower() else fs)
    return rates_hz


def _implied_rates_hz(line: str) -> list[float]:
    """A sampling interval, or hertz spelled out after a key in a language that is not known."""
    if found := re.search(rf"{_INTERVAL_KEY}{_TO_NUMBER}{_NUMBER}\s*(ms|s)?", line, re.I):
        unit, interval = (found[1] or found[3] or "").lower(), _value(found[2])
        return [(1000 if unit == "ms" else 1) / interval] if unit and interval else []
    if found := re.match(rf"\W*{_NUMBER} ?(m?)s(?:ec)? ?/ ?sample", line, re.I):
        return [(1000 if found[2] else 1) / _value(found[1])] if _value(found[1]) else []
    found = re.fullmatch(rf"\D+{_NUMBER}\s*(?:{_SPELLED_HERTZ})\W*", line[:200], re.I)
    return [_value(found[1])] if found and not re.search(_FILTER_WORDS, line, re.I) else []


def _unit(line: str) -> str:
    line = line[:200].strip(_PUNCTUATION)
    last = re.split(r"[\s,;|:=(\[\"']+", line.rstrip(")]."))[-1]
    if mv_per(last) and len(last) > 1 and not re.search(r"\d\W*\w+\W*$", line):
        return last
    keyed = re.match(rf"{_UNIT_KEY}[{_PUNCTUATION}]+([^,;|\t\"]+)", line, re.I)
    return keyed[1] if keyed else ""


def _lead(line: str) -> str:
    key = rf"(?:{LEAD_WORDS})"
    pattern = rf"{key}(?:\W*[,;|:=\t]\W*|\W+(?={key}))([^,;|\t\"]+)"
    found = re.match(pattern, line[:200].strip(_PUNCTUATION), re.I)
    return found[1] if found and likeness(found[1]) >= Likeness.ECG else ""


def _json_columns(line: str) -> list[Described]:
    if "{" not in line:
        return []
    # A spreadsheet that saves such a line again doubles its quotes.
    text = line[line.index("{") : line.rfind("}") + 1].lower()
    for attempt in (text, text.replace('""', '"')):
        try:
            header = json.loads(attempt)
            devices = [header] if "column" in header else header.values()
            return [column for device in devices for column in _device_columns(device)]
        except (ValueError, LookupError, TypeError, AttributeError, OverflowError, RecursionError):
            continue
    return []


def _device_columns(device: dict[str, Any]) -> Iterator[Described]:
    names, labels = device["column"], device.get("label", [])
    sensors = dict(zip(labels, device.get("sensor", []), strict=False))
    bits = device.get("resolution", [])
    bits_of = dict(zip(names if len(bits) == len(names) else labels, bits, strict=False))
    for name in names:
        sensor = str(sensors.get(name, "")).removesuffix("bit").upper()
        if sensor == "ECG" and name in bits_of and not device.get("convertedvalues"):
            counts = 2.0 ** bits_of[name]
            yield Described(sensor, "mV", counts / 2, _SENSOR_SPAN_MV / counts)
        elif sensor == "ECG":
            yield Described(sensor)
        else:
            yield Described(sensor if sensor not in ("", "RAW") else str(name).upper(), RAW_UNIT)
