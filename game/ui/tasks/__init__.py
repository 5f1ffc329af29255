"""The screen on which each kind of task is answered."""
