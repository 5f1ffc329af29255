format: 1
title: Pacing spikes
chapter: Pacemakers
intro: >
  An implanted pacemaker writes a thin, sharp spike. It is not a wave, so never mark it: look at
  what follows it, a P or a wide QRS.
examples:
  - strip: {rhythm: paced_atrial}
  - strip: {rhythm: paced_ventricular}
  - strip: {rhythm: paced_ventricular, variant: dual}
    title: Both chambers paced
    say: >
      One spike starts the P, and after a set delay another starts the QRS. The device stands in
      for both the SA node and the AV node.
rounds:
  - strip: {rhythm: paced_atrial}
    mark: [p_peak, qrs_peak]
    repeat: 2
  - strip: {rhythm: paced_ventricular, variant: [none, dual]}
    mark: [qrs_peak, t_peak]
    repeat: 3
