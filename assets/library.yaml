# The library of real strips. `python -m tools.library` writes it; change tools/library instead.
#
# Each rhythm is the label of the database's own people. Which strips show their label is
# model-labelled. A record's credit and licence are its database's, in databases.yaml.
#
# start, seconds       the span, in seconds.
# key                  whose marks of the waves it has.
# difficulty           textbook, typical or hard. It is typical if it is not given.
# normal               nothing is abnormal in its labels or on its trace. Without this, a strip of
#                      normal_sinus is only marked and measured, and is never called normal.
# with                 the database's other labels.
# ectopics             when the experts marked an ectopic beat, in seconds from the start.
# never_against, also  what is or may be true too, and so is never a wrong choice.

starter: [ludb/1, ludb/6, ludb/7, ludb/9, ludb/13, ludb/14, ludb/16, ludb/21, ludb/31, ludb/32,
      ludb/34, ludb/36, ludb/37, ludb/38, ludb/41, ludb/47, ludb/51, ludb/52, ludb/53, ludb/54,
      ludb/57, ludb/62, ludb/63, ludb/66, ludb/68, ludb/69, ludb/71, ludb/74, ludb/76, ludb/82,
      ludb/86, ludb/87, ludb/94, ludb/96, ludb/99, ludb/103, ludb/104, ludb/106, ludb/107, ludb/109,
      ludb/112, ludb/118, ludb/126, ludb/128, ludb/129, ludb/133, ludb/134, ludb/136, ludb/139,
      ludb/142, ludb/146, ludb/149, ludb/151, ludb/154, ludb/159, ludb/169, ludb/171, ludb/172,
      ludb/173, ludb/176, ludb/177, ludb/178, ludb/181, ludb/182, ludb/189, ludb/193, ludb/196,
      ludb/197, mitdb/119, mitdb/124, mitdb/205, mitdb/207, mitdb/209, mitdb/222, mitdb/230,
      mitdb/231, vfdb/422, vfdb/427, vfdb/611, ptb-xl/17000/17774_hr, ptb-xl/08000/08048_hr,
      ptb-xl/14000/14009_hr]

rhythms:
  normal_sinus:
    never_against: []
    strips:
      - {record: ludb/118, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/126, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/136, lead: II, start: 0, seconds: 9.9, key: experts, also: [sinus_arrhythmia]}
      - {record: ludb/139, lead: II, start: 0, seconds: 9.9, key: experts, also: [sinus_arrhythmia]}
      - {record: ludb/14, lead: II, start: 0, seconds: 9.9, key: experts, also: [bundle_branch_block]}
      - {record: ludb/142, lead: II, start: 0, seconds: 9.9, key: experts, normal: true, also: [sinus_arrhythmia]}
      - {record: ludb/149, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook, normal: true}
      - {record: ludb/151, lead: II, start: 0, seconds: 9.9, key: experts, also: [av_block_1]}
      - {record: ludb/154, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook, normal: true}
      - {record: ludb/159, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/16, lead: II, start: 0, seconds: 9.9, key: experts, also: [sinus_arrhythmia]}
      - {record: ludb/171, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/176, lead: II, start: 0, seconds: 9.9, key: experts, also: [bundle_branch_block, sinus_bradycardia]}
      - {record: ludb/177, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook, normal: true}
      - {record: ludb/181, lead: II, start: 0, seconds: 9.9, key: experts, also: [sinus_bradycardia]}
      - {record: ludb/182, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/193, lead: II, start: 0, seconds: 9.9, key: experts, normal: true, also: [sinus_bradycardia]}
      - {record: ludb/196, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/21, lead: II, start: 0, seconds: 9.9, key: experts, also: [bundle_branch_block, long_qt]}
      - {record: ludb/32, lead: II, start: 0, seconds: 9.9, key: experts, also: [sinus_bradycardia]}
      - {record: ludb/36, lead: II, start: 0, seconds: 9.9, key: experts, also: [sinus_arrhythmia]}
      - {record: ludb/37, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/53, lead: II, start: 0, seconds: 9.9, key: experts, also: [sinus_bradycardia]}
      - {record: ludb/57, lead: II, start: 0, seconds: 9.9, key: experts, also: [long_qt]}
      - {record: ludb/68, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/76, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/86, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/87, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/9, lead: II, start: 0, seconds: 9.9, key: experts, also: [av_block_1]}
      - {record: ludb/94, lead: II, start: 0, seconds: 9.9, key: experts, also: [av_block_1, sinus_arrhythmia]}
      - {record: ptb-xl/00000/00006_hr, lead: II, start: 0, seconds: 9.9, key: detector, normal: true, also: [sinus_arrhythmia]}
      - {record: ptb-xl/00000/00077_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/00000/00737_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/00000/00945_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/01000/01363_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/01000/01388_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/01000/01407_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/01000/01913_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/02000/02278_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/02000/02303_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/02000/02678_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/02000/02777_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/02000/02796_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/02000/02811_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/03000/03931_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/03000/03974_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/04000/04682_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/05000/05037_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/06000/06006_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/06000/06166_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/08000/08906_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/11000/11142_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/12000/12164_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/13000/13191_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/13000/13985_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/14000/14208_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/14000/14681_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/16000/16086_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/17000/17544_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/17000/17729_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ptb-xl/17000/17813_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook, normal: true}
      - {record: ecg-arrhythmia/01/010/JS00008, lead: II, start: 0, seconds: 10, key: detector, normal: true, also: [sinus_bradycardia]}
      - {record: ecg-arrhythmia/01/010/JS00021, lead: II, start: 0, seconds: 10, key: detector, also: [long_qt]}
      - {record: ecg-arrhythmia/01/010/JS00047, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook, normal: true}
      - {record: ecg-arrhythmia/01/010/JS00058, lead: II, start: 0, seconds: 10, key: detector, normal: true, also: [sinus_arrhythmia]}
      - {record: ecg-arrhythmia/01/010/JS00063, lead: II, start: 0, seconds: 10, key: detector, normal: true, also: [sinus_arrhythmia]}
      - {record: ecg-arrhythmia/01/010/JS00068, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook, normal: true}
      - {record: ecg-arrhythmia/01/011/JS00129, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: mitdb/101, lead: MLII, start: 10, seconds: 10, key: detector, difficulty: textbook, ectopics: []}
  sinus_bradycardia:
    never_against: [sick_sinus]
    strips:
      - {record: ludb/1, lead: II, start: 0, seconds: 9.9, key: experts, also: [long_qt]}
      - {record: ludb/128, lead: II, start: 0, seconds: 9.9, key: experts, also: [sinus_arrhythmia]}
      - {record: ludb/133, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/146, lead: II, start: 0, seconds: 9.9, key: experts, also: [sinus_arrhythmia]}
      - {record: ludb/169, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/172, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/189, lead: II, start: 0, seconds: 9.9, key: experts, also: [sinus_arrhythmia]}
      - {record: ludb/41, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/47, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/54, lead: II, start: 0, seconds: 9.9, key: experts, also: [long_qt]}
      - {record: ludb/6, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/71, lead: II, start: 0, seconds: 9.9, key: experts, also: [sinus_arrhythmia]}
      - {record: ludb/82, lead: II, start: 0, seconds: 9.9, key: experts, also: [bundle_branch_block, long_qt, sinus_arrhythmia]}
      - {record: ecg-arrhythmia/01/010/JS00002, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/010/JS00006, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/010/JS00011, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/010/JS00017, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/010/JS00022, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/010/JS00033, lead: II, start: 0, seconds: 10, key: detector, also: [sinus_arrhythmia]}
      - {record: ecg-arrhythmia/01/010/JS00039, lead: II, start: 0, seconds: 10, key: detector, also: [long_qt]}
  sinus_tachycardia:
    never_against: [atrial_tachycardia]
    strips:
      - {record: ptb-xl/00000/00103_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/010/JS00032, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/010/JS00045, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/011/JS00107, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/011/JS00110, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/011/JS00163, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/011/JS00171, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/011/JS00196, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/012/JS00213, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/012/JS00222, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/012/JS00237, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/012/JS00247, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/012/JS00254, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/012/JS00285, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/012/JS00294, lead: II, start: 0, seconds: 10, key: detector, also: [sinus_arrhythmia]}
      - {record: ecg-arrhythmia/01/012/JS00305, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: mitdb/209, lead: MLII, start: 272, seconds: 10, key: detector, difficulty: textbook, ectopics: []}
      - {record: mitdb/209, lead: MLII, start: 284, seconds: 10, key: detector, difficulty: textbook, ectopics: []}
      - {record: mitdb/209, lead: MLII, start: 400, seconds: 10, key: detector, ectopics: [], also: [sinus_arrhythmia]}
      - {record: mitdb/215, lead: MLII, start: 384, seconds: 10, key: detector, difficulty: textbook, ectopics: []}
      - {record: mitdb/215, lead: MLII, start: 938, seconds: 10, key: detector, difficulty: textbook, ectopics: []}
      - {record: mitdb/215, lead: MLII, start: 1368, seconds: 10, key: detector, ectopics: [], also: [av_block_1]}
      - {record: mitdb/215, lead: MLII, start: 1526, seconds: 10, key: detector, difficulty: textbook, ectopics: []}
  sinus_arrhythmia:
    never_against: [wandering_pacemaker]
    strips:
      - {record: ludb/178, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/197, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: hard, also: [pac]}
      - {record: ludb/63, lead: II, start: 0, seconds: 9.9, key: experts, also: [av_block_1]}
      - {record: ludb/99, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ptb-xl/00000/00011_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/01000/01115_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/01000/01605_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [long_qt]}
      - {record: ptb-xl/01000/01931_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block]}
      - {record: ptb-xl/03000/03300_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/03000/03886_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/03000/03993_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/05000/05459_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/08000/08029_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [sinus_bradycardia]}
      - {record: ptb-xl/08000/08090_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
  pac:
    never_against: [pjc, sinus_arrhythmia, wandering_pacemaker]
    strips:
      - {record: ludb/66, lead: II, start: 0, seconds: 9.9, key: experts, also: [bundle_branch_block, sinus_bradycardia]}
      - {record: ludb/7, lead: II, start: 0, seconds: 9.9, key: experts, also: [sinus_bradycardia]}
      - {record: ptb-xl/00000/00896_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/03000/03090_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [av_block_1, sinus_bradycardia]}
      - {record: ptb-xl/04000/04311_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [sinus_tachycardia]}
      - {record: ptb-xl/04000/04585_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/04000/04895_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/05000/05822_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/07000/07704_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/14000/14934_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/010/JS00027, lead: II, start: 0, seconds: 10, key: detector, with: [sinus_bradycardia], also: [sinus_bradycardia]}
      - {record: ecg-arrhythmia/01/011/JS00167, lead: II, start: 0, seconds: 10, key: detector, with: [sinus_bradycardia], also: [av_block_1, long_qt, sinus_bradycardia]}
      - {record: mitdb/100, lead: MLII, start: 180, seconds: 10, key: detector, ectopics: [5.5], also: [av_block_1]}
      - {record: mitdb/100, lead: MLII, start: 1200, seconds: 10, key: detector, ectopics: [5.1], also: [av_block_1]}
      - {record: mitdb/100, lead: MLII, start: 1444, seconds: 10, key: detector, difficulty: textbook, ectopics: [3.2]}
      - {record: mitdb/101, lead: MLII, start: 374, seconds: 10, key: detector, ectopics: [1.8], also: [long_qt, sinus_bradycardia]}
      - {record: mitdb/101, lead: MLII, start: 1474, seconds: 10, key: detector, ectopics: [3.8], also: [long_qt, sinus_bradycardia]}
      - {record: mitdb/108, lead: MLII, start: 724, seconds: 10, key: detector, ectopics: [7.1], also: [av_block_1, bundle_branch_block, long_qt, sinus_bradycardia]}
      - {record: mitdb/112, lead: MLII, start: 700, seconds: 10, key: detector, ectopics: [4.4], also: [long_qt]}
      - {record: mitdb/118, lead: MLII, start: 86, seconds: 10, key: detector, with: [bundle_branch_block], ectopics: [7.5], also: [av_block_1, bundle_branch_block]}
      - {record: mitdb/118, lead: MLII, start: 884, seconds: 10, key: detector, with: [bundle_branch_block], ectopics: [3.6], also: [av_block_1, bundle_branch_block]}
      - {record: mitdb/220, lead: MLII, start: 550, seconds: 10, key: detector, difficulty: textbook, ectopics: [6.1]}
      - {record: mitdb/220, lead: MLII, start: 1354, seconds: 10, key: detector, difficulty: textbook, ectopics: [1.7]}
      - {record: mitdb/220, lead: MLII, start: 1480, seconds: 10, key: detector, difficulty: textbook, ectopics: [6.2]}
      - {record: mitdb/220, lead: MLII, start: 1766, seconds: 10, key: detector, difficulty: textbook, ectopics: [2.4]}
      - {record: mitdb/223, lead: MLII, start: 874, seconds: 10, key: detector, difficulty: hard, ectopics: [3.4], also: [long_qt]}
      - {record: mitdb/223, lead: MLII, start: 1092, seconds: 10, key: detector, ectopics: [3.0], also: [long_qt]}
  svt:
    never_against: [atrial_flutter, sinus_tachycardia]
    strips:
      - {record: ptb-xl/01000/01299_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/01000/01919_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/03000/03267_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/03000/03476_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/09000/09866_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/14000/14780_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/16000/16106_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/16000/16229_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: mitdb/209, lead: MLII, start: 558, seconds: 10, key: detector, difficulty: textbook, ectopics: []}
      - {record: mitdb/209, lead: MLII, start: 570, seconds: 10, key: detector, difficulty: textbook, ectopics: []}
      - {record: mitdb/209, lead: MLII, start: 600, seconds: 10, key: detector, difficulty: textbook, ectopics: []}
  atrial_flutter:
    never_against: [pvc, svt]
    strips:
      - {record: ludb/103, lead: II, start: 0, seconds: 9.9, key: experts}
      - {record: ludb/52, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: hard, also: [bundle_branch_block]}
      - {record: ptb-xl/00000/00018_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/00000/00020_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/00000/00023_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/00000/00034_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/00000/00449_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/02000/02430_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block]}
      - {record: ptb-xl/04000/04874_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/07000/07159_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/10000/10564_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/10000/10933_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/12000/12891_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [sinus_tachycardia], also: [sinus_tachycardia]}
      - {record: ptb-xl/17000/17119_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/19000/19896_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/013/JS00317, lead: II, start: 0, seconds: 10, key: detector, with: [bundle_branch_block], also: [bundle_branch_block]}
      - {record: ecg-arrhythmia/01/013/JS00403, lead: II, start: 0, seconds: 10, key: detector, also: [bundle_branch_block]}
      - {record: ecg-arrhythmia/01/013/JS00406, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: mitdb/222, lead: MLII, start: 1628, seconds: 10, key: detector, difficulty: hard, ectopics: [], also: [atrial_fibrillation]}
      - {record: mitdb/222, lead: MLII, start: 1712, seconds: 10, key: detector, difficulty: hard, ectopics: [], also: [atrial_fibrillation]}
      - {record: mitdb/222, lead: MLII, start: 1726, seconds: 10, key: detector, difficulty: hard, ectopics: [], also: [atrial_fibrillation]}
      - {record: mitdb/222, lead: MLII, start: 1774, seconds: 10, key: detector, difficulty: hard, ectopics: [], also: [atrial_fibrillation]}
  atrial_fibrillation:
    never_against: [pvc, pac, sick_sinus]
    strips:
      - {record: ludb/109, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/112, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: hard, also: [atrial_flutter]}
      - {record: ludb/129, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: hard, also: [bundle_branch_block]}
      - {record: ludb/173, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: textbook}
      - {record: ludb/38, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: hard, with: [pvc], also: [atrial_flutter]}
      - {record: ludb/51, lead: II, start: 0, seconds: 9.9, key: experts, with: [bundle_branch_block], also: [bundle_branch_block]}
      - {record: ludb/96, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: hard, also: [atrial_flutter]}
      - {record: ptb-xl/00000/00152_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block]}
      - {record: ptb-xl/00000/00307_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: hard, also: [atrial_flutter, bundle_branch_block]}
      - {record: ptb-xl/00000/00330_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/00000/00337_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block]}
      - {record: ecg-arrhythmia/01/010/JS00007, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/010/JS00016, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/010/JS00023, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/010/JS00030, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook, with: [pvc]}
      - {record: ecg-arrhythmia/01/010/JS00034, lead: II, start: 0, seconds: 10, key: detector, difficulty: hard, with: [pvc], also: [atrial_flutter]}
      - {record: ecg-arrhythmia/01/010/JS00036, lead: II, start: 0, seconds: 10, key: detector, difficulty: hard, also: [atrial_flutter]}
      - {record: ecg-arrhythmia/01/010/JS00038, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook, with: [pvc]}
      - {record: ecg-arrhythmia/01/010/JS00043, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/010/JS00046, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook, with: [pvc]}
      - {record: ecg-arrhythmia/01/010/JS00048, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/010/JS00050, lead: II, start: 0, seconds: 10, key: detector, difficulty: hard, also: [atrial_flutter]}
      - {record: ecg-arrhythmia/01/010/JS00060, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/010/JS00064, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/010/JS00067, lead: II, start: 0, seconds: 10, key: detector, also: [bundle_branch_block]}
      - {record: ecg-arrhythmia/01/010/JS00071, lead: II, start: 0, seconds: 10, key: detector, difficulty: hard, also: [atrial_flutter]}
      - {record: ecg-arrhythmia/01/010/JS00074, lead: II, start: 0, seconds: 10, key: detector, difficulty: hard, with: [pvc], also: [atrial_flutter, bundle_branch_block]}
      - {record: ecg-arrhythmia/01/010/JS00080, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/010/JS00085, lead: II, start: 0, seconds: 10, key: detector, difficulty: hard, also: [atrial_flutter]}
      - {record: ecg-arrhythmia/01/010/JS00092, lead: II, start: 0, seconds: 10, key: detector, with: [bundle_branch_block], also: [bundle_branch_block]}
      - {record: ecg-arrhythmia/01/011/JS00105, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/011/JS00109, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/011/JS00112, lead: II, start: 0, seconds: 10, key: detector, difficulty: hard, also: [atrial_flutter]}
      - {record: ecg-arrhythmia/01/011/JS00122, lead: II, start: 0, seconds: 10, key: detector, with: [bundle_branch_block], also: [bundle_branch_block]}
      - {record: ecg-arrhythmia/01/011/JS00125, lead: II, start: 0, seconds: 10, key: detector, with: [pvc], also: [bundle_branch_block]}
      - {record: ecg-arrhythmia/01/011/JS00132, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/011/JS00145, lead: II, start: 0, seconds: 10, key: detector, difficulty: hard, also: [atrial_flutter, bundle_branch_block]}
      - {record: ecg-arrhythmia/01/011/JS00158, lead: II, start: 0, seconds: 10, key: detector, also: [bundle_branch_block]}
      - {record: ecg-arrhythmia/01/011/JS00195, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/012/JS00208, lead: II, start: 0, seconds: 10, key: detector, with: [bundle_branch_block, long_qt], also: [bundle_branch_block, long_qt]}
      - {record: ecg-arrhythmia/01/012/JS00209, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/012/JS00210, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/012/JS00215, lead: II, start: 0, seconds: 10, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/012/JS00219, lead: II, start: 0, seconds: 10, key: detector, difficulty: hard, also: [atrial_flutter]}
      - {record: ecg-arrhythmia/01/012/JS00238, lead: II, start: 0, seconds: 10, key: detector, difficulty: hard, also: [atrial_flutter]}
      - {record: ecg-arrhythmia/01/012/JS00306, lead: II, start: 0, seconds: 10, key: detector, difficulty: hard, with: [bundle_branch_block], also: [atrial_flutter, bundle_branch_block]}
      - {record: mitdb/201, lead: MLII, start: 1626, seconds: 10, key: detector, difficulty: hard, ectopics: [], also: [atrial_flutter]}
      - {record: mitdb/201, lead: MLII, start: 1754, seconds: 10, key: detector, difficulty: hard, ectopics: [], also: [atrial_flutter]}
      - {record: mitdb/203, lead: MLII, start: 30, seconds: 10, key: detector, ectopics: [], also: [bundle_branch_block]}
      - {record: mitdb/203, lead: MLII, start: 234, seconds: 10, key: detector, ectopics: [], also: [bundle_branch_block]}
  wpw:
    never_against: [bundle_branch_block]
    strips:
      - {record: ptb-xl/07000/07095_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [long_qt]}
      - {record: ptb-xl/09000/09699_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: hard, with: [sinus_bradycardia], also: [sinus_arrhythmia, sinus_bradycardia]}
      - {record: ptb-xl/16000/16332_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [long_qt]}
      - {record: ptb-xl/17000/17363_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: hard, also: [sinus_arrhythmia, sinus_bradycardia]}
      - {record: ptb-xl/21000/21316_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [long_qt, sinus_arrhythmia]}
      - {record: mitdb/230, lead: MLII, start: 280, seconds: 10, key: detector, difficulty: hard, ectopics: [], also: [long_qt, sinus_arrhythmia]}
      - {record: mitdb/230, lead: MLII, start: 376, seconds: 10, key: detector, ectopics: [], also: [long_qt, sinus_arrhythmia]}
      - {record: mitdb/230, lead: MLII, start: 1490, seconds: 10, key: detector, difficulty: hard, ectopics: [], also: [long_qt]}
      - {record: mitdb/230, lead: MLII, start: 1504, seconds: 10, key: detector, ectopics: [], also: [long_qt, sinus_arrhythmia]}
      - {record: mitdb/230, lead: MLII, start: 1546, seconds: 10, key: detector, ectopics: [], also: [long_qt]}
  junctional_rhythm:
    never_against: [av_block_3, sick_sinus, sinus_pause]
    strips:
      - {record: ptb-xl/19000/19288_hr, lead: II, start: 0, seconds: 9.9, key: detector}
      - {record: ptb-xl/20000/20296_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: hard, also: [bundle_branch_block]}
      - {record: mitdb/222, lead: MLII, start: 548, seconds: 6, key: detector, ectopics: []}
  accelerated_junctional:
    never_against: [junctional_rhythm, av_block_1]
    strips:
      - {record: ptb-xl/17000/17774_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/18000/18205_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: hard, also: [bundle_branch_block]}
  av_block_1:
    never_against: []
    strips:
      - {record: ludb/107, lead: II, start: 0, seconds: 9.9, key: experts, also: [bundle_branch_block, sinus_bradycardia]}
      - {record: ludb/13, lead: II, start: 0, seconds: 9.9, key: experts, also: [bundle_branch_block, long_qt, sinus_bradycardia]}
      - {record: ludb/134, lead: II, start: 0, seconds: 9.9, key: experts, with: [sinus_bradycardia], also: [bundle_branch_block, sinus_bradycardia]}
      - {record: ptb-xl/00000/00102_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/00000/00209_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [sinus_arrhythmia]}
      - {record: ptb-xl/04000/04440_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/05000/05114_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [sinus_bradycardia], also: [sinus_arrhythmia, sinus_bradycardia]}
      - {record: ptb-xl/14000/14646_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/18000/18632_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block, sinus_bradycardia]}
      - {record: ptb-xl/20000/20889_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ecg-arrhythmia/01/010/JS00013, lead: II, start: 0, seconds: 10, key: detector, with: [sinus_bradycardia], also: [sinus_arrhythmia, sinus_bradycardia]}
      - {record: ecg-arrhythmia/01/010/JS00019, lead: II, start: 0, seconds: 10, key: detector, with: [sinus_bradycardia], also: [bundle_branch_block, long_qt, sinus_bradycardia]}
      - {record: ecg-arrhythmia/01/011/JS00118, lead: II, start: 0, seconds: 10, key: detector, with: [sinus_bradycardia], also: [sinus_bradycardia]}
      - {record: ecg-arrhythmia/01/011/JS00127, lead: II, start: 0, seconds: 10, key: detector, with: [sinus_bradycardia], also: [sinus_bradycardia]}
      - {record: ecg-arrhythmia/01/011/JS00143, lead: II, start: 0, seconds: 10, key: detector, with: [bundle_branch_block, sinus_bradycardia], also: [bundle_branch_block, long_qt, sinus_arrhythmia, sinus_bradycardia]}
      - {record: ecg-arrhythmia/01/013/JS00313, lead: II, start: 0, seconds: 10, key: detector, with: [sinus_bradycardia], also: [sinus_bradycardia]}
      - {record: ecg-arrhythmia/01/013/JS00341, lead: II, start: 0, seconds: 10, key: detector, with: [sinus_bradycardia], also: [sinus_bradycardia]}
      - {record: ecg-arrhythmia/01/013/JS00355, lead: II, start: 0, seconds: 10, key: detector, with: [sinus_bradycardia], also: [sinus_bradycardia]}
  av_block_2_mobitz_1:
    never_against: [av_block_1, av_block_2_to_1, sinus_bradycardia]
    strips:
      - {record: ptb-xl/14000/14009_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: hard, also: [sinus_arrhythmia]}
  av_block_2_mobitz_2:
    never_against: [av_block_2_to_1]
    strips:
      - {record: mitdb/231, lead: MLII, start: 88, seconds: 10, key: detector, with: [bundle_branch_block], ectopics: [], also: [bundle_branch_block, long_qt, sinus_arrhythmia, sinus_bradycardia]}
      - {record: mitdb/231, lead: MLII, start: 324, seconds: 10, key: detector, with: [bundle_branch_block], ectopics: [], also: [bundle_branch_block, long_qt, sinus_arrhythmia, sinus_bradycardia]}
  av_block_2_to_1:
    never_against: [av_block_high_grade]
    strips:
      - {record: mitdb/231, lead: MLII, start: 118, seconds: 10, key: detector, with: [bundle_branch_block], ectopics: [], also: [bundle_branch_block, sinus_bradycardia]}
      - {record: mitdb/231, lead: MLII, start: 432, seconds: 10, key: detector, ectopics: [], also: [long_qt, sinus_bradycardia]}
      - {record: mitdb/231, lead: MLII, start: 494, seconds: 10, key: detector, ectopics: [], also: [long_qt, sinus_bradycardia]}
      - {record: mitdb/231, lead: MLII, start: 898, seconds: 10, key: detector, ectopics: [], also: [long_qt, sinus_bradycardia]}
      - {record: mitdb/231, lead: MLII, start: 1014, seconds: 10, key: detector, ectopics: [], also: [long_qt, sinus_bradycardia]}
      - {record: mitdb/231, lead: MLII, start: 1210, seconds: 10, key: detector, with: [bundle_branch_block], ectopics: [], also: [bundle_branch_block, sinus_bradycardia]}
  av_block_high_grade:
    never_against: [av_block_2_to_1, av_block_3, av_block_2_mobitz_2]
    strips:
      - {record: ptb-xl/08000/08048_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block]}
  bundle_branch_block:
    never_against: []
    strips:
      - {record: ptb-xl/00000/00172_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [long_qt, sinus_arrhythmia]}
      - {record: ptb-xl/00000/00195_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/00000/00489_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [av_block_1, long_qt, sinus_arrhythmia, sinus_bradycardia]}
      - {record: ptb-xl/01000/01328_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [sinus_tachycardia]}
      - {record: ptb-xl/01000/01437_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [long_qt]}
      - {record: ptb-xl/01000/01800_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [long_qt, sinus_bradycardia]}
      - {record: ptb-xl/01000/01986_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [sinus_tachycardia], also: [sinus_tachycardia]}
      - {record: ptb-xl/02000/02017_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [long_qt, sinus_arrhythmia]}
      - {record: ptb-xl/02000/02136_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [long_qt, sinus_arrhythmia]}
      - {record: ptb-xl/02000/02365_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/02000/02741_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/03000/03145_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [long_qt, sinus_bradycardia]}
      - {record: ptb-xl/03000/03244_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/03000/03504_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [av_block_1, long_qt]}
      - {record: ecg-arrhythmia/01/010/JS00018, lead: II, start: 0, seconds: 10, key: detector, with: [sinus_bradycardia], also: [sinus_bradycardia]}
      - {record: ecg-arrhythmia/01/011/JS00205, lead: II, start: 0, seconds: 10, key: detector, with: [sinus_bradycardia], also: [sinus_bradycardia]}
      - {record: ecg-arrhythmia/01/012/JS00216, lead: II, start: 0, seconds: 10, key: detector, with: [sinus_bradycardia], also: [long_qt, sinus_bradycardia]}
      - {record: mitdb/124, lead: MLII, start: 350, seconds: 10, key: detector, ectopics: [], also: [long_qt, sinus_bradycardia]}
      - {record: mitdb/124, lead: MLII, start: 860, seconds: 10, key: detector, ectopics: [], also: [long_qt, sinus_bradycardia]}
  pvc:
    never_against: [sinus_arrhythmia]
    strips:
      - {record: ludb/106, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: hard, also: [av_block_1]}
      - {record: ptb-xl/00000/00170_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [long_qt, sinus_bradycardia]}
      - {record: ptb-xl/00000/00219_hr, lead: II, start: 0, seconds: 9.9, key: detector, difficulty: textbook}
      - {record: ptb-xl/00000/00266_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block, long_qt]}
      - {record: ptb-xl/00000/00287_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [bundle_branch_block], also: [av_block_1, bundle_branch_block, long_qt]}
      - {record: ptb-xl/00000/00297_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block, long_qt]}
      - {record: ptb-xl/00000/00349_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [av_block_1, bundle_branch_block]}
      - {record: ecg-arrhythmia/01/010/JS00041, lead: II, start: 0, seconds: 10, key: detector, with: [sinus_tachycardia], also: [sinus_tachycardia]}
      - {record: ecg-arrhythmia/01/011/JS00207, lead: II, start: 0, seconds: 10, key: detector, also: [long_qt]}
      - {record: mitdb/100, lead: MLII, start: 1514, seconds: 10, key: detector, difficulty: textbook, ectopics: [4.9]}
      - {record: mitdb/106, lead: MLII, start: 442, seconds: 10, key: detector, difficulty: textbook, ectopics: [4.3]}
      - {record: mitdb/106, lead: MLII, start: 918, seconds: 10, key: detector, difficulty: textbook, ectopics: [3.5]}
      - {record: mitdb/109, lead: MLII, start: 596, seconds: 10, key: detector, with: [bundle_branch_block], ectopics: [5.6], also: [av_block_1, bundle_branch_block, long_qt]}
      - {record: mitdb/109, lead: MLII, start: 1052, seconds: 10, key: detector, with: [bundle_branch_block], ectopics: [7.1], also: [av_block_1, bundle_branch_block, long_qt]}
      - {record: mitdb/114, lead: MLII, start: 412, seconds: 10, key: detector, ectopics: [3.4], also: [av_block_1, bundle_branch_block, sinus_bradycardia]}
      - {record: mitdb/114, lead: MLII, start: 726, seconds: 10, key: detector, ectopics: [6.2], also: [av_block_1, bundle_branch_block, sinus_bradycardia]}
      - {record: mitdb/116, lead: MLII, start: 476, seconds: 10, key: detector, difficulty: textbook, ectopics: [5.6]}
      - {record: mitdb/116, lead: MLII, start: 1502, seconds: 10, key: detector, difficulty: textbook, ectopics: [3.8]}
      - {record: mitdb/119, lead: MLII, start: 392, seconds: 10, key: detector, ectopics: [2.7], also: [long_qt]}
      - {record: mitdb/119, lead: MLII, start: 878, seconds: 10, key: detector, difficulty: textbook, ectopics: [6.4]}
      - {record: mitdb/124, lead: MLII, start: 992, seconds: 10, key: detector, with: [bundle_branch_block], ectopics: [5.8], also: [bundle_branch_block, long_qt, sinus_bradycardia]}
      - {record: mitdb/124, lead: MLII, start: 1564, seconds: 10, key: detector, with: [bundle_branch_block], ectopics: [6.2], also: [bundle_branch_block, long_qt, sinus_bradycardia]}
      - {record: mitdb/205, lead: MLII, start: 360, seconds: 10, key: detector, ectopics: [3.2], also: [long_qt]}
      - {record: mitdb/205, lead: MLII, start: 1686, seconds: 10, key: detector, ectopics: [3.7], also: [long_qt]}
      - {record: mitdb/215, lead: MLII, start: 972, seconds: 10, key: detector, ectopics: [6.6], also: [sinus_tachycardia]}
      - {record: mitdb/215, lead: MLII, start: 1246, seconds: 10, key: detector, ectopics: [2.8], also: [sinus_tachycardia]}
      - {record: mitdb/223, lead: MLII, start: 162, seconds: 10, key: detector, ectopics: [2.1], also: [long_qt]}
      - {record: mitdb/223, lead: MLII, start: 304, seconds: 10, key: detector, ectopics: [5.6], also: [long_qt]}
  bigeminy:
    never_against: [sinus_bradycardia, sinus_tachycardia, sinus_arrhythmia]
    strips:
      - {record: ptb-xl/05000/05786_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [pvc], also: [long_qt, pvc]}
      - {record: ptb-xl/06000/06967_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [pvc], also: [bundle_branch_block, pvc]}
      - {record: ptb-xl/10000/10355_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [pvc], also: [bundle_branch_block, pvc]}
      - {record: ptb-xl/13000/13841_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [pvc], also: [bundle_branch_block, pvc]}
      - {record: ptb-xl/17000/17450_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [pvc], also: [bundle_branch_block, pvc]}
      - {record: ptb-xl/17000/17466_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [pvc], also: [bundle_branch_block, long_qt, pvc]}
      - {record: ptb-xl/18000/18246_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [pvc], also: [pvc]}
      - {record: ptb-xl/19000/19932_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [pvc], also: [bundle_branch_block, long_qt, pvc]}
      - {record: ptb-xl/20000/20631_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [pvc], also: [av_block_1, bundle_branch_block, long_qt, pvc]}
      - {record: ptb-xl/20000/20972_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [pvc], also: [bundle_branch_block, pvc]}
      - {record: ptb-xl/21000/21384_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [pvc], also: [bundle_branch_block, pvc]}
      - {record: ptb-xl/21000/21579_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [pvc], also: [bundle_branch_block, pvc]}
      - {record: mitdb/106, lead: MLII, start: 804, seconds: 10, key: detector, ectopics: [0.1, 1.5, 2.9, 4.3, 5.7, 7.1, 8.5, 9.9], also: [pvc]}
      - {record: mitdb/106, lead: MLII, start: 880, seconds: 10, key: detector, ectopics: [0.4, 1.9, 3.5, 5.0, 6.6, 8.3, 9.8], also: [bundle_branch_block, pvc]}
      - {record: mitdb/106, lead: MLII, start: 1222, seconds: 10, key: detector, ectopics: [1.5, 3.3, 5.1, 6.9, 8.8], also: [bundle_branch_block, long_qt, pvc]}
      - {record: mitdb/106, lead: MLII, start: 1526, seconds: 10, key: detector, ectopics: [1.5, 3.3, 5.1, 6.7, 8.4], also: [long_qt, pvc]}
      - {record: mitdb/106, lead: MLII, start: 1542, seconds: 10, key: detector, ectopics: [1.4, 3.0, 4.9, 6.7, 8.5], also: [long_qt, pvc]}
      - {record: mitdb/119, lead: MLII, start: 190, seconds: 10, key: detector, ectopics: [0.2, 2.0, 3.9, 5.8, 7.6, 9.4], also: [bundle_branch_block, long_qt, pvc]}
      - {record: mitdb/119, lead: MLII, start: 1292, seconds: 10, key: detector, ectopics: [2.0, 4.0, 5.9, 7.9, 9.8], also: [bundle_branch_block, pvc]}
      - {record: mitdb/119, lead: MLII, start: 1330, seconds: 10, key: detector, ectopics: [0.8, 2.8, 4.6, 6.5, 8.4], also: [bundle_branch_block, pvc]}
      - {record: mitdb/119, lead: MLII, start: 1486, seconds: 10, key: detector, ectopics: [1.2, 3.1, 5.1, 7.0, 8.7], also: [bundle_branch_block, long_qt, pvc]}
      - {record: mitdb/207, lead: MLII, start: 138, seconds: 10, key: detector, with: [bundle_branch_block], ectopics: [1.6, 3.5, 5.3, 7.3, 9.3], also: [av_block_1, bundle_branch_block, long_qt, pvc]}
      - {record: mitdb/207, lead: MLII, start: 154, seconds: 10, key: detector, with: [bundle_branch_block], ectopics: [0.9, 3.0, 4.9, 6.8, 8.8], also: [av_block_1, bundle_branch_block, long_qt, pvc]}
      - {record: mitdb/207, lead: MLII, start: 176, seconds: 10, key: detector, with: [bundle_branch_block], ectopics: [0.5, 2.5, 4.5, 6.4, 8.4], also: [bundle_branch_block, long_qt, pvc]}
      - {record: mitdb/207, lead: MLII, start: 198, seconds: 10, key: detector, with: [bundle_branch_block], ectopics: [0.2, 2.2, 4.2, 6.2, 8.2], also: [av_block_1, bundle_branch_block, long_qt, pvc]}
      - {record: mitdb/223, lead: MLII, start: 1352, seconds: 10, key: detector, ectopics: [0.5, 2.0, 3.4, 4.8, 6.2, 7.6, 9.0], also: [bundle_branch_block, long_qt, pvc]}
      - {record: mitdb/223, lead: MLII, start: 1386, seconds: 10, key: detector, ectopics: [1.3, 2.6, 4.0, 5.5, 6.8, 8.2, 9.6], also: [bundle_branch_block, long_qt, pvc]}
      - {record: mitdb/223, lead: MLII, start: 1400, seconds: 10, key: detector, ectopics: [1.0, 2.4, 3.7, 5.1, 6.4, 7.8, 9.1], also: [bundle_branch_block, long_qt, pvc]}
      - {record: mitdb/223, lead: MLII, start: 1420, seconds: 10, key: detector, ectopics: [0.1, 1.5, 2.9, 4.3, 5.7, 7.0, 8.5, 9.9], also: [bundle_branch_block, long_qt, pvc]}
      - {record: mitdb/223, lead: MLII, start: 1662, seconds: 10, key: detector, ectopics: [0.0, 1.4, 2.8, 4.2, 5.6, 7.0, 8.4, 9.7], also: [bundle_branch_block, long_qt, pvc]}
      - {record: mitdb/223, lead: MLII, start: 1696, seconds: 10, key: detector, ectopics: [0.4, 1.8, 3.2, 4.5, 5.9, 7.3, 8.7], also: [bundle_branch_block, long_qt, pvc]}
  trigeminy:
    never_against: [sinus_arrhythmia]
    strips:
      - {record: ptb-xl/11000/11861_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [pvc], also: [long_qt, pvc]}
      - {record: ptb-xl/13000/13102_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [pvc], also: [pvc]}
      - {record: ptb-xl/15000/15535_hr, lead: II, start: 0, seconds: 9.9, key: detector, with: [pvc], also: [bundle_branch_block, pvc, sinus_bradycardia]}
      - {record: ecg-arrhythmia/01/012/JS00239, lead: II, start: 0, seconds: 10, key: detector, with: [pvc, sinus_tachycardia], also: [pvc, sinus_tachycardia]}
      - {record: mitdb/119, lead: MLII, start: 176, seconds: 10, key: detector, ectopics: [1.0, 3.9, 6.7, 9.5], also: [long_qt, pvc]}
      - {record: mitdb/119, lead: MLII, start: 302, seconds: 10, key: detector, ectopics: [2.3, 5.0, 7.7], also: [long_qt, pvc]}
      - {record: mitdb/119, lead: MLII, start: 328, seconds: 10, key: detector, ectopics: [2.4, 5.1, 7.7], also: [long_qt, pvc]}
      - {record: mitdb/119, lead: MLII, start: 374, seconds: 10, key: detector, ectopics: [0.0, 2.7, 5.4, 8.1], also: [long_qt, pvc, sinus_bradycardia]}
      - {record: mitdb/119, lead: MLII, start: 568, seconds: 10, key: detector, ectopics: [0.2, 3.0, 5.8, 8.6], also: [bundle_branch_block, pvc, sinus_bradycardia]}
      - {record: mitdb/119, lead: MLII, start: 950, seconds: 10, key: detector, ectopics: [2.2, 4.9, 7.7], also: [long_qt, pvc]}
      - {record: mitdb/124, lead: MLII, start: 1044, seconds: 10, key: detector, difficulty: hard, with: [bundle_branch_block], ectopics: [0.2, 3.7, 7.2], also: [bundle_branch_block, long_qt, sinus_bradycardia]}
      - {record: mitdb/124, lead: MLII, start: 1404, seconds: 10, key: detector, difficulty: hard, with: [bundle_branch_block], ectopics: [0.3, 3.4, 6.7], also: [bundle_branch_block, long_qt, sinus_bradycardia]}
      - {record: mitdb/201, lead: MLII, start: 832, seconds: 10, key: detector, ectopics: [2.1, 5.7, 9.1], also: [av_block_1, bundle_branch_block, pvc, sinus_bradycardia]}
      - {record: mitdb/201, lead: MLII, start: 886, seconds: 10, key: detector, difficulty: hard, ectopics: [3.2, 6.7], also: [av_block_1, bundle_branch_block, sinus_bradycardia]}
      - {record: mitdb/201, lead: MLII, start: 1050, seconds: 10, key: detector, difficulty: hard, ectopics: [1.0, 4.4, 7.9], also: [av_block_1, bundle_branch_block, sinus_bradycardia]}
      - {record: mitdb/201, lead: MLII, start: 1062, seconds: 10, key: detector, ectopics: [2.6, 6.1, 9.5], also: [bundle_branch_block, pvc, sinus_bradycardia]}
      - {record: mitdb/201, lead: MLII, start: 1314, seconds: 10, key: detector, ectopics: [1.8, 5.5, 8.8], also: [bundle_branch_block, pvc, sinus_bradycardia]}
      - {record: mitdb/208, lead: MLII, start: 1034, seconds: 10, key: detector, ectopics: [1.1, 3.2, 5.3, 7.2, 9.2], also: [pvc]}
      - {record: mitdb/208, lead: MLII, start: 1092, seconds: 10, key: detector, ectopics: [1.5, 3.5, 5.6, 7.6, 9.6], also: [pvc]}
      - {record: mitdb/208, lead: MLII, start: 1104, seconds: 10, key: detector, ectopics: [1.7, 3.6, 5.7, 7.6, 9.7], also: [bundle_branch_block, pvc]}
      - {record: mitdb/208, lead: MLII, start: 1148, seconds: 10, key: detector, ectopics: [0.8, 2.8, 4.7, 6.7, 8.7], also: [pvc]}
      - {record: mitdb/208, lead: MLII, start: 1160, seconds: 10, key: detector, ectopics: [0.5, 2.6, 4.5, 6.4, 8.4], also: [pvc]}
      - {record: mitdb/208, lead: MLII, start: 1568, seconds: 10, key: detector, ectopics: [0.2, 2.2, 4.2, 6.1, 8.0], also: [pvc]}
      - {record: mitdb/223, lead: MLII, start: 1556, seconds: 10, key: detector, ectopics: [0.3, 2.6, 4.8, 7.0, 9.0], also: [bundle_branch_block, long_qt, pvc]}
  aivr:
    never_against: [idioventricular, av_block_3, pvc]
    strips:
      - {record: mitdb/124, lead: MLII, start: 318, seconds: 10, key: detector, difficulty: hard, ectopics: [], also: [bundle_branch_block]}
      - {record: mitdb/207, lead: MLII, start: 1652, seconds: 10, key: detector, ectopics: [], also: [bundle_branch_block]}
      - {record: mitdb/207, lead: MLII, start: 1672, seconds: 10, key: detector, difficulty: hard, ectopics: [], also: [bundle_branch_block]}
      - {record: mitdb/207, lead: MLII, start: 1688, seconds: 10, key: detector, ectopics: [], also: [bundle_branch_block]}
      - {record: mitdb/207, lead: MLII, start: 1712, seconds: 10, key: detector, ectopics: [], also: [bundle_branch_block]}
      - {record: mitdb/207, lead: MLII, start: 1738, seconds: 10, key: detector, difficulty: hard, ectopics: [], also: [bundle_branch_block]}
  ventricular_tachycardia:
    never_against: [bigeminy, trigeminy, sinus_bradycardia, sinus_tachycardia, sinus_arrhythmia]
    strips:
      - {record: mitdb/205, lead: MLII, start: 304, seconds: 10, key: detector, ectopics: [0.1, 0.4, 0.7, 1.0, 1.3, 1.6, 1.9], also: [aivr, pvc]}
      - {record: mitdb/205, lead: MLII, start: 1460, seconds: 10, key: detector, difficulty: hard, ectopics: [0.7, 1.6, 2.1, 2.5, 2.8, 3.1, 3.3, 3.6, 4.0, 4.2, 4.5, 4.8, 6.0, 6.6, 7.4, 8.0, 8.7, 9.3], also: [aivr, bundle_branch_block]}
      - {record: mitdb/205, lead: MLII, start: 1476, seconds: 10, key: detector, ectopics: [0.8, 1.3, 1.6, 7.8], also: [aivr, pvc]}
      - {record: vfdb/420, lead: 0, start: 1534, seconds: 10, key: detector, also: [bundle_branch_block]}
      - {record: vfdb/420, lead: 0, start: 1563, seconds: 10, key: detector, also: [bundle_branch_block]}
      - {record: vfdb/602, lead: 0, start: 1251, seconds: 10, key: detector, difficulty: hard, also: [bundle_branch_block, svt]}
      - {record: vfdb/611, lead: 0, start: 1423, seconds: 10, key: detector, also: [bundle_branch_block]}
      - {record: vfdb/611, lead: 0, start: 1635, seconds: 10, key: detector, also: [bundle_branch_block]}
      - {record: vfdb/611, lead: 0, start: 1804, seconds: 10, key: detector, also: [bundle_branch_block]}
      - {record: vfdb/611, lead: 0, start: 1884, seconds: 10, key: detector, also: [bundle_branch_block]}
  ventricular_fibrillation:
    never_against: [torsades]
    strips:
      - {record: vfdb/422, lead: 0, start: 1574, seconds: 10, key: detector, difficulty: textbook}
      - {record: vfdb/422, lead: 0, start: 1661, seconds: 10, key: detector, difficulty: hard, also: [ventricular_tachycardia]}
      - {record: vfdb/422, lead: 0, start: 1756, seconds: 10, key: detector, difficulty: textbook}
      - {record: vfdb/422, lead: 0, start: 1800, seconds: 10, key: detector, difficulty: textbook}
      - {record: vfdb/422, lead: 0, start: 1907, seconds: 10, key: detector, difficulty: textbook}
      - {record: vfdb/422, lead: 0, start: 1920, seconds: 10, key: detector, difficulty: textbook}
      - {record: vfdb/422, lead: 0, start: 1934, seconds: 10, key: detector, difficulty: textbook}
      - {record: vfdb/422, lead: 0, start: 1981, seconds: 10, key: detector, difficulty: textbook}
      - {record: vfdb/422, lead: 0, start: 2014, seconds: 10, key: detector, difficulty: textbook}
      - {record: vfdb/424, lead: 0, start: 1339, seconds: 10, key: detector, difficulty: hard, also: [ventricular_tachycardia]}
      - {record: vfdb/424, lead: 0, start: 1351, seconds: 10, key: detector, difficulty: hard, also: [ventricular_tachycardia]}
  asystole:
    never_against: [sinus_pause, sick_sinus, av_block_3, av_block_high_grade]
    strips:
      - {record: vfdb/427, lead: 0, start: 1873, seconds: 10, key: detector, difficulty: hard, also: [ventricular_fibrillation]}
  paced_ventricular:
    never_against: [av_block_3, av_block_high_grade, av_block_1, atrial_fibrillation,
      atrial_flutter]
    strips:
      - {record: ludb/104, lead: II, start: 0, seconds: 9.9, key: experts, difficulty: hard, also: [bundle_branch_block]}
      - {record: ludb/34, lead: II, start: 0, seconds: 9.9, key: experts, also: [bundle_branch_block]}
      - {record: ludb/74, lead: II, start: 0, seconds: 9.9, key: experts, also: [bundle_branch_block]}
      - {record: ptb-xl/00000/00144_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block]}
      - {record: ptb-xl/00000/00190_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block]}
      - {record: ptb-xl/00000/00385_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block]}
      - {record: ptb-xl/00000/00498_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block]}
      - {record: ptb-xl/07000/07510_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block]}
      - {record: ptb-xl/15000/15046_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block]}
      - {record: ptb-xl/15000/15672_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block]}
      - {record: ptb-xl/16000/16376_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block]}
      - {record: ptb-xl/18000/18488_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block]}
      - {record: ptb-xl/19000/19358_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block]}
      - {record: ptb-xl/19000/19769_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block]}
      - {record: ptb-xl/21000/21171_hr, lead: II, start: 0, seconds: 9.9, key: detector, also: [bundle_branch_block]}
