format: 1
title: "Practice: pacemakers"
chapter: Pacemakers
intro: >
  Look closely just before each P and each QRS.
rounds:
  - strip:
      rhythm: [paced_atrial, paced_ventricular, aivr, bundle_branch_block, normal_sinus]
      rate: [62, 80]
    name: [paced_atrial, paced_ventricular, aivr, bundle_branch_block, normal_sinus, wpw]
    repeat: 8
