format: 1
title: "Practice: junctional rhythms"
chapter: Junctional rhythms
intro: >
  The rhythms of the junction among their look-alikes. Ask two things: is there an upright P with
  a normal PR, and what is the rate?
rounds:
  - strip:
      rhythm: [pjc, junctional_rhythm, accelerated_junctional, junctional_tachycardia,
               sinus_bradycardia, atrial_tachycardia, pac]
    name: [pjc, junctional_rhythm, accelerated_junctional, junctional_tachycardia,
           sinus_bradycardia, normal_sinus, sinus_tachycardia, atrial_tachycardia, pac]
    repeat: 7
