"""One strip as nine devices and programs save it. The files lie beside the PhysioNet mirror."""

import numpy as np
import pytest

from game.analysis import analyze
from game.recordings import UnknownRateError, read

QRS_PEAKS_S = [1.480, 2.312, 3.140, 3.972, 4.824, 5.678, 6.522, 7.384, 8.264]
RATES_HZ = {
    "plain.csv": 500,
    "spreadsheet.csv": 250,
    "watch-en.csv": 512,
    "watch-de.csv": 512,
    "chest-strap.txt": 130,
    "opensignals.txt": 1000,
    "physiobank.csv": 360,
    "recordm.mat": 250,
    "bare-500hz.txt": 500,
}


@pytest.fixture
def exports(physionet):
    folder = physionet.parent / "exports"
    if not folder.is_dir():
        pytest.skip("needs the folder of exports beside WAVEMARK_DATA")
    return folder


def edited(file, folder, old, new):
    (folder / file.name).write_bytes(file.read_bytes().replace(old, new))
    return folder / file.name


@pytest.mark.parametrize("name", RATES_HZ)
def test_each_export_gives_the_stated_result(exports, name):
    strip = read(exports / name, fs=500 if name.startswith("bare") else None)
    assert (strip.fs, strip.seconds, strip.calibrated) == (RATES_HZ[name], 10, True)
    # At 130 Hz the samples miss the very tips of the QRS.
    assert np.ptp(strip.samples) == pytest.approx(0.88, abs=0.11 if strip.fs == 130 else 0.04)
    result = analyze(strip.samples, strip.fs)
    peaks_s = [wave.peak / strip.fs for wave in result.waves if wave.kind == "QRS"]
    assert [s for s in peaks_s if 1.3 < s < 8.5] == pytest.approx(QRS_PEAKS_S, abs=0.02)
    assert result.rhythm == "normal_sinus"
    assert 70 <= round(result.reading.heart_rate) <= 72


def test_a_missing_rate_is_asked_for(exports):
    with pytest.raises(UnknownRateError, match="--fs"):
        read(exports / "bare-500hz.txt")


def test_a_watch_may_have_a_fractional_rate_and_lead_i(exports, tmp_path):
    german = edited(exports / "watch-de.csv", tmp_path, b"512 Hertz", b"513,625 Hertz")
    english = edited(exports / "watch-en.csv", tmp_path, b"512 hertz", b"513.625 hertz")
    assert read(german).fs == read(english).fs == 513.625
    assert read(edited(english, tmp_path, b"Lead II", b"Lead I")).lead == "I"


def test_a_raw_sensor_is_uncalibrated(exports, tmp_path):
    strip = read(edited(exports / "opensignals.txt", tmp_path, b'"ECG"', b'"RAW"'))
    assert (strip.calibrated, strip.fs) == (False, 1000)
    assert 1 < np.ptp(strip.samples) < 2
