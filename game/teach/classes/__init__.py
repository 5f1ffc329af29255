"""Packs, results, the gradebook and the class report."""
