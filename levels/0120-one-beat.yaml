format: 1
title: The waves of a heartbeat
chapter: ECG basics
intro: >
  The ECG is the voltage that the heart’s muscle writes as an impulse runs through it. Watch one
  beat in slow motion, then find its three waves.
examples:
  - strip: {rhythm: normal_sinus, rate: 66, noise: none}
    title: From the SA node to the T wave
    say: >
      The SA node fires and the atria are excited, which writes the P. The AV node holds the
      impulse back while the atria empty. Then the His bundle, its two branches and the Purkinje
      fibres excite both ventricles at once, which writes the QRS, and the valves snap shut. The T
      is the ventricles recovering. Drag on the paper to move through the beat yourself.
  - strip: {rhythm: normal_sinus, rate: 80, noise: none}
    title: The ladder
    say: >
      The diagram under the paper follows each impulse from top to bottom, through the atria (A),
      the AV junction (AV) and the ventricles (V). A dot shows where it starts. The more a line
      slants, the slower the impulse travels. Later you will see lines that start elsewhere, and
      lines that never arrive.
rounds:
  - strip: {rhythm: normal_sinus, rate: [62, 78], noise: none}
    mark: [p_peak, qrs_peak, t_peak]
    repeat: 2
  - strip: {rhythm: normal_sinus}
    mark: [p_peak, qrs_peak, t_peak]
    repeat: 4
