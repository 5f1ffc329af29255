"""The atlas as the menu opens it."""

from game.ui.atlas.pages import AtlasIndexScene
from game.ui.recordings.library import LibraryScene
from game.ui.toolkit.scene import App


def atlas_with_library(app: App) -> AtlasIndexScene:
    """Its index, with a way on to the real patients."""
    return AtlasIndexScene(app, open_library=lambda: app.push(LibraryScene(app)))
