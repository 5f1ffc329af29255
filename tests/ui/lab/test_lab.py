import pygame

from game.analysis import METHODS
from game.content import load_level
from game.resources import levels_folder
from game.synth import generate
from game.ui.lab.scene import LabScene
from game.ui.review.detectors import DetectorsScene
from game.ui.tasks.marking import MarkingScene


def test_sliders_and_switches_change_the_trace_on_every_page(game):
    driver = game()
    driver.press("l")
    scene = driver.app.scene
    driver.click_button("mains slider")
    noisy = scene.navigator.view.strip.samples - scene.lab.original
    driver.press("o")
    assert (scene.navigator.view.strip.samples - scene.lab.original).std() < 0.1 * noisy.std()
    seen = []
    for _ in METHODS:
        driver.press("down")
        seen.append(scene.method)
    assert sorted(seen) == sorted(METHODS)
    driver.press("4", "3")
    driver.click_button("Neural network")
    assert (scene.page, scene.method) == ("stages", "network")


def test_the_noise_chapter_goes_through_the_lab_to_the_machines(game):
    driver = game(load_level(levels_folder() / "1115-filters.yaml"))
    for kind in ("mains", "wander", "muscle"):
        driver.press("return")
        driver.settle()
        assert list(driver.app.scene.lab.noise) == [kind]
    driver.press("return")
    driver.settle()
    assert isinstance(driver.app.scene, MarkingScene)
    driver.answer()
    driver.press("m")
    driver.settle()
    assert isinstance(driver.app.scene, DetectorsScene)
    assert list(driver.app.scene.answers) == ["you", *METHODS]
    driver.press("down", "l")
    assert isinstance(driver.app.scene, LabScene)
    assert driver.app.scene.method == METHODS[0]


def test_a_file_with_no_rate_is_asked_for_one_and_zero_is_refused(game, tmp_path):
    (tmp_path / "bare.txt").write_text("\n".join(map(str, generate("pvc", seed=1).samples)))
    driver = game()
    driver.press("l")
    scene = driver.app.scene
    driver.post(pygame.DROPFILE, file=str(tmp_path / "bare.txt"))
    driver.press("0", "return")
    assert "rate" in driver.app.scene.body
    driver.post(pygame.DROPFILE, file=str(tmp_path / "bare.txt"))
    driver.press(*"500", "return")
    assert scene.lab.keyed.strip.source == "bare.txt"
