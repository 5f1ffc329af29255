title: Final exam
exam: true
time_limit: 30
rounds:
  - {strip: {rhythm: [AF, VT, CHB, SVT]}, name: true, repeat: 4}
  - {strip: {rhythm: Wenckebach}, name: [Mobitz II, CHB]}
  - {strip: {rhythm: LBBB}, name: true, repeat: 2}
  - {strip: {rhythm: [flutter, PVC]}, name: typed, repeat: 2}
  - {strip: {rhythm: normal_sinus}, mark: [p_onset, qrs_onset, t_offset], beats: 2}
  - {strip: {rhythm: sinus_bradycardia, seed: 4}, mark: [qrs_peak], beats: all}
  - {strip: {rhythm: av_block_1}, measure: [pr, qtc]}
  - {strip: {rhythm: sinus_tachycardia, noise: heavy}, mark: [p_onset, t_offset], name: true, repeat: 3}
  - {strip: {rhythm: normal_sinus, change: st_elevation}, measure: [st], spot: change}
  - {strip: {rhythm: normal_sinus, noise_kind: mains_50}, spot: noise}
  - {strip: {rhythm: asystole}, name: true}
