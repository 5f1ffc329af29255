format: 1
title: Heart rate
chapter: Intervals and rate
intro: >
  If the rhythm is regular, divide 300 by the number of large squares between two beats at 25 mm/s.
  If it is not, count the beats in ten seconds and multiply by six.
examples:
  - strip: {rhythm: normal_sinus, rate: 75}
    title: 300, 150, 100, 75, 60, 50
    say: >
      These are the rates for one, two, three, four, five and six large squares between beats.
      Here there are four, so the rate is 75 a minute.
  - strip: {rhythm: atrial_fibrillation, rate: 84}
    title: When no two gaps are alike
    say: >
      Here one RR interval would give any answer. Count the complexes in the ten seconds of the
      overview, multiply by six, and type the number.
rounds:
  - strip: {rhythm: [normal_sinus, sinus_bradycardia, sinus_tachycardia]}
    measure: [rate]
    repeat: 4
  - strip: {rhythm: atrial_fibrillation, rate: [60, 110]}
    measure: [rate]
    hint: The rhythm is irregular. Count the complexes in the overview and multiply by 6.
    repeat: 2
