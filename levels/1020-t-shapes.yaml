format: 1
title: T-wave shapes
chapter: ST segment and T wave
intro: >
  In lead II the T should be upright, rounded, and clearly lower than the R. Ischaemia can turn it
  over, and potassium changes its height.
examples:
  - strip: {rhythm: normal_sinus, rate: [62, 70], change: t_inversion}
  - strip: {rhythm: normal_sinus, rate: [62, 70], change: high_potassium}
  - strip: {rhythm: normal_sinus, rate: [62, 70], change: low_potassium}
rounds:
  - strip: {rhythm: normal_sinus, rate: [62, 70], change: low_potassium, noise: none}
    mark: [t_peak, u_peak]
    repeat: 2
  - strip:
      rhythm: normal_sinus
      rate: [62, 70]
      change: [t_inversion, high_potassium, low_potassium, none]
    spot: change
    repeat: 5
