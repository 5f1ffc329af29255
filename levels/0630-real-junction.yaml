format: 1
title: "Real patients: junctional"
chapter: Junctional rhythms
intro: >
  In which of these real patients has the junction taken over? The others are its look-alikes. Real
  P waves can be small, so zoom in before you decide that there are none.
rounds:
  - strip:
      rhythm: [junctional_rhythm, sinus_bradycardia, normal_sinus, pac, sinus_tachycardia]
      real: true
    name: [junctional_rhythm, accelerated_junctional, junctional_tachycardia, pjc, pac,
           sinus_bradycardia, normal_sinus, sinus_tachycardia]
    repeat: 5
