format: 1
title: "Practice: ventricular rhythms"
chapter: Ventricular rhythms
intro: >
  First catch the beats on a moving strip, then name every rhythm of this chapter.
rounds:
  - strip: {rhythm: pvc, variant: multiform}
    mark: [qrs_peak]
    live: true
  - strip:
      rhythm: [pvc, bigeminy, trigeminy, idioventricular, aivr, ventricular_tachycardia, torsades,
               ventricular_fibrillation, asystole]
    name: [pvc, bigeminy, trigeminy, idioventricular, aivr, ventricular_tachycardia, torsades,
           ventricular_fibrillation, asystole, pac, svt, bundle_branch_block, junctional_rhythm,
           av_block_3]
    repeat: 7
