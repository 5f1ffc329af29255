format: 1
title: Rhythms with no P wave
chapter: Atrial rhythms
intro: >
  In two common rhythms the atria never rest, so there is no P at all. Where a beat has none, say
  so with “There is none”.
examples:
  - strip: {rhythm: atrial_flutter, ratio: "4:1"}
  - strip: {rhythm: atrial_fibrillation, rate: [70, 90]}
rounds:
  - strip: {rhythm: atrial_flutter, ratio: "4:1"}
    mark: [f_peak]
  - strip: {rhythm: [atrial_fibrillation, sinus_arrhythmia], rate: [68, 85]}
    mark: [p_peak]
    repeat: 2
  - strip: {rhythm: [atrial_flutter, atrial_fibrillation, wandering_pacemaker]}
    name: [atrial_flutter, atrial_fibrillation, wandering_pacemaker, sinus_arrhythmia]
    repeat: 4
