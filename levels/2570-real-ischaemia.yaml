format: 1
title: "Real patients: ischaemia"
chapter: Ischaemia
intro: >
  Real ST elevation is often smaller than a textbook draws it. Go wall by wall. A patient may have
  more than one finding: pick all that you see.
rounds:
  - strip: {leads: 12, real: true, findings: stemi_inferior, difficulty: [textbook, typical]}
    leads_with: st_elevation
  - strip:
      leads: 12
      real: true
      one_of: [stemi_anterior, stemi_inferior, st_depression, t_inversion, inferior_q_waves, normal]
      difficulty: [textbook, typical]
    find: [stemi_anterior, stemi_inferior, st_depression, t_inversion, inferior_q_waves,
           anterior_q_waves]
    repeat: 6
