format: 1
title: Cardiac arrest rhythms
chapter: Ventricular rhythms
intro: >
  These rhythms can stop the circulation, so learn to know them at a glance: one shape, a twisting
  shape, no shape, or nothing. A strip cannot show a pulse, though. VT and torsades may have one,
  and an orderly rhythm may have none.
examples:
  - strip: {rhythm: torsades}
  - strip: {rhythm: ventricular_fibrillation, variant: coarse}
  - strip: {rhythm: asystole, variant: p_waves}
rounds:
  - strip: {rhythm: [torsades, ventricular_fibrillation, asystole, ventricular_tachycardia]}
    name: [torsades, ventricular_fibrillation, asystole, ventricular_tachycardia]
    repeat: 6
