format: 1
title: "Real patients: noise"
chapter: Noise and artefact
intro: >
  Nobody added this noise: it came with the recordings. Trust the timing of the sharp complexes, and
  look for a P that keeps its place before each.
rounds:
  - strip: {record: ludb/196, lead: II, seconds: 9.9}
    mark: [qrs_peak]
    beats: 3
  - strip: {record: ludb/169, lead: II, seconds: 9.9, rhythm: sinus_bradycardia}
    name: [atrial_fibrillation, junctional_rhythm, normal_sinus]
  - strip: {record: ludb/142, lead: II, seconds: 9.9, rhythm: normal_sinus}
    name: [atrial_fibrillation, atrial_flutter, accelerated_junctional]
  - strip: {record: ludb/173, lead: II, seconds: 9.9, rhythm: atrial_fibrillation}
    name: [normal_sinus, sinus_arrhythmia, atrial_flutter]
  - strip: {record: ludb/178, lead: II, seconds: 9.9, rhythm: sinus_arrhythmia}
    name: [atrial_fibrillation, atrial_flutter, pvc]
