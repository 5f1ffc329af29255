"""Train the models from the recordings that `WAVEMARK_DATA` names, and save their weights."""

import argparse
import logging
import os
from pathlib import Path

import numpy as np
import torch

from tools.bench import ptb_xl
from tools.train import beats, findings, rhythm, shapes, waves
from tools.train.corpus import gather
from tools.train.export import export


def _waves(folder: Path, is_trial: bool, rng: np.random.Generator) -> None:
    corpus_rng, waves_rng, beats_rng = rng.spawn(3)
    corpus = gather(False if is_trial else None, corpus_rng)
    network = waves.train(corpus, waves_rng)
    export(network, folder / "waves.onnx")
    beats.export(beats.train(corpus, network, beats_rng), folder / "beats.npz")


def _rhythm(folder: Path, is_trial: bool, rng: np.random.Generator) -> None:
    export(rhythm.train(rhythm.gather(is_trial=is_trial, rng=rng), rng), folder / "rhythm.onnx")


def _findings(folder: Path, is_trial: bool, rng: np.random.Generator) -> None:
    # The pages are measured with the networks that these trees will be used with.
    os.environ["WAVEMARK_MODEL"] = str(folder)
    groups: tuple[ptb_xl.Group, ...] = () if is_trial else ("held_out",)
    records = ptb_xl.records("training", "tuning", *groups)
    findings.train(records, folder / "findings.npz", int(rng.integers(1 << 30)))


def _shapes(folder: Path, is_trial: bool, rng: np.random.Generator) -> None:
    # Always without the held out, so that simulated pages can be compared with those.
    records = ptb_xl.records("training", "tuning")
    shapes.train((beat for r in records for beat in shapes.beats_of(r)), folder / "shapes.npz")


_PARTS = {"shapes": _shapes, "waves": _waves, "rhythm": _rhythm, "findings": _findings}


def _main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.train", description=__doc__)
    parser.add_argument("folder", type=Path, help="where the weights go, such as assets/model")
    parser.add_argument(
        "--trial", action="store_true", help="leave out every patient that the benchmark measures"
    )
    parser.add_argument("--only", choices=_PARTS, action="append", help="waves includes beats")
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    logging.basicConfig(format="%(asctime)s %(message)s", datefmt="%X")
    logging.getLogger("tools").setLevel(logging.INFO)

    # One thread gives the same weights every time, and networks this small gain little from more.
    torch.set_num_threads(1)
    for name in arguments.only or _PARTS:
        torch.manual_seed(arguments.seed)
        _PARTS[name](arguments.folder, arguments.trial, np.random.default_rng(arguments.seed))


if __name__ == "__main__":
    _main()
