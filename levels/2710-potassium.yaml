format: 1
title: Salts
chapter: Blood, drugs, devices
intro: >
  Potassium and calcium shape the T wave and the time that it takes, in every lead at once.
examples:
  - strip: {leads: 12, rhythm: normal_sinus, findings: "high_potassium:peaked"}
  - strip: {leads: 12, rhythm: normal_sinus, findings: low_potassium}
  - strip: {leads: 12, rhythm: normal_sinus, findings: short_qt}
rounds:
  - strip:
      leads: 12
      rhythm: normal_sinus
      one_of: ["high_potassium:peaked", "high_potassium:wide", low_potassium, short_qt, normal]
    find: [high_potassium, low_potassium, short_qt, de_winter]
    repeat: 5
