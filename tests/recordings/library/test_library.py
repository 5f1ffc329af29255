"""The index of real strips. Nothing here needs the detector to agree with an entry."""

import numpy as np
import pytest

from game.ecg.catalogue import catalogue
from game.recordings import find_record, read
from game.recordings.library.download import Download
from game.recordings.library.index import entries, starter_records
from tools.library.index import load_selection


def test_it_holds_300_strips_of_the_catalogue_and_none_overlap():
    assert len(entries()) >= 300
    for entry in entries():
        assert {entry.rhythm, *entry.may_also_be} <= set(catalogue())
        same = (other for other in entries() if other.record == entry.record and other is not entry)
        assert all(abs(other.start_s - entry.start_s) >= entry.seconds for other in same), entry


def test_every_strip_was_looked_at_and_not_rejected():
    selection = load_selection()
    for entry in entries():
        database, *_, name = entry.record.split("/")
        strip = f"{database}/{name}" + f"@{entry.start_s}" * bool(entry.start_s)
        assert strip in selection.accepted - selection.rejected


def test_the_starter_set_is_under_60_mb_and_has_every_rhythm():
    assert Download(starter_records(), ["http://127.0.0.1"]).size_mb < 60
    assert {e.rhythm for e in entries() if e.in_starter_set} == {e.rhythm for e in entries()}


def test_the_stated_sizes_are_near_the_real_ones(physionet):
    # The mirror has most of PTB-XL at 100 Hz only, and the sizes are those at 500 Hz.
    at_500_hz = [r for r in starter_records() if not find_record(r).stem.endswith("_lr")]
    download = Download(at_500_hz, [physionet])
    files = (physionet / r.root / file for r in download.records for file in r.files)
    assert sum(f.stat().st_size for f in files) / 1e6 == pytest.approx(download.size_mb, rel=0.02)


def test_every_entry_loads(physionet):
    for entry in entries():
        strip = read(find_record(entry.record), entry.lead, entry.start_s, entry.seconds)
        assert strip.seconds == pytest.approx(entry.seconds), entry
        assert strip.calibrated, entry
        assert np.isfinite(strip.samples).all(), entry
        assert strip.key_source == "experts" or entry.key == "detector", entry
        assert "ODC-By 1.0" in strip.source or "CC BY 4.0" in strip.source, entry
