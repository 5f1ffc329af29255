"""Training the rhythm network."""

import logging
from collections.abc import Mapping, Sequence

import numpy as np
import torch
from numpy.typing import NDArray
from torch.nn.functional import binary_cross_entropy_with_logits

from game.analysis.learned.channels import OPINIONS, RHYTHM_HZ, RHYTHM_WINDOW, STRIDE
from game.ecg.strip import Samples
from tools.bench import artefacts, ptb_xl
from tools.bench.split import headers
from tools.train import rhythm_examples
from tools.train.examples import UNKNOWN
from tools.train.noise import Noise
from tools.train.rhythm_examples import LabelledStrip
from tools.train.rhythm_network import RhythmNetwork
from tools.train.simulated import RHYTHMS

STEPS = 12_000
_BATCH = 32
_SHARES = {"ptb-xl": 0.8, "chapman": 0.03, "holter": 0.04, "simulated": 0.13}
_STRIPS_OF_A_RHYTHM = 50
_LEAD_II_SHARE = 0.45
# A strip with one of these is drawn so many times as often.
_RARE = {"wpw": 3, "svt": 3, "atrial_flutter": 3}
_EARLY_BEATS = [OPINIONS.index("pvc"), OPINIONS.index("pac")]
_log = logging.getLogger(__name__)

Labels = NDArray[np.int8]


def gather(*, is_trial: bool, rng: np.random.Generator) -> dict[str, list[LabelledStrip]]:
    """The strips by source."""
    held_out = False if is_trial else None
    groups: tuple[ptb_xl.Group, ...] = (
        ("training",) if is_trial else ("training", "tuning", "held_out")
    )
    holters = [*headers("mitdb", held_out=held_out), *headers("vfdb", held_out=held_out)]
    chapman = headers("ecg-arrhythmia", held_out=held_out)
    return {
        "ptb-xl": [rhythm_examples.from_ptb_xl(record) for record in ptb_xl.records(*groups)],
        "chapman": [rhythm_examples.from_chapman(header) for header in chapman],
        "holter": [s for header in holters for s in rhythm_examples.from_holter(header, rng)],
        "simulated": [
            rhythm_examples.from_generator(r, rng) for r in RHYTHMS * _STRIPS_OF_A_RHYTHM
        ],
    }


def _weight(strip: LabelledStrip) -> float:
    return max(
        (n for name, n in _RARE.items() if strip.labels[OPINIONS.index(name)] == 1), default=1
    )


class _Windows:
    """Endless windows, no two alike."""

    def __init__(
        self, sources: Mapping[str, Sequence[LabelledStrip]], rng: np.random.Generator
    ) -> None:
        self._rng, self._noise = rng, Noise(RHYTHM_HZ, rng)
        self._strips = [strip for name in _SHARES for strip in sources[name]]
        weights = [np.array([_weight(strip) for strip in sources[name]]) for name in _SHARES]
        shares = (share * w / w.sum() for share, w in zip(_SHARES.values(), weights, strict=True))
        self._ladder = np.cumsum(np.concatenate(list(shares)))

    def batch(self) -> tuple[torch.Tensor, torch.Tensor, torch.Tensor]:
        chosen = np.searchsorted(self._ladder, self._rng.uniform(0, self._ladder[-1], _BATCH))
        mv, labels, artefact = zip(*(self._window(self._strips[i]) for i in chosen), strict=True)
        leads = torch.from_numpy(np.array(mv, dtype=np.float32))[:, None, None]
        return leads, torch.from_numpy(np.array(labels)), torch.from_numpy(np.array(artefact))

    def _lead(self, strip: LabelledStrip) -> Samples:
        rng, leads = self._rng, strip.leads_mv.astype(np.float64)
        if len(leads) == 1:
            return np.asarray(leads[0])
        if rng.random() < _LEAD_II_SHARE:
            # Lead II of the same heart, lying a little differently.
            return np.asarray(
                leads[1] + rng.normal(0, 0.2) * leads[0] + rng.normal(0, 0.05) * leads[7]
            )
        return np.asarray(leads[rng.integers(len(leads))])

    def _window(self, strip: LabelledStrip) -> tuple[Samples, Labels, Labels]:
        rng, lead, labels = self._rng, self._lead(strip), strip.labels.copy()
        # Only a little, since several labels turn on a few ms.
        pace = np.exp(rng.uniform(-0.04, 0.04))
        spare = len(lead) - pace * RHYTHM_WINDOW
        at = rng.uniform(min(spare, 0) - 16, max(spare, 0) + 16) + pace * np.arange(RHYTHM_WINDOW)
        # Stretching blurs a pacing spike, so half the windows keep their own samples.
        at = at if rng.random() < 0.5 else round(at[0]) + np.arange(RHYTHM_WINDOW, dtype=float)
        mv = np.interp(at, np.arange(len(lead)), lead)
        mv *= np.exp(rng.normal(0, 0.25))
        artefact = np.full(RHYTHM_WINDOW // STRIDE, 0 if strip.is_clean else UNKNOWN, dtype=np.int8)
        if rng.random() < 0.3:
            mv = self._noise.over(mv, 0.3)
        if rng.random() < 0.3:
            added, plain_mv = self._artefact()
            mv = mv + added
            size_mv = np.sqrt((added.reshape(-1, STRIDE) ** 2).mean(axis=1))
            artefact[size_mv > 0.4 * plain_mv] = UNKNOWN
            artefact[size_mv > plain_mv] = 1
        if rng.random() < 0.08:
            # A short strip, padded as the game pads it. Its early beat may be gone.
            end = rng.integers(3 * RHYTHM_HZ, RHYTHM_WINDOW)
            mv[end:], artefact[end // STRIDE :] = mv[end], UNKNOWN
            labels[_EARLY_BEATS] = np.where(labels[_EARLY_BEATS] == 0, 0, UNKNOWN)
        return mv, labels, artefact

    def _artefact(self) -> tuple[Samples, float]:
        """Some to add, and the RMS from which its kind is plain to see."""
        rng, count, kind = self._rng, RHYTHM_WINDOW, self._rng.random()
        burst = artefacts.burst(count, RHYTHM_HZ, rng.uniform(0.4, 4), rng)
        if kind < 0.55:
            shape = artefacts.tremor(count, RHYTHM_HZ, rng) * (burst if rng.random() < 0.2 else 1)
            return shape * 0.02 * 8 ** rng.random(), 0.02
        if kind < 0.85:
            is_real = rng.random() < 0.5
            shape = (
                self._noise.stretch("ma", count)
                if is_real
                else artefacts.muscle(count, RHYTHM_HZ, rng)
            )
            return shape / shape.std() * burst * 0.05 * 12 ** rng.random(), 0.06
        shape = self._noise.stretch("em", count) * (burst if rng.random() < 0.5 else 1)
        return shape * 0.05 * 10 ** rng.random(), 0.12


def _loss(logits: torch.Tensor, labels: torch.Tensor) -> torch.Tensor:
    known = (labels != UNKNOWN).float()
    return binary_cross_entropy_with_logits(logits, (labels == 1).float(), known)


def train(
    sources: Mapping[str, Sequence[LabelledStrip]], rng: np.random.Generator, steps: int = STEPS
) -> RhythmNetwork:
    """A trained network."""
    network = RhythmNetwork()
    network.to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.1, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimiser, 4e-3, steps, pct_start=0.06, anneal_strategy="linear"
    )
    windows, losses = _Windows(sources, rng), []
    for step in range(steps):
        leads, labels, artefact = windows.batch()
        opinions, found = network.train()(leads)
        loss = len(OPINIONS) * _loss(opinions, labels) + _loss(found, artefact)
        optimiser.zero_grad()
        torch.autograd.backward(loss)
        torch.nn.utils.clip_grad_norm_(network.parameters(), 1.0)
        optimiser.step()
        schedule.step()
        losses.append(loss.item())
        if len(losses) % 500 == 0:
            _log.info("Rhythm: step %d of %d, loss %.3f", step + 1, steps, np.mean(losses[-500:]))
    network.eval()
    return network
