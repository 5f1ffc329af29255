format: 1
title: Marking a moving strip
chapter: The waves
intro: >
  Now the paper does not stop. Click each peak as it passes. The tolerance is doubled, but a click
  cannot be taken back, and a stray one costs points.
rounds:
  - strip: {rhythm: sinus_bradycardia, rate: [50, 56]}
    mark: [qrs_peak]
    live: true
    speed: 0.45
  - strip: {rhythm: normal_sinus, rate: [64, 74]}
    mark: [p_peak]
    live: true
  - strip: {rhythm: normal_sinus, rate: [64, 74]}
    mark: [t_peak]
    live: true
  - strip: {rhythm: sinus_arrhythmia}
    mark: [qrs_peak]
    live: true
