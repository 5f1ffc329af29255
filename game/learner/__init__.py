"""A learner's record: attempts, mastery, the review schedule, profiles and settings."""
