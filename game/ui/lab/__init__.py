"""The parts of the signal lab's screen."""
