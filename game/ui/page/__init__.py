"""The twelve-lead page on the screen: its paper, its tasks, its review and its lessons."""
