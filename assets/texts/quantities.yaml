# ask: the instruction. how: the line under it. look_for: the first hint.
rate:
  label: Rate
  unit: /min
  ask: Work out the heart rate
  how: Span one RR if the rhythm is regular; if not, count the beats and type the rate
  look_for: Regular rhythm? Divide 300 by the large squares between two beats at 25 mm/s, or 600 at 50 mm/s. Irregular? Count the beats in 10 s and multiply by 6.
rr:
  label: RR
  unit: ms
  ask: Measure the RR interval
  how: Between the two complexes under the green bar
  look_for: Set one leg on the peak of a QRS and the other on the peak of the next.
pr:
  label: PR
  unit: ms
  ask: Measure the PR interval
  how: In the beat under the green bar
  look_for: From where the P leaves the baseline to where the QRS does, even if that is downward.
qrs:
  label: QRS
  unit: ms
  ask: Measure the width of the QRS
  how: In the beat under the green bar
  look_for: From the first stroke of the complex to the J point, where the last one bends into the ST segment.
qt:
  label: QT
  unit: ms
  ask: Measure the QT interval
  how: In the beat under the green bar
  look_for: From the start of the QRS to where the T is back at the baseline. Leave out any U wave.
qtc:
  label: QTc
  unit: ms
  ask: Correct the QT for the rate
  how: "Fridericia: the QT divided by the cube root of the RR in seconds"
  look_for: It is worked out from your RR and QT, so check those two. At 60 a minute the QTc equals the QT.
st:
  label: ST
  unit: mV
  in_full: "{mv}, or {mm} mm"
  ask: Measure the ST level at the J point
  how: One leg just before the QRS, the other just after its last steep stroke
  look_for: Compare the level at the J point with the level just before the QRS. At 10 mm/mV a small square is 1 mm, or 0.1 mV.
