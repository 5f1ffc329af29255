format: 1
title: Telling P, T and U apart
chapter: The waves
intro: >
  Three rounded waves can lie between two complexes. The T follows the QRS. A small U may follow
  the T. The P leads into the next QRS. Tell them apart by their place, not their size.
examples:
  - strip: {rhythm: sinus_bradycardia, rate: 54, u_waves: true, noise: none}
    title: The U wave
    say: >
      A low wave just after the T is a U. Small ones are normal, above all in a slow heart. It is
      not part of the T, and it is no P, since it keeps its distance to the T and not to the next
      QRS.
rounds:
  - strip: {rhythm: sinus_bradycardia, rate: [48, 58], u_waves: true, noise: none}
    mark: [p_peak, t_peak, u_peak]
    repeat: 3
  - strip: {rhythm: [sinus_tachycardia, normal_sinus, av_block_1]}
    mark: [p_peak, t_peak]
    repeat: 4
