format: 1
title: "Real patients: atrial rhythms"
chapter: Atrial rhythms
intro: >
  Real patients in the rhythms of this chapter. Search the line between the complexes: it tells you
  what the atria are doing.
rounds:
  - strip: {rhythm: [pac, svt, atrial_flutter, atrial_fibrillation, wpw], real: true}
    name: [pac, wandering_pacemaker, multifocal_atrial_tachycardia, svt, atrial_flutter,
           atrial_fibrillation, wpw, sinus_tachycardia, sinus_arrhythmia, normal_sinus]
    repeat: 7
