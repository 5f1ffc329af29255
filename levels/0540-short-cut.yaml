format: 1
title: Accessory pathways
chapter: Atrial rhythms
intro: >
  Some hearts have a second way from atria to ventricles, with no delay. The QRS then starts
  early, with a slow slur that is part of it.
examples:
  - strip: {rhythm: wpw}
rounds:
  - strip: {rhythm: wpw}
    mark: [p_onset, qrs_onset, qrs_offset]
  - strip: {rhythm: [wpw, normal_sinus], rate: [62, 85]}
    measure: [pr]
    name: [wpw, normal_sinus, pac, sinus_arrhythmia]
    repeat: 4
