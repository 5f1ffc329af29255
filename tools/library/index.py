"""From `selection.yaml` and the measured strips to the text of the index."""

import textwrap
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import yaml

from game.ecg.catalogue import catalogue
from tools.library.measure import Measured

INDEX = Path(__file__).parents[2] / "assets" / "library.yaml"

_PREFACE = """\
# The library of real strips. `python -m tools.library` writes it; change tools/library instead.
#
# Each rhythm is the label of the database's own people. Which strips show their label is
# model-labelled. A record's credit and licence are its database's, in databases.yaml.
#
# start, seconds       the span, in seconds.
# key                  whose marks of the waves it has.
# difficulty           textbook, typical or hard. It is typical if it is not given.
# normal               nothing is abnormal in its labels or on its trace. Without this, a strip of
#                      normal_sinus is only marked and measured, and is never called normal.
# with                 the database's other labels.
# ectopics             when the experts marked an ectopic beat, in seconds from the start.
# never_against, also  what is or may be true too, and so is never a wrong choice.
"""


@dataclass(frozen=True)
class Selection:
    """What `selection.yaml` says; it explains each field."""

    accepted: frozenset[str]
    rejected: frozenset[str]
    may_pass_for: Mapping[str, Sequence[str]]
    never_against: Mapping[str, Sequence[str]]
    starter: Sequence[str]


def load_selection() -> Selection:
    """Read it."""
    said = yaml.safe_load(Path(__file__).with_name("selection.yaml").read_bytes())
    accepted, rejected = (
        frozenset(strip for listed in said[verdict].values() for strip in listed)
        for verdict in ("accepted", "rejected")
    )
    return Selection(
        accepted, rejected, said["may_pass_for"], said["never_against"], said["starter"]
    )


def index_text(strips: Sequence[Measured], selection: Selection) -> str:
    """The index, with a line for each strip so that a change to it can be read."""
    lines = [_PREFACE, _wrapped(f"starter: {_listed(selection.starter)}"), "", "rhythms:"]
    for rhythm in catalogue():
        if some := [measured for measured in strips if measured.candidate.rhythm == rhythm]:
            never = selection.never_against.get(rhythm, ())
            lines += [f"  {rhythm}:", _wrapped(f"    never_against: {_listed(never)}")]
            lines += ["    strips:", *(_line(measured, selection, never) for measured in some)]
    return "\n".join(lines) + "\n"


def _line(measured: Measured, selection: Selection, never: Sequence[str]) -> str:
    strip = measured.candidate
    by_eye = {rhythm for rhythm, listed in selection.may_pass_for.items() if strip.id in listed}
    also = sorted((measured.may_also_be | by_eye) - set(never))
    fields = {
        "record": strip.record,
        "lead": strip.lead,
        "start": strip.start_s,
        "seconds": strip.seconds,
        "key": "experts" if measured.has_expert_key else "detector",
    }
    is_agreed = measured.readings[0].rhythm == strip.rhythm
    if by_eye or (also and not is_agreed):
        fields["difficulty"] = "hard"
    elif is_agreed and not also:
        fields["difficulty"] = "textbook"
    if measured.is_normal:
        fields["normal"] = "true"
    # A database's "sinus rhythm" says only where the beats start.
    if others := strip.labels - {strip.rhythm, "normal_sinus"}:
        fields["with"] = _listed(sorted(others))
    if strip.beats_s:
        fields["ectopics"] = _listed(f"{at_s:.1f}" for at_s in strip.ectopics_s)
    if also:
        fields["also"] = _listed(also)
    return f"      - {{{', '.join(f'{name}: {value}' for name, value in fields.items())}}}"


def _listed(words: Iterable[str]) -> str:
    return f"[{', '.join(words)}]"


def _wrapped(line: str) -> str:
    return textwrap.fill(line, 100, subsequent_indent=" " * 6, break_on_hyphens=False)
