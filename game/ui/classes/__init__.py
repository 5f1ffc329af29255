"""Handing levels to a class, and getting results back."""
