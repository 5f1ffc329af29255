# What `wavemark analyze` prints.
rhythm: "Rhythm: {name} ({id})"
commonest: "Commonest rhythm: {name} ({id})"
findings: "Also: {names}"
strip: Lead {lead}, {seconds:g} s from {start:g} s, at {fs:g} Hz
uncalibrated: ", voltage not calibrated"
method: "Method: {id}. {about}"
verdict: "By the method alone: {verdict}"
verdict_of_opening: "By the method alone, in the first {seconds} s: {verdict}"
heart_rate: "Heart rate: {rate:.0f} a minute"
mean_rate: "Mean heart rate, over all rhythms: {rate:.0f} a minute"
atrial_rate: "Atrial rate: {rate:.0f} a minute"
intervals: Mean intervals
intervals_of_all: Mean intervals, over all rhythms
names:
  p: P
  pr: PR
  qrs: QRS
  st: ST
  t: T
  qt: QT
  rr: RR
  qtc_fridericia: QTc (Fridericia)
  qtc_bazett: QTc (Bazett)
reasons: Reasons
reasons_of_part: Reasons, from the first 10 s with the commonest rhythm
timeline: Timeline
together: >-
  All the leads together, over {seconds:.3g} s. One lead can miss a wave or its ends, so where the two
  readings differ, this one has more to go on.
page_findings: "Twelve leads, explained below: {names}"
unsure: "{name} ({id}), in {leads}. Unsure."
named_urgent: "{name} (must not be missed)"
named_unsure: "{name} (unsure)"
named_finding: "{name}"
each_lead: The typical beat in each lead
twelve_lead_findings: Twelve-lead findings
finding: "{name} ({id}), in {leads}"
urgent: "{name} ({id}), in {leads}. Must not be missed."
no_page: "--page needs three or more of the twelve standard leads, and {name} has: {leads}. Use --plot for one lead."
working: Analysing
decides: "  <- decides it"
disclaimer: For learning, not for diagnosis.

# What `wavemark progress` prints.
progress: "{name}. Tasks answered: {attempts}. Days in a row: {days}."
best: "  {level:<24}{percent:>4}%  stars: {stars}  score: {score}"
