"""The catalogue of what a twelve-lead page can show besides its rhythm."""

from game.resources import asset


def finding_ids() -> tuple[str, ...]:
    """Every finding, in the order in which a page is read."""
    return tuple(asset("findings"))


def finding_name(finding: str) -> str:
    """Its name in plain words."""
    return str(asset("findings")[finding]["name"])


def is_urgent(finding: str) -> bool:
    """Whether it must not be missed."""
    return bool(asset("findings")[finding].get("urgent"))
