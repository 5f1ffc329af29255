format: 1
title: Marking the peaks
chapter: ECG basics
intro: >
  Learn the controls by using them. Each heartbeat writes a small P wave, a sharp QRS complex and
  a broad T wave. You will mark their peaks; the panel under the paper says what to try next.
pass: 50
tolerance: 1.5
rounds:
  - strip: {rhythm: normal_sinus, rate: [64, 72], noise: none}
    mark: [qrs_peak]
    coach: [place, nudge, undo, check]
  - strip: {rhythm: normal_sinus, rate: [64, 72], noise: none}
    mark: [p_peak, t_peak]
    coach: [drag, zoom, scrub, place]
  - strip: {rhythm: normal_sinus, rate: [64, 72], noise: none}
    mark: [p_peak, qrs_peak, t_peak]
