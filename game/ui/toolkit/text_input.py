"""Input methods, with which Chinese, Japanese, Korean and accents are put together from keys."""

import pygame
from pygame import FRect, Rect

from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.scene import Scene

_SIZE, _HEIGHT, _PAD = 18, 30, 4


class TextInput:
    """On only while a screen takes text, since an input method swallows the keys of buttons."""

    def __init__(self) -> None:
        # What is being put together, and is not yet the screen's.
        self.composition = ""
        self._typing_into: Scene | None = None
        # SDL starts with it on.
        pygame.key.stop_text_input()

    def follow(self, scene: Scene | None) -> None:
        """Suit the screen that is on top. What was half typed into another is dropped."""
        typing_into = scene if scene and scene.takes_text else None
        if typing_into is not self._typing_into:
            self._typing_into, self.composition = typing_into, ""
            pygame.key.stop_text_input()
            if typing_into:
                pygame.key.start_text_input()

    def takes(self, event: pygame.Event) -> bool:
        """Whether an event is the input method's, as Enter and Backspace are while it composes."""
        if event.type == pygame.TEXTEDITING and self._typing_into:
            # On Linux a long composition comes in parts, each of which says where it belongs.
            is_sequel = (event.start, event.length) == (len(self.composition), len(event.text))
            self.composition = (self.composition if is_sequel and event.text else "") + event.text
        elif event.type in (pygame.TEXTINPUT, pygame.WINDOWFOCUSLOST):
            self.composition = ""
        return event.type == pygame.KEYDOWN and bool(self.composition)

    def draw(self, canvas: Canvas, px_per_point: float) -> None:
        """Show the composition at the caret, and have the system list its candidates there."""
        if not self._typing_into:
            return
        x, y = canvas.caret_at or (canvas.width / 2, canvas.height / 2)
        width = min(canvas.measure(self.composition, _SIZE) + 2 * _PAD, canvas.width)
        box = FRect(x, y - _HEIGHT / 2, width, _HEIGHT)
        box.clamp_ip(0, 0, canvas.width, canvas.height)
        if self.composition:
            canvas.box(box, "raised", 4)
            at = box.left + _PAD, box.centery
            canvas.text(self.composition, at, _SIZE, within=width)
            canvas.level(box.left + _PAD, box.right - _PAD, box.bottom - 2, "accent")
        pygame.key.set_text_input_rect(Rect([px / px_per_point for px in canvas.pixels(box)]))
