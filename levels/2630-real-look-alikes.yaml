format: 1
title: "Real patients: infarct or not?"
chapter: Look-alikes of infarction
intro: >
  In hospital, the commonest look-alikes of an infarct are a left bundle branch block and a thick
  left ventricle. Both can lift the ST in V1 to V3, opposite a deep S. Check the width and height of
  the QRS before you judge the ST.
rounds:
  - strip:
      leads: 12
      real: true
      one_of: [stemi_anterior, stemi_inferior, lbbb, lvh, normal]
      difficulty: [textbook, typical]
    find: [stemi_anterior, stemi_inferior, lbbb, lvh, pericarditis]
    repeat: 6
