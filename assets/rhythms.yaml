# The catalogue, for adults in lead II. The ids are public.
#
# as_choice    its name among the choices, where that must say more.
# implies      the variant that an alias stands for, where it names only one form of the rhythm.
# lethal       a rhythm of cardiac arrest. An exam calls out a missed one, and the monitor hurries it.
# needs_proof  named only where the strip proves it. It never fills up the choices of other rhythms.
# shows        follows "It shows" in the review.
# look_alikes  the wrong choices offered first.
# also_true    never offered as wrong choices, since they may hold for the same strip.
# expects      the outcomes of each reasoning step that fit; a step left out fits always.
#              "Why not this rhythm" quotes the first step whose outcome is not listed.

normal_sinus:
  name: Normal sinus rhythm
  as_choice: Normal sinus rhythm, nothing else
  aliases: [NSR, SR, sinus rhythm]
  shows: a regular 60 to 100 a minute, with one upright P and a normal PR before each narrow QRS
  look_alikes: [sinus_bradycardia, sinus_tachycardia, sinus_arrhythmia, av_block_1]
  expects: {p_waves: [upright], rate: [normal], regularity: [regular], pr: [normal], qrs: [narrow],
            qt: [normal]}
sinus_bradycardia:
  name: Sinus bradycardia
  aliases: [SB]
  shows: one upright P before each QRS, at under 60 a minute
  look_alikes: [junctional_rhythm, av_block_2_to_1, normal_sinus]
  expects: {rate: [slow], p_waves: [upright], regularity: [regular, phasic]}
sinus_tachycardia:
  name: Sinus tachycardia
  shows: one upright P before each QRS, at over 100 a minute
  look_alikes: [svt, atrial_flutter, atrial_tachycardia]
  expects: {rate: [fast], p_waves: [upright], regularity: [regular]}
sinus_arrhythmia:
  name: Sinus arrhythmia
  shows: P waves of one shape whose spacing waxes and wanes by more than 120 ms
  look_alikes: [pac, atrial_fibrillation, normal_sinus]
  expects: {qrs: [narrow], regularity: [phasic], p_waves: [upright]}
sinus_pause:
  name: Sinus pause
  aliases: [sinus arrest]
  shows: over 2 s with no P wave, in a gap that is no multiple of the PP interval
  look_alikes: [sinus_exit_block, av_block_2_mobitz_2]
  also_true: [sick_sinus, sinus_bradycardia, asystole]
  expects: {p_waves: [upright], regularity: [pause]}
sinus_exit_block:
  name: Sinoatrial exit block
  aliases: [SA block]
  shows: a whole P, QRS and T missing, in a gap that is a multiple of the PP interval
  look_alikes: [sinus_pause, av_block_2_mobitz_2]
  also_true: [sick_sinus]
  expects: {p_waves: [upright], regularity: [missing_beat]}
sick_sinus:
  name: Sick sinus (tachy-brady)
  aliases: [sick sinus syndrome, SSS, tachy-brady]
  shows: a fast atrial rhythm that stops, a long pause, and then a slow sinus rhythm
  look_alikes: [sinus_arrhythmia, atrial_fibrillation, av_block_2_mobitz_2]
  also_true: [sinus_pause, sinus_exit_block, sinus_bradycardia, sinus_tachycardia,
              atrial_tachycardia, svt, pac, asystole]
  expects: {regularity: [fast_pause_slow]}

pac:
  name: Premature atrial complex (PAC)
  aliases: [PAC, APC, APB, PACs, atrial ectopic, atrial extrasystole]
  shows: an early P of another shape, usually followed by a narrow QRS
  look_alikes: [pjc, pvc, sinus_arrhythmia]
  expects: {qrs: [narrow], regularity: [early_beats, grouped], p_waves: [early_atrial, early_blocked]}
wandering_pacemaker:
  name: Wandering atrial pacemaker
  aliases: [WAP]
  shows: P waves of three or more shapes with a varying PR, at up to 100 a minute
  look_alikes: [sinus_arrhythmia, multifocal_atrial_tachycardia]
  also_true: [pac]
  expects: {p_waves: [multiform], rate: [slow, normal]}
multifocal_atrial_tachycardia:
  name: Multifocal atrial tachycardia
  aliases: [MAT]
  shows: P waves of three or more shapes with a flat line between them, at over 100 a minute
  look_alikes: [atrial_fibrillation]
  also_true: [pac, atrial_tachycardia, wandering_pacemaker]
  expects: {p_waves: [multiform], rate: [fast]}
atrial_tachycardia:
  name: Atrial tachycardia
  aliases: [AT]
  shows: a P of one abnormal shape and a normal PR before each QRS, at over 100 a minute
  look_alikes: [sinus_tachycardia, junctional_tachycardia, atrial_flutter]
  also_true: [svt, pac]
  expects: {p_waves: [inverted], rate: [fast], regularity: [regular], pr: [normal, long]}
svt:
  name: Paroxysmal SVT
  aliases: [PSVT, SVT, AVNRT, AVRT, supraventricular tachycardia]
  implies: {AVNRT: p_hidden, AVRT: p_after}
  shows: regular narrow complexes at 140 to 250 a minute, with the P hidden in the QRS or just after it
  look_alikes: [sinus_tachycardia, atrial_flutter, ventricular_tachycardia]
  also_true: [atrial_tachycardia, junctional_tachycardia]
  expects: {qrs: [narrow], p_waves: [none, after], regularity: [regular], rate: [fast]}
atrial_flutter:
  name: Atrial flutter
  aliases: [AFL, AFlutter, flutter]
  shows: an unbroken sawtooth of F waves at 250 to 350 a minute
  look_alikes: [atrial_fibrillation, svt, sinus_tachycardia]
  also_true: [atrial_tachycardia, av_block_2_to_1, av_block_high_grade]
  expects: {p_waves: [flutter]}
atrial_fibrillation:
  name: Atrial fibrillation
  aliases: [AF, AFib]
  shows: no P waves, and RR intervals that are irregular with no pattern
  look_alikes: [atrial_flutter, multifocal_atrial_tachycardia, sinus_arrhythmia]
  expects: {p_waves: [none], regularity: [irregular]}
wpw:
  name: WPW pattern
  aliases: [WPW, Wolff-Parkinson-White, pre-excitation]
  shows: a PR under 120 ms and a wide QRS that starts with a slurred delta wave
  look_alikes: [bundle_branch_block, aivr, normal_sinus]
  also_true: [long_qt]
  expects: {pr: [short], qrs: [delta]}

pjc:
  name: Premature junctional complex (PJC)
  aliases: [PJC]
  shows: an early narrow QRS with no P, or an inverted P close to it
  look_alikes: [pac, pvc]
  expects: {qrs: [narrow], regularity: [early_beats], p_waves: [early_junctional]}
junctional_rhythm:
  name: Junctional escape rhythm
  aliases: [nodal rhythm]
  shows: regular narrow complexes at 40 to 60 a minute, with no upright P leading into them
  look_alikes: [sinus_bradycardia, idioventricular]
  expects: {p_waves: [none, after, inverted], rate: [slow], regularity: [regular], qrs: [narrow]}
accelerated_junctional:
  name: Accelerated junctional rhythm
  aliases: [AJR]
  shows: regular narrow complexes at 60 to 100 a minute, with no upright P leading into them
  look_alikes: [normal_sinus, aivr]
  expects: {p_waves: [none, after, inverted], rate: [normal], regularity: [regular], qrs: [narrow]}
junctional_tachycardia:
  name: Junctional tachycardia
  aliases: [JT, JET]
  shows: narrow complexes at over 100 a minute, where any P is inverted and has a PR under 120 ms or follows the QRS
  look_alikes: [atrial_tachycardia, sinus_tachycardia]
  also_true: [svt]
  expects: {p_waves: [none, after, inverted], pr: [short, none], rate: [fast], qrs: [narrow]}

av_block_1:
  name: First-degree AV block
  aliases: [1st degree AV block, first degree heart block]
  shows: a constant PR over 200 ms, with every P conducted
  look_alikes: [normal_sinus, av_block_2_mobitz_1]
  expects: {pr: [long], p_waves: [upright]}
av_block_2_mobitz_1:
  name: Second-degree AV block, Mobitz I
  aliases: [Wenckebach, Mobitz I, Mobitz 1]
  shows: a PR that grows from beat to beat until a P has no QRS
  look_alikes: [av_block_2_mobitz_2, av_block_3]
  also_true: [av_block_1]
  expects: {p_waves: [dropped], pr: [growing]}
av_block_2_mobitz_2:
  name: Second-degree AV block, Mobitz II
  aliases: [Mobitz II, Mobitz 2]
  shows: regular P waves and a constant PR, with a P now and then that has no QRS
  look_alikes: [av_block_2_mobitz_1, sinus_exit_block]
  expects: {p_waves: [dropped], pr: [normal, long]}
av_block_2_to_1:
  name: 2:1 AV block
  shows: two P waves for each QRS, with a constant PR
  look_alikes: [sinus_bradycardia, av_block_3]
  also_true: [av_block_2_mobitz_1, av_block_2_mobitz_2]
  expects: {p_waves: [every_second_blocked], pr: [normal, long]}
av_block_high_grade:
  name: High-grade AV block
  aliases: [advanced AV block]
  shows: two or more P waves in a row with no QRS, and a constant PR in the beats that conduct
  look_alikes: [av_block_3, av_block_2_to_1]
  also_true: [av_block_2_mobitz_2]
  expects: {p_waves: [several_blocked], pr: [normal, long]}
av_block_3:
  name: Third-degree AV block
  aliases: [CHB, complete heart block, complete AV block, 3rd degree AV block, third degree heart block]
  shows: regular P waves and slower regular complexes that take no notice of each other
  look_alikes: [av_block_high_grade, av_block_2_mobitz_1]
  also_true: [junctional_rhythm, idioventricular]
  expects: {pr: [unrelated], p_waves: [marching], regularity: [regular]}
bundle_branch_block:
  name: Bundle branch block
  aliases: [BBB, LBBB, RBBB]
  implies: {LBBB: left, RBBB: right}
  shows: a sinus P and a normal PR before a QRS of 120 ms or more
  look_alikes: [wpw, aivr]
  expects: {pr: [normal, long], qrs: [wide], p_waves: [upright]}
long_qt:
  name: Long QT
  aliases: [LQTS, prolonged QT]
  shows: a sinus rhythm whose QTc is 500 ms or more
  look_alikes: [bundle_branch_block, av_block_1]
  expects: {qt: [long], qrs: [narrow], p_waves: [upright]}

pvc:
  name: Premature ventricular complex (PVC)
  aliases: [PVC, VPC, VPB, PVCs, ventricular ectopic, ventricular extrasystole]
  shows: an early wide QRS with no P of its own, and a T that points the other way
  look_alikes: [pac, bigeminy, sinus_arrhythmia]
  expects: {qrs: [some_wide]}
bigeminy:
  name: Ventricular bigeminy
  shows: a PVC as every second beat
  look_alikes: [trigeminy, pac]
  also_true: [pvc]
  expects: {qrs: [some_wide], regularity: [every_second]}
trigeminy:
  name: Ventricular trigeminy
  shows: a PVC as every third beat
  look_alikes: [bigeminy, pac]
  also_true: [pvc]
  expects: {qrs: [some_wide], regularity: [every_third]}
idioventricular:
  name: Idioventricular rhythm
  aliases: [IVR, ventricular escape rhythm]
  shows: regular wide complexes at 20 to 40 a minute, with no P leading into them
  look_alikes: [junctional_rhythm, av_block_3]
  expects: {qrs: [wide], rate: [slow], p_waves: [none, unrelated]}
aivr:
  name: Accelerated idioventricular rhythm
  aliases: [AIVR]
  shows: regular wide complexes at 40 to 100 a minute, with no P leading into them
  look_alikes: [bundle_branch_block, paced_ventricular, ventricular_tachycardia]
  expects: {rate: [slow, normal], p_waves: [none, unrelated], qrs: [wide]}
ventricular_tachycardia:
  name: Ventricular tachycardia
  aliases: [VT, VTach, NSVT]
  implies: {NSVT: run}
  lethal: true
  shows: three or more wide complexes of one shape in a row, at over 100 a minute
  look_alikes: [svt, torsades, aivr]
  # One lead cannot rule out SVT with aberrant conduction, so that is never a wrong choice here.
  also_true: [pvc, svt_aberrant]
  expects: {qrs: [wide, wide_run], rate: [fast]}
torsades:
  name: Torsades de pointes
  aliases: [TdP, polymorphic VT]
  lethal: true
  shows: fast wide complexes that swell, shrink and twist about the baseline, after beats with a long QT
  look_alikes: [ventricular_fibrillation, ventricular_tachycardia]
  also_true: [long_qt, pvc]
  expects: {qrs: [twisting]}
ventricular_fibrillation:
  name: Ventricular fibrillation
  aliases: [VF, VFib]
  lethal: true
  shows: chaotic waves with no P, QRS or T
  look_alikes: [torsades, asystole, ventricular_tachycardia]
  expects: {qrs: [chaotic]}
asystole:
  name: Asystole
  aliases: [flatline, ventricular standstill]
  implies: {ventricular standstill: p_waves}
  lethal: true
  shows: a nearly flat line with no ventricular activity
  look_alikes: [ventricular_fibrillation]
  expects: {qrs: [flat]}

paced_atrial:
  name: Atrial paced rhythm
  aliases: [atrial pacing, atrial pacemaker]
  shows: a pacing spike before each P, and a narrow QRS
  look_alikes: [normal_sinus]
  expects: {p_waves: [paced]}
paced_ventricular:
  name: Ventricular paced rhythm
  aliases: [ventricular pacing, ventricular pacemaker]
  shows: a pacing spike before each wide QRS
  look_alikes: [aivr, bundle_branch_block]
  also_true: [paced_atrial]
  expects: {qrs: [paced]}

pacer_no_capture:
  needs_proof: true
  name: Pacemaker failing to capture
  aliases: [failure to capture, loss of capture, non-capture]
  shows: pacing spikes on time, some of which have no QRS after them although the ventricles have recovered
  look_alikes: [pacer_undersensing, av_block_2_mobitz_2, sinus_pause]
  also_true: [paced_ventricular, av_block_3]
  expects: {qrs: [not_captured]}
pacer_undersensing:
  needs_proof: true
  name: Pacemaker failing to sense
  aliases: [undersensing, failure to sense]
  shows: pacing spikes on time that ignore the heart's own beats, so that some fall in an ST segment or a T
  look_alikes: [pacer_no_capture, pvc, paced_atrial]
  also_true: [paced_ventricular]
  expects: {qrs: [not_sensed]}
svt_aberrant:
  needs_proof: true
  name: SVT with aberrant conduction
  aliases: [SVT with aberrancy, aberrant SVT, SVT with bundle branch block]
  shows: a PAC that starts a fast regular run, whose wide complexes have the shape of the sinus beats before it
  look_alikes: [ventricular_tachycardia, af_preexcited, artefact_mimicking_vt]
  also_true: [svt, bundle_branch_block, pac, atrial_tachycardia, junctional_tachycardia, atrial_flutter]
  expects: {qrs: [aberrant_run]}
af_preexcited:
  needs_proof: true
  name: Pre-excited atrial fibrillation
  aliases: [AF with WPW, pre-excited AF, preexcited AF]
  shows: a very fast, irregular run of wide complexes whose width changes, but which all point one way
  look_alikes: [ventricular_tachycardia, torsades, svt_aberrant]
  also_true: [atrial_fibrillation, wpw]
  expects: {qrs: [changing], regularity: [irregular], rate: [fast]}
artefact_mimicking_vt:
  needs_proof: true
  name: Artefact that mimics VT
  aliases: [artefact, artifact, artifact mimicking VT, pseudo-VT]
  shows: large, fast swings through which the true, narrow complexes march on at their own spacing
  look_alikes: [ventricular_tachycardia, torsades, atrial_flutter]
  also_true: [normal_sinus]
  expects: {qrs: [marching]}
