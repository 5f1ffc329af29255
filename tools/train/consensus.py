"""Model-labelled examples: what the network finds in most of twelve leads is in the others too."""

from collections.abc import Sequence

import numpy as np
import torch
from numpy.typing import NDArray

from game.analysis._likeness import likeness, snippets
from game.analysis.learned.channels import BEAT_TRAITS, CHANNELS, INPUT_HZ, STRIDE
from game.ecg.arrays import runs_of
from tools.train.examples import UNKNOWN, Example
from tools.train.wave_network import WaveNetwork

_P, _QRS, _VENTRICULAR = (CHANNELS.index(name) for name in ("P", "QRS", "ventricular"))


def _by_lead(network: WaveNetwork, leads: Sequence[Example]) -> NDArray[np.float32]:
    """The network's opinions, by lead, sample and channel."""
    mv = np.stack([lead.mv for lead in leads])
    padded = np.pad(mv, ((0, 0), (0, -mv.shape[1] % STRIDE)), mode="edge")
    with torch.no_grad():
        found = network.eval()(torch.from_numpy(padded)[:, None, None]).sigmoid()
    return np.asarray(found[:, :, 0].transpose(1, 2)).repeat(2, axis=1)[:, : mv.shape[1]]


def probabilities(network: WaveNetwork, leads: Sequence[Example]) -> NDArray[np.float32]:
    """The network's mean opinion of leads that were recorded together: a row for each sample."""
    return np.asarray(_by_lead(network, leads).mean(axis=0))


def by_consensus(network: WaveNetwork, leads: Sequence[Example]) -> list[Example]:
    """The leads of one record, with what was unknown filled in where they agree."""
    by_lead = _by_lead(network, leads)
    found = by_lead.mean(axis=0)
    agreed = np.where(found > 0.6, 1, np.where(found < 0.12, 0, UNKNOWN)).astype(np.int8)
    # A P that is plain in a third of the leads is there in the others, however faint.
    clearest = np.sort(by_lead[:, :, _P], axis=0)[-len(leads) // 3 :].mean(axis=0)
    agreed[:, _P] = np.where(clearest > 0.8, 1, np.where(clearest < 0.25, 0, UNKNOWN))
    agreed[:, CHANNELS.index("U")] = UNKNOWN
    agreed[:, _VENTRICULAR] = _early_and_unlike(leads, runs_of(found[:, _QRS] > 0.5))
    labels = np.where(leads[0].labels == UNKNOWN, agreed, leads[0].labels)
    for trait in BEAT_TRAITS:
        labels[found[:, _QRS] < 0.5, CHANNELS.index(trait)] = UNKNOWN
    return [Example(lead.mv, labels, lead.weight) for lead in leads]


def _early_and_unlike(leads: Sequence[Example], complexes: NDArray[np.intp]) -> NDArray[np.int8]:
    """Which are the PVCs, in a record said to have some. Twelve leads at once make that plain."""
    labels = np.full(len(leads[0].mv), UNKNOWN, dtype=np.int8)
    if len(complexes) < 4:
        return labels
    middles = complexes.sum(axis=1) // 2

    def shapes(shift: int) -> NDArray[np.float64]:
        at = (middles + shift).tolist()
        return np.hstack([snippets(e.mv.astype(float), at, INPUT_HZ, 0.1, 0.2) for e in leads])

    waits = np.diff(middles)
    usual = np.median(shapes(0)[1:][waits >= np.median(waits)], axis=0)
    alike = np.max([likeness(shapes(shift), usual) for shift in range(-4, 5)], axis=0)
    for index in range(1, len(complexes) - 1):
        is_early = waits[index - 1] < 0.9 * max(waits[index], np.median(waits))
        label = 0 if alike[index] > 0.9 else 1 if alike[index] < 0.75 and is_early else UNKNOWN
        labels[slice(*complexes[index])] = label
    return labels
