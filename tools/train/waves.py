"""Training the wave network."""

import logging
from collections.abc import Mapping, Sequence

import numpy as np
import torch
from numpy.typing import NDArray
from torch.nn.functional import binary_cross_entropy_with_logits

from game.analysis.learned.channels import BEAT_TRAITS, CHANNELS, INPUT_HZ, STATES, STRIDE
from game.ecg.strip import Samples
from tools.train.consensus import by_consensus
from tools.train.corpus import Corpus
from tools.train.examples import UNKNOWN, Example, samples_in
from tools.train.noise import Noise
from tools.train.wave_network import WaveNetwork

STEPS = 20_000
_BATCH = 16
_WINDOW = 64 * STRIDE
_SHARES = {
    "ludb": 0.26,
    "dropped": 0.05,
    "qtdb": 0.1,
    "simulated": 0.17,
    "remixed": 0.13,
    "twelve_leads": 0.16,
    "mitdb": 0.075,
    "vfdb": 0.055,
}
# The shares of the run at which the network labels the unmarked twelve-lead records afresh.
_RELABEL_AT = (0.3, 0.65)
_log = logging.getLogger(__name__)


class _Windows:
    """Endless windows, no two alike."""

    def __init__(self, sources: Mapping[str, Sequence[Example]], rng: np.random.Generator) -> None:
        self._rng, self._noise = rng, Noise(INPUT_HZ, rng)
        self._examples = [example for name in _SHARES for example in sources[name]]
        weights = [np.array([example.weight for example in sources[name]]) for name in _SHARES]
        shares = (share * w / w.sum() for share, w in zip(_SHARES.values(), weights, strict=True))
        self._ladder = np.cumsum(np.concatenate(list(shares)))

    def batch(self) -> tuple[torch.Tensor, torch.Tensor]:
        chosen = np.searchsorted(self._ladder, self._rng.uniform(0, self._ladder[-1], _BATCH))
        mv, labels = zip(*(self._window(self._examples[i]) for i in chosen), strict=True)
        leads = torch.from_numpy(np.array(mv, dtype=np.float32))[:, None, None]
        return leads, torch.from_numpy(np.array(labels)).transpose(1, 2)[:, :, None]

    def _window(self, example: Example) -> tuple[Samples, NDArray[np.int8]]:
        rng, count = self._rng, len(example.mv)
        pace = np.exp(rng.uniform(-0.2, 0.18) * rng.choice((0.3, 1)))
        # Now and then it runs off an end, as a short strip's padding does.
        spare = count - 1 - pace * _WINDOW
        at = rng.uniform(min(spare, 0) - 30, max(spare, 0) + 30) + pace * np.arange(_WINDOW)
        mv = np.interp(at, np.arange(count), example.mv)
        mv *= np.exp(rng.normal(0, 0.35)) * (-1 if rng.random() < 0.2 else 1)
        if rng.random() < 0.6:
            mv = self._noise.over(mv)
        inside = np.flatnonzero((at >= 0) & (at <= count - 1))
        mv = mv[np.clip(np.arange(_WINDOW), inside[0], inside[-1])]
        labels = example.labels[np.clip(at[::2].round().astype(int), 0, count - 1)]
        labels[: inside[0] // 2] = labels[inside[-1] // 2 + 1 :] = UNKNOWN
        if rng.random() < 0.07:
            self._interrupt(mv, labels)
        return mv, labels

    def _interrupt(self, mv: Samples, labels: NDArray[np.int8]) -> None:
        """A stretch, or the whole window, becomes a flat line or mere noise."""
        rng = self._rng
        first, end = np.clip(np.sort(rng.integers(-_WINDOW // 2, 3 * _WINDOW // 2, 2)), 0, _WINDOW)
        first, end = (first, end) if end - first > samples_in(1) else (0, _WINDOW)
        size_mv = rng.choice(
            (0, rng.uniform(0, 0.02), 0.1 * 15 ** rng.random()), p=(0.25, 0.2, 0.55)
        )
        line = np.linspace(mv[first], mv[end - 1], end - first)
        mv[first:end] = line + size_mv * self._noise.alone(end - first)
        labels[max(first // 2 - 12, 0) : end // 2 + 12] = UNKNOWN
        labels[first // 2 + 6 : end // 2 - 6] = 0
        labels[first // 2 + 6 : end // 2 - 6, CHANNELS.index("noise")] = size_mv >= 0.1


def train(corpus: Corpus, rng: np.random.Generator, steps: int = STEPS) -> WaveNetwork:
    """A trained network."""
    network = WaveNetwork()
    network.to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.1, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimiser, 4e-3, steps, pct_start=0.06, anneal_strategy="linear"
    )
    weights = [0.25 if name in STATES else 2.0 if name in BEAT_TRAITS else 1.0 for name in CHANNELS]
    weight = torch.tensor(weights)[:, None, None]
    sources = dict(corpus.examples)
    windows, losses = _Windows(sources, rng), []
    for step in range(steps):
        if step in [round(share * steps) for share in _RELABEL_AT]:
            labelled = (by_consensus(network, leads) for leads in corpus.twelve_lead_records)
            sources["twelve_leads"] = [example for record in labelled for example in record]
            windows = _Windows(sources, rng)
        leads, labels = windows.batch()
        with torch.autocast("cpu", enabled=torch.cpu._is_avx512_bf16_supported()):
            logits = network.train()(leads)
        known = weight * (labels != UNKNOWN)
        loss = binary_cross_entropy_with_logits(logits.float(), (labels == 1).float(), known)
        optimiser.zero_grad()
        torch.autograd.backward(len(CHANNELS) * loss)
        torch.nn.utils.clip_grad_norm_(network.parameters(), 1.0)
        optimiser.step()
        schedule.step()
        losses.append(len(CHANNELS) * loss.item())
        if len(losses) % 1000 == 0:
            _log.info("Waves: step %d of %d, loss %.3f", step + 1, steps, np.mean(losses[-1000:]))
    network.eval()
    return network
