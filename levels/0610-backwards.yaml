format: 1
title: Junctional beats
chapter: Junctional rhythms
intro: >
  An impulse from the AV junction goes down to the ventricles and up to the atria at once. The QRS
  is narrow, and the P is inverted: just before the QRS, hidden inside it, or just after it.
examples:
  - strip: {rhythm: junctional_rhythm, variant: p_before}
  - strip: {rhythm: accelerated_junctional, variant: p_after}
  - strip: {rhythm: junctional_tachycardia}
  - strip: {rhythm: pjc, variant: p_before}
rounds:
  - strip: {rhythm: junctional_rhythm, variant: [p_before, p_after]}
    mark: [p_peak, qrs_peak]
    repeat: 4
  - strip: {rhythm: [junctional_tachycardia, atrial_tachycardia]}
    measure: [pr]
    repeat: 2
