format: 1
title: P waves of other shapes
chapter: Atrial rhythms
intro: >
  An impulse that starts elsewhere in the atria crosses them another way, so it writes another P.
  It may point down, or both ways. Its peak is its furthest point from the baseline.
examples:
  - strip: {rhythm: pac}
  - strip: {rhythm: pac, variant: blocked}
    title: A blocked PAC
    say: >
      This early P comes so soon that the AV node has not recovered, and no QRS follows. The gap
      looks like a sinus pause until you see the odd P at its start.
  - strip: {rhythm: wandering_pacemaker}
  - strip: {rhythm: multifocal_atrial_tachycardia}
rounds:
  - strip: {rhythm: pac, rate: [60, 70], seconds: 8}
    mark: [p_peak]
    beats: all
  - strip: {rhythm: [pac, wandering_pacemaker, multifocal_atrial_tachycardia]}
    name: [pac, wandering_pacemaker, multifocal_atrial_tachycardia, sinus_arrhythmia,
           sinus_tachycardia, normal_sinus]
    repeat: 3
