format: 1
title: Conduction delays
chapter: Conduction blocks
intro: >
  Conduction can be slow without failing: in the AV node, in a bundle branch, or in the recovery
  after each beat. Measure first, then name.
examples:
  - strip: {rhythm: av_block_1}
  - strip: {rhythm: bundle_branch_block}
  - strip: {rhythm: long_qt}
rounds:
  - strip: {rhythm: av_block_1}
    measure: [pr]
  - strip: {rhythm: bundle_branch_block}
    measure: [qrs]
  - strip: {rhythm: [av_block_1, bundle_branch_block, long_qt, normal_sinus], rate: [62, 72]}
    name: [av_block_1, bundle_branch_block, long_qt, normal_sinus]
    repeat: 4
