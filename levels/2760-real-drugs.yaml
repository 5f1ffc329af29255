format: 1
title: "Real patients: the QT and the ST"
chapter: Blood, drugs, devices
intro: >
  Measure the QT where the end of the T is plain, and look at the shape of any ST depression. The
  rhythm may not be sinus.
rounds:
  - strip:
      leads: 12
      real: true
      one_of: [long_qt, digoxin_effect, t_inversion, normal]
      difficulty: [textbook, typical]
    find: [long_qt, digoxin_effect, t_inversion, high_potassium, low_potassium]
    repeat: 5
