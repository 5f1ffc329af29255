"""The twelve-lead page: every wave in every lead, with the findings that were asked for."""
