format: 1
title: How filters change an ECG
chapter: Noise and artefact
intro: >
  A filter cannot tell noise from heart. It tells only slow from fast, so each one takes a little
  of the ECG with it.
examples:
  - strip: {rhythm: normal_sinus, noise: none}
    lab: [mains]
    title: Take out the hum
    say: The hum is one sharp peak in the spectrum. Switch on the average, and see the R shrink. Then try the notch instead.
  - strip: {rhythm: bundle_branch_block, variant: left, noise: none}
    lab: [wander]
    title: Take out the wander
    say: Slide the high-pass up until the baseline is level, and watch the ST segment. Never read ST through a monitor's filter.
  - strip: {rhythm: normal_sinus, noise: none}
    lab: [muscle]
    title: Take out muscle noise
    say: Slide the low-pass down. The noise goes only when the R goes too, since they share their frequencies. Let the patient relax instead.
rounds:
  - strip: {rhythm: normal_sinus, noise: heavy, noise_kind: [mains_50, wander, muscle]}
    mark: [qrs_onset, qrs_offset]
    repeat: 3
    explanation: No filter was on. Press M to see how the detectors did on this strip.
