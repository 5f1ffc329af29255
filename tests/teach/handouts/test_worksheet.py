import re
import zlib

import numpy as np
import pytest

from game.content import load_level
from game.ecg.catalogue import catalogue
from game.errors import WavemarkError
from game.figures.pages import Pages
from game.teach.handouts.handout import deal
from game.teach.handouts.worksheet import write_worksheet

MM_PER_PT = 25.4 / 72


def lines_in(pdf):
    """Every stroked line of a PDF in mm, from its own drawing commands."""
    lines = []
    for stream in re.findall(rb"stream\n(.*?)\nendstream", pdf, re.DOTALL):
        commands = zlib.decompress(stream) if stream[:1] == b"x" else b""
        for x, y, verb in re.findall(rb"([\d.]+) ([\d.]+) ([ml])\b", commands):
            lines += [[]] * (verb == b"m")
            lines[-1].append((float(x) * MM_PER_PT, float(y) * MM_PER_PT))
    return [np.array(line) for line in lines]


@pytest.fixture
def printed(monkeypatch):
    """The words of each document, in the order in which the documents were started."""
    documents, write = {}, Pages.write

    def noting(pages, words, *args, **kwargs):
        documents[pages] = documents.get(pages, "") + words + "\n"
        return write(pages, words, *args, **kwargs)

    monkeypatch.setattr(Pages, "write", noting)
    return documents.values()


@pytest.mark.parametrize(("paper", "size_mm"), [("A4", (297, 210)), ("Letter", (279.4, 215.9))])
def test_the_scale_is_true(level_of, tmp_path, paper, size_mm):
    source = level_of("strip: {rhythm: pvc}, name: true")
    write_worksheet(source, tmp_path / "a.pdf", paper, seed=1)
    pdf = (tmp_path / "a.pdf").read_bytes()
    box = re.search(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", pdf).groups()
    assert [float(side) * MM_PER_PT for side in box] == pytest.approx(size_mm, abs=0.05)
    assert b"/Subtype /Image" not in pdf
    lines, strip = lines_in(pdf), deal(source, 1, 1).versions[0][0].keyed.strip
    trace = max(lines, key=len)
    assert np.polyfit(np.arange(len(trace)) / strip.fs, trace[:, 0], 1)[0] == pytest.approx(
        25, 1e-4
    )
    assert np.polyfit(strip.samples, trace[:, 1], 1)[0] == pytest.approx(10, 1e-3)
    assert trace[-1, 0] < size_mm[0] - 9
    (pulse,) = (line for line in lines if len(line) == 6)
    assert pulse[3] - pulse[1] == pytest.approx((5, 10), abs=0.01)
    rules = {line[0, 0] for line in lines if len(line) == 2 and line[0, 0] == line[1, 0]}
    assert np.diff(sorted(rules)) == pytest.approx(np.ones(260), abs=0.01)


def test_only_the_key_has_the_answers(level_file, tmp_path, printed):
    source = load_level(
        level_file(
            "title: Flutter week\nintro: A sawtooth.\nrounds:\n"
            "- {strip: {rhythm: atrial_flutter}, name: typed, explanation: See the sawtooth.}\n"
            "- {strip: {rhythm: AF, seconds: 30}, mark: p_peak, measure: qrs}\n"
            "- {strip: {rhythm: pvc}, mark: qrs_peak, live: true}\n"
            "- {strip: {rhythm: normal_sinus, change: st_elevation}, spot: change}\n"
        )
    )
    written = write_worksheet(source, tmp_path / "a.pdf", versions=2, seed=1)
    assert [path.name for path in written.paths if path.exists()] == ["a.pdf", "a-key.pdf"]
    sheet, key = (words.lower() for words in printed)
    for secret in ("flutter", "sawtooth", "accept", "there is no p peak", "qrs on\n", "seed"):
        assert secret in key
        assert secret not in sheet
    assert b"Flutter" not in (tmp_path / "a.pdf").read_bytes()
    assert "version 2 · page 1" in sheet
    assert "version 2 · page 1" in key


def test_the_key_gives_credit_for_a_written_answer_that_is_true_too(level_of, tmp_path, printed):
    write_worksheet(level_of("strip: {rhythm: bigeminy}, name: typed"), tmp_path / "a.pdf", seed=1)
    _, key = printed
    assert f"{catalogue()['pvc'].name} (50% credit)" in key.replace("\n", "")


def test_versions_differ_and_a_seed_repeats_them(level_of):
    source = level_of(*(f"strip: {{rhythm: {r}}}, name: true" for r in ("AF", "VT", "pvc", "SVT")))
    first, again = (
        [[(p.tasks[0].answer, p.keyed.strip.samples.sum()) for p in paper] for paper in dealt]
        for dealt in (deal(source, 2, 5).versions, deal(source, 2, 5).versions)
    )
    assert first == again
    assert not set(first[0]) & set(first[1])
    assert [answer for answer, _ in first[0]] != [answer for answer, _ in first[1]]


def test_letters_that_no_font_has_are_named(level_file, tmp_path):
    content = "title: Ритм ρυθμός ב \U0010fffd\nrounds: [{strip: {rhythm: pvc}, name: true}]"
    (note,) = write_worksheet(load_level(level_file(content)), tmp_path / "a.pdf").notes
    assert note.endswith("marks: Unknown.")


@pytest.mark.parametrize(
    ("name", "paper", "versions", "cause"),
    [
        ("a.doc", "a4", 1, "end in .pdf"),
        ("a.pdf", "a5", 1, "A4 or Letter"),
        ("a.pdf", "a4", 0, "1 to 20"),
        ("a.pdf", "a4", 9, "limit is 400"),
    ],
)
def test_a_bad_request_is_refused(level_of, tmp_path, name, paper, versions, cause):
    source = level_of("strip: {rhythm: pvc}, name: true, repeat: 50")
    with pytest.raises(WavemarkError, match=cause):
        write_worksheet(source, tmp_path / name, paper, versions)
    assert not (tmp_path / name).exists()
