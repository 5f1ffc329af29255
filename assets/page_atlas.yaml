# The examples of twelve-lead findings in the atlas, the quiz and the review.

# The rhythm that a finding usually comes with, where that is not normal sinus rhythm.
rhythms: {hypothermia: sinus_bradycardia, right_heart_strain: sinus_tachycardia}

# A dial sets one number. Its stops leave out what is too near a cut-off to be drawn clearly.
dials:
  axis:
    setting: axis
    starts: {left_axis: -60, right_axis: 120, extreme_axis: -120}
    stretches:
      - values: [-165, -150, -135, -120, -105, -75, -60, -45, -15, 0, 15, 30, 45, 60, 75, 105, 120, 135, 150, 165]
  right_bundle:
    setting: qrs
    starts: {rbbb: 140, incomplete_rbbb: 114}
    stretches:
      - values: [80, 90, 100]
      - {values: [114], with: {findings: incomplete_rbbb}}
      - {values: [130, 140, 150, 160], with: {findings: rbbb}}
  left_bundle:
    setting: qrs
    starts: {lbbb: 150}
    stretches:
      - values: [80, 90, 100]
      - {values: [140, 150, 160, 170], with: {findings: lbbb}}
  qt:
    setting: qtc
    starts: {long_qt: 550, short_qt: 320}
    stretches:
      - {values: [300, 320, 340], with: {findings: short_qt, rate: 64}}
      - {values: [380, 400, 420, 440], with: {rate: 64}}
      - {values: [520, 550, 580], with: {findings: long_qt, rate: 64}}

# The lead that tells two findings apart, where that is not simply the most different one.
parted_by:
  pericarditis stemi_inferior: aVL
  pericarditis stemi_lateral: III
  early_repolarisation pericarditis: V6
  arm_leads_swapped dextrocardia: V6
  arm_leads_swapped right_axis: I
  lbbb rbbb: V1
  brugada rbbb: V1
  rbbb rvh: V1
  right_heart_strain wellens: III
  inferior_q_waves lafb: aVF
  rvh stemi_posterior: V2
  left_axis right_axis: I
  extreme_axis left_axis: I
  extreme_axis right_axis: aVF
