network:
  name: Neural network
  about: Learned the waves from many marked strips; it cannot say why it decides, and may err on shapes unlike those it has seen.
  stages:
    input:
      title: What the network sees
      says: The trace at 250 samples a second, unfiltered. The network has learned to look through noise by itself.
    p:
      title: Chance of a P wave
      says: From 0 to 1, how likely each moment is to lie inside a P wave. The P waves that were kept are marked.
    qrs:
      title: Chance of a QRS
      says: The same for the QRS. Where the beats are uneven, a second, smaller network looks for any that were missed.
    t:
      title: Chance of a T wave
      says: The same for the T wave. A gentle slope here means that the border is vague, as it is to a human reader.
wavelet:
  name: Wavelet stream
  about: Reads the slope at several scales as the signal arrives; it cannot look back, so it misses a P that rides on a T and takes sharp noise for beats.
  stages:
    strength:
      title: Steepness on fine scales
      says: Only a QRS is steep on two fine scales at once. It must pass the upper threshold, or the lower one when a beat is due.
    fine:
      title: Fine slope (Q2)
      says: A QRS is a steep slope and its opposite. It starts and ends where these slopes die away.
    coarse:
      title: Coarse slope (Q4)
      says: Each slow wave crosses zero at its peak. In the window after a QRS it is the T; a small one next is a U, and a later one is a P.
  verdict:
    none: It needs three beats in a row to call a rhythm.
    calls: "Most often called, from the last three beats: {counts}."
    count: "{rhythm} ({count} of {total})"
    unknown: Abnormal, but unnamed
  differs:
    early: early
    faster: faster
    late: late
    slower: slower
    wider: wider
    narrower: narrower
    shape: other shape
    taller: taller
    smaller: smaller
    no_p: no P
    other_p: different P
    long_pr: longer PR
    short_pr: shorter PR

correlation:
  name: Template matching
  about: Slides a typical QRS along the smoothed trace and walks the slopes around each match; it misses beats of another shape, and its borders lie too far out.
  stages:
    smooth:
      title: Smoothed and levelled
      says: Two moving averages leave only clean slopes, and a straight drift is taken off. The QRS comes out lower and wider.
    fit:
      title: Likeness to a QRS template
      says: 1 is a perfect match in shape. Any summit comes close, so a beat must pass 0.98 and be at least half the template's size.
    corners:
      title: Three more templates
      says: In each window, the best match marks a corner. These are the end of P, the start of the QRS and the start of T.
    walk:
      title: Walking the slopes
      says: From the corners and R it walks uphill to the P and T peaks, then downhill to the remaining borders. It expects upright waves.

difference:
  name: Difference operation
  about: Takes a steep rise and fall for a QRS, and the highest points before and after it for P and T; it marks a P where there is none, and loses beats above 180 a minute.
  stages:
    closing:
      title: Valleys filled in
      says: Every dip narrower than 0.3 s is filled, so only summits are left. The same is done upside down, for complexes that point down.
    difference:
      title: Change from just before
      says: Each sample minus the mean of the three before. A large swing, with an opposite one within 0.14 s, is a beat.
    qrs:
      title: R, then Q and S
      says: R is the highest point nearby. Q and S are the lowest points up to 0.11 s before and after it, whether or not they are true waves.
    p_and_t:
      title: Windows for P and T
      says: P is the highest point in the 0.15 s before Q, and T in the 0.39 s after S. A long PR or an inverted T fools it.

energy-adjacent:
  name: Adjacent windows
  about: Keeps the steepest rise and fall of each 300 ms and pairs them into beats; it finds only the QRS peak, and may miss a small beat among large ones.
  stages:
    smooth: &smooth
      title: Low-passed at 15 Hz
      says: Hum and muscle noise are faster than the QRS, so most of them go. The R wave loses some height.
    slope: &slope
      title: Slope, smoothed
      says: The QRS is far steeper than P, T or wander. Whatever lies between the two thresholds is set to zero.
    windows:
      title: Windows of 300 ms
      says: The strip is cut into windows that lie end to end. Each keeps only its steepest rise and its steepest fall.
    peaks: &peaks
      title: QRS peaks
      says: A rise beside a fall is a beat, with its peak between them. Of two beats within 250 ms, only the steeper stands.

energy-overlapped:
  name: Overlapped windows
  about: Keeps the steepest rise and fall of each 500 ms, in windows that overlap; it finds only the QRS peak, and drops beats when the rate is very fast.
  stages:
    smooth: *smooth
    slope: *slope
    windows:
      title: Windows of 500 ms
      says: Each window starts halfway through the last, so a beat that one cuts is whole in the next. Each keeps its steepest rise and fall.
    peaks: *peaks

derivative:
  name: Second derivative
  about: Filters out hum and wander, then takes the sharpest bends for R and Q; muscle noise fools it, and it may miss a broad, smooth beat.
  stages:
    notch:
      title: Hum notched out
      says: Two narrow filters remove 50 and 60 Hz, the frequencies of the mains. They do nothing to wander.
    high_pass:
      title: Wander removed
      says: The trace is split into its frequencies, those under 0.67 Hz are dropped, and the rest are added up again.
    slope:
      title: "First derivative: slope"
      says: How fast the voltage changes. The slow P and T waves shrink, while the QRS and any fast noise grow.
    r:
      title: Sharpness of each bend
      says: The size of the second derivative, where a usual beat is 1. Above the threshold there is a QRS, whose sharpest summit is R.
    q:
      title: The bend before R
      says: The sharpest upward bend in the 60 ms before R is called Q. With no Q wave, that is just the foot of R.
  verdicts:
    slow: "Bradycardia: {rate} a minute, under 60."
    fast: "Tachycardia: {rate} a minute, over 100."
    normal: "Neither bradycardia nor tachycardia: {rate} a minute."
    none: Too few beats for a rate.
