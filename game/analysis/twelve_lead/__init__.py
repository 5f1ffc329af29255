"""Reading twelve leads: median beats, their measurements, and the findings that follow."""
