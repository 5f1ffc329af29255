"""Tables drawn at random, from fixed seeds."""

import random

import numpy as np
import pytest

from game.errors import WavemarkError
from game.recordings import read

ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
TITLES = ("Übung 3", "", "# exported 2026-01-05", "Ward 4, bed 2", "12345", "Filter;0,5-150 Hz")


def signal_mv(seed, count):
    return np.random.default_rng(seed).normal(0, 0.3, count).round(3)


def saved_somehow(rng, samples_mv, fs):
    separator = rng.choice([",", ";", "\t", "|", " ", ", "])
    decimal, quote = rng.choice(".,"), rng.choice(["", '"'])
    quote = '"' if decimal in separator else quote
    (time_unit, per_s), (unit, per_mv) = (
        rng.choice([("s", 1), ("ms", 1e3)]),
        rng.choice([("mV", 1), ("µV", 1e3)]),
    )
    case = rng.choice([str, str.lower, lambda name: name.upper().replace("Μ", "µ")])
    cells = [[case(f"time ({time_unit})"), case(f"II ({unit})")]]
    for index, mv in enumerate(samples_mv):
        numbers = f"{index / fs * per_s:.6f}", "NaN" if np.isnan(mv) else f"{mv * per_mv:g}"
        cells.append([number.replace(".", decimal) for number in numbers])
    order = rng.choice([1, -1])
    lines = [separator.join(quote + cell + quote for cell in row[::order]) for row in cells]
    for _ in range(rng.randrange(4)):
        lines.insert(rng.randrange(len(lines) + 1), "")
    text = rng.choice(["\n", "\r\n", "\r"]).join([*rng.sample(TITLES, rng.randrange(4)), *lines])
    return text.encode(rng.choice(ENCODINGS))


def test_any_way_of_saving_gives_the_same_trace(tmp_path):
    for seed in range(150):
        rng = random.Random(seed)
        samples_mv, fs = signal_mv(seed, rng.randrange(20, 90)), rng.choice([128, 250, 360, 1000])
        samples_mv[rng.sample(range(len(samples_mv)), rng.randrange(4))] = np.nan
        (tmp_path / "t.csv").write_bytes(saved_somehow(rng, samples_mv, fs))
        strip = read(tmp_path / "t.csv")
        assert (strip.fs, strip.lead, strip.calibrated) == (fs, "II", True), seed
        assert strip.samples == pytest.approx(samples_mv, nan_ok=True), seed


@pytest.mark.parametrize("decimals", [2, 3, 6])
@pytest.mark.parametrize("fs", [130, 250, 360, 490, 500, 512, 750, 1000, 1024, 2000])
def test_rounded_stamps_and_dropped_rows_never_shift_time(tmp_path, fs, decimals):
    for seed in range(4):
        rng, samples_mv = random.Random(seed), signal_mv(seed, 2 * fs)
        for _ in range(seed):
            first = rng.randrange(fs // 10, fs + fs // 2)
            samples_mv[first : first + rng.choice([1, 2, 7, 30])] = np.nan
        kept = np.flatnonzero(np.isfinite(samples_mv))
        lines = (f"{index / fs:.{decimals}f},{samples_mv[index]}\n" for index in kept)
        (tmp_path / "t.csv").write_text("time,II\n" + "".join(lines))
        strip = read(tmp_path / "t.csv")
        read_at = np.flatnonzero(np.isfinite(strip.samples))
        assert strip.samples[read_at].tolist() == samples_mv[kept].tolist(), seed
        if seed == 0 or 10**decimals >= fs:
            assert (strip.fs, read_at.tolist()) == (fs, kept.tolist()), seed
        else:
            # Under a shared stamp, nothing tells which of its rows were dropped.
            late_s = np.abs(read_at / strip.fs - kept / fs)
            assert np.quantile(late_s, 0.97) < 2 / fs, seed


def test_jitter_in_the_stamps_makes_no_gaps(tmp_path):
    for seed in range(10):
        times_s = (np.arange(1000) + np.random.default_rng(seed).uniform(-0.45, 0.45, 1000)) / 250
        table = np.column_stack([times_s, signal_mv(seed, 1000)])
        np.savetxt(tmp_path / "t.csv", np.delete(table, range(400, 420), 0), "%.5f", ",")
        strip = read(tmp_path / "t.csv")
        assert strip.fs == pytest.approx(250, abs=0.5), seed
        assert abs(np.isnan(strip.samples).sum() - 20) <= 1, seed


def test_a_mangled_table_is_read_or_refused_but_never_crashes(tmp_path):
    outcomes = set()
    for seed in range(250):
        rng = random.Random(seed)
        data = bytearray(saved_somehow(rng, signal_mv(seed, rng.choice([2, 5, 30])), 250))
        for _ in range(rng.randrange(1, 6)):
            at = rng.randrange(len(data) + 1)
            data[at : at + rng.choice([0, 1, 40])] = rng.choices(
                b'\n,;"-.:e90 #\xff', k=rng.randrange(3)
            )
        (tmp_path / "t.csv").write_bytes(data)
        try:
            outcomes.add(bool(np.isinf(read(tmp_path / "t.csv").samples).any()))
        except WavemarkError:
            outcomes.add("refused")
    assert outcomes == {False, "refused"}
