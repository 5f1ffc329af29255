"""The vocabulary that every other package shares."""

from game.ecg.ecg import Ecg
from game.ecg.strip import Strip, Wave

__all__ = ["Ecg", "Strip", "Wave"]
