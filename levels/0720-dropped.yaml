format: 1
title: Blocks that drop beats
chapter: Conduction blocks
intro: >
  In second-degree block some P waves get no QRS. Find every P first. Then compare the PR just
  before the gap with the PR just after it.
examples:
  - strip: {rhythm: av_block_2_mobitz_1}
  - strip: {rhythm: av_block_2_mobitz_2}
  - strip: {rhythm: av_block_2_to_1}
rounds:
  - strip: {rhythm: av_block_2_mobitz_1, ratio: ["3:2", "4:3"], rate: [60, 68], seconds: 8}
    mark: [p_peak]
    beats: all
  - strip: {rhythm: [av_block_2_mobitz_1, av_block_2_mobitz_2, av_block_2_to_1, sinus_exit_block]}
    name: [av_block_2_mobitz_1, av_block_2_mobitz_2, av_block_2_to_1, sinus_exit_block,
           sinus_bradycardia, av_block_1]
    repeat: 4
