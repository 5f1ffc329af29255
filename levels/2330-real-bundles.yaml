format: 1
title: "Real patients: bundles"
chapter: Bundles and fascicles
intro: >
  Is the QRS wide? If it is, look at V1 and V6. If it is not, check the axis.
rounds:
  - strip: {leads: 12, real: true, one_of: [rbbb, lbbb, lafb, normal], difficulty: textbook}
    find: [rbbb, lbbb, lafb, preexcitation]
    repeat: 6
