"""A level made on the spot for a recording that comes with none."""

from pathlib import Path
from typing import Any

from game.content import Level, LevelFile, Round
from game.errors import WavemarkError
from game.play.rounds import prepare_round
from game.recordings import first_keyed_s, read

_STRIP_S = 10
_MARKS: tuple[dict[str, Any], ...] = (
    {"mark": ["p_peak", "qrs_peak", "t_peak"], "beats": 2},
    {"mark": ["p_onset", "p_offset", "qrs_onset", "qrs_offset", "t_offset"]},
    {"mark": ["qrs_peak"], "live": True},
)


def level_for_recording(
    path: Path,
    lead: str | None = None,
    start_s: float | None = None,
    fs: float | None = None,
    *,
    stays: bool = False,
) -> LevelFile:
    """Peaks, borders and a live round on successive stretches, and rhythms to name.

    If it `stays`, all are on the first stretch, whose rhythm the player has just been shown.
    """
    start_s = first_keyed_s(path, _STRIP_S) if start_s is None else start_s
    length_s = read(path, lead, start_s, _STRIP_S * len(_MARKS), fs).seconds
    stretches = 1 if stays else max(int(length_s / _STRIP_S + 0.01), 1)
    rounds: list[Round] = []
    for index, tasks in enumerate(_MARKS):
        at_s = start_s + _STRIP_S * (index % stretches)
        strip = {"file": path.name, "lead": lead, "start": at_s, "fs": fs}
        # The review names the rhythm, so a strip that comes back is named the first time only.
        settings = {"strip": strip, "name": index < stretches and not stays, **tasks}
        spec = Round.model_validate(settings)
        try:
            prepare_round(spec, 0, 1.0, path.parent)
        except WavemarkError:
            continue
        rounds.append(spec)
    if not rounds:
        raise WavemarkError(
            f"{path}: no wave can be made out from {start_s:g} s on, so there is nothing to ask. "
            "Try another stretch with --start, or another lead with --lead."
        )
    return LevelFile(Level(title=f"Recording {path.stem}"[:80], rounds=tuple(rounds)), path)
