format: 1
title: "Real patients: ventricular"
chapter: Ventricular rhythms
intro: >
  Real patients in the rhythms of this chapter. Some were recorded during a cardiac arrest, in a
  lead that nobody noted down.
rounds:
  - strip:
      rhythm: [pvc, bigeminy, trigeminy, aivr, ventricular_tachycardia, ventricular_fibrillation,
               asystole]
      real: true
    name: [pvc, bigeminy, trigeminy, idioventricular, aivr, ventricular_tachycardia, torsades,
           ventricular_fibrillation, asystole, pac, pjc, svt, bundle_branch_block,
           junctional_rhythm, av_block_3]
    repeat: 7
