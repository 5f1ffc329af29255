"""From samples to beats, waves and a rhythm with its reasons."""

from game.analysis._analyze import METHODS, Analysis, analyze, detect_beats, show_working
from game.analysis._repolarisation import read_repolarisation
from game.analysis.rhythm import Episode, Reading, Step, classify
from game.analysis.working import Stage, Working

__all__ = [
    "METHODS",
    "Analysis",
    "Episode",
    "Reading",
    "Stage",
    "Step",
    "Working",
    "analyze",
    "classify",
    "detect_beats",
    "read_repolarisation",
    "show_working",
]
