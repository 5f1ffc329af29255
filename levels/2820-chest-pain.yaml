format: 1
title: Chest pain
chapter: The full report
intro: >
  Report the whole page, even when one thing leaps out. A report that misses a finding which must
  not be missed earns half at most.
rounds:
  - strip: {leads: 12, rhythm: normal_sinus, findings: stemi_inferior}
    report: true
    story: A patient has had heavy chest pain for an hour, and is sweating.
  - strip:
      leads: 12
      rhythm: normal_sinus
      one_of: [stemi_anterior, pericarditis, stemi_posterior]
    report: true
    story: A patient comes in with chest pain that began this morning.
