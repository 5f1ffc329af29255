format: 1
title: Finding every P wave
chapter: Conduction blocks
intro: >
  With many more P waves than complexes, one question is left: does any P conduct? P waves keep
  time, so walk the calipers to find those that hide. One that is buried in a QRS or a T is never
  counted against you.
examples:
  - strip: {rhythm: av_block_high_grade}
  - strip: {rhythm: av_block_3}
rounds:
  - strip: {rhythm: [av_block_3, av_block_high_grade]}
    mark: [p_peak]
    beats: all
    repeat: 2
  - strip: {rhythm: [av_block_3, av_block_high_grade, av_block_2_to_1]}
    name: [av_block_3, av_block_high_grade, av_block_2_to_1, av_block_2_mobitz_1]
    repeat: 3
