"""One seed, one patient: in lead II, or in twelve leads."""

from collections.abc import Sequence

import numpy as np

from game.ecg.catalogue import find_rhythm
from game.ecg.ecg import Ecg
from game.ecg.strip import Strip
from game.synth._recipes import RECIPES
from game.synth._recorder import record
from game.synth._settings import Limits, StripSettings, as_range, as_ratio
from game.synth._simulation import Request, Simulation

RHYTHMS = tuple(RECIPES)

_NumberOrRange = float | Sequence[float] | None


def limits_of(rhythm: str) -> Limits:
    """Tell what `generate` lets one set.

    Args:
        rhythm: An id from `RHYTHMS`.

    Returns:
        Its ranges (rates a minute, intervals in ms), ratios and variants.
    """
    return RECIPES[find_rhythm(rhythm).id].limits


def generate(
    rhythm: str,
    seed: int | None = None,
    seconds: float = 10,
    fs: float = 500,
    noise: str = "none",
    *,
    rate: _NumberOrRange = None,
    pr: _NumberOrRange = None,
    qrs: _NumberOrRange = None,
    qtc: _NumberOrRange = None,
    ratio: str | None = None,
    ectopics: int | None = None,
    variant: str | None = None,
    u_waves: bool = False,
    change: str | None = None,
    noise_kind: str | Sequence[str] = (),
) -> Strip:
    """Simulate a strip of lead II.

    The same seed gives the same heart at any `fs` and `noise`. A setting that takes a number also
    takes a (low, high) range to draw from. `limits_of` tells which settings a rhythm has.

    Args:
        rhythm: An id from `RHYTHMS`, or another name for one.
        seed: Chooses the patient. With none, each call gives a new one.
        seconds: The length of the strip.
        fs: The sampling rate in Hz.
        noise: "none", "mild" or "heavy".
        rate: Beats a minute. Where beats are blocked or early, it is that of the sinus node.
        pr: The PR interval in ms.
        qrs: The QRS width in ms.
        qtc: The corrected QT in ms.
        ratio: Atrial waves to complexes, such as "3:2".
        ectopics: How many early beats there are.
        variant: Which form of the rhythm it is.
        u_waves: Whether a small U follows each T.
        change: One of `CHANGES`, laid over the rhythm.
        noise_kind: One or more of `NOISE_KINDS`, in place of the everyday mixture.

    Returns:
        The samples in mV, with their exact key.

    Raises:
        WavemarkError: The settings cannot be drawn. The message says why.
    """
    ranges = as_range(rate), as_range(pr), as_range(qrs), as_range(qtc)
    settings = StripSettings(*ranges, ectopics, as_ratio(ratio), variant, change, u_waves)
    request = Request(find_rhythm(rhythm).id, seed, seconds, fs, noise, _all(noise_kind), settings)
    request.check()
    return record(Simulation(request), {"II": np.ones(1)})["II"]


def generate_ecg(
    rhythm: str,
    seed: int | None = None,
    seconds: float = 10,
    fs: float = 500,
    noise: str = "none",
    *,
    findings: str | Sequence[str] = (),
    axis: _NumberOrRange = None,
    rate: _NumberOrRange = None,
    pr: _NumberOrRange = None,
    qrs: _NumberOrRange = None,
    qtc: _NumberOrRange = None,
    ratio: str | None = None,
    ectopics: int | None = None,
    variant: str | None = None,
    u_waves: bool = False,
    change: str | None = None,
    noise_kind: str | Sequence[str] = (),
) -> Ecg:
    """Simulate the twelve standard leads.

    With no finding, axis or change, lead II is the strip that `generate` gives.

    Args:
        rhythm: An id from `RHYTHMS`, or another name for one.
        seed: Chooses the patient. With none, each call gives a new one.
        seconds: The length of the recording.
        fs: The sampling rate in Hz.
        noise: "none", "mild" or "heavy".
        findings: Ids of twelve-lead findings. A form of one follows a colon, as in "lvh:strain".
        axis: The QRS axis of the conducted beats, in degrees.
        rate: As in `generate`.
        pr: As in `generate`.
        qrs: As in `generate`.
        qtc: As in `generate`.
        ratio: As in `generate`.
        ectopics: As in `generate`.
        variant: Which form of the rhythm it is.
        u_waves: Whether a small U follows each T.
        change: One of `CHANGES`. It stands for the finding that lead II shows so.
        noise_kind: As in `generate`.

    Returns:
        The leads in mV, each with its own waves, and the key to the whole page.

    Raises:
        WavemarkError: The settings or the findings cannot be drawn together. The message says why.
    """
    # A game that shows only strips should not wait for this at its start.
    from game.synth._page.page import draw_page

    ranges = as_range(rate), as_range(pr), as_range(qrs), as_range(qtc)
    settings = StripSettings(*ranges, ectopics, as_ratio(ratio), variant, change, u_waves)
    request = Request(find_rhythm(rhythm).id, seed, seconds, fs, noise, _all(noise_kind), settings)
    return draw_page(request, _all(findings), as_range(axis))


def _all(names: str | Sequence[str]) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names)
