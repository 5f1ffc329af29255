format: 1
title: A night on call
chapter: What to do first
intro: >
  Anyone may come through the door, and nobody asks you to name the ECG. Read the story, read the
  page, and act. This is for adults. No clinician has checked it, and local protocols come first.
rounds:
  - strip:
      leads: 12
      rhythm: normal_sinus
      one_of: [stemi_lateral, t_inversion, arm_leads_swapped, early_repolarisation, normal]
    case: [occlusion, settled_pain, swapped, harmless, pain_normal_ecg]
    repeat: 2
  - strip: {leads: 12, rhythm: sinus_tachycardia, one_of: [right_heart_strain, low_voltage]}
    case: true
  - strip: {leads: 12, rhythm: [svt, ventricular_tachycardia], rate: [160, 190]}
    case: true
  - strip: {leads: 12, rhythm: sinus_bradycardia, findings: hypothermia}
    case: true
