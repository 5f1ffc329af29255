"""The beating heart, in step with a strip."""
