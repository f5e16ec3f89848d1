"""The design file: its model, and reading it."""
