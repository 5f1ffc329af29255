# What a twelve-lead page can show besides its rhythm. The ids are public.
# `urgent` marks what must not be missed.
left_axis: {name: Left axis deviation}
right_axis: {name: Right axis deviation}
extreme_axis: {name: Extreme axis}
rbbb: {name: Right bundle branch block}
incomplete_rbbb: {name: Incomplete right bundle branch block}
lbbb: {name: Left bundle branch block}
lafb: {name: Left anterior fascicular block}
preexcitation: {name: Pre-excitation (WPW pattern)}
lvh: {name: Left ventricular hypertrophy}
rvh: {name: Right ventricular hypertrophy}
left_atrial_abnormality: {name: Left atrial abnormality}
right_atrial_abnormality: {name: Right atrial abnormality}
low_voltage: {name: Low voltage}
stemi_anterior: {name: Anterior STEMI pattern, urgent: true}
stemi_inferior: {name: Inferior STEMI pattern, urgent: true}
stemi_lateral: {name: Lateral STEMI pattern, urgent: true}
stemi_posterior: {name: Posterior STEMI pattern, urgent: true}
de_winter: {name: De Winter pattern, urgent: true}
wellens: {name: Wellens pattern, urgent: true}
st_depression: {name: ST depression}
t_inversion: {name: T-wave inversion}
inferior_q_waves: {name: Inferior Q waves}
anterior_q_waves: {name: Anterior Q waves}
pericarditis: {name: Pericarditis pattern}
early_repolarisation: {name: Early repolarisation}
brugada: {name: Brugada pattern (type 1)}
right_heart_strain: {name: Right heart strain pattern}
high_potassium: {name: High potassium pattern, urgent: true}
low_potassium: {name: Low potassium pattern}
long_qt: {name: Long QT, urgent: true}
short_qt: {name: Short QT}
digoxin_effect: {name: Digoxin effect pattern}
hypothermia: {name: Hypothermia pattern}
arm_leads_swapped: {name: Arm leads swapped}
dextrocardia: {name: Dextrocardia}
