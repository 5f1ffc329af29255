"""Worksheets and Moodle question banks."""
