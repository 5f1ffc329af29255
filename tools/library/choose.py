"""A seeded choice among the candidates that measure up, spread over patients."""

import random
from collections import Counter
from collections.abc import Container, Iterable, Iterator

from tools.library.candidate import RANKED, Candidate
from tools.library.measure import Measured, measure

_SEED = 5
_MOST_OF_A_RHYTHM = 56
# One patient gives few strips of a rhythm; more where few patients have it.
_FROM_ONE_PATIENT, _FROM_A_RARE_PATIENT, _FEW_PATIENTS = 2, 6, 8
_MOST_TRIES_A_PATIENT = 40
_LEAST_APART_S = 12


def proposals(candidates: Iterable[Candidate], seen: Container[str]) -> Iterator[Measured]:
    """What is to be looked at next, rhythm by rhythm. It overlaps no strip that has been `seen`."""
    grouped: dict[str, dict[str, list[Candidate]]] = {rhythm: {} for rhythm in RANKED}
    for candidate in candidates:
        # There are enough strips of sinus rhythm that cannot be called normal.
        if candidate.rhythm == "normal_sinus" and not candidate.is_labelled_normal:
            continue
        grouped[candidate.rhythm].setdefault(candidate.record, []).append(candidate)
    for by_record in grouped.values():
        quota = _FROM_A_RARE_PATIENT if len(by_record) <= _FEW_PATIENTS else _FROM_ONE_PATIENT
        found = [strip for listed in by_record.values() for strip in _of_one(listed, quota, seen)]
        yield from _spread(found)


def _of_one(candidates: list[Candidate], quota: int, seen: Container[str]) -> list[Measured]:
    # Seeded by record, so that adding a record leaves the others' strips as they are.
    rng = random.Random(f"{_SEED} {candidates[0].record} {candidates[0].rhythm}")
    kept: list[Measured] = []
    tried_s = [candidate.start_s for candidate in candidates if candidate.id in seen]
    most_tries = len(tried_s) + _MOST_TRIES_A_PATIENT
    for candidate in rng.sample(candidates, len(candidates)):
        if len(kept) == quota or len(tried_s) == most_tries:
            break
        if all(abs(candidate.start_s - start_s) >= _LEAST_APART_S for start_s in tried_s):
            tried_s.append(candidate.start_s)
            measured = measure(candidate)
            if measured.shows_its_label and (
                measured.is_normal or not candidate.is_labelled_normal
            ):
                kept.append(measured)
    return kept


def _spread(found: list[Measured]) -> list[Measured]:
    """Those with the experts' key first, and every patient once before any twice."""
    seen: Counter[str] = Counter()
    turns: list[tuple[bool, int, int]] = []
    for measured in found:
        turns.append((not measured.has_expert_key, seen[measured.candidate.record], len(turns)))
        seen[measured.candidate.record] += 1
    return [found[index] for index in sorted(t[-1] for t in sorted(turns)[:_MOST_OF_A_RHYTHM])]
