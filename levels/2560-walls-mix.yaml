format: 1
title: "Practice: wall by wall"
chapter: Ischaemia
intro: >
  Any pattern of this chapter, and some normal pages. One infarct can take two walls: pick both.
rounds:
  - strip:
      leads: 12
      rhythm: normal_sinus
      one_of: [stemi_anterior+stemi_lateral, stemi_inferior+stemi_posterior, stemi_inferior,
               de_winter, wellens, st_depression, normal, normal]
    find: [stemi_anterior, stemi_inferior, stemi_lateral, stemi_posterior, de_winter, wellens,
           st_depression, t_inversion, inferior_q_waves, anterior_q_waves]
    repeat: 8
