"""The review after a round."""
