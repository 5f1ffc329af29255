"""The window's icon: one beat, with a mark on its peak."""

from itertools import pairwise

import pygame
from pygame import Surface

from game.resources import asset

_SIDE_PX, _OVERSAMPLING = 64, 4
# In hundredths of the side.
_BEAT = ((12, 62), (30, 62), (36, 70), (47, 24), (57, 80), (63, 62), (70, 62), (77, 53), (88, 62))


def window_icon(side_px: int = _SIDE_PX) -> Surface:
    """A square picture with clear corners."""
    theme, side = asset("theme"), side_px * _OVERSAMPLING
    icon = Surface((side, side), pygame.SRCALPHA)
    icon.fill((*pygame.Color(theme["panel"])[:3], 0))
    pygame.draw.rect(icon, theme["panel"], icon.get_rect(), border_radius=side // 5)
    points = [pygame.Vector2(point) * side / 100 for point in _BEAT]
    for start, end in pairwise(points):
        for step in range(41):
            pygame.draw.circle(icon, theme["accent"], start.lerp(end, step / 40), side * 0.04)
    pygame.draw.circle(icon, theme["QRS_light"], min(points, key=lambda p: p.y), side * 0.095)
    return pygame.transform.smoothscale(icon, (side_px, side_px))
