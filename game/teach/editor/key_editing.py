"""Correcting the points of a recording. With the first change, the whole key is the author's."""

from game.content.authored import marks_of
from game.ecg.points import Point
from game.tasks.points.grading import Mark
from game.teach.editor._document import Changes
from game.teach.editor.editing import Editor

_MAIN = tuple(
    point
    for point in Point
    if point.kind in ("P", "QRS", "T") and point.part in ("onset", "peak", "offset")
)
# Two points of one kind are never this close.
_SAME_POINT_S = 0.08


def editable_points(editor: Editor) -> list[Point]:
    """The borders and peaks of P, QRS and T, and any other that the round asks for."""
    others = {*editor.round.mark, *editor.round.strip.marks} - set(_MAIN)
    return [*_MAIN, *(point for point in Point if point in others)]


def key_marks(editor: Editor) -> list[Mark]:
    """The points that students are graded against, in time order."""
    keyed = editor.preview.keyed
    found = marks_of(keyed.strip) if keyed else {}
    marks = (
        Mark(point, at_s) for point in editable_points(editor) for at_s in found.get(point, ())
    )
    return sorted(marks, key=lambda mark: mark.at_s)


def doubtful_marks(editor: Editor) -> list[Mark]:
    """Those that were proposed in doubt. They are not asked unless the author takes them."""
    proposed, taken = editor.preview.proposed, key_marks(editor)
    found = marks_of(proposed.strip, clear=False) if proposed else {}
    marks = (
        Mark(point, at_s) for point in editable_points(editor) for at_s in found.get(point, ())
    )
    return [mark for mark in marks if not any(_is_same(mark, other) for other in taken)]


def lone_marks(editor: Editor) -> list[Mark]:
    """The author's borders that belong to no wave, as after a drag that went too far."""
    keyed = editor.preview.keyed
    if keyed is None or not editor.round.strip.marks:
        return []
    lone = (w for w in keyed.strip.waves if not w.is_clear("peak") and None in (w.onset, w.offset))
    return [
        Mark(
            Point.of(wave.kind, "offset" if wave.onset is None else "onset"),
            wave.peak / keyed.strip.fs,
        )
        for wave in lone
        if (wave.onset or wave.offset) == wave.peak
    ]


def move_stretch(editor: Editor, changes: Changes) -> None:
    """Change the start or the length. The author's points stay where both stretches overlap."""
    before, own = editor.preview.keyed, key_marks(editor) if editor.round.strip.marks else []
    editor.set_strip({**changes, "marks": None}, "stretch")
    if own and before and (after := editor.preview.keyed):
        shift_s = before.strip.start_s - after.strip.start_s
        moved = (Mark(mark.point, round(mark.at_s + shift_s, 3)) for mark in own)
        kept = [mark for mark in moved if 0 <= mark.at_s < after.strip.seconds - 0.01]
        fresh = [m for m in key_marks(editor) if not 0 <= m.at_s - shift_s < before.strip.seconds]
        if kept:
            _write(editor, [*kept, *fresh], "stretch")
    editor.end_gesture()


def change_mark(
    editor: Editor, old: Mark | None, new: Mark | None, gesture: str | None = None
) -> Mark | None:
    """Add, move or delete a point. Returns it as the key now has it."""
    preview = editor.preview
    assert preview.proposed
    strip = preview.proposed.strip
    marks = [mark for mark in key_marks(editor) if mark != old]
    if new:
        sample = min(max(round(new.at_s * strip.fs), 0), len(strip.samples) - 2)
        new = Mark(new.point, round(sample / strip.fs, 3))
        marks = [*(mark for mark in marks if not _is_same(mark, new)), new]
    _write(editor, marks, gesture)
    return new


def _write(editor: Editor, marks: list[Mark], gesture: str | None) -> None:
    proposed = editor.preview.proposed
    waves = proposed.strip.waves if proposed else ()
    has_proposals = {wave.kind for wave in waves} | {mark.point.kind for mark in marks}
    listed = {
        point.id: sorted(mark.at_s for mark in marks if mark.point is point)
        for point in dict.fromkeys([*editable_points(editor), *(mark.point for mark in marks)])
        if point.kind in has_proposals or point in editor.round.strip.marks
    }
    editor.set_strip({"marks": listed}, gesture)


def _is_same(one: Mark, other: Mark) -> bool:
    return one.point is other.point and abs(one.at_s - other.at_s) < _SAME_POINT_S
