format: 1
title: "Practice: conduction blocks"
chapter: Conduction blocks
intro: >
  Every rhythm of this chapter, with the gaps and slow rhythms that mimic them.
rounds:
  - strip:
      rhythm: [av_block_1, av_block_2_mobitz_1, av_block_2_mobitz_2, av_block_2_to_1,
               av_block_high_grade, av_block_3, bundle_branch_block, long_qt, sinus_bradycardia,
               sinus_exit_block]
    name: [av_block_1, av_block_2_mobitz_1, av_block_2_mobitz_2, av_block_2_to_1,
           av_block_high_grade, av_block_3, bundle_branch_block, long_qt, sinus_bradycardia,
           sinus_exit_block, junctional_rhythm, wpw, normal_sinus]
    repeat: 7
