"""Accuracy on the few patients that the shipped model never trained on."""

from collections import Counter

import numpy as np
import pytest

from game.analysis import analyze, detect_beats
from game.recordings import read
from game.resources import model_file
from tools.bench import ptb_xl, resting, rhythms, waves
from tools.bench.beats import beat_counts
from tools.bench.split import SENTINELS, headers, is_held_out, sentinels

MODELS = ("waves.onnx", "beats.npz", "rhythm.onnx", "findings.npz")


def test_the_weights_are_small_and_name_no_ones_folders():
    weights = b"".join(model_file(name).read_bytes() for name in MODELS)
    assert len(weights) < 3_000_000
    assert b"site-packages" not in weights
    assert b"_network.py" not in weights


def test_one_patient_is_on_one_side_of_the_split():
    for n in set(range(100, 235)) - {202}:
        assert is_held_out("qtdb", f"sel{n}") == is_held_out("mitdb", str(n))
    assert is_held_out("mitdb", "201") == is_held_out("mitdb", "202")


@pytest.mark.parametrize("database", SENTINELS)
def test_no_run_trains_on_a_sentinel(physionet, database):
    assert len(sentinels(database)) == len(SENTINELS[database])
    trained_on = {*headers(database, held_out=None), *headers(database, held_out=False)}
    assert not trained_on.intersection(sentinels(database))


def test_beats(physionet):
    counts = sum((beat_counts(header, detect_beats) for header in sentinels("mitdb")), Counter())
    assert counts["missed"] + counts["false"] < 0.002 * counts["matched"]


def test_waves(physionet):
    strips = [read(header, lead) for header in sentinels("ludb") for lead in range(12)]
    counts = waves.point_counts(strips, waves.delineator("network"))
    assert waves.mean_f1(counts, "loose") > 98.5
    assert waves.mean_f1(counts, "tight") > 94.5
    asked = waves.point_counts(strips[1::12], waves.delineator("network", asked_only=True))
    share, unfair = waves.fairness(sum(asked.values(), Counter()))
    assert share > 75
    assert unfair < 5


def test_rhythms(physionet):
    cases = [
        case for database in SENTINELS for case in rhythms.cases_of(database, sentinels(database))
    ]
    right = [
        rhythms.class_of(analyze(c.strip.samples, c.strip.fs).rhythm) == c.rhythm for c in cases
    ]
    assert len(right) > 10
    assert sum(right) >= 0.8 * len(right)


def test_no_patient_of_ptb_xl_is_in_two_groups(physionet):
    names = "training", "tuning", "held_out", "sentinels"
    groups = [{record.patient for record in ptb_xl.records(name)} for name in names]
    assert all(groups)
    assert len(set.union(*groups)) == sum(map(len, groups))


@pytest.mark.parametrize(
    ("read_it", "labels", "least"),
    [
        (resting.from_lead_ii, ptb_xl.RHYTHM_CODES, (72, 97)),
        (resting.from_twelve_leads, ptb_xl.FINDING_CODES, (76, 97)),
    ],
)
def test_resting_ecgs(physionet, read_it, labels, least):
    records = ptb_xl.records("sentinels")
    table = resting.scores(records, list(map(read_it, records)), labels)
    # One patient would decide the sensitivity of a rare label.
    common = [score for score in table.values() if score[2] >= 5]
    sensitivity, specificity, _ = np.mean(common, axis=0)
    assert len(common) >= 5
    assert sensitivity > least[0]
    assert specificity > least[1]


def test_the_axis(physionet):
    assert sum(resting.axis_error_deg(header) > 15 for header in sentinels("ludb")) <= 1


def test_noise(physionet):
    said = resting.under_noise(ptb_xl.records("sentinels"))
    assert not said.pop("clean")["unreadable"]
    noisy = sum(said.values(), Counter())
    assert noisy.total() > 40
    assert resting.false_share(noisy) < 5
