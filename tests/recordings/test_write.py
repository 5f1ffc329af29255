from dataclasses import replace

import edfio
import numpy as np
import pytest
import wfdb

from game.ecg.strip import Strip, Wave
from game.errors import WavemarkError
from game.recordings import read, write, write_annotations, write_marks_csv

NAMES = ["strip.csv", "strip.hea", "strip.edf"]
WAVES = [
    Wave("P", None, 10, 20, unsure=frozenset({"offset", "onset"})),
    Wave("QRS", 40, 50, 60, confidence=0.875),
]


def sine(count=2000, fs=500):
    return Strip(np.sin(np.arange(count) / 7), fs)


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize(("count", "fs"), [(1440, 360), (1250, 500), (4109, 513.625)])
def test_what_is_written_reads_back_with_its_gaps(tmp_path, name, count, fs):
    strip = sine(count, fs)
    strip.samples[100:130] = np.nan
    write(strip, tmp_path / name)
    again = read(tmp_path / name)
    assert (again.fs, again.lead, again.calibrated) == (pytest.approx(fs), "II", True)
    assert again.samples == pytest.approx(strip.samples, abs=0.001, nan_ok=True)


@pytest.mark.parametrize("name", NAMES)
def test_an_uncalibrated_strip_stays_so(tmp_path, name):
    write(replace(sine(), calibrated=False), tmp_path / name)
    assert not read(tmp_path / name).calibrated


@pytest.mark.parametrize("fs", [500, 360, 512, 513.625, 130, 2000 / 3])
@pytest.mark.parametrize("count", [1234, 5003, 5137])
def test_edf_of_any_length_shows_other_programs_nothing_but_the_signal(tmp_path, count, fs):
    strip = Strip(2.5 + sine(count).samples / 2, fs)
    write(strip, tmp_path / "a.edf")
    assert read(tmp_path / "a.edf").samples == pytest.approx(strip.samples, abs=3e-4)
    signal = edfio.read_edf(tmp_path / "a.edf", lazy_load_data=False).signals[0]
    assert (signal.label, signal.sampling_frequency) == ("ECG II", pytest.approx(fs, rel=2e-6))
    padding = len(signal.data) - count
    assert padding < (1 if fs == 500 else 0.1 * fs)
    assert signal.data == pytest.approx(np.pad(strip.samples, (0, padding), "edge"), abs=3e-4)


def test_a_gap_in_edf_is_a_straight_line_to_other_programs(tmp_path):
    strip = sine()
    strip.samples[100:130] = np.nan
    write(strip, tmp_path / "a.edf")
    shown = edfio.read_edf(tmp_path / "a.edf", lazy_load_data=False).signals[0].data[99:131]
    assert shown == pytest.approx(np.linspace(*strip.samples[[99, 130]], 32), abs=3e-4)


def test_marks_are_on_the_clock_of_the_recording(tmp_path):
    strip = Strip(np.empty(0), 100, start_s=60)
    write_marks_csv(WAVES, strip, tmp_path / "marks.csv")
    assert (tmp_path / "marks.csv").read_text().splitlines() == [
        "kind,onset_s,peak_s,offset_s,confidence,unsure",
        "P,,60.1000,60.2000,,onset offset",
        "QRS,60.4000,60.5000,60.6000,0.875,",
    ]
    write_annotations(WAVES, strip, tmp_path / "rec.wave")
    marks = wfdb.rdann(str(tmp_path / "rec"), "wave")
    assert (marks.sample.tolist(), marks.symbol) == ([6010, 6020, 6040, 6050, 6060], list("p)(N)"))


def test_annotations_never_replace_a_recording(tmp_path):
    with pytest.raises(WavemarkError, match="annotator"):
        write_annotations(WAVES, sine(), tmp_path / "rec.edf")


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def fill_the_disk(file, *args, **kwargs):
        file.write_text("half")
        raise OSError(28, "No space left on device")

    (tmp_path / "a.csv").write_text("old")
    monkeypatch.setattr(np, "savetxt", fill_the_disk)
    with pytest.raises(WavemarkError, match="No space left"):
        write(sine(), tmp_path / "a.csv")
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("a.csv", "old")]
