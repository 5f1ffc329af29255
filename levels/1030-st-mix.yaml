format: 1
title: "Practice: ST and T changes"
chapter: ST segment and T wave
intro: >
  Every change of this chapter, and some strips with none.
rounds:
  - strip:
      rhythm: normal_sinus
      rate: [62, 74]
      change: [st_elevation, st_depression, t_inversion, high_potassium, low_potassium, none]
    spot: change
    repeat: 10
