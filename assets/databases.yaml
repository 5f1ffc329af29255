# PhysioNet databases that levels can name, as in `record: ludb/9`.
#
# folder        where the records are below <slug>/<version>.
# coarse_folder where they are at a lower sampling rate, for a source that lacks the first.
# files         the endings that one record needs.
# record_mb     about how large those files are together.
# checksums_mb  about how large SHA256SUMS.txt is on the site, reckoned from its number of files.
ludb:
  name: Lobachevsky University ECG Database
  licence: ODC-By 1.0
  version: 1.0.1
  folder: data
  files: [hea, dat, ii]
  record_mb: 0.122
  checksums_mb: 0.22
qtdb:
  name: QT Database
  licence: ODC-By 1.0
  version: 1.0.0
  files: [hea, dat, q1c]
  record_mb: 0.68
  checksums_mb: 0.09
mitdb:
  name: MIT-BIH Arrhythmia Database
  licence: ODC-By 1.0
  version: 1.0.0
  files: [hea, dat]
  record_mb: 1.951
  checksums_mb: 0.06
vfdb:
  name: MIT-BIH Malignant Ventricular Ectopy Database
  licence: ODC-By 1.0
  version: 1.0.0
  files: [hea, dat]
  record_mb: 1.576
  checksums_mb: 0.01
ptb-xl:
  name: PTB-XL
  licence: CC BY 4.0
  version: 1.0.1
  folder: records500
  coarse_folder: records100
  files: [hea, dat]
  record_mb: 0.121
  checksums_mb: 8.3
ecg-arrhythmia:
  name: Chapman-Shaoxing and Ningbo ECG Database
  licence: CC BY 4.0
  version: 1.0.0
  folder: WFDBRecords
  files: [hea, mat]
  record_mb: 0.121
  checksums_mb: 8.8
