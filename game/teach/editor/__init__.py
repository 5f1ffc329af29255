"""The level editor's document and forms."""
