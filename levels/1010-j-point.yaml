format: 1
title: The J point and ST level
chapter: ST segment and T wave
intro: >
  The ST segment should lie level with the line before the QRS. Its level is read at the J point,
  where the QRS ends. One lead can show that it has moved, but locating an infarction takes
  twelve.
examples:
  - strip: {rhythm: normal_sinus, rate: [62, 72], change: st_elevation}
    say: >
      The J point is the right edge of the orange QRS band. Here it and the ST segment are lifted
      0.1 mV or more. This can mean an acute infarction. Lead II looks at the heart from below,
      and sees little of its other walls. Locating an infarction takes twelve leads, with the
      change in two or more that are neighbours, and a normal lead II does not rule one out.
  - strip: {rhythm: normal_sinus, rate: [62, 72], change: st_depression}
rounds:
  - strip: {rhythm: normal_sinus, change: st_elevation, noise: none}
    measure: [st]
    repeat: 2
  - strip: {rhythm: normal_sinus, change: [st_elevation, st_depression, none]}
    measure: [st]
    repeat: 5
