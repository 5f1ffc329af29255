"""The heart at one instant of a strip. Muscle takes the colour of the wave that it is writing."""

import math

import numpy as np
import pygame
from pygame import FRect

from game.ecg.conduction import Conduction
from game.ecg.excitation import Moment, Spark, Spread, moment_at
from game.ecg.strip import Samples, Strip
from game.resources import text
from game.ui.heart.anatomy import Anatomy, smooth
from game.ui.toolkit.canvas import Canvas, Position

_CAPTION_HEIGHT = 78
# Room beside the heart for its labels, in grid units.
_LABEL_ROOM = 13
# The depth of a wavefront, as a share of its whole way.
_FRONT = 0.14


class HeartView:
    """Draws the heart into a panel, with a sentence on what it is doing."""

    def __init__(self) -> None:
        self._anatomy = Anatomy()
        self._frame = FRect()

    def draw(self, canvas: Canvas, rect: FRect, strip: Strip, time_s: float) -> None:
        """The heart of a simulated strip at a time."""
        conduction, anatomy = strip.conduction, self._anatomy
        assert conduction
        moment = moment_at(strip, time_s)
        canvas.box(rect, "panel")
        wide, high = anatomy.size
        unit = min(
            rect.width / (wide + 2 * _LABEL_ROOM), (rect.height - _CAPTION_HEIGHT - 20) / high
        )
        self._frame = FRect(0, 0, wide * unit, high * unit)
        self._frame.center = rect.centerx, rect.top + 10 + (rect.height - _CAPTION_HEIGHT - 10) / 2
        area = canvas.pixels(self._frame)

        muscle = pygame.surfarray.make_surface(self._colours(canvas, moment, conduction, time_s))
        canvas.surface.blit(
            pygame.transform.smoothscale(muscle.convert(canvas.surface), area.size), area
        )
        bypass = any(impulse.by_bypass for impulse in conduction.impulses)
        art = canvas.sprite(
            ("heart", area.size, bypass), lambda: anatomy.picture(canvas, area.size, bypass=bypass)
        )
        canvas.surface.blit(art, area)
        self._draw_valves(canvas, closed=moment.is_squeezing)
        self._draw_circuits(canvas, conduction, time_s)
        self._draw_labels(canvas, bypass=bypass)
        for spark in moment.sparks:
            self._draw_spark(canvas, spark)
        for place, age in moment.flashes:
            centre = self._at(anatomy.plan["places"][place])
            canvas.dot(centre, 6, "white")
            if not canvas.settings.reduced_motion:
                canvas.dot(centre, round(8 + 14 * age), None, "white")
        caption = text(f"heart.captions.{moment.caption}")
        colour = "wrong" if moment.caption.startswith("blocked") else "text"
        top = rect.bottom - _CAPTION_HEIGHT + 4
        room = FRect(rect.left + 20, top, rect.width - 40, _CAPTION_HEIGHT - 8)
        canvas.fitted_paragraph(caption, room, 15, colour)

    def _at(self, place: Samples | list[float] | Position) -> Position:
        unit = self._frame.width / self._anatomy.size[0]
        return self._frame.left + float(place[0]) * unit, self._frame.top + float(place[1]) * unit

    def _colours(
        self, canvas: Canvas, moment: Moment, conduction: Conduction, time_s: float
    ) -> Samples:
        anatomy = self._anatomy
        rest, p, qrs, t, white = (
            np.array(tuple(canvas.colour(name))[:3], dtype=np.float64)
            for name in ("muscle", "P_light", "QRS_light", "T_light", "white")
        )

        def mixed(under: Samples, over: Samples, share: Samples) -> Samples:
            blend: Samples = under + (over - under) * np.clip(share, 0, 1)[..., None]
            return blend

        def spread(
            state: Spread | None, excited: Samples, recovering: Samples, *, atrial: bool
        ) -> Samples:
            if state is None:
                return np.broadcast_to(rest, (*anatomy.size, 3))
            arrival = anatomy.arrival(state.origin, atrial=atrial)
            since = (state.reached * (1 + 2 * _FRONT) - np.minimum(arrival, 1)) / _FRONT
            colour = mixed(mixed(rest, excited, 2 * since), white, 0.7 - np.abs(since - 0.7))
            # What was excited last recovers first, which is why the T points the way the QRS does.
            order = (
                1 - np.clip(arrival, 0, 1) if state.origin == "purkinje" else np.clip(arrival, 0, 1)
            )
            recovery = 4 * state.recovered - order
            return mixed(mixed(colour, recovering, 2 * recovery), rest, recovery - 2)

        atria = spread(moment.atria, p, p, atrial=True)
        ventricles = spread(moment.ventricles, qrs, t, atrial=False)
        if conduction.continuous == "flutter":
            centre = anatomy.plan["flutter_circuit"]["centre"]
            turn = np.arctan2(centre[1] - anatomy.y, anatomy.x - centre[0]) / (2 * np.pi)
            behind = (_lap(conduction, time_s) - turn - np.maximum(anatomy.x - 48, 0) / 110) % 1
            atria = mixed(rest, p, np.minimum(12 * behind, 2.2 - 4 * behind))
        elif conduction.continuous == "atrial_fibrillation":
            atria = mixed(rest, p, self._wavelets(time_s, 7.5, 0.3))
        elif conduction.continuous == "ventricular_fibrillation":
            ventricles = mixed(rest, qrs, self._wavelets(time_s, 5.5, 0.2))
        return np.where(anatomy.is_atrial[..., None], atria, ventricles)

    def _wavelets(self, time_s: float, hz: float, closeness: float) -> Samples:
        x, y, phase = (
            self._anatomy.x * closeness,
            self._anatomy.y * closeness,
            2 * np.pi * hz * time_s,
        )
        swirl: Samples = 0.3 + 0.55 * (
            np.sin(x + 1.7 * np.sin(0.8 * y + 0.13 * phase) - phase)
            + np.sin(1.2 * y + 1.5 * np.sin(0.7 * x - 0.17 * phase) + 0.87 * phase)
        )
        return swirl

    def _draw_valves(self, canvas: Canvas, *, closed: bool) -> None:
        for left, right in map(np.array, self._anatomy.plan["valves"].values()):
            for hinge, other in ((left, right), (right, left)):
                across = other - hinge
                bend, tip = ((0.28, -0.6), (0.5, 1.6)) if closed else ((0.14, 3.6), (0.2, 8.2))
                points = [
                    hinge,
                    *(hinge + share * across + (0, drop) for share, drop in (bend, tip)),
                ]
                canvas.stroke([self._at(point) for point in smooth(points)[::4]], "valve", 2.5)

    def _draw_circuits(self, canvas: Canvas, conduction: Conduction, time_s: float) -> None:
        """The wires of a pacemaker, and an impulse that goes round and round."""
        plan = self._anatomy.plan
        for site in {impulse.site for impulse in conduction.impulses if impulse.paced}:
            wire = smooth(plan["leads"]["apex" if site == "ventricle" else "high_atrium"])
            canvas.stroke([self._at(point) for point in wire[::3]], "muted", 2)
        if conduction.continuous == "flutter":
            centre, radii = plan["flutter_circuit"]["centre"], plan["flutter_circuit"]["radii"]
        elif conduction.junction_loops:
            centre, radii = plan["places"]["av_node"], (4, 4)
        else:
            return
        angle = 2 * math.pi * _lap(conduction, time_s)
        trail = [
            self._at((centre[0] + radii[0] * math.cos(a), centre[1] - radii[1] * math.sin(a)))
            for a in np.linspace(angle - 2.2, angle, 12)
        ]
        canvas.stroke(trail, "white", 2)
        canvas.dot(trail[-1], 5, "white")

    def _draw_spark(self, canvas: Canvas, spark: Spark) -> None:
        trail = [self._at(point) for point in self._anatomy.along(spark.path, spark.progress)]
        x, y = trail[-1]
        if spark.faded is None:
            canvas.stroke([*trail[-25::3], trail[-1]], "white", 4)
            canvas.dot((x, y), 7, "white", "warning")
            return
        size = round(13 - 5 * spark.faded)
        canvas.dot((x, y), size, "paper_wrong", "white")
        canvas.level(x - size / 2, x + size / 2, y, "white", 3)

    def _draw_labels(self, canvas: Canvas, *, bypass: bool) -> None:
        for name, places in self._anatomy.plan["labels"].items():
            if name == "bypass" and not bypass:
                continue
            (x, y), words = self._at(places[0]), text(f"heart.labels.{name}").split()
            if len(places) > 1:
                end = self._at(places[1])
                # The line starts at the edge of the label.
                width = max(canvas.measure(word, 12) for word in words) / 2 + 4
                canvas.stroke([(x + math.copysign(width, end[0] - x), y), end], "faint", 1)
            for line, word in enumerate(words):
                at = x, y + 0.82 * canvas.line_height(12) * (line - (len(words) - 1) / 2)
                canvas.text(word, at, 12, "muted" if len(places) > 1 else "text", align=0.5)


def _lap(conduction: Conduction, time_s: float) -> float:
    """How many times round a circuit has been."""
    laps_s = [impulse.fired_s for impulse in conduction.impulses if impulse.site != "sinus"]
    return float(np.interp(time_s, laps_s, np.arange(len(laps_s))))
