# How the generator draws each twelve-lead finding. Heights are in mm, and times in ms.
#
# A wave is drawn from a family of real patients' waves, and then edited. Of many such draws, the
# first is taken that meets the `needs` of what was asked for, and stays `clear` of everything else.
#
# leads       the leads that show it.
# forms       its variants. Each overrides the entry, and one is drawn unless it has `unasked: false`.
# limbs, chest, recovery   the families of the QRS in those leads, and of the ST and T.
# axis        the QRS axis. A setting (rate, pr, qrs, qtc) gives the range that is drawn from.
# decided_by  the settings that make it what it is, and so must stay near their ranges.
# p_wave, complex, st_t   edits, in this order:
#   warp        phases, and the old phases that move to them.
#   keep        the share that is kept of the limb leads, then of V1 to V6; `keep_below` likewise
#               for what lies under the baseline.
#   add         a `course` of some `mm`, with a share in each `chest` lead and along an `axis`.
# needs, clear   a measure of `_page/sizes.py` and its leads, with the least and the most.
# outweighs   findings whose `clear` it cannot keep, and which it is not. Those that it implies are
#             in findings.yaml.

# Pairs of phase and height, which are joined smoothly.
courses:
  convex: [0, 1, 0.15, 1.2, 0.35, 1.45, 0.55, 1.6, 0.7, 1.35, 0.84, 0.5, 0.94, 0.08, 1, 0]
  concave: [0, 1, 0.3, 0.98, 0.6, 0.85, 0.85, 0.25, 1, 0]
  flat: [0, 1, 0.42, 1.06, 0.6, 0.75, 0.78, 0.1, 0.85, 0, 1, 0]
  upsloping: [0, 1, 0.32, 0, 1, 0]
  coved: [0, 1, 0.12, 0.9, 0.3, 0.55, 0.52, -0.15, 0.7, -0.55, 0.86, -0.2, 0.96, -0.02, 1, 0]
  scooped: [0, 0.35, 0.18, 0.8, 0.38, 1, 0.56, 0.8, 0.7, 0.1, 0.8, -0.55, 0.9, -0.3, 1, 0]
  t: [0, 0, 0.25, 0.04, 0.45, 0.35, 0.62, 0.95, 0.68, 1.03, 0.74, 0.9, 0.88, 0.2, 0.96, 0.02, 1, 0]
  late_t: [0, 0, 0.5, 0, 0.64, 0.45, 0.76, 1.08, 0.88, 0.4, 0.96, 0.04, 1, 0]
  even_t: [0, 0, 0.18, 0.03, 0.38, 0.45, 0.58, 1.08, 0.78, 0.45, 0.93, 0.05, 1, 0]
  tent: [0, 0, 0.38, 0.02, 0.52, 0.22, 0.68, 1.16, 0.82, 0.2, 0.93, 0.02, 1, 0]
  up_down: [0, 0.12, 0.22, 0.35, 0.42, 0.75, 0.56, 0.3, 0.68, -0.7, 0.77, -1.05, 0.9, -0.3, 1, 0]
  opposite: [0, 0.3, 0.3, 0.55, 0.58, 1, 0.7, 0.95, 0.88, 0.2, 1, 0]
  j_wave: [0, 0.62, 0.03, 0.95, 0.055, 1.08, 0.09, 0.7, 0.13, 0.15, 0.17, 0, 1, 0]
  early: [0, 0, 0.1, 0.5, 0.2, 1.05, 0.3, 0.5, 0.4, 0, 1, 0]
  q: [0, 0, 0.08, 0.5, 0.2, 1.05, 0.38, 1, 0.47, 0.5, 0.54, 0, 1, 0]
  middle: [0, 0, 0.1, 0.08, 0.3, 0.6, 0.44, 1.08, 0.6, 0.4, 0.75, 0, 1, 0]
  late: [0, 0, 0.48, 0, 0.6, 0.6, 0.7, 1.05, 0.84, 0.4, 1, 0]
  first_r: [0, 0, 0.14, 0, 0.33, 1.1, 0.5, 0, 1, 0]
  broad_s: [0, 0, 0.42, 0, 0.56, 0.9, 0.8, 0.85, 0.92, 0.4, 1, 0]
  notch: [0, 0, 0.68, 0, 0.76, 0.5, 0.84, 1.12, 0.92, 0.45, 1, 0]
  split: [0, 0, 0.34, 0, 0.42, 0.5, 0.5, -0.9, 0.6, 0.7, 0.72, 0, 1, 0]
  delta: [0, 0, 0.04, 0.04, 0.34, 0.36, 0.46, 0.68, 0.58, 1.04, 0.72, 0.5, 0.86, 0.04, 1, 0]
  first_atrium: [0, 0, 0.12, 0.45, 0.26, 1.05, 0.4, 0.5, 0.54, 0, 1, 0]
  second_atrium: [0, 0, 0.42, 0, 0.56, 0.55, 0.73, 1.05, 0.88, 0.5, 1, 0]
  peaked: [0, 0, 0.15, 0.25, 0.46, 1.1, 0.78, 0.25, 1, 0]
  u: [0, 0, 0.15, 0.3, 0.42, 1.05, 0.7, 0.4, 1, 0]

# What makes each patient's waves their own: the lag of all the leads and of each, as a phase; the
# spread of each chest lead's size and of all together; and so many ripples of about so many mm.
quirks:
  p_wave: {lag: 0.05, lead_lag: 0.02, gain: 0.15, build: 0.1, ripples: 5, mm: 0.12}
  complex: {lag: 0.015, lead_lag: 0.012, gain: 0.1, build: 0.22, ripples: 8, mm: 0.38}
  st_t: {lag: 0.035, lead_lag: 0.014, gain: 0.1, build: 0.25, ripples: 3, mm: 0.1}

# Every page of conducted beats.
usual:
  limbs: normal
  chest: normal
  recovery: normal
  axis: [4, 71]
  # How much of the quirks' ripples the QRS has. Scars and blocks splinter it.
  roughness: 1
  pr_segment: {mm: [-0.2, 0], axis: [45, 70], limbs: 1, chest: [0.3, 0.5, 0.6, 0.6, 0.6, 0.5]}
  # The least and the most of the ST level that is drawn in II, I and V1 to V6.
  st_from: [-0.12, -0.12, -0.1, -0.1, -0.15, -0.15, -0.15, -0.15]
  st_to: [0.4, 0.4, 0.7, 1.1, 1.1, 0.6, 0.45, 0.45]
  needs: {q_ms I V4 V5 V6: [null, 26], q_mm I V4 V5 V6: [null, 2.2], axis_mm_ms: [110, null],
          size_mm V1 V2 V3 V4 V5 V6: [3.5, 42], p_top_mm I: [0.4, 1.6], p_top_mm II: [0.95, null],
          p_bottom_mm I II: [-0.15, null], p_size_mm V1: [0.6, null]}

findings:
  left_axis: {leads: [I, II, aVF], limbs: lafb, axis: [-72, -45],
              needs: {area_mm_ms I: [50, null], area_mm_ms II aVF: [null, -40], first_r_mm II III aVF: [0.7, null]}}
  right_axis: {leads: [I, aVF], limbs: right_axis, axis: [108, 140],
               # V5 and V6 look from the left as lead I does, so they share its S.
               complex: &away_from_the_left {keep: [1, 1, 1, 1, 0.9, 0.7, 0.6],
                                             add: [{course: late, mm: [-5, -3], chest: [0, 0, 0.2, 0.7, 1.1, 1.1]}]},
               needs: {area_mm_ms I: [null, -45], s_over_r I: [1.4, null]}}
  extreme_axis: {leads: [I, aVF], limbs: lafb, axis: [-150, -110], complex: *away_from_the_left,
                 needs: {area_mm_ms I aVF: [null, -45], s_over_r I: [1.4, null], first_r_mm II III aVF: [0.7, null]},
                 outweighs: [lafb]}

  rbbb: &rbbb
    leads: [I, V1, V2, V6]
    limbs: rbbb
    chest: rbbb
    recovery: rbbb
    route: right_blocked
    roughness: 1.4
    qrs: [134, 160]
    decided_by: [qrs]
    axis: [-42, 135]
    st_from: [-0.12, -0.12, -0.7, -0.5, -0.2, -0.15, -0.15, -0.15]
    needs: &right_bundle
      first_r_mm V1: [0.6, 4]
      s_mm V1: [0.8, null]
      s_mm V2: [1.5, null]
      r_prime_mm V1: [4.5, 16]
      r_peak_ms V1: [66, null]
      s_ms I V6: [47, null]
      s_mm I V6: [1.5, null]
      r_mm I V6: [4, null]
      t_mm V1: [null, -1.2]
      t_bottom_mm V2: [-3.5, null]
      t_bottom_mm V3 V4 V5 V6 I II: [-0.35, null]
      st_mm I II aVF V4 V5 V6: [-0.3, null]
    clear: &no_late_r {r_prime_mm V1 V2: [null, 0.6]}
    outweighs: [incomplete_rbbb, rvh, wellens, right_heart_strain, stemi_posterior]
  incomplete_rbbb:
    <<: *rbbb
    route: purkinje
    roughness: 1
    qrs: [114, 114.8]
    axis: [4, 76]
    complex:
      warp: [[0, 0.35, 1], [0, 0.33, 1]]
      keep: [1, 0.7, 0.9, 1, 1, 1, 1]
      add: [{course: broad_s, mm: [0.6, 1.3], axis: [150, 190], limbs: 1, chest: [0, 0, -0.5, -0.8, -0.9, -0.8]},
            {course: first_r, mm: [1.5, 3.5], axis: [30, 60], limbs: 1}]
    needs: {<<: *right_bundle, r_prime_mm V1: [3.5, 8], r_peak_ms V1: [62, null], s_ms I V6: [46, null]}
    outweighs: [rbbb, rvh, wellens, right_heart_strain, stemi_posterior]
  lbbb:
    leads: [I, aVL, V1, V5, V6]
    limbs: lbbb
    chest: lbbb
    recovery: lbbb
    route: left_blocked
    roughness: 1.5
    qrs: [140, 170]
    decided_by: [qrs]
    axis: [-65, 60]
    st_from: [-1.2, -1.2, 0, 0, 0, -1, -1.5, -1.5]
    st_to: [1, 0, 3.2, 4, 4, 2.5, 0, 0]
    complex: {add: [{course: split, mm: [1, 2.6], axis: [-20, 30], limbs: 0.8, chest: [0, 0, 0, 0.5, 1, 1]}]}
    needs:
      q_mm I V5 V6: [null, 0.15]
      r_mm I V5 V6: [5, null]
      r_mm aVL: [2.5, null]
      s_over_r I aVL V6: [null, 0.15]
      s_over_r V5: [null, 0.5]
      r_peak_ms V5 V6: [64, null]
      r_prime_mm I V5 V6: [null, 0.5]
      r_mm V1: [null, 2]
      size_mm V1: [8, 32]
      st_mm V1 V2: [0.6, null]
      t_bottom_mm V1 V2: [-0.2, null]
      t_mm V1 V2: [2, 14]
      t_mm I aVL V6: [null, -0.6]
      st_60_ms_mm I V6: [null, -0.35]
      concordant_st_mm I II III aVL aVF V1 V2 V3 V4 V5 V6: [null, 0.5]
      st_over_s II III aVF V1 V2 V3 V4: [null, 0.2]
    outweighs: [lafb, lvh, rvh, incomplete_rbbb, rbbb, stemi_anterior, stemi_inferior, stemi_lateral, stemi_posterior,
                wellens, inferior_q_waves, anterior_q_waves, early_repolarisation, high_potassium, low_potassium]
  lafb:
    leads: [II, III, aVL, aVF]
    limbs: lafb
    chest: lafb
    recovery: lafb
    qrs: [94, 106]
    axis: [-77, -57]
    needs: &fascicle
      q_mm aVL: [0.5, 2.5]
      q_ms aVL: [null, 30]
      r_mm aVL: [3.5, null]
      s_over_r aVL: [null, 0.45]
      first_r_mm II III aVF: [0.8, null]
      s_over_r II III aVF: [1.5, null]
      r_prime_mm II III aVF: [null, 0.25]
      s_iii_over_ii: [1.2, null]
    clear: {axis_deg: [-40, null]}
  preexcitation:
    leads: [I, II, V3, V4, V5, V6]
    route: bypass
    roughness: 1.7
    pr: [88, 104]
    qrs: [130, 146]
    decided_by: [pr, qrs]
    rate: [65, 82]
    st_from: [-1, -1, -1, -1, -1, -1, -1, -1]
    needs: {delta_share I II V4 V5: [0.15, 0.5], q_mm I II V4 V5 V6: [null, 0.15]}
    outweighs: [lvh, rvh, incomplete_rbbb, rbbb, stemi_anterior, stemi_posterior, wellens, anterior_q_waves,
                early_repolarisation, low_potassium]
    forms:
      upright:
        leads: [I, II, V1, V2, V3, V4, V5, V6]
        complex:
          warp: [[0, 0.3, 1], [0, 0, 1]]
          keep: [0.5, 0.4, 0.4, 0.5, 0.5, 0.55, 0.6]
          add: [{course: delta, mm: [8, 13], axis: [40, 70], limbs: 0.65, chest: [0.95, 1.35, 1.3, 1.1, 0.8, 0.5]}]
        st_t:
          keep: [0.6, 0.3, 0.3, 0.4, 0.5, 0.6, 0.7]
          add: [{course: opposite, mm: [-3.2, -1.8], axis: [50, 80], limbs: 0.7, chest: [1, 1.3, 1.2, 1, 0.6, 0.3]}]
        needs: {s_over_r V1: [null, 0.5], r_mm V1: [6, null]}
      downward:
        complex:
          warp: [[0, 0.3, 1], [0, 0, 1]]
          keep: [0.5, 0.6, 0.55, 0.5, 0.5, 0.5, 0.55]
          add: [{course: delta, mm: [8, 12], axis: [5, 35], limbs: 0.8, chest: [-0.6, -0.7, 0.45, 0.95, 1.1, 1]}]
        st_t:
          keep: [0.4, 0.6, 0.6, 0.5, 0.4, 0.3, 0.3]
          add: [{course: opposite, mm: [-3.2, -2], axis: [0, 30], limbs: 0.9, chest: [-0.8, -0.6, 0.2, 0.8, 1.1, 1]}]
        needs: {r_mm V1: [null, 1.5], size_mm V1: [7, null], s_over_r V2: [2.5, null]}

  lvh:
    leads: [V1, V5, V6]
    limbs: lvh
    chest: lvh
    recovery: lvh
    qrs: [90, 102]
    complex: {keep: [1, 1.08, 1, 1, 1, 1.05, 1.05]}
    needs: {sokolow_mm: [43.8, 57.5], s_mm V1: [12, null]}
    clear: {sokolow_mm: [null, 31], cornell_mm: [null, 18.9], r_mm aVL: [null, 10], s_mm V2: [null, 23]}
    forms:
      plain: {needs: {t_bottom_mm I II aVF V4 V5 V6: [-0.4, null], st_mm I II aVF V4 V5 V6: [-0.3, null]}}
      strain:
        limbs: lvh_strain
        chest: lvh_strain
        recovery: lvh_strain
        st_from: [-0.8, -1, -0.1, -0.1, -0.2, -1.2, -2, -2]
        needs: {st_mm V5 V6: [null, -0.75], t_mm V5 V6: [-6, -2], t_mm I: [null, -0.8]}
  rvh:
    leads: [I, V1, V5, V6]
    limbs: right_axis
    chest: right_axis
    axis: [110, 145]
    qrs: [88, 100]
    complex:
      keep_below: [1, 0.2, 0.45, 0.7, 1, 1, 1]
      add: [{course: middle, mm: [8, 13], chest: [1, 0.75, 0.3, 0, 0, 0]},
            {course: late, mm: [-6, -3.5], chest: [0, 0, 0.3, 0.9, 1.1, 1]}]
    st_t: {keep: [1, 0, 0.45, 0.7, 1, 1, 1], add: [{course: opposite, mm: [-2.2, -1], chest: [1, 0, 0, 0, 0, 0]}]}
    needs: {r_mm V1: [8.5, 15.5], s_over_r V1: [null, 0.4], s_mm V5 V6: [5.5, 16], r_peak_ms V1: [null, 48],
            s_over_r I: [1.4, null]}
    clear: {r_mm V1: [null, 4.8], s_over_r V1: [1.5, null]}
    outweighs: [stemi_posterior]
  left_atrial_abnormality:
    leads: [II, V1]
    p_ms: [130, 142]
    pr: [168, 190]
    p_wave:
      keep: [0, 0, 0, 0, 0, 0, 0]
      add: [{course: first_atrium, mm: [1.2, 1.6], axis: [60, 75], limbs: 1, chest: [0.5, 0.55, 0.55, 0.55, 0.5, 0.45]},
            {course: second_atrium, mm: [1.5, 1.9], axis: [25, 45], limbs: 0.9, chest: [-1, -0.35, 0.3, 0.5, 0.55, 0.55]}]
    needs: {p_bottom_mm V1: [null, -1.4], p_top_mm II: [1.1, 2]}
    clear: {p_bottom_mm V1: [-0.6, null]}
  right_atrial_abnormality:
    leads: [II]
    p_wave:
      keep: [0.5, 0.7, 0.7, 0.7, 0.8, 0.8, 0.8]
      add: [{course: peaked, mm: [2.7, 3.5], axis: [72, 82], limbs: 1, chest: [0.4, 0.4, 0.35, 0.3, 0.25, 0.2]}]
    needs: {p_top_mm II: [3.45, 3.8]}
    clear: {p_top_mm II: [null, 2.1], p_top_mm V1 V2: [null, 1.3]}
  low_voltage:
    leads: [I, II, III, aVR, aVL, aVF]
    roughness: 0.5
    complex: {keep: [0.36, 0.75, 0.7, 0.7, 0.7, 0.7, 0.7]}
    st_t: {keep: [0.45, 0.7, 0.7, 0.7, 0.7, 0.7, 0.7]}
    p_wave: {keep: [0.7, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8]}
    needs: {limb_size_mm: [2.8, 3.6], axis_mm_ms: [55, null], p_top_mm II: [0.7, null], p_size_mm V1: [0.45, null], t_size_mm I II: [0.7, null]}
    clear: {limb_size_mm: [6.2, null], chest_size_mm: [12, null]}
    outweighs: [low_potassium]

  stemi_anterior:
    leads: [V1, V2, V3, V4]
    complex: {keep_below: [1, 0.9, 0.7, 0.7, 0.7, 1, 1]}
    st_t:
      keep: [1, 0.4, 0.4, 0.4, 0.5, 0.9, 1]
      add: [{course: convex, mm: [3.6, 5.4], axis: [-70, -45], limbs: 0.07, chest: [0.42, 1, 1, 0.58, 0.06, 0]}]
    needs: {st_mm V2 V3: [3.8, 5.7], st_mm V1 V4: [1.6, null], st_over_s V2 V3: [0.3, null]}
    clear: {st_mm V1: [null, 0.85], st_mm V2 V3: [null, 1.25], st_mm V4: [null, 0.75]}
    outweighs: [high_potassium]
  stemi_inferior: &inferior
    leads: [II, III, aVF]
    axis: [35, 71]
    st_t:
      keep: [0.5, 1, 0.8, 0.8, 0.9, 1, 1]
      add: [{course: convex, mm: [3.4, 4.8], axis: [102, 113], limbs: 1, chest: [0, 0, 0, 0, 0.03, 0.05]}]
    needs: &inferior_needs
      {st_mm III: [3.3, 4.7], st_mm II aVF: [1.8, null], st_mm aVL: [null, -1.5], st_deg: [101, 114],
       st_mm V1 V2 V3: [-0.3, null]}
    clear: {st_mm II III aVF: [null, 0.65]}
  stemi_lateral:
    leads: [I, aVL, V5, V6]
    axis: [4, 55]
    st_t:
      keep: [0.5, 1, 1, 1, 0.9, 0.45, 0.45]
      add: [{course: convex, mm: [2.5, 3.7], axis: [-33, -23], limbs: 1.1, chest: [0, 0, 0, 0.08, 0.95, 0.95]}]
    needs: {st_mm I V5 V6: [2.25, 3.65], st_mm III aVF: [null, -1], st_deg: [-32, -23.5], cornell_mm: [null, 17]}
    clear: {st_mm I aVL V5 V6: [null, 0.65]}
    outweighs: [low_potassium]
  stemi_posterior:
    leads: [V1, V2, V3]
    complex:
      keep_below: [1, 0.5, 0.35, 0.45, 0.8, 1, 1]
      add: [{course: middle, mm: [6, 9], chest: [0.42, 1, 0.7, 0.1, 0, 0]}]
    st_t:
      keep: [1, 0, 0, 0, 0.5, 1, 1]
      add: [{course: flat, mm: [-3.5, -2], chest: [0.6, 1, 0.95, 0.4, 0, 0]},
            {course: late_t, mm: [3, 5], chest: [0.6, 1, 0.9, 0.3, 0, 0]}]
    needs: {st_mm V2 V3: [-3.7, -1.8], st_mm V1: [null, -1.1], s_over_r V2: [null, 0.65], r_mm V1: [3, 5.6],
            r_mm V2: [8, null]}
    clear: {s_over_r V2: [0.9, null]}
    outweighs: [rvh, wellens, right_heart_strain]
  de_winter:
    leads: [V2, V3, V4, V5]
    st_t:
      keep: [0.9, 0.4, 0, 0, 0, 0.2, 0.6]
      add: [{course: upsloping, mm: [-2.7, -1.8], axis: [30, 50], limbs: 0.3, chest: [0, 0.95, 1.05, 1, 0.72, 0.3]},
            {course: even_t, mm: [9.5, 13], chest: [0.25, 0.95, 1, 0.9, 0.55, 0.15]}]
    needs: {st_mm V2 V3 V4: [-2.7, -1.7], st_mm V5: [null, -1.2], t_mm V2 V3 V4: [8.5, 14.5]}
    outweighs: [high_potassium, wellens, t_inversion]
  wellens:
    leads: [V2, V3]
    needs: {r_mm V2: [3, null], r_mm V3: [5, null], q_mm V2 V3: [null, 0.05],
            st_mm V2 V3: [0, 0.7], t_bottom_mm III: [-0.4, null]}
    clear: {t_bottom_mm V2 V3: [-0.4, null]}
    forms:
      deep:
        st_t:
          keep: [1, 0.2, 0, 0, 0, 0.5, 0.9]
          add: [{course: concave, mm: [0.25, 0.55], chest: [0.6, 1, 1, 0.6, 0, 0]},
                {course: t, mm: [-8, -5], chest: [0.2, 0.95, 1, 0.65, 0, 0]}]
        needs: {t_mm V2 V3: [null, -4]}
      biphasic:
        st_t:
          keep: [1, 0.4, 0, 0, 0.1, 0.8, 1]
          add: [{course: up_down, mm: [2.7, 4], chest: [0.35, 1, 1, 0.55, 0, 0]}]
        needs: {t_top_mm V2 V3: [1.6, null], t_bottom_mm V2 V3: [null, -2]}
  st_depression:
    leads: [I, II, aVF, V4, V5, V6]
    st_t:
      keep: [0.1, 0.9, 0.65, 0.35, 0.12, 0.1, 0.1]
      add: [{course: flat, mm: [-2.6, -1.5], axis: [42, 55], limbs: 0.9, chest: [-0.15, 0.04, 0.6, 1, 1.1, 0.95]},
            {course: late_t, mm: [1.5, 2.4], axis: [35, 55], limbs: 0.9, chest: [0, 0, 0.8, 1.1, 0.9, 0.7]}]
    needs: {st_mm II V4 V5 V6: [-2.7, -1.45], st_mm V1 V2: [-0.2, null]}
    clear: {st_mm I II III aVL aVF V1 V2 V3 V4 V5 V6: [-0.3, null], st_60_ms_mm I II aVL aVF V2 V3 V4 V5 V6: [-0.3, null]}
  t_inversion:
    clear: {t_bottom_mm I II aVF V4 V5 V6: [-0.45, null], t_bottom_mm aVL: [-0.85, null]}
    forms:
      inferior:
        leads: [II, III, aVF]
        axis: [58, 72]
        st_t: {keep: [0, 1, 1, 1, 0.9, 0.8, 0.7], add: [{course: t, mm: [3.6, 5.2], axis: [-78, -68], limbs: 1}]}
        needs: {t_mm II III aVF: [-5.7, -2.45], s_over_r II III aVF: [null, 0.45], r_mm II III aVF: [4, null],
                t_bottom_mm V4 V5 V6: [-0.3, null]}
      lateral:
        leads: [I, aVL, V5, V6]
        axis: [4, 22]
        st_t:
          keep: [0.1, 1, 0.9, 0.6, 0.25, 0.1, 0.1]
          add: [{course: t, mm: [2.8, 4.6], axis: [166, 176], limbs: 0.95, chest: [0, 0, 0, -0.55, -1.15, -1]}]
        needs: {t_mm I aVL V5 V6: [-5.7, -2.3], s_over_r I aVL V5 V6: [null, 0.5], r_mm aVL: [3.5, null]}
        outweighs: [low_potassium]
  inferior_q_waves:
    leads: [II, III, aVF]
    limbs: inferior_q_waves
    roughness: 1.7
    qrs: [98, 108]
    pr: [148, 188]
    axis: [-20, 45]
    complex: {warp: [[0, 0.58, 1], [0, 0.46, 1]], keep: [0.8, 1, 1, 1, 1, 1, 1],
              add: [{course: q, mm: [2, 3.4], axis: [-95, -75], limbs: 1}]}
    st_t: {keep: [0.65, 1, 1, 1, 0.9, 0.8, 0.7], add: [{course: t, mm: [0.6, 1.4], axis: [-55, -35], limbs: 1}]}
    needs: {q_ms II III aVF: [44, null], q_mm II III aVF: [2.25, null], r_mm II: [1, 8], first_r_mm II III aVF: [null, 0.12],
            axis_mm_ms: [135, null]}
    clear: {q_area_mm_ms II aVF: [null, 20], q_ms II aVF: [null, 25]}
  anterior_q_waves:
    leads: [V1, V2, V3]
    chest: anterior_q_waves
    roughness: 2.2
    qrs: [86, 100]
    st_t: {keep: [0.85, 0.7, 0.6, 0.5, 0.5, 0.6, 0.7]}
    needs: {r_mm V1 V2 V3: [null, 0.12], q_mm V1 V2 V3: [5, null], r_mm V4: [null, 6.5], r_mm V6: [4, null], q_ms V4: [null, null],
            q_mm V4: [null, null]}
    clear: {first_r_mm V1: [0.6, null], first_r_mm V2: [1.8, null], first_r_mm V3: [2.8, null]}

  pericarditis:
    leads: [I, II, aVF, V3, V4, V5, V6]
    pr: [150, 188]
    pr_segment: {mm: [-1.15, -0.9], axis: [45, 55], limbs: 1, chest: [-0.3, 0.35, 0.55, 0.7, 0.75, 0.7]}
    st_t:
      keep: [0.75, 0.7, 0.7, 0.7, 0.75, 0.8, 0.8]
      add: [{course: concave, mm: [2.05, 2.55], axis: [44, 50], limbs: 1, chest: [-0.25, 0.45, 0.8, 0.95, 1, 0.95]}]
    needs: {st_mm II V5 V6: [2.25, 2.7], st_over_t V6: [0.42, null], st_deg: [45, 49.5], st_mm V1: [-0.45, 0.5],
            st_mm III aVL: [0.15, null], j_wave_mm III: [null, 1.7]}
    outweighs: [stemi_anterior, stemi_inferior, stemi_lateral, st_depression]
  early_repolarisation:
    leads: [V4, V5, V6]
    qrs: [98, 106]
    rate: [62, 76]
    pr_segment: {mm: [0, 0]}
    roughness: 0.4
    complex:
      warp: [[0, 0.82, 1], [0, 1, 1]]
      keep_below: [0.5, 1, 1, 0.8, 0.06, 0.05, 0.05]
      add: [{course: notch, mm: [1.3, 2.1], axis: [45, 70], limbs: 0.3, chest: [0, 0, 0.2, 1, 1.05, 0.95]}]
    st_t:
      keep: [1.2, 1, 1.2, 1.3, 1.45, 1.45, 1.45]
      add: [{course: concave, mm: [0.5, 0.9], axis: [40, 60], limbs: 0.35, chest: [0, 0.8, 1, 1, 0.8, 0.5]}]
    needs: {notch_mm V4 V5 V6: [1.2, 2.3], j_wave_mm V4 V5 V6: [1.75, 2.8], st_over_t V6: [null, 0.17],
            st_mm V2 V3: [null, 1.8], t_mm V5 V6: [3.8, 7.6], t_mm V2 V3 V4: [null, 7.6],
            s_mm V4: [null, 0.6]}
    clear: {notch_mm I II aVF V4 V5 V6: [null, 0.5]}
    outweighs: [stemi_anterior, stemi_lateral, high_potassium]
  brugada:
    leads: [V1, V2]
    qrs: [92, 104]
    complex: {keep_below: [1, 0.7, 0.65, 1, 1, 1, 1]}
    st_t:
      keep: [1, 0, 0, 0.8, 1, 1, 1]
      add: [{course: coved, mm: [3, 4.5], chest: [0.95, 1.05, 0.05, 0, 0, 0]}]
    needs: {st_mm V1 V2: [2.8, 4.8], t_bottom_mm V1 V2: [null, -1.2], st_mm V3: [null, 1.2], t_bottom_mm III: [-0.4, null]}
    outweighs: [stemi_anterior, wellens]
  right_heart_strain:
    leads: [I, III, V1, V2, V3]
    rate: [86, 96]
    axis: [45, 73]
    complex:
      add: [{course: early, mm: [2, 3], axis: [-32, -22], limbs: 1},
            {course: late, mm: [2.5, 4], axis: [155, 175], limbs: 1, chest: [0, 0, -0.3, -0.6, -0.7, -0.6]}]
    st_t:
      keep: [0, 0, 0, 0, 0.3, 0.7, 0.9]
      add: [{course: t, mm: [2.3, 3.6], axis: [-14, -5], limbs: 0.9, chest: [-0.9, -1.1, -1, 0, 0, 0]}]
    needs: {t_mm III V1 V2 V3: [null, -1.5], s_mm I: [2.5, null], q_mm III: [2, null], q_area_mm_ms III: [44, null],
            first_r_mm III: [null, 0.15], t_bottom_mm aVF: [-0.7, null]}
    outweighs: [wellens, low_potassium]

  high_potassium:
    leads: [V2, V3, V4]
    st_t:
      keep: [0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2]
      add: [{course: tent, mm: [10, 14.5], axis: [40, 60], limbs: 0.42, chest: [0.22, 0.85, 1, 0.92, 0.65, 0.4]}]
    needs: {t_mm V3: [10.8, 15.3], t_mm V2 V4: [8.5, null], t_over_size V2 V3 V4: [0.55, null]}
    clear: {t_size_mm V2 V3 V4 V5: [null, 8], t_over_size V2 V3 V4 V5: [null, 0.62]}
    forms:
      peaked: {}
      wide:
        unasked: false
        rhythms: {normal_sinus: av_block_1}
        qrs: [130, 146]
        decided_by: [qrs]
        p_wave: {keep: [0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4]}
        complex: {add: [{course: late, mm: [-3, -1.5], axis: [40, 70], limbs: 0.6, chest: [0.3, 0.8, 1, 1, 0.8, 0.5]}]}
        needs: {p_top_mm I II: [null, null], p_size_mm V1: [null, null], q_ms I V4 V5 V6: [null, 30], s_mm V6: [2, null]}
  low_potassium:
    leads: [V2, V3]
    rate: [62, 70]
    qtc: [380, 405]
    u_wave: {mm: [2, 2.5], axis: [40, 60], limbs: 0.42, chest: [0.35, 1, 1, 0.8, 0.55, 0.4]}
    st_t:
      keep: [0.25, 0.25, 0.2, 0.2, 0.22, 0.25, 0.25]
      add: [{course: flat, mm: [-0.5, -0.35], axis: [40, 60], limbs: 0.8, chest: [0, 0.6, 1, 1, 1, 0.9]}]
    needs: {t_top_mm V2 V3: [0.5, 1], t_top_mm II V5: [0.4, null]}
    clear: {t_size_mm I II V3 V4 V5 V6: [1.1, null], t_size_mm V2: [1.3, null]}
    outweighs: [wellens]
  long_qt:
    leads: [II, V5]
    qtc: [526, 576]
    decided_by: [qtc]
    rate: [63, 71]
    st_t: {warp: [[0, 0.74, 1], [0, 0.7, 1]]}
    needs: {t_size_mm II V5: [2, null]}
  short_qt:
    leads: [II, V5]
    qtc: [306, 329]
    st_to: [0.3, 0.3, 0.5, 0.8, 0.8, 0.4, 0.3, 0.3]
    decided_by: [qtc]
    qrs: [78, 90]
    st_t: {warp: [[0, 0.08, 0.58, 1], [0, 0.25, 0.7, 1]]}
    needs: {t_size_mm II V5: [2, null], t_size_mm V2 V3 V4: [null, 6.3]}
  digoxin_effect:
    leads: [I, II, V4, V5, V6]
    qtc: [374, 384]
    st_t:
      keep: [0, 0.6, 0.6, 0.5, 0, 0, 0]
      add: [{course: scooped, mm: [-1.85, -1.35], axis: [35, 55], limbs: 0.7, chest: [-0.2, 0, 0.15, 0.9, 1.05, 1]}]
    needs: {t_bottom_mm V5 V6: [-1.9, -1.3], s_over_r V5 V6: [null, 0.3], r_mm V5 V6: [9, null]}
    outweighs: [t_inversion, low_potassium]
  hypothermia:
    leads: [V3, V4, V5]
    rate: [62, 65]
    pr: [176, 190]
    qrs: [96, 106]
    qtc: [508, 535]
    roughness: 0.4
    complex: {keep_below: [0.3, 1, 0.9, 0.2, 0.15, 0.1, 0.1]}
    st_t:
      keep: [0.7, 0.7, 0.6, 0.6, 0.65, 0.7, 0.7]
      add: [{course: j_wave, mm: [3, 5.2], axis: [45, 65], limbs: 0.5, chest: [-0.05, 0.35, 0.9, 1, 0.92, 0.65]}]
    needs: {t_top_mm V3 V4 V5: [2.6, 5.7], r_mm V4 V5: [10, null], r_mm V3: [6, null],
            st_mm V3 V4 V5: [1.75, 3.2], s_mm V4 V5: [null, 0.3]}
    outweighs: [stemi_anterior, stemi_inferior, stemi_lateral, early_repolarisation]

  arm_leads_swapped: &swapped
    leads: [I, aVR]
    axis: [18, 42]
    # The P and the T lie there too, so that all three turn over in aVR as well.
    slow_axis: [37, 43]
    needs: {p_top_mm I: [0.7, 1.6], t_mm I: [1.8, null], st_mm I aVL: [null, 0.25], r_mm V6: [7, null], s_over_r V6: [null, 0.4]}
  dextrocardia:
    <<: *swapped
    leads: [I, aVR, V1, V2, V3, V4, V5, V6]
    needs: {p_top_mm I: [0.7, 1.6], t_mm I: [1.8, null], st_mm I aVL: [null, 0.25], size_mm V1: [9, 14.5], size_mm V2: [16, null],
            s_over_r V2: [1.8, null], t_bottom_mm V1: [-0.5, null]}

# Pairs that are more than the sum of the two. Each overrides the entries that it names.
pairs:
  rbbb lafb:
    rbbb: &both_bundles {limbs: rbbb_lafb, chest: rbbb_lafb, axis: [-77, -57], qrs: [134, 160]}
    lafb: {<<: *both_bundles, needs: {s_over_r aVL: [null, 0.7], r_prime_mm II III aVF: [null, 0.6]}}
  rbbb left_axis:
    rbbb: {<<: *both_bundles, axis: [-72, -45]}
    left_axis: {limbs: rbbb_lafb}
  rbbb right_axis:
    rbbb: {axis: [108, 140]}
    right_axis: {limbs: rbbb, complex: {}, needs: {s_over_r I: [0.8, null]}}
  right_axis rvh: {right_axis: {complex: {}}}
  lbbb left_axis:
    lbbb: {axis: [-65, -45]}
    left_axis: {limbs: lbbb, needs: {first_r_mm II III aVF: [null, null]}}
  lvh left_axis: {lvh: {limbs: lafb}}
  lvh lafb: {lvh: {limbs: lafb}, lafb: {chest: lvh}}
  lvh inferior_q_waves: {lvh: {limbs: inferior_q_waves, qrs: [98, 108]}}
  inferior_q_waves left_axis: {inferior_q_waves: {axis: [-60, -45], needs: {r_mm II: [null, null]}},
                               left_axis: {limbs: inferior_q_waves, needs: {first_r_mm II III aVF: [null, null]}}}
  inferior_q_waves stemi_inferior: {stemi_inferior: {axis: [-20, 60]}, inferior_q_waves: {axis: [-20, 60]}}
  inferior_q_waves st_depression: {inferior_q_waves: {st_t: {}}, st_depression: {leads: [I, V4, V5, V6], needs: {st_mm II: [null, null]}}}
  inferior_q_waves stemi_lateral:
    inferior_q_waves: {st_t: {}}
    stemi_lateral: {axis: [-20, 45], needs: {cornell_mm: [null, null]}}
  anterior_q_waves lafb: {lafb: {chest: anterior_q_waves}}
  # One vector in the limb leads cannot point at both walls, so the lateral one shows on the chest.
  stemi_inferior stemi_lateral:
    stemi_lateral:
      leads: [V5, V6]
      axis: [35, 71]
      st_t:
        keep: [1, 1, 1, 1, 0.9, 0.45, 0.45]
        add: [{course: convex, mm: [2.4, 3.5], chest: [0, 0, 0, 0.08, 0.95, 0.95]}]
      needs: {st_mm I: [null, null], st_mm III aVF: [null, null], st_deg: [null, null]}
  rbbb stemi_inferior:
    rbbb: {needs: {st_mm I: [null, null], t_bottom_mm I: [null, null]}}
    stemi_inferior: {axis: [-15, 135], needs: {st_mm V1 V2 V3: [null, null]}}
  anterior_q_waves stemi_anterior: {anterior_q_waves: {st_t: {}}}
  stemi_inferior stemi_posterior: {stemi_inferior: {needs: {st_mm V1 V2 V3: [null, null]}}}
  low_potassium long_qt:
    low_potassium: {qtc: [508, 520], rate: [62, 64]}
    long_qt: {qtc: [508, 520], needs: {t_size_mm II V5: [null, null]}}

# What the ventricles' own beats need, by the family that they are drawn from.
ventricular:
  usual: {size_mm V1 V2 V3 V4 V5 V6: [5, 32], size_mm I: [null, 11]}
  right_base: {area_mm_ms V1: [null, -250]}
  left_base: {area_mm_ms V1: [250, null]}
  right_apex: {area_mm_ms V1: [null, -250], area_mm_ms I: [80, null]}
  left_apex: {area_mm_ms V1: [250, null]}
  paced: {area_mm_ms V1 V2 V3: [null, -300], axis_deg: [-79, -48], r_mm I aVL: [3.5, null]}

# An ectopic P in II, I and V1 to V6, as shares of its height in lead II.
ectopic_p:
  low_atrium: [1, -0.12, -0.6, -0.3, 0.1, 0.35, 0.45, 0.45]
  left_atrium: [1, 0.7, -0.8, -0.3, 0.2, 0.5, 0.6, 0.6]
