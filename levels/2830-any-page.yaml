format: 1
title: Any page
chapter: The full report
intro: >
  The rhythm may not be sinus, the finding may be from any chapter, and the page may be normal.
rounds:
  - strip:
      leads: 12
      rhythm: [atrial_fibrillation, av_block_1, sinus_bradycardia, sinus_tachycardia]
      one_of: [lbbb, rbbb, lvh, stemi_inferior, inferior_q_waves, normal]
    report: true
  - strip:
      leads: 12
      rhythm: normal_sinus
      one_of: [stemi_lateral, wellens, de_winter, brugada, high_potassium, long_qt, preexcitation,
               rvh, normal, normal]
    report: true
