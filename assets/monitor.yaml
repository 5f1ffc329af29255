# The monitor game: which rhythm may follow which, and how the shift gets harder.
#
# level    the first level at which the rhythm comes up.
# weight   how much likelier than its rivals it is; 1 if left out.
# next     what it turns into in patients. None may be something that is already true of it.
# shocked  what a shock turns it into.
# waves    the waves that may be asked for while it lasts.
# besides  not offered beside it or after it, over and above the catalogue's `also_true`.
opening: normal_sinus
changes_per_level: 3
# To miss one of these costs the combo but no life. A lethal rhythm costs two lives, and the rest one.
minor: [normal_sinus, sinus_bradycardia, sinus_tachycardia, pac, pvc, bigeminy, trigeminy,
        av_block_1]

rhythms:
  normal_sinus:
    weight: 12
    level: 1
    waves: [QRS, P, T]
    next: [pvc, pac, sinus_bradycardia, sinus_tachycardia, av_block_1, atrial_fibrillation, svt,
           av_block_2_mobitz_2, aivr]
  sinus_bradycardia:
    level: 1
    waves: [QRS, P, T]
    next: [normal_sinus, junctional_rhythm, aivr, atrial_fibrillation]
  sinus_tachycardia:
    level: 1
    waves: [QRS, T]
    next: [normal_sinus, atrial_fibrillation, ventricular_tachycardia]
  pac:
    # Between early beats, the screen may show nothing but sinus rhythm.
    besides: [normal_sinus]
    weight: 2
    level: 2
    waves: [QRS, T]
    next: [atrial_fibrillation, atrial_flutter, svt]
  svt:
    weight: 3
    level: 2
    waves: [QRS]
    next: [normal_sinus, sinus_tachycardia, atrial_fibrillation]
  atrial_flutter:
    level: 2
    waves: [QRS]
    next: [atrial_fibrillation, normal_sinus, sinus_bradycardia]
  atrial_fibrillation:
    level: 1
    waves: [QRS]
    next: [normal_sinus, atrial_flutter, sinus_bradycardia]
  junctional_rhythm:
    level: 3
    waves: [QRS, T]
    next: [normal_sinus, sinus_bradycardia, idioventricular]
  av_block_1:
    weight: 5
    level: 2
    waves: [P, QRS, T]
    next: [av_block_2_mobitz_1]
  av_block_2_mobitz_1:
    level: 2
    waves: [P, QRS]
    next: [av_block_2_to_1, av_block_3]
  av_block_2_mobitz_2:
    weight: 3
    level: 3
    waves: [P, QRS]
    next: [av_block_high_grade, av_block_3]
  av_block_2_to_1:
    level: 4
    waves: [P]
    next: [av_block_high_grade, av_block_3]
  av_block_high_grade:
    level: 4
    waves: [P]
    next: [av_block_3, paced_ventricular]
  av_block_3:
    level: 2
    waves: [P]
    next: [paced_ventricular, asystole]
  pvc:
    besides: [normal_sinus]
    weight: 4
    level: 1
    waves: [QRS, T]
    next: [bigeminy, trigeminy, ventricular_tachycardia]
  bigeminy:
    weight: 3
    level: 1
    waves: [QRS]
    next: [ventricular_tachycardia, trigeminy, normal_sinus]
  trigeminy:
    level: 3
    waves: [QRS]
    next: [bigeminy, ventricular_tachycardia, normal_sinus]
  idioventricular:
    level: 3
    waves: [QRS, T]
    next: [asystole, paced_ventricular, sinus_bradycardia]
  aivr:
    level: 4
    waves: [QRS]
    next: [normal_sinus, sinus_bradycardia]
  ventricular_tachycardia:
    weight: 1.5
    level: 1
    waves: [QRS]
    next: [ventricular_fibrillation]
    shocked: [normal_sinus, sinus_tachycardia]
  ventricular_fibrillation:
    weight: 6
    level: 1
    next: [asystole]
    shocked: [normal_sinus, sinus_tachycardia, sinus_bradycardia]
  asystole:
    level: 2
    # P waves that march on alone are a complete block too.
    besides: [av_block_3, av_block_high_grade]
    next: [idioventricular, sinus_bradycardia, junctional_rhythm, ventricular_fibrillation]
  paced_ventricular:
    level: 2
    waves: [QRS, T]
    next: [sinus_tachycardia, ventricular_tachycardia]

# The last level goes on for ever. Times count from the moment at which a change shows.
# quiet_s   until the alarm; `lethal_quiet_s` for a lethal rhythm.
# alarm_s   from the alarm to the end of the call: the same for all, so that it gives nothing away.
# rest_s    from then to the next change; the shortest where there is no wave to hit.
# reach_ms  how far from its peak a wave can be hit.
levels:
  - {choices: 4, quiet_s: 4.0, lethal_quiet_s: 1.5, alarm_s: 5.5, rest_s: [3.5, 5.0], reach_ms: 110}
  - {choices: 4, quiet_s: 4.0, lethal_quiet_s: 1.5, alarm_s: 5.0, rest_s: [3.5, 5.5], reach_ms: 100}
  - {choices: 5, quiet_s: 3.5, lethal_quiet_s: 1.2, alarm_s: 4.5, rest_s: [4.0, 6.0], reach_ms: 95}
  - {choices: 5, quiet_s: 3.5, lethal_quiet_s: 1.2, alarm_s: 4.0, rest_s: [4.0, 6.0], reach_ms: 90}
  - {choices: 6, quiet_s: 3.0, lethal_quiet_s: 1.0, alarm_s: 3.5, rest_s: [4.5, 7.5], reach_ms: 85}
  - {choices: 6, quiet_s: 2.5, lethal_quiet_s: 1.0, alarm_s: 3.0, rest_s: [4.5, 7.5], reach_ms: 80}
  - {choices: 6, quiet_s: 2.0, lethal_quiet_s: 0.8, alarm_s: 2.5, rest_s: [4.5, 7.5], reach_ms: 75}
  - {choices: 6, quiet_s: 1.5, lethal_quiet_s: 0.6, alarm_s: 2.0, rest_s: [4.5, 7.5], reach_ms: 70}
