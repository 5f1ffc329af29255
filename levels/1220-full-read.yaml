format: 1
title: Mark, measure and name
chapter: Final practice
intro: >
  Mark, measure and name, as you would at the bedside.
rounds:
  - strip:
      rhythm: [normal_sinus, sinus_bradycardia, av_block_1, wpw, bundle_branch_block, long_qt,
               atrial_tachycardia]
    mark: [p_peak, t_peak]
    measure: [rate, pr]
    name: true
    repeat: 3
