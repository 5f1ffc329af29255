format: 1
title: The QT interval and QTc
chapter: Intervals and rate
intro: >
  The QT runs from the start of the QRS to the end of the T. It shortens as the heart speeds up,
  so it is corrected to 60 a minute. The QTc is normally up to 450 ms in men and 460 ms in women.
examples:
  - strip: {rhythm: long_qt}
    title: A long QT
    say: >
      The ventricles take too long to recover. Fridericia’s correction divides the QT by the cube
      root of the RR in seconds. Bazett’s uses the square root, and overcorrects at fast rates.
      Reviews show both; the game judges by Fridericia.
rounds:
  - strip: {rhythm: [sinus_tachycardia, long_qt, sinus_bradycardia]}
    measure: [qt]
    repeat: 3
  - strip: {rhythm: [sinus_bradycardia, sinus_tachycardia, long_qt, normal_sinus]}
    measure: [qtc]
    repeat: 4
