import gzip
import json
from contextlib import closing
from datetime import datetime

import pytest

from game.content.folders import path_to_save
from game.errors import WavemarkError
from game.learner import profile_file
from game.learner.profile_file import read_profile, write_profile
from game.learner.progress import Best, LearnerRecord, Progress
from game.saving import safe_name
from tools.learner import made_up_attempts

ATTEMPTS = list(made_up_attempts(40, 5, datetime(2030, 1, 1)))


@pytest.fixture
def here(tmp_path):
    with closing(Progress(tmp_path / "here")) as progress:
        progress.use("Zoë")
        progress.merge(LearnerRecord("Zoë", ATTEMPTS, []))
        progress.add_play("play", "level", Best(90, 2, 500, 3))
        progress.keep("monitor", {"scores": [{"score": 900}]})
        progress.keep("quiz", {"timed": True})
        yield progress


@pytest.fixture
def file(tmp_path, here):
    write_profile(here.record(), tmp_path / "z.wavemark-profile")
    return tmp_path / "z.wavemark-profile"


def test_a_profile_moves_whole_and_counts_once(tmp_path, here, file):
    with closing(Progress(tmp_path / "there")) as there:
        assert [there.merge(read_profile(file)) for _ in range(2)] == [40, 0]
        assert (there.name, there.attempt_count()) == ("Student", 0)
        there.use("ZOË")
        assert (there.record(), there.digest()) == (here.record(), here.digest())
        assert (there.kept("monitor"), there.kept("quiz")) == (here.kept("monitor"), None)


def test_every_kind_of_real_task_survives_the_trip(tmp_path, here, task_of):
    for asked in ("name: true", "mark: [p_onset]", "measure: [pr, rate]"):
        task = task_of(f"strip: {{rhythm: normal_sinus}}, {asked}")
        here.add_attempt("play", "level", "normal_sinus", task, 3)
    write_profile(here.record(), tmp_path / "all")
    assert read_profile(tmp_path / "all") == here.record()


def test_a_file_finds_its_profile_after_a_rename(here, file):
    here.rename("Zed")
    assert (here.home_of(read_profile(file)), here.merge(read_profile(file))) == ("Zed", 0)
    assert here.names() == ["Zed"]


def test_a_rename_keeps_the_record_and_frees_the_old_name(here):
    here.rename("Zed")
    here.use("Zoë")
    assert (here.names(), here.attempt_count()) == (["Zed", "Zoë"], 0)
    with pytest.raises(WavemarkError, match="already"):
        here.rename(" zed ")
    here.rename("ZOË")
    here.use("zed")
    assert (here.names(), here.attempt_count()) == (["Zed", "ZOË"], 40)


def test_deleting_erases_one_profile_from_the_file(tmp_path, here):
    here.digest()
    here.use("Ada")
    here.add_play("other", "level", Best(70, 1, 5, 1))
    here.use("Zoë")
    here.delete()
    assert (here.name, here.names(), here.bests()["level"].stars) == ("Ada", ["Ada"], 1)
    stored = (tmp_path / "here" / "progress.sqlite3").read_bytes()
    assert "Zoë".encode() not in stored
    assert b"t_offset" not in stored
    here.delete()
    assert (here.names(), here.bests()) == (["Student"], {})


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_that_was_unpacked_and_saved_again_reads_the_same(here, file, encoding):
    file.write_bytes(gzip.decompress(file.read_bytes()).decode().encode(encoding))
    assert read_profile(file) == here.record()


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda p: p.update(format=2, attempts=None), "newer Wavemark"),
        (lambda p: p.pop("kind"), "not a whole Wavemark profile"),
        (lambda p: p.update(name=" "), "at name"),
        (lambda p: p["attempts"][2].update(hints=9), "attempts › 3 › hints"),
        (lambda p: p["attempts"][0].update(earned=float("nan")), "earned"),
        (lambda p: p["attempts"][0].update(at="9999-12-31T00:00"), "1 › at"),
        (lambda p: p["attempts"][0].update(answers=[{"point": "p_onset"}]), "answers › 1"),
        (lambda p: p["plays"][0].update(score=10**30), "score"),
    ],
)
def test_a_bad_value_is_named(file, change, cause):
    plain = json.loads(gzip.decompress(file.read_bytes()))
    change(plain)
    file.write_text(json.dumps(plain))
    with pytest.raises(WavemarkError, match=f"{file.name}.*{cause}"):
        read_profile(file)


def test_a_bad_file_is_named(file, monkeypatch):
    whole = file.read_bytes()
    monkeypatch.setattr(profile_file, "_MOST_MEGABYTES", 1)
    for content, cause in (
        (whole[:-20], "cut short"),
        (whole[:99] + b"?" + whole[100:], "damaged"),
        (b"", "not a whole"),
        (b"\x89PNG\xff", "not a whole"),
        (b"[" * 10_000, "not a whole"),
        (gzip.compress(b" " * 2_000_000), "at most"),
    ):
        file.write_bytes(content)
        with pytest.raises(WavemarkError, match=f"{file.name}.*{cause}"):
            read_profile(file)


def test_a_failed_export_is_explained(here, file):
    with pytest.raises(WavemarkError, match="cannot be written"):
        write_profile(here.record(), file / "under a file")


def test_a_name_to_save_under(tmp_path):
    (tmp_path / "in.csv").mkdir()
    assert path_to_save(" Dr. No ", tmp_path, [".csv"]) == tmp_path / "Dr. No.csv"
    assert path_to_save('"in.csv/A.CSV"', tmp_path, [".csv"]) == tmp_path / "in.csv" / "A.CSV"
    assert safe_name("../a:b", ".csv") == "-a-b.csv"
    for typed, cause in (("a?", "none of"), ("in", "A folder has"), ("no/a", "There is no")):
        with pytest.raises(WavemarkError, match=cause):
            path_to_save(typed, tmp_path, [".csv"])
