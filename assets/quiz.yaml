# How a quiz draws its simulated strips.
#
# Rhythms that can run at the same rate are drawn from the same band, so that the rate tells no
# more than the rhythm's definition does. A rhythm in several bands takes one at random. Its own
# settings go with it: where beats are blocked, `rate` is that of the P waves.
bands:
  - rate: [31, 38]
    rhythms:
      sinus_bradycardia:
      idioventricular:
      av_block_3: {variant: wide}
      av_block_2_to_1: {rate: [62, 76]}
      av_block_high_grade: {rate: [93, 100], ratio: "3:1"}
  - rate: [42, 48]
    rhythms:
      sinus_bradycardia:
      junctional_rhythm:
      av_block_3: {variant: narrow}
      av_block_2_to_1: {rate: [84, 95]}
  - rate: [66, 85]
    rhythms:
      normal_sinus:
      sinus_arrhythmia:
      sinus_pause:
      sinus_exit_block:
      pac:
      wandering_pacemaker:
      atrial_flutter: {ratio: ["4:1", varying]}
      atrial_fibrillation:
      wpw:
      pjc:
      accelerated_junctional:
      av_block_1:
      av_block_2_mobitz_1:
      av_block_2_mobitz_2:
      bundle_branch_block:
      long_qt:
      pvc:
      bigeminy:
      trigeminy:
      aivr:
      paced_atrial:
      paced_ventricular:
      pacer_no_capture: {rate: [66, 80]}
      pacer_undersensing: {rate: [58, 70]}
      artefact_mimicking_vt:
  - rate: [110, 130]
    rhythms:
      sinus_tachycardia:
      atrial_tachycardia:
      multifocal_atrial_tachycardia:
      junctional_tachycardia:
      atrial_fibrillation:
      ventricular_tachycardia:
  - rate: [145, 150]
    rhythms:
      sinus_tachycardia:
      svt:
      atrial_flutter: {ratio: "2:1"}
      atrial_fibrillation:
      ventricular_tachycardia:
  - rate: [180, 230]
    rhythms:
      svt:
      ventricular_tachycardia:
      torsades:
      af_preexcited: {rate: [190, 222]}
      svt_aberrant: {rate: [180, 220]}

# What a question may ask, by the interval that the rhythm must have.
mark:
  pr: [[p_onset, qrs_onset], [p_onset, p_offset, qrs_onset]]
  qrs: [[qrs_onset, qrs_offset]]
  qtc: [[qrs_onset, t_offset], [qrs_onset, t_peak, t_offset]]
measure:
  pr: [[pr, rate], [pr, qrs]]
  qrs: [[qrs, rate]]
  qtc: [[qt, qrs]]
# Their beats run into each other, or have no single rate, so they are only ever named.
named_only: [sick_sinus, svt, ventricular_tachycardia, torsades, ventricular_fibrillation, asystole,
             svt_aberrant, af_preexcited, artefact_mimicking_vt, pacer_no_capture, pacer_undersensing]

# The strips that a point is practised on, by its wave.
points:
  P: [{rhythm: normal_sinus}, {rhythm: sinus_bradycardia}, {rhythm: av_block_1}]
  F: [{rhythm: atrial_flutter, ratio: "4:1"}]
  QRS: [{rhythm: normal_sinus}, {rhythm: bundle_branch_block}, {rhythm: av_block_1}]
  T: [{rhythm: normal_sinus}, {rhythm: sinus_bradycardia}, {rhythm: long_qt}]
  U: [{rhythm: sinus_bradycardia, rate: [48, 58], u_waves: true}]

# The strip that an ST or T change is laid over.
changes: {rhythm: normal_sinus, rate: [62, 74]}

# Seconds for each question when the quiz is timed. An exam gets their sum.
# `find` is for naming on a twelve-lead page.
seconds: {name: 30, mark: 45, measure: 60, find: 60, report: 180}

# How each rhythm can look before anything is measured. Where a rhythm has too few fair look-alikes,
# the other wrong choices share its width and its rate.
at_a_glance:
  width:
    narrow: [normal_sinus, sinus_bradycardia, sinus_tachycardia, sinus_arrhythmia, sinus_pause,
             sinus_exit_block, sick_sinus, pac, wandering_pacemaker, multifocal_atrial_tachycardia,
             atrial_tachycardia, svt, atrial_flutter, atrial_fibrillation, pjc, junctional_rhythm,
             accelerated_junctional, junctional_tachycardia, av_block_1, av_block_2_mobitz_1,
             av_block_2_mobitz_2, av_block_2_to_1, av_block_high_grade, av_block_3, long_qt, pvc,
             bigeminy, trigeminy, paced_atrial]
    wide: [wpw, av_block_3, bundle_branch_block, pvc, bigeminy, trigeminy, idioventricular, aivr,
           ventricular_tachycardia, torsades, ventricular_fibrillation, asystole, paced_ventricular,
           svt_aberrant, af_preexcited, artefact_mimicking_vt, pacer_no_capture, pacer_undersensing]
  rate:
    slow: [sinus_bradycardia, sinus_pause, sick_sinus, junctional_rhythm, av_block_2_mobitz_1,
           av_block_2_mobitz_2, av_block_2_to_1, av_block_high_grade, av_block_3, idioventricular,
           aivr, atrial_fibrillation, asystole, pacer_no_capture]
    normal: [normal_sinus, sinus_arrhythmia, sinus_pause, sinus_exit_block, pac, pjc, pvc,
             wandering_pacemaker, atrial_flutter, atrial_fibrillation, wpw, accelerated_junctional,
             av_block_1, av_block_2_mobitz_1, av_block_2_mobitz_2, bundle_branch_block, long_qt,
             bigeminy, trigeminy, aivr, paced_atrial, paced_ventricular, pacer_no_capture,
             pacer_undersensing]
    fast: [sinus_tachycardia, multifocal_atrial_tachycardia, atrial_tachycardia, svt,
           atrial_flutter, atrial_fibrillation, junctional_tachycardia, ventricular_tachycardia,
           torsades, ventricular_fibrillation, svt_aberrant, af_preexcited, artefact_mimicking_vt]
