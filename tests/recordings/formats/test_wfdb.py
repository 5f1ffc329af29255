import numpy as np
import pytest

from game.errors import WavemarkError
from game.recordings import MissingRecordError, find_record, first_keyed_s, read, write
from game.synth import generate


@pytest.fixture
def header(tmp_path):
    write(generate("normal_sinus", 1), tmp_path / "rec.hea")
    return tmp_path / "rec.hea"


@pytest.mark.parametrize("name", ["rec", "rec.hea", "rec.dat"])
def test_a_record_opens_by_any_of_its_names(header, name):
    assert read(header.with_name(name)).seconds == 10


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"lead": "V9"}, r"no lead 'V9'.*II \(0\)"),
        ({"start": 11}, "lasts 10 s"),
        ({"seconds": -1}, "above 0"),
        ({"fs": 250}, "sampled at 500 Hz"),
    ],
)
def test_a_wrong_selection_gets_its_cause(header, arguments, cause):
    with pytest.raises(WavemarkError, match=cause):
        read(header, **arguments)


def test_a_damaged_record_gets_its_cause(header):
    signal = header.with_suffix(".dat")
    signal.write_bytes(signal.read_bytes()[:1])
    with pytest.raises(WavemarkError, match="shorter than the header says"):
        read(header)
    signal.unlink()
    with pytest.raises(WavemarkError, match=r"rec\.dat is missing"):
        read(header)
    header.write_text("not a header")
    with pytest.raises(WavemarkError, match="not a valid WFDB header"):
        read(header)


def test_a_missing_record_says_how_to_get_it(monkeypatch):
    monkeypatch.delenv("WAVEMARK_DATA", raising=False)
    with pytest.raises(MissingRecordError, match=r"9\.hea, 9\.dat, 9\.ii from https://physionet"):
        find_record("ludb/9")


def test_a_record_name_cannot_leave_its_database():
    with pytest.raises(WavemarkError, match="not a record"):
        find_record("ludb/../../secret")


def test_ludb_is_in_true_millivolts_with_its_experts_marks(physionet):
    strip = read(find_record("ludb/9"))
    peaks_s = [wave.peak / strip.fs for wave in strip.waves if wave.kind == "QRS"]
    assert np.ptp(strip.samples) == pytest.approx(0.88, abs=0.01)
    assert (peaks_s[0], peaks_s[-1], len(peaks_s)) == (1.48, 8.264, 9)
    # Its header lists more than sinus rhythm, so it is not called normal.
    assert (strip.lead, strip.rhythm, strip.key_source) == ("II", None, "experts")
    assert read(find_record("ludb/142")).rhythm == "normal_sinus"
    assert strip.keyed_spans == ((strip.waves[0].onset, strip.waves[-1].offset),)
    assert read(find_record("ludb/9"), lead="v1").waves != strip.waves


def test_marks_move_with_the_start(physionet):
    whole, part = read(find_record("ludb/9")), read(find_record("ludb/9"), start=2, seconds=3)
    assert {wave.peak + 1000 for wave in part.waves} < {wave.peak for wave in whole.waves}


@pytest.mark.parametrize("record", [34, 74, 104, 111])
def test_an_unmarked_p_is_not_taken_as_absent(physionet, record):
    assert "P" not in read(find_record(f"ludb/{record}")).complete_kinds


def test_a_label_that_the_lead_denies_is_dropped(physionet):
    assert read(find_record("ludb/13")).rhythm == "av_block_1"
    assert read(find_record("ludb/61")).rhythm is None


def test_every_marked_record_opens_and_asks_only_true_qrs_peaks(physionet):
    for path in [*physionet.glob("ludb/*/data/*.hea"), *physionet.glob("qtdb/*/*.hea")]:
        strip = read(path)
        for qrs in (w for w in strip.waves if w.kind == "QRS" and w.is_clear("peak")):
            size_mv = np.abs(strip.samples[qrs.first : qrs.last + 1] - strip.samples[qrs.first])
            reach = round(0.016 * strip.fs)
            at = qrs.peak - qrs.first
            assert size_mv[max(at - reach, 0) : at + reach + 1].max() > 0.6 * size_mv.max(), path


def test_qtdb_is_keyed_only_where_every_beat_is_marked(physionet):
    assert 600 < first_keyed_s(find_record("qtdb/sel100"), 10) < 601
    assert len(read(find_record("qtdb/sel100")).keyed_spans) == 1
    assert len(read(find_record("qtdb/sel116")).keyed_spans) > 10
    assert not read(find_record("qtdb/sel820"), seconds=1).calibrated


def test_mlii_counts_as_lead_ii_wherever_it_is(physionet):
    strip = read(find_record("mitdb/114"), seconds=1)
    assert (strip.lead, strip.waves) == ("MLII", ())
