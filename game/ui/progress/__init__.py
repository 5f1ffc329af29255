"""The learner's progress and profiles."""
