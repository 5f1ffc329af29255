"""The signal lab."""
