format: 1
title: ECG paper and calipers
chapter: ECG basics
intro: >
  Standard ECG paper runs at 25 mm a second. A small square is 40 ms wide and 0.1 mV high; a large one is
  200 ms and 0.5 mV. Calipers read off the time between any two points.
examples:
  - strip: {rhythm: normal_sinus, rate: 75, noise: none}
    title: Time runs across, voltage up
    say: >
      Five large squares make one second. Here the complexes are about four large squares apart,
      which is 800 ms. That is the RR interval. Zooming magnifies the paper, so the squares keep
      their meaning. The square step before a strip is the calibration pulse, 1 mV high. A tall
      strip is drawn at half gain, where the pulse and every wave are half as high.
rounds:
  - strip: {rhythm: normal_sinus, noise: none}
    measure: [rr]
    repeat: 3
  - strip: {rhythm: [sinus_bradycardia, sinus_tachycardia]}
    measure: [rr]
    repeat: 4
