format: 1
title: "Real patients: chambers"
chapter: Chambers
intro: >
  Measure the heights before you decide, and enlarge II and V1 to see the P wave.
rounds:
  - strip:
      leads: 12
      real: true
      one_of: [lvh, left_atrial_abnormality, right_atrial_abnormality, low_voltage, normal]
      difficulty: textbook
    find: [lvh, rvh, left_atrial_abnormality, right_atrial_abnormality, low_voltage]
    repeat: 5
