"""Synthesised sounds. With no audio device, the game plays in silence."""

from typing import Literal, NamedTuple

import numpy as np
import pygame

from game.learner.settings import SettingsFile

Cue = Literal["right", "wrong", "finish", "beat", "hit", "slip", "alarm", "crisis"]

_SAMPLING_HZ = 44100
# Short, so that a beep falls on its QRS.
_BUFFER_SAMPLES = 512
# A tone that starts or stops at once clicks.
_RAMP_S = 0.008


class _Note(NamedTuple):
    start_s: float
    length_s: float
    pitch_hz: float
    loudness: float
    # How fast it dies away: a chime does, and a monitor's beep does not.
    fading_per_s: float = 0.0


def _chime(pitches_hz: tuple[float, ...], gap_s: float, length_s: float) -> list[_Note]:
    return [_Note(i * gap_s, length_s, hz, 0.2, 4 / length_s) for i, hz in enumerate(pitches_hz)]


def _notes(cue: Cue) -> list[_Note]:
    return {
        "right": _chime((659, 988), 0.08, 0.35),
        "wrong": _chime((233, 185), 0.14, 0.35),
        "finish": _chime((523, 659, 784, 1047), 0.11, 0.6),
        "beat": [_Note(0, 0.07, 880, 0.07)],
        "hit": _chime((1319,), 0, 0.14),
        "slip": _chime((196,), 0, 0.12),
        # Bedside alarms come as three pulses, or as three and two when they are urgent.
        "alarm": [_Note(at_s, 0.16, 523, 0.14) for at_s in (0, 0.26, 0.52)],
        "crisis": [_Note(at_s, 0.11, 988, 0.15) for at_s in (0, 0.17, 0.34, 0.68, 0.85)],
    }[cue]


class Sound:
    """The audio device is opened for the first sound, so that the start does not wait for it."""

    def __init__(self, settings: SettingsFile) -> None:
        self._settings = settings
        self._has_device: bool | None = None
        self._made: dict[Cue, pygame.mixer.Sound] = {}

    @property
    def is_muted(self) -> bool:
        """Whether the player has turned sound off."""
        return not self._settings.values.sound

    def toggle(self) -> None:
        """Turn sound off or on, and remember it."""
        self._settings.change(sound=self.is_muted)
        if self.is_muted and self._has_device:
            pygame.mixer.stop()

    def prepare(self) -> None:
        """Open the device now, so that a moving screen need not stall for it."""
        if self._has_device is None and not self.is_muted:
            try:
                # With no changes allowed, SDL converts to whatever the device wants.
                pygame.mixer.init(_SAMPLING_HZ, -16, 1, _BUFFER_SAMPLES, allowedchanges=0)
                self._has_device = True
            except (pygame.error, NotImplementedError):
                self._has_device = False

    def play(self, cue: Cue) -> None:
        """Start a sound and return at once."""
        self.prepare()
        if self.is_muted or not self._has_device:
            return
        if cue not in self._made:
            self._made[cue] = pygame.mixer.Sound(buffer=_synthesise(_notes(cue)))
        self._made[cue].play()


def _synthesise(notes: list[_Note]) -> bytes:
    end_s = max(note.start_s + note.length_s for note in notes)
    time_s = np.arange(round(end_s * _SAMPLING_HZ)) / _SAMPLING_HZ
    total = np.zeros_like(time_s)
    for note in notes:
        age_s = np.clip(time_s - note.start_s, 0, note.length_s)
        ramps = np.minimum(np.minimum(age_s, note.length_s - age_s) / _RAMP_S, 1)
        angle = 2 * np.pi * note.pitch_hz * age_s
        # Overtones let a laptop's speaker carry the low notes.
        tone = np.sin(angle) + 0.25 * np.sin(2 * angle) + 0.1 * np.sin(3 * angle)
        total += note.loudness * ramps * np.exp(-note.fading_per_s * age_s) * tone
    return (total * np.iinfo(np.int16).max).astype(np.int16).tobytes()
