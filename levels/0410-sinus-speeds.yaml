format: 1
title: Sinus rate and regularity
chapter: Sinus rhythms
intro: >
  An upright P before every QRS in lead II points to the SA node. Then rate and regularity name
  the rhythm. Read every strip in the same order: rate, regularity, P waves, PR, QRS.
examples:
  - strip: {rhythm: sinus_bradycardia}
  - strip: {rhythm: sinus_tachycardia}
  - strip: {rhythm: sinus_arrhythmia}
rounds:
  - strip: {rhythm: sinus_arrhythmia}
    measure: [rr]
  - strip: {rhythm: [normal_sinus, sinus_bradycardia, sinus_tachycardia, sinus_arrhythmia]}
    name: [normal_sinus, sinus_bradycardia, sinus_tachycardia, sinus_arrhythmia]
    repeat: 5
