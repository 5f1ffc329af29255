"""From samples to beats, waves, a rhythm and twelve-lead findings, with their reasons."""

from game.analysis._analyze import METHODS, Analysis, analyze, detect_beats, points_of, show_working
from game.analysis._repolarisation import read_repolarisation
from game.analysis.classic.wavelet import WaveletStream
from game.analysis.rhythm import Episode, Reading, Step, classify
from game.analysis.twelve_lead.findings import Finding
from game.analysis.twelve_lead.report import Interpretation, interpret
from game.analysis.working import Stage, Working

__all__ = [
    "METHODS",
    "Analysis",
    "Episode",
    "Finding",
    "Interpretation",
    "Reading",
    "Stage",
    "Step",
    "WaveletStream",
    "Working",
    "analyze",
    "classify",
    "detect_beats",
    "interpret",
    "points_of",
    "read_repolarisation",
    "show_working",
]
