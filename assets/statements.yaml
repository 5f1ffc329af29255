# Which sentences of texts/reasoning.yaml may be said about a recording whose rhythm is known.
#
# A sentence under `only_with` amounts to a diagnosis, so the strip must have one of these labels.
# Any other must fit what rhythms.yaml `expects` of the strip's rhythm, and the strip must have
# none of its `never_with` labels.
only_with:
  rate:
    run: [ventricular_tachycardia]
    then_a_run: [svt_aberrant]
    both_ways: [sick_sinus]
    around_gap: &gaps [sinus_pause, sinus_exit_block, sick_sinus]
    none: &no_complexes [ventricular_fibrillation, asystole]
  regularity:
    phasic: [sinus_arrhythmia, sinus_bradycardia, av_block_1, bundle_branch_block, wpw, long_qt]
    irregular: [atrial_fibrillation, wandering_pacemaker, multifocal_atrial_tachycardia, af_preexcited]
    regular_run: [svt_aberrant]
    through_swings: [artefact_mimicking_vt]
    gaps_in_pacing: [pacer_no_capture]
    competing: [pacer_undersensing]
    stepwise: [atrial_flutter]
    grouped: &dropping [av_block_2_mobitz_1, av_block_2_mobitz_2, av_block_2_to_1,
                        av_block_high_grade]
    interrupted: [pac]
    early_beat: &ectopic [pac, pjc, pvc, bigeminy, trigeminy]
    early_beats: *ectopic
    run: [ventricular_tachycardia]
    every_second: [bigeminy]
    every_third: [trigeminy]
    pause: *gaps
    missing_beat: *gaps
    fast_pause_slow: [sick_sinus]
    standstill: [sinus_pause, sick_sinus, asystole]
    none: *no_complexes
  p_waves:
    # A P that nobody marked may still be there, as it often is in a paced patient.
    starts_run: [svt_aberrant]
    where_quiet: [artefact_mimicking_vt]
    none: [af_preexcited, atrial_fibrillation, ventricular_fibrillation, asystole]
    none_found: [atrial_fibrillation, svt, junctional_rhythm, accelerated_junctional,
                 junctional_tachycardia, idioventricular, aivr, ventricular_tachycardia, torsades]
    some_found: []
    in_the_t: [av_block_1]
    mixed: [wandering_pacemaker, multifocal_atrial_tachycardia, pac]
    multiform: [wandering_pacemaker, multifocal_atrial_tachycardia]
    early_atrial: [pac]
    early_atrial_alike: [pac]
    early_blocked: [pac]
    early_faint: [pac]
    early_on_t: [pac]
    early_junctional: [pjc]
    early_after: [pjc]
    early_none: [pjc]
    dropped: [av_block_2_mobitz_1, av_block_2_mobitz_2]
    every_second_blocked: [av_block_2_to_1]
    several_blocked: [av_block_high_grade]
    marching: [av_block_3]
    extra: *dropping
    alone: [asystole]
    flutter: [atrial_flutter]
    paced: [paced_atrial]
  pr:
    growing: [av_block_2_mobitz_1]
    unrelated: [av_block_3]
  qrs:
    delta: [wpw]
    one_wide: &ventricular [pvc, bigeminy, trigeminy]
    some_wide: *ventricular
    some_unlike: *ventricular
    wide_and_unlike: *ventricular
    wide_run: [ventricular_tachycardia]
    sustained: [ventricular_tachycardia]
    merging: [ventricular_tachycardia]
    twisting: [torsades]
    paced: [paced_ventricular]
    paced_faintly: [paced_ventricular]
    aberrant_run: [svt_aberrant]
    changing: [af_preexcited]
    marching: [artefact_mimicking_vt]
    not_captured: [pacer_no_capture]
    not_sensed: [pacer_undersensing]
    chaotic: [ventricular_fibrillation]
    flat: [asystole]
    absent: [asystole]
  qt:
    long: [long_qt]

never_with:
  rate:
    slow: *no_complexes
    normal: *no_complexes
    fast: *no_complexes
    both: *no_complexes
  regularity:
    regular: [pac, pjc, pvc, bigeminy, trigeminy, ventricular_fibrillation, asystole]
    uneven: *no_complexes
  pr:
    normal: [av_block_1, wpw]
    short: [av_block_1]
    nearly_short: [av_block_1]
  qrs:
    narrow: [bundle_branch_block, wpw]
    broad: [bundle_branch_block]
  qt:
    normal: [long_qt]
