"""What every screen is made of: the canvas, widgets and dialogs."""
