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
