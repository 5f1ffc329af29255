"""The ladder diagram, lined up under the paper."""

from pygame import FRect

from game.ecg.beats import group_beats
from game.ecg.ladder import Place, tracks
from game.resources import text
from game.ui.paper.strip_view import StripView
from game.ui.toolkit.canvas import Canvas, Position

_COLOURS = {"atria": "P_light", "junction": "text", "bypass": "warning", "ventricles": "QRS_light"}
_SITE_COLOURS = {
    "sinus": "P_light",
    "atrium": "P_light",
    "junction": "text",
    "ventricle": "QRS_light",
}
# The top of each tier, and the bottom of the last, as shares of the height.
_TIERS = (0.0, 0.28, 0.72, 1.0)
_PR_LABEL_ROOM = 56


def draw_ladder(canvas: Canvas, rect: FRect, view: StripView) -> None:
    """The ladder of the view's strip, which must be a simulated one."""
    conduction = view.strip.conduction
    assert conduction

    def at(place: Place) -> Position:
        tier = min(int(place[1]), 2)
        share = _TIERS[tier] + (place[1] - tier) * (_TIERS[tier + 1] - _TIERS[tier])
        return view.x_of(place[0]), rect.top + share * rect.height

    canvas.fill(rect, "panel")
    for depth in (1, 2):
        canvas.level(rect.left, rect.right, at((0, depth))[1], "outline", 1)
    # So many impulses at once are drawn lightly.
    weight = 1 if conduction.continuous else 2
    with canvas.clipped(rect):
        for track in tracks(conduction):
            if not view.left_s - 0.5 < track.origin[0] < view.left_s + view.span_s + 0.1:
                continue
            impulse, passes = track.impulse, track.impulse.ventricles_s is not None
            for tissue, first, last in track.lines:
                colour = _COLOURS[tissue] if passes or weight > 1 or tissue == "atria" else "faint"
                if first[0] == last[0]:
                    canvas.upright(
                        at(first)[0], at(first)[1], at(last)[1], colour, 2 if passes else weight
                    )
                else:
                    canvas.stroke([at(first), at(last)], colour, 2 if passes else weight)
            if track.stop:
                (x, y), size = at(track.stop), 3 * weight
                colour = "wrong" if impulse.site != "ventricle" else "faint"
                canvas.stroke([(x - size, y + size), (x + size, y - size)], colour, weight + 1)
            if impulse.paced:
                canvas.box(FRect(0, 0, 9, 9).move_to(center=at(track.origin)), "warning", 1)
            elif not conduction.continuous:
                canvas.dot(at(track.origin), 4, _SITE_COLOURS[impulse.site])
        _draw_prs(canvas, view, at((0, 1.3))[1])
    if conduction.continuous == "ventricular_fibrillation":
        canvas.text(
            text("heart.ladder_chaos"), (rect.centerx, at((0, 2.5))[1]), 14, "QRS_light", align=0.5
        )
    canvas.fill(FRect(rect.topleft, (34, rect.height)), "panel", 0.85)
    for depth, tier in enumerate(("atria", "junction", "ventricles")):
        label = text(f"heart.ladder.{tier}")
        canvas.text(label, (rect.left + 10, at((0, depth + 0.5))[1]), 13, "muted", bold=True)


def _draw_prs(canvas: Canvas, view: StripView, y: float) -> None:
    """The PR beside each line that conducts, where there is room for it."""
    strip = view.strip
    assert strip.conduction
    conducted_s = [
        impulse.ventricles_s
        for impulse in strip.conduction.impulses
        if impulse.ventricles_s is not None and impulse.site in ("sinus", "atrium")
    ]
    for beat in group_beats(strip.waves, strip.fs):
        pr, rr, at_s = beat.interval("PR"), beat.interval("RR"), beat.qrs.first / strip.fs
        if not pr or not rr or all(abs(at_s - other_s) > 0.02 for other_s in conducted_s):
            continue
        if (rr.ms(strip.fs) - pr.ms(strip.fs) / 2) / 1000 * view.zoom > _PR_LABEL_ROOM:
            x = view.x_of((pr.first + 0.6 * (pr.last - pr.first)) / strip.fs)
            if view.rect.left + 34 < x < view.rect.right - _PR_LABEL_ROOM:
                canvas.text(f"PR {pr.ms(strip.fs):.0f}", (x + 4, y), 12, "muted")
