"""Times and percentages as people type them."""

import re
from typing import Any

from pydantic import BeforeValidator

_AMOUNT = r"(\d+(?:\.\d+)?)\s*(ms|s|secs?|seconds?|m|mins?|minutes?|h|hrs?|hours?)(?![a-z])\.?\s*"
_UNIT_S = {"s": 1, "m": 60, "h": 3600}
# Nobody sets an exam of 1:30 and means a minute and a half.
_LONGEST_EXAM_H = 4


def duration_in(unit_s: float) -> BeforeValidator:
    """A bare number is in the field's own unit; `90 s`, `1 h 30 min` and `1:30` say theirs."""

    def convert(value: Any) -> Any:
        typed = str(value).strip().lower()
        if re.fullmatch(f"(?:{_AMOUNT})+", typed):
            seconds = sum(
                float(amount) * (0.001 if unit == "ms" else _UNIT_S[unit[0]])
                for amount, unit in re.findall(_AMOUNT, typed)
            )
            return seconds / unit_s
        parts = re.fullmatch(r"(?:(\d{1,4}):)?(\d{1,6}):([0-5]\d(?:\.\d+)?)", typed)
        if not parts:
            return value
        if unit_s > 1 and not parts[1] and int(parts[2]) <= _LONGEST_EXAM_H:
            raise ValueError(f"{typed} could be hours or minutes. Write its unit, as in 90 min.")
        return (3600 * int(parts[1] or 0) + 60 * int(parts[2]) + float(parts[3])) / unit_s

    return BeforeValidator(convert)


def percent(value: Any) -> Any:
    """A number with or without its sign."""
    if isinstance(value, str) and re.fullmatch(r"0?\.\d*[1-9]\d*", value.strip()):
        raise ValueError(f"write it in per cent, as in {100 * float(value):g}%.")
    return value.rstrip("% ") if isinstance(value, str) else value


def times(value: Any) -> Any:
    """One time or several, where a list is expected."""
    if not isinstance(value, str):
        return [value] if isinstance(value, int | float) else value
    if "." not in value and re.search(r"\d,\d", value):
        raise ValueError("write times with a decimal point, as in [0.31, 1.12].")
    return re.findall(r"[^\s,;]+", value)
