"""The kinds of task. Each is whole in itself, and `table.py` lists them."""
