"""Training the two networks that judge beats."""

import logging
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import numpy as np
import torch
import wfdb
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn.functional import binary_cross_entropy_with_logits

from game.analysis._resample import resampled
from game.analysis.learned._candidates import (
    RATE_HZ,
    Candidates,
    Floats,
    among_neighbours,
    find_candidates,
)
from game.analysis.learned.beat_finder import LEAST_CHANCE
from game.analysis.learned.channels import CHANNELS, INPUT_HZ
from game.ecg.arrays import runs_of
from game.ecg.strip import Samples
from tools.bench.labels import annotations
from tools.bench.split import headers
from tools.train.consensus import probabilities
from tools.train.corpus import Corpus
from tools.train.examples import Example
from tools.train.noise import Noise
from tools.train.wave_network import WaveNetwork

ROUNDS = 90
_FS = 360
_EXCERPT_S = 60
# How many strips each source gives to a round.
_DRAWS = {"mitdb": 190, "qtdb": 90, "resting": 260, "simulated": 180}
_BATCH = 512
_QRS = CHANNELS.index("QRS")
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class _Lead:
    """Samples in mV, the times of its beats, and times near which nothing is known."""

    mv: Floats
    fs: float
    beats_s: Samples
    doubts_s: Samples


def _middles_s(inside: NDArray[np.bool_]) -> Samples:
    middles_s: Samples = (runs_of(inside).sum(axis=1) - 1) / (2 * INPUT_HZ)
    return middles_s


def _mitdb(header: Path) -> Iterator[_Lead]:
    record, marks = wfdb.rdrecord(str(header.with_suffix(""))), annotations(header)
    doubts = [at for first, last in marks.flutter for at in range(first, last + 36, 36)]
    # The marks were set on the first channel. The second is at times too faint to bear them out.
    for mv in record.p_signal.T[[0, 0, 1]].astype(np.float32):
        yield _Lead(mv, record.fs, marks.beats / record.fs, np.array(doubts) / record.fs)


def _model_labelled(network: WaveNetwork, leads: Sequence[Example]) -> Iterator[_Lead]:
    """Leads that were recorded together, with the beats that the wave network finds in most."""
    starts = range(0, len(leads[0].mv), 3200)
    parts = ([lead.cut(first, first + 3200) for lead in leads] for first in starts)
    chance = np.concatenate([probabilities(network, part)[:, _QRS] for part in parts])
    beats_s, maybe_s = _middles_s(chance > 0.6), _middles_s(chance > 0.2)
    beats_s = beats_s[np.diff(beats_s, prepend=-1) > 0.15]
    doubts_s = maybe_s[_distances_s(maybe_s, beats_s) > 0.1]
    edges_s = [-0.1, len(chance) / INPUT_HZ + 0.1]
    for lead in leads:
        yield _Lead(lead.mv, INPUT_HZ, beats_s, np.sort(np.append(doubts_s, edges_s)))


def _simulated(example: Example) -> _Lead:
    edges_s = np.array([0, len(example.mv) / INPUT_HZ])
    return _Lead(example.mv, INPUT_HZ, _middles_s(example.labels[:, _QRS] == 1), edges_s)


def _distances_s(times_s: Samples, marks_s: Samples) -> Samples:
    """From each time to the nearest of some sorted marks."""
    fenced_s = np.concatenate(([-1e6], marks_s, [1e6]))
    after = fenced_s.searchsorted(times_s)
    distances_s: Samples = np.minimum(fenced_s[after] - times_s, times_s - fenced_s[after - 1])
    return distances_s


class _Strips:
    """Endless candidates from altered strips. A label is 1, 0, or NaN if either will do."""

    def __init__(self, corpus: Corpus, network: WaveNetwork, rng: np.random.Generator) -> None:
        def qtdb(header: Path) -> list[Example]:
            record = wfdb.rdrecord(str(header.with_suffix("")))
            return [Example.unlabelled(mv, record.fs) for mv in record.p_signal.T]

        self._rng, self._noise = rng, Noise(_FS, rng)
        holters = map(qtdb, headers("qtdb", held_out=corpus.held_out))
        resting = (*corpus.ludb_records, *corpus.twelve_lead_records)
        self._sources = {
            "mitdb": [x for h in headers("mitdb", held_out=corpus.held_out) for x in _mitdb(h)],
            "qtdb": [lead for record in holters for lead in _model_labelled(network, record)],
            "resting": [lead for record in resting for lead in _model_labelled(network, record)],
            "simulated": [
                _simulated(example)
                for source in ("simulated", "remixed")
                for example in corpus.examples[source]
            ],
        }

    def round(self) -> Iterator[tuple[Candidates, Floats]]:
        for name, draws in _DRAWS.items():
            for index in self._rng.integers(len(self._sources[name]), size=draws):
                yield self._altered(self._sources[name][index])

    def _altered(self, lead: _Lead) -> tuple[Candidates, Floats]:
        rng = self._rng
        count = round(lead.fs * (_EXCERPT_S if rng.random() < 0.9 else rng.uniform(1, 4)))
        first = int(rng.integers(max(len(lead.mv) - count, 0) + 1))
        pace = np.exp(rng.uniform(-0.25, 0.25))
        mv = resampled(lead.mv[first : first + count].astype(np.float64), lead.fs * pace, _FS)
        beats_s, doubts_s = ((at - first / lead.fs) / pace for at in (lead.beats_s, lead.doubts_s))
        mv = mv - np.median(mv[::8])
        if rng.random() < 0.12:
            mv += _tall_t_waves(mv, beats_s, rng)
        if rng.random() < 0.3:
            # Breathing and a change of posture swell and shrink the beats.
            knots = rng.normal(0, 0.3, 2 + round(len(mv) / _FS * rng.uniform(0.1, 1.2)))
            mv *= np.exp(
                np.interp(np.linspace(0, 1, len(mv)), np.linspace(0, 1, len(knots)), knots)
            )
        mv *= rng.choice((1, 1, -1))
        if rng.random() < 0.7:
            mv = self._noise.over(mv, strength=rng.uniform(0.7, 1.8))
        start, end = np.clip(np.sort(rng.integers(-len(mv) // 2, 3 * len(mv) // 2, 2)), 0, len(mv))
        if rng.random() < 0.14 and end - start > _FS:
            size_mv = mv.std() * rng.choice((0, 0.05, 0.3, 1, 3, 10)) * rng.random()
            line = np.linspace(mv[start], mv[end - 1], end - start)
            mv[start:end] = line + size_mv * self._noise.alone(end - start)
            beats_s = beats_s[(beats_s < start / _FS) | (beats_s > end / _FS)]
            seams = [at / _FS for at in (start, end) if 0 < at < len(mv)]
            doubts_s = np.sort(np.append(doubts_s, seams))
        candidates = find_candidates(mv.astype(np.float32), _FS)
        return candidates, _labels(candidates, beats_s, doubts_s)


def _tall_t_waves(mv: Samples, beats_s: Samples, rng: np.random.Generator) -> Samples:
    """Peaked waves after the beats, some taller than they are."""
    at = np.round((beats_s + rng.uniform(0.2, 0.34)) * _FS).astype(np.intp)
    pulses, width = np.zeros(len(mv)), rng.uniform(0.035, 0.08) * _FS
    pulses[at[(at >= 0) & (at < len(mv))]] = np.abs(mv).max() * rng.uniform(0.3, 1.3)
    return np.convolve(pulses, np.exp(-((np.arange(-80, 81) / width) ** 2)))[80:-80]


def _labels(candidates: Candidates, beats_s: Samples, doubts_s: Samples) -> Floats:
    time_s = candidates.at / RATE_HZ
    off_s = _distances_s(time_s, beats_s)
    labels = np.where(off_s < 0.075, 1, np.where(off_s < 0.14, np.nan, 0)).astype(np.float32)
    # A wide beat may have its only peak of energy well to one side of the mark.
    lone = _distances_s(time_s, time_s[labels == 1]) > 0.2
    labels[(off_s < 0.12) & lone] = 1
    labels[_distances_s(time_s, doubts_s) < 0.15] = np.nan
    return labels


class _Judge(nn.ModuleList):
    def __init__(self, *widths: int) -> None:
        super().__init__(nn.Linear(*pair) for pair in pairwise((*widths, 1)))

    def forward(self, rows: Tensor) -> tuple[Tensor, Tensor]:
        for layer in list(self)[:-1]:
            rows = layer(rows).relu()
        return self[-1](rows)[:, 0], rows


# Features, a logit to add to the judge's, and labels.
_Rows = tuple[Floats, Floats, Floats]


def _fit(judge: _Judge, new_round: Callable[[], Iterator[_Rows]], rounds: int) -> None:
    optimiser = torch.optim.AdamW(judge.parameters(), weight_decay=0.03, fused=True)
    for done in range(rounds):
        optimiser.param_groups[0]["lr"] = 4e-3 * (1 - done / rounds)
        rows, priors, labels = (
            torch.from_numpy(np.concatenate(p)) for p in zip(*new_round(), strict=True)
        )
        known, losses = torch.where(~labels.isnan())[0], []
        for _ in range(3):
            for batch in known[torch.randperm(len(known))].split(_BATCH):
                logits = judge(rows[batch])[0] + priors[batch]
                loss = binary_cross_entropy_with_logits(logits, labels[batch])
                optimiser.zero_grad()
                torch.autograd.backward(loss)
                optimiser.step()
                losses.append(loss.item())
        if (done + 1) % 10 == 0:
            _log.info("Beats: round %d of %d, loss %.4f", done + 1, rounds, np.mean(losses))


def train(
    corpus: Corpus, network: WaveNetwork, rng: np.random.Generator, rounds: int = ROUNDS
) -> nn.Module:
    """The judge of a candidate alone, and the judge of it among its neighbours."""
    strips, alone = _Strips(corpus, network, rng), _Judge(182, 96, 32)

    def first_looks() -> Iterator[_Rows]:
        return ((c.features, np.zeros_like(labels), labels) for c, labels in strips.round())

    def second_looks() -> Iterator[_Rows]:
        for candidates, labels in strips.round():
            with torch.no_grad():
                logits, hidden = alone(torch.from_numpy(candidates.features))
            chances = logits.sigmoid().numpy()
            if (possible := chances > LEAST_CHANCE).any():
                context = among_neighbours(candidates.where(possible), chances[possible])
                rows = np.hstack([context, hidden.numpy()[possible]])
                yield rows, logits.numpy()[possible], labels[possible]

    _fit(alone, first_looks, rounds)
    among = _Judge(next(second_looks())[0].shape[1], 64, 32)
    _fit(among, second_looks, max(2 * rounds // 3, 1))
    return nn.ModuleDict({"alone": alone, "among": among})


def export(judges: nn.Module, path: Path) -> None:
    """Save the weights, turned so that rows of features multiply them from the left."""
    weights = {name: np.ascontiguousarray(w.numpy().T) for name, w in judges.state_dict().items()}
    np.savez(path, allow_pickle=False, **weights)
