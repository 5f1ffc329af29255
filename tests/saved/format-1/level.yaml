format: 1
title: The PR interval
chapter: Délais
intro: From the start of P to the start of the QRS.
pass: 60
examples:
  - strip: {rhythm: av_block_1, pr: 280}
    title: Too long
    say: Here the impulse waits in the AV node.
rounds:
  - strip:
      file: simulated.csv
      start: 1
      seconds: 4
      rhythm: av_block_1
      marks: {qrs_peak: [0.832, 1.712, 2.608, 3.512]}
    mark: [qrs_peak]
    beats: all
    name: [normal_sinus, wpw]
    hint: Look before each QRS.
    explanation: Every P is conducted, but late.
  - strip: {rhythm: normal_sinus, rate: [62, 75], noise: none, seed: 3}
    mark: [p_onset, qrs_onset]
    beats: 2
    repeat: 2
  - strip: {rhythm: [atrial_fibrillation, atrial_flutter]}
    name: true
    time_limit: 30
  - strip: {rhythm: av_block_1}
    measure: [pr, rate]
  - strip: {rhythm: pvc}
    mark: [qrs_peak]
    live: true
    speed: 0.8
  - strip: {rhythm: normal_sinus, change: [st_elevation, t_inversion]}
    spot: change
