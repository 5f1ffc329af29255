# What a twelve-lead page can show besides its rhythm. The ids are public.
# `urgent` marks what must not be missed. What a finding `implies` may come with it: that is not
# required, and never a wrong choice.
left_axis: {name: Left axis deviation, implies: [lafb]}
right_axis: {name: Right axis deviation}
extreme_axis: {name: Extreme axis}
rbbb: {name: Right bundle branch block, implies: [left_axis, right_axis, extreme_axis, st_depression, t_inversion]}
incomplete_rbbb: {name: Incomplete right bundle branch block, implies: [st_depression, t_inversion]}
lbbb: {name: Left bundle branch block, implies: [left_axis, right_axis, extreme_axis, st_depression, t_inversion]}
lafb: {name: Left anterior fascicular block, implies: [left_axis]}
preexcitation: {name: Pre-excitation (WPW pattern), implies: [left_axis, right_axis, extreme_axis, st_depression, t_inversion]}
lvh: {name: Left ventricular hypertrophy, implies: [st_depression, t_inversion]}
rvh: {name: Right ventricular hypertrophy, implies: [right_axis, right_heart_strain, st_depression, t_inversion]}
left_atrial_abnormality: {name: Left atrial abnormality}
right_atrial_abnormality: {name: Right atrial abnormality}
low_voltage: {name: Low voltage}
stemi_anterior: {name: Anterior STEMI pattern, urgent: true, implies: [st_depression, t_inversion]}
stemi_inferior: {name: Inferior STEMI pattern, urgent: true, implies: [st_depression, t_inversion]}
stemi_lateral: {name: Lateral STEMI pattern, urgent: true, implies: [st_depression, t_inversion]}
stemi_posterior: {name: Posterior STEMI pattern, urgent: true, implies: [st_depression]}
de_winter: {name: De Winter pattern, urgent: true, implies: [st_depression]}
wellens: {name: Wellens pattern, urgent: true, implies: [t_inversion]}
st_depression: {name: ST depression}
t_inversion: {name: T-wave inversion}
inferior_q_waves: {name: Inferior Q waves, implies: [left_axis]}
anterior_q_waves: {name: Anterior Q waves}
pericarditis: {name: Pericarditis pattern}
early_repolarisation: {name: Early repolarisation}
brugada: {name: Brugada pattern (type 1), implies: [t_inversion]}
right_heart_strain: {name: Right heart strain pattern, implies: [t_inversion]}
high_potassium: {name: High potassium pattern, urgent: true}
low_potassium: {name: Low potassium pattern, implies: [st_depression, long_qt]}
long_qt: {name: Long QT, urgent: true}
short_qt: {name: Short QT}
digoxin_effect: {name: Digoxin effect pattern, implies: [st_depression]}
hypothermia: {name: Hypothermia pattern, implies: [long_qt]}
arm_leads_swapped: {name: Arm leads swapped, implies: [left_axis, right_axis, extreme_axis, t_inversion]}
dextrocardia: {name: Dextrocardia, implies: [left_axis, right_axis, extreme_axis, t_inversion, low_voltage]}
