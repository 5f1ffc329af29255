format: 1
title: The normal page
chapter: Twelve views
intro: >
  Know what is normal before you look for what is not. Any lead can be enlarged, marked and
  measured.
examples:
  - strip: {leads: 12, rhythm: normal_sinus}
    title: Across the chest
    say: >
      V1 has a small r and a deep S. The R grows from lead to lead, and overtakes the S at about V3
      or V4. That is normal R wave progression: the thick left ventricle lies under V5 and V6.
      A complex is spelled by its waves in order, with capitals for the large ones: rS in V1, qR in V6.
  - strip: {leads: 12, rhythm: normal_sinus}
    title: ST and T
    say: >
      The ST segment is level with the baseline, or a little above it in V2 and V3. The T is upright
      in I, II and V3 to V6. It is inverted in aVR, and it may be in III, aVL and V1.
rounds:
  - strip: {leads: 12, rhythm: normal_sinus}
    leads_with: t_inversion
    repeat: 2
  - strip: {leads: 12, rhythm: normal_sinus, lead: V2}
    mark: [qrs_onset, qrs_offset]
    beats: 1
  - strip: {leads: 12, rhythm: normal_sinus, lead: V5}
    measure: [qt]
