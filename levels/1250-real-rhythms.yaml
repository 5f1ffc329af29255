format: 1
title: "Real patients: all rhythms"
chapter: Final practice
intro: >
  Real patients, in any rhythm that the library holds. The first strip keeps moving: catch its
  beats, then name it.
rounds:
  - strip:
      rhythm: [normal_sinus, sinus_bradycardia, sinus_arrhythmia, atrial_fibrillation]
      real: true
    mark: [qrs_peak]
    live: true
    name: true
  - strip:
      rhythm: [normal_sinus, sinus_bradycardia, sinus_tachycardia, sinus_arrhythmia, pac, svt,
               atrial_flutter, atrial_fibrillation, wpw, junctional_rhythm, av_block_1,
               av_block_2_mobitz_2, av_block_2_to_1, bundle_branch_block, pvc, bigeminy, trigeminy,
               aivr, ventricular_tachycardia, ventricular_fibrillation, asystole, paced_ventricular]
      real: true
    name: true
    repeat: 6
