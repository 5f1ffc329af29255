import numpy as np
import pytest

from game.errors import WavemarkError
from game.recordings import UnknownRateError, open_recording, read

VALUES = [round(0.5 * float(np.sin(index / 3)), 3) for index in range(40)]


def rows(pattern):
    return "".join(
        pattern.format(i=i, s=i * 0.004, ms=4 * i, mv=mv, uv=round(1000 * mv), wrap=i % 16) + "\n"
        for i, mv in enumerate(VALUES)
    )


CLEAN = "time,II\n" + rows("{s:.3f},{mv}")
COMMAS = rows("{mv:.3f}").replace(".", ",")


@pytest.fixture
def table(tmp_path):
    def save(content, encoding="utf-8"):
        path = tmp_path / "strip.csv"
        path.write_bytes(content.encode(encoding))
        return path

    return save


LAYOUTS = {
    "blank rows": CLEAN.replace("\n", "\n\n"),
    "empty columns": CLEAN.replace("\n", ",,\n"),
    "remarks": CLEAN.replace("\n", ",note\n"),
    "row of units": CLEAN.replace("II\n", "II\ns,mV\n"),
    "padding": CLEAN.replace(",", " , "),
    "no heading": CLEAN.removeprefix("time,II\n"),
    "pandas' heading": CLEAN.replace("time,II", "0,1"),
    "pandas' index": ",time,II\n" + rows("{i},{s:.3f},{mv}"),
    "unknown language": CLEAN.replace("time,II", "aika,jännite"),
    "number as title": "2026,3\n" + CLEAN,
    "comments": "# made by hand\n" + CLEAN.replace("0.020,", "# a pause\n0.020,"),
    "closing remark": CLEAN + "\nEnd of recording\nRows,40\n",
    "all commas": "time,II\n" + rows("{s:.3f},{mv:.3f}").replace(".", ","),
    "time last": "II,time\n" + rows("{mv},{s:.3f}"),
    "ms and µV": "time (ms),I (µV),II (µV)\n" + rows("{ms},0,{uv}"),
    "joined units": "time_ms\tecg_uV\n" + rows("{ms}\t{uv}"),
    "units in words": "Zeit in ms;EKG in Mikrovolt\n" + rows("{ms};{uv}"),
    "only units": "ms,uV\n" + rows("{ms},{uv}"),
    "volts": "t [s],Lead II [V]\n" + rows("{s:.3f},{mv}e-3"),
    "spaces": "Time (ms)   Lead II (uV)\n" + rows("  {ms}   {uv}"),
    "unix ms": "timestamp,ecg\n" + rows("1767600000{ms:03},{mv}"),
    "iso": "when,ecg\n" + rows("2026-01-05T09:00:00.{ms:03}+01:00,{mv}"),
    "day first": "Zeit;EKG\n" + rows("05.01.2026 09:00:00,{ms:03};{mv}"),
    "stated rate": "Sampling rate (Hz): 250\nHeart rate: 72\nLow pass: 150 Hz\n" + rows("{mv}"),
    "stated interval": "Sample interval = 4 ms\nValues in µV\n" + rows("{uv}"),
    "settings": "Name,Jo\nMessrate,250 Hertz\nEinheit,mV\n" + COMMAS,
    "split decimals": "fs;250\nUnit;µV\n" + rows("{uv};000"),
    "title over one column": "fs: 250\nRecording time\n" + rows("{mv}"),
    "step as unit": "'sample interval','II'\n'0.004 sec','mV'\n" + rows("{i},{mv}"),
    "time and date": "'Time','II'\n" + rows("'[09:00:00.{ms:03} 05/01/2026]',{mv}"),
    "number over one column": "fs,250\n19870304\n\n" + rows("{mv}"),
    "column of leads": "Lead,time,ecg (uV)\n" + rows("II,{s:.3f},{uv}"),
    "foreign settings": "Näytteenotto,250 hertz\nYksikkö,mV\n" + COMMAS,
    "counter": "# fs=250\nseq,switch,ch1\n" + rows("{wrap},1,{mv}"),
    "double spaced": "fs,250\n" + rows("{mv}\n"),
    "other signals": "time,accX (g),hr,ecg\n" + rows("{s:.3f},{uv},7{wrap},{mv}"),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_trace(table, layout):
    strip = read(table(LAYOUTS[layout]))
    assert (strip.fs, strip.calibrated, strip.waves, strip.rhythm) == (250, True, (), None)
    assert strip.samples == pytest.approx(VALUES)


@pytest.mark.parametrize(
    ("heading", "encoding"),
    [
        ("Запись пациента\nВремя (с);ЭКГ (мкВ)", "cp1251"),
        ("心電図の記録です\n時間 (s);II (μV)", "cp932"),
        ("Übung\nZeit (s);II (µV)", "cp850"),
        ("Übung\nZeit (s);II (µV)", "mac-roman"),
    ],
)
def test_old_code_pages_keep_their_units(table, heading, encoding):
    strip = read(table(f"{heading}\n" + rows("{s:.3f};{uv}"), encoding))
    assert strip.samples == pytest.approx(VALUES)


@pytest.mark.parametrize("spell", ["{:,}", "{:,.1f}"])
@pytest.mark.parametrize("marks", [",.", ".,", " ,", "'."])
def test_thousands_may_be_grouped(table, spell, marks):
    body = "".join(f"{4 * i};{spell.format(round(4000 * v))}\n" for i, v in enumerate(VALUES))
    strip = read(table("t (ms);II (uV)\n" + body.translate(str.maketrans(",.", marks))))
    assert strip.samples == pytest.approx(4 * np.array(VALUES))


@pytest.mark.parametrize(
    "content",
    [
        rows("{uv}"),
        rows("{mv}e-3"),
        "II (mV)\n" + rows("{uv}.5"),
        "ECG (a.u.)\n" + rows("{mv}"),
        "Unit: uV\nGain: 4.88\n" + rows("{uv}"),
    ],
    ids=["counts", "too small", "too large", "no voltage", "own gain"],
)
def test_an_unknown_scale_is_uncalibrated_and_fits_the_paper(table, content):
    recording = open_recording(table(content), fs=250)
    whole, part = recording.read(), recording.read(start=0.02, seconds=0.02)
    assert not whole.calibrated
    assert np.ptp(whole.samples) == pytest.approx(1.5)
    assert part.samples.tolist() == whole.samples[5:10].tolist()


def test_uncalibrated_standard_leads_keep_their_proportions(table):
    recording = open_recording(table("I,II,III\n" + rows("{uv}0,{uv},0")), fs=250)
    spans = [np.ptp(recording.read(lead).samples) for lead in recording.leads]
    assert spans == pytest.approx([1.5, 0.15, 0])


@pytest.mark.parametrize("missing", ["", "NaN", '""', "#N/A", "-", "null"])
def test_a_missing_value_in_one_column_is_a_gap(table, missing):
    lines = rows("{mv}").split("\n")
    lines[7] = lines[8] = lines[20] = missing
    samples = read(table("II\n" + "\n".join(lines)), fs=250).samples
    assert (np.flatnonzero(np.isnan(samples)).tolist(), len(samples)) == ([7, 8, 20], 40)


def test_missing_values_at_either_end_keep_their_time(table):
    samples = read(table("II\nNaN\nNaN\n" + rows("{mv}") + "NaN\n"), fs=250).samples
    assert np.flatnonzero(np.isnan(samples)).tolist() == [0, 1, 42]


@pytest.mark.parametrize("keeper", ["{s:.3f}", "{i}", "{wrap}", "0:00.{ms:03}"])
def test_dropped_rows_are_gaps_and_a_repeated_row_is_not_a_sample(table, keeper):
    lines = rows(keeper + ",{mv}").splitlines()
    lines[30] += "\n" + lines[30]
    del lines[14:17]
    samples = read(table("x,II\n" + "\n".join(lines)), fs=250).samples
    assert np.flatnonzero(np.isnan(samples)).tolist() == [14, 15, 16]
    assert samples[17:].tolist() == VALUES[17:]


def test_the_time_of_day_runs_past_midnight(table):
    stamps = [f"23:59:59.{920 + 4 * i}" for i in range(20)] + [
        f"0:00:00.{4 * i:03}" for i in range(20)
    ]
    strip = read(table("".join(f"{at},{mv}\n" for at, mv in zip(stamps, VALUES, strict=True))))
    assert (strip.fs, strip.samples.tolist()) == (250, VALUES)


@pytest.mark.parametrize(
    "content", ["Rate: 72\n" + rows("{mv}"), "time,II\n" + rows("{i},{mv}"), rows("{ms},{mv}")]
)
def test_a_rate_is_never_guessed(table, content):
    with pytest.raises(UnknownRateError, match="--fs"):
        read(table(content))
    assert read(table(content), fs=250).samples.tolist() == VALUES


def test_an_unclear_lead_is_asked_for_and_found_by_its_heading(table):
    path = table("time,foo,bar\n" + rows("{s:.3f},{uv},{mv}"))
    with pytest.raises(WavemarkError, match=r"--lead one of: Signal 0 \(0\), Signal 1 \(1\)"):
        read(path)
    assert read(path, "BAR").samples.tolist() == read(path, 1).samples.tolist() == VALUES


def test_leads_get_their_standard_spellings(table):
    heading = "time,lead_i,ECG AVR,Lead 2,v1,-aVR,ECG I-II,Lead V\n"
    recording = open_recording(table(heading + rows("{s:.3f}" + ",{mv}" * 7)))
    assert recording.leads == ("I", "aVR", "II", "V1", "-aVR", "ECG I-II", "Lead V")
    assert recording.default_lead == 2


BAD_TABLES = {
    "empty": "",
    "no rows of plain numbers": "Dear reader,\nthis is a letter.\n",
    "not a text file": "\0\0\0\1",
    "line 7, column 2": CLEAN.replace("0.020,", "0.020,x"),
    "line 2, column 1": CLEAN.replace("0.000,", "zero,"),
    "row 1 of its numbers has no time": CLEAN.replace("0.000,", "n/a,"),
    "decimal commas": CLEAN.replace("0.020,0.", "0.020,0,"),
    "does not advance at row 6": CLEAN.replace("0.020,", "0.010,"),
    "cut short": CLEAN + "0.1",
    "not evenly spaced": "time,II\n"
    + "".join(f"{i**1.3 / 900:.5f},{i % 7}.5\n" for i in range(400)),
    "when the rows arrived": "t,II\n"
    + "".join(f"{i // 8 * 0.032 + i % 8 * 1e-4:.4f},{i % 7}.5\n" for i in range(400)),
    "split them at their decimal commas": "Lead;II\nUnit;µV\n" + "-3;7\n5;25\n2;914\n" * 9,
    "stray value": CLEAN + "9000,0.1\n",
    "states 500 Hz, but its times give 250": "Sample rate,500\n" + CLEAN,
    "no sampling rate for an ECG": "time (s),II\n" + rows("{ms},{mv}"),
    "only count up": "time\n" + rows("{s:.3f}"),
    "no ECG, only other signals: Temperature": "time,Temperature\n" + rows("{ms},{mv}"),
    "spaces do not show": "t I II\n" + rows("{s:.3f} {mv} {mv}").replace("0.000 0.0", "0.000"),
    "lines are too long": "0.5," * 20_000,
    "workbook": "PK\3\4",
}


@pytest.mark.parametrize("cause", BAD_TABLES)
def test_a_bad_table_gets_its_cause(table, cause):
    with pytest.raises(WavemarkError, match=cause):
        read(table(BAD_TABLES[cause]))


def test_a_table_past_the_limit_is_refused_unread(table):
    path = table(CLEAN)
    with path.open("ab") as stream:
        stream.truncate(200_000_001)
    with pytest.raises(WavemarkError, match="limit of 200 MB"):
        read(path)
