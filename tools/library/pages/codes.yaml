# What PTB-XL's codes say.

# The codes that say a finding. An infarct's code says a STEMI only if it is given as fresh.
says:
  rbbb: [CRBBB]
  incomplete_rbbb: [IRBBB]
  lbbb: [CLBBB]
  lafb: [LAFB]
  preexcitation: [WPW]
  lvh: [LVH]
  rvh: [RVH]
  left_atrial_abnormality: [LAO/LAE]
  right_atrial_abnormality: [RAO/RAE]
  low_voltage: [LVOLT]
  stemi_anterior: &anterior [ASMI, AMI, ALMI]
  stemi_inferior: &inferior [IMI, ILMI, IPMI, IPLMI]
  stemi_lateral: [LMI, ALMI, ILMI, IPLMI]
  stemi_posterior: [PMI, IPMI, IPLMI]
  st_depression: [STD_, INJAS, INJAL, INJIN, INJLA, INJIL]
  t_inversion: [INVT, ISCAL, ISCIN, ISCIL, ISCAS, ISCLA, ISCAN]
  inferior_q_waves: *inferior
  anterior_q_waves: *anterior
  long_qt: [LNGQT]
  digoxin_effect: [DIG]

# The values of `heart_axis` that say one. LAD is a normal axis in the German scheme.
axes: {left_axis: [ALAD, AXL], right_axis: [RAD, ARAD, AXR], extreme_axis: [ARAD, AXL, AXR]}
fresh_stages: [Stadium I, Stadium I-II, Stadium II]
fresh_words: f.rsk|akut|frisch

# The codes that keep a finding from being called absent, beside its own.
hints:
  rbbb: [IRBBB, IVCD]
  incomplete_rbbb: [CRBBB]
  lbbb: [ILBBB]
  lvh: [VCLVH, HVOLT, SEHYP]
  right_axis: [LPFB]
  left_axis: [LAFB]
  stemi_anterior: [STE_, ANEUR]
  stemi_inferior: [STE_]
  stemi_lateral: [STE_]
  st_depression: [ISC_, NST_, DIG]
  t_inversion: [ISC_]
  inferior_q_waves: [QWAVE]
  anterior_q_waves: [QWAVE]
  high_potassium: [EL]
  low_potassium: [EL]

# And the words of a report, in any of its three languages, that do.
hinting_words:
  low_potassium: hypokal
  pericarditis: peri[ck]ardit
  early_repolarisation: early repol
  arm_leads_swapped: vertauscht
  long_qt: prolonged qt|qt-verl|qt-f.rl
  digoxin_effect: digitalis

stages: {Stadium I: acute, Stadium I-II: acute or recent, Stadium II: recent, Stadium II-III: recent or old,
         Stadium III: old, worded: may be acute}
names:
  SR: sinus rhythm
  SBRAD: sinus bradycardia
  STACH: sinus tachycardia
  SARRH: sinus arrhythmia
  AFIB: atrial fibrillation
  AFLT: atrial flutter
  SVTAC: supraventricular tachycardia
  PSVT: paroxysmal supraventricular tachycardia
  SVARR: supraventricular arrhythmia
  PACE: pacemaker
  BIGU: bigeminy
  TRIGU: trigeminy
  PVC: premature ventricular complexes
  PAC: premature atrial complexes
  PRC(S): premature complexes
  NORM: normal ECG
  1AVB: first-degree AV block
  2AVB: second-degree AV block
  3AVB: third-degree AV block
  LPR: long PR
  WPW: WPW pattern
  CLBBB: left bundle branch block
  ILBBB: incomplete left bundle branch block
  CRBBB: right bundle branch block
  IRBBB: incomplete right bundle branch block
  IVCD: non-specific conduction delay
  LAFB: left anterior fascicular block
  LPFB: left posterior fascicular block
  IMI: inferior infarct
  ILMI: inferolateral infarct
  IPMI: inferoposterior infarct
  IPLMI: inferoposterolateral infarct
  ASMI: anteroseptal infarct
  AMI: anterior infarct
  ALMI: anterolateral infarct
  LMI: lateral infarct
  PMI: posterior infarct
  ANEUR: ST-T changes as in an aneurysm
  INJAS: anteroseptal subendocardial injury
  INJAL: anterolateral subendocardial injury
  INJIN: inferior subendocardial injury
  INJLA: lateral subendocardial injury
  INJIL: inferolateral subendocardial injury
  ISC_: ischaemic changes
  ISCAL: anterolateral ischaemia
  ISCIN: inferior ischaemia
  ISCIL: inferolateral ischaemia
  ISCAS: anteroseptal ischaemia
  ISCLA: lateral ischaemia
  ISCAN: anterior ischaemia
  LVH: left ventricular hypertrophy
  VCLVH: voltage criteria for left ventricular hypertrophy
  RVH: right ventricular hypertrophy
  SEHYP: septal hypertrophy
  LAO/LAE: left atrial enlargement
  RAO/RAE: right atrial enlargement
  LNGQT: long QT
  DIG: digitalis effect
  EL: electrolyte or drug effect
  LVOLT: low voltage
  HVOLT: high voltage
  QWAVE: Q waves
  ABQRS: abnormal QRS
  STD_: ST depression
  STE_: ST elevation
  NST_: non-specific ST changes
  INVT: inverted T waves
  LOWT: low T waves
  TAB_: abnormal T waves
  NDT: non-diagnostic T changes
  NT_: non-specific T changes
