"""Laying what is rare over a batch of waves, as `assets/pages.yaml` describes it."""

from collections.abc import Mapping
from functools import cache
from typing import Any

import numpy as np

from game.ecg.strip import Samples
from game.resources import asset
from game.synth._page.sizes import axis_deg
from game.synth._settings import Range

Edit = Mapping[str, Any]

# No two patients' electrodes lie alike, so each chest lead's share varies by this much.
_CHEST_SPREAD = 0.14
# The electrodes nearest to the heart see most of its fine detail.
_ROUGHNESS = np.array([0.7, 0.7, 0.7, 1.3, 1.6, 1.4, 1, 0.7])[:, None]


def edited(waves: Samples, edit: Edit, rng: np.random.Generator) -> Samples:
    """The batch with one edit made to each wave, every one to its own degree."""
    phases = np.linspace(0, 1, waves.shape[2])
    if "warp" in edit:
        waves = _at_phases(waves, np.interp(phases, *edit["warp"])[None, None])
    if "keep" in edit:
        waves = waves * _by_lead(edit["keep"])
    if "keep_below" in edit:
        waves = np.where(waves < 0, waves * _by_lead(edit["keep_below"]), waves)
    for layer in edit.get("add", ()):
        waves = waves + heights(layer, rng, len(waves))[..., None] * course(
            layer["course"], len(phases)
        )
    return waves


def _at_phases(waves: Samples, phases: Samples) -> Samples:
    at = np.clip(phases, 0, 1) * (waves.shape[2] - 1)
    before = np.minimum(at.astype(np.intp), waves.shape[2] - 2)
    left, right = (np.take_along_axis(waves, before + step, axis=2) for step in (0, 1))
    between: Samples = left + (right - left) * (at - before)
    return between


def _by_lead(shares: list[float]) -> Samples:
    return np.array([shares[0], *shares])[:, None]


def heights(layer: Edit, rng: np.random.Generator, count: int) -> Samples:
    """A layer's height in mm, by draw and independent lead."""
    (low_deg, high_deg), (least_mm, most_mm) = layer.get("axis", (0, 0)), layer["mm"]
    angle_rad = np.radians(rng.uniform(low_deg, high_deg, (count, 1)))
    limbs = layer.get("limbs", 0) * np.cos(angle_rad - np.radians([60, 0]))
    chest = np.multiply(
        layer.get("chest", 0), rng.uniform(1 - _CHEST_SPREAD, 1 + _CHEST_SPREAD, (count, 6))
    )
    mm: Samples = rng.uniform(least_mm, most_mm, (count, 1)) * np.hstack([limbs, chest])
    return mm


def individual(waves: Samples, quirks: Edit, rng: np.random.Generator) -> Samples:
    """With what a mean over patients loses: each lead's own size, timing, slurs and notches."""
    count, leads, length = waves.shape
    phases = np.linspace(0, 1, length)
    bend = np.sin(np.pi * phases)
    lags = rng.normal(0, quirks["lag"], (count, 1, 1)) + rng.normal(
        0, quirks["lead_lag"], (count, leads, 1)
    )
    waves = _at_phases(waves, phases + lags * bend)
    waves[:, 2:] *= np.exp(rng.normal(0, quirks["gain"], (count, leads - 2, 1)))
    # The build of the chest scales its leads together, and the limb leads apart from them.
    waves *= np.exp(rng.normal(0, quirks["build"], (count, 2, 1))).repeat((2, leads - 2), axis=1)
    # Ripples that neighbouring leads partly share, and that leave the wave's ends alone.
    centres = np.linspace(0.25, 0.82, quirks["ripples"])[:, None]
    ripples = np.exp(-(((phases - centres) * quirks["ripples"] / 0.42) ** 2)) * bend
    sizes = rng.normal(size=(count, leads + 1, len(centres)))
    sizes = (sizes[:, 1:] + sizes[:, :-1]) * np.exp(rng.normal(0, 0.4, (count, 1, 1))) / np.sqrt(2)
    rough: Samples = waves + quirks["mm"] * _ROUGHNESS * (sizes @ ripples)
    return rough


@cache
def course(name: str, count: int) -> Samples:
    """A course at so many phases, with its corners rounded."""
    knots, reach = asset("pages")["courses"][name], 16
    line = np.interp(np.linspace(0, 1, 301), knots[::2], knots[1::2])
    # Mirrored through each end, so that the end keeps its height.
    padded = np.pad(line, reach, "reflect", reflect_type="odd")
    window = np.hanning(2 * reach + 1)
    smooth = np.convolve(padded, window / window.sum(), "valid")
    return np.asarray(np.interp(np.linspace(0, 1, count), np.linspace(0, 1, 301), smooth))


def turned(
    waves: Samples, range_deg: Range, rng: np.random.Generator, beside: Samples | float = 0
) -> tuple[Samples, Samples]:
    """Each wave turned in the frontal plane until its axis is in a range, and by how much.

    `beside` is an area in each lead that counts for the axis, but is not turned.
    """
    low, high = range_deg
    own_deg = axis_deg(waves.sum(axis=2) + beside)
    aim_deg = np.where(
        (own_deg < low) | (own_deg > high), rng.uniform(low, high, len(waves)), own_deg
    )
    across, down = waves[:, 1], (2 * waves[:, 0] - waves[:, 1]) / np.sqrt(3)
    loop, waves, by_deg = across + 1j * down, waves.copy(), np.zeros(len(waves))
    # What is not turned pulls the axis back a little each time.
    for _ in range(3):
        by_deg += (aim_deg - axis_deg(waves.sum(axis=2) + beside) + 180) % 360 - 180
        moved = loop * np.exp(1j * np.radians(by_deg))[:, None]
        waves[:, 0], waves[:, 1] = (moved * np.exp(-1j * np.pi / 3)).real, moved.real
    return waves, np.abs(by_deg)
