"""Exports of teaching kits, watches and chest straps, built here as their makers lay them out."""

import numpy as np
import pytest
from scipy.io import savemat

from game.errors import WavemarkError
from game.recordings import UnknownRateError, open_recording, read

MV = np.round(0.5 * np.sin(np.arange(720) / 3), 3)
BREATH = np.round(np.sin(np.arange(720) / 90), 3)


def rows(pattern):
    return "".join(
        pattern.format(s=i / 500, ms=2 * i, min=i / 30_000, mv=mv, uv=1000 * mv, other=other) + "\n"
        for i, (mv, other) in enumerate(zip(MV, BREATH, strict=True))
    )


@pytest.fixture
def table(tmp_path):
    def save(content):
        (tmp_path / "export.txt").write_text(content, encoding="utf-8")
        return tmp_path / "export.txt"

    return save


LABCHART = (
    "Interval=\t0.002 s\nExcelDateTime=\t4.38e+004\t1/2/2020 03:04:05\nTimeFormat=\tStartOfBlock\n"
    "DateFormat=\t\nChannelTitle=\tPulse\tECG\nRange=\t10.000 V\t2.000 mV\n"
)
TIMED = rows("{s}\t{other}\t{mv}")
BIOPAC = "class.acq\n2 msec/sample\n2 channels\nRespiration\nVolts\nECG (.5 - 35 Hz)\nmV\n"
KITS = {
    "labchart": LABCHART + TIMED,
    "labchart, one channel": LABCHART.replace("Pulse\t", "").replace("10.000 V\t", "")
    + rows("{s}\t{mv}"),
    "labchart, less header": "Interval=\t0.002 s\nChannelTitle=\tPulse\tECG\n" + TIMED,
    "labchart, no time": LABCHART + rows("{other}\t{mv}"),
    "labchart, decimal commas": (LABCHART + TIMED).replace(".", ","),
    "labchart, converted": LABCHART
    + "UnitName=\t*\tµV\nTopValue=\t*\t2000\n"
    + rows("{s}\t{other}\t{uv}"),
    "labchart, a comment": LABCHART + TIMED.replace("\n0.02\t", "\t#* stands up\n0.02\t"),
    "labchart, pulse off": LABCHART + rows("{s}\tNaN\t{mv}"),
    "biopac, ms": BIOPAC
    + "milliSec\tCH1\tCH2\t\n\t720 samples\t720 samples\t\n"
    + rows("{ms}\t{other}\t{mv}\t"),
    "biopac, minutes": BIOPAC + "min,CH1,CH2,\n,720,720,\n" + rows("{min:.6g},{other},{mv},"),
    "biopac, no time": BIOPAC + "CH1\tCH2\t\n720\t720\t\n" + rows("{other}\t{mv}\t"),
    "biopac, no unit": BIOPAC.replace("Volts", "") + "sec\tCH1\tCH2\n" + TIMED,
    "biopac, time alone": "milliSec\tCH1\n" + rows("{ms}\t{mv}"),
    "numbered channel": "Time,1\n" + rows("{s},{mv}"),
}


@pytest.mark.parametrize("kit", KITS)
def test_a_teaching_kit_gives_its_ecg_in_mv(table, kit):
    strip = read(table(KITS[kit]))
    assert (strip.fs, strip.calibrated) == (500, True)
    assert strip.samples == pytest.approx(MV)


def test_a_second_labchart_block_is_named_as_the_cause(table):
    with pytest.raises(WavemarkError, match="second block of recording starts at line 727"):
        read(table(2 * (LABCHART + TIMED)))


def test_a_pair_of_electrodes_is_a_lead_and_breathing_is_none(table):
    names = (f"Unit_0A0A_ECG_{name}_24BIT_CAL" for name in ("RESP", "LA-RA", "LL-RA", "LL-LA"))
    heading = "\t".join(["Timestamp", *names]) + "\nms\tmV\tmV\tmV\tmV\n"
    recording = open_recording(table(heading + rows("{ms}\t{other}\t{other}\t{mv}\t{other}")))
    assert recording.leads == ("ECG RESP", "I", "II", "III")
    assert recording.read().samples == pytest.approx(MV)
    assert ("no ECG" in recording.note(0), recording.note()) == (True, "")
    # As levels have stored the names that were once shown.
    assert recording.read("ECG #2").lead == "II"


@pytest.mark.parametrize(
    "spelling",
    [
        "D{roman}",
        "D {roman}",
        "d{digit}",
        "ECG D{roman}",
        "Derivação {roman}",
        "Отведение {roman}",
        "第{sign}誘導",
        "{roman}导联",
    ],
)
def test_limb_leads_get_their_standard_names(table, spelling):
    names = [spelling.format(roman="I" * n, digit=n, sign="ⅠⅡⅢ"[n - 1]) for n in (1, 2, 3)]
    heading = ",".join(["time", *names, "VR", "DaVL", "AVF"])
    recording = open_recording(table(heading + "\n" + rows("{s}" + ",{mv}" * 6)))
    assert recording.leads == ("I", "II", "III", "aVR", "aVL", "aVF")
    assert (recording.read().lead, recording.read(names[2]).lead) == ("II", "III")


@pytest.mark.parametrize(
    "heading",
    [
        "Time,1,2",
        "Aika,1,2",
        "time,ch1,ch2",
        "time,foo (mV),bar (mV)",
        "time,Pulse,Channel 2",
        "time,Flow,Chest",
    ],
)
def test_several_signals_with_no_clear_ecg_get_a_question(table, heading):
    recording = open_recording(table(heading + "\n" + rows("{s},{other},{mv}")))
    assert recording.needs_lead
    with pytest.raises(WavemarkError, match="which signal is the ECG"):
        recording.read()
    assert (recording.read(1).fs, recording.read(1).samples.tolist()) == (500, MV.tolist())


def watch(rate, lead, unit):
    facts = [
        "Nimi,Jo",
        'Päivä,"1.1.2000"',
        "Luokka,x",
        "Oireet,",
        "Versio,1.90",
        'Laite,"Watch6,1"',
    ]
    return "\n".join([*facts, rate, "", "", lead, unit, "", rows("{uv:.3f}")])


WATCHES = [
    watch("サンプリングレート,512ヘルツ", "誘導,誘導I", "単位,µV"),
    watch("샘플률,512헤르츠", "유도,유도 I", "단위,µV"),
    watch("取樣率,512 赫茲", "導程,第一導程", "單位,微伏"),
    watch("معدل العينة,٥١٢ هرتز", "القطب,القطب الأول", "الوحدة,µV"),
    watch("Örnek Hızı,saniyede 512", "Derivasyon,Derivasyon I", "Birim,µV"),
    watch("Näytetaajuus,512 hertsiä", "Kytkentä,Kytkentä I", "Yksikkö,µV").replace(".", ","),
]


def rearranged(content, change):
    return "\n".join(",".join(change(line.split(","))) for line in content.split("\n"))


@pytest.mark.parametrize("content", WATCHES, ids=range(len(WATCHES)))
@pytest.mark.parametrize("change", [list, reversed])
def test_a_watch_is_read_in_any_language_and_either_way_round(table, content, change):
    strip = read(table(rearranged(content.replace('"', ""), change)))
    assert (strip.lead, strip.fs, strip.calibrated) == ("I", 512, True)
    assert strip.samples == pytest.approx(MV)


@pytest.mark.parametrize("change", [lambda cells: cells[1:], lambda cells: ["", *cells[1:]]])
def test_a_watch_file_with_only_its_decimals_left_is_refused(table, change):
    with pytest.raises(WavemarkError, match="only the digits after the decimal commas"):
        read(table(rearranged(WATCHES[-1], change)), fs=512)


def test_a_number_in_a_title_is_no_rate(table):
    with pytest.raises(UnknownRateError):
        read(table("Name,Jo\nWard,B\nBed,A\nRoom,512 west\nLead,II\nUnit,mV\n\n" + rows("{mv}")))


@pytest.mark.parametrize("above", ["", "II\n"])
@pytest.mark.parametrize("word", ["about ", "x"])
def test_a_word_before_the_first_value_loses_no_sample(table, above, word):
    recording = open_recording(table(above + word + rows("{mv}")), fs=500)
    assert recording.read().samples.tolist() == MV.tolist()
    assert "word before the first value" in recording.note()


@pytest.mark.parametrize("title", ["Version 1.90", "Channel 1", "Offset: 0.000", "Patient 1"])
def test_a_title_that_ends_in_a_number_is_no_sample(table, title):
    assert len(read(table(f"{title}\n" + rows("{mv:.3f}")), fs=500).samples) == len(MV)


@pytest.mark.parametrize("packet_rows", [1, 8, 73])
def test_a_given_rate_overrides_stamps_of_arrival(table, packet_rows):
    rng = np.random.default_rng(1)
    sent_s = (np.arange(len(MV)) // packet_rows + 1) * packet_rows / 360
    stamps_s = np.maximum.accumulate(
        sent_s + np.repeat(rng.exponential(0.02, len(MV)), packet_rows)[: len(MV)]
    )
    path = table("".join(f"{100 + at:.4f},{mv}\n" for at, mv in zip(stamps_s, MV, strict=True)))
    recording = open_recording(path, fs=360)
    assert (recording.read().fs, recording.read().samples.tolist()) == (360, MV.tolist())
    assert "stamps are uneven" in recording.note()
    assert "rate is wrong" not in recording.note()
    assert "rate is wrong" in open_recording(path, fs=250).note()
    with pytest.raises(UnknownRateError, match="--fs"):
        read(path)


@pytest.mark.parametrize("name", ["rec7m.hea", "rec7m.mat", "rec7m"])
@pytest.mark.parametrize("has_info", [True, False])
def test_a_matlab_export_is_read_though_its_header_names_another_file(tmp_path, name, has_info):
    counts = np.round(np.array([MV, BREATH]) * 1000 + 1024).astype(np.int16)
    savemat(tmp_path / "rec7m.mat", {"val": counts[:1] if has_info else counts}, format="4")
    lines = (f"rec7.dat 212 1000 11 1024 0 0 0 {lead}\n" for lead in ("MLII", "V5"))
    (tmp_path / "rec7m.hea").write_text("rec7 2 360 650000\n" + "".join(lines))
    if has_info:
        (tmp_path / "rec7m.info").write_text(
            "Sampling frequency: 360 Hz\n1\tMLII\t1000\t1024\tmV\n"
        )
    strip = read(tmp_path / name)
    assert (strip.lead, strip.fs, strip.calibrated) == ("MLII", 360, True)
    assert strip.samples == pytest.approx(MV)


SHARED = {
    "labchart-1ch.txt": ("ECG", 500),
    "labchart-2ch.txt": ("ECG", 500),
    "biopac-1ch.txt": ("ECG", 500),
    "biopac-2ch.txt": ("ECG", 500),
    "shimmer.csv": ("II", 1000),
    "rec7m.hea": ("MLII", 360),
    "watch-ja.csv": ("I", 512),
    "arrival-times.csv": ("Signal 0", 360),
}


@pytest.mark.parametrize("name", SHARED)
def test_the_files_that_once_failed(physionet, name):
    path = physionet.parent / "faults" / "recordings" / name
    if not path.exists():
        pytest.skip("needs the folder of faults beside WAVEMARK_DATA")
    strip = read(path, fs=360 if name.startswith("arrival") else None)
    assert (strip.lead, strip.fs, strip.seconds, strip.calibrated) == (*SHARED[name], 10, True)
    assert np.ptp(strip.samples) == pytest.approx(0.93, abs=0.01)
