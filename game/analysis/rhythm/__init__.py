"""The rhythm tree: it reads samples and waves, from any key, and says how it got there."""

from game.analysis.rhythm.classifier import classify
from game.analysis.rhythm.reading import Episode, Reading, Step

__all__ = ["Episode", "Reading", "Step", "classify"]
