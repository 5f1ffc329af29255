# Which strips go into the library. This selection is model-labelled: a model looked at each on a
# contact sheet, and no clinician has checked it. The rhythms are the databases' own labels.
# A strip is database/record, with @ and its start in seconds unless that is 0.

# The starter set's strips. It leaves out Chapman, whose list of checksums alone is large.
starter: [ludb/1, ludb/6, ludb/7, ludb/9, ludb/13, ludb/14, ludb/16, ludb/21,
    ludb/31, ludb/32, ludb/34, ludb/36, ludb/37, ludb/38, ludb/41, ludb/47, ludb/51, ludb/52,
    ludb/53, ludb/54, ludb/57, ludb/62, ludb/63, ludb/66, ludb/68, ludb/69, ludb/71, ludb/74,
    ludb/76, ludb/82, ludb/86, ludb/87, ludb/94, ludb/96, ludb/99, ludb/103, ludb/104, ludb/106,
    ludb/107, ludb/109, ludb/112, ludb/118, ludb/126, ludb/128, ludb/129, ludb/133, ludb/134,
    ludb/136, ludb/139, ludb/142, ludb/146, ludb/149, ludb/151, ludb/154, ludb/159,
    ludb/169, ludb/171, ludb/172, ludb/173, ludb/176, ludb/177, ludb/178, ludb/181, ludb/182,
    ludb/189, ludb/193, ludb/196, ludb/197, mitdb/119, mitdb/124, mitdb/205, mitdb/207, mitdb/209,
    mitdb/222, mitdb/230, mitdb/231, vfdb/422, vfdb/427, vfdb/611,
    ptb-xl/17000/17774_hr, ptb-xl/08000/08048_hr, ptb-xl/14000/14009_hr]

# For each rhythm, what one real lead cannot be trusted to rule out, beyond `also_true` in the
# catalogue.
never_against:
  sinus_bradycardia: [sick_sinus]
  sinus_tachycardia: [atrial_tachycardia]
  sinus_arrhythmia: [wandering_pacemaker]
  pac: [pjc, sinus_arrhythmia, wandering_pacemaker]
  svt: [atrial_flutter, sinus_tachycardia]
  atrial_flutter: [pvc, svt]
  atrial_fibrillation: [pvc, pac, sick_sinus]
  wpw: [bundle_branch_block]
  junctional_rhythm: [av_block_3, sick_sinus, sinus_pause]
  accelerated_junctional: [junctional_rhythm, av_block_1]
  av_block_2_mobitz_1: [av_block_1, av_block_2_to_1, sinus_bradycardia]
  av_block_high_grade: [av_block_2_to_1, av_block_3, av_block_2_mobitz_2]
  av_block_3: [av_block_high_grade, av_block_2_to_1, junctional_rhythm, idioventricular]
  av_block_2_mobitz_2: [av_block_2_to_1]
  av_block_2_to_1: [av_block_high_grade]
  pvc: [sinus_arrhythmia]
  bigeminy: [sinus_bradycardia, sinus_tachycardia, sinus_arrhythmia]
  trigeminy: [sinus_arrhythmia]
  aivr: [idioventricular, av_block_3, pvc]
  ventricular_tachycardia: [bigeminy, trigeminy, sinus_bradycardia, sinus_tachycardia,
    sinus_arrhythmia]
  ventricular_fibrillation: [torsades]
  asystole: [sinus_pause, sick_sinus, av_block_3, av_block_high_grade]
  paced_ventricular: [av_block_3, av_block_high_grade, av_block_1, atrial_fibrillation,
    atrial_flutter]

# Accepted strips that a careful reader could also give this name.
may_pass_for:
  atrial_flutter: [ludb/38, ludb/96, ludb/112, ecg-arrhythmia/JS00050, ecg-arrhythmia/JS00074,
    ecg-arrhythmia/JS00112, ecg-arrhythmia/JS00071, ecg-arrhythmia/JS00036, ecg-arrhythmia/JS00085,
    ecg-arrhythmia/JS00145, ecg-arrhythmia/JS00034, ptb-xl/00307_hr, ecg-arrhythmia/JS00219,
    ecg-arrhythmia/JS00238, ecg-arrhythmia/JS00306, mitdb/201@1626, mitdb/201@1754]
  pac: [ludb/197]
  ventricular_fibrillation: [vfdb/427@1873]
  ventricular_tachycardia: [vfdb/424@1351, vfdb/424@1339, vfdb/422@1661]
  atrial_fibrillation: [mitdb/222@1712, mitdb/222@1628, mitdb/222@1726, mitdb/222@1774]
  svt: [vfdb/602@1251]
  aivr: [mitdb/205@1460]

# By the reason.
rejected:
  too orderly for fibrillation; could be VT, flutter or torsades: [vfdb/422@1606, vfdb/422@1562,
    vfdb/424@1289, vfdb/424@1322, vfdb/424@1261, vfdb/424@1309, vfdb/424@1277, vfdb/422@1719]
  the run is not of one shape: [mitdb/106@174, mitdb/205@920, mitdb/215@174, mitdb/215@1226,
    mitdb/223@740, mitdb/223@596, vfdb/422@1379, vfdb/422@1432, vfdb/423@1265, vfdb/423@922,
    vfdb/427@943, vfdb/427@1256, vfdb/607@1604, vfdb/607@1632, mitdb/207@30, mitdb/207@62,
    vfdb/422@1352, vfdb/422@1474, vfdb/423@1180, vfdb/423@1119, vfdb/427@673, vfdb/427@1519,
    vfdb/607@1656, vfdb/607@1696]
  not flat; complexes, artefact or what may be fine VF: [vfdb/424@1557, vfdb/424@1372,
    vfdb/424@1542, vfdb/424@1571, vfdb/427@1706, vfdb/427@2010, vfdb/427@1740, vfdb/427@1847,
    vfdb/427@1922, vfdb/427@2083, vfdb/607@1732, vfdb/607@1778, vfdb/607@1717, vfdb/607@1751,
    vfdb/607@1763, vfdb/607@1790]
  no spike stands clear before every QRS: [ludb/111, ludb/8, ludb/93, ptb-xl/00382_hr,
    mitdb/107@1456, mitdb/107@1604, vfdb/602@2048, vfdb/602@1971]
  noise or artefact hides what decides it: [ludb/83, ludb/108, ludb/12, ptb-xl/00282_hr,
    ptb-xl/00321_hr, ptb-xl/00428_hr, ptb-xl/00234_hr, ptb-xl/00002_hr, ptb-xl/00001_hr,
    ptb-xl/00003_hr, ptb-xl/00008_hr, ptb-xl/00096_hr, ptb-xl/00211_hr, ptb-xl/00187_hr,
    ptb-xl/00269_hr, ptb-xl/07046_hr, ecg-arrhythmia/JS00001, ecg-arrhythmia/JS00040,
    ecg-arrhythmia/JS00078, ecg-arrhythmia/JS00119, ecg-arrhythmia/JS00137, ecg-arrhythmia/JS00151,
    ecg-arrhythmia/JS00178, ecg-arrhythmia/JS00164, ecg-arrhythmia/JS00371, ecg-arrhythmia/JS00020,
    ecg-arrhythmia/JS00024, ecg-arrhythmia/JS00102, ecg-arrhythmia/JS00042, ecg-arrhythmia/JS00218,
    ecg-arrhythmia/JS00268, ecg-arrhythmia/JS00012, mitdb/203@858, mitdb/203@826, mitdb/106@784,
    mitdb/108@1718, mitdb/108@1410, mitdb/108@1750, mitdb/112@766, mitdb/114@1768, mitdb/209@806,
    mitdb/215@282, mitdb/222@1142, mitdb/222@556, mitdb/208@1180, mitdb/118@654, vfdb/420@1669,
    vfdb/420@1640, mitdb/222@1264, mitdb/118@1680, mitdb/124@1508, mitdb/124@404, mitdb/230@1772,
    ecg-arrhythmia/JS00188, ecg-arrhythmia/JS00202, ecg-arrhythmia/JS00234, mitdb/222@1052,
    mitdb/222@1020, mitdb/222@526, mitdb/209@764,
    ptb-xl/01408_hr, ptb-xl/04643_hr, ptb-xl/06882_hr, ptb-xl/07089_hr, ptb-xl/07935_hr,
    ptb-xl/08314_hr, ptb-xl/08396_hr, ptb-xl/10718_hr, ptb-xl/12625_hr, ptb-xl/14322_hr,
    ptb-xl/14404_hr, ptb-xl/14536_hr, ptb-xl/16557_hr, ptb-xl/18028_hr]
  the f waves could pass for flutter or for P waves: [ludb/101, ludb/88, ludb/44,
    ecg-arrhythmia/JS00141, ecg-arrhythmia/JS00144, ecg-arrhythmia/JS00176, ptb-xl/00318_hr,
    ecg-arrhythmia/JS00597]
  no sawtooth in this lead; most look like fibrillation: [ptb-xl/00347_hr, ecg-arrhythmia/JS00005,
    ecg-arrhythmia/JS00081, ecg-arrhythmia/JS00124, ecg-arrhythmia/JS00138, ecg-arrhythmia/JS00231,
    ecg-arrhythmia/JS00251, ecg-arrhythmia/JS00259, ecg-arrhythmia/JS00288, ecg-arrhythmia/JS00290,
    ecg-arrhythmia/JS00319, ecg-arrhythmia/JS00320, ecg-arrhythmia/JS00344, ecg-arrhythmia/JS00425,
    mitdb/203@950, mitdb/203@976]
  three P shapes cannot be seen: [ludb/127, ludb/184]
  another beat interrupts it: [mitdb/207@1726]
  the QRS is wide: [mitdb/124@288, mitdb/124@290]
  no sinus P shows: [mitdb/207@8, mitdb/207@20, mitdb/207@88]
  the ventricular beat is hard to tell from the others, or is cut by the edge: [mitdb/223@122,
    mitdb/118@1472, mitdb/118@562, mitdb/201@1028, ptb-xl/00316_hr, ptb-xl/00413_hr]
  a stretch of it is bigeminy or trigeminy: [ptb-xl/00255_hr, ptb-xl/00256_hr,
    ecg-arrhythmia/JS00086, ecg-arrhythmia/JS00211]
  no early P of another shape stands out: [ludb/132, ludb/22, ludb/78, ecg-arrhythmia/JS00014,
    ecg-arrhythmia/JS00090, ecg-arrhythmia/JS00121, ecg-arrhythmia/JS00133, ecg-arrhythmia/JS00181,
    ecg-arrhythmia/JS00262, ecg-arrhythmia/JS00323, mitdb/114@1592, mitdb/118@308, mitdb/124@440,
    mitdb/124@1216, mitdb/223@178, mitdb/209@1512, mitdb/114@1606, mitdb/118@1188, mitdb/209@1388,
    mitdb/209@1568, mitdb/100@844, mitdb/223@456]
  it has a run of three fast beats: [ecg-arrhythmia/JS00415]
  the PR may be over 200 ms: [mitdb/109@494, mitdb/109@1696, ecg-arrhythmia/JS00185, mitdb/109@1728,
    mitdb/118@582, mitdb/118@538]
  the end of the T cannot be seen: [ptb-xl/00039_hr]
  the P is hard to find: [ludb/56, ecg-arrhythmia/JS00057, mitdb/109@240, mitdb/207@596,
    ludb/24, ludb/27, ludb/164, ptb-xl/00007_hr, ecg-arrhythmia/JS00004]
  the ventricular beat is not early, and the beat after it is: [mitdb/201@586, mitdb/201@598]
  the F waves are faster than 350 a minute: [ecg-arrhythmia/JS00052]
  its first gap could be taken for an early beat: [ludb/158]
  ST or T is abnormal, so it is not "nothing else": [ludb/69, ludb/46, ludb/31, ludb/26, ludb/62,
    ludb/18, mitdb/100@566,
    ptb-xl/00230_hr, ptb-xl/02041_hr, ptb-xl/04074_hr, ptb-xl/11995_hr, ptb-xl/12046_hr]
  no short PR with a delta wave in this lead: [ptb-xl/11190_hr, ptb-xl/20416_hr, ptb-xl/20555_hr,
    ptb-xl/04825_hr, ptb-xl/05303_hr, ptb-xl/06240_hr, ptb-xl/07291_hr, ptb-xl/09523_hr,
    ptb-xl/10246_hr, ptb-xl/10869_hr, ptb-xl/11300_hr, ptb-xl/12559_hr, ptb-xl/13339_hr,
    ptb-xl/13415_hr, ptb-xl/14881_hr, ptb-xl/15389_hr, ptb-xl/17074_hr, ptb-xl/17557_hr,
    ptb-xl/17583_hr, ptb-xl/17591_hr, ptb-xl/18785_hr, ptb-xl/19330_hr, ptb-xl/19918_hr,
    ptb-xl/19970_hr, ptb-xl/20518_hr]
  an inverted P with a normal PR is not junctional: [mitdb/222@640]
  this lead does not show its label plainly enough: [ptb-xl/16753_hr, ptb-xl/10936_hr,
    ptb-xl/17319_hr, ptb-xl/10202_hr, ptb-xl/08911_hr, ptb-xl/15676_hr, ptb-xl/20072_hr,
    ptb-xl/11734_hr, ptb-xl/21614_hr, ptb-xl/00788_hr, ptb-xl/02599_hr, ptb-xl/02615_hr,
    ptb-xl/03037_hr, ptb-xl/00305_hr, ptb-xl/00602_hr, ptb-xl/03140_hr, ptb-xl/06747_hr,
    ptb-xl/07032_hr, ptb-xl/16978_hr]

accepted:
  ventricular_fibrillation: [vfdb/422@1907, vfdb/422@1981, vfdb/422@1756, vfdb/422@1920,
    vfdb/424@1351, vfdb/424@1339, vfdb/422@1661, vfdb/422@1574, vfdb/422@2014, vfdb/422@1800,
    vfdb/422@1934]
  ventricular_tachycardia: [mitdb/205@1476, vfdb/420@1563, vfdb/420@1534, vfdb/611@1423,
    vfdb/611@1884, mitdb/205@304, mitdb/205@1460, vfdb/602@1251, vfdb/611@1804, vfdb/611@1635]
  paced_ventricular: [ludb/104, ludb/34, ludb/74, ptb-xl/00144_hr, ptb-xl/00190_hr, ptb-xl/00385_hr,
    ptb-xl/00498_hr, ptb-xl/07510_hr, ptb-xl/19769_hr, ptb-xl/19358_hr, ptb-xl/15672_hr,
    ptb-xl/21171_hr, ptb-xl/15046_hr, ptb-xl/18488_hr, ptb-xl/16376_hr]
  atrial_fibrillation: [ludb/109, ludb/112, ludb/129, ludb/173, ludb/38, ludb/51, ludb/96,
    ptb-xl/00152_hr, ptb-xl/00307_hr, ptb-xl/00330_hr, ptb-xl/00337_hr, ecg-arrhythmia/JS00007,
    ecg-arrhythmia/JS00016, ecg-arrhythmia/JS00023, ecg-arrhythmia/JS00030, ecg-arrhythmia/JS00034,
    ecg-arrhythmia/JS00036, ecg-arrhythmia/JS00038, ecg-arrhythmia/JS00043, ecg-arrhythmia/JS00046,
    ecg-arrhythmia/JS00048, ecg-arrhythmia/JS00050, ecg-arrhythmia/JS00060, ecg-arrhythmia/JS00064,
    ecg-arrhythmia/JS00067, ecg-arrhythmia/JS00071, ecg-arrhythmia/JS00074, ecg-arrhythmia/JS00080,
    ecg-arrhythmia/JS00085, ecg-arrhythmia/JS00092, ecg-arrhythmia/JS00105, ecg-arrhythmia/JS00109,
    ecg-arrhythmia/JS00112, ecg-arrhythmia/JS00122, ecg-arrhythmia/JS00125, ecg-arrhythmia/JS00132,
    ecg-arrhythmia/JS00145, ecg-arrhythmia/JS00158, ecg-arrhythmia/JS00195, ecg-arrhythmia/JS00208,
    ecg-arrhythmia/JS00209, ecg-arrhythmia/JS00210, ecg-arrhythmia/JS00215, ecg-arrhythmia/JS00219,
    ecg-arrhythmia/JS00238, ecg-arrhythmia/JS00306, mitdb/201@1626, mitdb/201@1754, mitdb/203@30,
    mitdb/203@234]
  atrial_flutter: [ludb/103, ludb/52, ptb-xl/00018_hr, ptb-xl/00020_hr, ptb-xl/00023_hr,
    ptb-xl/00034_hr, ptb-xl/00449_hr, ecg-arrhythmia/JS00317, ecg-arrhythmia/JS00403,
    ecg-arrhythmia/JS00406, mitdb/222@1712, mitdb/222@1628, mitdb/222@1726, mitdb/222@1774,
    ptb-xl/04874_hr, ptb-xl/02430_hr, ptb-xl/07159_hr, ptb-xl/17119_hr, ptb-xl/12891_hr,
    ptb-xl/19896_hr, ptb-xl/10564_hr, ptb-xl/10933_hr]
  svt: [mitdb/209@570, mitdb/209@600, mitdb/209@558, ptb-xl/01299_hr, ptb-xl/09866_hr,
    ptb-xl/01919_hr, ptb-xl/16229_hr, ptb-xl/03267_hr, ptb-xl/14780_hr, ptb-xl/03476_hr,
    ptb-xl/16106_hr]
  aivr: [mitdb/124@318, mitdb/207@1738, mitdb/207@1652, mitdb/207@1688, mitdb/207@1672,
    mitdb/207@1712]
  av_block_2_to_1: [mitdb/231@898, mitdb/231@118, mitdb/231@494, mitdb/231@1014, mitdb/231@1210,
    mitdb/231@432]
  av_block_2_mobitz_2: [mitdb/231@88, mitdb/231@324]
  bigeminy: [mitdb/106@804, mitdb/106@1542, mitdb/106@1222, mitdb/106@1526, mitdb/106@880,
    mitdb/119@1292, mitdb/119@190, mitdb/119@1330, mitdb/119@1486, mitdb/207@138, mitdb/207@198,
    mitdb/207@154, mitdb/207@176, mitdb/223@1420, mitdb/223@1400, mitdb/223@1352, mitdb/223@1386,
    mitdb/223@1696, mitdb/223@1662, ptb-xl/13841_hr, ptb-xl/10355_hr, ptb-xl/18246_hr,
    ptb-xl/19932_hr, ptb-xl/20631_hr, ptb-xl/06967_hr, ptb-xl/21384_hr, ptb-xl/17450_hr,
    ptb-xl/17466_hr, ptb-xl/20972_hr, ptb-xl/05786_hr, ptb-xl/21579_hr]
  trigeminy: [ecg-arrhythmia/JS00239, mitdb/119@302, mitdb/119@176, mitdb/119@950, mitdb/119@374,
    mitdb/119@328, mitdb/119@568, mitdb/124@1044, mitdb/124@1404, mitdb/201@1062, mitdb/201@1050,
    mitdb/201@832, mitdb/201@1314, mitdb/201@886, mitdb/208@1034, mitdb/208@1148, mitdb/208@1568,
    mitdb/208@1160, mitdb/208@1092, mitdb/208@1104, mitdb/223@1556, ptb-xl/15535_hr,
    ptb-xl/11861_hr, ptb-xl/13102_hr]
  pvc: [ludb/106, ptb-xl/00170_hr, ptb-xl/00219_hr, ptb-xl/00266_hr, ptb-xl/00287_hr,
    ptb-xl/00297_hr, ptb-xl/00349_hr, ecg-arrhythmia/JS00041, ecg-arrhythmia/JS00207,
    mitdb/100@1514, mitdb/106@442, mitdb/106@918, mitdb/109@1052, mitdb/109@596, mitdb/114@726,
    mitdb/114@412, mitdb/116@1502, mitdb/116@476, mitdb/119@392, mitdb/119@878, mitdb/124@992,
    mitdb/124@1564, mitdb/205@1686, mitdb/205@360, mitdb/215@1246, mitdb/215@972, mitdb/223@162,
    mitdb/223@304]
  pac: [ludb/66, ludb/7, ecg-arrhythmia/JS00027, ecg-arrhythmia/JS00167, mitdb/100@180,
    mitdb/100@1444, mitdb/101@1474, mitdb/101@374, mitdb/108@724, mitdb/112@700, mitdb/118@884,
    mitdb/220@1480, mitdb/220@1766, mitdb/223@1092, mitdb/100@1200, mitdb/118@86, mitdb/220@1354,
    mitdb/220@550, mitdb/223@874, ptb-xl/05822_hr, ptb-xl/03090_hr, ptb-xl/14934_hr,
    ptb-xl/04311_hr, ptb-xl/04585_hr, ptb-xl/07704_hr, ptb-xl/00896_hr, ptb-xl/04895_hr]
  av_block_1: [ludb/107, ludb/13, ludb/134, ptb-xl/00102_hr, ptb-xl/00209_hr,
    ecg-arrhythmia/JS00013, ecg-arrhythmia/JS00019, ecg-arrhythmia/JS00118, ecg-arrhythmia/JS00127,
    ecg-arrhythmia/JS00143, ecg-arrhythmia/JS00221, ecg-arrhythmia/JS00313, ecg-arrhythmia/JS00341,
    ecg-arrhythmia/JS00355, ptb-xl/20889_hr, ptb-xl/05114_hr, ptb-xl/14646_hr, ptb-xl/18632_hr,
    ptb-xl/04440_hr]
  bundle_branch_block: [ptb-xl/00172_hr, ptb-xl/00195_hr, ptb-xl/00310_hr, ecg-arrhythmia/JS00018,
    ecg-arrhythmia/JS00205, ecg-arrhythmia/JS00216, mitdb/124@350, mitdb/124@860, ptb-xl/00489_hr,
    ptb-xl/01328_hr, ptb-xl/01437_hr, ptb-xl/01800_hr, ptb-xl/01986_hr, ptb-xl/02017_hr,
    ptb-xl/02136_hr, ptb-xl/02365_hr, ptb-xl/02741_hr, ptb-xl/03145_hr, ptb-xl/03244_hr,
    ptb-xl/03504_hr]
  sinus_bradycardia: [ludb/1, ludb/128, ludb/133, ludb/146, ludb/169, ludb/172, ludb/189, ludb/41,
    ludb/47, ludb/54, ludb/6, ludb/71, ludb/82, ecg-arrhythmia/JS00002, ecg-arrhythmia/JS00006,
    ecg-arrhythmia/JS00011, ecg-arrhythmia/JS00017, ecg-arrhythmia/JS00022, ecg-arrhythmia/JS00033,
    ecg-arrhythmia/JS00039]
  sinus_tachycardia: [ptb-xl/00103_hr, ecg-arrhythmia/JS00032, ecg-arrhythmia/JS00045,
    ecg-arrhythmia/JS00107, ecg-arrhythmia/JS00110, ecg-arrhythmia/JS00163, ecg-arrhythmia/JS00171,
    ecg-arrhythmia/JS00196, ecg-arrhythmia/JS00213, ecg-arrhythmia/JS00222, ecg-arrhythmia/JS00237,
    ecg-arrhythmia/JS00247, ecg-arrhythmia/JS00254, ecg-arrhythmia/JS00285, ecg-arrhythmia/JS00294,
    ecg-arrhythmia/JS00305, mitdb/209@284, mitdb/209@400, mitdb/215@384, mitdb/215@1368,
    mitdb/209@272, mitdb/215@1526, mitdb/215@938]
  sinus_arrhythmia: [ludb/178, ludb/197, ludb/63, ludb/99, ptb-xl/00011_hr, ptb-xl/01115_hr,
    ptb-xl/01605_hr, ptb-xl/01931_hr, ptb-xl/03300_hr, ptb-xl/03886_hr, ptb-xl/03993_hr,
    ptb-xl/05459_hr, ptb-xl/08029_hr, ptb-xl/08090_hr]
  normal_sinus: [ludb/118, ludb/126, ludb/136, ludb/139, ludb/14, ludb/142, ludb/149, ludb/151,
    ludb/154, ludb/159, ludb/16, ludb/171, ludb/176, ludb/177, ludb/181, ludb/182, ludb/193,
    ludb/196, ludb/21, ludb/32, ludb/36, ludb/37, ludb/53, ludb/57, ludb/68, ludb/76, ludb/86,
    ludb/87, ludb/9, ludb/94, ptb-xl/00006_hr, ptb-xl/00077_hr, ecg-arrhythmia/JS00008,
    ecg-arrhythmia/JS00021, ecg-arrhythmia/JS00047, ecg-arrhythmia/JS00058, ecg-arrhythmia/JS00063,
    ecg-arrhythmia/JS00068, ecg-arrhythmia/JS00129, mitdb/101@10, ptb-xl/00737_hr, ptb-xl/00945_hr,
    ptb-xl/01363_hr, ptb-xl/01388_hr, ptb-xl/01407_hr, ptb-xl/01913_hr, ptb-xl/02278_hr,
    ptb-xl/02303_hr, ptb-xl/02678_hr, ptb-xl/02777_hr, ptb-xl/02796_hr, ptb-xl/02811_hr,
    ptb-xl/03931_hr, ptb-xl/03974_hr, ptb-xl/04682_hr, ptb-xl/05037_hr, ptb-xl/06006_hr,
    ptb-xl/06166_hr, ptb-xl/08906_hr, ptb-xl/11142_hr, ptb-xl/12164_hr, ptb-xl/13191_hr,
    ptb-xl/13985_hr, ptb-xl/14208_hr, ptb-xl/14681_hr, ptb-xl/16086_hr, ptb-xl/17544_hr,
    ptb-xl/17729_hr, ptb-xl/17813_hr]
  asystole: [vfdb/427@1873]
  junctional_rhythm: [mitdb/222@548, ptb-xl/20296_hr, ptb-xl/19288_hr]
  wpw: [mitdb/230@1504, mitdb/230@376, mitdb/230@1490, mitdb/230@280, mitdb/230@1546,
    ptb-xl/07095_hr, ptb-xl/09699_hr, ptb-xl/16332_hr, ptb-xl/17363_hr, ptb-xl/21316_hr]
  accelerated_junctional: [ptb-xl/17774_hr, ptb-xl/18205_hr]
  av_block_high_grade: [ptb-xl/08048_hr]
  av_block_2_mobitz_1: [ptb-xl/14009_hr]
