format: 1
title: Rhythms with a wide QRS
chapter: Ventricular rhythms
intro: >
  When every beat is wide and no P leads into it, the ventricles are usually driving themselves.
  The rate gives the name: under 40, 40 to 100, or over 100 a minute.
examples:
  - strip: {rhythm: idioventricular}
  - strip: {rhythm: aivr}
  - strip: {rhythm: ventricular_tachycardia}
  - strip: {rhythm: ventricular_tachycardia, variant: run}
    title: A short run of VT
    say: >
      Three or more ventricular beats in a row at over 100 a minute are VT, even if sinus rhythm
      then comes back.
rounds:
  - strip: {rhythm: ventricular_tachycardia}
    measure: [rate]
  - strip:
      rhythm: [idioventricular, aivr, ventricular_tachycardia, bundle_branch_block, av_block_3]
    name: [idioventricular, aivr, ventricular_tachycardia, bundle_branch_block, av_block_3, svt,
           junctional_rhythm]
    repeat: 4
