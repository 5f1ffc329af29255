format: 1
title: "Real patients: pacemakers"
chapter: Pacemakers
intro: >
  Which of these real patients are paced? A recorder catches a real spike unevenly, so its height
  changes from beat to beat.
rounds:
  - strip:
      rhythm: [paced_ventricular, paced_ventricular, paced_ventricular, aivr, bundle_branch_block,
               normal_sinus]
      real: true
    name: [paced_atrial, paced_ventricular, aivr, bundle_branch_block, normal_sinus, wpw,
           idioventricular]
    repeat: 6
