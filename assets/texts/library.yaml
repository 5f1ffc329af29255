credit: "{name} (PhysioNet, {licence}), record {record}"
# Before a strip is named: a database's name could give the answer away.
blind_credit: Real patient · PhysioNet · {licence}
credit_withheld: Real patient · PhysioNet · credited in the review
lead_withheld: Rhythm strip
leads: {"0": Unnamed lead, MLII: Modified II}
unreadable: This recording cannot be read

missing:
  message: |-
    Real recordings are free on PhysioNet, but do not come with the game. To get these, run
    wavemark data fetch {records}
    Or download them yourself:
    {by_hand}
  by_hand: "{files} from {url} into {folder}"

causes:
  unreachable: "{place} cannot be reached. Check the connection."
  stalled: "{place} stopped answering."
  refused: "{place} is not serving files just now."
  slow: "{place} is sending too slowly to be of use. Try later, or on another network."
  forbidden: "{place} refused to send {file} (error 403). Your network may be blocking it."
  certificate: >-
    This computer does not trust the certificate of {place}. Check its date, and ask your IT desk
    whether the network needs a certificate installed.
  proxy_unreachable: The proxy on the way to {place} cannot be reached. Check the proxy settings.
  proxy_forbidden: Your network’s proxy blocks {place} (error 403). Ask your IT desk to allow it.
  proxy_login: >-
    Your network’s proxy wants a name and password (error 407). Set HTTPS_PROXY to
    http://NAME:PASSWORD@PROXY:PORT, or use another network.
  absent: "{place} does not have {file}."
  unlisted: "{place} has no checksum for {file}, so it was not fetched."
  cut: The connection to {place} broke during {file}.
  corrupt: "{file} from {place} is damaged, so it was not kept."
  disk: Nothing more can be saved in {folder} ({cause}).

screen:
  title: Real patients’ recordings
  level_title: This level needs real recordings
  atlas_title: Real examples need a download
  about: >-
    They are free on PhysioNet, but do not come with the game. Download them once, and they work
    offline in the real-patient levels and the atlas.
  sets:
    needed: {name: Only what is needed now, detail: The rest can be downloaded later.}
    starter: {name: Starter set, detail: Enough for every level of the course.}
    everything: {name: Everything, detail: "More patients, so that strips repeat less often."}
  holds: "Strips: {strips}  ·  Rhythms: {rhythms}"
  holds_records: "Records: {records}"
  size: "{mb:.1f} MB"
  here: On this computer
  have: "{here} of {strips} strips are on this computer."
  where: From {place}, into {folder}
  download: Download {mb:.1f} MB
  again: Try again
  not_now: Not now
  stop: Cancel
  done: Done
  go_on: Go on
  running: "{done:.1f} of about {mb:.1f} MB  ·  record {number} of {count}"
  setback: "{cause} Trying again."
  cancelled: Cancelled. What had arrived is kept, and is not downloaded again.
  failed: "{missing} of {count} records did not arrive. {cause}"
  sources: Recorded and labelled by the people behind these databases

cli:
  heading: {rhythm: Rhythm, strips: Strips, starter: Starter set, here: Here}
  total: All
  sizes: "Still to fetch: about {starter:.1f} MB for the starter set, {everything:.1f} MB with --all."
  nothing: Nothing to fetch. It is all in {folder}.
  plan: "Records to fetch: {count}, about {mb:.1f} MB, from {place} into {folder}"
  ask: Go on?
  done: "Records fetched: {count}. They now work offline."
  failed: "{missing} of {count} records did not arrive. The others are kept; run this again to go on."
  cancelled: Cancelled. What had arrived is kept.
