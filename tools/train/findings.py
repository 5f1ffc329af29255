"""Training the boosted trees of the twelve-lead findings."""

import logging
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from sklearn.ensemble import GradientBoostingClassifier
from sklearn.model_selection import GroupKFold, cross_val_predict

from game.analysis.twelve_lead import trees
from game.analysis.twelve_lead.report import MeasuredEcg, measure
from game.recordings import read_ecg
from tools.bench import ptb_xl

_TREES, _LEARNING_RATE = 160, 0.07
# The threshold gives up a point of specificity only for so many points of sensitivity.
_SENSITIVITY_FOR_SPECIFICITY = 4.5
_log = logging.getLogger(__name__)


def train(records: Sequence[ptb_xl.Record], path: Path, seed: int) -> None:
    """Measure the records, fit each finding's trees, and save them."""
    measured = [measure(read_ecg(record.header)) for record in records]
    weights: dict[str, Any] = {}
    for finding in trees.LEADS_SEEN:
        fitted = _fitted(finding, records, measured, seed)
        weights |= {f"{finding}.{part}": array for part, array in fitted.items()}
    np.savez_compressed(path, **weights)


def _fitted(
    finding: str, records: Sequence[ptb_xl.Record], measured: Sequence[MeasuredEcg], seed: int
) -> dict[str, NDArray[Any]]:
    known = [
        (record, row, label)
        for record, each in zip(records, measured, strict=True)
        if (row := trees.features(finding, each.whole, each.leads)) is not None
        and (label := record.label(ptb_xl.FINDING_CODES[finding])) is not None
    ]
    used, rows, labels = zip(*known, strict=True)
    x, y = np.array(rows), np.array(labels)
    model = GradientBoostingClassifier(
        n_estimators=_TREES,
        learning_rate=_LEARNING_RATE,
        max_depth=trees.DEPTH,
        min_samples_leaf=8,
        subsample=0.7,
        max_features=0.15,
        random_state=seed,
    )
    patients = [record.patient for record in used]
    odds = cross_val_predict(
        model, x, y, groups=patients, cv=GroupKFold(4), method="decision_function"
    )
    threshold = _threshold(odds, y, ptb_xl.clinic_weights(used))
    _log.info("%s: %d records of %d, threshold %.2f", finding, y.sum(), len(y), threshold)
    model.fit(x, y)
    feature, cut, leaf = map(
        np.array, zip(*(_complete(t.tree_) for t in model.estimators_[:, 0]), strict=True)
    )
    leaf *= _LEARNING_RATE
    # The trees start from the log odds of the finding among all the records.
    leaf[0] += np.log(y.mean() / (1 - y.mean())) - threshold
    return {"feature": feature.astype(np.int16), "cut": cut, "leaf": leaf.astype(np.float32)}


def _threshold(odds: NDArray[Any], labels: NDArray[Any], weights: NDArray[Any]) -> float:
    def worth(threshold: float) -> float:
        false = np.average(odds[~labels] > threshold, weights=weights[~labels])
        return float((odds[labels] > threshold).mean() - _SENSITIVITY_FOR_SPECIFICITY * false)

    # Averaged over its neighbours, so that a few patients do not decide it.
    return float(
        max(np.arange(-2, 2, 0.1), key=lambda t: sum(worth(t + d) for d in (-0.3, 0, 0.3)))
    )


def _complete(tree: Any) -> tuple[list[int], list[float], list[float]]:
    """Level by level, with a branch that ends early carried on down its left side."""
    nodes, features, cuts = [0], [], []
    for _ in range(trees.DEPTH):
        below = []
        for node in nodes:
            is_leaf = tree.children_left[node] < 0
            features.append(0 if is_leaf else tree.feature[node])
            cuts.append(np.inf if is_leaf else tree.threshold[node])
            below += (
                [node, node] if is_leaf else [tree.children_left[node], tree.children_right[node]]
            )
        nodes = below
    return features, cuts, [tree.value[node].item() for node in nodes]
