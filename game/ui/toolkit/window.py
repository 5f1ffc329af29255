"""Opening the window, on whatever display there is."""

import os

import pygame

from game.errors import WavemarkError
from game.resources import text
from game.ui.toolkit.canvas import LAYOUT_SIZE
from game.ui.toolkit.icon import window_icon

_SMALLEST_WINDOW = (1024, 640)
_8_BIT_GREEN = 0x00FF00


def open_window(size: tuple[int, int] | None) -> pygame.Window:
    """A window of this size, or of one that suits the desktop."""
    no_display = "No window can be opened: there is no display. Start Wavemark from a desktop."
    # Windows would otherwise stretch the picture on a dense screen, and blur it.
    os.environ.setdefault("SDL_WINDOWS_DPI_AWARENESS", "permonitorv2")
    # The game draws what an input method has composed, and the system its list of candidates.
    os.environ.setdefault("SDL_IME_SHOW_UI", "1")
    try:
        pygame.display.init()
    except pygame.error:
        raise WavemarkError(no_display) from None
    # With no display, SDL quietly falls back to drawing where nobody can see.
    if (
        pygame.display.get_driver() in ("offscreen", "dummy")
        and "SDL_VIDEODRIVER" not in os.environ
    ):
        raise WavemarkError(no_display)
    # X11 takes pixels as they are. SDL would send them through OpenGL, whose driver can take
    # 100 MB. Screens of another depth, and other systems, need that conversion.
    if pygame.display.get_driver() == "x11" and pygame.display.Info().masks[1] == _8_BIT_GREEN:
        os.environ.setdefault("SDL_FRAMEBUFFER_ACCELERATION", "0")
    pygame.font.init()
    if size is None:
        desktop = pygame.display.get_desktop_sizes()[0]
        fit = min(desktop[0] / LAYOUT_SIZE[0], desktop[1] / LAYOUT_SIZE[1])
        # On a large screen the window grows; on a small one it leaves room for a task bar.
        scale = max(0.8 * fit, 1) if fit >= 1 else max(0.88 * fit, 0.8)
        size = round(LAYOUT_SIZE[0] * scale), round(LAYOUT_SIZE[1] * scale)
    window = pygame.Window(text("ui.window_title"), size, resizable=True, allow_high_dpi=True)
    window.set_icon(window_icon())
    window.minimum_size = _SMALLEST_WINDOW
    pygame.key.set_repeat(300, 35)
    return window
