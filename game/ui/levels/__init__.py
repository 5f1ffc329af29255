"""Playing a level, a quiz or an exam, from its start to its report."""
