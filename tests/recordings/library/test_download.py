"""Downloads from folders served on loopback."""

import hashlib
import shutil

import pytest
from typer.testing import CliRunner

from game.cli._commands import commands
from game.errors import WavemarkError
from game.recordings import find_record, read, write
from game.recordings.library.download import Download, Patience
from game.recordings.library.physionet import cache_folder, is_here
from game.synth import generate

BOTH = ["ludb/1", "ludb/2"]
BRIEF = Patience(timeout_s=1, retry_after_s=(0, 0))


@pytest.fixture(autouse=True)
def _no_stand_in(monkeypatch):
    monkeypatch.delenv("WAVEMARK_DATA", raising=False)


@pytest.fixture
def mirror(serve, made_up_site):
    return serve(made_up_site())


def fetched(*mirrors, records=BOTH, patience=BRIEF):
    download = Download(records, [mirror.url for mirror in mirrors], patience)
    download.start()
    assert download.wait(20)
    return download


def kept():
    return sorted(path.name for path in (cache_folder() / "ludb").rglob("*") if path.is_file())


def test_records_arrive_whole_and_are_not_fetched_twice(mirror):
    assert Download(BOTH, [mirror.url]).size_mb > 0
    assert mirror.asked == []
    download = fetched(mirror)
    assert (download.state, download.done_mb) == ("done", download.size_mb)
    served = mirror.folder / "ludb/1.0.1/data/2.hea"
    assert find_record("ludb/2").read_bytes() == served.read_bytes()
    assert Download(BOTH, [mirror.url]).records == []


def test_the_checksums_are_fetched_once(mirror):
    before_mb = Download(["ludb/2"], [mirror.url]).size_mb
    fetched(mirror, records=["ludb/1"])
    assert fetched(mirror, records=["ludb/2"]).size_mb < before_mb
    assert mirror.asked.count("SHA256SUMS.txt") == 1


def test_kept_checksums_are_renewed_when_the_files_have_changed(mirror, made_up_site):
    fetched(mirror, records=["ludb/1"])
    made_up_site(salt=b"revised")
    assert fetched(mirror, records=["ludb/2"]).state == "done"


@pytest.mark.parametrize("file", ["1.dat", "SHA256SUMS.txt"])
@pytest.mark.parametrize("fault", ["cut", "corrupt", 503])
def test_a_passing_fault_is_retried(mirror, file, fault):
    mirror.faults[file] = [fault, fault]
    assert fetched(mirror).state == "done"
    assert mirror.asked.count(file) == 3


@pytest.mark.parametrize(
    ("fault", "words", "tries"),
    [(404, "not have", 1), ("cut", "broke", 3), ("corrupt", "damaged", 3)],
)
def test_a_bad_file_is_never_kept_and_does_not_stop_the_rest(mirror, fault, words, tries):
    mirror.faults["1.dat"] = [fault] * 9
    download = fetched(mirror)
    assert (download.state, mirror.asked.count("1.dat")) == ("failed", tries)
    assert words in download.problems[0]
    assert kept() == ["1.ii", "2.dat", "2.hea", "2.ii"]
    assert not is_here("ludb/1")


@pytest.mark.parametrize("fault", ["stall", "silence"])
def test_a_stalled_server_times_out(mirror, fault):
    mirror.faults["1.dat"] = [fault]
    download = fetched(mirror, patience=Patience(0.4, ()))
    assert download.state == "failed"
    assert "stopped answering" in download.problems[0]
    assert "2.dat" not in mirror.asked


def test_nothing_of_a_database_is_tried_without_its_checksums(mirror):
    mirror.faults["SHA256SUMS.txt"] = ["corrupt"] * 9
    assert fetched(mirror).state == "failed"
    assert mirror.asked == ["SHA256SUMS.txt"] * 3


def test_a_host_that_is_gone_is_named(mirror):
    mirror.shutdown()
    mirror.server_close()
    assert fetched(mirror).problems == [
        f"{mirror.url[7:]} cannot be reached. Check the connection."
    ]


@pytest.mark.parametrize("fault", [404, 503, "cut", "corrupt", "stall"])
def test_the_second_host_takes_over_with_its_own_checksums(mirror, serve, made_up_site, fault):
    second = serve(made_up_site("second", salt=b"another revision"))
    mirror.faults["1.ii"] = [fault] * 9
    assert fetched(mirror, second).state == "done"
    assert b"another revision" in find_record("ludb/1").read_bytes()
    assert "2.dat" not in mirror.asked


def test_cancelling_is_at_once_and_a_later_download_goes_on_from_there(mirror):
    mirror.faults["2.dat"] = ["stall"]
    download = Download(BOTH, [mirror.url])
    download.start()
    assert mirror.is_stalling.wait(5)
    download.cancel()
    assert download.state == "cancelled"
    mirror.closing.set()
    assert download.wait(5)
    assert (download.state, kept()) == ("cancelled", ["1.dat", "1.hea", "1.ii", "2.ii"])
    assert fetched(mirror).state == "done"
    assert mirror.asked.count("2.ii") == 1


def test_a_cache_that_cannot_be_written_is_named(mirror):
    cache_folder().parent.mkdir()
    cache_folder().write_text("a file in the folder's place")
    download = fetched(mirror)
    assert download.state == "failed"
    assert str(cache_folder()) in download.problems[0]


@pytest.mark.parametrize("kind", ["url", "folder"])
def test_the_command_fills_a_cache_that_works_without_the_source(mirror, monkeypatch, kind):
    monkeypatch.setenv("WAVEMARK_DATA", str(getattr(mirror, kind)))
    result = CliRunner().invoke(commands(), ["data", "fetch", *BOTH])
    assert result.exit_code == 0
    assert result.output.startswith("Records to fetch: 2, about 0.")
    failed = CliRunner().invoke(commands(), ["data", "fetch", "ludb/3"])
    assert isinstance(failed.exception, WavemarkError)
    monkeypatch.delenv("WAVEMARK_DATA")
    assert all(map(is_here, BOTH))
    listed = CliRunner().invoke(commands(), ["data", "list", "--strips"]).output
    assert [line.split("\t")[1] for line in listed.splitlines() if line.endswith("\there")] == [
        "ludb/1"
    ]


def ptb_xl_site(folder, rates_hz):
    root, lines = folder / "ptb-xl" / "1.0.1", []
    for fs in rates_hz:
        header = root / f"records{fs}" / "00000" / f"00006_{'hr' if fs == 500 else 'lr'}.hea"
        header.parent.mkdir(parents=True)
        write(generate("normal_sinus", 1, fs=fs), header)
        for file in header.parent.iterdir():
            digest = hashlib.sha256(file.read_bytes()).hexdigest()
            lines.append(f"{digest} {file.relative_to(root).as_posix()}\n")
    (root / "SHA256SUMS.txt").write_text("".join(lines))
    return folder


@pytest.mark.parametrize("rates_hz", [(100, 500), (500,), (100,)])
def test_ptb_xl_comes_at_500_hz_where_the_source_has_that(serve, tmp_path, monkeypatch, rates_hz):
    site = ptb_xl_site(tmp_path / "site", rates_hz)
    assert fetched(serve(site), records=["ptb-xl/6"]).state == "done"
    assert read(find_record("ptb-xl/00000/00006_hr")).fs == max(rates_hz)
    shutil.rmtree(cache_folder())
    monkeypatch.setenv("WAVEMARK_DATA", str(site))
    assert read(find_record("ptb-xl/6")).fs == max(rates_hz)


def test_a_broken_transfer_does_not_settle_for_100_hz(serve, tmp_path):
    mirror = serve(ptb_xl_site(tmp_path / "site", (100, 500)))
    mirror.faults["00006_hr.dat"] = ["cut"] * 9
    assert fetched(mirror, records=["ptb-xl/6"]).state == "failed"
    assert not is_here("ptb-xl/6")
