"""How much memory this process has needed. Windows has no `resource`."""

import resource
import sys


def peak_mb() -> float:
    """The most that it has held at once."""
    # macOS counts in bytes, and Linux in kB.
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (1e6 if sys.platform == "darwin" else 1e3)
