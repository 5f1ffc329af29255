"""A table is read in blocks, and its times are fitted in pieces. Neither may show."""

import tracemalloc

import numpy as np
import pytest

from game import textfile
from game.errors import WavemarkError
from game.recordings import open_recording, read
from game.recordings.formats import _clock


def lines(count):
    return [f"{i / 360:.3f},{i % 7 / 10}" for i in range(count)]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r", "\r\r\n"])
def test_a_block_may_end_anywhere(tmp_path, monkeypatch, encoding, line_end):
    content = "".join(f"心電図の記録です{'.' * (n % 5)}\n" for n in range(60))
    (tmp_path / "a.txt").write_bytes(content.replace("\n", line_end).encode(encoding))
    monkeypatch.setattr(textfile, "_BLOCK_BYTES", 37)
    assert textfile.read_text(tmp_path / "a.txt", 1, strict=False) == content


def test_dropped_rows_are_found_where_two_pieces_meet(tmp_path, monkeypatch):
    monkeypatch.setattr(_clock, "_ROWS_PER_FIT", 2000)
    monkeypatch.setattr(_clock, "_OVERLAP_ROWS", 200)
    lost = [700, 2001, 2002, 4003, 5990]
    kept = [line for i, line in enumerate(lines(6005)) if i not in lost]
    (tmp_path / "a.csv").write_text("time,II\n" + "\n".join(kept))
    strip = read(tmp_path / "a.csv")
    assert (strip.fs, np.flatnonzero(np.isnan(strip.samples)).tolist()) == (360, lost)


def test_memory_goes_with_the_numbers_not_with_the_text(tmp_path):
    remark = f",{'心' * 200}\n"
    (tmp_path / "a.csv").write_text("time,II,note\n" + remark.join(lines(30_000)), "utf-8")
    tracemalloc.start()
    open_recording(tmp_path / "a.csv")
    peak_bytes = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak_bytes < (tmp_path / "a.csv").stat().st_size


def test_a_lack_of_memory_gets_a_message(tmp_path, monkeypatch):
    def exhaust(*_):
        raise MemoryError

    (tmp_path / "a.csv").write_text("\n".join(lines(100)))
    monkeypatch.setattr(_clock, "_fit", exhaust)
    with pytest.raises(WavemarkError, match=r"a\.csv: there is not enough memory"):
        read(tmp_path / "a.csv")
