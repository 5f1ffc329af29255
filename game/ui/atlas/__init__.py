"""The atlas and the sandbox."""
