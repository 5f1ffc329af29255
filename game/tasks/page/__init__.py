"""The tasks of a twelve-lead page: its axis, clicking leads, its findings, and the full report."""
