import pkgutil
import random
from importlib import import_module

import pytest
from pygame import FRect

import game.ui as ui_package
from game.ecg.catalogue import catalogue
from game.learner.settings import Settings
from game.ui.toolkit.scene import Scene
from game.ui.toolkit.widgets import Button
from tools.legibility import Proof, proof_of
from tools.tour import tour

LARGEST = Settings(text_percent=125, mm_per_s=50, mm_per_mv=20)


def kinds_of_screen(base=Scene):
    """The game's classes of screen that have no subclass."""
    kinds = [kind for kind in base.__subclasses__() if kind.__module__.startswith("game.")]
    return {leaf for kind in kinds for leaf in kinds_of_screen(kind)} or {base}


def test_every_screen_is_legible_in_the_smallest_window_with_the_largest_text(game, tmp_path):
    # The atlas, the lab and the editor draw their strips from it.
    random.seed(1)
    app, faults, seen = game(size=(1024, 640)).app, [], set()
    for stop in tour(app, tmp_path):
        seen.add(type(app.scene))
        faults += [f"{stop}: {fault}" for fault in proof_of(app, (1024, 640), LARGEST).faults]
    assert faults == [], "\n".join(faults)
    for module in pkgutil.walk_packages(ui_package.__path__, "game.ui."):
        import_module(module.name)
    assert {kind.__name__ for kind in kinds_of_screen() - seen} == {"WaitingScene"}


def spill(proof):
    proof.box(FRect(0, 80, 40, 40), "panel")
    proof.text("Spilling", (10, 100))


def clip(proof):
    with proof.clipped(FRect(0, 80, 40, 40)):
        proof.text("Spilling", (10, 100))


@pytest.mark.parametrize(
    ("draw", "fault"),
    [
        (lambda p: (p.text("One", (9, 9)), p.text("Two", (20, 12))), "“One” overlaps “Two”"),
        (lambda p: (p.text("One", (9, 9)), p.fill(FRect(0, 0, 20, 20), "panel")), "is covered"),
        (lambda p: p.text("Far away", (1260, 50)), "leaves the window"),
        (lambda p: p.text("Far too long", (9, 9), within=40), "is cut short"),
        (lambda p: p.text("Small", (9, 9), 9), "is tiny"),
        (spill, "crosses the edge of a box"),
        (clip, "leaves its clip"),
    ],
)
def test_each_kind_of_fault_is_found(game, draw, fault):
    game()
    proof = Proof((1024, 640), Settings())
    draw(proof)
    assert [fault in found for found in proof.faults] == [True]


def test_a_long_rhythm_name_takes_two_lines_on_a_button(game):
    game()
    name = max((rhythm.name for rhythm in catalogue().values()), key=len)
    proof = Proof((1024, 640), Settings())
    Button(FRect(0, 0, 200, 42), name, print).draw(proof, hovered=False)
    assert (len(proof.written), " ".join(proof.written), proof.faults) == (2, name, [])
