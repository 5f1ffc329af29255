format: 1
title: Fast and wide look-alikes
chapter: Noise and artefact
intro: >
  A fast, wide rhythm is VT until the strip proves otherwise. Three things can prove it: how the
  run starts, how irregular it is, and whether normal beats march through it.
examples:
  - strip: {rhythm: svt_aberrant}
  - strip: {rhythm: af_preexcited}
  - strip: {rhythm: artefact_mimicking_vt}
rounds:
  - strip:
      rhythm: [svt_aberrant, af_preexcited, artefact_mimicking_vt, ventricular_tachycardia, torsades]
    name: [svt_aberrant, af_preexcited, artefact_mimicking_vt, ventricular_tachycardia, torsades,
           ventricular_fibrillation]
    repeat: 7
