"""A streaming detector on the quadratic-spline wavelet transform, with a running rhythm call.

The signal, at 250 Hz, goes through the filters Q1 to Q5, each of which gives its slope at twice
the scale of the one before. A wave is a pair of opposite slopes with a zero crossing between
them. Pairs that are strong on the fine scales are QRS complexes. The rest are "blips", which nine
rules sort into P, T and U. Onset, peak and offset of the four are the twelve points, and a tree
names the rhythm of the last three beats.

Departures from the paper:
- Other sampling rates are converted as they arrive. A QRS peak is the largest deflection, at the
  input's own rate, and not the zero crossing.
- Q2 and Q3 meet the thresholds as one geometric mean. Q1 is not consulted: it is mostly noise.
- The paper gives no values for its thresholds. Ours lie between the recent noise and the recent
  beats, and the lower holds once a beat is due. A weak flank is no QRS in the T wave's place,
  just before a far stronger one, or amid noise. The first beat must be steep, sharp or tall.
- Borders lie where the slope dies away, not at its maximum, which is halfway up the wave. For a
  blip Q3 says where, since Q4 blurs it. A blip's threshold is on its height.
- A blip is held for 332 ms, not 100, and named once, so rule 9 has nothing to take back.
- Rules 3 and 8 trim a blip that only touches another wave. A slow QRS may be decided after the
  blip before it was reported: then rule 8 mends the beat and a whole strip's waves, not the report.
- The window of rule 4, "50-75% of the heart rate", ends at a long QT for the rate, or at 62% of
  the cycle if that is sooner. A blip gives way to a larger one that is already in sight. A U must
  be under half the T and follow it closely.
- A P with no QRS in sight must resemble those that conducted, or all noise would be P waves.
- The tree's figure is lost, so it is rebuilt from the text with the catalogue's ids and cut-offs.
  "Abnormal sinus" and "unknown" are both `unclassified`, and a T counts only by its QT. A beat
  closes at the next QRS or after 4 s without one, not at a third P.
- Learning a person's normal beat is the paper's future work. The shape of the QRS joins its list.
"""

from game.analysis.classic.wavelet._beat import Beat
from game.analysis.classic.wavelet._normal import Judgement, NormalBeat
from game.analysis.classic.wavelet._stream import Call, Report, WaveletStream
from game.analysis.classic.wavelet._strip import find_beats, find_waves, judge_against, work

__all__ = [
    "Beat",
    "Call",
    "Judgement",
    "NormalBeat",
    "Report",
    "WaveletStream",
    "find_beats",
    "find_waves",
    "judge_against",
    "work",
]
