"""The cache as one file, for computers with no network."""

import shutil
import zipfile

import pytest

from game.errors import WavemarkError
from game.recordings.library.bundle import install_bundle, save_bundle
from game.recordings.library.physionet import cache_folder, is_here

SIGNAL = "ludb/1.0.1/data/1.dat"


def cached():
    files = (file for file in cache_folder().rglob("*.*") if file.is_file())
    return {file.relative_to(cache_folder()).as_posix(): file.read_bytes() for file in files}


@pytest.fixture
def bundle(made_up_site, monkeypatch, tmp_path):
    """Made on one computer, and now on another. Returns it, and what the first had."""
    monkeypatch.delenv("WAVEMARK_DATA", raising=False)
    shutil.copytree(made_up_site(), cache_folder(), ignore=shutil.ignore_patterns("SHA*"))
    path, files = tmp_path / "class.wavemark-recordings", cached()
    assert save_bundle(path) == 2
    monkeypatch.setenv("WAVEMARK_HOME", str(tmp_path / "student"))
    return path, files


def test_another_computer_gets_the_same_files_and_the_credits(bundle):
    path, files = bundle
    assert not is_here("ludb/1")
    assert [install_bundle(path), install_bundle(path)] == [(2, 2), (2, 0)]
    assert (is_here("ludb/1"), cached()) == (True, files)
    with zipfile.ZipFile(path) as archive:
        assert "ODC-By" in archive.read("CREDITS.txt").decode()


def test_only_the_files_of_records_are_unpacked(bundle, tmp_path):
    path, files = bundle
    with zipfile.ZipFile(path, "a") as archive:
        for name in ("../out.hea", "ludb/1.0.1/../../../out.hea", "ludb/1.0.1/data/3.hea", "x.py"):
            archive.writestr(name, "stray")
    assert install_bundle(path) == (2, 2)
    assert (cached(), list(tmp_path.rglob("out.hea"))) == (files, [])


@pytest.mark.parametrize("damage", ["cut", "changed", "text"])
def test_a_damaged_file_is_refused_and_leaves_no_half_record(bundle, damage):
    path, _ = bundle
    content = bytearray(path.read_bytes())
    content[content.index(SIGNAL.encode()) + len(SIGNAL) + 30] ^= 0x55
    path.write_bytes({"cut": content[:900], "changed": content, "text": b"Log in"}[damage])
    with pytest.raises(WavemarkError, match="is damaged"):
        install_bundle(path)
    assert not is_here("ludb/1")


@pytest.mark.parametrize(("size", "cause"), [(17 << 20, "too large"), (9, "holds no recording")])
def test_another_archive_is_refused_with_the_cause(tmp_path, size, cause):
    path = tmp_path / "other.wavemark-recordings"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(SIGNAL, bytes(size))
    with pytest.raises(WavemarkError, match=cause):
        install_bundle(path)


def test_nothing_is_written_with_no_recordings_or_under_another_ending(monkeypatch, tmp_path):
    monkeypatch.delenv("WAVEMARK_DATA", raising=False)
    for name, cause in (("a.wavemark-recordings", "Download some"), ("a.yaml", "must end in")):
        with pytest.raises(WavemarkError, match=cause):
            save_bundle(tmp_path / name)
        assert not (tmp_path / name).exists()
