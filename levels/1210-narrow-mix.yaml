format: 1
title: "Practice: narrow rhythms"
chapter: Final practice
intro: >
  Any rhythm from above the ventricles. Rate, regularity, P waves, PR, QRS.
rounds:
  - strip:
      rhythm: [normal_sinus, sinus_bradycardia, sinus_tachycardia, sinus_arrhythmia, sinus_pause,
               sinus_exit_block, sick_sinus, pac, wandering_pacemaker,
               multifocal_atrial_tachycardia, atrial_tachycardia, svt, atrial_flutter,
               atrial_fibrillation, wpw, pjc, junctional_rhythm, accelerated_junctional,
               junctional_tachycardia]
    name: true
    repeat: 8
