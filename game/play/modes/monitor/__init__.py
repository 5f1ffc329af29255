"""The rules of the monitor game: a patient's rhythm changes, and the player calls each change."""

from game.play.modes.monitor._episodes import MonitorEpisode
from game.play.modes.monitor._scores import KEPT_SCORES, HighScore, high_scores, keep_score
from game.play.modes.monitor._shift import LIVES, Event, PlayerCall, Shift

__all__ = [
    "KEPT_SCORES",
    "LIVES",
    "Event",
    "HighScore",
    "MonitorEpisode",
    "PlayerCall",
    "Shift",
    "high_scores",
    "keep_score",
]
