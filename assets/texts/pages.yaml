# Why the generator does not draw a twelve-lead page.
no_such_finding: "'{typed}' is not a finding. {advice}"
did_you_mean: Did you mean {finding}?
try_one: Try an id such as stemi_inferior.
no_such_form: "{finding} has no form '{form}'. Choose from: {forms}."
one_form: "{finding} has only one form. Leave ':{form}' out."
two_forms: A page shows one form of {finding}. Choose one.
axis_range: The axis must lie from -180 to 180 degrees.
axis_across: That range of the axis crosses -90, -30 or 90 degrees, so it has no one name. Narrow it.
axis_conflict: "{finding} is drawn with an axis from {low} to {high} degrees. Change the axis, or leave it out."
own_axis: "{finding} has an axis of its own. Leave the axis out."
impossible: "{first} and {second} cannot both be true of one page. Choose one."
not_drawn: The game does not draw {first} with {second}, since the one could hide or mimic the other. Choose one.
masked: >-
  The game does not draw {finding} with {cause}, because the usual rules for the ST segment and the
  voltages do not apply there. An infarct can still show (Sgarbossa's criteria), and ischaemic pain
  that goes on is an emergency whatever the trace.
not_conducted: "{finding} is read on ordinary conducted beats, and {cause} has none to read it on."
needs_sinus_p: "{finding} is read on the sinus P wave, and {rhythm} has none that stands clear."
needs_sinus_rhythm: >-
  preexcitation is drawn in plain sinus rhythm, not in {rhythm}. With fibrillation, ask for the rhythm
  af_preexcited.
unreadable: "{finding} cannot be read in {rhythm}: its own waves would mask it."
setting: "{finding} needs {name} from {low:g} to {high:g} ms. Change {name}, or leave it out."
shortish_qt: On a page, a QTc under {least} ms could be read as short. Raise it, or ask for short_qt.
borderline_qrs: >-
  On a page, a QRS between {narrow:g} and {wide:g} ms could be read as narrow or as wide. Choose another
  width, or ask for incomplete_rbbb.
undrawable: These findings could not be drawn clearly together in {rhythm}. Ask for fewer, or leave out a setting.
