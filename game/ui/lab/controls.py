"""The lab's sliders for noise, and its filters."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from pygame import FRect

from game.play.modes.lab import FILTERS, NOISE_MV, SETTINGS, Lab
from game.resources import text
from game.ui.toolkit.scene import Scene
from game.ui.toolkit.widgets import chip

_ROW = 34
_STEP = 0.05
_KEYS = dict(zip(FILTERS, "adohl", strict=True))


def draw_controls(
    scene: Scene, rect: FRect, lab: Lab, use: Callable[[Lab], object]
) -> tuple[float, str]:
    """Returns their bottom, and the help of the one under the pointer or the focus."""
    canvas, pointer, helping = scene.app.canvas, scene.focus or scene.app.pointer, ""
    row = FRect(rect.left + 16, rect.top + 8, rect.width - 32, _ROW)

    def slider(
        track: FRect, name: str, share: float, change: Callable[[str, float], Lab], *, is_set: bool
    ) -> None:
        scene.slider(
            track,
            f"{name} slider",
            share,
            lambda to: use(change(name, to)),
            lambda steps: use(change(name, share + steps * _STEP)),
            is_set=is_set,
        )

    canvas.text(text("lab.add_noise"), row.midleft, 15, bold=True)
    other_hz = partial(use, replace(lab, mains_hz=110 - lab.mains_hz))
    scene.button(
        FRect(row.right - 116, row.top + 3, 116, 28),
        text("lab.mains_hz", hz=lab.mains_hz),
        other_hz,
        None,
        "quiet",
    )
    for kind in NOISE_MV:
        row, share = row.move(0, _ROW), lab.noise.get(kind, 0)
        label = text(f"lab.controls.{kind}.label")
        canvas.text(label, row.midleft, 14, "muted", bold=True, within=90)
        slider(
            row.move_to(width=row.width - 96, right=row.right),
            kind,
            share,
            lab.with_noise,
            is_set=share > 0,
        )
        helping = text(f"lab.controls.{kind}.help") if row.collidepoint(pointer) else helping
    row = row.move(0, _ROW + 4)
    canvas.text(text("lab.filters"), row.midleft, 15, bold=True)
    for name in FILTERS:
        row, is_on = row.move(0, _ROW), name in lab.switched_on
        label = text(f"lab.controls.{name}.label", value=lab.settings.get(name, lab.mains_hz))
        switch = FRect(row.left, row.top + 2, 176, _ROW - 4)
        hovered = scene.button(switch, label, partial(use, lab.toggled(name)), _KEYS[name], "bare")
        chip(canvas, switch, label, is_on=is_on, hovered=hovered, key=_KEYS[name])
        if name in SETTINGS:
            track = row.move_to(width=row.width - 182, right=row.right)
            slider(track, name, lab.share_of(name), lab.with_setting, is_set=is_on)
        helping = text(f"lab.controls.{name}.help") if row.collidepoint(pointer) else helping
    return row.bottom, helping
