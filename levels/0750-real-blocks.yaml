format: 1
title: "Real patients: blocks"
chapter: Conduction blocks
intro: >
  Real patients in the rhythms of this chapter, and one that only mimics them. Find every P, then
  measure the PR and the QRS.
rounds:
  - strip: {rhythm: av_block_1, real: true}
    measure: [pr]
  - strip:
      rhythm: [av_block_1, av_block_2_mobitz_2, av_block_2_to_1, bundle_branch_block,
               sinus_bradycardia]
      real: true
    name: [av_block_1, av_block_2_mobitz_1, av_block_2_mobitz_2, av_block_2_to_1, av_block_3,
           bundle_branch_block, sinus_bradycardia, sinus_exit_block, junctional_rhythm, wpw,
           normal_sinus]
    repeat: 5
