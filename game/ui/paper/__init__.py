"""ECG paper on the screen, and what is drawn over and under it."""
