"""The library of real strips, and its download."""
