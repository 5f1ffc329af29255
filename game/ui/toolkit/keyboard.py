"""What a key press means, on any layout.

Outside text fields no text arrives, or an input method would swallow the letters. SDL then tells
only a key's place and what it types without Shift, and calls the number row 1 to 0 everywhere.
"""

from typing import Literal, NamedTuple

import pygame

_SAME_KEY = {"enter": "return", "=": "+"}
_MODIFIERS = ("shift", "ctrl", "alt", "meta", "gr")
_PLACE_COUNT = 512
# Layouts are known by one key and its place. Each has the signs that SDL does not tell of, by
# their key and whether Shift is held.
_HIDDEN_SIGNS = {
    # French and Belgian.
    (")", pygame.KSCAN_MINUS): {("6", False): "-", (",", True): "?"},
    # Swiss, Spanish and Italian.
    ("'", pygame.KSCAN_MINUS): {("1", True): "+", ("'", True): "?"},
    # Czech and Slovak.
    ("=", pygame.KSCAN_MINUS): {("1", False): "+", (",", True): "?"},
    # German.
    ("ß", pygame.KSCAN_MINUS): {("ß", True): "?"},
    # Nordic.
    ("+", pygame.KSCAN_MINUS): {("+", True): "?"},
    # Hungarian.
    ("ü", pygame.KSCAN_MINUS): {("3", True): "+", (",", True): "?"},
    # Russian and Ukrainian.
    (".", pygame.KSCAN_SLASH): {("7", True): "?"},
}


class Press(NamedTuple):
    """A key that went down."""

    # What it may stand for, the likeliest first. A modifier alone has no name.
    names: tuple[str, ...]
    shift: bool
    # Ctrl or Cmd makes a command. With Alt or AltGr, a key is the system's, or types a letter.
    held: Literal["command", "alt"] | None


def read_press(event: pygame.Event) -> Press:
    """The meaning of a KEYDOWN event."""
    mod = getattr(event, "mod", 0)
    shift = bool(mod & pygame.KMOD_SHIFT)
    names = _names(event.key, getattr(event, "scancode", 0), shift)
    # Windows may report AltGr as Ctrl with Alt.
    if mod & (pygame.KMOD_ALT | pygame.KMOD_MODE):
        return Press(names, shift, "alt")
    return Press(names, shift, "command" if mod & (pygame.KMOD_CTRL | pygame.KMOD_GUI) else None)


def _names(code: int, place: int, shift: bool) -> tuple[str, ...]:
    # The number pad's keys are named in brackets, and pygame names no key outside ASCII.
    name = pygame.key.name(code).strip("[]") or pygame.key.name(code, use_compat=False).lower()
    if name.endswith(_MODIFIERS):
        return ()
    if pygame.KSCAN_A <= place <= pygame.KSCAN_Z:
        latin = chr(ord("a") + place - pygame.KSCAN_A)
        # Russian and Greek keyboards have the Latin letters printed where an American one does.
        if not _place_of(latin):
            return (latin,)
    own = "?" if (name, shift) == ("/", True) else _SAME_KEY.get(name, name)
    layouts = (signs for (key, at), signs in _HIDDEN_SIGNS.items() if _place_of(key) == at)
    sign = next(layouts, {}).get((name, shift))
    is_on_number_pad = pygame.KSCAN_KP_DIVIDE <= place <= pygame.KSCAN_KP_PERIOD
    if sign and not is_on_number_pad and (sign == "?" or not _place_of(sign)):
        return sign, own
    return (own,)


def _place_of(letter: str) -> int:
    """The scancode of the key that types it in the present layout, or 0 if none does."""
    # This kind of tuple looks a key up by its place, and is pygame's only way to ask for one.
    return int(pygame.key.ScancodeWrapper(range(_PLACE_COUNT))[ord(letter)])  # type: ignore[arg-type]
