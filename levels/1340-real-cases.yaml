format: 1
title: "Real patients: what to do"
chapter: What to do first
intro: >
  The strips are real, and the stories are invented. Read the story first: the same rhythm can need
  different answers. This is for adults. No clinician has checked it, and local protocols come
  first.
rounds:
  - strip: {rhythm: [ventricular_fibrillation, ventricular_tachycardia, svt, av_block_2_mobitz_2], real: true}
    case: true
    repeat: 4
