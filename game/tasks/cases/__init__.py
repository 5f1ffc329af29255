"""Cases: a patient's story, an ECG, and what to do first."""
