"""Looking through a recording."""
