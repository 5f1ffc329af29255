import edfio
import numpy as np
import pytest

from game.errors import WavemarkError
from game.recordings import open_recording, read

MV = np.sin(np.arange(1000) / 7)


def signal(label, values=MV, fs=250, unit="mV", kind=edfio.EdfSignal):
    return kind(values, fs, label=label, physical_dimension=unit)


@pytest.fixture
def path(tmp_path):
    edfio.Edf([signal("ECG II")], annotations=[edfio.EdfAnnotation(0, None, "a long note")]).write(
        tmp_path / "rec.edf"
    )
    return tmp_path / "rec.edf"


def patch(path, at, field):
    data = path.read_bytes()
    path.write_bytes(data[:at] + field + data[at + len(field) :])


def make_discontinuous(path, onsets):
    data = path.read_bytes().replace(b"EDF+C", b"EDF+D")
    for old, new in onsets.items():
        data = data.replace(old + b"\x14\x14" + bytes(len(new) - len(old)), new + b"\x14\x14")
    path.write_bytes(data)


@pytest.mark.parametrize(
    ("name", "file_kind", "kind"),
    [
        ("a.EDF", edfio.Edf, edfio.EdfSignal),
        ("a.bdf", edfio.Bdf, edfio.BdfSignal),
        ("a.rec", edfio.Edf, edfio.EdfSignal),
    ],
)
def test_lead_ii_is_found_among_other_signals_and_rates(tmp_path, name, file_kind, kind):
    signals = [
        signal("EEG Fpz-Cz", MV[:400], 100, "uV", kind),
        signal("SpO2", 95 + MV[:4], 1, "%", kind),
        signal("ECG V1", -MV, kind=kind),
        signal("ECG II", 1000 * MV, unit="uV", kind=kind),
    ]
    file_kind(signals, annotations=[]).write(tmp_path / name)
    recording = open_recording(tmp_path / name)
    assert (recording.leads, recording.default_lead) == (("EEG Fpz-Cz", "V1", "II"), 2)
    assert (recording.seconds, recording.read(0).fs) == (4, 100)
    strip = recording.read(start=0.9, seconds=2.2)
    assert (strip.fs, strip.calibrated, strip.start_s) == (250, True, 0.9)
    assert strip.samples == pytest.approx(MV[225:775], abs=1e-4)


def test_any_ecg_comes_before_other_signals_and_none_is_refused(tmp_path):
    edfio.Edf([signal("C3-M2"), signal("Aux"), signal("EKG")]).write(tmp_path / "a.edf")
    assert read(tmp_path / "a.edf").lead == "EKG"
    edfio.Edf([signal("C3-M2"), signal("EMG chin")]).write(tmp_path / "a.edf")
    with pytest.raises(WavemarkError, match="no ECG"):
        read(tmp_path / "a.edf")


def test_the_gaps_of_a_discontinuous_file_stay(path):
    make_discontinuous(path, {b"+3": b"+9", b"+2": b"+4.5"})
    expected = np.full(2500, np.nan)
    expected[:500], expected[1125:1375], expected[2250:] = MV[:500], MV[500:750], MV[750:]
    assert read(path).samples == pytest.approx(expected, abs=1e-4, nan_ok=True)
    for start_s in (1.5, 3, 5.2, 8):
        part = read(path, start=start_s, seconds=1.4).samples
        assert part == pytest.approx(expected[round(250 * start_s) :][:350], abs=1e-4, nan_ok=True)


def test_records_out_of_order_are_refused(path):
    make_discontinuous(path, {b"+3": b"+9", b"+2": b"+1.5"})
    with pytest.raises(WavemarkError, match="overlap"):
        read(path)


def test_a_recorder_may_leave_its_records_uncounted(path):
    patch(path, 236, b"-1      ")
    assert read(path).seconds == 4


def test_no_unit_means_uncalibrated(tmp_path):
    edfio.Edf([signal("ECG", unit="")]).write(tmp_path / "a.edf")
    assert not read(tmp_path / "a.edf").calibrated


@pytest.mark.parametrize(
    ("at", "field", "cause"),
    [
        (0, b"hello", "not an EDF"),
        (184, b"999", "header is damaged"),
        (244, b"0", "header is damaged"),
        (244, b"9999", "no sampling rate for an ECG"),
        (252, b"9999", "limit of 1024"),
        (252, b"900 ", "cut short"),
    ],
)
def test_a_damaged_file_gets_its_cause(path, at, field, cause):
    patch(path, at, field)
    with pytest.raises(WavemarkError, match=cause):
        open_recording(path)


@pytest.mark.parametrize("stated", [b"0", b"3"])
@pytest.mark.parametrize("annotations", [None, []])
def test_records_beyond_those_stated_are_read_and_told_of(tmp_path, stated, annotations):
    path = tmp_path / "more.edf"
    edfio.Edf([signal("II")], annotations=annotations).write(path)
    patch(path, 236, stated)
    recording = open_recording(path)
    assert recording.read().samples == pytest.approx(MV, abs=1e-4)
    assert f"holds 4 records, not the {stated.decode()}" in recording.note()


@pytest.mark.parametrize("annotations", [None, []])
def test_filler_after_the_last_record_is_no_signal(tmp_path, annotations):
    path = tmp_path / "filled.edf"
    edfio.Edf([signal("II")], annotations=annotations).write(path)
    path.write_bytes(path.read_bytes() + bytes(2048))
    recording = open_recording(path)
    assert (recording.seconds, recording.note()) == (4, "")


def test_a_file_that_is_cut_short_is_read_as_far_as_it_goes(path):
    path.write_bytes(path.read_bytes()[:-1])
    recording = open_recording(path)
    assert recording.read().samples == pytest.approx(MV[:750], abs=1e-4)
    assert "lacks 250 of the 1,000 samples that its header states (1 s)" in recording.note()


def test_a_count_below_the_stated_range_is_a_gap(tmp_path):
    old = edfio.EdfSignal(MV, 250, label="II", digital_range=(-32767, 32767))
    old.digital[-10:] = -32768
    edfio.Edf([old]).write(tmp_path / "old.edf")
    assert np.isnan(read(tmp_path / "old.edf").samples).sum() == 10
