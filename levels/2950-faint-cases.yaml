format: 1
title: Faints and electrolytes
chapter: What to do first
intro: >
  High potassium with a wide QRS needs calcium at once. Low potassium and a long QT need a monitor,
  and their cause put right. After a faint, Brugada, pre-excitation and a long or short QT need
  cardiology before discharge. This is for adults. No clinician has checked it, and local protocols
  come first.
rounds:
  - strip:
      leads: 12
      rhythm: normal_sinus
      one_of: ["high_potassium:wide", low_potassium, long_qt, brugada, preexcitation, short_qt]
    find: true
    case: [high_potassium, low_potassium, new_drug, fainted]
    repeat: 3
