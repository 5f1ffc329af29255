"""Times from a clock that may have been wrong."""

from collections.abc import Iterable, Mapping
from datetime import date, datetime, timedelta

# A computer that has lost the time starts in 1970, 1980 or 2000, long before there was a Wavemark.
_FIRST_DATE = "2020-01-01"


def is_a_clocks_year(year: int) -> bool:
    """Whether a file may hold it. West of Greenwich, a clock that starts at zero shows 1969."""
    return 1969 <= year < 3000


def believable(today: date) -> tuple[str, str]:
    """From which ISO date, and up to but not including which, an answer may have been given."""
    first = _FIRST_DATE if today.isoformat() >= _FIRST_DATE else ""
    # After a flight west, the date of the last answer may be tomorrow's.
    return first, (today + timedelta(days=2)).isoformat()


def stand_ins(dates: Iterable[str], earlier: Mapping[str, str], today: date) -> dict[str, str]:
    """For each ISO date that cannot be right, the one that it counts as: the day this was seen.

    Nothing stored is changed, since it may be today's date that is wrong.
    """
    first, end = believable(today)
    kept = {stated: counted for stated, counted in earlier.items() if first <= counted < end}
    return {d: kept.get(d, today.isoformat()) for d in dates if not first <= d < end}


def after_all(times: Iterable[str], now: datetime) -> datetime:
    """Now, or just after the latest of some ISO times if the clock has been set back since."""
    latest = max(map(datetime.fromisoformat, times), key=datetime.timestamp, default=None)
    if latest is None or latest.timestamp() < now.timestamp():
        return now
    return latest + timedelta(seconds=1)
