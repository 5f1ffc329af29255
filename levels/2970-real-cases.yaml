format: 1
title: "Real patients: what to do"
chapter: What to do first
intro: >
  The ECGs are real, and the stories are invented to fit each patient’s age and sex. This is for
  adults. No clinician has checked it, and local protocols come first.
rounds:
  - strip: {rhythm: [ventricular_fibrillation, ventricular_tachycardia, svt, av_block_2_mobitz_2], real: true}
    case: true
    repeat: 3
  - strip: {leads: 12, real: true, one_of: [stemi_inferior, stemi_anterior, t_inversion, normal]}
    case: [occlusion, settled_pain, pain_normal_ecg]
    repeat: 2
