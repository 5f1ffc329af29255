"""The rules of the monitor game: a patient's rhythm changes, and the player calls each change."""

from game.play.modes.monitor._episodes import Episode
from game.play.modes.monitor._scores import KEPT_SCORES, HighScore, high_scores, keep_score
from game.play.modes.monitor._shift import LIVES, Call, Event, Shift

__all__ = [
    "KEPT_SCORES",
    "LIVES",
    "Call",
    "Episode",
    "Event",
    "HighScore",
    "Shift",
    "high_scores",
    "keep_score",
]
