"""The monitor game."""
