format: 1
title: "Real patients: sinus rhythms"
chapter: Sinus rhythms
intro: >
  Real patients in the rhythms of this chapter. No living heart keeps perfect time, so measure
  before you call one irregular.
rounds:
  - strip:
      rhythm: [normal_sinus, sinus_bradycardia, sinus_tachycardia, sinus_arrhythmia]
      real: true
    name: [normal_sinus, sinus_bradycardia, sinus_tachycardia, sinus_arrhythmia, sinus_pause,
           sinus_exit_block]
    repeat: 7
