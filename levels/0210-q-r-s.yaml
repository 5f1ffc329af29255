format: 1
title: The Q, R and S waves
chapter: The waves
intro: >
  The strokes of the QRS complex have names. The first upward one is the R. A dip before it is a
  Q, and a dip after it is an S. Many healthy beats lack a Q or an S: then answer “There is none”.
examples:
  - strip: {rhythm: normal_sinus, rate: 70, seed: 29, noise: none}
    title: Three strokes in a tenth of a second
    say: >
      The septum is excited first, from left to right, which can write a small Q. The thick walls
      follow and write the R. The base of the heart comes last, away from lead II, and writes the
      S. Choose “Very slow” to follow it.
rounds:
  - strip: {rhythm: normal_sinus, noise: none}
    mark: [q_peak, r_peak, s_peak]
    repeat: 4
  - strip: {rhythm: normal_sinus}
    mark: [qrs_onset, qrs_offset]
    repeat: 3
