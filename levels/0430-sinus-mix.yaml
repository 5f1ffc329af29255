format: 1
title: "Practice: sinus rhythms"
chapter: Sinus rhythms
intro: >
  Every rhythm of this chapter, in any order.
rounds:
  - strip:
      rhythm: [normal_sinus, sinus_bradycardia, sinus_tachycardia, sinus_arrhythmia, sinus_pause,
               sinus_exit_block, sick_sinus]
    name: [normal_sinus, sinus_bradycardia, sinus_tachycardia, sinus_arrhythmia, sinus_pause,
           sinus_exit_block, sick_sinus]
    repeat: 8
