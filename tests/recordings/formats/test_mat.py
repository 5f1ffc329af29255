import struct
import zlib

import numpy as np
import pytest
from scipy.io import savemat

from game.errors import WavemarkError
from game.recordings import UnknownRateError, open_recording, read

COUNTS = np.round(200 * np.sin(np.arange(500) / 7)).astype(np.int16)
MV = COUNTS / 200
TWO_LEADS = np.array([-COUNTS, COUNTS]) + np.int16(1024)
INFO = (
    "Sampling frequency: 250 Hz  Sampling interval: 0.004 sec\n"
    "Row\tSignal\tGain\tBase\tUnits\n1\tECG V5\t100\t1024\tmV\n2\tMLII\t200\t1024\tmV\n"
)
HEADER = "rec 2 250 500\n" + "".join(
    f"rec.mat 16+24 200/mV 16 1024 0 0 0 {lead}\n" for lead in ("V5", "MLII")
)
VERSIONS = [{"format": "4"}, {"format": "5"}, {"do_compression": True}]
V5_OPENING = b"MATLAB 5.0 MAT-file".ljust(124) + b"\0\1IM"


@pytest.fixture
def path(tmp_path):
    return tmp_path / "rec.mat"


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize(
    ("name", "content"), [("rec.INFO", INFO), ("rec.hea", HEADER)], ids=["info", "hea"]
)
def test_counts_are_scaled_by_the_file_beside_them(path, version, name, content):
    counts = TWO_LEADS.copy()
    counts[1, 9] = -32768
    savemat(path, {"val": counts}, **version)
    path.with_name(name).write_text(content)
    for opened in (path, path.with_name(name), path.with_suffix("")):
        strip = read(opened)
        assert (strip.fs, strip.lead, strip.calibrated) == (250, "MLII", True)
        assert strip.samples == pytest.approx(
            np.where(np.arange(500) == 9, np.nan, MV), nan_ok=True
        )


@pytest.mark.parametrize("version", VERSIONS)
def test_bare_counts_need_a_rate_and_are_uncalibrated(path, version):
    savemat(path, {"val": TWO_LEADS}, **version)
    with pytest.raises(UnknownRateError, match="--fs"):
        read(path)
    strip = read(path, 0, fs=250)
    assert (strip.calibrated, strip.lead, np.ptp(strip.samples)) == (False, "Signal 0", 1.5)


@pytest.mark.parametrize(
    "variables",
    [
        {"ecg": MV, "Fs": 250, "spectrum": np.ones(900)},
        {"t": np.arange(500) / 250, "x": MV[:, None]},
        {"data": np.column_stack([np.arange(500) / 250, MV])},
        {"rec": {"data": 1000 * MV, "units": "µV", "sampling_rate": 250}},
        {"sig": [-MV, MV], "labels": np.array(["I", "II"], object), "fs": 250},
        {"sig": [-MV, MV], "leads": ["aVR", "II"], "srate": 250},
    ],
)
def test_rate_unit_and_leads_come_from_the_variables(path, variables):
    savemat(path, variables)
    strip = read(path)
    assert (strip.fs, strip.calibrated) == (250, True)
    assert strip.samples == pytest.approx(MV)


def test_a_big_endian_file_is_read(path):
    path.write_bytes(struct.pack(">5i", 1000, 1, 500, 0, 2) + b"x\0" + MV.astype(">f8").tobytes())
    assert read(path, fs=250).samples.tolist() == MV.tolist()


def compressed(claimed_bytes, real_bytes):
    body = zlib.compress(struct.pack("<2I", 14, claimed_bytes) + bytes(real_bytes))
    return V5_OPENING + struct.pack("<2I", 15, len(body)) + body


BAD_FILES = {
    "v7.3": b"MATLAB 7.3 MAT-file".ljust(600),
    "no MATLAB file": b"0.1\n0.2\n",
    "cut short": struct.pack("<5i", 30, 2**30, 2**30, 0, 4) + b"val\0",
    "limit of 500 MB": compressed(2**31, 1000),
    "damaged": compressed(64, 1_000_000),
    "no matrix": V5_OPENING,
}


@pytest.mark.parametrize("cause", BAD_FILES)
def test_a_bad_file_gets_its_cause(path, cause):
    path.write_bytes(BAD_FILES[cause])
    with pytest.raises(WavemarkError, match=cause):
        open_recording(path, fs=250)


def test_an_info_file_must_fit(path):
    savemat(path, {"val": COUNTS})
    path.with_suffix(".info").write_text(INFO)
    with pytest.raises(WavemarkError, match="does not list the signals"):
        read(path)
