format: 1
title: "Practice: atrial rhythms"
chapter: Atrial rhythms
intro: >
  Every rhythm of this chapter, in any order.
rounds:
  - strip:
      rhythm: [pac, wandering_pacemaker, multifocal_atrial_tachycardia, atrial_tachycardia, svt,
               atrial_flutter, atrial_fibrillation, wpw]
    name: [pac, wandering_pacemaker, multifocal_atrial_tachycardia, atrial_tachycardia, svt,
           atrial_flutter, atrial_fibrillation, wpw, sinus_tachycardia, sinus_arrhythmia,
           normal_sinus]
    repeat: 8
