format: 1
title: "Practice: all rhythms"
chapter: Final practice
intro: >
  Any of the 43 rhythms.
rounds:
  - strip:
      rhythm: [normal_sinus, sinus_bradycardia, sinus_tachycardia, sinus_arrhythmia, sinus_pause,
               sinus_exit_block, sick_sinus, pac, wandering_pacemaker,
               multifocal_atrial_tachycardia, atrial_tachycardia, svt, atrial_flutter,
               atrial_fibrillation, wpw, pjc, junctional_rhythm, accelerated_junctional,
               junctional_tachycardia, av_block_1, av_block_2_mobitz_1, av_block_2_mobitz_2,
               av_block_2_to_1, av_block_high_grade, av_block_3, bundle_branch_block, long_qt,
               pvc, bigeminy, trigeminy, idioventricular, aivr, ventricular_tachycardia, torsades,
               ventricular_fibrillation, asystole, paced_atrial, paced_ventricular, pacer_no_capture,
               pacer_undersensing, svt_aberrant, af_preexcited, artefact_mimicking_vt]
    name: true
    repeat: 8
