"""Getting a recording: downloading it, or choosing its file, lead and rate."""
