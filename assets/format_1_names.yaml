# Format 1 stored names where later formats store ids. This is what each name meant then, so it
# never changes. `levels` has the title that each shipped level had.
tasks:
  Mark: [mark]
  Measure: [measure]
  Spot the change: [spot, change]
  Spot the noise: [spot, noise]
  Name the rhythm: [name]
mark: {P onset: p_onset, P peak: p_peak, P offset: p_offset, F peak: f_peak, QRS onset: qrs_onset, Q peak: q_peak,
  R peak: r_peak, QRS peak: qrs_peak, S peak: s_peak, QRS offset: qrs_offset, T onset: t_onset, T peak: t_peak,
  T offset: t_offset, U onset: u_onset, U peak: u_peak, U offset: u_offset}
measure: {Rate: rate, RR: rr, PR: pr, QRS: qrs, QT: qt, QTc: qtc, ST: st}
name: {Normal sinus rhythm: normal_sinus, Sinus bradycardia: sinus_bradycardia, Sinus tachycardia: sinus_tachycardia,
  Sinus arrhythmia: sinus_arrhythmia, Sinus pause: sinus_pause, Sinoatrial exit block: sinus_exit_block,
  Sick sinus (tachy-brady): sick_sinus, Premature atrial complex (PAC): pac, Wandering atrial pacemaker: wandering_pacemaker,
  Multifocal atrial tachycardia: multifocal_atrial_tachycardia, Atrial tachycardia: atrial_tachycardia,
  Paroxysmal SVT: svt, Atrial flutter: atrial_flutter, Atrial fibrillation: atrial_fibrillation, WPW pattern: wpw,
  Premature junctional complex (PJC): pjc, Junctional escape rhythm: junctional_rhythm, Accelerated junctional rhythm: accelerated_junctional,
  Junctional tachycardia: junctional_tachycardia, First-degree AV block: av_block_1, 'Second-degree AV block, Mobitz I': av_block_2_mobitz_1,
  'Second-degree AV block, Mobitz II': av_block_2_mobitz_2, '2:1 AV block': av_block_2_to_1, High-grade AV block: av_block_high_grade,
  Third-degree AV block: av_block_3, Bundle branch block: bundle_branch_block, Long QT: long_qt, Premature ventricular complex (PVC): pvc,
  Ventricular bigeminy: bigeminy, Ventricular trigeminy: trigeminy, Idioventricular rhythm: idioventricular,
  Accelerated idioventricular rhythm: aivr, Ventricular tachycardia: ventricular_tachycardia, Torsades de pointes: torsades,
  Ventricular fibrillation: ventricular_fibrillation, Asystole: asystole, Atrial paced rhythm: paced_atrial,
  Ventricular paced rhythm: paced_ventricular}
change: {Normal ST and T: changes/none, ST elevation: changes/st_elevation, ST depression: changes/st_depression,
  T-wave inversion: changes/t_inversion, High-potassium pattern: changes/high_potassium, Low-potassium pattern: changes/low_potassium}
noise: {Mains hum: noise/mains, Baseline wander: noise/wander, Muscle noise: noise/muscle, Motion artefact: noise/motion}
levels: {first-marks: First marks, one-beat: One heartbeat, paper: Squares and calipers, real-beats: Your
    first patients, q-r-s: 'Q, R and S', borders: Where waves start and end, p-t-or-u: 'P, T or U?', on-the-move: On
    the move, real-waves: 'Real patients, real waves', rate: Heart rate, pr: The PR interval, qrs-width: Narrow
    or wide, qt: QT and QTc, real-intervals: 'Real patients, measured', sinus-speeds: 'Fast, slow, swaying',
  gaps: Mind the gap, sinus-mix: All from the top, real-sinus: 'Real patients, from the top', other-p: A
    P of another shape, no-p: Sawtooth and ripple, fast-narrow: Fast and narrow, short-cut: The short
    cut, atrial-mix: Above the node, real-atria: 'Real patients, upstairs', backwards: The P runs backwards,
  junction-mix: From the middle, real-junction: 'Real patients, who leads?', delays: 'Slow, but through',
  dropped: Dropped beats, find-every-p: Find every P, blocks-mix: 'Which one is it?', real-blocks: 'Real
    patients, held up', early-wide: Early and wide, all-wide: Every beat wide, arrest: Seconds count,
  ventricular-mix: From below, real-ventricles: 'Real patients, downstairs', spikes: After the spike,
  paced-mix: 'Device or heart?', real-devices: 'Real patients, wired or not', j-point: The J point, t-shapes: The
    shape of the T, st-mix: After the QRS, real-st: 'Real patients, after the QRS', artefacts: Not from
    the heart, filters: What filters cost, machine: Against the machine, through-noise: Through the static,
  real-noise: 'Real patients, real noise', narrow-mix: From above, full-read: The full read, everything: Anything
    at all, real-rhythms: 'Real patients, real rhythms'}
