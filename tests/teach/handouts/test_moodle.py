import base64
import io
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image

from game.content import load_level
from game.ecg.catalogue import catalogue
from game.recordings import write
from game.synth import generate
from game.teach.handouts.handout import deal
from game.teach.handouts.moodle import write_moodle


@pytest.fixture
def bank(tmp_path):
    def questions(source):
        write_moodle(source, tmp_path / "bank.xml", seed=1)
        return list(ElementTree.parse(tmp_path / "bank.xml").getroot())[1:]

    return questions


def zone(drop):
    return [int(n) for n in drop.findtext("coords").replace(";", ",").split(",")]


def test_each_kind_of_round_becomes_a_question(level_of, bank):
    source = level_of(
        "strip: {rhythm: pvc}, name: true",
        "strip: {rhythm: VT}, name: typed",
        "strip: {rhythm: normal_sinus, noise_kind: muscle}, spot: noise",
        "strip: {rhythm: av_block_1, pr: 280}, measure: [pr, rate]",
        "strip: {rhythm: pvc}, mark: qrs_peak, live: true",
    )
    name, typed, spot, _, pr, live = questions = bank(source)
    assert sum(float(q.findtext("defaultgrade")) for q in questions) == pytest.approx(5)
    rounds = deal(source, 1, 1).versions[0]
    for question, prepared in zip((name, typed, spot), rounds, strict=False):
        (right,) = question.findall("answer[@fraction='100']")
        assert prepared.tasks[0].label_of(prepared.tasks[0].answer) in right.findtext("text")
        assert all(a.findtext("feedback/text") for a in question.findall("answer[@fraction='0']"))
        assert question.find("questiontext/file").get("name") in question.findtext(
            "questiontext/text"
        )
    assert len(typed.findall("answer")) == len(catalogue())
    assert float(pr.findtext("answer/text")) == pytest.approx(280, abs=8)
    assert float(pr.findtext("answer/tolerance")) == pytest.approx(28, abs=1)
    assert live.get("type") == "ddmarker"
    assert live.find("drag/infinite") is not None


def test_a_drop_zone_lies_on_its_point_in_the_picture(level_of, bank):
    peak, absent = bank(
        level_of(
            "strip: {rhythm: sinus_bradycardia, noise: none}, mark: r_peak",
            "strip: {rhythm: AF}, mark: p_peak",
        )
    )
    image = Image.open(io.BytesIO(base64.b64decode(peak.findtext("file")))).convert("RGB")
    assert image.width <= 600
    assert image.height <= 400
    # Below the bracket, the highest ink is the R.
    _, columns = np.nonzero(np.array(image).max(axis=2)[60:] < 70)
    left, _, width, _ = zone(peak.find("drop"))
    assert columns[0] == pytest.approx(left + width / 2, abs=3)
    assert width < 16
    assert zone(absent.find("drop"))[1] > 100


def test_no_answer_shows_early_and_text_stays_text(level_file, bank, tmp_path):
    write(generate("atrial_flutter", 1), tmp_path / "flutter.csv")
    (question,) = bank(
        load_level(
            level_file(
                "title: Flutter\nrounds:\n- strip: {file: flutter.csv, rhythm: atrial_flutter}\n"
                '  name: true\n  explanation: "<script> ]]> \\x01"\n'
            )
        )
    )
    asked = [question.findtext(f"{tag}/text") for tag in ("name", "questiontext")]
    assert "flutter" not in " ".join(asked).lower()
    assert "flutter.csv" not in (tmp_path / "bank.xml").read_text(encoding="utf-8")
    assert "&lt;script&gt;" in question.findtext("generalfeedback/text")
