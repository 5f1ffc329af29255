"""The library, through the window: browsing, the editor's picker, the atlas and the cache file."""

import pygame

from game.teach.editor.editing import Editor
from game.teach.editor.forms import described
from game.ui.editor.scene import EditorScene
from game.ui.recordings.download import DownloadScene
from game.ui.recordings.library import LibraryScene


def search(player, words):
    # Text goes to the screen that had the last key.
    player.press("delete")
    player.post(pygame.TEXTINPUT, text=words)
    player.settle()
    return player.app.scene.chosen.entry


def test_a_patient_is_found_downloaded_and_practised(game, physionet, serve, monkeypatch):
    monkeypatch.setenv("WAVEMARK_DATA", serve(physionet).url)
    player = game()
    player.press("a", "3")
    assert isinstance(player.app.scene, LibraryScene)
    entry = search(player, "inferior stemi")
    player.press("return")
    assert isinstance(player.app.scene, DownloadScene)
    player.press("1", "return")
    player.until(lambda: type(player.app.scene).__name__ == "PageTaskScene")
    assert player.app.scene.step.page.present.keys() == set(entry.page.present)


def test_the_editor_puts_the_chosen_patient_in_the_round(game, physionet):
    player, editor = game(), Editor()
    player.app.push(EditorScene(player.app, editor))
    player.settle()
    for label in ("Twelve", "Library", "Choose one"):
        player.until(lambda label=label: label in [b.label for b in player.app.scene.buttons])
        player.click_button(label)
    entry = search(player, "lbbb")
    player.press("return")
    player.settle()
    strip = editor.round.strip
    assert (strip.record, strip.is_page) == (entry.record, True)
    assert (editor.unconfirmed, described(editor.round)[0]) == (
        [],
        "12 leads: Left bundle branch block",
    )


def test_a_patient_opens_in_the_explorer(game, physionet):
    player = game()
    player.press("a", "3", "f5")
    player.until(lambda: type(player.app.scene).__name__ == "ExplorerScene")
    player.press("escape")
    assert isinstance(player.app.scene, LibraryScene)
