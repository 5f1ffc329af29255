"""The shipped levels in their chapters, and which one to play next."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from game.content import LevelError, LevelFile, load_level
from game.content.loader import level_paths
from game.content.packed import is_packed
from game.content.real import missing_records
from game.errors import WavemarkError
from game.learner.progress import Best


@dataclass(frozen=True)
class Course:
    """Levels in the order suggested. None is locked."""

    levels: tuple[LevelFile, ...]
    # The files that could not be loaded; they never keep the others from being played.
    broken: tuple[LevelError, ...] = ()

    @property
    def chapters(self) -> list[tuple[str, list[LevelFile]]]:
        """Each chapter's name and levels."""
        grouped = groupby(self.levels, lambda source: source.level.chapter)
        return [(name, list(levels)) for name, levels in grouped]

    @property
    def parts(self) -> dict[str, "Course"]:
        """The levels on one lead and those on twelve, where there are any."""
        names = {"one_lead": False, "twelve_leads": True}
        # A chapter stays whole.
        paged = {s.level.chapter for s in self.levels if s.level.has_pages} - {""}
        parts = {
            name: tuple(
                s for s in self.levels if has == (s.level.has_pages or s.level.chapter in paged)
            )
            for name, has in names.items()
        }
        return {name: Course(levels) for name, levels in parts.items() if levels}

    def after(self, source: LevelFile) -> LevelFile | None:
        """The next level. If it needs recordings, it offers to download them."""
        return next(iter(self.levels[self.levels.index(source) + 1 :]), None)

    def suggested(self, bests: Mapping[str, Best]) -> LevelFile:
        """The first level at hand and not yet passed, looking on from the one played last."""
        ids = [source.id for source in self.levels]
        latest = next((ids.index(level) for level in reversed(list(bests)) if level in ids), 0)
        onward = [s for s in self.levels[latest:] + self.levels[:latest] if is_at_hand(s)]
        # With every level passed, it is the one with the most to gain.
        return min(onward, key=lambda source: bests[source.id].stars if source.id in bests else 0)


def load_course(folder: Path) -> Course:
    """Every level in a folder."""
    levels, broken = [], []
    for path in level_paths(folder):
        try:
            levels.append(load_level(path))
        except LevelError as error:
            broken.append(error)
    return Course(tuple(levels), tuple(broken))


def is_at_hand(source: LevelFile) -> bool:
    """Whether every record that a level needs is on this computer."""
    try:
        return is_packed(source.path.parent) or not missing_records(source.level)
    except WavemarkError:
        return False
