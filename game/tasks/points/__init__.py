"""Marking points, on a still strip or a moving one."""
