"""WFDB's formats and layouts, held against the wfdb package where it reads them."""

import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
import wfdb

from game.errors import WavemarkError
from game.recordings import open_recording, read

COUNTS = np.round(200 * np.sin(np.arange(100) / 3)).astype("<i2")
MV = COUNTS / 200


def record(folder, name, signals=(("II", 200),), frames=100):
    """A record in which every signal is `MV`, each at its own gain."""
    lines = [f"{name}.dat 16 {gain}/mV 16 0 0 0 0 {lead}\n" for lead, gain in signals]
    (folder / f"{name}.hea").write_text(f"{name} {len(lines)} 250 {frames}\n" + "".join(lines))
    np.column_stack([COUNTS * (gain // 200) for _, gain in signals]).tofile(folder / f"{name}.dat")
    return folder / f"{name}.hea"


@pytest.mark.parametrize(
    "layout", [8, 16, 24, 32, 61, 80, 160, 212, 310, 311, "16x2", "212:3", "16+6"]
)
def test_every_format_reads_as_in_wfdb(tmp_path, layout):
    data = np.random.default_rng(1).integers(0, 256, 6000, np.uint8)
    data[3::4] &= 63
    data.tofile(tmp_path / "r.dat")
    gain = {8: 4000, 24: 2**23, 32: 2**31}.get(layout, 30_000)
    lines = [f"r.dat {layout} {gain}(7)/mV 12 0 5 0 0 {lead}\n" for lead in ("I", "II", "III")]
    (tmp_path / "r.hea").write_text("r 3 250 301\n" + "".join(lines))
    expected = wfdb.rdrecord(str(tmp_path / "r"), smooth_frames=False).e_p_signal[1][:290]
    whole = read(tmp_path / "r")
    assert whole.samples[:290] == pytest.approx(expected, nan_ok=True)
    part = read(tmp_path / "r", start=37 / whole.fs, seconds=101 / whole.fs)
    assert part.samples == pytest.approx(expected[37:138], nan_ok=True)


def test_flac_is_read(tmp_path):
    scale = {"fmt": ["516"], "adc_gain": [200], "baseline": [0]}
    wfdb.wrsamp("r", 250, ["mV"], ["II"], MV[:, None], write_dir=str(tmp_path), **scale)
    assert read(tmp_path / "r.dat", start=0.1).samples == pytest.approx(MV[25:])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_endings_and_headers_may_come_from_windows(tmp_path, encoding):
    header = record(tmp_path, "rec")
    content = (header.read_text() + "# Übung\n").replace("\n", "\r\n")
    header.rename(tmp_path / "rec.HEA").write_bytes(content.encode(encoding))
    (tmp_path / "rec.dat").rename(tmp_path / "rec.Dat")
    for name in ("rec", "rec.HEA", "rec.Dat"):
        assert read(tmp_path / name).samples.tolist() == MV.tolist()


def test_a_record_opens_by_a_signal_file_of_another_name(tmp_path):
    record(tmp_path, "leads").rename(tmp_path / "rec.hea")
    assert read(tmp_path / "leads.dat").samples.tolist() == MV.tolist()


@pytest.mark.parametrize("joined", ["100 rec.dat 16 200/mV", "10000/mV"])
def test_chapmans_first_two_lines_may_be_run_together(tmp_path, joined):
    header = record(tmp_path, "rec", [("I", 200), ("II", 200)])
    header.write_text(header.read_text().replace("100\nrec.dat 16 200/mV", joined))
    assert open_recording(header).leads == ("I", "II")
    assert read(header, "I").samples.tolist() == MV.tolist()


def test_segments_of_a_fixed_layout_follow_each_other(tmp_path):
    record(tmp_path, "a")
    record(tmp_path, "b", [("II", 400)])
    (tmp_path / "m.hea").write_text("m/3 1 250 250\na 100\n~ 50\nb 100\n")
    expected = np.r_[MV, np.full(50, np.nan), MV]
    assert read(tmp_path / "m").samples == pytest.approx(expected, nan_ok=True)
    assert read(tmp_path / "m", start=0.36).samples == pytest.approx(expected[90:], nan_ok=True)


def test_a_variable_layout_finds_each_signal_by_name(tmp_path):
    record(tmp_path, "a", [("II", 200), ("V", 400)])
    record(tmp_path, "b", [("V", 200)])
    record(tmp_path, "c", [("V", 200), ("II", 600)])
    signals = "".join(f"~ 0 200/mV 16 0 0 0 0 {lead}\n" for lead in ("V", "II"))
    (tmp_path / "lay.hea").write_text("lay 2 250 0\n" + signals)
    (tmp_path / "m.hea").write_text("m/5 2 250 320\nlay 0\na 100\nb 100\n~ 20\nc 100\n")
    for lead, expected in enumerate(wfdb.rdrecord(str(tmp_path / "m")).p_signal.T):
        assert read(tmp_path / "m", lead).samples == pytest.approx(expected, nan_ok=True)
    assert np.isnan(read(tmp_path / "m").samples).sum() == 120


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("m 1 250 100\n../a.dat 16", "outside its own folder"),
        ("m 1 250 100\nC:a.dat 16", "outside its own folder"),
        ("m/1 1 250\nsub/a 100", "outside its own folder"),
        ("m/1 1 250\nm 100", "segments or a rate of its own"),
        ("m/2 1 250\na 100\nm_2 100", "m_2.hea is missing"),
        ("m/1 1 250\na 200", "does not fit"),
        ("m/1 1 250 7\na 100", "do not add up"),
        ("m/2 1 250\na 100\n~ 99999999999999", "limit of 100 days"),
        ("m 99999999 250 100\na.dat 16", "limit of 1024"),
        ("m 2 250 100\na.dat 16", "cut short"),
        ("m 1 250 100\na.dat 17", "unknown format"),
        ("m 1 250 100\na.dat 16 200/mmHg 16 0 0 0 0 ABP", "no ECG"),
    ],
)
def test_a_bad_header_gets_its_cause(tmp_path, content, cause):
    record(tmp_path, "a")
    (tmp_path / "m.hea").write_text(content)
    with pytest.raises(WavemarkError, match=cause):
        read(tmp_path / "m.hea")


def test_a_stretch_of_a_day_is_read_without_the_rest(tmp_path):
    header = record(tmp_path, "day", frames=250 * 86_400)
    with header.with_suffix(".dat").open("ab") as stream:
        stream.truncate(2 * 250 * 86_400)
    tracemalloc.start()
    recording = open_recording(header)
    strip = recording.read(start=80_000, seconds=10)
    peak_bytes = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (recording.seconds, strip.seconds) == (86_400, 10)
    assert peak_bytes < 2_000_000


def test_threads_may_share_a_recording(tmp_path):
    recording = open_recording(record(tmp_path, "rec"))
    with ThreadPoolExecutor(2) as pool:
        firsts = pool.map(lambda at: recording.read(start=at / 250).samples[0], range(100))
    assert list(firsts) == MV.tolist()


def test_every_record_of_the_mirror_opens(physionet, stride):
    for header in sorted(physionet.rglob("*.hea"))[::stride]:
        recording = open_recording(header)
        assert recording.seconds >= 10, header
        assert len(recording.leads) == 2 or recording.leads[:4] == ("I", "II", "III", "aVR"), header


@pytest.mark.parametrize(("lost_bytes", "lost"), [(1, 1), (4, 1), (240, 60)])
def test_a_short_signal_file_is_read_as_far_as_it_goes(tmp_path, lost_bytes, lost):
    header = record(tmp_path, "a", (("I", 200), ("II", 200)))
    (tmp_path / "a.dat").write_bytes((tmp_path / "a.dat").read_bytes()[:-lost_bytes])
    recording = open_recording(header)
    assert recording.read().samples.tolist() == MV[:-lost].tolist()
    assert f"lacks {lost} of the 100 samples" in recording.note()


def test_a_short_segment_ends_in_a_gap_that_is_told_of(tmp_path):
    record(tmp_path, "a", frames=110)
    (tmp_path / "m.hea").write_text("m/2 1 250\na 110\na 110\n")
    recording = open_recording(tmp_path / "m.hea")
    assert np.isnan(recording.read().samples).tolist() == ([False] * 100 + [True] * 10) * 2
    assert "cut short by 0.04 s" in recording.note()


def test_a_signal_file_that_goes_on_is_told_of(tmp_path):
    header = record(tmp_path, "a")
    assert open_recording(header).note() == ""
    np.tile(COUNTS, 6).tofile(tmp_path / "a.dat")
    assert "goes on for 2.0 s" in open_recording(header).note()
