"""Model-labelled examples: what the network finds in most of twelve leads is in the others too."""

from collections.abc import Iterator, Sequence

import numpy as np
import torch
from numpy.typing import NDArray

from game.analysis._likeness import likeness, snippets
from game.analysis.learned.channels import BEAT_TRAITS, CHANNELS, INPUT_HZ, STRIDE
from game.ecg.arrays import runs_of
from tools.train.examples import UNKNOWN, Example
from tools.train.wave_network import WaveNetwork

_QRS, _VENTRICULAR = CHANNELS.index("QRS"), CHANNELS.index("ventricular")


def probabilities(network: WaveNetwork, leads: Sequence[Example]) -> NDArray[np.float32]:
    """The network's mean opinion of leads that were recorded together: a row for each sample."""
    mv = np.stack([lead.mv for lead in leads])
    padded = np.pad(mv, ((0, 0), (0, -mv.shape[1] % STRIDE)), mode="edge")
    with torch.no_grad():
        found = network.eval()(torch.from_numpy(padded)[:, None, None]).sigmoid().mean(0)
    rows: NDArray[np.float32] = found[:, 0].T.numpy().repeat(2, axis=0)[: mv.shape[1]]
    return rows


def by_consensus(network: WaveNetwork, leads: Sequence[Example]) -> Iterator[Example]:
    """The leads of one record, with what was unknown filled in where they agree."""
    found = probabilities(network, leads)
    agreed = np.where(found > 0.6, 1, np.where(found < 0.12, 0, UNKNOWN)).astype(np.int8)
    agreed[:, CHANNELS.index("U")] = UNKNOWN
    agreed[:, _VENTRICULAR] = _early_and_unlike(leads, runs_of(found[:, _QRS] > 0.5))
    for lead in leads:
        labels = np.where(lead.labels == UNKNOWN, agreed, lead.labels)
        for trait in BEAT_TRAITS:
            labels[found[:, _QRS] < 0.5, CHANNELS.index(trait)] = UNKNOWN
        yield Example(lead.mv, labels, lead.weight)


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
