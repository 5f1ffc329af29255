# Packs, results and the class report.
unwritable: "{path} cannot be written ({cause}). If another program has it open, close it."
asked:
  mark: Mark {what}
  measure: Measure {what}
  spot: "{what}"
  name: Name the rhythm
  axis: Give the axis
  leads_with: "Click the leads: {what}"
  find: Name the findings
  report: Write the report
  case: "{what}"
  question: "{what}"

pack:
  ask:
    title: Pack {name} for a class
    body: One file with the levels and only the stretches of signal that they use.
  failed: No pack was made
  needs: This pack needs real recordings
  made:
    title: The pack is ready
    body: |-
      Wrote {path} ({megabytes} MB). Levels: {levels}. Stretches of signal: {stretches}.
      Students drop it on their Wavemark window, and it appears as the course "{title}".
    first: Pack the same levels again after a change, and the new file replaces this one for them.
    later: It replaces earlier editions of this course, and students keep their progress.
  own_recording: Your instructor's recording
  name_removed: '{level}: the file name {name} was in its text, and reads "ECG" in the pack.'
  name_left: '{level}: its text says "{words}", as does the name of a recording. If that is a person, reword it and pack again.'
  read_only: "{folder} is read-only, so later editions must be packed from this place on this computer."
  by_order: "{files} differ only by their numbers, and no earlier pack of them was found beside the new one. They keep their grades by their order, so check that none has been removed or moved since."
  new_level: '{file} now has another title and other rounds, so "{title}" is a new level with no grades.'
  bad_name: "{file}: a pack's name must end in {ending}."
  no_levels: "{folder} has no level in it. A level is a file that ends in .yaml."
  many_levels: "{folder} has more than {most} levels, which is the limit for a pack. Split it."
  too_much: A pack holds at most {stretches:,} stretches of signal and {megabytes} MB. Split the folder.
  not_added: This pack cannot be added
  play_unsaved: Play it anyway
  older:
    title: Go back to an older edition?
    body: You have the edition of "{title}" made {held}. This file is older, made {offered}. Your progress is kept either way.
    go: Use the older
  refused:
    unreadable: "{file} cannot be opened ({cause})."
    damaged: "{file} is not a pack, or it is damaged. Download it again."
    incomplete: "{file} lacks a part that its levels need. Ask your instructor to pack it again."
    bad_strip: "{file} has a damaged strip, or one longer than 30 s. Ask your instructor to pack it again."
    bad_level: "Level {number} of {file} cannot be read: {cause}"
    newer: "{file} was made by a newer Wavemark. Update Wavemark to open it."
    large: "{file} is larger than the limit of {megabytes} MB for a pack."
    large_unpacked: "{file} unpacks to more than the limit of {megabytes} MB."
    large_member: "{file} has a part larger than the limit of {megabytes} MB."
    many_levels: "{file} has more than the limit of {most} levels."
    many_stretches: "{file} has more than the limit of {most:,} stretches of signal."
    unsaved: "{file} cannot be saved in {folder} ({cause})."

courses:
  title: Class courses
  link: Class courses
  link_counted: Class courses ({count})
  add: Add a pack
  remove: Remove
  switch: Tab goes to the next course
  added: Added to your courses
  replaced: Updated. Your progress is kept
  same: You have this edition already
  unsaved: Open for now, but not added
  standing: "{passed} of {count} passed  ·  edition of {edition}"
  passed: "{passed} of {count} passed"
  exam: Exam
  best: best {percent}%
  play: "Play: {title}"
  broken: Packs that cannot be read
  open:
    title: Add a pack
    body: The file from your instructor. Its name ends in .wavemark-pack.
  empty:
    title: No class course yet
    body: Drop your instructor's pack on this window, and its levels appear here.
  ask_remove:
    title: Remove {title}?
    body: Its levels go from this computer, for every profile. Your progress is kept, and shows again if you add the pack again.

export:
  button: Export results
  title: Export your results
  one: "Finished levels of {title}: {count}. Your instructor sees them under this name."
  all: "Finished levels: {count}. Your instructor sees them under this name."
  holds: The file holds your grades, and the answers of your first play of each level. Quizzes and practice stay private.
  sharing: It has all that was played in the profile "{name}". On a shared computer, each student needs a profile of their own.
  placeholder: Your full name
  go: Choose where
  ask:
    title: Save the results of {name}
    body: Then hand in this one file. A later export takes the place of an earlier one.
  done:
    title: Ready to hand in
    body: "Wrote {path}\nFinished levels: {count}, under the name {name}. Send this file to your instructor."
  failed: The results were not saved
  nothing:
    title: Nothing to hand in yet
    body: The profile {name} has not finished a level to hand in. Play one to its end first.
  bad_name: A name needs 1 to {most} letters.
  needs_name: Say whose results these are, as in --name "Ana Silva".
  no_course: 'There is no course "{title}". Installed: {titles}.'
  too_large: The results are larger than the limit of {megabytes} MB. Export one course at a time.

skipped:
  foreign: it is not a results file.
  zip: it is a zip file. Unpack it into this folder.
  profile: it is a profile, not a results file. Ask the student to use Export results.
  large: it is larger than the limit of {megabytes} MB.
  empty: it is empty. Ask for it again.
  damaged: it is damaged or cut short. Ask for it again.
  bad_value: it is damaged, at {where}. Ask for it again.
  newer: it was made by a newer Wavemark. Update Wavemark to read it.
  unreadable: it cannot be opened ({cause}).
doubts:
  namesakes: "{count} different profiles are named {name}. Each has a row; they may be one student on several computers."
  shared: "{first} and {second} handed in some of the same plays. Each has a row; they may have shared a profile, or be one student."

grades:
  ask:
    title: Class results
    body: Choose the folder with the results files that your students handed in.
  failed: No results were read
  no_folder: "{folder} is not a folder. Name the folder that holds the results files."
  none: "{folder} has no results file that can be read. Students make one with Export results."
  too_many: "{folder} holds more than the limit of {most:,} files or folders. Put the results in a folder of their own."
  skipped: Skipped {note}
  wrote: Wrote {path}
  pages: {overview: Overview, marks: Marks, students: Students, notes: "To look at ({count})"}
  save_gradebook: Save gradebook
  save_report: Save report
  commas: CSV with commas
  semicolons: CSV with semicolons
  ask_gradebook:
    title: Save the gradebook
    body: A CSV file for Excel or any spreadsheet, with a row for each student.
  ask_report:
    title: Save the class report
    body: One HTML file with the charts. Any browser opens and prints it.
  saved: Saved
  unsaved: Not saved
  scroll: Up and Down scroll
  previous: Previous strip
  next: Next strip
  along: Further along the strip
  strip: Strip {number} of {count}

gradebook:
  name: Name
  finished: Levels finished
  passed: Levels passed
  mean: Mean grade %
  best: "{level}: best %"
  first: "{level}: first %"
  plays: "{level}: plays"

report:
  title: "Class report: {title}"
  summary: "Students: {students}  ·  Levels: {levels}  ·  Files read: {files}  ·  Handed in again: {again}  ·  Skipped: {skipped}"
  practice: For practice. Results files are not tamper-proof.
  level: "{count} finished  ·  {passed} passed  ·  mean best {best:.0f}%"
  round: "{level}, round {number}"
  by: "Students: {count}"
  taken_for: taken for {other}
  answered: Answered “{other}” instead of “{right}”
  times: "{count} of {asked}"
charts:
  levels: {title: Levels, about: Mean grade at the first play, empty: No level was finished.}
  hardest: {title: Hardest rounds, about: Mean grade at the first play, empty: No round was handed in.}
  confusions:
    title: Common confusions
    about: Of the times asked
    empty: Nobody made a wrong choice.
  marks:
    title: Where the class put its marks
    about: Dashed lines are the key, and bands its tolerance. Bars count the marks.
    empty: Nobody marked a fixed strip. A strip is fixed if it is from a file or a record, or if it or its level has a seed.
  students: {title: Students, about: The gradebook has each level's grades, empty: Nobody.}
  notes:
    title: Files and rows to look at
    about: Skipped files count for nothing.
    empty: Every file was read, and every name is one student's.
marks:
  late: "{share:.0%} within tolerance ({right} of {count}); the median is {ms} ms late"
  early: "{share:.0%} within tolerance ({right} of {count}); the median is {ms} ms early"
  even: "{share:.0%} within tolerance ({right} of {count}); the median is on the key"
  strays: no mark is near a point of the key
  gain: "{gain:.2g} mm/mV"
  window: "{first:.1f} to {last:.1f} s  ·  a small square is 40 ms  ·  {scale}"
