"""The heart's anatomy: its still picture, and when an impulse reaches each bit of muscle."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
import pygame
from numpy.typing import NDArray
from pygame import Surface

from game.ecg.strip import Samples
from game.resources import asset
from game.ui.toolkit.canvas import Canvas

_SUPERSAMPLING = 3
# The Purkinje fibres carry an impulse this many times as fast as muscle does.
_FIBRE_SPEED = 4.0


def smooth(points: Sequence[Sequence[float]], *, closed: bool = False) -> Samples:
    """A Catmull-Rom curve through points, as rows of x and y."""
    knots = np.array(points, dtype=np.float64)
    knots = np.vstack([knots[-1:], knots, knots[:2]] if closed else [knots[:1], knots, knots[-1:]])
    t = np.linspace(0, 1, 12, endpoint=False)[:, None]
    pieces = [
        b + t * ((c - a) + t * ((2 * a - 5 * b + 4 * c - d) + t * (3 * (b - c) + d - a))) / 2
        for a, b, c, d in zip(knots, knots[1:], knots[2:], knots[3:], strict=False)
    ]
    return np.vstack([*pieces, knots[-2:-1]])


class Anatomy:
    """`assets/heart.yaml`, ready to draw. Arrays over the grid are indexed by x, then y."""

    def __init__(self) -> None:
        self.plan = asset("heart")
        self.size: tuple[int, int] = tuple(self.plan["size"])
        self.paths = {name: smooth(points) for name, points in self.plan["paths"].items()}
        self.x, self.y = np.indices(self.size) + 0.5
        self._arrivals: dict[tuple[str, bool], Samples] = {}

    @cached_property
    def is_atrial(self) -> NDArray[np.bool_]:
        """Which of the grid lies above the fibrous ring."""
        ring = smooth(self.plan["ring"])
        above: NDArray[np.bool_] = self.y < np.interp(self.x, ring[:, 0], ring[:, 1])
        return above

    def along(self, path: str, progress: float) -> Samples:
        """A path from its start as far as a share of its length."""
        points = self.paths[path]
        return points[: max(round(progress * len(points)), 2)]

    def arrival(self, origin: str, *, atrial: bool) -> Samples:
        """When an impulse reaches each place, from 0 at its origin to 1 at the far wall."""
        if (origin, atrial) not in self._arrivals:
            travel = self._travel(origin)
            outline = smooth(self.plan["atria" if atrial else "ventricles"], closed=True)
            at_edge = travel[tuple(np.minimum(outline.astype(int), np.array(self.size) - 1).T)]
            self._arrivals[origin, atrial] = (travel - travel.min()) / (
                at_edge.max() - travel.min()
            )
        return self._arrivals[origin, atrial]

    def _travel(self, origin: str) -> Samples:
        if origin in self.plan["places"]:
            return self._distance(self.plan["places"][origin])
        if origin == "bypass":
            # The normal route starts late, and still reaches most of the muscle first.
            return np.minimum(
                self._distance(self.paths["bypass"][-1]), self._travel("purkinje") + 16
            )
        if origin == "purkinje":
            return np.minimum(self._travel("left_branch"), self._travel("right_branch"))
        fibre = self.paths[origin][::3]
        run = np.append(0, np.cumsum(np.hypot(*np.diff(fibre, axis=0).T))) / _FIBRE_SPEED
        soonest: Samples = np.min(
            [self._distance(at) + lag for at, lag in zip(fibre, run, strict=True)], axis=0
        )
        return soonest

    def _distance(self, place: Sequence[float] | Samples) -> Samples:
        distance: Samples = np.hypot(self.x - place[0], self.y - place[1])
        return distance

    def picture(self, canvas: Canvas, size_px: tuple[int, int], *, bypass: bool) -> Surface:
        """All that never moves, with the muscle left clear for its colour to show through."""
        plan, unit = self.plan, size_px[0] * _SUPERSAMPLING / self.size[0]
        art = Surface([side * _SUPERSAMPLING for side in size_px], pygame.SRCALPHA)
        art.fill(canvas.colour("panel"))

        def tube(points: Samples, width: float, colour: str) -> None:
            steps = np.linspace(0, len(points) - 1, 8 * len(points))
            for at in np.column_stack(
                [np.interp(steps, np.arange(len(points)), c) for c in points.T]
            ):
                pygame.draw.circle(
                    art, canvas.colour(colour), (at * unit).tolist(), width * unit / 2
                )

        def area(outline: Sequence[Sequence[float]], colour: str, opacity: float = 1) -> None:
            corners = (smooth(outline, closed=True) * unit).tolist()
            pygame.draw.polygon(art, canvas.colour(colour, opacity), corners)

        for width, side, points in plan["vessels"]:
            tube(smooth(points), width + 1.2, "panel")
            tube(smooth(points), width, f"{side}_vessel")
        for chambers in ("atria", "ventricles"):
            tube(smooth(plan[chambers], closed=True), 1.0, "muscle_edge")
        for chambers in ("atria", "ventricles"):
            area(plan[chambers], "muscle", 0)
        tube(smooth(plan["ring"]), 1.5, "faint")
        for side in ("right", "left"):
            for outline in plan[f"{side}_cavities"]:
                tube(smooth(outline, closed=True), 0.8, "muscle_edge")
            for outline in plan[f"{side}_cavities"]:
                area(outline, f"{side}_blood")
        for name, points in self.paths.items():
            if name != "bypass" or bypass:
                width = {"his": 1.5, "internodal": 0.55, "bachmann": 0.55}.get(name, 0.95)
                tube(points, width, "fibre")
        for twig in self._twigs():
            tube(twig, 0.4, "fibre")
        tube(self.paths["node"], 3.6, "fibre")
        tube(
            np.array(plan["places"]["sa_node"]) + np.array([[-0.9, 1.3], [0.9, -1.3]]), 3.4, "fibre"
        )
        # smoothscale darkens flat colour a little, which would show the picture's edge.
        fine = np.frombuffer(pygame.image.tobytes(art, "RGBA"), np.uint8).reshape(art.height, -1, 4)
        steps = range(_SUPERSAMPLING)
        cells = [
            fine[row::_SUPERSAMPLING, column::_SUPERSAMPLING] for row in steps for column in steps
        ]
        mean = (np.sum(cells, axis=0, dtype=np.uint16) // len(cells)).astype(np.uint8)
        return pygame.image.frombytes(mean.tobytes(), size_px, "RGBA")

    def _twigs(self) -> list[Samples]:
        """Purkinje fibres: forked twigs from the far part of each branch into the wall."""
        twigs = []
        for name, outward, length in (("right_branch", 1, 2.3), ("left_branch", -1, 4.0)):
            branch = self.paths[name]
            for index in range(round(0.5 * len(branch)), len(branch), 6):
                ahead = branch[index] - branch[index - 1]
                ahead = ahead / np.hypot(*ahead)
                out = outward * np.array([ahead[1], -ahead[0]])
                fork = branch[index] + length * (0.55 * out + 0.3 * ahead)
                twigs += [
                    np.array([branch[index], fork, fork + length * (0.45 * out + lean * ahead)])
                    for lean in (-0.15, 0.55)
                ]
        return twigs
