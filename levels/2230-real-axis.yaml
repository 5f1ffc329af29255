format: 1
title: "Real patients: axis"
chapter: Axis
intro: >
  Look at I, II and aVF, as before. Judge each QRS by how much of it lies above the baseline and how
  much below.
rounds:
  - strip: {leads: 12, real: true, one_of: [left_axis, right_axis, normal], difficulty: textbook}
    axis: name
    repeat: 4
  - strip: {leads: 12, real: true, one_of: [left_axis, right_axis, normal], difficulty: textbook}
    axis: arrow
    repeat: 2
